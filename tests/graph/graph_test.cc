#include "graph/graph.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <string>
#include <tuple>
#include <vector>

#include "absl/strings/str_cat.h"
#include "graph/graph_builder.h"
#include "graph/name_table.h"
#include "graph/partition.h"
#include "support/graphs.h"

namespace qf::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

// The multiplicity of each row, other end and label.
using Model = std::map<std::tuple<NodeId, NodeId, LabelId>, int32_t>;

void ExpectEqual(const Adjacency& adjacency, const Model& model) {
  ASSERT_EQ(adjacency.bundle_count(), model.size());
  auto expected = model.begin();
  for (NodeId row = 0; row < adjacency.node_count(); ++row) {
    for (const Bundle bundle : adjacency[row]) {
      EXPECT_EQ(std::tuple(row, bundle.node, bundle.label), expected->first);
      EXPECT_EQ(bundle.multiplicity, expected++->second);
    }
    for (NodeId other = 0; other < adjacency.node_count(); ++other) {
      for (LabelId label = 0; label < 3; ++label) {
        const auto found = model.find({row, other, label});
        EXPECT_EQ(adjacency.Multiplicity(row, other, label),
                  found == model.end() ? 0 : found->second);
      }
    }
  }
}

TEST(Graph, HoldsWhatANaiveModelHolds) {
  for (int seed = 0; seed < 240; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const bool undirected = seed % 2 == 0;
    const int nodes = random.Between(1, 8);
    GraphBuilder builder(undirected);
    ASSERT_TRUE(builder.AddNumberedNodes(nodes).ok());
    for (const char* label : {"a", "b"}) builder.InternLabel(label);
    Model inputs;
    for (int left = random.Below(30); left > 0; --left) {
      const NodeId source = random.Below(nodes);
      const NodeId target = random.Below(nodes);
      const LabelId label = random.Below(1 + seed % 3);
      // Multiplicities from 255 are stored apart.
      const int32_t count = seed % 5 < 2 && random.Chance(0.3) ? random.Between(253, 256) : 1;
      builder.AddArcs(source, target, count, label);
      inputs[{target, source, label}] += count;
      if (undirected && source != target) inputs[{source, target, label}] += count;
    }
    const Graph graph = builder.Build(Context()).value();
    ExpectEqual(graph.inputs(), inputs);

    std::vector<uint8_t> kept(nodes);
    for (uint8_t& keep : kept) keep = random.Chance(0.7);
    Model outputs;
    int64_t arcs = 0;
    int64_t loops = 0;
    for (const auto& [key, count] : inputs) {
      const auto [target, source, label] = key;
      if (kept[target] != 0) outputs[{source, target, label}] = count;
      arcs += count;
      loops += source == target ? count : 0;
    }
    ExpectEqual(graph.inputs().Transposed(Context(), kept).value(), outputs);
    EXPECT_EQ(graph.arc_count(), arcs);
    EXPECT_EQ(graph.loop_count(), loops);
  }
}

TEST(Graph, RefusesAnInDegreeThatWouldOverflow) {
  for (const char* second_source : {"a", "b"}) {
    GraphBuilder builder;
    const NodeId hub = builder.InternNode("hub");
    builder.AddArcs(builder.InternNode("a"), hub, kMaxInDegree);
    EXPECT_EQ(builder.Build(Context()).value().arc_count(), kMaxInDegree);
    builder.AddArcs(builder.InternNode(second_source), hub);
    EXPECT_THAT(builder.Build(Context()).status().message(), HasSubstr("'hub'"));
  }
}

TEST(GraphBuilder, ContinuesFromAGraphAndRewindsWithoutATrace) {
  Random random(1);
  for (int trial = 0; trial < 40; ++trial) {
    const Graph graph =
        RandomGraph({.arc_labels = 2, .node_labels = 2, .undirected = trial % 2 == 0}, random);
    GraphBuilder builder(graph);
    const GraphBuilder::Mark mark = builder.mark();
    const NodeId added = builder.InternNode("added");
    builder.SetNodeLabel(added, builder.InternLabel("new"));
    builder.AddArcs(added, 0, 300, builder.InternLabel("newer"));
    builder.Rewind(mark);
    const Graph rebuilt = builder.Build(Context()).value();
    EXPECT_EQ(Describe(rebuilt), Describe(graph));
    EXPECT_EQ(rebuilt.label_names(), graph.label_names());
  }
}

TEST(GraphBuilder, MixesNumberedAndNamedNodes) {
  GraphBuilder builder;
  ASSERT_TRUE(builder.AddNumberedNodes(2).ok());
  EXPECT_EQ(builder.InternNode("1"), 1);
  EXPECT_EQ(builder.InternNode("3"), 2);
  EXPECT_THAT(builder.AddNumberedNodes(1).message(), HasSubstr("taken"));
}

TEST(NameTable, AgreesWithAMapAndSortsAsNameLessDoes) {
  const std::string stems[] = {"", "0", "720575940600000", std::string(252, '9'), "a-long-stem",
                               "σ"};
  Random random(1);
  NameTable table;
  std::map<std::string, int32_t> ids;
  for (int trial = 0; trial < 2000; ++trial) {
    const std::string name = absl::StrCat(stems[random.Below(6)], random.Below(200));
    ASSERT_EQ(table.Find(name).has_value(), ids.contains(name));
    const int32_t id = ids.try_emplace(name, ids.size()).first->second;
    ASSERT_EQ(table.Intern(name), id);
    ASSERT_EQ(table[id], name);
  }
  const auto name_of = [&](int32_t id) { return table[id]; };
  EXPECT_TRUE(std::ranges::is_sorted(NameOrder(table), NameLess, name_of));
}

TEST(NameQueue, AgreesWithAMapOnNamesOfEveryLengthThatAreThenReordered) {
  Random random(1);
  NameTable table;
  NameQueue queue;
  std::map<std::string, int32_t, decltype(&NameLess)> ids(NameLess);
  std::vector<int32_t> expected;
  std::vector<int32_t> found;
  for (int trial = 0; trial < 20'000; ++trial) {
    const size_t size = random.Chance(0.002) ? 65'533 + random.Below(5) : random.Below(26);
    std::string name(size, trial % 2 == 0 ? '\0' : '9');
    if (size > 0) name[random.Below(size)] = "06?a\xFF"[random.Below(6)];
    expected.push_back(ids.try_emplace(name, ids.size()).first->second);
    queue.Add(name);
    if (queue.is_full()) queue.Flush(table, found);
  }
  queue.Flush(table, found);
  ASSERT_EQ(found, expected);

  table.Reorder(NameOrder(table));
  int32_t id = 0;
  for (const auto& [name, before] : ids) {
    ASSERT_EQ(table[id], name);
    ASSERT_EQ(table.Find(name), id++);
  }
}

TEST(GraphBuilder, SortsManyArcsAsAMapDoesOnAnyThreads) {
  constexpr int32_t kNodes = 30'000;
  for (const bool undirected : {false, true}) {
    Random random(1);
    GraphBuilder builder(undirected);
    ASSERT_TRUE(builder.AddNumberedNodes(kNodes).ok());
    std::vector<std::map<NodeId, int32_t>> rows(kNodes);
    for (int arc = 0; arc < 270'000; ++arc) {
      const auto target = static_cast<NodeId>(random.Below(1 + random.Below(kNodes)));
      const auto source = static_cast<NodeId>((target + random.Below(40)) % kNodes);
      builder.AddArcs(source, target);
      ++rows[target][source];
      if (undirected && source != target) ++rows[source][target];
    }
    Adjacency expected;
    for (const auto& row : rows) {
      for (const auto& [source, count] : row) expected.Append({source, kNoLabel, count});
      expected.EndRow();
    }
    for (const int threads : {1, 2}) {
      Execution execution;
      execution.threads = threads;
      EXPECT_TRUE(builder.Build(Context(execution))->inputs() == expected) << threads;
    }
  }
}

TEST(NameOrder, PutsNumbersFirstByValue) {
  std::vector<std::string> names{"b", "10", "B", "2", "a10", "a2"};
  std::ranges::sort(names, NameLess);
  EXPECT_THAT(names, ElementsAre("2", "10", "B", "a10", "a2", "b"));
}

TEST(Partition, NumbersClassesAndListsMembersInNameOrder) {
  const Partition partition(ParseGraph("d c b a").shared_nodes(), {-7, 2'000'000'000, -7, 3});
  EXPECT_THAT(partition.classes(), ElementsAre(1, 2, 1, 0));
  const Members members = MembersOf(partition);
  EXPECT_THAT(members[1], ElementsAre(2, 0));
}

TEST(Partition, IntersectionJoinsWhatBothJoin) {
  Random random(1);
  for (int trial = 0; trial < 100; ++trial) {
    const Graph graph = RandomGraph({.nodes = 10}, random);
    const Partition a = RandomPartition(graph, 3, random);
    const Partition b = RandomPartition(graph, 3, random);
    const Partition both = Intersect(a, b);
    for (NodeId x = 0; x < graph.node_count(); ++x) {
      for (NodeId y = 0; y < x; ++y) ASSERT_EQ(both[x] == both[y], a[x] == a[y] && b[x] == b[y]);
    }
  }
}

}  // namespace
}  // namespace qf::testing
