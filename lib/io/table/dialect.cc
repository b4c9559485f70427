#include "io/table/dialect.h"

#include <algorithm>
#include <map>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/strip.h"
#include "io/text/lines.h"
#include "io/text/numbers.h"
#include "io/text/phrases.h"

namespace qf::io {
namespace {

constexpr int kTrialRows = 200;

// Whether some row's second cell is like "#name", as in a network of hashtags.
bool HasMarkedNames(absl::string_view text, char separator) {
  if (!absl::StrContains(text, '#') && !absl::StrContains(text, '%')) return false;
  for (Lines lines(text); lines.Next();) {
    absl::string_view line = lines.line();
    if (IsComment(line, {separator, true})) continue;
    line.remove_prefix(std::min(line.find(separator), line.size()));
    line = Trim(line.substr(line.empty() ? 0 : 1));
    if (IsSpreadsheetError(line.substr(0, line.find(separator)))) continue;
    if (line.size() > 1 && (line[0] == '#' || line[0] == '%') && absl::ascii_isalnum(line[1])) {
      return true;
    }
  }
  return false;
}

// How the first rows fare under one separator.
struct Trial {
  char separator;
  int rows = 0;
  int parted = 0;    // the rows of several cells
  size_t width = 0;  // their usual number of cells
  int even = 0;      // the rows of that width
  int numeric = 0;   // the rows of numbers alone
  int keyed = 0;     // the rows that end in a dictionary of NetworkX

  bool plain() const { return numeric + keyed == parted || 2 * keyed > parted; }
  int score() const { return parted + even; }
};

Trial Try(char separator, absl::string_view text, const Reading& reading) {
  Trial trial{separator};
  DelimitedRows rows(text, {separator, HasMarkedNames(text, separator)}, reading);
  std::map<size_t, int> rows_by_width;
  for (Row row; trial.rows < kTrialRows && rows.Next(row).value_or(false); ++trial.rows) {
    if (row.cells.size() < 2) continue;
    ++trial.parted;
    if (const int count = ++rows_by_width[row.cells.size()]; count > trial.even) {
      trial.even = count;
      trial.width = row.cells.size();
    }
    if (std::all_of(row.cells.begin(), row.cells.end(), IsNumber)) ++trial.numeric;
    if (absl::StartsWith(row[2], "{") && absl::EndsWith(row[2], "}")) ++trial.keyed;
  }
  return trial;
}

// Names hold spaces more often than commas, and commas more often than semicolons or tabs.
char DetectSeparator(absl::string_view text, const Reading& reading) {
  text = text.substr(0, kHeadBytes);
  Trial best = Try('\t', text, reading);
  for (const char separator : {';', ',', '|'}) {
    const Trial trial = Try(separator, text, reading);
    if (trial.score() > best.score()) best = trial;
  }
  const Trial blanks = Try(' ', text, reading);
  if (2 * best.parted < best.rows && 2 * blanks.parted >= blanks.rows) return ' ';
  // As in "1 2 0,5" or "1 2<tab>5". But "1,500 7" or "1,2 500" is not how anyone parts a row.
  const bool finer = blanks.plain() && blanks.width >= 3 && blanks.even >= best.even;
  return finer && (best.separator != '\t' || blanks.width > best.width) ? ' ' : best.separator;
}

}  // namespace

char DeclaredSeparator(absl::string_view text) {
  absl::string_view line = FirstLine(text.substr(0, 16));
  if (absl::ConsumePrefix(&line, "\"")) line = absl::StripSuffix(line, "\"");
  const bool declares = line.size() == 5 && absl::StartsWithIgnoreCase(line, "sep=");
  return declares && line[4] != '"' ? line[4] : '\0';
}

char ChooseSeparator(absl::string_view head, const Reading& reading) {
  const ReadOptions& options = reading.options();
  char separator = options.separator;
  if (separator == 0 && options.format == Format::kTsv) separator = '\t';
  if (separator == 0 && options.format == Format::kCsv) separator = ',';
  if (separator == 0) separator = DeclaredSeparator(head);
  return separator == 0 ? DetectSeparator(head, reading) : separator;
}

absl::StatusOr<Dialect> DetectDialect(const Text& text, const Reading& reading) {
  Dialect dialect{ChooseSeparator(text.head, reading)};
  int64_t position = text.begin;
  QF_RETURN_IF_ERROR(ForEachBlock(text, reading, [&](absl::string_view lines) {
    dialect.marked_names = HasMarkedNames(lines, dialect.separator);
    position += std::ssize(lines);
    return !dialect.marked_names && position < text.marks_end;
  }));
  return dialect;
}

std::string SeparatorName(char separator) {
  switch (separator) {
    case '\t': return "tab";
    case ' ': return "space";
    case ',': return "comma";
    case ';': return "semicolon";
    default: return Quoted({&separator, 1});
  }
}

}  // namespace qf::io
