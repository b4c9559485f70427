#include "io/text/encoding.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <utility>

#include "absl/strings/match.h"
#include "absl/strings/strip.h"
#include "base/option_names.h"
#include "base/utf8.h"
#include "io/text/characters.h"
#include "io/text/code_pages.h"
#include "io/text/lines.h"
#include "io/text/phrases.h"

namespace qf::io {
namespace {

constexpr absl::string_view kUtf8Mark = "\xEF\xBB\xBF";

// UTF-32LE comes before UTF-16LE, whose mark starts its own.
constexpr std::pair<absl::string_view, const char*> kWideMarks[] = {
    {{"\xFF\xFE\0\0", 4}, "UTF-32LE"},
    {{"\0\0\xFE\xFF", 4}, "UTF-32BE"},
    {"\xFF\xFE", "UTF-16LE"},
    {"\xFE\xFF", "UTF-16BE"}};

absl::StatusOr<absl::string_view> Convert(absl::string_view bytes, const std::string& encoding,
                                          std::string& storage, Reading& reading) {
  if (!os::HasEncoding(encoding)) {
    return reading.Error("this system cannot read the encoding ", Quoted(encoding),
                         "; name another with ", Mention(Option::kEncoding),
                         ", or save the file as UTF-8");
  }
  if (!os::AppendAsUtf8(bytes, encoding, storage) || !IsValidUtf8(storage)) {
    return reading.ErrorAt(1 + CountLineEnds(storage), "the text is not valid ", encoding,
                           "; the file is damaged, or needs another ", Mention(Option::kEncoding));
  }
  reading.Decide("encoding", encoding);
  return absl::StripPrefix(storage, kUtf8Mark);
}

// In UTF-16, every other byte of a separator, a digit or a Latin letter is zero.
const char* UnmarkedUtf16(absl::string_view bytes) {
  bytes = bytes.substr(0, 1024);
  std::array<size_t, 2> zeros = {};
  for (size_t at = 0; at < bytes.size(); ++at) zeros[at % 2] += bytes[at] == '\0' ? 1 : 0;
  const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
  if (more < 2 || 4 * more < bytes.size() || 8 * fewer > more) return nullptr;
  return zeros[1] == more ? "UTF-16LE" : "UTF-16BE";
}

// Empty if there is none, or if it is one that the bytes have already disproved.
std::string DeclaredEncoding(absl::string_view bytes) {
  if (!absl::StartsWith(bytes, "<?xml")) return "";
  absl::string_view rest = bytes.substr(0, bytes.find('>'));
  rest.remove_prefix(std::min(rest.find_first_of("\"'", rest.find("encoding")), rest.size()));
  if (rest.empty()) return "";
  const std::string name(rest.substr(1, rest.find(rest.front(), 1) - 1));
  return !absl::StartsWithIgnoreCase(name, "utf") && IsKnownEncoding(name) ? name : "";
}

// Keeps what is UTF-8, since a file that was edited on two systems holds both.
void AppendMended(absl::string_view bytes, std::string& text) {
  constexpr std::u32string_view kFrom0x80 = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  static_assert(kFrom0x80.size() == 32);
  for (;;) {
    const size_t valid = ValidUtf8Prefix(bytes);
    text.append(bytes.data(), valid);
    if (valid == bytes.size()) return;
    const auto stray = static_cast<uint8_t>(bytes[valid]);
    AppendUtf8(stray < 0xA0 ? kFrom0x80[stray - 0x80] : stray, text);
    bytes.remove_prefix(valid + 1);
  }
}

// Western words have an accent here and there; other alphabets give runs of high bytes.
bool LooksWestern(absl::string_view word) {
  const auto high = [](char c, bool) { return static_cast<uint8_t>(c) >= 0x80; };
  return std::search_n(word.begin(), word.end(), 3, true, high) == word.end();
}

// Shows the first doubtful word as it was read, and as other code pages would have it.
void NoticeGuess(absl::string_view bytes, size_t stray, Reading& reading) {
  constexpr absl::string_view kBreaks = "\t\n\r \",;<>";
  const size_t begin = bytes.find_last_of(kBreaks, stray) + 1;
  const absl::string_view word = bytes.substr(begin, bytes.find_first_of(kBreaks, stray) - begin);
  std::string mended;
  AppendMended(word, mended);
  std::string others;
  for (const char* encoding : {"windows-1251", "windows-1253", "gbk", "cp932", "cp949"}) {
    if (LooksWestern(word)) break;
    if (std::string text; os::AppendAsUtf8(word, encoding, text)) {
      absl::StrAppend(&others, others.empty() ? ": " : ", ", encoding, " gives ", Quoted(text));
    }
  }
  reading.Notice("the text is not UTF-8, and was read as windows-1252, so ",
                 reading.Place(1 + CountLineEnds(bytes.substr(0, stray))), " has ", Quoted(mended),
                 "; if that is wrong, use ", Mention(Option::kEncoding), others);
}

}  // namespace

bool IsKnownEncoding(const std::string& name) { return os::HasEncoding(name); }

std::optional<std::string> ToUtf8(absl::string_view bytes, const std::string& encoding) {
  std::string text;
  if (os::AppendAsUtf8(bytes, encoding, text) && IsValidUtf8(text)) return text;
  return std::nullopt;
}

absl::StatusOr<absl::string_view> Decode(absl::string_view bytes, std::string& storage,
                                         Reading& reading) {
  for (const auto& [mark, encoding] : kWideMarks) {
    if (absl::StartsWith(bytes, mark)) return Convert(bytes, encoding, storage, reading);
  }
  const bool marked = absl::ConsumePrefix(&bytes, kUtf8Mark);
  if (!marked) {
    const std::string& chosen = reading.options().encoding;
    if (!chosen.empty()) return Convert(bytes, chosen, storage, reading);
    if (const char* wide = UnmarkedUtf16(bytes)) return Convert(bytes, wide, storage, reading);
  }
  const size_t valid = ValidUtf8Prefix(bytes);
  const std::string declared = DeclaredEncoding(bytes);
  if (valid == bytes.size()) {
    const std::optional<std::string> text =
        marked || declared.empty() ? std::nullopt : ToUtf8(bytes, declared);
    if (!text || *text == bytes || !absl::StartsWith(*text, "<?xml")) {
      reading.Decide("encoding", "UTF-8");
      return bytes;
    }
    reading.Notice("read it as ", declared, ", which it declares, though it would pass for UTF-8; ",
                   "if names look wrong, use ", Mention(Option::kEncoding, "UTF-8"));
  }
  if (!declared.empty()) return Convert(bytes, declared, storage, reading);
  reading.Decide("encoding", "windows-1252");
  NoticeGuess(bytes, valid, reading);
  AppendMended(bytes, storage);
  return absl::string_view(storage);
}

}  // namespace qf::io
