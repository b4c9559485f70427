#include "support/weighted_graphs.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <string>
#include <tuple>
#include <vector>

#include "absl/strings/str_split.h"
#include "graph/graph_builder.h"

namespace qf::testing {

Graph ParseWeighted(absl::string_view words, bool undirected) {
  GraphBuilder builder(undirected);
  builder.MakeWeighted();
  for (const absl::string_view word : absl::StrSplit(words, ' ', absl::SkipEmpty())) {
    const std::vector<std::string> parts = absl::StrSplit(word, absl::ByAnyChar(">="));
    const NodeId source = builder.InternNode(parts[0]);
    if (parts.size() == 1) continue;
    builder.AddWeightedArc(source, builder.InternNode(parts[1]), std::stod(parts[2]));
  }
  return builder.Build(Context()).value();
}

Graph Reweighted(const Graph& graph, const std::function<double(double)>& weigh, Random* shuffle) {
  GraphBuilder builder(graph.undirected());
  builder.MakeWeighted();
  std::vector<NodeId> order(graph.node_count());
  std::iota(order.begin(), order.end(), 0);
  if (shuffle != nullptr) shuffle->Shuffle(order);
  const auto id = [&](NodeId node) { return builder.InternNode(graph.nodes().name(node)); };
  const auto label = [&](LabelId old) { return builder.InternLabel(graph.label_names()[old]); };
  for (const NodeId node : order) builder.SetNodeLabel(id(node), label(graph.node_label(node)));
  const Adjacency& inputs = graph.inputs();
  for (const NodeId target : order) {
    for (int64_t i = inputs.row_begin(target); i < inputs.row_end(target); ++i) {
      if (graph.undirected() && inputs.node(i) > target) break;
      builder.AddWeightedArc(id(inputs.node(i)), id(target), weigh(graph.signed_weight(i)),
                             label(inputs.label(i)));
    }
  }
  return builder.Build(Context()).value();
}

double WidestSpread(const Graph& graph, const Partition& classes) {
  std::map<std::tuple<ClassId, ClassId, LabelId>, std::map<NodeId, double>> totals;
  const Adjacency& inputs = graph.inputs();
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    for (int64_t i = inputs.row_begin(node); i < inputs.row_end(node); ++i) {
      totals[{classes[node], classes[inputs.node(i)], inputs.label(i)}][node] += inputs.weight(i);
    }
  }
  const Members members = MembersOf(classes);
  double widest = 0;
  for (const auto& [block, received] : totals) {
    if (received.size() < members[std::get<0>(block)].size()) return 1;
    const auto [least, most] =
        std::ranges::minmax_element(received, {}, [](const auto& each) { return each.second; });
    widest = std::max(widest, 1 - least->second / most->second);
  }
  return widest;
}

}  // namespace qf::testing
