#include "io/read.h"

#include <algorithm>
#include <memory>
#include <utility>

#include "absl/strings/str_join.h"
#include "base/option_names.h"
#include "graph/graph_builder.h"
#include "io/formats/detect.h"
#include "io/formats/edge_list_layout.h"
#include "io/formats/formats.h"
#include "io/listing/assemble.h"
#include "io/table/records.h"
#include "io/table/vocabulary.h"
#include "io/workbook/workbook.h"

namespace qf::io {
namespace {

constexpr ValueUse kAsClasses = {"classes", "each is a class of its own", std::nullopt};
constexpr ValueUse kAsLabels = {"labels", "those get no label", Option::kNodeLabelsColumn};

template <typename Value>
Read<Value> Finished(Value value, Reading& reading) {
  return {std::move(value), std::move(reading.notices()), std::move(reading.decisions())};
}

absl::StatusOr<Table> OpenTable(Content& content, Recogniser recognise, Reading& reading) {
  if (content.is_workbook())
    return OpenWorkbook(content.workbook(), content.sheet(), recognise, reading);
  const Format format = reading.options().format;
  if (format == Format::kJson || (format == Format::kAuto && LooksLikeJson(content.text().head))) {
    QF_ASSIGN_OR_RETURN(const absl::string_view text, content.Whole(reading));
    QF_ASSIGN_OR_RETURN(const Json json, Json::Parse(text, reading));
    return TableOfJson(json.root(), reading);
  }
  return Table::FromText(content.text(), reading);
}

bool HoldsGraph(Table& table, const Reading& reading) {
  Reading trial(reading.name(), reading.options(), reading.context());  // its notices are dropped
  return FindEdgeListHeader(table, reading.options()) != nullptr ||
         FindMatrixLayout(table, trial).value_or(std::nullopt).has_value();
}

bool HoldsClasses(Table& table) {
  return FindKnownHeader(table, [](const SampleRow& row) {
           return std::any_of(row.cells.begin(), row.cells.end(), NamesANode) &&
                  std::any_of(row.cells.begin(), row.cells.end(), NamesAClass);
         }) != nullptr;
}

bool HoldsPoints(Table& table) {
  return FindKnownHeader(table, [](const SampleRow& row) {
           return Columns(row.cells).Named("x").has_value();
         }) != nullptr;
}

// The format heads the decisions, though it is not the first to be taken.
void DecideFormat(absl::string_view name, Reading& reading) {
  reading.decisions().insert(reading.decisions().begin(), absl::StrCat("format: ", name));
}

// What a format can do with the options that describe a table.
struct Uses {
  bool source = false;
  bool rows = false;  // --header and --separator
};

void NoticeIdleOptions(absl::string_view format, Uses uses, Reading& reading) {
  const ReadOptions& options = reading.options();
  std::vector<std::string> idle;
  if (!options.source.empty() && !uses.source) idle.emplace_back(Mention(Option::kSource));
  if (!options.target.empty()) idle.emplace_back(Mention(Option::kTarget));
  if (options.header != Header::kAuto && !uses.rows) idle.emplace_back(Mention(Option::kHeader));
  if (options.separator != 0 && !uses.rows) idle.emplace_back(Mention(Option::kSeparator));
  if (idle.empty()) return;
  reading.Notice(absl::StrJoin(idle, " and "), idle.size() == 1 ? " has" : " have",
                 " no effect on ", format, ", which has no such columns");
}

absl::StatusOr<Listing> ReadTable(Table& table, Reading& reading) {
  QF_ASSIGN_OR_RETURN(const std::optional<MatrixLayout> matrix, FindMatrixLayout(table, reading));
  const char* const inside = table.is_records() ? " in JSON" : " in a workbook";
  DecideFormat(absl::StrCat(matrix ? "matrix" : "edge list", table.is_text() ? "" : inside),
               reading);
  if (reading.options().separator != 0 && !table.is_text()) {
    reading.Notice(Mention(Option::kSeparator), " has no effect on a table", inside);
  }
  if (!matrix) return ReadEdgeList(table, reading);
  NoticeIdleOptions("a matrix", {.source = NamesASide(reading.options()), .rows = true}, reading);
  return ReadMatrix(table, *matrix, reading);
}

absl::StatusOr<Listing> ReadJson(Content& content, Reading& reading) {
  QF_ASSIGN_OR_RETURN(const absl::string_view text, content.Whole(reading));
  QF_ASSIGN_OR_RETURN(const Json json, Json::Parse(text, reading));
  if (const absl::string_view name = JsonGraphFormat(json.root()); !name.empty()) {
    DecideFormat(name, reading);
    NoticeIdleOptions(name, {.source = true}, reading);
    return ReadJsonGraph(json.root(), reading);
  }
  QF_ASSIGN_OR_RETURN(Table table, TableOfJson(json.root(), reading));
  return ReadTable(table, reading);
}

absl::StatusOr<Listing> ReadListing(const Input& input, Reading& reading) {
  Content content;
  QF_RETURN_IF_ERROR(content.Load(input, reading));
  Format format = Format::kAuto;
  if (!content.is_workbook()) {
    if (!content.sheet().empty())
      reading.Notice(Mention(Option::kSheet), " has no effect: it is no workbook");
    QF_ASSIGN_OR_RETURN(format, DetectFormat(content.text().head, content.name(), reading));
  }
  const auto read_as = [&](absl::string_view name, auto read,
                           Uses uses) -> absl::StatusOr<Listing> {
    DecideFormat(name, reading);
    NoticeIdleOptions(name, uses, reading);
    QF_ASSIGN_OR_RETURN(const absl::string_view text, content.Whole(reading));
    return read(text, reading);
  };
  switch (format) {
    case Format::kGraphMl: return read_as("GraphML", ReadGraphMl, {.source = true});
    case Format::kGml: return read_as("GML", ReadGml, {.source = true});
    case Format::kGexf: return read_as("GEXF", ReadGexf, {.source = true});
    case Format::kXgmml: return read_as("XGMML", ReadXgmml, {.source = true});
    case Format::kPajek: return read_as("Pajek", ReadPajek, {});
    case Format::kSif: return read_as("SIF", ReadSif, {.rows = true});
    case Format::kMatrixMarket: return read_as("Matrix Market", ReadMatrixMarket, {});
    case Format::kJson: return ReadJson(content, reading);
    default: break;
  }
  const auto holds_graph = [&](Table& table) { return HoldsGraph(table, reading); };
  QF_ASSIGN_OR_RETURN(Table table, OpenTable(content, holds_graph, reading));
  return ReadTable(table, reading);
}

absl::StatusOr<NodeValues> ReadValues(const Input& input, const NameTable* known,
                                      const ValueUse& use, Reading& reading) {
  Content content;
  QF_RETURN_IF_ERROR(content.Load(input, reading));
  QF_ASSIGN_OR_RETURN(Table table, OpenTable(content, HoldsClasses, reading));
  return ReadNodeValues(table, known, use, reading);
}

// The options describe the graph's own file, so the file of labels is read without them.
absl::StatusOr<Graph> WithNodeLabels(const Graph& graph, Reading& graph_reading) {
  const std::string& path = graph_reading.options().node_labels;
  ReadOptions options;
  options.fold_case = graph_reading.options().fold_case;
  options.block_bytes = graph_reading.options().block_bytes;
  options.target = graph_reading.options().node_labels_column;
  Reading reading(path, options, graph_reading.context());
  QF_ASSIGN_OR_RETURN(const NodeValues labels,
                      ReadValues({path, std::nullopt}, &graph.nodes().names(), kAsLabels, reading));
  graph_reading.TakeNotices(reading);
  graph_reading.Decide("node labels", reading.name());

  GraphBuilder builder(graph);
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    builder.SetNodeLabel(node, builder.InternLabel(labels.values[labels.ids[node]]));
  }
  return std::move(builder).Build(reading.context());
}

// Puts the file's own nodes in name order.
SharedNodes SortNodes(NodeValues& classes) {
  NameTable names;
  std::vector<int32_t> ids;
  for (const int32_t name : NameOrder(classes.names)) {
    names.Intern(classes.names[name]);
    ids.push_back(classes.ids[name]);
  }
  classes.ids = std::move(ids);
  return std::make_shared<NodeSet>(std::move(names));
}

}  // namespace

absl::StatusOr<Read<Graph>> ReadGraph(const Input& input, const ReadOptions& options,
                                      const Context& context) {
  Reading reading(input.name, options, context);
  QF_ASSIGN_OR_RETURN(Listing listing, ReadListing(input, reading));
  QF_ASSIGN_OR_RETURN(Graph graph, AssembleGraph(std::move(listing), reading));
  if (!options.node_labels.empty()) {
    QF_ASSIGN_OR_RETURN(graph, WithNodeLabels(graph, reading));
  } else if (!options.node_labels_column.empty()) {
    reading.Notice(Mention(Option::kNodeLabelsColumn), " has no effect without ",
                   Mention(Option::kNodeLabels));
  }
  return Finished(std::move(graph), reading);
}

absl::StatusOr<Read<NamedPartition>> ReadPartition(const Input& input, const SharedNodes& nodes,
                                                   const ReadOptions& options,
                                                   const Context& context) {
  Reading reading(input.name, options, context);
  QF_ASSIGN_OR_RETURN(NodeValues classes,
                      ReadValues(input, nodes ? &nodes->names() : nullptr, kAsClasses, reading));
  const SharedNodes partitioned = nodes ? nodes : SortNodes(classes);
  int32_t unused = classes.values.size();
  for (int32_t& id : classes.ids) {
    if (id == NodeValues::kNone) id = unused++;
  }
  NamedPartition named{Partition(partitioned, classes.ids), {}};
  named.class_names.resize(named.partition.class_count());
  for (NodeId node = 0; node < partitioned->size(); ++node) {
    const int32_t id = classes.ids[node];
    if (id < classes.values.size()) {
      named.class_names[named.partition[node]] = std::string(classes.values[id]);
    }
  }
  return Finished(std::move(named), reading);
}

absl::StatusOr<Read<ArcList>> ReadArcList(const Input& input, const Graph& graph,
                                          const ReadOptions& options, const Context& context) {
  Reading reading(input.name, options, context);
  QF_ASSIGN_OR_RETURN(const Listing listing, ReadListing(input, reading));
  QF_ASSIGN_OR_RETURN(ArcList arcs, AssembleArcList(listing, graph, reading));
  return Finished(std::move(arcs), reading);
}

absl::StatusOr<std::vector<Point>> ReadCoordinates(const Input& input, const NodeSet& nodes,
                                                   const ReadOptions& options,
                                                   const Context& context) {
  Reading reading(input.name, options, context);
  Content content;
  QF_RETURN_IF_ERROR(content.Load(input, reading));
  QF_ASSIGN_OR_RETURN(Table table, OpenTable(content, HoldsPoints, reading));
  return ReadPoints(table, nodes.names(), reading);
}

}  // namespace qf::io
