#include <windows.h>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/strip.h"
#include "base/utf8.h"
#include "io/text/code_pages.h"

namespace qf::io::os {
namespace {

// Windows has numbers for these, but does not convert them.
constexpr UINT kUtf16Le = 1200, kUtf16Be = 1201, kUtf32Le = 12000, kUtf32Be = 12001;
constexpr UINT kAscii = 20127;
constexpr UINT kIso8859 = 28590;  // plus its part

// iconv's names, in small letters and without punctuation.
constexpr std::pair<absl::string_view, UINT> kNames[] = {
    {"utf8", CP_UTF8},     {"utf16", kUtf16Le},   {"utf16le", kUtf16Le}, {"utf16be", kUtf16Be},
    {"ucs2", kUtf16Le},    {"ucs2le", kUtf16Le},  {"ucs2be", kUtf16Be},  {"utf32", kUtf32Le},
    {"utf32le", kUtf32Le}, {"utf32be", kUtf32Be}, {"ascii", kAscii},     {"usascii", kAscii},
    {"latin1", 28591},     {"latin2", 28592},     {"latin3", 28593},     {"latin4", 28594},
    {"latin5", 28599},     {"latin7", 28603},     {"latin9", 28605},     {"cyrillic", 28595},
    {"arabic", 28596},     {"greek", 28597},      {"hebrew", 28598},     {"koi8r", 20866},
    {"koi8u", 21866},      {"macintosh", 10000},  {"mac", 10000},        {"maccyrillic", 10007},
    {"tis620", 874},       {"shiftjis", 932},     {"sjis", 932},         {"windows31j", 932},
    {"eucjp", 20932},      {"gbk", 936},          {"gb2312", 936},       {"euccn", 936},
    {"gb18030", 54936},    {"euckr", 949},        {"uhc", 949},          {"johab", 1361},
    {"big5", 950}};

constexpr std::pair<absl::string_view, UINT> kNumbered[] = {
    {"iso8859", kIso8859}, {"windows", 0}, {"cp", 0}, {"ibm", 0}, {"ms", 0}};

std::optional<UINT> CodePage(const std::string& encoding) {
  std::string name = absl::AsciiStrToLower(encoding);
  std::erase_if(name, [](char c) { return c == '-' || c == '_'; });
  for (const auto& [known, page] : kNames) {
    if (name == known) return page;
  }
  for (const auto& [prefix, base] : kNumbered) {
    absl::string_view digits = name;
    UINT number = 0;
    if (!absl::ConsumePrefix(&digits, prefix) || !absl::SimpleAtoi(digits, &number)) continue;
    // The smallest numbers stand for whatever this machine is set to.
    if (base + number > CP_THREAD_ACP && IsValidCodePage(base + number)) return base + number;
  }
  return std::nullopt;
}

// Stops at half a surrogate pair.
bool AppendWide(std::wstring_view wide, std::string& text) {
  constexpr size_t kStep = 1 << 16;
  size_t valid = 0;
  while (valid < wide.size() && !IS_LOW_SURROGATE(wide[valid])) {
    const bool paired = IS_HIGH_SURROGATE(wide[valid]);
    if (paired && (valid + 1 == wide.size() || !IS_LOW_SURROGATE(wide[valid + 1]))) break;
    valid += paired ? 2 : 1;
  }
  for (size_t at = 0; at < valid;) {
    auto size = static_cast<int>(std::min(valid - at, kStep));
    if (IS_HIGH_SURROGATE(wide[at + size - 1])) ++size;
    const size_t end = text.size();
    text.resize(end + 3 * size);
    text.resize(end + WideCharToMultiByte(CP_UTF8, 0, &wide[at], size, &text[end], 3 * size,
                                          nullptr, nullptr));
    at += size;
  }
  return valid == wide.size();
}

bool AppendUnits(absl::string_view bytes, size_t width, bool big_endian, std::string& text) {
  std::wstring wide;
  wide.reserve(bytes.size() / width);
  for (; bytes.size() >= width; bytes.remove_prefix(width)) {
    uint32_t code = 0;
    for (size_t i = 0; i < width; ++i) {
      code = code << 8 | static_cast<uint8_t>(bytes[big_endian ? i : width - 1 - i]);
    }
    if (code > 0x10FFFF || (width == 4 && code >= 0xD800 && code < 0xE000)) break;
    if (code > 0xFFFF) wide += static_cast<wchar_t>(0xD800 + ((code - 0x10000) >> 10));
    wide += static_cast<wchar_t>(code > 0xFFFF ? 0xDC00 + (code & 0x3FF) : code);
  }
  return AppendWide(wide, text) && bytes.empty();
}

// A line at a time, as Windows does not say where it failed. No code page has a line end as a part
// of another character.
bool AppendLines(absl::string_view bytes, UINT page, std::string& text) {
  std::wstring wide;
  while (!bytes.empty()) {
    const size_t length = std::min(bytes.find_first_of("\r\n"), bytes.size() - 1) + 1;
    if (length > INT32_MAX) return false;
    const auto size = static_cast<int>(length);
    wide.resize(length);
    wide.resize(
        MultiByteToWideChar(page, MB_ERR_INVALID_CHARS, bytes.data(), size, wide.data(), size));
    if (wide.empty() || !AppendWide(wide, text)) return false;
    bytes.remove_prefix(length);
  }
  return true;
}

bool AppendFirst(absl::string_view bytes, size_t count, std::string& text) {
  text.append(bytes.data(), count);
  return count == bytes.size();
}

}  // namespace

bool HasEncoding(const std::string& name) { return CodePage(name).has_value(); }

bool AppendAsUtf8(absl::string_view bytes, const std::string& encoding, std::string& text) {
  const std::optional<UINT> page = CodePage(encoding);
  if (!page) return false;
  switch (*page) {
    case CP_UTF8: return AppendFirst(bytes, ValidUtf8Prefix(bytes), text);
    case kAscii:
      return AppendFirst(
          bytes, std::ranges::find_if_not(bytes, absl::ascii_isascii) - bytes.begin(), text);
    case kUtf16Le:
    case kUtf16Be: return AppendUnits(bytes, 2, *page == kUtf16Be, text);
    case kUtf32Le:
    case kUtf32Be: return AppendUnits(bytes, 4, *page == kUtf32Be, text);
    default: return AppendLines(bytes, *page, text);
  }
}

}  // namespace qf::io::os
