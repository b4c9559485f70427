#include "support/graphs.h"

#include <algorithm>
#include <numeric>
#include <set>
#include <tuple>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "graph/graph_builder.h"

namespace qf::testing {
namespace {

using TwoWords = std::pair<absl::string_view, absl::string_view>;

std::vector<NodeId> RandomOrder(int count, Random& random) {
  std::vector<NodeId> order(count);
  std::iota(order.begin(), order.end(), 0);
  random.Shuffle(order);
  return order;
}

LabelId RandomLabel(GraphBuilder& builder, int count, Random& random) {
  const int choice = random.Below(count);
  return choice == 0 ? kNoLabel : builder.InternLabel(absl::StrCat("l", choice));
}

}  // namespace

Graph ParseGraph(absl::string_view words, bool undirected) {
  GraphBuilder builder(undirected);
  for (const absl::string_view word : absl::StrSplit(words, ' ', absl::SkipEmpty())) {
    const TwoWords ends = absl::StrSplit(word, '>');
    const TwoWords source = absl::StrSplit(ends.first, ':');
    const TwoWords target = absl::StrSplit(ends.second, absl::ByAnyChar("()"));
    const NodeId node = builder.InternNode(source.first);
    if (!source.second.empty()) builder.SetNodeLabel(node, builder.InternLabel(source.second));
    if (target.first.empty()) continue;
    builder.AddArcs(node, builder.InternNode(target.first), 1, builder.InternLabel(target.second));
  }
  return builder.Build(Context()).value();
}

Partition ParsePartition(const Graph& graph, absl::string_view text) {
  std::vector<int32_t> keys(graph.node_count());
  std::iota(keys.begin(), keys.end(), 0);
  int32_t key = 0;
  for (const absl::string_view group : absl::StrSplit(text, '|', absl::SkipEmpty())) {
    --key;
    for (const absl::string_view name : absl::StrSplit(group, ',')) {
      keys[graph.nodes().Find(name).value()] = key;
    }
  }
  return {graph.shared_nodes(), keys};
}

std::string Describe(const Graph& graph) {
  std::vector<std::string> words;
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    const absl::string_view name = graph.nodes().name(node);
    const std::string& node_label = graph.label_names()[graph.node_label(node)];
    words.push_back(absl::StrCat(name, node_label.empty() ? "" : ":", node_label));
    for (const Bundle bundle : graph.inputs()[node]) {
      const std::string& label = graph.label_names()[bundle.label];
      words.insert(words.end(), bundle.multiplicity,
                   absl::StrCat(graph.nodes().name(bundle.node), ">", name,
                                label.empty() ? "" : "(" + label + ")"));
    }
  }
  std::sort(words.begin(), words.end());
  return absl::StrJoin(words, " ");
}

std::string Describe(const Partition& partition) {
  const Members members = MembersOf(partition);
  std::vector<std::string> groups(partition.class_count());
  for (ClassId id = 0; id < partition.class_count(); ++id) {
    groups[id] = absl::StrJoin(members[id], ",", [&](std::string* out, NodeId node) {
      absl::StrAppend(out, partition.nodes().name(node));
    });
  }
  return absl::StrJoin(groups, "|");
}

Graph RandomGraph(const Shape& shape, Random& random) {
  GraphBuilder builder(shape.undirected);
  for (const NodeId number : RandomOrder(shape.nodes, random)) {
    const NodeId node = builder.InternNode(absl::StrCat("n", number));
    builder.SetNodeLabel(node, RandomLabel(builder, shape.node_labels, random));
  }
  std::set<std::tuple<NodeId, NodeId, LabelId>> seen;
  for (int i = 0; shape.nodes > 0 && i < shape.arcs; ++i) {
    NodeId source = random.Below(shape.nodes);
    NodeId target = random.Below(shape.nodes);
    if (shape.undirected && source > target) std::swap(source, target);
    const LabelId label = RandomLabel(builder, shape.arc_labels, random);
    const bool repeated = !seen.emplace(source, target, label).second;
    if ((source == target && !shape.loops) || (repeated && !shape.parallel_arcs)) continue;
    builder.AddArcs(source, target, 1, label);
  }
  return builder.Build(Context()).value();
}

Partition RandomPartition(const Graph& graph, int classes, Random& random) {
  std::vector<int32_t> keys(graph.node_count());
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    keys[node] = graph.node_label(node) * classes + random.Below(classes);
  }
  return {graph.shared_nodes(), keys};
}

Graph Shuffled(const Graph& graph, Random& random) {
  GraphBuilder builder(graph.undirected());
  std::vector<NodeId> new_id(graph.node_count());
  for (const NodeId node : RandomOrder(graph.node_count(), random)) {
    new_id[node] = builder.InternNode(graph.nodes().name(node));
  }
  for (const LabelId label : RandomOrder(static_cast<int>(graph.label_names().size()), random)) {
    builder.InternLabel(graph.label_names()[label]);
  }
  const auto new_label = [&](LabelId old) { return builder.InternLabel(graph.label_names()[old]); };
  for (const NodeId node : RandomOrder(graph.node_count(), random)) {
    builder.SetNodeLabel(new_id[node], new_label(graph.node_label(node)));
    for (const Bundle bundle : graph.inputs()[node]) {
      if (graph.undirected() && bundle.node > node) continue;
      builder.AddArcs(new_id[bundle.node], new_id[node], bundle.multiplicity,
                      new_label(bundle.label));
    }
  }
  return builder.Build(Context()).value();
}

void ForEachPartition(const Graph& graph, const std::function<void(const Partition&)>& visit) {
  // Each node is keyed by the first node of its class.
  std::vector<int32_t> keys(graph.node_count());
  const std::function<void(NodeId)> place = [&](NodeId node) {
    if (node == graph.node_count()) return visit(Partition(graph.shared_nodes(), keys));
    for (NodeId first = 0; first <= node; ++first) {
      keys[node] = first;
      if (keys[first] == first && graph.node_label(first) == graph.node_label(node))
        place(node + 1);
    }
  };
  place(0);
}

}  // namespace qf::testing
