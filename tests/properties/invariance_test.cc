// Renaming the nodes, or scaling all the weights, changes no exact answer.

#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <optional>
#include <tuple>

#include "properties/networks.h"

namespace qf::testing {
namespace {

// One problem under one naming.
struct Version {
  const PlainGraph& plain;
  const Request& request;
  Naming naming;
  Owned<qf_graph> graph = naming.Give(plain);
  std::vector<int> nodes = naming.NodesOf(graph.get());
};

template <typename Compare>
void ForEachTwoVersions(int cases, double noise, const Compare& compare) {
  constexpr std::array kUnits = {1.0, 0.1, 3.0, 1e-30, 7e40};
  for (int seed = 0; seed < cases && !::testing::Test::HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto [lift, request] = RandomLift(random);
    const PlainGraph plain = Disturbed(lift, noise * random.Uniform(), random);
    compare(Version{plain, request, Naming(plain, 1, random)},
            Version{plain, request, Naming(plain, kUnits[seed % kUnits.size()], random)});
  }
}

Groups FibresOf(const Version& version) {
  return version.naming.GroupsOf(
      Make<qf_partition>(qf_fibres, version.graph.get(), nullptr, QF_ANY_DEPTH, nullptr).get());
}

TEST(Invariance, OfTheFibres) {
  ForEachTwoVersions(500, 0.1, [](const Version& one, const Version& other) {
    EXPECT_EQ(FibresOf(one), NaiveFibres(one.plain));
    EXPECT_EQ(FibresOf(one), FibresOf(other));
  });
}

// Each node of the base is written as the least node above it.
PlainArcs BaseOf(const Version& version) {
  const auto morphism = Make<qf_morphism>(qf_minimum_base, version.graph.get(), nullptr);
  const auto base = Make<qf_graph>(qf_morphism_base, morphism.get());
  std::vector<int32_t> images(version.nodes.size());
  Check(qf_morphism_node_images(morphism.get(), images.data(), std::ssize(images)));
  std::vector<int> least(Get(qf_graph_node_count, base), INT32_MAX);
  for (size_t id = 0; id < images.size(); ++id) {
    least[images[id]] = std::min(least[images[id]], version.nodes[id]);
  }
  return version.naming.ArcsOf(base.get(), least);
}

TEST(Invariance, OfTheBase) {
  ForEachTwoVersions(500, 0.1, [](const Version& one, const Version& other) {
    EXPECT_TRUE(AreClose(BaseOf(one), BaseOf(other)));
  });
}

// By members: the kind, the branching ratio in millionths, and the regulators.
std::map<std::set<int>, std::tuple<int32_t, int64_t, std::set<int>>> BlocksOf(
    const Version& version) {
  const auto blocks = Make<qf_blocks>(qf_find_blocks, version.graph.get(), nullptr);
  const int32_t count = Get(qf_blocks_count, blocks);
  std::vector<int32_t> kinds(count);
  std::vector<double> ratios(count);
  std::vector<int32_t> sizes(count);
  std::vector<int32_t> regulators(count);
  Check(qf_blocks_table(blocks.get(), nullptr, kinds.data(), ratios.data(), sizes.data(),
                        regulators.data(), count));
  std::map<std::set<int>, std::tuple<int32_t, int64_t, std::set<int>>> found;
  for (int32_t block = 0; block < count; ++block) {
    const auto list = [&](auto function, int32_t size) {
      std::vector<int32_t> ids(size);
      Check(function(blocks.get(), block, ids.data(), size));
      std::set<int> nodes;
      for (const int32_t id : ids) nodes.insert(version.nodes[id]);
      return nodes;
    };
    found[list(qf_blocks_members, sizes[block])] = {kinds[block], std::llround(1e6 * ratios[block]),
                                                    list(qf_blocks_regulators, regulators[block])};
  }
  return found;
}

TEST(Invariance, OfTheBlocks) {
  ForEachTwoVersions(1000, 0.05, [](const Version& one, const Version& other) {
    EXPECT_EQ(BlocksOf(one), BlocksOf(other));
  });
}

// Nothing if there is no repair.
std::optional<double> CostOf(const Version& version) {
  const qf_graph* graph = version.graph.get();
  qf_result* made = nullptr;
  const qf_status status =
      qf_repair(graph, version.naming.GiveClasses(version.request, graph).get(),
                version.naming.GiveOptions(version.request, graph).get(), &made);
  const Owned<qf_result> result(made);
  if (status == QF_INFEASIBLE) return std::nullopt;
  Check(status);
  EXPECT_EQ(Get(qf_result_is_optimal, result), 1);
  return Get(qf_result_cost, result) / version.naming.unit();
}

TEST(Invariance, OfTheCostOfARepair) {
  ForEachTwoVersions(500, 0.5, [](const Version& one, const Version& other) {
    EXPECT_NEAR(CostOf(one).value_or(-1), CostOf(other).value_or(-1), 1e-7);
  });
}

std::map<NodePair, int64_t> DistancesOf(const Version& version, qf_metric metric) {
  const auto options = Make<qf_options>(qf_options_new);
  Check(qf_options_set_threads(options.get(), 1));
  Check(qf_options_set_depth(options.get(), 2));
  Check(qf_options_set_metric(options.get(), metric));
  const auto distances = Make<qf_distances>(qf_view_distances, version.graph.get(), options.get());
  EXPECT_EQ(Get(qf_distances_bounded_count, distances), 0);
  std::map<NodePair, int64_t> found;
  std::vector<int64_t> row(version.nodes.size());
  for (int32_t id = 0; id < std::ssize(row); ++id) {
    Check(qf_distances_row(distances.get(), id, row.data(), nullptr, std::ssize(row)));
    for (size_t i = 0; i < row.size(); ++i) found[{version.nodes[id], version.nodes[i]}] = row[i];
  }
  return found;
}

TEST(Invariance, OfTheDistances) {
  ForEachTwoVersions(100, 0.3, [](const Version& one, const Version& other) {
    for (const qf_metric metric : {QF_METRIC_UNORDERED, QF_METRIC_CONSTRAINED, QF_METRIC_ORDERED}) {
      EXPECT_EQ(DistancesOf(one, metric), DistancesOf(other, metric)) << "metric " << metric;
    }
  });
}

}  // namespace
}  // namespace qf::testing
