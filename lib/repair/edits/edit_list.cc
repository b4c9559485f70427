#include "repair/edits/edit_list.h"

#include <algorithm>
#include <utility>

#include "base/check.h"
#include "base/rows.h"
#include "base/status.h"
#include "graph/totals.h"

namespace qf::repair {
namespace {

constexpr const char* kApplyingPhase = "applying edits";

// The weights of `changes` are the new ones in a weighted graph, and else differences.
void AppendEditedRow(const Adjacency& inputs, NodeId node, absl::Span<Total> changes,
                     Adjacency& result) {
  std::sort(changes.begin(), changes.end());
  const auto append = [&](const Total& arc) {
    QF_CHECK(arc.weight >= 0);
    if (arc.weight > 0) result.AppendWeighted(arc.from, arc.label, arc.weight);
  };
  const auto key = [](const Total& arc) { return std::pair(arc.from, arc.label); };
  QF_CHECK(std::ranges::adjacent_find(changes, {}, key) == changes.end());
  auto change = changes.begin();
  for (int64_t i = inputs.row_begin(node), end = inputs.row_end(node); i < end; ++i) {
    Total arc{inputs.node(i), inputs.label(i), inputs.weight(i)};
    while (change != changes.end() && key(*change) < key(arc)) append(*change++);
    if (change != changes.end() && key(*change) == key(arc)) {
      arc.weight = (inputs.weighted() ? 0 : arc.weight) + (change++)->weight;
    }
    append(arc);
  }
  while (change != changes.end()) append(*change++);
  result.EndRow();
}

}  // namespace

absl::StatusOr<std::vector<Edit>> SortEdits(const NodeSet& nodes,
                                            std::vector<std::vector<Edit>> lists,
                                            const Context& context) {
  Rows<Edit> by_target(nodes.size());
  for (std::vector<Edit>& list : lists) {
    QF_RETURN_IF_ERROR(context.Poll());
    list.shrink_to_fit();
    for (const Edit& edit : list) by_target.Count(nodes.rank(edit.target));
  }
  by_target.Allocate();
  for (std::vector<Edit>& list : lists) {
    QF_RETURN_IF_ERROR(context.Poll());
    for (const Edit& edit : std::exchange(list, {})) by_target.Put(nodes.rank(edit.target), edit);
  }
  for (int32_t rank = 0; rank < nodes.size(); ++rank) {
    QF_RETURN_IF_ERROR(context.Tick("sorting edits", rank, nodes.size()));
    const absl::Span<Edit> row = by_target[rank];
    std::sort(row.begin(), row.end(), [&](const Edit& a, const Edit& b) {
      return std::pair(nodes.rank(a.source), a.label) < std::pair(nodes.rank(b.source), b.label);
    });
  }
  return by_target.TakeItems();
}

absl::StatusOr<Graph> ApplyEdits(const Graph& graph, absl::Span<const Edit> edits,
                                 const Context& context) {
  if (edits.empty()) return graph;
  const auto for_each_change = [&](const auto& visit) {
    for (const Edit& edit : edits) {
      const double weight = graph.weighted() ? edit.weight_after : edit.change;
      visit(edit.target, Total{edit.source, edit.label, weight});
      if (!graph.undirected() || edit.source == edit.target) continue;
      visit(edit.source, Total{edit.target, edit.label, weight});
    }
  };
  Rows<Total> changes(graph.node_count());
  int64_t most_bundles = graph.bundle_count();
  for_each_change([&](NodeId target, Total change) {
    changes.Count(target);
    if (change.weight > 0) ++most_bundles;
  });
  changes.Allocate();
  for_each_change([&](NodeId target, Total change) { changes.Put(target, change); });

  Adjacency inputs(graph.weighted());
  inputs.Reserve(graph.node_count(), most_bundles);
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    QF_RETURN_IF_ERROR(context.Tick(kApplyingPhase, node, graph.node_count()));
    AppendEditedRow(graph.inputs(), node, changes[node], inputs);
  }
  return graph.WithInputs(std::move(inputs));
}

}  // namespace qf::repair
