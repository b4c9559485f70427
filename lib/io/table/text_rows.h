#ifndef QF_IO_TABLE_TEXT_ROWS_H_
#define QF_IO_TABLE_TEXT_ROWS_H_

#include <forward_list>
#include <future>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "io/reading.h"
#include "io/table/delimited.h"
#include "io/table/rows.h"
#include "io/text/window.h"

namespace qf::io {

// The rows of a delimited text of any size. It holds two blocks: while the rows of one are taken,
// another thread, if the call may have one, reads and splits the next. One splitter sees the blocks
// in order, so neither their size nor that thread can change a row or an error.
class TextRows : public RowSource {
 public:
  TextRows(const Text& text, Dialect dialect, const Reading& reading);

  absl::StatusOr<bool> Next(Row& row) override;
  void Rewind() override;

  // Only once Next has come to the end.
  const DelimitedRows& splitter() const { return pass_->splitter; }

 private:
  struct Block {
    std::vector<char> text;  // which, unlike a short string, stays put when blocks are swapped
    std::forward_list<std::string> unescaped;
    std::vector<absl::string_view> cells;  // of all its rows
    std::vector<DelimitedRows::Place> rows;
    absl::Status failure;  // which comes after the rows
    bool is_last = false;
  };

  // The other thread's, while there is one. It is kept off the cache lines that this one writes.
  struct alignas(128) Pass {
    Window window;
    DelimitedRows splitter;
    Block next = {};
  };

  absl::Status Split(Block& block);
  void SplitNext();
  void Advance();

  Text text_;
  Dialect dialect_;
  const Reading& reading_;
  Block block_;
  size_t row_ = 0;
  size_t cell_ = 0;
  int64_t blocks_taken_ = 0;
  std::optional<Pass> pass_;
  std::future<void> ahead_;  // the last member, so that it is waited for before any other goes
};

}  // namespace qf::io

#endif  // QF_IO_TABLE_TEXT_ROWS_H_
