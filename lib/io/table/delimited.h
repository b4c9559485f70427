#ifndef QF_IO_TABLE_DELIMITED_H_
#define QF_IO_TABLE_DELIMITED_H_

#include <array>
#include <cstdint>
#include <forward_list>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/string_view.h"
#include "io/reading.h"
#include "io/table/rows.h"

namespace qf::io {

struct Dialect {
  char separator = '\t';  // a space stands for any run of blanks
  // Where names start with '#' or '%', only a mark with a blank after it starts a comment.
  bool marked_names = false;
};

// Whether `line` is a comment, or the fence of a Markdown block.
bool IsComment(absl::string_view line, Dialect dialect);

// The rows of delimited text: RFC 4180 with any separator and line end, and with comments.
class DelimitedRows {
 public:
  // A row, but for the text of its cells.
  struct Place {
    int64_t line;
    uint32_t cells;
    bool after_blank;
  };

  DelimitedRows(absl::string_view text, Dialect dialect, const Reading& reading,
                int64_t first_line = 1);

  // False at the end.
  absl::StatusOr<bool> Next(Row& row);

  // For a text that comes in blocks of whole lines. A row whose quotes are still open at the end of
  // one is left in rest(), with which the next must start.
  void Continue(absl::string_view lines, bool is_last);
  absl::string_view rest() const { return rest_; }

  // Appends all the rows up to the end or a failure. Their cells point into the text, or into what
  // TakeUnescaped then gives.
  absl::Status AppendAll(std::vector<absl::string_view>& cells, std::vector<Place>& rows);
  std::forward_list<std::string> TakeUnescaped() { return std::exchange(unescaped_, {}); }

  // Comments below the first row that could have been rows themselves, and cells that run over
  // several lines.
  const Oddity& doubtful_comments() const { return doubtful_comments_; }
  const Oddity& broken_cells() const { return broken_cells_; }

 private:
  bool Stops(char c) const { return stops_[static_cast<uint8_t>(c)]; }
  bool Pads(char c) const { return c == ' ' || (c == '\t' && dialect_.separator != '\t'); }
  void SkipPadding();
  void SkipLineEnd();
  bool SkipComment();

  // Each is false, or gives nothing, if the text ran out or `failure_` was set.
  bool AppendRow(std::vector<absl::string_view>& cells, Place& place);
  bool TakeCells(std::vector<absl::string_view>& cells);
  std::optional<absl::string_view> TakeQuotedCell();

  absl::string_view TakePlainCell();
  bool Fail(absl::Status failure);

  Dialect dialect_;
  const Reading& reading_;
  std::array<bool, 256> stops_ = {};  // the bytes that end a cell

  absl::string_view rest_;
  bool is_last_ = true;
  int64_t line_;
  bool started_ = false;
  bool after_blank_ = false;
  absl::Status failure_;
  std::forward_list<std::string> unescaped_;  // cells that are not in the text as they stand
  Oddity doubtful_comments_;
  Oddity broken_cells_;
};

}  // namespace qf::io

#endif  // QF_IO_TABLE_DELIMITED_H_
