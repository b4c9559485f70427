#include "io/table/table.h"

#include <algorithm>
#include <utility>

#include "io/limits.h"
#include "io/table/dialect.h"
#include "io/table/text_rows.h"
#include "io/text/lines.h"

namespace qf::io {
namespace {

constexpr size_t kSampleRows = 200;
constexpr size_t kSampleBytes = size_t{1} << 24;
constexpr size_t kLeastSampleRows = 4;
constexpr size_t kKeptComments = 10;

// A little too many if the lines are like the first ones, and never far more than the bytes allow.
size_t GuessLineCount(const Text& text) {
  constexpr size_t kLeastLineBytes = 8;
  const absl::string_view start = text.head.substr(0, size_t{1} << 16);
  const size_t line_bytes =
      std::max<size_t>(start.size() / (CountLineEnds(start) + 1), kLeastLineBytes);
  return (text.end - text.begin) / line_bytes * 17 / 16;
}

}  // namespace

SampleRow::SampleRow(const Row& row)
    : written(row.cells.size()), filled(0), line(row.line), after_blank(row.after_blank) {
  cells.reserve(row.extent());
  for (size_t column = 0, extent = row.extent(); column < extent; ++column) {
    cells.emplace_back(row[column]);
    filled += row[column].empty() ? 0 : 1;
  }
}

absl::StatusOr<Table> Table::FromText(Text text, Reading& reading) {
  QF_ASSIGN_OR_RETURN(const Dialect dialect, DetectDialect(text, reading));
  reading.Decide("separator", SeparatorName(dialect.separator));
  // The line end stays, so that the lines keep their numbers.
  if (DeclaredSeparator(text.head) != 0) text.RemovePrefix(FirstLine(text.head).size());
  auto rows = std::make_unique<TextRows>(text, dialect, reading);
  const TextRows* text_rows = rows.get();
  Table table(std::move(rows), reading);
  table.text_rows_ = text_rows;
  table.expected_rows_ = GuessLineCount(text);
  QF_RETURN_IF_ERROR(table.TakeSample());
  table.rows_->Rewind();  // which lets go of the text
  QF_RETURN_IF_ERROR(table.KeepComments(text, dialect));
  table.ChooseNumberStyle(dialect.separator);
  return table;
}

absl::StatusOr<Table> Table::FromSheet(std::unique_ptr<RowSource> rows, Reading& reading) {
  Table table(std::move(rows), reading);
  QF_RETURN_IF_ERROR(table.TakeSample());
  return table;
}

absl::StatusOr<Table> Table::FromRecords(std::unique_ptr<RowSource> rows, bool named,
                                         Reading& reading) {
  QF_ASSIGN_OR_RETURN(Table table, FromSheet(std::move(rows), reading));
  table.is_records_ = true;
  table.has_sure_header_ = named;
  return table;
}

absl::Status Table::TakeSample() {
  size_t bytes = 0;
  left_ = kMaxColumns;
  for (Row row; sample_.size() < (bytes < kSampleBytes ? kSampleRows : kLeastSampleRows);) {
    QF_ASSIGN_OR_RETURN(const bool more, rows_->Next(row));
    if (!more) break;
    size_t text_bytes = 0;
    for (size_t column = 0; column < row.cells.size(); ++column) {
      text_bytes += row[column].size();
      if (!row[column].empty()) left_ = std::min(left_, column);
    }
    // A small workbook can repeat one long text in every cell.
    if (text_bytes > kMaxRowBytes)
      return reading_->PastLimit(row.line, "the row", kMaxRowBytes, "bytes");
    bytes += text_bytes + row.cells.size() * sizeof(std::string);
    sample_.emplace_back(row);
  }
  return sample_.empty() ? reading_->Error("there are no rows in it") : absl::OkStatus();
}

absl::Status Table::KeepComments(const Text& text, Dialect dialect) {
  std::string last;
  int64_t last_line = 0;
  int64_t number = 1;
  QF_RETURN_IF_ERROR(ForEachBlock(text, *reading_, [&](absl::string_view block) {
    for (Lines lines(block); number < sample_.front().line && lines.Next(); ++number) {
      const absl::string_view line = Trim(lines.line());
      const size_t marks = line.find_first_not_of("#% ");
      if (marks == 0 || marks == line.npos) continue;
      // A bare mark may itself head a column of row numbers.
      last = std::string(line[marks] == dialect.separator ? line.substr(marks)
                                                          : Trim(line.substr(marks)));
      last_line = number;
      if (comments_.size() < kKeptComments) comments_.push_back(last);
    }
    return number < sample_.front().line;
  }));
  DelimitedRows cells(last, dialect, *reading_, last_line);
  if (Row row; cells.Next(row).value_or(false)) last_comment_.emplace(row);
  return absl::OkStatus();
}

void Table::ChooseNumberStyle(char separator) {
  if (separator == ',') return;
  bool points = false;
  bool commas = false;
  for (const SampleRow& row : sample_) {
    for (const std::string& cell : row.cells) {
      const char mark = ProvenDecimalMark(cell);
      points = points || mark == '.';
      commas = commas || mark == ',';
    }
  }
  if (commas && !points) {
    number_style_ = {Mark::kThousands, Mark::kDecimal};
    reading_->Decide("decimal mark", "comma");
  } else if (points == commas) {
    number_style_ = {commas || separator == ';' ? Mark::kUnclear : Mark::kDecimal, Mark::kUnclear};
  }
}

absl::StatusOr<size_t> Table::CountRows(size_t most) {
  rows_->Rewind();
  size_t count = 0;
  for (Row row; count < most; ++count) {
    QF_RETURN_IF_ERROR(reading_->context().Poll());
    QF_ASSIGN_OR_RETURN(const bool more, rows_->Next(row));
    if (!more) break;
  }
  return count;
}

absl::Status Table::Scan(size_t first, absl::FunctionRef<absl::Status(const Row&)> visit) {
  constexpr size_t kCellsPerReport = size_t{1} << 16;
  rows_->Rewind();
  Row row;
  for (size_t number = 0, cells = kCellsPerReport;; ++number, cells += row.cells.size()) {
    if (cells >= kCellsPerReport) {
      QF_RETURN_IF_ERROR(reading_->context().Report("reading rows", number, 0));
      cells = 0;
    }
    QF_ASSIGN_OR_RETURN(const bool more, rows_->Next(row));
    if (!more) break;
    if (number >= first) QF_RETURN_IF_ERROR(visit(row));
  }
  return absl::OkStatus();
}

absl::Status Table::ForEachRow(size_t first, absl::FunctionRef<absl::Status(const Row&)> visit) {
  QF_RETURN_IF_ERROR(Scan(first, visit));
  if (!is_text()) return absl::OkStatus();
  const DelimitedRows& splitter = text_rows_->splitter();
  if (splitter.doubtful_comments()) {
    reading_->Notice("took ", splitter.doubtful_comments().Places(*reading_),
                     " as a comment; put a name in quotes if it starts with # or %");
  }
  if (splitter.broken_cells()) {
    reading_->Notice("a quoted cell runs over several lines at ",
                     splitter.broken_cells().Places(*reading_), "; check for a stray quote");
  }
  return absl::OkStatus();
}

}  // namespace qf::io
