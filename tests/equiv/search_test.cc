#include <cmath>
#include <map>
#include <string>
#include <vector>

#include "equiv/equiv.h"
#include "equiv/families.h"
#include "equiv/likelihood/edits/edit_search.h"
#include "equiv/likelihood/likelihood_method.h"
#include "equiv/likelihood/starts/profiles.h"
#include "fibres/fibres.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "support/graphs.h"

namespace qf::testing {
namespace {

using ::testing::HasSubstr;

Context WithThreads(int threads) {
  Execution execution;
  execution.threads = threads;
  return Context(execution);
}

Partition Find(const Graph& graph, const EquivOptions& options = {}, int threads = 1) {
  return BuildEquiv(graph, options, WithThreads(threads)).value().partition;
}

Partition Exact(const Graph& graph, bool separate_sources = false) {
  return *ExactFibres(graph, StartPartition(graph, separate_sources), kAnyDepth, Context());
}

Description Measure(const Graph& graph, const Partition& classes, Noise noise = Noise::kBoth) {
  return *DescriptionOf(graph, classes, noise, WithThreads(1));
}

// The search alone, which does not yet ask whether its gain is worth any edit.
Partition Shortest(const Graph& graph, const EquivOptions& options) {
  using namespace likelihood;
  const Context context = WithThreads(1);
  const Network network = *Network::Make(graph, StartPartition(graph, false), context);
  const auto search = *EditSearch::Make(network, options.noise, network.ToAssignment(Exact(graph)),
                                        {options.class_count, options.max_edits}, 1, context);
  EXPECT_TRUE(search->Run(/*hasty=*/false).ok());
  return network.ToPartition(search->best().assignment.classes);
}

// Past the size up to which the search tries nearly everything.
Planted Large() { return *PlantBlocks(60, {15, 35}, 0.03, 5, Context()); }

Graph Tiny(Random& random) {
  return RandomGraph({.nodes = random.Between(2, 7),
                      .arcs = random.Between(2, 24),
                      .loops = random.Chance(0.5),
                      .parallel_arcs = random.Chance(0.5),
                      .arc_labels = random.Between(1, 2),
                      .node_labels = random.Chance(0.2) ? 2 : 1,
                      .undirected = random.Chance(0.25)},
                     random);
}

TEST(Search, FindsTheShortestDescriptionOfTinyGraphs) {
  for (int seed = 0; seed < 120; ++seed) {
    Random random(seed);
    const Graph graph = Tiny(random);
    EquivOptions options;
    options.noise = static_cast<Noise>(random.Below(3));
    if (seed % 3 == 0) options.max_edits = random.Below(4);
    double shortest = Measure(graph, Exact(graph), options.noise).nats;
    std::string best = "its exact fibres";
    ForEachPartition(graph, [&](const Partition& classes) {
      const Description each = Measure(graph, classes, options.noise);
      if (each.edits == 0) return;  // all such classes stand for the exact fibres
      if (each.edits > options.max_edits.value_or(each.edits) || each.nats >= shortest) return;
      shortest = each.nats;
      best = Describe(classes);
    });
    const Description found = Measure(graph, Shortest(graph, options), options.noise);
    EXPECT_LE(found.nats, shortest + 1e-5)
        << "seed " << seed << ": " << Describe(graph) << " has " << best;
    EXPECT_LE(found.edits, options.max_edits.value_or(found.edits));
  }
}

TEST(Search, GivesEveryClassCountThatTheLabelsAllow) {
  for (int seed = 0; seed < 25; ++seed) {
    Random random(seed);
    const Graph graph = Tiny(random);
    EquivOptions options;
    options.separate_sources = random.Chance(0.3);
    const Partition apart = StartPartition(graph, options.separate_sources);
    for (int count = 1; count <= graph.node_count() + 1; ++count) {
      options.class_count = count;
      const absl::StatusOr<Classes> found = BuildEquiv(graph, options, WithThreads(1));
      if (count < apart.class_count() || count > graph.node_count()) {
        EXPECT_THAT(found.status().message(), HasSubstr("--class-count"));
        continue;
      }
      ASSERT_TRUE(found.ok()) << found.status();
      EXPECT_EQ(found->partition.class_count(), count);
      EXPECT_EQ(Intersect(found->partition, apart), found->partition);
    }
  }
}

TEST(Search, GivesTheClassCountOfALargeGraph) {
  const Graph graph = Large().graph;
  for (const int count : {58, 64}) {
    EquivOptions options;
    options.class_count = count;
    EXPECT_EQ(Find(graph, options).class_count(), count);
  }
}

TEST(Search, SaysWhenTheClassCountNeedsTooManyEdits) {
  EquivOptions options;
  options.class_count = 1;
  options.max_edits = 1;
  EXPECT_THAT(
      BuildEquiv(ParseGraph("a>b a>c b>c a>d b>d c>d"), options, Context()).status().message(),
      HasSubstr("--max-edits 1 can balance; the best need 4 edits"));
}

TEST(Search, HasNothingToDoOnTrivialGraphs) {
  for (const char* words : {"", "a", "a b c", "a>a", "a>b b>c c>a"}) {
    const Graph graph = ParseGraph(words);
    EXPECT_EQ(Find(graph), Exact(graph)) << words;
    const Frontier frontier = *BuildFrontier(graph, {}, Context());
    ASSERT_EQ(frontier.points.size(), 1);
    EXPECT_EQ(frontier.points[0].edits, 0);
    EXPECT_TRUE(std::isfinite(frontier.points[0].score));
  }
}

TEST(Search, CopesWithHugeMultiplicities) {
  Random random(1);
  Family family{.fibres = 4, .multiplicity = 3000, .missing = 0.001};
  const Planted planted = Plant(family, random);
  EXPECT_LE(Measure(planted.graph, Find(planted.graph)).nats,
            Measure(planted.graph, planted.truth).nats + 1e-6);
}

TEST(Search, DependsOnNeitherThreadsNorRowOrder) {
  Random random(3);
  const Family small{.fibres = 8, .labels = 2, .missing = 0.2, .spurious = 0.2};
  for (const Graph& graph : {Plant(small, random).graph, Large().graph}) {
    EXPECT_EQ(Describe(Find(graph, {}, 1)), Describe(Find(Shuffled(graph, random), {}, 3)));
  }
}

void CheckFrontier(const Graph& graph, const EquivOptions& options) {
  const Frontier frontier = *BuildFrontier(graph, options, WithThreads(2));
  const Partition apart = StartPartition(graph, options.separate_sources);
  EXPECT_EQ(frontier.partition_at(frontier.chosen), Find(graph, options));
  EXPECT_EQ(frontier.points.front().edits, 0);
  EXPECT_GE(frontier.points.front().class_count,
            Exact(graph, options.separate_sources).class_count());
  EXPECT_EQ(frontier.points.back().class_count, apart.class_count());
  for (int32_t i = 0; i < std::ssize(frontier.points); ++i) {
    const Frontier::Point& point = frontier.points[i];
    const Partition classes = frontier.partition_at(i);
    const Description description = Measure(graph, classes, options.noise);
    EXPECT_EQ(point.class_count, classes.class_count());
    EXPECT_EQ(point.edits, description.edits);
    EXPECT_NEAR(point.score, description.nats, 1e-6);
    EXPECT_EQ(Intersect(classes, apart), classes);
    if (i > 0) {
      EXPECT_LE(point.class_count, frontier.points[i - 1].class_count);
    }
  }
}

TEST(Frontier, RunsFromTheExactFibresThroughTheChoiceToOneClass) {
  for (int seed = 0; seed < 30; ++seed) {
    Random random(seed);
    EquivOptions options;
    options.noise = static_cast<Noise>(seed % 3);
    options.separate_sources = seed % 5 == 0;
    CheckFrontier(Tiny(random), options);
  }
  CheckFrontier(PlantScaleFree(30, {1, 5}, 5, 1, Context())->graph, {});
  CheckFrontier(Large().graph, {});
}

TEST(Profiles, UpdatedOnesEqualThoseCountedAfresh) {
  using namespace likelihood;
  Random random(1);
  for (const bool undirected : {false, true}) {
    const Graph graph = RandomGraph(
        {.nodes = 300, .arcs = 1500, .arc_labels = 2, .undirected = undirected}, random);
    const Network network = *Network::Make(graph, StartPartition(graph, false), Context());
    const Links links = *Links::Make(network, Context());
    std::vector<int32_t> keys(graph.node_count());
    for (int32_t& key : keys) key = random.Below(20);
    Profiles updated(links);
    for (int turn = 0; turn < 20; ++turn) {
      if (turn % 3 == 0) std::ranges::replace(keys, random.Below(22), random.Below(22));
      for (int move = 0; move < turn; ++move) keys[random.Below(keys.size())] = random.Below(22);
      const Assignment assignment = Assignment::FromKeys(keys);
      Profiles fresh(links);
      ASSERT_TRUE(updated.Fit(assignment, Context()).ok());
      ASSERT_TRUE(fresh.Fit(assignment, Context()).ok());
      for (ClassId id = 0; id < assignment.class_count; ++id) {
        const auto counts = [&](const Profiles& profiles) {
          std::multimap<Feature, int32_t> by_feature;
          for (const auto [feature, count] : profiles[id].entries)
            by_feature.emplace(feature, count);
          return by_feature;
        };
        EXPECT_EQ(counts(updated), counts(fresh));
      }
    }
  }
}

}  // namespace
}  // namespace qf::testing
