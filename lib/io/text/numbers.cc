#include "io/text/numbers.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "absl/strings/ascii.h"
#include "absl/strings/charconv.h"
#include "absl/strings/match.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "absl/strings/strip.h"
#include "io/text/characters.h"

namespace qf::io {
namespace {

// Apple's C++ library parses only integers.
#ifdef __cpp_lib_to_chars
namespace reals = std;
#else
namespace reals = absl;
#endif

constexpr size_t kNone = absl::string_view::npos;
constexpr size_t kMaxNumberBytes = 400;

bool IsDigits(absl::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), absl::ascii_isdigit);
}

absl::string_view Unsigned(absl::string_view text) {
  return absl::StripPrefix(absl::StripPrefix(text, "-"), "+");
}

// Whether `digits` is like "12,345,678", with this `mark`.
bool IsGrouped(absl::string_view digits, char mark) {
  const size_t first = digits.find(mark);
  if (first > 3 || digits.front() == '0' || !IsDigits(digits.substr(0, first))) return false;
  for (digits.remove_prefix(first); !digits.empty(); digits.remove_prefix(4)) {
    if (digits.size() < 4 || digits[0] != mark || !IsDigits(digits.substr(1, 3))) return false;
  }
  return true;
}

// The number, if `decimal` is its decimal mark and any other mark parts its thousands.
std::optional<double> ParseWith(absl::string_view text, char decimal) {
  std::string plain(text);
  const absl::string_view whole = Unsigned(text.substr(0, text.find(decimal)));
  if (const size_t at = whole.find_first_of(".,' "); at != kNone) {
    if (!IsGrouped(whole, whole[at])) return std::nullopt;
    const auto end = plain.begin() + std::min(text.find(decimal), text.size());
    plain.erase(std::remove(plain.begin(), end, whole[at]), end);
  }
  if (decimal == ',' && absl::StrContains(plain, '.')) return std::nullopt;
  std::replace(plain.begin(), plain.end(), decimal, '.');
  return ParsePlainNumber(plain);
}

// A short one such as "12" or "0.25", as nearly every weight is. Its digits and their power of ten
// are exact doubles, so their quotient is rounded just as the text would be.
std::optional<double> ParseShortDecimal(absl::string_view text) {
  constexpr size_t kExactDigits = 15;
  if (text.empty() || text.size() > kExactDigits || text == ".") return std::nullopt;
  int64_t digits = 0;
  int64_t scale = 0;  // until the point
  for (const char c : text) {
    if (c >= '0' && c <= '9') {
      digits = 10 * digits + (c - '0');
      scale *= 10;
    } else if (c == '.' && scale == 0) {
      scale = 1;
    } else {
      return std::nullopt;
    }
  }
  return static_cast<double>(digits) / static_cast<double>(std::max<int64_t>(scale, 1));
}

// With the digits, signs and spaces of typesetters and East Asian keyboards in ASCII.
std::string Narrowed(absl::string_view text) {
  std::string narrow(text);
  if (std::all_of(text.begin(), text.end(), absl::ascii_isascii)) return narrow;
  absl::StrReplaceAll({{"\u00A0", " "}, {"\u202F", " "}, {"\u2212", "-"}, {"\uFF0E", "."}},
                      &narrow);
  for (size_t at = 0; (at = narrow.find("\xEF\xBC", at)) != kNone && at + 2 < narrow.size(); ++at) {
    const int digit = static_cast<uint8_t>(narrow[at + 2]) - 0x90;
    if (digit >= 0 && digit <= 9) narrow.replace(at, 3, 1, static_cast<char>('0' + digit));
  }
  return narrow;
}

}  // namespace

std::optional<int64_t> ParseDigits(absl::string_view text) {
  int64_t value = 0;
  if (text.empty() || text.front() == '-') return std::nullopt;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

std::optional<double> ParsePlainNumber(absl::string_view text) {
  if (!absl::StartsWith(text, "+-")) text = absl::StripPrefix(text, "+");
  double value = 0;
  const auto [end, error] = reals::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value)) {
    return std::nullopt;
  }
  return value;
}

std::optional<double> ParseNumber(absl::string_view text, NumberStyle style) {
  if (style.point == Mark::kDecimal) {
    if (const std::optional<double> usual = ParseShortDecimal(text)) return *usual;
  }
  if (const std::optional<int64_t> whole = ParseDigits(text)) return static_cast<double>(*whole);
  if (text.empty() || text.size() > kMaxNumberBytes || absl::ascii_isalpha(text.front())) {
    return std::nullopt;
  }
  if (style.point == Mark::kDecimal) {
    if (const std::optional<double> plain = ParsePlainNumber(text)) return plain;
  }
  const std::string narrow = Narrowed(text);
  const std::optional<double> with_point = ParseWith(narrow, '.');
  const std::optional<double> with_comma = ParseWith(narrow, ',');
  if (!with_point || !with_comma || with_point == with_comma) {
    return with_point ? with_point : with_comma;
  }
  const bool comma = absl::StrContains(narrow, ',');
  const Mark mark = comma ? style.comma : style.point;
  if (mark == Mark::kUnclear) return std::nullopt;
  return comma == (mark == Mark::kDecimal) ? with_comma : with_point;
}

std::optional<double> ParseAmount(absl::string_view text, NumberStyle style) {
  if (!absl::StartsWith(text, "[") || !absl::EndsWith(text, "]")) return ParseNumber(text, style);
  double sum = 0;
  for (const absl::string_view item :
       absl::StrSplit(text.substr(1, text.size() - 2), ',', absl::SkipWhitespace())) {
    const std::optional<double> number = ParsePlainNumber(Trim(item));
    if (!number || !std::isfinite(sum += *number)) return std::nullopt;
  }
  return sum;
}

char ProvenDecimalMark(absl::string_view text) {
  if (text.size() > kMaxNumberBytes || text.find_first_of(".,") == kNone) return 0;
  const bool point = ParseWith(text, '.').has_value();
  if (point == ParseWith(text, ',').has_value()) return 0;
  return point ? '.' : ',';
}

bool IsMissing(absl::string_view text) {
  return text.empty() || IsOneOf(text, "na n/a #n/a <na> nan null none");
}

bool IsNotFinite(absl::string_view text) {
  text = Unsigned(text);
  double value = 0;
  const auto [end, error] = reals::from_chars(text.data(), text.data() + text.size(), value);
  const bool whole = !text.empty() && end == text.data() + text.size();
  return (whole && (error != std::errc() || !std::isfinite(value))) || text == "∞";
}

std::string NumberText(double value) {
  std::array<char, 32> text{};
  const bool whole = value == std::floor(value) && std::abs(value) < 1e15;
  char* const end = text.data() + text.size();
  return {text.data(), whole ? std::to_chars(text.data(), end, static_cast<int64_t>(value)).ptr
                             : std::to_chars(text.data(), end, value).ptr};
}

}  // namespace qf::io
