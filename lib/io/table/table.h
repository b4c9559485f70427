#ifndef QF_IO_TABLE_TABLE_H_
#define QF_IO_TABLE_TABLE_H_

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "io/reading.h"
#include "io/table/delimited.h"
#include "io/table/rows.h"
#include "io/text/numbers.h"
#include "io/text/window.h"

namespace qf::io {

class TextRows;

// A row that owns its cells, up to the last that is not empty.
struct SampleRow {
  explicit SampleRow(const Row& row);

  absl::string_view operator[](size_t column) const {
    return column < cells.size() ? absl::string_view(cells[column]) : absl::string_view();
  }

  std::vector<std::string> cells;
  size_t written;  // cells, empty or not
  size_t filled;   // cells that are not empty
  int64_t line;
  bool after_blank;
};

// Rows of cells, from text, a workbook or JSON. What a table means is decided on a sample of its
// first rows; the rest are only streamed.
class Table {
 public:
  // What `text` points to must outlive the table.
  static absl::StatusOr<Table> FromText(Text text, Reading& reading);
  static absl::StatusOr<Table> FromSheet(std::unique_ptr<RowSource> rows, Reading& reading);

  // From JSON. If the records name their fields, those names are the first row.
  static absl::StatusOr<Table> FromRecords(std::unique_ptr<RowSource> rows, bool named,
                                           Reading& reading);

  // Never empty.
  const std::vector<SampleRow>& sample() const { return sample_; }

  // The first column in which the sample has anything.
  size_t left() const { return left_; }

  // The first few comments above the first row, without their marks.
  const std::vector<std::string>& comments() const { return comments_; }

  // The cells of the last comment above the first row, which may be a header.
  const std::optional<SampleRow>& last_comment() const { return last_comment_; }

  NumberStyle number_style() const { return number_style_; }
  bool is_text() const { return text_rows_ != nullptr; }

  bool is_records() const { return is_records_; }

  // The first row if it is known to be a header, or else null.
  const SampleRow* sure_header() const { return has_sure_header_ ? &sample_.front() : nullptr; }

  // A guess at the number of rows, for making room; 0 for none.
  size_t expected_rows() const { return expected_rows_; }

  // The number of rows, or `most` if there are more.
  absl::StatusOr<size_t> CountRows(size_t most);

  // Visits the rows from the one numbered `first`.
  absl::Status Scan(size_t first, absl::FunctionRef<absl::Status(const Row&)> visit);

  // The same, and then gives the notices about their text.
  absl::Status ForEachRow(size_t first, absl::FunctionRef<absl::Status(const Row&)> visit);

 private:
  Table(std::unique_ptr<RowSource> rows, Reading& reading)
      : rows_(std::move(rows)), reading_(&reading) {}

  absl::Status TakeSample();
  absl::Status KeepComments(const Text& text, Dialect dialect);
  void ChooseNumberStyle(char separator);

  std::unique_ptr<RowSource> rows_;
  const TextRows* text_rows_ = nullptr;  // the same rows, if they are text
  bool is_records_ = false;
  bool has_sure_header_ = false;
  Reading* reading_;
  std::vector<SampleRow> sample_;
  size_t left_ = 0;
  size_t expected_rows_ = 0;
  std::vector<std::string> comments_;
  std::optional<SampleRow> last_comment_;
  NumberStyle number_style_;
};

}  // namespace qf::io

#endif  // QF_IO_TABLE_TABLE_H_
