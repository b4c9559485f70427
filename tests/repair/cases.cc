#include "repair/cases.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <map>
#include <numeric>
#include <set>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "fibres/fibres.h"
#include "graph/graph_builder.h"
#include "repair/exhaustive.h"
#include "support/graphs.h"

namespace qf::testing {
namespace {

using ArcCounts = std::map<ExhaustiveRepair::ArcKey, int>;

ArcCounts CountArcs(const Graph& graph) {
  ArcCounts counts;
  for (NodeId target = 0; target < graph.node_count(); ++target) {
    for (const Bundle arc : graph.inputs()[target]) {
      counts[{arc.node, target, arc.label}] = arc.multiplicity;
    }
  }
  return counts;
}

double RandomCost(Random& random) {
  constexpr std::array kCosts = {0.1, 0.3, 0.5, 1.0, 1.0, 2.0, 3.0, 7.25};
  return kCosts[random.Below(kCosts.size())];
}

std::shared_ptr<const ArcList> RandomList(const Graph& graph, double share, Random& random) {
  ArcList list{graph.shared_nodes(), graph.shared_label_names(), {}};
  const auto labels = graph.signs().plain_count();
  for (NodeId source = 0; source < graph.node_count(); ++source) {
    for (NodeId target = 0; target < graph.node_count(); ++target) {
      if (!random.Chance(share)) continue;
      list.entries.push_back({source, target, random.Between(kEveryLabel, labels - 1),
                              random.Chance(0.1) ? 0 : RandomCost(random)});
    }
  }
  return std::make_shared<ArcList>(std::move(list));
}

void ExpectBalanced(const Graph& graph, const Partition& classes) {
  const Members members = MembersOf(classes);
  std::vector<Bundle> first;
  std::vector<Bundle> inputs;
  for (ClassId id = 0; id < classes.class_count(); ++id) {
    InputsByClass(graph, classes, members[id].front(), first);
    for (const NodeId node : members[id]) {
      InputsByClass(graph, classes, node, inputs);
      ASSERT_TRUE(inputs == first) << "unbalanced at " << graph.nodes().name(node);
    }
  }
}

}  // namespace

std::shared_ptr<const ArcList> Case::Arcs(absl::string_view words) const {
  const Graph listed = ParseGraph(words);
  const auto id = [&](NodeId node) { return graph.nodes().Find(listed.nodes().name(node)); };
  ArcList list{graph.shared_nodes(), graph.shared_label_names(), {}};
  for (const auto& [arc, count] : CountArcs(listed)) {
    list.entries.push_back({id(std::get<0>(arc)).value_or(0), id(std::get<1>(arc)).value_or(0),
                            kEveryLabel, static_cast<double>(count)});
  }
  return std::make_shared<ArcList>(std::move(list));
}

Case ParseCase(absl::string_view arcs, absl::string_view classes, bool undirected) {
  const Graph graph = ParseGraph(arcs, undirected);
  return {graph, ParsePartition(graph, classes)};
}

EditChance RandomChances(const Graph& graph, uint64_t seed) {
  return [=](NodeId source, NodeId target, LabelId label, bool) {
    if (graph.undirected() && source > target) std::swap(source, target);
    return Random(seed, (source * 1000 + target) * 10 + label).Uniform();
  };
}

void Constrain(Case& target, Random& random) {
  RepairOptions& options = target.options;
  options.surjective = random.Chance(0.25);
  if (random.Chance(0.3)) options.noise = random.Chance(0.5) ? Noise::kMissing : Noise::kSpurious;
  if (random.Chance(0.4)) options.add_cost = RandomCost(random);
  if (random.Chance(0.4)) options.remove_cost = RandomCost(random);
  if (random.Chance(0.4)) options.arc_costs = RandomList(target.graph, 0.6, random);
  if (random.Chance(0.4)) options.forbid = RandomList(target.graph, 0.3 * random.Uniform(), random);
  if (random.Chance(0.4)) options.keep = RandomList(target.graph, 0.3 * random.Uniform(), random);
}

Case RandomCase(bool undirected, Random& random) {
  Shape shape;
  shape.undirected = undirected;
  shape.loops = random.Chance(0.3);
  shape.parallel_arcs = random.Chance(0.3);
  shape.nodes = random.Between(1, shape.parallel_arcs ? 5 : 8);
  shape.arcs = random.Between(0, shape.parallel_arcs ? 8 : 3 * shape.nodes);
  shape.arc_labels = random.Chance(0.3) ? 2 : 1;
  shape.node_labels = random.Chance(0.1) ? 2 : 1;
  const Graph graph = RandomGraph(shape, random);
  Case made{graph, RandomPartition(graph, random.Between(1, 3), random)};
  if (random.Chance(0.7)) Constrain(made, random);
  return made;
}

Case NoisyUndirectedLift(int classes, int size, double noise, Random& random) {
  std::vector<int32_t> keys;
  std::vector<std::vector<NodeId>> members(classes);
  for (int id = 0; id < classes; ++id) {
    members[id].resize(size * (1 + id % 2));
    std::iota(members[id].begin(), members[id].end(), static_cast<NodeId>(keys.size()));
    keys.resize(keys.size() + members[id].size(), id);
  }
  const auto nodes = static_cast<int32_t>(keys.size());
  std::set<std::pair<NodeId, NodeId>> edges;
  for (int i = 0; i < 3 * classes; ++i) {
    std::vector<NodeId> some = members[i % classes];
    std::vector<NodeId> others = members[random.Below(classes)];
    random.Shuffle(some);
    random.Shuffle(others);
    for (size_t j = 0; j < std::max(some.size(), others.size()); ++j) {
      const bool moved = random.Chance(noise);
      const NodeId u = moved ? random.Below(nodes) : some[j % some.size()];
      const NodeId v = moved ? random.Below(nodes) : others[j % others.size()];
      if (u != v) edges.insert(std::minmax(u, v));
    }
  }
  GraphBuilder builder(/*undirected=*/true);
  builder.AddNumberedNodes(nodes).IgnoreError();
  for (const auto& [u, v] : edges) builder.AddArcs(u, v);
  const Graph graph = builder.Build(Context()).value();
  return {graph, {graph.shared_nodes(), keys}};
}

std::string DescribeEdits(const Result& result) {
  const NodeSet& nodes = result.original.nodes();
  return absl::StrJoin(result.edits, " ", [&](std::string* out, const Edit& edit) {
    absl::StrAppend(out, std::string(std::abs(edit.change), edit.change > 0 ? '+' : '-'),
                    nodes.name(edit.source), ">", nodes.name(edit.target));
  });
}

void ExpectValid(const Case& asked, const Result& result) {
  ExpectBalanced(result.repaired, asked.classes);
  const ExhaustiveRepair model(asked.graph, asked.classes, asked.options);
  ArcCounts arcs = CountArcs(asked.graph);
  double cost = 0;
  std::array<int64_t, 2> removed_and_added{};
  for (const Edit& edit : result.edits) {
    const int count = arcs[{edit.source, edit.target, edit.label}] += edit.change;
    if (asked.graph.undirected()) arcs[{edit.target, edit.source, edit.label}] = count;
    ASSERT_NEAR(edit.cost, model.CostOf({edit.source, edit.target, edit.label}, count), 1e-9);
    cost += edit.cost;
    removed_and_added[edit.change > 0 ? 1 : 0] += std::abs(edit.change);
  }
  std::erase_if(arcs, [](const auto& entry) { return entry.second == 0; });
  EXPECT_TRUE(arcs == CountArcs(result.repaired));
  EXPECT_NEAR(result.cost, cost, 1e-6);
  EXPECT_EQ(result.excess, removed_and_added[0]);
  EXPECT_EQ(result.deficiency, removed_and_added[1]);

  const Partition start = StartPartition(result.repaired, false);
  EXPECT_TRUE(result.fibres == ExactFibres(result.repaired, start, kAnyDepth, Context()).value());
  EXPECT_EQ(Describe(result.base),
            Describe(BaseOf(result.repaired, result.fibres, Context()).value()));
}

}  // namespace qf::testing
