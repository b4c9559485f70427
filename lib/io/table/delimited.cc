#include "io/table/delimited.h"

#include <algorithm>
#include <bit>
#include <cstring>

#include "absl/strings/match.h"
#include "absl/strings/str_replace.h"
#include "io/limits.h"
#include "io/text/characters.h"
#include "io/text/lines.h"

namespace qf::io {
namespace {

bool MayStartComment(char c) { return c == '#' || c == '%' || c == '`'; }

bool IsBareMark(absl::string_view line) {
  return line.size() == 1 || line[1] == ' ' || line[1] == line[0] || IsLineEnd(line[1]);
}

// The place of the quote that closes the one at the start of `text`, or npos.
size_t ClosingQuote(absl::string_view text) {
  size_t at = text.find('"', 1);
  while (at != text.npos && at + 1 < text.size() && text[at + 1] == '"')
    at = text.find('"', at + 2);
  return at;
}

// The number of bytes that `text` starts with and that are neither `separator` nor a control up to
// CR. It takes eight at a time, and so may stop short in the last seven.
size_t PlainLength(absl::string_view text, char separator) {
  static_assert(std::endian::native == std::endian::little);
  constexpr uint64_t kOnes = 0x0101010101010101;
  // The top bit of the first byte that is below `bound`, and maybe of later ones.
  const auto below = [](uint64_t word, uint8_t bound) {
    return (word - kOnes * bound) & ~word & kOnes << 7;
  };
  size_t length = 0;
  for (uint64_t word = 0; length + sizeof word <= text.size(); length += sizeof word) {
    std::memcpy(&word, text.data() + length, sizeof word);
    const uint64_t stops =
        below(word, '\r' + 1) | below(word ^ kOnes * static_cast<uint8_t>(separator), 1);
    if (stops != 0) return length + std::countr_zero(stops) / 8;
  }
  return length;
}

}  // namespace

bool IsComment(absl::string_view line, Dialect dialect) {
  if (line.empty() || line[0] == dialect.separator) return false;
  if (line[0] == '#' && IsSpreadsheetError(line.substr(0, line.find_first_of("\t,; \r\n"))))
    return false;
  if (line[0] == '#' || line[0] == '%') return !dialect.marked_names || IsBareMark(line);
  return line[0] == '`' && absl::StartsWith(line, "```");
}

DelimitedRows::DelimitedRows(absl::string_view text, Dialect dialect, const Reading& reading,
                             int64_t first_line)
    : dialect_(dialect), reading_(reading), rest_(text), line_(first_line) {
  stops_['\n'] = stops_['\r'] = stops_[static_cast<uint8_t>(dialect.separator)] = true;
  if (dialect.separator == ' ') stops_['\t'] = true;
}

void DelimitedRows::Continue(absl::string_view lines, bool is_last) {
  rest_ = lines;
  is_last_ = is_last;
}

bool DelimitedRows::Fail(absl::Status failure) {
  failure_ = std::move(failure);
  return false;
}

void DelimitedRows::SkipPadding() {
  while (!rest_.empty() && Pads(rest_.front())) rest_.remove_prefix(1);
}

void DelimitedRows::SkipLineEnd() {
  rest_.remove_prefix(LineEndLength(rest_));
  ++line_;
}

inline bool DelimitedRows::SkipComment() {
  SkipPadding();
  if (rest_.empty() || !MayStartComment(rest_.front()) || !IsComment(rest_, dialect_)) return false;
  // Only # is used to strike out a row.
  if (started_ && rest_.front() == '%' && !IsBareMark(rest_)) return false;
  const absl::string_view comment = FirstLine(rest_);
  const bool has_cells = absl::StrContains(comment, dialect_.separator);
  if (started_ && has_cells && !IsBareMark(comment)) doubtful_comments_.Add(line_);
  rest_.remove_prefix(comment.size());
  SkipLineEnd();
  return true;
}

inline absl::string_view DelimitedRows::TakePlainCell() {
  size_t length = PlainLength(rest_, dialect_.separator);
  while (length < rest_.size() && !Stops(rest_[length])) ++length;
  const absl::string_view cell(rest_.data(), length);
  rest_.remove_prefix(length);
  return cell;
}

std::optional<absl::string_view> DelimitedRows::TakeQuotedCell() {
  const absl::string_view start = rest_;
  const size_t closing = ClosingQuote(start);
  if (closing == start.npos && !is_last_) return std::nullopt;
  absl::string_view cell = start.substr(1, closing - 1);
  const int64_t line_ends = CountLineEnds(cell);
  bool whole = false;
  if (closing != start.npos) {
    rest_.remove_prefix(closing + 1);
    if (dialect_.separator != ' ') SkipPadding();
    whole = rest_.empty() || Stops(rest_.front());
  }
  if (!whole) {
    if (closing == start.npos || line_ends > 0) {
      Fail(reading_.ErrorAt(line_, "a quote opens a cell and does not close it"));
      return std::nullopt;
    }
    // As in `"B12" switch`, the quotes are part of the text.
    TakePlainCell();
    return start.substr(0, start.size() - rest_.size());
  }
  if (line_ends > 0) broken_cells_.Add(line_);
  line_ += line_ends;
  if (!absl::StrContains(cell, '"')) return cell;
  return unescaped_.emplace_front(absl::StrReplaceAll(cell, {{"\"\"", "\""}}));
}

inline bool DelimitedRows::TakeCells(std::vector<absl::string_view>& cells) {
  const bool blanks = dialect_.separator == ' ';
  const int64_t line = line_;
  for (size_t count = 0;; rest_.remove_prefix(1)) {
    SkipPadding();
    const char first = rest_.empty() ? '\n' : rest_.front();
    if (blanks && IsLineEnd(first)) break;
    absl::string_view cell;
    if (first == '"') {
      const std::optional<absl::string_view> quoted = TakeQuotedCell();
      if (!quoted) return false;
      cell = *quoted;
    } else if (blanks && count >= 2 && (first == '{' || first == '#')) {
      // NetworkX ends a row with a dictionary of attributes, or with a comment.
      cell = FirstLine(rest_);
      rest_.remove_prefix(cell.size());
      if (first == '#' && IsBareMark(cell)) break;
    } else {
      cell = TakePlainCell();
    }
    cell = WithoutFormulaGuard(Trim(cell));
    cells.emplace_back(cell.data(), cell.size());
    if (++count > kMaxColumns)
      return Fail(reading_.PastLimit(line, "the row", kMaxColumns, "cells"));
    if (rest_.empty() || IsLineEnd(rest_.front())) break;
  }
  return true;
}

bool DelimitedRows::AppendRow(std::vector<absl::string_view>& cells, Place& place) {
  const size_t first = cells.size();
  while (!rest_.empty()) {
    if (SkipComment()) continue;
    const absl::string_view start = rest_;
    const Oddity broken_before = broken_cells_;
    place.line = line_;
    if (!TakeCells(cells)) {
      rest_ = start;
      line_ = place.line;
      broken_cells_ = broken_before;
      return false;
    }
    if (start.size() - rest_.size() > kMaxRowBytes) {
      return Fail(reading_.PastLimit(place.line, "the line", kMaxRowBytes, "bytes"));
    }
    SkipLineEnd();
    const auto empty = [](absl::string_view cell) { return cell.empty(); };
    if (std::find_if_not(cells.begin() + first, cells.end(), empty) != cells.end()) {
      place.cells = cells.size() - first;
      place.after_blank = std::exchange(after_blank_, false);
      return started_ = true;
    }
    cells.resize(first);
    after_blank_ = true;
  }
  return false;
}

absl::Status DelimitedRows::AppendAll(std::vector<absl::string_view>& cells,
                                      std::vector<Place>& rows) {
  while (AppendRow(cells, rows.emplace_back())) {
  }
  rows.pop_back();
  return failure_;
}

absl::StatusOr<bool> DelimitedRows::Next(Row& row) {
  unescaped_.clear();
  row.cells.clear();
  Place place = {};
  const bool more = AppendRow(row.cells, place);
  row.line = place.line;
  row.after_blank = place.after_blank;
  QF_RETURN_IF_ERROR(failure_);
  return more;
}

}  // namespace qf::io
