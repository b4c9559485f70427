#include "report/wording.h"

#include <algorithm>
#include <cmath>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_split.h"

namespace qf::report {
namespace {

constexpr int64_t kLineWidth = 100;

// Counts characters, not the bytes of their UTF-8.
int64_t Width(absl::string_view text) {
  return std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) != 0x80; });
}

std::string Escaped(absl::string_view text) {
  std::string escaped;
  for (const char byte : text) {
    if (absl::ascii_iscntrl(byte)) {
      absl::StrAppend(&escaped, "\\x", absl::Hex(byte, absl::kZeroPad2));
    } else {
      escaped += byte;
    }
  }
  return escaped;
}

}  // namespace

std::string Grouped(int64_t number) {
  if (number < 1000) return absl::StrCat(number);
  return absl::StrCat(Grouped(number / 1000), ",", absl::Dec(number % 1000, absl::kZeroPad3));
}

std::string Counted(int64_t number, absl::string_view noun) {
  const char* plural = absl::EndsWith(noun, "s") ? "es" : "s";
  return absl::StrCat(Grouped(number), " ", noun, number == 1 ? "" : plural);
}

std::string Fixed(double number, int decimals) {
  if (std::isnan(number)) return "NA";
  if (std::isinf(number)) return number > 0 ? "Inf" : "-Inf";
  const std::string size = absl::StrFormat("%.*f", decimals, std::abs(number));
  const bool zero = size.find_first_not_of("0.") == std::string::npos;
  return number < 0 && !zero ? "-" + size : size;
}

std::string Significant(double number, int digits) {
  return absl::StrFormat("%.*g", digits, number);
}

std::string Percent(double share) {
  return share > 0 && share < 0.001 ? "under 0.1%" : Fixed(100 * share, 1) + "%";
}

std::string Paragraph(absl::string_view text) {
  const std::string escaped = Escaped(text);
  std::string lines;
  int64_t column = 0;
  for (const absl::string_view word : absl::StrSplit(escaped, ' ')) {
    if (column > 0) {
      const bool fits = column + 1 + Width(word) <= kLineWidth;
      lines += fits ? ' ' : '\n';
      column = fits ? column + 1 : 0;
    }
    absl::StrAppend(&lines, word);
    column += Width(word);
  }
  return lines + '\n';
}

std::string Columns(TextTable rows) {
  std::vector<int64_t> widths;
  for (std::vector<std::string>& row : rows) {
    while (!row.empty() && row.back().empty()) row.pop_back();
    std::ranges::transform(row, row.begin(), Escaped);
    widths.resize(std::max(widths.size(), row.size()));
    // A last cell is never padded, so a long one widens nothing.
    for (size_t i = 0; i + 1 < row.size(); ++i) widths[i] = std::max(widths[i], Width(row[i]));
  }
  std::string text;
  for (const std::vector<std::string>& row : rows) {
    for (size_t i = 0; i < row.size(); ++i) {
      const int64_t padding = i + 1 < row.size() ? widths[i] - Width(row[i]) : 0;
      text.append("  ").append(row[i]).append(padding, ' ');
    }
    text += '\n';
  }
  return text;
}

}  // namespace qf::report
