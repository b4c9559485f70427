// The tables that are not networks.

#include <cmath>
#include <cstdlib>

#include "io/text/numbers.h"
#include "io/write/table_writer.h"
#include "io/write/write.h"
#include "pipeline/origin.h"

namespace qf::io {
namespace {

std::string ProbabilityText(double probability) {
  return NumberText(std::round(1e4 * probability) / 1e4);
}

// A row for each node: its name, then the cells that `add_cells(node)` adds.
template <typename AddCells>
absl::Status WriteNodeRows(const NodeSet& nodes, TableWriter& table, const AddCells& add_cells) {
  for (int32_t rank = 0; rank < nodes.size(); ++rank) {
    table.Text(nodes.name(nodes.at_rank(rank)));
    add_cells(nodes.at_rank(rank));
    QF_RETURN_IF_ERROR(table.EndRow());
  }
  return absl::OkStatus();
}

}  // namespace

absl::Status WritePartition(const Classes& classes, Output& output) {
  QF_ASSIGN_OR_RETURN(TableWriter table, TableWriter::Open(output));
  for (const char* heading : {"node", "class"}) table.Text(heading);
  if (!classes.confidence.empty()) table.Text("confidence");
  QF_RETURN_IF_ERROR(table.EndRow());
  return WriteNodeRows(classes.partition.nodes(), table, [&](NodeId node) {
    const ClassId id = classes.partition[node];
    classes.known.empty() ? table.Number(id) : table.Text(classes.names[id]);
    if (!classes.confidence.empty()) table.Text(ProbabilityText(classes.confidence[node]));
  });
}

absl::Status WriteClasses(const Result& result, Output& output) {
  QF_ASSIGN_OR_RETURN(TableWriter table, TableWriter::Open(output));
  const Classes& classes = result.origin->classes;
  for (const char* heading : {"node", "class", "fibre"}) table.Text(heading);
  if (!classes.names.empty()) table.Text("class_name");
  if (!classes.confidence.empty()) table.Text("confidence");
  if (!classes.known.empty()) table.Text("known");
  QF_RETURN_IF_ERROR(table.EndRow());
  return WriteNodeRows(result.classes.nodes(), table, [&](NodeId node) {
    table.Number(result.classes[node]);
    table.Number(result.fibres[node]);
    if (!classes.names.empty()) table.Text(classes.names[result.classes[node]]);
    if (!classes.confidence.empty()) table.Text(ProbabilityText(classes.confidence[node]));
    if (!classes.known.empty()) table.Number(classes.known[node] ? 1 : 0);
  });
}

absl::Status WriteDistances(const Distances& distances, Output& output) {
  QF_ASSIGN_OR_RETURN(TableWriter table, TableWriter::Open(output));
  const NodeSet& nodes = distances.nodes();
  table.Text("node");
  for (int32_t rank = 0; rank < nodes.size(); ++rank) table.Text(nodes.name(nodes.at_rank(rank)));
  QF_RETURN_IF_ERROR(table.EndRow());
  return WriteNodeRows(nodes, table, [&](NodeId node) {
    for (int32_t rank = 0; rank < nodes.size(); ++rank) {
      table.Number(distances.Between(node, nodes.at_rank(rank)));
    }
  });
}

absl::Status WriteEdits(const Result& result, Output& output) {
  QF_ASSIGN_OR_RETURN(TableWriter table, TableWriter::Open(output));
  const Drawing drawing(result);
  for (const char* name : {"source", "target", "edit", "count", "label", "cost", "evidence"}) {
    table.Text(name);
  }
  QF_RETURN_IF_ERROR(drawing.has_weights()
                         ? table.Row({"weight_before", "weight_after", "probability"})
                         : table.Row({"probability"}));
  for (const Edit& edit : result.edits) {
    Link link{edit.source, edit.target, edit.label, 1,
              edit.change > 0 ? Fate::kAdded : Fate::kRemoved};
    if (drawing.has_weights()) link = drawing.WeightedLink(edit.source, edit.target, edit.label);
    table.Text(drawing.name(edit.source));
    table.Text(drawing.name(edit.target));
    table.Text(NameOf(link.fate));
    table.Number(std::abs(edit.change));
    table.Text(drawing.label_name(edit.label));
    table.Text(NumberText(edit.cost));
    table.Text(Reason(result, edit));
    if (drawing.has_weights()) {
      table.Text(NumberText(link.weight_before));
      table.Text(NumberText(link.weight));
    }
    table.Text(absl::StrCat(edit.probability));
    QF_RETURN_IF_ERROR(table.EndRow());
  }
  return absl::OkStatus();
}

}  // namespace qf::io
