#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <limits>
#include <memory>
#include <numeric>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include "equiv/views/cuts.h"
#include "equiv/views/linkage.h"
#include "equiv/views/silhouette.h"
#include "equiv/views/views_method.h"
#include "fibres/fibres.h"
#include "support/graphs.h"

namespace qf::testing {
namespace {

using ::testing::Contains;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::IsSupersetOf;

constexpr Linkage kLinkages[] = {Linkage::kSingle, Linkage::kAverage, Linkage::kComplete};

Partition RandomClasses(const SharedNodes& nodes, int classes, Random& random) {
  std::vector<int32_t> keys(nodes->size());
  for (int32_t& key : keys) key = random.Below(classes);
  return {nodes, keys};
}

Distances RandomDistances(const Partition& views, int largest, Random& random) {
  const int count = views.class_count();
  std::vector<int64_t> matrix(count * count);
  for (int a = 0; a < count; ++a) {
    for (int b = 0; b < a; ++b) {
      matrix[a * count + b] = matrix[b * count + a] = random.Between(1, largest);
    }
  }
  return {views, matrix};
}

// What decides whether two clusters of nodes are joined next, from the definitions.
std::tuple<double, NodeId, NodeId> Rank(const Distances& distances, absl::Span<const NodeId> first,
                                        absl::Span<const NodeId> second, Linkage linkage) {
  std::vector<std::tuple<double, NodeId, NodeId>> pairs;
  double sum = 0;
  for (const NodeId a : first) {
    for (const NodeId b : second) {
      pairs.emplace_back(distances.Between(a, b), std::min(a, b), std::max(a, b));
      sum += std::get<0>(pairs.back());
    }
  }
  if (linkage == Linkage::kSingle) return std::ranges::min(pairs);
  return {linkage == Linkage::kAverage ? sum / pairs.size() : std::get<0>(std::ranges::max(pairs)),
          first.front(), second.front()};
}

// Joins the nearest two clusters, and gives their distance; infinity if no two may be joined.
double NaiveMerge(const Distances& distances, const Partition& apart, Linkage linkage,
                  Partition& clusters) {
  const Members members = MembersOf(clusters);
  std::tuple<double, NodeId, NodeId> best{std::numeric_limits<double>::infinity(), 0, 0};
  for (ClassId b = 0; b < clusters.class_count(); ++b) {
    for (ClassId a = 0; a < b; ++a) {
      if (apart[members[a].front()] != apart[members[b].front()]) continue;
      best = std::min(best, Rank(distances, members[a], members[b], linkage));
    }
  }
  std::vector<int32_t> keys(clusters.classes().begin(), clusters.classes().end());
  std::ranges::replace(keys, clusters[std::get<1>(best)], clusters[std::get<2>(best)]);
  clusters = Partition(clusters.shared_nodes(), keys);
  return std::get<0>(best);
}

double NaiveSilhouette(const Distances& distances, const Partition& clusters) {
  if (clusters.class_count() < 2 || clusters.class_count() == clusters.node_count()) return NAN;
  const Members members = MembersOf(clusters);
  double total = 0;
  for (NodeId node = 0; node < clusters.node_count(); ++node) {
    if (members[clusters[node]].size() == 1) continue;
    double within = 0;
    double nearest = std::numeric_limits<double>::infinity();
    for (ClassId id = 0; id < clusters.class_count(); ++id) {
      double sum = 0;
      for (const NodeId other : members[id]) sum += distances.Between(node, other);
      if (id == clusters[node]) {
        within = sum / (members[id].size() - 1);
      } else {
        nearest = std::min(nearest, sum / members[id].size());
      }
    }
    total += (nearest - within) / std::max(nearest, within);
  }
  return total / clusters.node_count();
}

TEST(Clustering, AgreesWithTheDefinitionsAtEveryCut) {
  for (int seed = 0; seed < 600; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const int node_count = seed < 6 ? 100 : random.Between(1, 20);
    const auto nodes = std::make_shared<const NodeSet>(node_count);
    const Partition apart = RandomClasses(nodes, 1 + seed / 3 % 2 * 2, random);
    const Partition views = Intersect(apart, RandomClasses(nodes, 2 * node_count, random));
    const Distances distances = RandomDistances(views, seed % 5 == 0 ? 1000 : 4, random);
    const Linkage linkage = kLinkages[seed % 3];

    const std::vector<Merge> merges = Agglomerate(distances, apart, linkage, Context()).value();
    const std::vector<double> silhouettes = Silhouettes(distances, merges, Context()).value();
    ASSERT_EQ(merges.size(), views.class_count() - apart.class_count());
    Partition clusters = views;
    for (size_t cut = 0; cut <= merges.size(); ++cut) {
      ASSERT_EQ(ClustersAfter(views, absl::MakeConstSpan(merges).first(cut)), clusters);
      ASSERT_THAT(silhouettes[cut],
                  ::testing::NanSensitiveDoubleNear(NaiveSilhouette(distances, clusters), 1e-12));
      const double height = NaiveMerge(distances, apart, linkage, clusters);
      ASSERT_EQ(cut < merges.size() ? merges[cut].height : INFINITY, height);
    }
  }
}

TEST(Clustering, GivesASingletonNoSilhouette) {
  const Partition views(std::make_shared<const NodeSet>(3), {0, 1, 2});
  const Distances distances(views, {0, 1, 4, 1, 0, 4, 4, 4, 0});
  EXPECT_DOUBLE_EQ(Silhouettes(distances, {{1, 0, 1}}, Context()).value()[1], 0.5);
}

TEST(Clustering, KeepsTheFinerCutOnEqualSilhouettes) {
  // Joining 0 and 1 gives each a silhouette of 0, as they had alone; 3 and 4 always score 1.
  const auto nodes = std::make_shared<const NodeSet>(5);
  const Distances distances(Partition(nodes, {0, 1, 2, 3, 3}),
                            {0, 2, 2, 9, 2, 0, 2, 9, 2, 2, 0, 9, 9, 9, 9, 0});
  EquivOptions options;
  options.min_classes = 2;
  const Frontier frontier =
      CutClustering(distances, Partition(nodes, {0, 0, 1, 2, 2}), options, Context()).value();
  ASSERT_EQ(frontier.points.size(), 2);
  EXPECT_EQ(frontier.points[0].score, frontier.points[1].score);
  EXPECT_EQ(frontier.chosen, 0);
}

constexpr char kTied[] = "s>a s>b s>b s>c s>c s>c";

TEST(ViewsMethod, BreaksTiesByName) {
  Random random(1);
  EquivOptions options;
  options.distance.depth = 1;
  options.class_count = 3;
  for (int round = 0; round < 30; ++round) {
    options.linkage = kLinkages[round % 3];
    const Graph graph = Shuffled(ParseGraph(kTied), random);
    const Classes classes = ClassesByViews(graph, options, Context()).value();
    EXPECT_EQ(Describe(classes.partition), "a,b|c|s");
    if (options.linkage == Linkage::kSingle) {
      EXPECT_THAT(classes.notices, Contains(HasSubstr("tie")));
    }
  }
}

TEST(ViewsMethod, HasNothingToDoOnTrivialGraphs) {
  for (const auto& [words, expected] : {std::pair{"a>b b>c c>a", "a,b,c"}, {"a", "a"}, {"", ""}}) {
    const Classes classes = ClassesByViews(ParseGraph(words), {}, Context()).value();
    EXPECT_EQ(Describe(classes.partition), expected);
    EXPECT_THAT(classes.notices, IsEmpty());
  }
}

TEST(ViewsMethod, HonoursTheRangeOfClassesEvenWithoutASilhouette) {
  EquivOptions options;
  EXPECT_EQ(ClassesByViews(ParseGraph(kTied), options, Context())->partition.class_count(), 4);
  options.max_classes = 2;
  EXPECT_EQ(ClassesByViews(ParseGraph(kTied), options, Context())->partition.class_count(), 2);
  options.max_classes.reset();
  options.min_classes = 9;
  EXPECT_THAT(ClassesByViews(ParseGraph(kTied), options, Context())->notices,
              Contains(HasSubstr("--min-classes")));
}

TEST(ViewsMethod, RefusesImpossibleClassCounts) {
  const Graph graph = ParseGraph("a>x b>x c>y a:red");
  const auto error = [&](const EquivOptions& options) {
    return std::string(ClassesByViews(graph, options, Context()).status().message());
  };
  EquivOptions options;
  options.class_count = 5;
  EXPECT_THAT(error(options), HasSubstr("only 4 distinct views"));
  options.class_count = 1;
  EXPECT_THAT(error(options), HasSubstr("keep 2 classes apart"));
  options.class_count.reset();
  options.max_classes = 3;
  options.separate_sources = true;
  EXPECT_THAT(error(options), HasSubstr("--separate-sources"));
  options.min_classes = 4;
  EXPECT_THAT(error(options), HasSubstr("above --max-classes"));
}

TEST(ViewsMethod, SaysWhenDistancesAreOnlyBounded) {
  Random random(1);
  EquivOptions options;
  options.distance.work_budget = 0;
  EXPECT_THAT(
      ClassesByViews(RandomGraph({.nodes = 30, .arcs = 60}, random), options, Context())->notices,
      Contains(HasSubstr("--work-budget")));
}

TEST(ViewsMethod, StopsInEveryPhaseBeforeItsNextReport) {
  Random random(1);
  const Graph graph = RandomGraph({.nodes = 16, .arcs = 40}, random);
  for (int variant = 0; variant < 3; ++variant) {
    EquivOptions options;
    options.distance.metric = static_cast<Metric>(variant);
    options.linkage = kLinkages[variant];
    std::set<std::string> phases;
    for (int last_report = 1;; ++last_report) {
      const auto cancel = std::make_shared<std::atomic<bool>>(false);
      int reports = 0;
      const auto progress = [&](const char* phase, int64_t, int64_t) {
        phases.insert(phase);
        *cancel = ++reports >= last_report;
        return true;
      };
      const Context context({.threads = 1, .progress = progress, .cancel = cancel});
      const absl::Status status = ClassesByViews(graph, options, context).status();
      if (!*cancel) break;
      ASSERT_EQ(status.code(), absl::StatusCode::kCancelled);
      ASSERT_EQ(reports, last_report);
    }
    EXPECT_THAT(phases, IsSupersetOf({"comparing views", "clustering views", "scoring cuts"}));
  }
}

TEST(ViewsMethod, RefusesWorkPastTheMemoryLimitBeforeComparingAnyViews) {
  Random random(1);
  const Graph graph = RandomGraph({.nodes = 300, .arcs = 900}, random);
  Execution execution;
  execution.memory_limit = 1 << 20;
  execution.progress = [](absl::string_view phase, int64_t, int64_t) {
    return phase != "comparing views";
  };
  EXPECT_THAT(ClassesByViews(graph, {}, Context(execution)).status().message(),
              HasSubstr("above the memory limit of 1 MiB; use --method likelihood"));
}

TEST(ViewsMethod, FrontierRunsFromEqualViewsToTheStartPartition) {
  for (int seed = 0; seed < 120; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Graph graph = RandomGraph({.nodes = 14, .arcs = 20, .node_labels = 1 + seed % 2}, random);
    EquivOptions options;
    options.distance.depth = seed % 4;
    options.linkage = kLinkages[seed % 3];
    options.separate_sources = seed % 5 == 0;
    const Frontier frontier = FrontierByViews(graph, options, Context()).value();
    const Partition start = StartPartition(graph, options.separate_sources);

    Partition finer = ExactFibres(graph, start, options.distance.depth, Context()).value();
    EXPECT_EQ(frontier.partition_at(0), finer);
    for (int point = 0; point < std::ssize(frontier.points); ++point) {
      const Partition classes = frontier.partition_at(point);
      EXPECT_EQ(classes.class_count(), frontier.points[point].class_count);
      EXPECT_EQ(Intersect(classes, finer), finer);
      finer = classes;
    }
    EXPECT_EQ(finer, start);
    EXPECT_EQ(Describe(frontier.partition_at(frontier.chosen)),
              Describe(ClassesByViews(Shuffled(graph, random), options, Context())->partition));
  }
}

}  // namespace
}  // namespace qf::testing
