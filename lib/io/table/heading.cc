#include "io/table/heading.h"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/match.h"
#include "absl/types/span.h"
#include "base/option_names.h"
#include "io/text/characters.h"
#include "io/text/phrases.h"

namespace qf::io {
namespace {

constexpr size_t kMaxTitleRows = 30;

using Sample = absl::Span<const SampleRow>;

Sample From(const Table& table, size_t first) {
  return absl::MakeConstSpan(table.sample()).subspan(first);
}

bool HoldsNumbers(Sample rows, size_t column) {
  const auto number = [&](const SampleRow& row) { return IsNumber(row[column]); };
  const auto words =
      std::count_if(rows.begin(), rows.end(), [&](auto& row) { return IsWord(row[column]); });
  return 10 * words < std::count_if(rows.begin(), rows.end(), number);
}

// R writes no heading above its row names, which count upwards.
bool HasRowNames(Sample body, size_t headings) {
  int64_t previous = 0;
  for (const SampleRow& row : body) {
    const std::optional<int64_t> number = ParseDigits(row[0]);
    if (row.written != headings + 1 || number <= previous) return false;
    previous = *number;
  }
  return !body.empty() && (body.size() > 10 || !HoldsNumbers(body, 1));
}

// Whether the rows above a blank one are of another kind than those below it.
bool IsPreamble(Sample above, Sample below) {
  const auto words_in_numbers = [&](const SampleRow& row) {
    return IsWord(row[0]) && HoldsNumbers(below, 0);
  };
  return std::all_of(above.begin(), above.end(), [&](const SampleRow& row) {
    return row.filled < below[0].filled || absl::EndsWith(row[0], ":") || words_in_numbers(row);
  });
}

}  // namespace

size_t SkipTitle(const Table& table) {
  const Sample rows = table.sample();
  size_t top = 0;
  for (size_t at = 1; at < std::min(rows.size(), kMaxTitleRows) && top == 0; ++at) {
    if (rows[at].after_blank && IsPreamble(rows.first(at), rows.subspan(at))) top = at;
  }
  // A single cell is a title, unless it looks like a lone node or no row has more.
  for (size_t at = top; at < std::min(rows.size(), kMaxTitleRows); ++at) {
    if (rows[at].filled > 1) return at;
    const bool lone_node = rows[at].written > 1 && !absl::StrContains(rows[at].cells.back(), ' ');
    if (lone_node) break;
  }
  return top;
}

void NoticeTitle(const Table& table, size_t count, Reading& reading) {
  if (count == 0) return;
  Oddity title;
  for (size_t at = 0; at < count; ++at) title.Add(table.sample()[at].line);
  const std::vector<std::string>& cells = table.sample().front().cells;
  const auto first = std::find_if(cells.begin(), cells.end(), [](auto& c) { return !c.empty(); });
  reading.Notice("passed over ", title.Places(reading), " as a title: ", Quoted(*first));
}

bool HasWantedColumns(const SampleRow& row, const ReadOptions& options) {
  std::vector<absl::string_view> wanted = {options.source, options.target, options.label,
                                           options.count,  options.weight, options.cost};
  for (const Condition& condition : options.where) wanted.emplace_back(condition.column);
  std::erase_if(wanted, [](absl::string_view name) { return name.empty() || ParseDigits(name); });
  if (wanted.empty()) return false;
  const Columns columns(row.cells);
  return std::all_of(wanted.begin(), wanted.end(),
                     [&](absl::string_view name) { return columns.Named(Trim(name)).has_value(); });
}

bool Recurs(const Table& table, const SampleRow& row, size_t column) {
  return std::any_of(table.sample().begin(), table.sample().end(), [&](const SampleRow& other) {
    return other.cells != row.cells &&
           std::find(other.cells.begin(), other.cells.end(), row[column]) != other.cells.end();
  });
}

const SampleRow* FindKnownHeader(const Table& table, IsHeader is_header) {
  for (const SampleRow& row : Sample(table.sample()).subspan(0, kMaxTitleRows)) {
    if (is_header(row)) return &row;
  }
  // A sentence that happens to hold "from" and "to" has more words than the table has columns.
  const std::optional<SampleRow>& comment = table.last_comment();
  const bool fits = comment && comment->cells.size() <= table.sample().front().written;
  return fits && is_header(*comment) ? &*comment : nullptr;
}

bool StandsOut(const Table& table, size_t top) {
  const SampleRow& row = table.sample()[top];
  const Sample body = From(table, top + 1);
  const size_t first = row[table.left()].empty() ? table.left() + 1 : table.left();
  bool counts_up = row.filled > 1 && !body.empty();
  bool over_numbers = false;
  for (size_t column = first; column < row.cells.size(); ++column) {
    counts_up = counts_up && row[column] == absl::StrCat(column - first);
    over_numbers = over_numbers || (IsWord(row[column]) && HoldsNumbers(body, column));
  }
  const auto named = [&](const SampleRow& each) {
    return IsWord(each[first]) && IsWord(each[first + 1]);
  };
  if (counts_up) return first > table.left() || std::all_of(body.begin(), body.end(), named);
  return over_numbers && !IsNumber(row[first]) && !IsNumber(row[first + 1]);
}

Heading MakeHeading(const Table& table, const SampleRow* header, Reading& reading) {
  const bool commented = table.last_comment() && header == &*table.last_comment();
  size_t top = 0;
  if (!commented) top = header ? header - table.sample().data() : SkipTitle(table);
  NoticeTitle(table, top, reading);
  reading.Decide("header", header ? reading.Place(header->line) : "none");

  const size_t first_row = header && !commented ? top + 1 : top;
  const Sample body = From(table, first_row);
  size_t narrowest = body.empty() ? 0 : body.front().written;
  size_t widest = 0;
  for (const SampleRow& row : body) {
    narrowest = std::min(narrowest, row.written);
    widest = std::max(widest, row.cells.size());
  }
  std::vector<std::string> names;
  if (header != nullptr) {
    names = header->cells;
    if (HasRowNames(body, header->written)) names.emplace(names.begin());
    // A column without a heading is only believed if every row has it.
    widest = std::min(widest, std::max(narrowest, header->written));
  }
  names.resize(std::max(names.size(), widest));
  return {Columns(std::move(names)), first_row, header != nullptr};
}

absl::Status CheckWidth(const Row& row, const Heading& heading, const Reading& reading) {
  if (row.extent() <= heading.columns.size()) return absl::OkStatus();
  return reading.ErrorAt(row.line, "there are ", row.extent(), " cells, but the table has ",
                         Counted(heading.columns.size(), "column"),
                         "; put quotes around a name that holds the separator, or use ",
                         Mention(Option::kSeparator));
}

}  // namespace qf::io
