#include "fibres/fibres.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <vector>

#include "evaluate/planted.h"
#include "fibres/balance.h"
#include "fibres/hash_rounds.h"
#include "fibres/refinement.h"
#include "graph/graph_builder.h"
#include "gtest/gtest.h"
#include "support/graphs.h"
#include "support/shared_data.h"

namespace qf::testing {
namespace {

Partition FibresOf(const Graph& graph, bool separate_sources = false) {
  return ExactFibres(graph, StartPartition(graph, separate_sources), kAnyDepth, Context()).value();
}

// One round of refinement, straight from the definition.
Partition NaiveRound(const Graph& graph, const Partition& classes) {
  using Counts = std::map<std::pair<ClassId, LabelId>, int64_t>;
  std::map<std::pair<ClassId, Counts>, int32_t> ids;
  std::vector<int32_t> keys;
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    Counts counts;
    for (const Bundle bundle : graph.inputs()[node]) {
      counts[{classes[bundle.node], bundle.label}] += bundle.multiplicity;
    }
    keys.push_back(ids.try_emplace({classes[node], counts}, ids.size()).first->second);
  }
  return {graph.shared_nodes(), keys};
}

Shape RandomShape(int most_nodes, Random& random) {
  const int nodes = random.Between(0, most_nodes);
  return {.nodes = nodes,
          .arcs = random.Between(0, 2 * nodes),
          .arc_labels = random.Between(1, 3),
          .node_labels = random.Between(1, 2),
          .undirected = random.Chance(0.2)};
}

TEST(Fibres, FollowInputsAndNotOutputs) {
  EXPECT_EQ(Describe(FibresOf(ParseGraph("a>x b>x a>y"))), "a,b|x|y");
}

TEST(Fibres, CountParallelArcsByLabel) {
  const Graph graph = ParseGraph("s>x(+) s>x(-) s>y(+) s>y(+) s>z(-) s>z(+)");
  EXPECT_EQ(Describe(FibresOf(graph)), "s|x,z|y");
}

TEST(Fibres, StartFromNodeLabels) {
  EXPECT_EQ(Describe(FibresOf(ParseGraph("a>b b>c c>a"))), "a,b,c");
  EXPECT_EQ(Describe(FibresOf(ParseGraph("a:red a>b b>c c>a"))), "a|b|c");
}

TEST(Fibres, CanKeepSourcesApart) {
  const Graph graph = ParseGraph("a>x b>y a>z");
  EXPECT_EQ(Describe(FibresOf(graph)), "a,b|x,y,z");
  EXPECT_EQ(Describe(FibresOf(graph, true)), "a|b|x,z|y");
}

TEST(Fibres, AreTheCoarsestBalancedPartition) {
  Random random(1);
  for (int trial = 0; trial < 300; ++trial) {
    const Graph graph = RandomGraph(RandomShape(6, random), random);
    const Partition fibres = FibresOf(graph);
    ASSERT_EQ(NaiveRound(graph, fibres), fibres) << Describe(graph);
    ForEachPartition(graph, [&](const Partition& other) {
      const bool balanced = NaiveRound(graph, other) == other;
      ASSERT_EQ(IsBalanced(graph, other, Context()).value(), balanced) << Describe(graph);
      if (!balanced) return;
      ASSERT_EQ(Intersect(other, fibres), other) << Describe(graph);
    });
  }
}

TEST(Fibres, MatchNaiveRoundsAtEveryDepthFromAnyStart) {
  Random random(2);
  for (int trial = 0; trial < 1000; ++trial) {
    const Graph graph = RandomGraph(RandomShape(40, random), random);
    const Partition start = RandomPartition(graph, random.Between(1, 2), random);
    Partition expected = start;
    for (int depth = 0;; ++depth) {
      ASSERT_EQ(ExactFibres(graph, start, depth, Context()).value(), expected) << Describe(graph);
      const Partition next = NaiveRound(graph, expected);
      if (next == expected) break;
      expected = next;
    }
    ASSERT_EQ(ExactFibres(graph, start, kAnyDepth, Context()).value(), expected);
  }
}

TEST(Fibres, DoNotDependOnTheOrderOfTheInput) {
  Random random(3);
  for (int trial = 0; trial < 200; ++trial) {
    const Graph graph = RandomGraph(RandomShape(30, random), random);
    const Graph shuffled = Shuffled(graph, random);
    ASSERT_EQ(Describe(FibresOf(shuffled)), Describe(FibresOf(graph)));
    ASSERT_EQ(Describe(BaseOf(shuffled, FibresOf(shuffled), Context()).value()),
              Describe(BaseOf(graph, FibresOf(graph), Context()).value()));
  }
}

// With this many nodes, some of the 32-bit hashes collide.
TEST(Fibres, AreNotChangedByHashing) {
  const Graph graph = PlantBlocks(150'000, {1, 3}, 0.001, 1, Context()).value().graph;
  EXPECT_TRUE(FibresOf(graph) ==
              Refine(graph, StartPartition(graph, false), kAnyDepth, Context()).value());
}

// Hashes are summed in 32 bits, so 2^30 arcs from a node weigh only two bits of its hash.
TEST(Fibres, AreExactWhereHashingSeesNoDifference) {
  constexpr NodeId kSources = 1000;
  GraphBuilder builder;
  ASSERT_TRUE(builder.AddNumberedNodes(2 * kSources).ok());
  for (NodeId source = 0; source < kSources; ++source) {
    builder.AddArcs(source, kSources + source, 1 << 30);
  }
  const Graph graph = builder.Build(Context()).value();
  const Partition start = StartPartition(graph, true);
  const HeadStart hashed = SeparateByHashing(graph, start, Context()).value();
  ASSERT_TRUE(hashed.settled);
  ASSERT_LT(hashed.classes.class_count(), 2 * kSources);
  EXPECT_EQ(FibresOf(graph, true).class_count(), 2 * kSources);
}

TEST(Fibres, TakeNearLinearWorkOnALongPath) {
  constexpr int32_t kNodes = 1'000'000;
  GraphBuilder builder;
  ASSERT_TRUE(builder.AddNumberedNodes(kNodes).ok());
  for (NodeId node = 1; node < kNodes; ++node) builder.AddArcs(node - 1, node);
  const Graph path = builder.Build(Context()).value();
  // Progress is reported after fixed amounts of work; quadratic work would report millions of
  // times.
  int reports = 0;
  Execution execution;
  execution.progress = [&](const char*, int64_t, int64_t) { return ++reports < 2000; };
  const auto fibres = ExactFibres(path, StartPartition(path, false), kAnyDepth, Context(execution));
  ASSERT_TRUE(fibres.ok());
  EXPECT_EQ(fibres->class_count(), kNodes);
}

TEST(Fibres, CountThoseOfTheCircuits) {
  QF_SKIP_WITHOUT_SHARED_DATA();
  EXPECT_EQ(FibresOf(ReadPlainGraph(SharedPath("data/circuits/forward.tsv"))).class_count(), 10);
  EXPECT_EQ(FibresOf(ReadPlainGraph(SharedPath("data/circuits/backward.tsv"))).class_count(), 24);
}

TEST(Base, AddsUpTheArcsFromEachFibre) {
  const Graph graph = ParseGraph("a>x(+) b>x(+) a>y(+) a>y(+) x>y y>x z:red");
  EXPECT_EQ(Describe(BaseOf(graph, FibresOf(graph), Context()).value()),
            "0 0>1(+) 0>1(+) 1 1>1 2:red");
}

TEST(Base, IsFibrationPrime) {
  Random random(4);
  for (int trial = 0; trial < 200; ++trial) {
    const Graph graph = RandomGraph(RandomShape(20, random), random);
    const Graph base = BaseOf(graph, FibresOf(graph), Context()).value();
    ASSERT_EQ(FibresOf(base).class_count(), base.node_count()) << Describe(graph);
  }
}

// Long enough to be renumbered. Swapping its ends is its only symmetry.
TEST(Fibres, OfALongShuffledPathAreItsMirrorPairs) {
  constexpr int32_t kNodes = 100'001;
  std::vector<NodeId> ids(kNodes);
  std::iota(ids.begin(), ids.end(), 0);
  Random(1).Shuffle(ids);
  GraphBuilder builder;
  ASSERT_TRUE(builder.AddNumberedNodes(kNodes).ok());
  std::vector<int32_t> keys(kNodes);
  for (int32_t place = 0; place < kNodes; ++place) {
    keys[ids[place]] = std::min(place, kNodes - 1 - place);
    if (place == 0) continue;
    builder.AddArcs(ids[place - 1], ids[place]);
    builder.AddArcs(ids[place], ids[place - 1]);
  }
  const Graph graph = *builder.Build(Context());
  EXPECT_TRUE(*ExactFibres(graph, StartPartition(graph, false), kAnyDepth, Context()) ==
              Partition(graph.shared_nodes(), keys));
}

}  // namespace
}  // namespace qf::testing
