#include "blocks/blocks.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cmath>
#include <set>
#include <string>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "blocks/enrichment.h"
#include "blocks/portrait.h"
#include "graph/graph_builder.h"
#include "pipeline/pipeline.h"
#include "support/graphs.h"
#include "support/threads.h"
#include "support/weighted_graphs.h"

namespace qf::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

Blocks Find(const Graph& graph, bool separate_sources = true) {
  return FindBlocks(graph, separate_sources, Context()).value();
}

std::string Names(const Graph& graph, const std::vector<NodeId>& nodes) {
  return absl::StrJoin(nodes, ",", [&](std::string* out, NodeId node) {
    absl::StrAppend(out, graph.nodes().name(node));
  });
}

// "kind n nodes < regulators", for each block.
std::vector<std::string> Rows(const Blocks& found) {
  std::vector<std::string> rows;
  for (const BuildingBlock& block : found.blocks) {
    rows.push_back(absl::StrCat(NameOf(block.kind), " ", block.branching, " ",
                                Names(found.graph, block.nodes), " < ",
                                Names(found.graph, block.regulators)));
  }
  return rows;
}

std::vector<std::string> Rows(absl::string_view words) { return Rows(Find(ParseGraph(words))); }

TEST(BlocksTest, NamesThePublishedCircuits) {
  EXPECT_THAT(Rows("r>a r>b"), ElementsAre("star 0 a,b < r"));
  EXPECT_THAT(Rows("r>a r>b s>a s>b"), ElementsAre("star 0 a,b < r,s"));
  EXPECT_THAT(Rows("a>a a>b b>c"), ElementsAre("chain 1 a,b,c < "));
  EXPECT_THAT(Rows("r>a r>b a>a a>b"), ElementsAre("feed-forward 1 a,b < r"));
  EXPECT_THAT(Rows("r>a r>b a>a a>b a>r"), ElementsAre("Fibonacci 1.61803 a,b < r"));
  EXPECT_THAT(Rows("r>a r>b a>a a>b a>s s>r"), ElementsAre("Fibonacci 1.46557 a,b < r"));
  EXPECT_THAT(Rows("r>a r>b a>a a>b a>s s>t t>r"), ElementsAre("Fibonacci 1.38028 a,b < r"));
  EXPECT_THAT(Rows("r>a r>b a>a a>b b>a b>b"), ElementsAre("n=2 2 a,b < r"));
  EXPECT_THAT(Rows("r>x r>y x>a y>b"), ElementsAre("composite 0 a,b < x,y", "star 0 x,y < r"));
}

TEST(BlocksTest, CountsOnlyTheLoopsThatReturnToTheFibre) {
  EXPECT_THAT(Rows("r>r r>r r>a r>b"), ElementsAre("star 0 a,b < r"));
  EXPECT_THAT(Rows("r>a(+) r>b(+) a>r(-)"), ElementsAre("Fibonacci 1 a,b < r"));
}

TEST(BlocksTest, KeepsSignsApart) {
  const Blocks found =
      Find(ParseGraph("r>a(+) r>b(+) r>c(-) r>d(-) c>c(-) c>d(-) s>c s>d s>c s>d"));
  EXPECT_THAT(Rows(found), ElementsAre("star 0 a,b < r", "feed-forward 1 c,d < r,s"));
  EXPECT_EQ(DescribeInputs(found, found.blocks[1]), "itself (-), r (-), 2 x s");
}

TEST(BlocksTest, SaysWhenSourcesShareAFibre) {
  const Graph graph = ParseGraph("r>a r>b s>c s>d");
  EXPECT_THAT(Rows(Find(graph)), ElementsAre("star 0 a,b < r", "star 0 c,d < s"));
  EXPECT_THAT(Find(graph).notices, IsEmpty());
  const Blocks joined = Find(graph, /*separate_sources=*/false);
  EXPECT_THAT(Rows(joined), ElementsAre("composite 0 a,b,c,d < r,s", "star 0 r,s < "));
  EXPECT_THAT(joined.notices, ElementsAre(HasSubstr("--separate-sources")));
}

// The copies of the root's fibre on the first `depth` levels of its input tree, in the graph
// itself.
double CopiesOfRoot(const Blocks& found, NodeId root, int depth) {
  std::vector<double> level(found.graph.node_count());
  level[root] = 1;
  double copies = 0;
  for (int i = 0; i < depth; ++i) {
    std::vector<double> next(level.size());
    for (NodeId node = 0; node < found.graph.node_count(); ++node) {
      for (const Bundle bundle : found.graph.inputs()[node]) {
        next[bundle.node] += level[node] * bundle.multiplicity;
      }
    }
    level = next;
    for (NodeId node = 0; node < found.graph.node_count(); ++node) {
      if (found.fibres[node] == found.fibres[root]) copies += level[node];
    }
  }
  return copies;
}

TEST(BlocksTest, BranchingIsTheGrowthOfUnfoldedTrees) {
  std::set<BlockKind> kinds;
  for (int seed = 0; seed < 400; ++seed) {
    Random random(seed);
    const int nodes = random.Between(3, 9);
    const Graph graph = RandomGraph({.nodes = nodes, .arcs = nodes + random.Below(5)}, random);
    const Blocks found = Find(graph, seed % 2 == 0);
    EXPECT_EQ(Rows(found), Rows(Find(Shuffled(graph, random), seed % 2 == 0)));
    for (const BuildingBlock& block : found.blocks) {
      SCOPED_TRACE(Describe(graph));
      kinds.insert(block.kind);
      const double early = CopiesOfRoot(found, block.nodes.back(), 240);
      const double late = CopiesOfRoot(found, block.nodes.back(), 360);
      // A sum of equal levels grows too, by 1.5 over these 120.
      EXPECT_NEAR(block.branching, early == 0 ? 0 : std::pow(late / early, 1.0 / 120),
                  block.branching == 1 ? 4e-3 : 1e-5);
    }
  }
  EXPECT_EQ(kinds.size(), kBlockKindCount);
}

TEST(BlocksTest, BoundsTheBranchingOfALongCircuit) {
  constexpr int kLength = 40;
  std::string words = "0>a 0>b a>a a>b a>1";
  for (int i = 1; i < kLength; ++i) absl::StrAppend(&words, " ", i, ">", (i + 1) % kLength);
  const Blocks found = Find(ParseGraph(words));
  const double n = found.blocks.at(0).branching;
  EXPECT_NEAR(1 / n + std::pow(n, -(kLength + 1)), 1, 1e-9);  // the two ways back
  EXPECT_THAT(found.notices, IsEmpty());
}

TEST(BlocksTest, CountsArcsRatherThanWeights) {
  GraphBuilder builder;
  const NodeId r = builder.InternNode("r"), a = builder.InternNode("a"),
               b = builder.InternNode("b");
  for (const NodeId target : {a, b}) {
    builder.AddWeightedArc(r, target, 2.5);
    builder.AddWeightedArc(a, target, -0.5);
  }
  const Blocks found = Find(builder.Build(Context()).value());
  ASSERT_THAT(Rows(found), ElementsAre("feed-forward 1 a,b < r"));
  EXPECT_EQ(DescribeInputs(found, found.blocks[0]), "-0.5 x itself, 2.5 x r");
  EXPECT_EQ(SubgraphOf(found, found.blocks[0], Context())->signed_weight(0), -0.5);
}

TEST(BlocksTest, CountsTheFewestArcsThatCarryAWeight) {
  EXPECT_THAT(Rows(Find(ParseWeighted("a>a=1 b>a=1 a>b=2"))), ElementsAre("chain 1 a,b < "));
  EXPECT_THAT(Rows(Find(ParseWeighted("b>b=1 a>b=1 b>a=2"))), ElementsAre("chain 1 a,b < "));
}

std::string FirstSubgraph(absl::string_view words) {
  const Blocks found = Find(ParseGraph(words));
  return Describe(SubgraphOf(found, found.blocks.at(0), Context()).value());
}

TEST(SubgraphTest, HoldsWhatExplainsTheKind) {
  EXPECT_EQ(FirstSubgraph("q>r(x) r>a(+) r>b(+) a>z r:red"),
            Describe(ParseGraph("r>a(+) r>b(+) r:red")));
  EXPECT_EQ(FirstSubgraph("q>r(-) r>x r>y x>a y>b"), Describe(ParseGraph("r>x r>y x>a y>b")));
  // The short way back, and not the long one.
  EXPECT_EQ(FirstSubgraph("r>a r>b a>a a>b a>s s>r b>t(-) t>u(+) u>r"),
            Describe(ParseGraph("r>a r>b a>a a>b a>s s>r")));
}

Result RepairOf(const Graph& graph, const Partition& classes) {
  return Repair(graph, Classes{classes}, {}, {}, Context()).value();
}

TEST(BreaksTest, TellsABlockThatWasEditedFromOneDownstream) {
  const Graph graph = ParseGraph("r:r s:s r>a r>b r>c s>a s>b a>x(+) c>y(+) a>v(-) b>w(-)");
  const Result result = RepairOf(graph, ParsePartition(graph, "a,b,c|v,w|x,y"));
  const Blocks found = BlocksOfRepair(result, Context()).value();
  ASSERT_THAT(Rows(found),
              ElementsAre("star 0 a,b,c < r,s", "composite 0 v,w < a,b", "composite 0 x,y < a,c"));
  const auto& blocks = found.blocks;
  EXPECT_THAT(blocks[0].edits, ElementsAre(0));
  EXPECT_EQ(blocks[0].pieces, 2);
  EXPECT_EQ(blocks[0].cause, 0);
  EXPECT_FALSE(blocks[1].broken());
  EXPECT_EQ(blocks[1].cause, BuildingBlock::kNoCause);
  EXPECT_THAT(blocks[2].edits, IsEmpty());
  EXPECT_EQ(blocks[2].pieces, 2);
  EXPECT_EQ(blocks[2].cause, 0);
}

TEST(BreaksTest, EveryBrokenBlockHasACauseWithEdits) {
  int broken = 0;
  for (int seed = 0; seed < 60; ++seed) {
    Random random(seed);
    const Graph graph = RandomGraph({.nodes = 12, .arcs = 14, .undirected = seed % 3 == 0}, random);
    const Blocks found =
        BlocksOfRepair(RepairOf(graph, RandomPartition(graph, 6, random)), Context()).value();
    for (const BuildingBlock& block : found.blocks) {
      ASSERT_EQ(block.broken(), block.cause != BuildingBlock::kNoCause) << Describe(graph);
      if (!block.broken()) continue;
      ++broken;
      EXPECT_FALSE(found.blocks[block.cause].edits.empty());
    }
  }
  EXPECT_GT(broken, 60);
}

TEST(EnrichmentTest, FindsPlantedCircuitsOnAnyThreadsInAnyOrder) {
  std::string words;
  for (int i = 0; i < 8; ++i) {
    for (const char* arc : {"r#>a#", "r#>b#", "a#>a#", "a#>b#"}) {
      for (const char letter : absl::string_view(arc)) {
        words += letter == '#' ? static_cast<char>('0' + i) : letter;
      }
      words += ' ';
    }
  }
  const Graph graph = ParseGraph(words);
  const Enrichment enrichment = EnrichmentOf(graph, true, 99, 1, OnThreads(1)).value();
  const Contrast& planted = enrichment[static_cast<int>(BlockKind::kFeedForward)];
  EXPECT_EQ(planted.observed, 8);
  EXPECT_EQ(planted.p, 0.01);
  EXPECT_GT(planted.z, 5);
  EXPECT_EQ(enrichment[static_cast<int>(BlockKind::kStar)].p, 1);
  Random random(1);
  EXPECT_EQ(EnrichmentOf(Shuffled(graph, random), true, 99, 1, OnThreads(3)).value(), enrichment);
}

}  // namespace
}  // namespace qf::testing
