#include "chance/significance.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "absl/strings/match.h"
#include "chance/rewiring.h"
#include "chance/scatter.h"
#include "evaluate/planted.h"
#include "graph/graph_builder.h"
#include "pipeline/pipeline.h"
#include "support/graphs.h"
#include "support/threads.h"

namespace qf::testing {
namespace {

Scatter Measure(const Graph& graph, const Partition& classes) {
  return ScatterOf(graph, classes, Context()).value();
}

TEST(ScatterTest, ExpectsWhatRandomTargetsGiveOnAverage) {
  constexpr int kDraws = 1500;
  for (int seed = 0; seed < 6; ++seed) {
    Random random(seed);
    const Graph graph = RandomGraph({12, 50, seed % 2 == 0, seed % 3 == 0, 1 + seed / 3}, random);
    const Partition classes = RandomPartition(graph, 3, random);
    const Rewiring rewiring = Rewiring::KeepingClasses(graph, classes);
    double mean = 0;
    for (int draw = 0; draw < kDraws; ++draw) {
      mean += Measure(rewiring.Draw(random, Context()).value(), classes).observed / kDraws;
    }
    // A source's parallel arcs move as one lump, which the expectation allows for.
    EXPECT_NEAR(mean / Measure(graph, classes).expected, 1, 0.04) << seed;
  }
}

// Three communities.
Planted Communities(double inside, double between, int nodes = 120) {
  Random random(1);
  GraphBuilder builder;
  EXPECT_TRUE(builder.AddNumberedNodes(nodes).ok());
  std::vector<int32_t> keys;
  for (NodeId target = 0; target < nodes; ++target) {
    keys.push_back(target % 3);
    for (NodeId source = 0; source < nodes; ++source) {
      const bool linked = random.Chance(source % 3 == target % 3 ? inside : between);
      if (linked && source != target) builder.AddArcs(source, target);
    }
  }
  const Graph graph = builder.Build(Context()).value();
  return {graph, Partition(graph.shared_nodes(), keys)};
}

bool DeniesSymmetry(const Graph& graph, const std::optional<Classes>& classes) {
  return std::ranges::any_of(
      Repair(graph, classes, {}, {}, Context()).value().notices,
      [](const std::string& notice) { return absl::StrContains(notice, "no hidden symmetry"); });
}

TEST(DoubtsTest, AFruitlessSearchIsToldFromOneThatHadNothingToMend) {
  Random random(1);
  EXPECT_TRUE(DeniesSymmetry(RandomGraph({25, 70, false, false}, random), std::nullopt));
  EXPECT_FALSE(DeniesSymmetry(PlantBlocks(4, {5, 8}, 0, 1, Context())->graph, std::nullopt));
}

TEST(DoubtsTest, WarnsOfCommunitiesAndNotOfNoisyFibres) {
  const auto warns = [](const Planted& planted) {
    return DeniesSymmetry(planted.graph, Classes{planted.truth});
  };
  EXPECT_TRUE(warns(Communities(0.1, 0.01)));
  EXPECT_TRUE(warns(Communities(0.5, 0.05)));
  for (int nodes = 24; nodes < 40; ++nodes) EXPECT_TRUE(warns(Communities(0.45, 0.03, nodes)));
  EXPECT_FALSE(warns(Communities(0.9, 0.005)));  // complete, but for noise
  EXPECT_FALSE(warns(PlantBlocks(10, {10, 20}, 0.3, 1, Context()).value()));
  const Planted clean = PlantBlocks(10, {10, 20}, 0, 1, Context()).value();
  EXPECT_NEAR(Measure(clean.graph, clean.truth).observed, 0, 1e-9);
}

TEST(DoubtsTest, AHeavyRepairOfCommunitiesGetsOneWarning) {
  const Planted planted = Communities(0.1, 0.01);
  const Result result = Repair(planted.graph, Classes{planted.truth}, {}, {}, Context()).value();
  ASSERT_EQ(result.notices.size(), 1);
  EXPECT_TRUE(absl::StrContains(result.notices[0], "too many to call noise, and these classes"));
}

// Searches are slow under a sanitizer, so these graphs are tiny; the benchmark has larger ones.
TEST(SignificanceTest, RandomGraphsPassAtNoMoreThanTheStatedRate) {
  constexpr int kGraphs = 40;
  int best_of_five = 0;
  for (int seed = 0; seed < kGraphs; ++seed) {
    Random random(seed);
    const Graph graph = RandomGraph({8, 14, false, false}, random);
    const Significance found = TestSignificance(graph, {}, 4, Context()).value();
    best_of_five += found.p <= 0.2 ? 1 : 0;
    EXPECT_EQ(found.verdict, Verdict::kChance);
    EXPECT_EQ(found.notices.size(), 1);
  }
  EXPECT_LE(best_of_five, 13);  // 8 are expected, less ties
  EXPECT_GE(best_of_five, 2);
}

TEST(SignificanceTest, FindsFibresOnAnyThreadsInAnyOrder) {
  const Graph graph = ParseGraph(
      "r>a r>b r>c r>d s>a s>b s>c s>d t>a t>b t>c "
      "u>e u>f u>g u>h v>e v>f v>g v>h w>e w>f w>g w>h");
  EquivOptions options;
  options.separate_sources = true;
  const Significance found = TestSignificance(graph, options, 19, OnThreads(1)).value();
  EXPECT_EQ(found.verdict, Verdict::kSymmetry);
  Random random(1);
  const Significance again =
      TestSignificance(Shuffled(graph, random), options, 19, OnThreads(3)).value();
  EXPECT_EQ(again.gain, found.gain);
  EXPECT_EQ(again.edits, found.edits);
  EXPECT_EQ(again.scatter, found.scatter);
}

}  // namespace
}  // namespace qf::testing
