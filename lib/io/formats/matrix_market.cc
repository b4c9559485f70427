// Matrix Market, as in NIST's "The Matrix Market exchange formats". Rows are sources.

#include <algorithm>
#include <optional>
#include <string>

#include "absl/strings/match.h"
#include "absl/strings/str_replace.h"
#include "base/option_names.h"
#include "io/formats/formats.h"
#include "io/listing/collector.h"
#include "io/text/lines.h"

namespace qf::io {
namespace {

struct Banner {
  bool dense;
  int numbers;  // in a value: none in a pattern, two if it is complex
  bool mirrored;
  bool skew;
};

absl::StatusOr<Banner> ParseBanner(absl::string_view line, int64_t number, const Reading& reading) {
  const absl::string_view mark = TakeWord(line);
  const absl::string_view object = TakeWord(line);
  const absl::string_view layout = TakeWord(line);
  const absl::string_view field = TakeWord(line);
  const absl::string_view symmetry = TakeWord(line);
  const bool dense = IsOneOf(layout, "array");
  const bool pattern = IsOneOf(field, "pattern");
  if (!IsOneOf(mark, "%%MatrixMarket %MatrixMarket") || !IsOneOf(object, "matrix") ||
      !IsOneOf(layout, "coordinate array") || (dense && pattern) ||
      !IsOneOf(field, "real double integer unsigned-integer complex pattern") ||
      !IsOneOf(symmetry, "general symmetric skew-symmetric hermitian")) {
    return reading.ErrorAt(number, "Matrix Market starts with a line such as '%%MatrixMarket ",
                           "matrix coordinate real general'; for a plain table, use ",
                           Mention(Option::kFormatEdgeList));
  }
  const int numbers = IsOneOf(field, "complex") ? 2 : 1;
  return Banner{dense, pattern ? 0 : numbers, !IsOneOf(symmetry, "general"),
                IsOneOf(symmetry, "skew-symmetric")};
}

// Fortran writes 1.5D+2.
std::optional<double> ParseValue(absl::string_view word) {
  const std::optional<double> number = ParsePlainNumber(word);
  return number ? number : ParsePlainNumber(absl::StrReplaceAll(word, {{"D", "e"}, {"d", "e"}}));
}

class MatrixMarketReader {
 public:
  MatrixMarketReader(absl::string_view text, Collector& collector, Reading& reading)
      : bytes_(text.size()), lines_(text), collector_(collector), reading_(reading) {}

  absl::Status Read() {
    while (lines_.Next() && Trim(lines_.line()).empty()) continue;
    QF_ASSIGN_OR_RETURN(banner_, ParseBanner(Trim(lines_.line()), lines_.number(), reading_));
    QF_RETURN_IF_ERROR(ReadSize());
    const int64_t size_line = row_.line;
    int64_t seen = 0;
    // An array goes down each column, from the diagonal if the rest is mirrored.
    const auto top = [&](int64_t column) { return banner_.mirrored ? column + banner_.skew : 0; };
    for (int64_t row = top(0), column = 0; NextLine(); ++seen) {
      QF_RETURN_IF_ERROR(reading_.context().Poll());
      if (seen == entries_) {
        return reading_.ErrorAt(row_.line, "there are more than the ", entries_, " entries that ",
                                reading_.Place(size_line), " declares");
      }
      if (!banner_.dense) {
        QF_ASSIGN_OR_RETURN(row, TakeIndex("row", rows_));
        QF_ASSIGN_OR_RETURN(column, TakeIndex("column", columns_));
      }
      QF_RETURN_IF_ERROR(ReadEntry(row, rows_ == columns_ ? column : rows_ + column));
      if (banner_.dense && ++row == rows_) row = top(++column);
    }
    if (seen == entries_) return absl::OkStatus();
    return reading_.ErrorAt(size_line, "it declares ", entries_,
                            " entries, but the file ends after ", seen);
  }

 private:
  bool NextLine() {
    while (lines_.Next()) {
      rest_ = Trim(lines_.line());
      row_.line = lines_.number();
      if (!rest_.empty() && rest_.front() != '%') return true;
    }
    return false;
  }

  absl::Status ReadSize() {
    if (!NextLine()) return reading_.Error("the file ends before the size of the matrix");
    const std::optional<int64_t> rows = ParseDigits(TakeWord(rest_));
    const std::optional<int64_t> columns = ParseDigits(TakeWord(rest_));
    const std::optional<int64_t> entries = banner_.dense ? 0 : ParseDigits(TakeWord(rest_));
    if (!rows || !columns || !entries || !rest_.empty()) {
      return reading_.ErrorAt(row_.line, "this should be the numbers of rows",
                              banner_.dense ? " and columns" : ", columns and entries");
    }
    rows_ = *rows;
    columns_ = *columns;
    QF_RETURN_IF_ERROR(CheckDeclaredNodes(std::max(rows_, columns_), bytes_, row_.line, reading_));
    if (banner_.mirrored && rows_ != columns_) {
      return reading_.ErrorAt(row_.line, "a symmetric matrix must be square");
    }
    entries_ = *entries;
    if (banner_.dense) {
      const int64_t diagonal = banner_.skew ? -rows_ : rows_;
      entries_ = banner_.mirrored ? (rows_ * rows_ + diagonal) / 2 : rows_ * columns_;
    }
    if (banner_.mirrored && !banner_.skew) collector_.DeclareUndirected();
    if (!banner_.mirrored && !reading_.options().reverse) {
      reading_.Decide("sources", "the rows (assumed; if they are the columns, use ",
                      Mention(Option::kReverse), ")");
    }
    if (rows_ == columns_) return AddNodes("", rows_);
    QF_RETURN_IF_ERROR(CheckDeclaredNodes(rows_ + columns_, bytes_, row_.line, reading_));
    reading_.Notice(
        "the matrix is not square, so its rows r1, r2, ... and its columns c1, c2, ... ",
        "are different nodes");
    QF_RETURN_IF_ERROR(AddNodes("r", rows_));
    return AddNodes("c", columns_);
  }

  absl::Status AddNodes(absl::string_view prefix, int64_t count) {
    for (int64_t number = 1; number <= count; ++number) {
      QF_RETURN_IF_ERROR(reading_.context().Poll());
      QF_RETURN_IF_ERROR(collector_.AddNode(absl::StrCat(prefix, number), row_.line).status());
    }
    return absl::OkStatus();
  }

  // Gives it from 0.
  absl::StatusOr<int64_t> TakeIndex(absl::string_view kind, int64_t count) {
    const absl::string_view word = TakeWord(rest_);
    const std::optional<int64_t> index = ParseDigits(word);
    if (index >= 1 && index <= count) return *index - 1;
    return reading_.ErrorAt(row_.line, Quoted(word), " is not a ", kind, " from 1 to ", count);
  }

  absl::Status ReadEntry(NodeId source, NodeId target) {
    double parts[2] = {1, 0};  // real and imaginary
    // Many files that call themselves patterns have weights all the same.
    for (int i = 0; i < banner_.numbers || (i == 0 && !rest_.empty()); ++i) {
      const absl::string_view word = TakeWord(rest_);
      const std::optional<double> number = ParseValue(word);
      if (!number) {
        return reading_.ErrorAt(row_.line, "the value is ", word.empty() ? "missing" : Quoted(word),
                                ", not a number");
      }
      parts[i] = *number;
    }
    if (banner_.dense && !rest_.empty()) {
      return reading_.ErrorAt(row_.line, "an array has one entry on each line");
    }
    if (parts[0] == 0 && parts[1] == 0) return absl::OkStatus();
    const bool edge = banner_.mirrored && !banner_.skew;
    QF_RETURN_IF_ERROR(
        Add(source, target, edge ? Direction::kEdge : Direction::kArc, parts[0], parts[1]));
    if (!banner_.skew || source == target) return absl::OkStatus();
    return Add(target, source, Direction::kArc, -parts[0], -parts[1]);
  }

  absl::Status Add(NodeId source, NodeId target, Direction direction, double real,
                   double imaginary) {
    std::string value = NumberText(real);
    if (imaginary != 0)
      absl::StrAppend(&value, imaginary > 0 ? "+" : "", NumberText(imaginary), "i");
    row_.cells.assign(1, value);
    return collector_.Keeps(row_) ? collector_.Add(source, target, direction, row_)
                                  : absl::OkStatus();
  }

  size_t bytes_;
  Lines lines_;
  Collector& collector_;
  Reading& reading_;
  absl::string_view rest_;  // of this line
  Row row_;
  Banner banner_ = {};
  int64_t rows_ = 0;
  int64_t columns_ = 0;
  int64_t entries_ = 0;
};

}  // namespace

absl::StatusOr<Listing> ReadMatrixMarket(absl::string_view text, Reading& reading) {
  const Schema schema{.columns = Columns({"value"}), .value = 0};
  QF_ASSIGN_OR_RETURN(Collector collector, Collector::Open(schema, reading));
  collector.DeclareMatrix();
  QF_RETURN_IF_ERROR(MatrixMarketReader(text, collector, reading).Read());
  return collector.Finish();
}

}  // namespace qf::io
