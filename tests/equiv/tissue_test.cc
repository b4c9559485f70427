#include <cmath>
#include <numeric>
#include <vector>

#include "absl/strings/str_cat.h"
#include "equiv/equiv.h"
#include "equiv/families.h"
#include "equiv/likelihood/likelihood_method.h"
#include "equiv/likelihood/starts/mirror/beliefs.h"
#include "equiv/likelihood/tissue/parameters.h"
#include "equiv/likelihood/tissue/tissue_state.h"
#include "evaluate/scores.h"
#include "fibres/fibres.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "support/graphs.h"
#include "support/weighted_graphs.h"

namespace qf::testing {
namespace {

using namespace likelihood;

Classes Typed(const Graph& graph, const EquivOptions& options = {}, int threads = 1) {
  Execution execution;
  execution.threads = threads;
  return BuildEquiv(graph, options, Context(execution)).value();
}

Graph WithScatter(const Graph& graph, Random& random) {
  return Reweighted(graph, [&](double weight) { return weight * (0.5 + random.Uniform()); });
}

struct Prepared {
  explicit Prepared(const Graph& graph)
      : network(*Network::Make(graph, StartPartition(graph, false), Context())),
        strengths(*Strengths::Make(network, Context())) {}

  Network network;
  Strengths strengths;
};

TEST(Tissue, NearnessIsThatOfAWalkFromEachNode) {
  Random random(1);
  const Planted planted = PlantTissue(20, 3, random);
  const auto [network, strengths] = Prepared(planted.graph);
  const Assignment classes = network.ToAssignment(planted.truth);
  Nearness nearness;
  ASSERT_TRUE(nearness.Fit(strengths, classes, 1, Context()).ok());
  for (NodeId start = 0; start < network.node_count(); ++start) {
    if (strengths.links(start).empty()) continue;
    std::vector<double> chances(network.node_count());
    chances[start] = 1;
    for (int step = 0; step < kNearness.steps; ++step) {
      std::vector<double> next(chances.size());
      for (NodeId node = 0; node < network.node_count(); ++node) {
        next[node] += chances[node] / 2;
        for (const Strengths::Link& link : strengths.links(node)) {
          next[link.other] += chances[node] / 2 * link.strength / strengths.total(node);
        }
      }
      chances = next;
    }
    const Members members = MembersOf(classes);
    for (ClassId id = 0; id < classes.class_count; ++id) {
      double soon = 0;
      double in_the_end = 0;
      for (const NodeId node : members[id]) {
        soon += chances[node];
        in_the_end += strengths.total(node) / strengths.sum();
      }
      EXPECT_NEAR(nearness.At(start, id), soon / in_the_end, 1e-3);
    }
  }
}

TEST(Tissue, NearnessOfMergedClassesIsThatOfANewWalk) {
  Random random(1);
  const Planted planted = PlantTissue(40, 60, random);
  const auto [network, strengths] = Prepared(planted.graph);
  ASSERT_GE(network.node_count(), kNearness.fewest_to_keep_walks);
  const Assignment fine = network.ToAssignment(planted.truth);
  std::vector<int32_t> keys = fine.classes;
  for (int32_t& key : keys) key %= 7;
  const Assignment coarse = Assignment::FromKeys(keys);
  Nearness merged;
  Nearness walked;
  ASSERT_TRUE(merged.Fit(strengths, fine, 0.9F, Context()).ok());
  ASSERT_TRUE(merged.Fit(strengths, coarse, 0.9F, Context()).ok());
  ASSERT_TRUE(walked.Fit(strengths, coarse, 0.9F, Context()).ok());
  for (NodeId node = 0; node < network.node_count(); ++node) {
    for (ClassId id = 0; id < 7; ++id) ASSERT_NEAR(merged.At(node, id), walked.At(node, id), 1e-4);
  }
}

TEST(Tissue, NoWeightMakesAStrengthAboveThemAll) {
  Random random(1);
  const Graph plain = RandomGraph({.nodes = 2000, .arcs = 70'000}, random);
  for (const int outlier : {1000, 1001}) {
    int arc = 0;
    const auto [network, strengths] =
        Prepared(Reweighted(plain, [&](double) { return arc++ == outlier ? 1e60 : 1.5; }));
    EXPECT_NEAR(strengths.sum() / static_cast<double>(strengths.link_count()), 1, 0.01);
  }
}

TEST(Tissue, ThePriceOfAPartitionDoesNotDependOnTheWayThere) {
  Random random(2);
  const Planted planted = PlantTissue(5, 8, random);
  const auto [network, strengths] = Prepared(planted.graph);
  const Assignment start = network.ToAssignment(planted.truth);
  const auto state = *TissueState::Make(network, strengths, start, {{0.9F, 1}}, Context());
  const double before = state->score().nats;
  const auto move = state->NewMove();
  const auto go = [&](absl::Span<const NodeId> nodes, ClassId to) {
    if (to == state->class_of(nodes[0])) return;
    move->Price(nodes, to);
    state->Apply(*move);
  };
  for (int turn = 0; turn < 60; ++turn) {
    std::vector<NodeId> group = state->members(state->class_of(random.Below(network.node_count())));
    group.resize(random.Between(1, static_cast<int>(group.size())));
    go(group, random.Chance(0.3) ? state->empty_class()
                                 : state->class_of(random.Below(network.node_count())));
  }
  EXPECT_GT(state->score().nats, before + 10);
  const Members members = MembersOf(start);
  for (ClassId id = 0; id < start.class_count; ++id) {
    const ClassId home = state->empty_class();
    for (const NodeId node : members[id]) go({node}, home);
  }
  EXPECT_EQ(state->ToAssignment(), start);
  EXPECT_NEAR(state->score().nats, before, 1e-3);
}

TEST(Tissue, LogSumAgreesWithTheCLibrary) {
  Random random(1);
  for (const int terms : {0, 1, 5, 128, 300}) {
    LogSum ours;
    double theirs = 0;
    for (int term = 0; term < terms; ++term) {
      const double a = std::exp(30 * random.Uniform() - 20);
      const double b = std::exp(30 * random.Uniform() - 20);
      ours.AddLog(b, a);
      ours.AddLogGammaRatio(a, b);
      theirs += b * std::log(a) + std::lgamma(a) - std::lgamma(b);  // NOLINT(concurrency-mt-unsafe)
    }
    EXPECT_NEAR(ours.Total(), theirs, 1e-8 * terms);
  }
}

// On so few nodes the sparse form keeps every candidate.
TEST(Tissue, DenseAndSparseBeliefsInTwinsAgree) {
  Random random(1);
  const auto may_pair = [](NodeId a, NodeId b) { return (a + b) % 7 != 0; };
  for (const Graph& graph : {WithScatter(PlantMirrored(35, 0.15, random).graph, random),
                             RandomGraph({.nodes = 32, .arcs = 90, .arc_labels = 3}, random)}) {
    const auto [network, strengths] = Prepared(graph);
    const LinkVectors vectors(strengths);
    const auto dense = DenseBeliefs(vectors, may_pair);
    const auto sparse = SparseBeliefs(vectors, may_pair);
    for (const TwinBeliefs::Turn turn : {TwinBeliefs::Turn{8, 0, 0}, {9, 0.1F, 0.3F}}) {
      ASSERT_TRUE(dense->Step(turn, Context()).ok());
      ASSERT_TRUE(sparse->Step(turn, Context()).ok());
    }
    for (NodeId node = 0; node < network.node_count(); ++node) {
      std::vector<float> gaps(network.node_count());
      for (const auto& each : dense->Of(node)) gaps[each.twin] += each.belief;
      EXPECT_NEAR(std::reduce(gaps.begin(), gaps.end()), 1, 0.1);
      for (const auto& each : sparse->Of(node)) gaps[each.twin] -= each.belief;
      EXPECT_THAT(gaps, ::testing::Each(::testing::FloatNear(0, 2e-3F)));
    }
  }
}

TEST(Tissue, IsChosenForTypesThatRepeatInEveryPlace) {
  for (int seed = 1; seed <= 3; ++seed) {
    Random random(seed);
    const Planted planted = PlantTissue(12, 25, random);
    const Classes found = Typed(planted.graph);
    EXPECT_EQ(found.model, Model::kTissue);
    EXPECT_GE(Compare(found.partition, planted.truth)->ami, 0.93) << "seed " << seed;
  }
}

TEST(Tissue, FindsTypesThatKeepToThemselves) {
  Random random(1);
  const Planted planted = PlantModules(4, 60, random);
  EXPECT_GE(Compare(Typed(planted.graph).partition, planted.truth)->ami, 0.95);
}

TEST(Tissue, FindsTwinsOnTwoSides) {
  Random random(1);
  const Planted planted = PlantMirrored(70, 0.15, random);
  const Graph graph = WithScatter(planted.graph, random);
  for (const Model model : {Model::kAuto, Model::kTwins}) {
    EquivOptions options;
    options.model = model;
    EXPECT_GE(Compare(Typed(graph, options).partition, planted.truth)->ami, 0.9);
  }
}

TEST(Tissue, InventsNoTypes) {
  Random random(1);
  const Graph graph = WithScatter(RandomGraph({.nodes = 100, .arcs = 600}, random), random);
  const Classes found = Typed(graph);
  EXPECT_GE(found.partition.class_count(), 97);
  EXPECT_THAT(found.notices, ::testing::ElementsAre(::testing::HasSubstr("no hidden symmetry")));
}

TEST(Tissue, ExactWeightedFibresStay) {
  const Graph graph = ParseWeighted("s>a=1 s>b=1 s>c=1 s>x=5 s>y=5");
  EXPECT_EQ(Describe(Typed(graph).partition), "a,b,c|s|x,y");
}

TEST(Tissue, StrengthsSplitWhatTheWiringCannot) {
  Random random(1);
  for (const bool whole : {false, true}) {
    std::string words;
    for (int leaf = 0; leaf < 40; ++leaf) {
      const double weight = (leaf % 2 == 0 ? 10 : 200) + 8 * random.Uniform();
      absl::StrAppend(&words, "hub>n", leaf, "=", whole ? std::round(weight) : weight, " ");
    }
    const Partition classes = Typed(ParseWeighted(words)).partition;
    EXPECT_EQ(classes.class_count(), 3);
    for (NodeId node = 3; node <= 40; ++node) EXPECT_EQ(classes[node], classes[node - 2]);
  }
}

TEST(Tissue, DependsOnNeitherThreadsNorRowOrderNorTheUnitOfWeight) {
  Random random(3);
  EquivOptions options;
  options.confidence = true;
  for (const Graph& graph : {PlantTissue(6, 14, random).graph,
                             WithScatter(PlantMirrored(40, 0.1, random).graph, random)}) {
    const Graph other = Reweighted(
        graph, [](double weight) { return weight / 1024; }, &random);
    const Classes first = Typed(graph, options, 1);
    const Classes second = Typed(other, options, 3);
    EXPECT_EQ(Describe(first.partition), Describe(second.partition));
    EXPECT_THAT(first.confidence, ::testing::UnorderedElementsAreArray(second.confidence));
  }
}

TEST(Tissue, EveryModelGivesEveryClassCountOfOddGraphs) {
  for (int seed = 0; seed < 45; ++seed) {
    Random random(seed);
    Graph graph = RandomGraph({.nodes = random.Between(1, 8),
                               .arcs = random.Between(0, 20),
                               .arc_labels = random.Between(1, 3),
                               .node_labels = random.Between(1, 2),
                               .undirected = seed % 4 == 0},
                              random);
    if (!graph.undirected())
      graph = Reweighted(graph, [&](double) { return std::pow(10, random.Between(-9, 9)); });
    EquivOptions options;
    options.model = std::array{Model::kAuto, Model::kTissue, Model::kTwins}[seed % 3];
    options.confidence = true;
    const Partition apart = StartPartition(graph, false);
    for (int count = apart.class_count(); count <= graph.node_count(); ++count) {
      options.class_count = count;
      const Classes found = Typed(graph, options);
      EXPECT_EQ(found.partition.class_count(), count) << "seed " << seed;
      EXPECT_EQ(Intersect(found.partition, apart), found.partition) << "seed " << seed;
      for (const double each : found.confidence)
        EXPECT_TRUE(each >= 0 && each <= 1) << "seed " << seed;
      EXPECT_TRUE(std::isfinite(*LengthOf(graph, found.partition, options, Context())))
          << "seed " << seed;
    }
  }
}

TEST(Tissue, TheFrontierPassesThroughTheChoice) {
  Random random(1);
  const Graph graph = PlantTissue(8, 15, random).graph;
  const Frontier frontier = *BuildFrontier(graph, {}, Context());
  EXPECT_EQ(frontier.partition_at(frontier.chosen), Typed(graph).partition);
  EXPECT_EQ(frontier.points.front().edits, 0);
  EXPECT_EQ(frontier.points.back().class_count, 1);
  EXPECT_TRUE(
      std::ranges::is_sorted(frontier.points, std::greater(), &Frontier::Point::class_count));
}

}  // namespace
}  // namespace qf::testing
