#include "io/activity_table.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "base/option_names.h"
#include "io/listing/names.h"
#include "io/table/heading.h"
#include "io/table/vocabulary.h"
#include "io/text/characters.h"
#include "io/workbook/workbook.h"

namespace qf::io {
namespace {

constexpr size_t kMaxNameColumns = 20;
constexpr size_t kMaxHeaderRows = 20;
constexpr double kMissing = std::numeric_limits<double>::quiet_NaN();

// Tables of expression carry numbers that are no measurement.
bool NamesAnAnnotation(absl::string_view name) {
  return NamesATotal(name) ||
         IsOneOf(FoldCase(name),
                 "id index chr chromosome start end stop length strand entrez entrezid entrez_id "
                 "gene_id geneid gene_length mean basemean");
}

bool NamesACondition(absl::string_view name) {
  const std::vector<std::string> words = WordsOf(name);
  return !words.empty() &&
         IsOneOf(words.front(), "t time times seconds frame step condition sample trial");
}

bool HoldsWords(const Table& table, size_t first_row, size_t column) {
  int lead = 0;
  for (size_t at = first_row; at < table.sample().size(); ++at) {
    const absl::string_view cell = table.sample()[at][column];
    if (!IsMissing(cell)) lead += IsNumber(cell) ? -1 : 1;
  }
  return lead > 0;
}

// A row or a column of the sample, and how many different nodes it names.
struct Line {
  size_t index = 0;
  size_t nodes = 0;
};

// Past the first column, numbers are values, even where nodes are named by numbers.
Line FindColumnOfNodes(const Table& table, const NodeFinder& finder) {
  Line best{table.left()};
  for (size_t column = table.left(); column < table.left() + kMaxNameColumns; ++column) {
    std::set<NodeId> found;
    for (const SampleRow& row : table.sample()) {
      if (column > table.left() && IsNumber(row[column])) continue;
      if (const std::optional<NodeId> node = finder.Peek(row[column])) found.insert(*node);
    }
    if (found.size() > best.nodes) best = {column, found.size()};
  }
  return best;
}

// Likewise below the title.
Line FindRowOfNodes(const Table& table, const NodeFinder& finder) {
  const size_t top = SkipTitle(table);
  Line best{top};
  for (size_t at = 0; at < std::min(table.sample().size(), kMaxHeaderRows); ++at) {
    std::set<NodeId> found;
    for (const std::string& cell : table.sample()[at].cells) {
      if (at != top && IsNumber(cell)) continue;
      if (const std::optional<NodeId> node = finder.Peek(cell)) found.insert(*node);
    }
    if (found.size() > best.nodes) best = {at, found.size()};
  }
  return best;
}

class ActivityReader {
 public:
  ActivityReader(Table& table, const NodeSet& nodes, Reading& reading)
      : table_(table), nodes_(nodes), finder_(nodes.names(), reading.options()), reading_(reading) {
    activity_.rows.resize(nodes.size());
  }

  absl::StatusOr<Activity> Read() && {
    const Line column = FindColumnOfNodes(table_, finder_);
    const Line row = FindRowOfNodes(table_, finder_);
    const SampleRow& top = table_.sample()[row.index];
    // Where both name nodes, they are numbers that also count the rows or the columns.
    const bool across = reading_.options().source.empty() && row.nodes >= 2 &&
                        (column.nodes < 2 || NamesACondition(top[table_.left()]));
    QF_RETURN_IF_ERROR(across ? ReadNodesAcross(top) : ReadNodesDown(column.index));
    return Finish();
  }

 private:
  absl::StatusOr<double> ValueAt(const Row& row, size_t column, const Columns& columns) {
    if (IsMissing(row[column])) {
      gaps_.Add(row.line);
      return kMissing;
    }
    const std::optional<double> number = ParseNumber(row[column], table_.number_style());
    if (number) return *number;
    return reading_.ErrorAt(row.line, columns.Describe(column), " holds ", Quoted(row[column]),
                            ", which is not clearly a number; a missing value is empty or NA");
  }

  absl::Status Repeated(absl::string_view name, int64_t line) const {
    return reading_.ErrorAt(line, Quoted(name), " occurs a second time; keep one of its series, ",
                            "or their mean, with the conditions side by side");
  }

  // The row of an unknown node would be passed over anyway, so it may be taken for a header.
  const SampleRow* ChooseHeader(size_t names) const {
    const ReadOptions& options = reading_.options();
    if (options.header == Header::kNo) return nullptr;
    const auto wanted = [&](const SampleRow& row) { return HasWantedColumns(row, options); };
    if (const SampleRow* known = FindKnownHeader(table_, wanted)) return known;
    const SampleRow& top = table_.sample()[SkipTitle(table_)];
    return options.header == Header::kYes || !finder_.Peek(top[names]) ? &top : nullptr;
  }

  std::vector<size_t> ChooseConditions(const Heading& heading, size_t names) {
    std::vector<size_t> conditions;
    Examples unused;
    // A number or two before the name is a row's index or a gene's id.
    const bool leads_with_ids = names - table_.left() < Activity::kLeastConditions;
    for (size_t column = table_.left(); column < heading.columns.size(); ++column) {
      if (column == names) continue;
      if ((column < names && leads_with_ids) || NamesAnAnnotation(heading.columns.name(column)) ||
          HoldsWords(table_, heading.first_row, column)) {
        unused.Add(heading.columns.Argument(column));
      } else {
        conditions.push_back(column);
      }
    }
    if (unused.count() > 0) {
      reading_.Notice("passed over ", Counted(unused.count(), "column"), " (", unused.Text(),
                      "), and took the other ", conditions.size(), " as conditions");
    }
    return conditions;
  }

  absl::Status ReadNodesDown(size_t names) {
    const Heading heading = MakeHeading(table_, ChooseHeader(names), reading_);
    if (const std::string& wanted = reading_.options().source; !wanted.empty()) {
      QF_ASSIGN_OR_RETURN(names, heading.columns.Find(wanted, "of nodes", reading_));
    }
    const std::vector<size_t> conditions = ChooseConditions(heading, names);
    activity_.conditions = std::ssize(conditions);
    std::vector<bool> seen(nodes_.size());
    int64_t values = 0;
    return table_.ForEachRow(heading.first_row, [&](const Row& row) -> absl::Status {
      QF_RETURN_IF_ERROR(CheckWidth(row, heading, reading_));
      const std::optional<NodeId> node = finder_.Find(row[names]);
      if (!node) return absl::OkStatus();
      if (seen[*node]) return Repeated(row[names], row.line);
      seen[*node] = matched_ = true;
      QF_RETURN_IF_ERROR(CheckSize(values += activity_.conditions));
      for (const size_t column : conditions) {
        QF_ASSIGN_OR_RETURN(activity_.rows[*node].emplace_back(),
                            ValueAt(row, column, heading.columns));
      }
      return absl::OkStatus();
    });
  }

  absl::Status ReadNodesAcross(const SampleRow& header) {
    const Heading heading = MakeHeading(table_, &header, reading_);
    std::vector<std::pair<size_t, NodeId>> series;
    std::vector<bool> seen(nodes_.size());
    for (size_t column = table_.left(); column < heading.columns.size(); ++column) {
      const std::string& name = heading.columns.name(column);
      const bool counts_rows = column == table_.left() && !finder_.Peek(name);
      const std::optional<NodeId> node = counts_rows ? std::nullopt : finder_.Find(name);
      if (!node) continue;
      if (seen[*node]) return Repeated(name, header.line);
      seen[*node] = matched_ = true;
      series.emplace_back(column, *node);
    }
    return table_.ForEachRow(heading.first_row, [&](const Row& row) -> absl::Status {
      QF_RETURN_IF_ERROR(CheckWidth(row, heading, reading_));
      if (NamesATotal(row[table_.left()])) {
        reading_.Notice("passed over the totals in ", reading_.Place(row.line));
        return absl::OkStatus();
      }
      QF_RETURN_IF_ERROR(CheckSize(++activity_.conditions * std::ssize(series)));
      for (const auto& [column, node] : series) {
        QF_ASSIGN_OR_RETURN(activity_.rows[node].emplace_back(),
                            ValueAt(row, column, heading.columns));
      }
      return absl::OkStatus();
    });
  }

  // Short rows under a long header stand for far more values than the file has bytes.
  absl::Status CheckSize(int64_t values) const {
    return reading_.context().CheckMemory(8.0 * static_cast<double>(values), reading_.name(),
                                          "leave out some conditions");
  }

  absl::StatusOr<Activity> Finish() {
    if (!matched_ && nodes_.size() > 0) {
      return reading_.Error("no column and no header names nodes of the graph, such as ",
                            Quoted(nodes_.name(0)), "; if only the case differs, use ",
                            Mention(Option::kFoldCase));
    }
    if (activity_.conditions < Activity::kLeastConditions) {
      return reading_.Error("it has ", Counted(activity_.conditions, "condition"),
                            ", and a correlation needs at least ", Activity::kLeastConditions);
    }
    finder_.NoticeUnknown("their values were passed over", reading_);
    Examples omitted;
    for (NodeId node = 0; node < nodes_.size(); ++node) {
      if (activity_.rows[node].empty()) omitted.Add(nodes_.name(node));
    }
    if (omitted.count() > 0) {
      reading_.Notice("omits ", Counted(omitted.count(), "node"), " (", omitted.Text(), ")");
    }
    if (gaps_) {
      reading_.Notice("a missing value, as in ", gaps_.Places(reading_),
                      ", stands for its node's mean");
    }
    return std::move(activity_);
  }

  Table& table_;
  const NodeSet& nodes_;
  NodeFinder finder_;
  Reading& reading_;
  Activity activity_;
  bool matched_ = false;
  Oddity gaps_;
};

}  // namespace

absl::StatusOr<Read<Activity>> ReadActivity(const Input& input, const NodeSet& nodes,
                                            const ReadOptions& options, const Context& context) {
  Reading reading(input.name, options, context);
  Content content;
  QF_RETURN_IF_ERROR(content.Load(input, reading));
  const auto names_nodes = [&](Table& table) {
    const NodeFinder finder(nodes.names(), options);
    return FindColumnOfNodes(table, finder).nodes + FindRowOfNodes(table, finder).nodes > 2;
  };
  QF_ASSIGN_OR_RETURN(Table table,
                      content.is_workbook()
                          ? OpenWorkbook(content.workbook(), content.sheet(), names_nodes, reading)
                          : Table::FromText(content.text(), reading));
  QF_ASSIGN_OR_RETURN(Activity activity, ActivityReader(table, nodes, reading).Read());
  return Read<Activity>{std::move(activity), std::move(reading.notices()), {}};
}

}  // namespace qf::io
