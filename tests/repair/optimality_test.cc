// Repairs against exhaustive search.

#include <gtest/gtest.h>

#include <cmath>
#include <functional>
#include <set>
#include <vector>

#include "absl/strings/str_cat.h"
#include "graph/graph_builder.h"
#include "repair/block/block_walk.h"
#include "repair/cases.h"
#include "repair/exhaustive.h"
#include "repair/undirected/balance.h"
#include "repair/undirected/window.h"
#include "support/graphs.h"

namespace qf::testing {
namespace {

std::string Trace(int seed, const Case& asked) {
  return absl::StrCat("seed ", seed, ": ", Describe(asked.graph), " / ", Describe(asked.classes));
}

int CountInputs(const Graph& graph, const Partition& classes, NodeId node, const Edit& edit) {
  int count = 0;
  for (const Bundle arc : graph.inputs()[node]) {
    if (classes[arc.node] == classes[edit.source] && arc.label == edit.label) {
      count += arc.multiplicity;
    }
  }
  return count;
}

void ExpectTrueEvidence(const Case& asked, const Result& result, const ExhaustiveRepair& model) {
  const Partition& classes = asked.classes;
  const Members members = MembersOf(classes);
  for (const Edit& edit : result.edits) {
    EXPECT_EQ(edit.quota, CountInputs(result.repaired, classes, edit.target, edit));
    int supporters = 0;
    for (const NodeId node : members[classes[edit.target]]) {
      if (CountInputs(asked.graph, classes, node, edit) == edit.quota) ++supporters;
    }
    EXPECT_EQ(edit.supporters, supporters);
    EXPECT_EQ(edit.class_size, std::ssize(members[classes[edit.target]]));
    const auto cheapest = [&](std::optional<ExhaustiveRepair::ArcKey> frozen) {
      return model.CheapestFor(classes[edit.source], classes[edit.target], edit.label, edit.quota,
                               frozen);
    };
    const bool forced = cheapest({{edit.source, edit.target, edit.label}}) > cheapest({}) + 1e-9;
    EXPECT_GE(edit.choices, 1);
    EXPECT_EQ(edit.choices == 1, forced) << Reason(result, edit);
  }
}

class Optimality : public ::testing::TestWithParam<bool> {
 protected:
  static bool undirected() { return GetParam(); }
};

TEST_P(Optimality, CostEqualsExhaustiveSearch) {
  int infeasible = 0;
  for (int seed = 0; seed < 4000 && !HasFailure(); ++seed) {
    Random random(seed);
    const Case asked = RandomCase(undirected(), random);
    SCOPED_TRACE(Trace(seed, asked));
    const ExhaustiveRepair model(asked.graph, asked.classes, asked.options);
    const double cheapest = model.Cheapest();
    const absl::StatusOr<Result> result = asked.Run();
    if (std::isinf(cheapest)) {
      ++infeasible;
      ASSERT_TRUE(absl::IsFailedPrecondition(result.status())) << result.status();
      EXPECT_EQ(result.status().message().find("{}"), std::string::npos) << result.status();
      continue;
    }
    ASSERT_TRUE(result.ok()) << result.status();
    EXPECT_NEAR(result->cost, cheapest, 1e-9);
    EXPECT_TRUE(result->optimal);
    ExpectValid(asked, *result);
    if (seed % 4 == 0) ExpectTrueEvidence(asked, *result, model);
  }
  EXPECT_GT(infeasible, 100);
}

TEST_P(Optimality, EditsIgnoreTheOrderOfTheInputAndTheThreads) {
  for (int seed = 0; seed < 60; ++seed) {
    Random random(seed);
    const int nodes = seed == 0 ? 6000 : random.Between(5, 40);
    const Graph graph = RandomGraph({.nodes = nodes,
                                     .arcs = 5 * nodes,
                                     .loops = seed % 2 == 1,
                                     .parallel_arcs = seed % 3 == 1,
                                     .arc_labels = 1 + seed % 2,
                                     .undirected = undirected()},
                                    random);
    Case asked{graph, RandomPartition(graph, seed == 0 ? 4 : random.Between(1, 5), random)};
    const Graph shuffled = Shuffled(graph, random);
    const Case again{shuffled, ParsePartition(shuffled, Describe(asked.classes))};
    const Result one = asked.Run(Context(OnThreads(1))).value();
    const Result other = again.Run(Context(OnThreads(3))).value();
    ASSERT_EQ(DescribeEdits(one), DescribeEdits(other)) << "seed " << seed;
    for (size_t i = 0; i < one.edits.size(); ++i) {
      ASSERT_EQ(Reason(one, one.edits[i]), Reason(other, other.edits[i])) << "seed " << seed;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(, Optimality, ::testing::Bool(),
                         [](const auto& each) { return each.param ? "Undirected" : "Directed"; });

// Blocks this large are beyond exhaustive search, but not beyond the exact solver that it checks.
TEST(LargerBlocks, ShortCutsAgreeWithSolvingTheWholeBlock) {
  int compared = 0;
  for (int seed = 0; seed < 150; ++seed) {
    Random random(seed);
    Case asked = NoisyUndirectedLift(random.Between(1, 2), random.Between(10, 30),
                                     0.4 * random.Uniform(), random);
    if (seed % 2 == 1) Constrain(asked, random);
    const Context context(OnThreads(1));
    const auto problem = repair::Problem::Make(asked.graph, asked.classes, asked.options, context);
    const auto compare = [&](const repair::Block& block, repair::BlockWalk::Turn) {
      const int quota = 2 * random.Between(1, 3);
      const repair::EdgeBlock edges(block);
      const repair::Draft none{std::vector<int32_t>(edges.edges().size()), {}};
      const auto whole = repair::Window(edges).Solve(none, quota, context).value();
      const double cost = repair::BalanceEdges(edges, quota, {}, context)->cost;
      EXPECT_FLOAT_EQ(cost, whole ? whole->Cost(edges) : repair::kNever) << "seed " << seed;
      ++compared;
      return absl::OkStatus();
    };
    ASSERT_TRUE(repair::BlockWalk(*problem).Run(nullptr, "", context, compare).ok());
  }
  EXPECT_GT(compared, 150);
}

// Visits each base that has from 1 to `most` arcs wherever the graph has one.
void ForEachBase(const Case& asked, int most, const std::function<void(const Graph&)>& visit) {
  std::set<std::tuple<ClassId, ClassId, LabelId>> blocks;
  for (NodeId node = 0; node < asked.graph.node_count(); ++node) {
    for (const Bundle arc : asked.graph.inputs()[node]) {
      blocks.emplace(asked.classes[arc.node], asked.classes[node], arc.label);
    }
  }
  for (int code = 0; code < std::pow(most, blocks.size()); ++code) {
    GraphBuilder builder;
    builder.AddNumberedNodes(asked.classes.class_count()).IgnoreError();
    int digits = code;
    for (const auto& [source, target, label] : blocks) {
      builder.AddArcs(source, target, 1 + digits % most,
                      builder.InternLabel(asked.graph.label_names()[label]));
      digits /= most;
    }
    visit(builder.Build(Context()).value());
  }
}

// Visits each homomorphism that sends class i to node i of `base`.
void ForEachMorphism(const Case& asked, const Graph& base,
                     const std::function<void(const Morphism&)>& visit) {
  const std::vector<LabelId> labels = MatchLabels(asked.graph, base);
  std::vector<int32_t> limits;
  for (NodeId node = 0; node < asked.graph.node_count(); ++node) {
    for (const Bundle arc : asked.graph.inputs()[node]) {
      limits.insert(limits.end(), arc.multiplicity,
                    base.inputs().Multiplicity(asked.classes[node], asked.classes[arc.node],
                                               labels[arc.label]));
    }
  }
  const std::vector<NodeId> images(asked.classes.classes().begin(), asked.classes.classes().end());
  std::vector<int32_t> copies(limits.size());
  for (size_t carry = 0; carry < copies.size();) {
    visit(MakeMorphism(asked.graph, base, images, copies, Context()).value());
    for (carry = 0; carry < copies.size() && ++copies[carry] == limits[carry];) copies[carry++] = 0;
  }
}

Case TinyCase(int seed) {
  Random random(seed);
  const Graph graph = RandomGraph(
      {.nodes = random.Between(2, 4), .arcs = random.Between(2, 5), .arc_labels = 1 + seed % 2},
      random);
  return {graph, RandomPartition(graph, 2, random)};
}

TEST(Theorems, NoSurjectiveQuasifibrationHasLessErrorThanBuildQFs) {
  for (int seed = 0; seed < 60; ++seed) {
    Case asked = TinyCase(seed);
    SCOPED_TRACE(Trace(seed, asked));
    int64_t least = 1000;
    ForEachBase(asked, 3, [&](const Graph& base) {
      ForEachMorphism(asked, base, [&](const Morphism& each) {
        if (each.surjective) least = std::min(least, each.excess + each.deficiency);
      });
    });
    asked.options.surjective = true;
    const Morphism built =
        BuildQuasifibration(asked.graph, asked.classes, asked.options, Context()).value();
    EXPECT_TRUE(built.surjective);
    // The search stops at three parallel base arcs, which five arcs seldom make too few.
    if (built.base.arc_count() - built.base.bundle_count() < 3) {
      EXPECT_EQ(built.excess + built.deficiency, least);
    }
    EXPECT_LE(built.excess + built.deficiency, least);
  }
}

TEST(Theorems, GraphRepairMakesTheTotalErrorInEditsAndNoRepairMakesFewer) {
  int repaired = 0;
  for (int seed = 0; seed < 100; ++seed) {
    const Case asked = TinyCase(seed);
    SCOPED_TRACE(Trace(seed, asked));
    const ExhaustiveRepair model(asked.graph, asked.classes, {});
    const std::vector<NodeId> images(asked.classes.classes().begin(),
                                     asked.classes.classes().end());
    ForEachBase(asked, 2, [&](const Graph& base) {
      const std::vector<LabelId> labels = MatchLabels(base, asked.graph);
      double fewest = 0;
      for (NodeId target = 0; target < base.node_count(); ++target) {
        for (const Bundle arc : base.inputs()[target]) {
          fewest += model.CheapestFor(arc.node, target, labels[arc.label], arc.multiplicity);
        }
      }
      const Morphism morphism = MakeMorphism(asked.graph, base, images, {}, Context()).value();
      const absl::StatusOr<Result> result = RepairMorphism(morphism, {}, Context());
      ASSERT_EQ(result.ok(), std::isfinite(fewest)) << result.status();
      if (!result.ok()) return;
      ++repaired;
      EXPECT_EQ(result->cost, fewest);
      EXPECT_EQ(result->excess, morphism.excess);
      EXPECT_EQ(result->deficiency, morphism.deficiency);
      EXPECT_TRUE(MakeMorphism(result->repaired, base, images, {}, Context())->is_fibration());
    });
  }
  EXPECT_GT(repaired, 200);
}

}  // namespace
}  // namespace qf::testing
