#include "io/table/text_rows.h"

#include <utility>

namespace qf::io {

TextRows::TextRows(const Text& text, Dialect dialect, const Reading& reading)
    : text_(text), dialect_(dialect), reading_(reading) {}

void TextRows::Rewind() {
  ahead_ = {};
  block_.rows.clear();
  block_.failure = absl::OkStatus();
  block_.is_last = false;
  row_ = 0;
  blocks_taken_ = 0;
}

absl::Status TextRows::Split(Block& block) {
  Window& window = pass_->window;
  DelimitedRows& splitter = pass_->splitter;
  block.cells.clear();
  block.rows.clear();
  QF_ASSIGN_OR_RETURN(const absl::string_view lines, window.Take(block.text));
  block.is_last = window.at_end();
  splitter.Continue(lines, block.is_last);
  absl::Status status = splitter.AppendAll(block.cells, block.rows);
  block.unescaped = splitter.TakeUnescaped();
  window.GiveBack(splitter.rest());
  return status;
}

void TextRows::SplitNext() { pass_->next.failure = Split(pass_->next); }

void TextRows::Advance() {
  if (blocks_taken_ == 0) {
    pass_.emplace(Pass{Window(text_, reading_), DelimitedRows("", dialect_, reading_)});
  }
  ahead_.valid() ? ahead_.get() : SplitNext();
  std::swap(block_, pass_->next);
  row_ = cell_ = 0;
  // Most passes only want the first rows. If no thread can be had, get() does the work.
  const bool more = block_.failure.ok() && !block_.is_last;
  if (++blocks_taken_ > 1 && more && reading_.context().threads() > 1) {
    ahead_ = std::async(std::launch::async | std::launch::deferred, [this] { SplitNext(); });
  }
}

absl::StatusOr<bool> TextRows::Next(Row& row) {
  while (row_ == block_.rows.size()) {
    QF_RETURN_IF_ERROR(block_.failure);
    if (block_.is_last) return false;
    Advance();
  }
  const DelimitedRows::Place& place = block_.rows[row_++];
  row.line = place.line;
  row.after_blank = place.after_blank;
  row.cells.resize(place.cells);
  for (absl::string_view& cell : row.cells) cell = block_.cells[cell_++];
  return true;
}

}  // namespace qf::io
