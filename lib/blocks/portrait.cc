#include "blocks/portrait.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "graph/graph_builder.h"
#include "repair/edits/wording.h"

namespace qf {
namespace {

// Nodes by rank, so that nothing depends on their ids.
using Ranks = std::set<int32_t>;

void AddPathsBack(const Blocks& blocks, const BuildingBlock& block, Ranks& extent) {
  const NodeSet& nodes = blocks.graph.nodes();
  const std::vector<int32_t> steps = blocks.skeleton.StepsFrom(block.fibre);
  const auto steps_to = [&](NodeId node) { return steps[blocks.fibres[node]]; };
  for (NodeId node : block.regulators) {
    // The base's path lifts to every node, so some input is always one step nearer.
    for (int32_t left = steps_to(node) - 1; left > 0; --left) {
      int32_t first = nodes.size();
      for (const Bundle bundle : blocks.graph.inputs()[node]) {
        if (steps_to(bundle.node) == left) first = std::min(first, nodes.rank(bundle.node));
      }
      if (first == nodes.size() || !extent.insert(first).second) break;
      node = nodes.at_rank(first);
    }
  }
}

void AddLayers(const Blocks& blocks, const BuildingBlock& block, Ranks& extent) {
  const NodeSet& nodes = blocks.graph.nodes();
  const int32_t own_circuit = blocks.skeleton.circuit_of(block.fibre);
  std::map<ClassId, std::vector<NodeId>> reached;
  std::vector<NodeId> in_step;  // those that share a fibre with another that was reached
  Ranks seen;
  const auto reach = [&](NodeId node) {
    const ClassId fibre = blocks.fibres[node];
    if (blocks.skeleton.circuit_of(fibre) == own_circuit) return;
    if (!seen.insert(nodes.rank(node)).second) return;
    std::vector<NodeId>& fellows = reached[fibre];
    fellows.push_back(node);
    if (fellows.size() == 2) in_step.push_back(fellows.front());
    if (fellows.size() >= 2) in_step.push_back(node);
  };
  for (const NodeId node : block.regulators) reach(node);
  while (!in_step.empty()) {
    const NodeId node = in_step.back();
    in_step.pop_back();
    for (const Bundle bundle : blocks.graph.inputs()[node]) reach(bundle.node);
  }
  extent.merge(seen);
}

}  // namespace

std::vector<NodeId> ExtentOf(const Blocks& blocks, const BuildingBlock& block) {
  const NodeSet& nodes = blocks.graph.nodes();
  Ranks extent;
  for (const NodeId node : block.nodes) extent.insert(nodes.rank(node));
  for (const NodeId node : block.regulators) extent.insert(nodes.rank(node));
  if (blocks.skeleton.feeds_back(block.fibre)) AddPathsBack(blocks, block, extent);
  AddLayers(blocks, block, extent);
  std::vector<NodeId> ids;
  ids.reserve(extent.size());
  for (const int32_t rank : extent) ids.push_back(nodes.at_rank(rank));
  return ids;
}

absl::StatusOr<Graph> SubgraphOf(const Blocks& blocks, const BuildingBlock& block,
                                 const Context& context) {
  const Graph& graph = blocks.graph;
  const Adjacency& inputs = graph.inputs();
  GraphBuilder builder(graph.undirected());
  if (graph.weighted()) builder.MakeWeighted();
  const auto intern = [&](LabelId label) {
    return builder.InternLabel(graph.label_names()[label]);
  };
  std::map<NodeId, NodeId> new_ids;
  for (const NodeId node : ExtentOf(blocks, block)) {
    const NodeId id = new_ids[node] = builder.InternNode(graph.nodes().name(node));
    if (graph.has_node_labels()) builder.SetNodeLabel(id, intern(graph.node_label(node)));
  }
  for (const auto& [node, target] : new_ids) {
    for (int64_t i = inputs.row_begin(node); i < inputs.row_end(node); ++i) {
      const auto source = new_ids.find(inputs.node(i));
      if (source == new_ids.end() || (graph.undirected() && source->first > node)) continue;
      const LabelId label = intern(inputs.label(i));
      if (graph.weighted()) {
        builder.AddWeightedArc(source->second, target, graph.signed_weight(i), label);
      } else {
        builder.AddArcs(source->second, target, inputs.multiplicity(i), label);
      }
    }
  }
  return builder.Build(context);
}

std::string DescribeInputs(const Blocks& blocks, const BuildingBlock& block) {
  constexpr ClassId kItself = -1;
  const Graph& graph = blocks.graph;
  const Adjacency& inputs = graph.inputs();
  const auto key = [&](int64_t index) {
    const ClassId fibre = blocks.fibres[inputs.node(index)];
    return std::pair(fibre == block.fibre ? kItself : fibre, inputs.label(index));
  };
  std::map<ClassId, std::vector<NodeId>> regulators;
  for (const NodeId node : block.regulators) regulators[blocks.fibres[node]].push_back(node);
  std::map<std::pair<ClassId, LabelId>, double> received;
  const NodeId member = block.nodes.front();
  for (int64_t i = inputs.row_begin(member); i < inputs.row_end(member); ++i) {
    received[key(i)] += graph.signed_weight(i);
  }
  std::vector<std::string> terms;
  for (const auto& [from, amount] : received) {
    const std::vector<NodeId>& senders = regulators[from.first];
    std::string& term = terms.emplace_back(amount == 1 ? "" : absl::StrCat(amount, " x "));
    term += senders.empty()       ? "itself"
            : senders.size() == 1 ? std::string(graph.nodes().name(senders.front()))
                                  : repair::DescribeNodes(graph, senders);
    const std::string& label = graph.label_names()[from.second];
    if (!label.empty()) absl::StrAppend(&term, " (", label, ")");
  }
  return absl::StrJoin(terms, ", ");
}

}  // namespace qf
