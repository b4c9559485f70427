#include <memory>
#include <set>
#include <string>
#include <vector>

#include "absl/strings/str_cat.h"
#include "equiv/equiv.h"
#include "equiv/families.h"
#include "evaluate/scores.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "support/graphs.h"
#include "support/weighted_graphs.h"

namespace qf::testing {
namespace {

using ::testing::HasSubstr;

std::string TypeName(ClassId id) { return absl::StrCat("T", id); }

// The first node of each of the first so many classes is known.
EquivOptions KnowingFirstMembers(const Partition& truth, int32_t types) {
  const Members members = MembersOf(truth);
  std::vector<int32_t> keys(truth.node_count(), -1);
  for (ClassId id = 0; id < types; ++id) keys[members[id][0]] = id;
  Classes known{Partition(truth.shared_nodes(), keys)};
  known.names.resize(known.partition.class_count());
  for (ClassId id = 0; id < types; ++id)
    known.names[known.partition[members[id][0]]] = TypeName(id);
  EquivOptions options;
  options.known = std::make_shared<Classes>(known);
  return options;
}

TEST(KnownTypes, OneNodeOfEachNamesTheRest) {
  Random random(1);
  const Family blocks{.fibres = 6, .missing = 0.03};
  int sure = 0;
  int sure_and_right = 0;
  for (const auto& [graph, truth] :
       {PlantTissue(12, 25, random), Plant(blocks, random), PlantMirrored(30, 0.05, random)}) {
    const Classes found =
        *BuildEquiv(graph, KnowingFirstMembers(truth, truth.class_count()), Context());
    int right = 0;
    for (NodeId node = 0; node < graph.node_count(); ++node) {
      const bool is_right = found.names[found.partition[node]] == TypeName(truth[node]);
      if (found.known[node]) {
        EXPECT_TRUE(is_right && found.confidence[node] == 1);
      } else if (found.confidence[node] >= 0.9) {
        ++sure;
        sure_and_right += is_right;
      }
      right += is_right;
    }
    EXPECT_GE(right, 0.85 * graph.node_count());
  }
  EXPECT_GE(sure, 30);
  EXPECT_GE(sure_and_right, 0.95 * sure);
}

TEST(KnownTypes, AStrangeTypeIsNewUnlessTheClassCountForbidsIt) {
  Random random(2);
  const auto [graph, truth] = PlantTissue(10, 20, random);
  EquivOptions options = KnowingFirstMembers(truth, 9);
  const Classes open = *BuildEquiv(graph, options, Context());
  int named_new = 0;
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    named_new += truth[node] == 9 && open.names[open.partition[node]] == "new 1";
  }
  EXPECT_GE(named_new, 18);

  options.class_count = 9;
  EXPECT_THAT(BuildEquiv(graph, options, Context())->names,
              ::testing::Each(::testing::StartsWith("T")));
  options.class_count = 8;
  EXPECT_THAT(BuildEquiv(graph, options, Context()).status().message(),
              HasSubstr("--known has 9 types"));
}

TEST(KnownTypes, FollowTheWeightsOfASmallCircuit) {
  const Graph graph = ParseWeighted("a>x1=1 a>x2=1 a>y1=100 a>y2=100");
  const Partition truth = ParsePartition(graph, "a|x1,x2|y1,y2");
  EXPECT_EQ(BuildEquiv(graph, KnowingFirstMembers(truth, 3), Context())->partition, truth);
}

TEST(KnownTypes, AFewOfManyLeaveTheOthersNew) {
  Random random(3);
  const auto [graph, truth] = PlantTissue(12, 20, random);
  const Classes found = *BuildEquiv(graph, KnowingFirstMembers(truth, 3), Context());
  EXPECT_GE(Compare(found.partition, truth)->ami, 0.9);
}

TEST(KnownTypes, AreKeptInOddGraphsUnderEveryModel) {
  for (int seed = 0; seed < 60; ++seed) {
    Random random(seed);
    const Graph graph = RandomGraph({.nodes = random.Between(1, 9),
                                     .arcs = random.Between(0, 20),
                                     .node_labels = random.Between(1, 2),
                                     .undirected = seed % 5 == 0},
                                    random);
    const Partition truth = RandomPartition(graph, 3, random);
    const int32_t types = random.Between(1, truth.class_count());
    EquivOptions options = KnowingFirstMembers(truth, types);
    options.model = static_cast<Model>(seed % 4);
    if (seed % 3 == 0) options.class_count = truth.class_count();
    const Classes found = BuildEquiv(graph, options, Context()).value();
    EXPECT_LE(found.partition.class_count(), options.class_count.value_or(graph.node_count()));
    EXPECT_EQ(std::set(found.names.begin(), found.names.end()).size(),
              found.partition.class_count());
    for (ClassId id = 0; id < types; ++id) {
      EXPECT_EQ(found.names[found.partition[MembersOf(truth)[id][0]]], TypeName(id))
          << "seed " << seed;
    }
  }
}

}  // namespace
}  // namespace qf::testing
