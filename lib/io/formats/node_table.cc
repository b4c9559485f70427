#include "io/formats/node_table.h"

#include <algorithm>
#include <limits>
#include <optional>
#include <string>
#include <tuple>
#include <utility>

#include "base/option_names.h"
#include "io/listing/collector.h"
#include "io/listing/look_alikes.h"
#include "io/listing/names.h"
#include "io/table/heading.h"
#include "io/table/vocabulary.h"
#include "io/text/characters.h"
#include "io/text/lines.h"

namespace qf::io {
namespace {

constexpr size_t kMaxCandidates = 100;

// "cell type" may head a column, but "type 1" is a class and "node7" a node.
bool IsHeading(absl::string_view cell) {
  return (NamesANode(cell) || NamesAClass(cell)) && cell.find_first_of("0123456789") == cell.npos;
}

const SampleRow* ChooseHeader(const Table& table, const NodeFinder* finder,
                              const ReadOptions& options) {
  if (table.sure_header() != nullptr || options.header == Header::kNo) return table.sure_header();
  const auto has_node = [&](const SampleRow& row) {
    return finder != nullptr && std::any_of(row.cells.begin(), row.cells.end(), [&](auto& cell) {
             return finder->Peek(cell).has_value();
           });
  };
  const size_t top = SkipTitle(table);
  const SampleRow& first = table.sample()[top];
  const SampleRow* known = FindKnownHeader(table, [&](const SampleRow& row) {
    if (HasWantedColumns(row, options)) return true;
    if (row.filled < 2 && &row != &first) return false;
    size_t headings = 0;
    for (size_t column = 0; column < std::min(row.cells.size(), kMaxCandidates); ++column) {
      if (row[column] == "node" && row[column + 1] == "class") return true;
      if (IsHeading(row[column]) && !Recurs(table, row, column)) ++headings;
    }
    const bool in_place = &row == &first && (row.filled == 1 || IsHeading(row[table.left()]));
    return headings >= 2 || (headings == 1 && in_place && !has_node(row));
  });
  if (known != nullptr) return known;
  const bool header = options.header == Header::kYes ||
                      (StandsOut(table, top) && !has_node(first)) ||
                      (first[table.left()].empty() && first.filled > 0 && first.cells.size() > 1);
  return header ? &first : nullptr;
}

// The column that holds most nodes of the graph, or else the first that is headed like one.
absl::StatusOr<size_t> ChooseNames(Table& table, const Heading& heading, const NodeFinder* finder,
                                   const Reading& reading) {
  const Columns& columns = heading.columns;
  const std::string& wanted = reading.options().source;
  if (!wanted.empty()) return columns.Find(wanted, "of nodes", reading);
  if (const std::optional<size_t> own = columns.Named("node")) return *own;
  struct Claim {
    size_t column;
    std::vector<bool> met;  // by node
    size_t nodes = 0;
  };
  std::vector<Claim> claims;
  for (size_t column = table.left(); column < std::min(columns.size(), kMaxCandidates); ++column) {
    if (NamesAClass(columns.name(column)) && !IsOneOf(columns.name(column), "label")) continue;
    claims.push_back({column, std::vector<bool>(finder ? finder->node_count() : 0)});
  }
  if (claims.empty()) return table.left();
  // A table of a whole brain may come to the graph's nodes late, so the sample would not do.
  // Numbered classes are often the names of numbered nodes too, but they repeat.
  if (finder != nullptr && claims.size() > 1) {
    QF_RETURN_IF_ERROR(table.Scan(heading.first_row, [&](const Row& row) {
      for (auto& [column, met, nodes] : claims) {
        const std::optional<NodeId> node = finder->Peek(row[column]);
        if (node && !met[*node]) ++nodes;
        if (node) met[*node] = true;
      }
      return absl::OkStatus();
    }));
  }
  const auto strength = [&](const Claim& claim) {
    const std::string& name = columns.name(claim.column);
    // Row numbers and counts of synapses may match small ids by chance.
    return std::tuple(claim.nodes > 0 && NamesASegment(name), claim.nodes, NamesASegment(name),
                      NamesANode(name));
  };
  const Claim& best = *std::max_element(
      claims.begin(), claims.end(), [&](auto& a, auto& b) { return strength(a) < strength(b); });
  return best.nodes > 0 || NamesANode(columns.name(best.column)) ? best.column : table.left();
}

// In the tables of FlyWire and neuPrint a class is a broad kind of cell, and a type is what we
// want.
std::optional<size_t> BestNamedValues(const Columns& columns, size_t names) {
  absl::string_view choices = NamesASegment(columns.name(names))
                                  ? "primary_type cell_type celltype type class"
                                  : "class primary_type cell_type celltype";
  while (!choices.empty()) {
    const std::optional<size_t> column = columns.Named(TakeWord(choices));
    if (column && column != names) return column;
  }
  return std::nullopt;
}

absl::StatusOr<size_t> ChooseValues(const Table& table, const Heading& heading, size_t names,
                                    const ValueUse& use, Reading& reading) {
  const Columns& columns = heading.columns;
  const std::string& wanted = reading.options().target;
  if (!wanted.empty()) return columns.Find(wanted, absl::StrCat("of ", use.kind), reading);
  const std::optional<size_t> best = BestNamedValues(columns, names);
  if (best && best == columns.Named("class")) return *best;
  std::vector<size_t> others;
  for (size_t column = table.left(); column < columns.size(); ++column) {
    const bool row_numbers = heading.has_header && column < names && columns.name(column).empty();
    if (column != names && !row_numbers) others.push_back(column);
  }
  if (others.empty()) return reading.Error("it has a column of nodes, but none of ", use.kind);
  const auto classes = [&](size_t column) { return NamesAClass(columns.name(column)); };
  const auto headed = std::find_if(others.begin(), others.end(), classes);
  const size_t chosen = best.value_or(headed == others.end() ? others.front() : *headed);
  std::stable_partition(others.begin(), others.end(), classes);
  if (others.size() > 1) {
    Examples unused;
    for (const size_t column : others) {
      if (column != chosen)
        unused.Add(columns.name(column).empty() ? absl::StrCat(column + 1) : columns.name(column));
    }
    reading.Notice("read the ", use.kind, " from ", columns.Describe(chosen), ", and not from ",
                   unused.Text(),
                   use.option ? absl::StrCat("; ", Mention(*use.option), " picks another") : "");
  }
  return chosen;
}

// Collects the value of each node, and refuses two different ones.
class ValueCollector {
 public:
  ValueCollector(const NameTable* known, NodeFinder* finder, Reading& reading)
      : known_(known), finder_(finder), reading_(reading) {
    result_.values.Intern("");
    result_.ids.resize(known ? known->size() : 0, NodeValues::kNone);
  }

  absl::Status Add(absl::string_view name, absl::string_view value, int64_t line) {
    if (name.empty() || (NamesATotal(name) && !(finder_ && finder_->Peek(name)) && value.empty())) {
      nameless_.Add(line);
      return absl::OkStatus();
    }
    QF_RETURN_IF_ERROR(CheckName(name, line, reading_));
    QF_RETURN_IF_ERROR(CheckName(value, line, reading_));
    const std::optional<NodeId> node = finder_ ? finder_->Find(name) : AddNode(name);
    if (first_name_.empty()) first_name_ = std::string(name);
    matched_ = matched_ || node;
    const bool unknown = reading_.options().partial ? IsMissing(value) : value.empty();
    if (!node || unknown) return absl::OkStatus();
    if (reading_.options().partial && IsPlaceholder(value)) {
      ++blanked_;
      blanked_values_.Intern(value);
      return absl::OkStatus();
    }
    if (IsMissing(value)) placeholders_.Add(line);
    const int32_t id = result_.values.Intern(value);
    const int32_t before = std::exchange(result_.ids[*node], id);
    if (before == NodeValues::kNone || before == id) return absl::OkStatus();
    return reading_.ErrorAt(line, Quoted(name), " has ", Quoted(value), " here, and ",
                            Quoted(result_.values[before]), " above");
  }

  absl::StatusOr<NodeValues> Finish(const ValueUse& use) {
    const NameTable& names = known_ ? *known_ : result_.names;
    if (known_ != nullptr && !matched_ && names.size() > 0) {
      if (first_name_.empty()) return reading_.Error("it names no nodes");
      return reading_.Error("it names no node of the graph: it starts with ", Quoted(first_name_),
                            ", and the graph with ", Quoted(names[0]));
    }
    if (names.size() == 0 && nameless_) return reading_.Error("it names no nodes");
    NoticeLookAlikeValues(result_.values, use.kind, reading_);
    if (finder_ != nullptr) finder_->NoticeUnknown("their rows were passed over", reading_);
    Examples omitted;
    for (NodeId node = 0; node < names.size(); ++node) {
      if (result_.ids[node] == NodeValues::kNone) omitted.Add(names[node]);
    }
    if (omitted.count() > 0 && !reading_.options().partial) {
      reading_.Notice("omits ", Counted(omitted.count(), "node"), " (", omitted.Text(), "); ",
                      use.if_omitted);
    }
    if (nameless_)
      reading_.Notice("passed over ", nameless_.Places(reading_), ", for lack of a node");
    if (placeholders_) {
      reading_.Notice("a value such as NA, in ", placeholders_.Places(reading_),
                      ", is read like any other; leave the cell empty if it is unknown");
    }
    if (blanked_ > 0) {
      Examples values;
      for (int32_t id = 0; id < blanked_values_.size(); ++id) values.Add(blanked_values_[id]);
      reading_.Notice("read ", values.Text(), " as blank, in ", Counted(blanked_, "row"));
    }
    return std::move(result_);
  }

 private:
  NodeId AddNode(absl::string_view name) {
    const NodeId node = reading_.options().fold_case ? result_.names.Intern(FoldCase(name))
                                                     : result_.names.Intern(name);
    result_.ids.resize(result_.names.size(), NodeValues::kNone);
    return node;
  }

  const NameTable* known_;
  NodeFinder* finder_;
  Reading& reading_;
  NodeValues result_;
  std::string first_name_;
  bool matched_ = false;
  Oddity nameless_;
  Oddity placeholders_;
  int64_t blanked_ = 0;
  NameTable blanked_values_;
};

}  // namespace

absl::StatusOr<NodeValues> ReadNodeValues(Table& table, const NameTable* known, const ValueUse& use,
                                          Reading& reading) {
  std::optional<NodeFinder> storage;
  NodeFinder* finder = known ? &storage.emplace(*known, reading.options()) : nullptr;
  const Heading heading =
      MakeHeading(table, ChooseHeader(table, finder, reading.options()), reading);
  const bool numbered = heading.columns.size() <= table.left() + 1;
  size_t names = table.left();
  size_t values = table.left();
  if (!numbered) {
    QF_ASSIGN_OR_RETURN(names, ChooseNames(table, heading, finder, reading));
    QF_ASSIGN_OR_RETURN(values, ChooseValues(table, heading, names, use, reading));
  }
  if (numbered && known == nullptr) {
    reading.Notice("it has one column, so its rows were taken as the nodes 1, 2, ...");
  }
  ValueCollector collector(known, finder, reading);
  int64_t number = 0;
  QF_RETURN_IF_ERROR(table.ForEachRow(heading.first_row, [&](const Row& row) {
    QF_RETURN_IF_ERROR(CheckWidth(row, heading, reading));
    if (numbered && row.after_blank && number > 0) {
      return reading.ErrorAt(row.line, "the rows of a single column are the nodes 1, 2, ..., so ",
                             "the blank row above this one leaves its node in doubt");
    }
    return collector.Add(numbered ? absl::AlphaNum(++number).Piece() : row[names], row[values],
                         row.line);
  }));
  return collector.Finish(use);
}

absl::StatusOr<std::vector<Point>> ReadPoints(Table& table, const NameTable& known,
                                              Reading& reading) {
  const NodeFinder finder(known, reading.options());
  const SampleRow* header = FindKnownHeader(table, [](const SampleRow& row) {
    const Columns columns(row.cells);
    return columns.Named("x") && columns.Named("y");
  });
  if (header == nullptr) header = ChooseHeader(table, &finder, reading.options());
  const Heading heading = MakeHeading(table, header, reading);
  const Columns& columns = heading.columns;
  QF_ASSIGN_OR_RETURN(size_t names, ChooseNames(table, heading, &finder, reading));
  if (!heading.has_header && reading.options().source.empty()) names = table.left();
  const size_t x = columns.Named("x").value_or(names + 1);
  const size_t y = columns.Named("y").value_or(names + 2);
  if (std::max(x, y) >= columns.size()) return reading.Error("it needs the columns node, x and y");

  constexpr double kNowhere = std::numeric_limits<double>::quiet_NaN();
  std::vector<Point> points(known.size(), {kNowhere, kNowhere});
  bool matched = known.size() == 0;
  QF_RETURN_IF_ERROR(table.ForEachRow(heading.first_row, [&](const Row& row) {
    QF_RETURN_IF_ERROR(CheckWidth(row, heading, reading));
    const std::optional<NodeId> node = finder.Peek(row[names]);
    if (!node || IsMissing(row[x]) || IsMissing(row[y])) return absl::OkStatus();
    for (const auto& [column, place] : {std::pair(x, &Point::x), std::pair(y, &Point::y)}) {
      const std::optional<double> number = ParseNumber(row[column], table.number_style());
      if (!number) {
        return reading.ErrorAt(row.line, columns.Describe(column), " holds ", Quoted(row[column]),
                               ", which is not clearly a number");
      }
      points[*node].*place = *number;
    }
    matched = true;
    return absl::OkStatus();
  }));
  if (!matched) return reading.Error("it places no node of the graph");
  return points;
}

}  // namespace qf::io
