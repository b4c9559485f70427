// What the two kinds of workbook have in common: sheets of cells.
#ifndef QF_IO_WORKBOOK_SHEET_H_
#define QF_IO_WORKBOOK_SHEET_H_

#include <cstdint>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "graph/name_table.h"
#include "io/reading.h"
#include "io/table/rows.h"

namespace qf::io {

// The text of the cells of a workbook.
class Strings {
 public:
  Strings() { texts_.Intern(""); }

  // Trims it. The empty text is 0.
  absl::StatusOr<int32_t> Intern(absl::string_view text, const Reading& reading);
  absl::string_view operator[](int32_t text) const { return texts_[text]; }

  // A workbook numbers the texts that its sheets share.
  absl::Status AddShared(absl::string_view text, const Reading& reading);
  absl::StatusOr<int32_t> Shared(int64_t number, int32_t row, const Reading& reading) const;

 private:
  NameTable texts_;
  std::vector<int32_t> shared_;
};

// The cells of a sheet that are not empty, held sparsely.
class Sheet : public RowSource {
 public:
  struct Place {
    auto operator<=>(const Place&) const = default;

    int32_t row;     // from 1
    int32_t column;  // from 0
  };

  explicit Sheet(std::shared_ptr<const Strings> strings) : strings_(std::move(strings)) {}

  // In any order, and then Finish.
  void Add(Place place, int32_t text);
  void Merge(Place first, Place last) { merged_.emplace_back(first, last); }
  void NoteHiddenRow(int32_t row) { hidden_rows_.Add(row); }
  void NoteBareFormula(int32_t row) { bare_formulas_.Add(row); }
  void NoteError(int32_t row) { errors_.Add(row); }
  absl::Status Finish(const Reading& reading);

  absl::StatusOr<bool> Next(Row& row) override;
  void Rewind() override { next_ = 0; }

  bool empty() const { return cells_.empty(); }
  void GiveNotices(Reading& reading) const;

 private:
  struct Cell {
    Place place;
    int32_t text;
  };

  void Sort();
  absl::StatusOr<std::vector<Cell>> MergedCells(const Reading& reading) const;

  std::shared_ptr<const Strings> strings_;
  std::vector<Cell> cells_;
  std::vector<std::pair<Place, Place>> merged_;
  size_t next_ = 0;
  Oddity hidden_rows_;
  Oddity bare_formulas_;
  Oddity errors_;
};

// A workbook, whose sheets are parsed on demand.
class Book {
 public:
  struct Tab {
    std::string name;
    bool hidden;
  };

  virtual ~Book() = default;

  virtual std::vector<Tab> Tabs() const = 0;

  // A chart has no cells.
  virtual absl::Status Fill(size_t tab, Sheet& sheet) = 0;
};

// `bytes`, `strings` and `reading` must outlive the book.
absl::StatusOr<std::unique_ptr<Book>> OpenXlsx(absl::string_view bytes, Strings& strings,
                                               const Reading& reading);
absl::StatusOr<std::unique_ptr<Book>> OpenXls(absl::string_view bytes, Strings& strings,
                                              const Reading& reading);

}  // namespace qf::io

#endif  // QF_IO_WORKBOOK_SHEET_H_
