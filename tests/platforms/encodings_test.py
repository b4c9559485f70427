"""The system's converter, whether iconv or that of Windows, against Python's codecs."""

from release import ReleaseTest

# By the name that qf is given: Python's name, and a word.
SAMPLES = {
    "windows-1250": ("cp1250", "Łódź"), "CP1251": ("cp1251", "нейрон"),
    "windows-1253": ("cp1253", "νευρώνας"), "ISO-8859-1": ("latin1", "Zoë"),
    "iso-8859-15": ("iso8859-15", "œil€"), "latin2": ("iso8859-2", "Dvořák"),
    "KOI8-R": ("koi8-r", "сеть"), "macintosh": ("mac-roman", "réseau"), "cp437": ("cp437", "señal"),
    "Shift_JIS": ("shift-jis", "神経"), "cp932": ("cp932", "表示"), "EUC-JP": ("euc-jp", "神経"),
    "gbk": ("gbk", "神经元"), "Big5": ("big5", "神經元"), "EUC-KR": ("euc-kr", "신경"),
    "UTF-16LE": ("utf-16-le", "é𝛼"), "UTF-16BE": ("utf-16-be", "é𝛼"),
    "UTF-32LE": ("utf-32-le", "é𝛼"), "UTF-32BE": ("utf-32-be", "é𝛼"), "utf8": ("utf-8", "é𝛼")}


class EncodingsTest(ReleaseTest):
    def read(self, data: bytes, *options: str, status: int = 0) -> str:
        return self.qf("convert", "-", "-", "--to", "csv", *options, input=data, status=status)

    def test_named_encodings(self) -> None:
        for name, (codec, word) in SAMPLES.items():
            with self.subTest(name):
                text = f"source,target\na,{word}\n"
                self.assertEqual(self.read(text.encode(codec), "--encoding", name), text)

    def test_a_long_text_with_a_byte_order_mark(self) -> None:
        # Some pair of surrogates straddles any boundary at which the text may be cut.
        text = "source,target\n" + "".join(f"{i:05},{'𝛼' * 40}x{'𝛽' * 40}\n" for i in range(1000))
        self.assertEqual(self.read(text.encode("utf-16")), text)

    def test_bad_bytes_are_refused_with_their_line(self) -> None:
        start = "source,target\na,b\nc,"
        for name, data in [("cp932", start.encode() + b"\x81\n"),
                           ("ascii", start.encode() + b"\xe9\n"),
                           ("UTF-8", start.encode() + b"\xe9\n"),
                           ("UTF-16LE", (start + "\ud800\n").encode("utf-16-le", "surrogatepass")),
                           ("UTF-32BE", start.encode("utf-32-be") + b"\0\x11\0\0")]:
            with self.subTest(name):
                self.assertRegex(self.read(data, "--encoding", name, status=1),
                                 f"(line |:)3\\b.* not valid {name}")

    def test_an_unknown_encoding_is_refused(self) -> None:
        for name in "klingon", "cp0", "latin1//IGNORE":
            self.assertIn(name, self.read(b"a,b\n", "--encoding", name, status=2))
