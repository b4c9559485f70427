"""What the command and the library do differently on Windows."""

import os
import pty
import re
import shutil
import signal
import subprocess
from typing import Any

from release import BUILD, DEMO, ON, PATIENCE, PLATFORM, ReleaseTest, qf_on

GRAPH = "source,target\né,神\n"
REPAIR = ["--method", "views", "--quiet"]


class WindowsTest(ReleaseTest):
    def start(self, *words: object, **options: Any) -> subprocess.Popen[bytes]:
        process = self.enterContext(
            subprocess.Popen([str(word) for word in words], cwd=self.folder, **options))
        self.addCleanup(process.kill)
        return process

    def windows_path(self, name: str | os.PathLike[str]) -> str:
        return "Z:" + str(self.folder / name).replace("/", "\\")


class FilesTest(WindowsTest):
    def test_paths_and_arguments_outside_any_code_page(self) -> None:
        (self.folder / "réseau 神𝛼.csv").write_text("από,προς\né,神\n", encoding="utf-8")
        read = ["réseau 神𝛼.csv", "--source", "προς", "--target", "από"]
        self.qf("convert", *read, "сеть𝛼.csv")
        self.assertEqual(self.contents()["сеть𝛼.csv"].decode(), "source,target\n神,é\n")
        self.assertIn("réseau 神𝛼.csv:", self.qf("repair", *read, *REPAIR, "-o", "結果\\𝛼"))
        self.assertIn("προς", self.contents()["結果/𝛼/summary.json"].decode())
        self.assertIn("cannot read 無.csv: No such file", self.qf("info", "無.csv", status=1))

    def test_drives_and_backslashes(self) -> None:
        shutil.copy(DEMO, self.folder)
        summary = self.qf("repair", self.windows_path("demo.tsv"), *REPAIR,
                          "-o", self.windows_path("a.b/c") + "\\",
                          "--network", self.windows_path("a.b/g.graphml"))
        self.assertRegex(summary, "^demo.tsv:")
        self.assertLessEqual({"a.b/g.graphml", "a.b/c/report.html"}, self.contents().keys())

    def test_a_path_of_more_than_260_characters(self) -> None:
        deep = "\\".join(["d" * 100] * 3)
        self.qf("repair", DEMO, *REPAIR, "-o", deep)
        self.assertIn("Touch1", self.qf("fibres", deep + "\\repaired.tsv"))

    def test_a_pattern_names_several_files(self) -> None:
        for name in "one.tsv", "two.tsv":
            shutil.copy(DEMO, self.folder / name)
        self.assertEqual(self.qf("equiv", "*.tsv"), self.qf("equiv", "one.tsv", "two.tsv"))

    def test_standard_streams_are_binary(self) -> None:
        text = "source,target\na\x1ab,c\nc,d\n"
        self.assertEqual(self.qf("convert", "-", "-", "--to", "csv", input=text.encode()), text)

    def test_files_are_replaced(self) -> None:
        for name in "g.csv", "out/classes.tsv":
            (self.folder / name).parent.mkdir(exist_ok=True)
            (self.folder / name).write_text("old")
        self.qf("repair", DEMO, *REPAIR, "-o", "out", "--network", "g.csv")
        contents = self.contents()
        self.assertIn(b"Touch1", contents["g.csv"])
        self.assertIn(b"Touch1", contents["out/classes.tsv"])
        self.assertEqual([name for name in contents if ".qf-" in name], [])

    def test_an_input_is_never_replaced_in_any_spelling(self) -> None:
        self.qf("repair", DEMO, *REPAIR, "-o", "out")
        before = self.contents()
        for words in (["convert", "out/base.tsv", "OUT\\Base.tsv"],
                      ["repair", "OUT\\Repaired.TSV", "-o", "out"],
                      ["repair", str(DEMO), "-o", "out", "--network", "out\\EDITS.tsv"]):
            self.assertIn("will not overwrite", self.qf(*words, status=1))
        program = self.windows_path(BUILD / "platforms/win-x64/bin/qf.exe")
        self.assertIn("will not overwrite", self.execute(
            ON, PLATFORM, "cmd", "/c", program, *"convert - out/base.tsv < out\\base.tsv".split(),
            status=1))
        self.assertEqual(self.contents(), before)

    def test_a_file_that_a_spreadsheet_holds_is_read_but_not_replaced(self) -> None:
        self.qf("repair", DEMO, "--class-count", 2, *REPAIR, "-o", "out")
        before = self.contents()
        hold = "f = open('out/repaired.tsv', 'r+'); print('held', flush=True); input()"
        holder = self.start(ON, PLATFORM, BUILD / "deps/windows/python.exe", "-c", hold,
                            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        assert holder.stdout
        self.assertEqual(holder.stdout.readline().strip(), b"held")
        self.assertIn("Touch1", self.qf("fibres", "out/repaired.tsv"))
        for words in ["repair", DEMO, *REPAIR, "-o", "out"], ["convert", DEMO, "out/repaired.tsv"]:
            self.assertIn("repaired.tsv: another program has it open", self.qf(*words, status=1))
        self.assertEqual(self.contents(), before)

    def test_a_folder_is_no_file(self) -> None:
        self.assertIn("Is a directory", self.qf("info", ".", status=1))


class ConsoleTest(WindowsTest):
    """Wine gives a console to a program that starts on a terminal."""

    def start_on_console(self, *words: object) -> subprocess.Popen[bytes]:
        self.screen, terminal = pty.openpty()
        self.addCleanup(os.close, self.screen)
        self.shown = b""
        process = self.start(qf_on(PLATFORM), *words, preexec_fn=lambda: os.login_tty(terminal))
        os.close(terminal)
        return process

    def wait_for(self, pattern: str) -> None:
        while not re.search(pattern.encode(), re.sub(rb"\x1b\[[?\d;]*\w", b"", self.shown)):
            try:
                self.shown += os.read(self.screen, 1000)
            except OSError:
                self.fail(f"{pattern} is not in {self.shown!r}")

    def test_text_outside_its_code_page(self) -> None:
        (self.folder / "g.csv").write_text(GRAPH, encoding="utf-8")
        self.start_on_console("convert", "g.csv", "-", "--to", "csv")
        self.wait_for("é,神")
        self.start_on_console("info", "сеть.csv")
        self.wait_for("сеть.csv")

    def test_ctrl_c_stops_the_work_and_leaves_nothing(self) -> None:
        self.qf("synth", "blocks", "g", "--base-nodes", 200, "--largest", 20)
        before = self.contents()
        # Hours of work, if it were left alone.
        process = self.start_on_console("repair", "g.tsv", "--method", "views", "--depth", 4,
                                        "-o", "out")
        self.wait_for(r"\[[#.]+\]")
        os.write(self.screen, b"\x03")
        self.wait_for("interrupted")
        self.assertEqual(process.wait(PATIENCE), 130)
        self.assertEqual(self.contents(), before)

    def test_ctrl_c_while_waiting_for_input(self) -> None:
        process = self.start(qf_on(PLATFORM), "repair", "-", "-o", "out", stdin=subprocess.PIPE,
                             stderr=subprocess.PIPE, bufsize=0)
        assert process.stdin and process.stderr
        # More than a pipe holds, so the command is reading by the time this returns.
        process.stdin.write(b"a\tb\n" * 500_000)
        process.send_signal(signal.SIGINT)
        # Wine cannot cancel a read of a Unix pipe, which a real Ctrl-C would close.
        process.stdin.close()
        self.assertEqual(process.wait(PATIENCE), 130)
        self.assertEqual(self.contents(), {})
