#include "io/formats/matrix_block.h"

#include <algorithm>
#include <tuple>
#include <utility>
#include <vector>

#include "graph/name_table.h"
#include "io/table/vocabulary.h"

namespace qf::io {
namespace {

// Above and beside its names, a matrix may have a title, captions and the names of groups.
constexpr size_t kMaxRowsAbove = 10;
constexpr size_t kMaxColumnsBeside = 5;

bool IsEntry(absl::string_view cell) { return IsNumber(AsNumeral(cell)); }

size_t CountDistinct(const std::vector<std::string>& cells) {
  NameTable distinct;
  distinct.Intern("");
  for (const std::string& cell : cells) distinct.Intern(cell);
  return distinct.size() - 1;
}

// A way to read the sample.
class Frame {
 public:
  Frame(const Table& table, MatrixLayout layout) : table_(&table), layout_(std::move(layout)) {
    FindBody();
  }

  const MatrixLayout& layout() const { return layout_; }
  const std::vector<const SampleRow*>& body() const { return body_; }
  absl::string_view NameOf(const SampleRow& row) const { return row[*layout_.row_names]; }

  CellCounts CountEntries() const {
    CellCounts counts;
    for (const SampleRow* row : body_) {
      for (size_t at = layout_.first_column; at < std::min(row->cells.size(), layout_.end_column());
           ++at) {
        if (!layout_.column_names[at - layout_.first_column].empty()) counts.Add((*row)[at]);
      }
    }
    return counts;
  }

  // Whether most rows go on past the last column: with more entries, or if `strict`, with anything.
  bool Spills(bool strict) const {
    const auto spills = [&](const SampleRow* row) {
      return !Beyond(*row).empty() && (strict || !HasMargin(*row));
    };
    return 2 * std::count_if(body_.begin(), body_.end(), spills) > std::ssize(body_);
  }

  // Whether a row next to the names of the columns sorts them into groups.
  bool HasBand() const {
    const size_t top = layout_.title_rows;
    for (size_t at = top == 0 ? 0 : top - 1; at < layout_.first_row; ++at) {
      const SampleRow& row = table_->sample()[at];
      if (at == top || row.filled < 2 || row.cells.size() <= layout_.first_column) continue;
      const auto beside = absl::MakeConstSpan(row.cells).first(layout_.first_column);
      if (std::count(beside.begin(), beside.end(), "") == std::ssize(beside)) return true;
    }
    return false;
  }

  void FindMargin() {
    layout_.has_margin =
        layout_.has_margin ||
        std::any_of(body_.begin(), body_.end(), [&](auto* row) { return HasMargin(*row); });
  }

  // Takes off the bands between the names and the entries, and the notes after them. False if there
  // are none.
  bool Trim() {
    const size_t rows = layout_.first_row;
    const size_t columns = layout_.column_count;
    std::vector<std::string>& names = layout_.column_names;
    // A band that both sides have may even hold numbers.
    const bool both = names.front().empty() && NameOf(table_->sample()[rows]).empty();
    while (layout_.first_row + 1 < table_->sample().size() &&
           layout_.first_row < rows + kMaxColumnsBeside &&
           IsBandRow(table_->sample()[layout_.first_row], both)) {
      ++layout_.first_row;
    }
    FindBody();
    for (size_t i = 0; i < kMaxColumnsBeside && names.size() > 2 &&
                       ((both && names.front().empty()) || IsBandColumn(0));
         ++i) {
      names.erase(names.begin());
      ++layout_.first_column;
    }
    for (size_t i = 0; i < kMaxColumnsBeside && names.size() > 2 && IsBandColumn(names.size() - 1);
         ++i) {
      names.pop_back();
      layout_.has_margin = true;
    }
    layout_.column_count = names.size();
    return layout_.first_row != rows || layout_.column_count != columns;
  }

 private:
  // The rows that have a name or an entry.
  void FindBody() {
    body_.clear();
    for (const SampleRow& row : absl::MakeConstSpan(table_->sample()).subspan(layout_.first_row)) {
      const bool remark =
          NameOf(row).empty() && std::none_of(row.cells.begin(), row.cells.end(), IsNumber);
      if (!remark && !layout_.RepeatsNames(row)) body_.push_back(&row);
    }
  }

  // The first cell after the entries, other than the row's name where that belongs there.
  absl::string_view Beyond(const SampleRow& row) const {
    for (size_t at = layout_.end_column(); at < row.cells.size(); ++at) {
      if (!row[at].empty() && at != layout_.row_names) return row[at];
    }
    return "";
  }

  bool HasMargin(const SampleRow& row) const {
    const absl::string_view cell = Beyond(row);
    return IsWord(AsNumeral(cell)) || (cell.size() > 1 && cell == NameOf(row));
  }

  bool IsBandRow(const SampleRow& row, bool may_hold_numbers) const {
    const absl::string_view name = NameOf(row);
    if (name.empty() && may_hold_numbers) return true;
    const std::vector<std::string>& names = layout_.column_names;
    if (std::any_of(row.cells.begin(), row.cells.end(), IsEntry)) return false;
    if (name.empty()) return true;
    return std::count(names.begin(), names.end(), name) == 0 &&
           (EndOfCaption(name) || (row.filled > 3 && 2 * row.filled > names.size()));
  }

  // It has no entry, is no row's namesake, and has words if it has a heading.
  bool IsBandColumn(size_t column) const {
    const std::string& heading = layout_.column_names[column];
    bool words = false;
    for (const SampleRow* row : body_) {
      const absl::string_view cell = (*row)[layout_.first_column + column];
      if (IsEntry(cell) || (!heading.empty() && NameOf(*row) == heading)) return false;
      words = words || IsWord(cell);
    }
    return words || heading.empty();
  }

  const Table* table_;
  MatrixLayout layout_;
  std::vector<const SampleRow*> body_;
};

struct Fit {
  auto operator<=>(const Fit&) const = default;

  Likelihood likelihood = Likelihood::kNone;
  size_t shared_names = 0;
  size_t names = 0;
};

// How far a frame may be believed.
enum class Standing {
  kNatural,   // its names stand where a plain table has them
  kStrained,  // only a band, or names that both sides share, around numbers, bear it out
};

// The names on the two sides of a frame.
struct Sides {
  explicit Sides(const Frame& frame) {
    NameTable of_columns;
    for (const std::string& name : frame.layout().column_names) {
      if (!name.empty()) of_columns.Intern(name);
    }
    NameTable of_rows;
    for (const SampleRow* row : frame.body()) {
      const std::string& name = row_names.emplace_back(frame.NameOf(*row));
      if (name.empty() || of_rows.Find(name)) continue;
      of_rows.Intern(name);
      shared += of_columns.Find(name) ? 1 : 0;
    }
    rows = of_rows.size();
    columns = of_columns.size();
  }

  bool overlap() const { return shared >= 2 && 2 * shared >= std::min(rows, columns); }

  std::vector<std::string> row_names;
  size_t rows = 0;  // these three count each name once
  size_t columns = 0;
  size_t shared = 0;
};

// Whether the corner shows that its row is names, though they are numbers. A pivot table of ids
// starts like "bodyId_pre,101,102", but an arc may start like "source,1,5".
bool HeadsIds(absl::string_view corner, const Frame& frame, const Sides& sides) {
  const std::vector<std::string>& names = frame.layout().column_names;
  const auto ids = [](const std::vector<std::string>& cells) {
    return std::all_of(cells.begin(), cells.end(), [](auto& cell) { return ParseDigits(cell); });
  };
  if (!ids(names)) return false;
  if (EndOfCaption(corner) && WordsOf(corner).size() > 1) return true;
  return names.size() >= kWide && IsWord(corner) && (ids(sides.row_names) || NamesANode(corner));
}

Likelihood LikelihoodOf(const Frame& frame, const Sides& sides, absl::string_view corner,
                        Standing standing, bool has_header) {
  const MatrixLayout& layout = frame.layout();
  const std::vector<std::string>& names = layout.column_names;
  const size_t height = frame.body().size();
  const bool overlap = sides.overlap();
  const bool borne_out = overlap || (names.size() >= kWide && frame.HasBand());
  if (height == 0 || (standing == Standing::kStrained && !borne_out)) return Likelihood::kNone;
  if (IsNumber(corner) && !has_header) return Likelihood::kNone;

  // A few faults are left for the reader to point at, and so are names that all come twice or so.
  const auto mostly = [](size_t some, size_t all) { return 4 * some >= 3 * all; };
  const bool distinct = mostly(sides.columns, names.size()) && mostly(sides.rows, height);
  const bool doubled =
      4 * sides.columns >= names.size() && 4 * sides.rows >= height &&
      std::count(names.begin(), names.end(), "") == 0 &&
      (overlap ? corner.empty() || AllWords(names)
               : corner.empty() && names.size() >= kWide && mostly(sides.rows, height));
  const bool spaced = overlap &&
                      sides.columns + std::count(names.begin(), names.end(), "") == names.size() &&
                      2 * sides.columns >= names.size() && mostly(sides.rows, height);
  if (!distinct && !doubled && !spaced) return Likelihood::kNone;
  const CellCounts counts = frame.CountEntries();
  const bool numeric = counts.numeric();
  if (standing == Standing::kStrained || !distinct) {
    if (!numeric || counts.zeros == counts.cells) return Likelihood::kNone;
    return overlap ? Likelihood::kSure : Likelihood::kLikely;
  }

  const bool edge_words =
      names.size() < kWide && std::any_of(names.begin(), names.end(), NamesAWeight);
  if (corner.empty()) {
    // pandas and R number the rows of an edge list, and may number its columns too.
    const bool indexed =
        names.size() < kWide && (CountsUp(sides.row_names) ||
                                 (CountsUp(sides.row_names, 1) && !counts.binary() && !overlap));
    if (indexed && (!numeric || height != names.size())) return Likelihood::kPossible;
    if (overlap || (sides.shared == 1 && names.size() == 1 && numeric)) return Likelihood::kSure;
    return numeric && !edge_words ? Likelihood::kLikely : Likelihood::kPossible;
  }
  // If every column has its row, the entries may as well be words, such as signs.
  const bool matched = sides.shared == names.size() && sides.shared > 2;
  if (overlap && (numeric || matched)) return Likelihood::kSure;
  if (numeric && HeadsIds(corner, frame, sides)) return Likelihood::kLikely;
  if (!AllWords(names)) return has_header ? Likelihood::kPossible : Likelihood::kNone;
  const bool likely = numeric && !edge_words && names.size() > 1 && AllWords(sides.row_names);
  return likely ? Likelihood::kLikely : Likelihood::kPossible;
}

class BlockFinder {
 public:
  BlockFinder(const Table& table, bool has_header) : table_(table), has_header_(has_header) {}

  NamedBlock Find() {
    const std::vector<SampleRow>& rows = table_.sample();
    size_t most_above = 0;
    for (size_t top = 0; top + 1 < rows.size() && top <= kMaxRowsAbove; ++top) {
      // A title or a band has fewer different cells than the names below it.
      const size_t distinct = CountDistinct(rows[top].cells);
      const bool natural = distinct > most_above || rows[top].after_blank;
      if (natural) most_above = distinct;
      if (natural || std::none_of(rows[top].cells.begin(), rows[top].cells.end(), IsEntry)) {
        TryNamesFirst(top, natural ? Standing::kNatural : Standing::kStrained);
      }
      if (natural) TryWithoutCorner(top);
    }
    return std::move(best_);
  }

 private:
  void TryNamesFirst(size_t top, Standing standing) {
    const SampleRow& header = table_.sample()[top];
    for (size_t column = table_.left(); column < table_.left() + kMaxColumnsBeside; ++column) {
      Try(top, column + 1, column + 1, column, standing);
      if (IsNumber(header[column])) break;
      if (!header[column].empty()) standing = Standing::kStrained;
    }
  }

  void TryWithoutCorner(size_t top) {
    const SampleRow& header = table_.sample()[top];
    const auto body = absl::MakeConstSpan(table_.sample()).subspan(top + 1);
    // R writes no corner cell.
    const auto longer = [&](const SampleRow& row) { return row.written == header.written + 1; };
    if (!header[0].empty() && std::all_of(body.begin(), body.end(), longer) &&
        (header.filled >= kWide || (AllWords(header.cells) && CellCounts(body, 1).numeric()))) {
      Try(top, 0, 1, 0, Standing::kNatural);
    }
    // The names of the rows may also come last, under an empty corner.
    const auto names_last = [&](const SampleRow& row) {
      return row.cells.size() == header.cells.size() + 1 && !IsNumber(row.cells.back());
    };
    const size_t left = table_.left();
    if (std::all_of(body.begin(), body.end(), names_last) &&
        AllWords(absl::MakeConstSpan(header.cells).subspan(left)) && header.filled > 2) {
      Try(top, left, left, header.cells.size(), Standing::kNatural);
    }
  }

  void Try(size_t top, size_t first_name, size_t first_column, size_t row_names,
           Standing standing) {
    const SampleRow& header = table_.sample()[top];
    if (first_name >= header.cells.size()) return;
    const absl::string_view corner = first_name == row_names + 1 ? header[row_names] : "";
    Frame frame(table_, {top,
                         top + 1,
                         first_column,
                         header.cells.size() - first_name,
                         {header.cells.begin() + first_name, header.cells.end()},
                         row_names});
    if (Frame trimmed = frame; row_names < first_column && trimmed.Trim()) {
      Judge(std::move(trimmed), corner, Standing::kStrained);
    }
    if (frame.Spills(/*strict=*/!corner.empty() || first_name != row_names + 1))
      standing = Standing::kStrained;
    Judge(std::move(frame), corner, standing);
  }

  void Judge(Frame frame, absl::string_view corner, Standing standing) {
    if (frame.Spills(/*strict=*/false) && !frame.layout().has_margin) return;
    const Sides sides(frame);
    // A trimmed frame comes first, and has no fewer shared names.
    const Fit fit{LikelihoodOf(frame, sides, corner, standing, has_header_), sides.shared,
                  sides.overlap() ? 0 : sides.rows + sides.columns};
    if (fit.likelihood == Likelihood::kNone || fit <= best_fit_) return;
    frame.FindMargin();
    best_fit_ = fit;
    best_ = {fit.likelihood, frame.layout()};
  }

  const Table& table_;
  const bool has_header_;
  Fit best_fit_;
  NamedBlock best_;
};

}  // namespace

CellCounts::CellCounts(absl::Span<const SampleRow> rows, size_t first_column, size_t end_column) {
  for (const SampleRow& row : rows) {
    extent = std::max(extent, row.cells.size());
    for (size_t at = first_column; at < std::min(row.cells.size(), end_column); ++at) Add(row[at]);
  }
}

void CellCounts::Add(absl::string_view cell) {
  const std::optional<double> number = ParseNumber(AsNumeral(cell));
  if (!number && IsWord(cell)) ++words;
  if (number.value_or(0) == 0) ++zeros;
  if (number == 1) ++ones;
  ++cells;
}

bool AllWords(absl::Span<const std::string> cells) {
  return std::none_of(cells.begin(), cells.end(),
                      [](const std::string& cell) { return cell.empty() || IsNumber(cell); });
}

bool CountsUp(absl::Span<const std::string> cells, size_t first, absl::string_view prefix) {
  for (size_t i = 0; i < cells.size(); ++i) {
    if (cells[i] != absl::StrCat(prefix, first + i)) return false;
  }
  return true;
}

NamedBlock FindNamedBlock(const Table& table, bool has_header) {
  return BlockFinder(table, has_header).Find();
}

}  // namespace qf::io
