#include "repair/ties/odds.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <set>
#include <string>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "repair/cases.h"
#include "support/graphs.h"
#include "support/weighted_graphs.h"

namespace qf::testing {
namespace {

// The edits of a repair in which those written as "+a>b -c>d" are likely, and no other is.
std::string EditsIfLikely(Case asked, absl::string_view words) {
  const std::set<std::string> likely = absl::StrSplit(words, ' ');
  const Graph& graph = asked.graph;
  asked.options.chance = [&](NodeId source, NodeId target, LabelId, bool add) {
    const auto listed = [&](NodeId from, NodeId to) {
      return likely.contains(
          absl::StrCat(add ? "+" : "-", graph.nodes().name(from), ">", graph.nodes().name(to)));
    };
    return listed(source, target) || (graph.undirected() && listed(target, source)) ? 0.8 : 0.1;
  };
  const Result result = asked.Run().value();
  for (const Edit& edit : result.edits) EXPECT_EQ(edit.probability, 0.8);
  return DescribeEdits(result);
}

TEST(Odds, SettleAClassOfTwo) {
  for (const bool undirected : {false, true}) {
    const Graph weighted = ParseWeighted("s>x=2.5 y", undirected);
    for (const Case& asked :
         {ParseCase("s>x y", "x,y", undirected), Case{weighted, ParsePartition(weighted, "x,y")}}) {
      EXPECT_EQ(EditsIfLikely(asked, "+s>y"), "+s>y");
      EXPECT_EQ(EditsIfLikely(asked, "-s>x"), "-s>x");
    }
  }
}

TEST(Odds, ChooseTheSource) {
  const Case lacking = ParseCase("a>x a>y b z", "a,b|x,y,z");
  EXPECT_EQ(EditsIfLikely(lacking, "+b>z"), "+b>z");
  const Case surplus = ParseCase("a>x a>y a>z b>z", "a,b|x,y,z");
  EXPECT_EQ(EditsIfLikely(surplus, "-a>z"), "-a>z");
  const Graph weighted = ParseWeighted("a>x=2 b>x=1 a>y=2 b>y=1 a>z=2");
  EXPECT_EQ(EditsIfLikely({weighted, ParsePartition(weighted, "a,b|x,y,z")}, "+b>z"), "+b>z");
}

TEST(Odds, PairTheEndsOfNewEdges) {
  const Case asked = ParseCase("a>v b>w c>x d e y z", "a,b,c,d,e|v,w,x,y,z", /*undirected=*/true);
  EXPECT_EQ(EditsIfLikely(asked, "+d>y +e>z"), "+d>y +e>z");
  EXPECT_EQ(EditsIfLikely(asked, "+d>z +e>y"), "+e>y +d>z");
}

// The repair without odds is one of the cheapest, so the one with them is at least as probable.
TEST(Odds, NeverRaiseTheCostOrLowerTheProbability) {
  Random random(1);
  int improved = 0;
  for (int round = 0; round < 1000; ++round) {
    Case asked = RandomCase(round % 2 == 1, random);
    const absl::StatusOr<Result> plain = asked.Run();
    asked.options.chance = RandomChances(asked.graph, round);
    const absl::StatusOr<Result> likely = asked.Run();
    SCOPED_TRACE(round);
    ASSERT_EQ(likely.status(), plain.status());
    if (!plain.ok()) continue;
    ASSERT_NO_FATAL_FAILURE(ExpectValid(asked, *likely));
    ASSERT_NEAR(likely->cost, plain->cost, 1e-9);
    if (asked.graph.has_parallel_arcs()) continue;  // where usual multiplicities come first
    const auto odds = [&](const Result& result) {
      double sum = 0;
      for (const Edit& edit : result.edits) {
        sum += repair::LogOdds(
            asked.options.chance(edit.source, edit.target, edit.label, edit.change > 0));
      }
      return sum;
    };
    ASSERT_GE(odds(*likely), odds(*plain) - 0.05);
    improved += odds(*likely) > odds(*plain) + 0.05 ? 1 : 0;
  }
  EXPECT_GT(improved, 100);
}

}  // namespace
}  // namespace qf::testing
