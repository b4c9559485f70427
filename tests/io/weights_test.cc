// Weights, into every reader and out of every writer.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>

#include "base/random.h"
#include "io/helpers.h"
#include "io/text/numbers.h"
#include "support/graphs.h"

namespace qf::testing {
namespace {

using io::Format;
using ::testing::HasSubstr;

Graph Weighted(const std::string& rows) {
  return io::ReadGraph({"file", "from,to,w\n" + rows}, Flags("--weight w"), Context())->value;
}

TEST(Weights, ComeFromEveryFormat) {
  const std::string weights = "Hub A>Zoë=1, Hub B>Zoë=3, Touch>Hub A=2, Touch>Hub B=2";
  ExpectAll({
      {Sample("edges.csv"), "--weight synapses", weights, "--label type"},
      {Sample("matrix.csv"), "--weight value", weights},
      {Sample("network.graphml"), "--weight weight", weights},
      {Sample("network.gml"), "--weight weight", weights},
      {Sample("network.net"), "--weight weight", weights, "--label relation"},
      {Sample("network.mtx"), "--weight weight", "1>2=2, 1>3=2, 2>4=1, 3>4=3"},
      {"a\t0.5\tx\ty\nb\t-2\tx\n", "--format sif --weight interaction", "a>x=0.5, a>y=0.5, b>x=-2"},
      {"a\t0.5\tx\n", "--format sif", "a>x(0.5)", "--weight interaction"},
      {"a;b;0,5\n", "--weight 3", "a>b=0.5"},
  });
}

TEST(Weights, AddUpWithinASignAndALabel) {
  const std::string text = "pre,post,w,type\na,b,0.25,x\na,b,1,x\na,b,-2,x\nb,c,0,x\nc,a,3,y\n";
  ExpectAll({
      {text, "--weight w", "a>b=1.25, a>b=-2, c>a=3", "1 repeated row"},
      {text, "--weight w --label type --min-count 2", "a>b(x)=-2, c>a(y)=3", "1 repeated row"},
      {"a,b,1\nb,a,2\n", "--weight 3 --undirected", "a-b=3", "either way round"},
      {",a,b\na,0,-1.5\nb,-1.5,2\n", "--weight value --undirected", "a-b=-1.5, b-b=2"},
      {"a,b,2\n", "--weight 3 --simple", "a>b=2", "--simple has no effect"},
      {"from,to,multiplicity,w\na,b,3,0.5\n", "--weight w", "a>b=1.5"},
      {"from,to,multiplicity\na,b,3\n", "--weight multiplicity", "a>b=3"},
      {"a,b,2\n", "--weight 3 --count 3", "error: use one of them"},
  });
}

TEST(Weights, MustBeFinite) {
  for (const std::string bad : {"NaN", "inf", "-Infinity", "1e999"}) {
    ExpectAll({
        {"from,to,w\na,b,1\nb,c," + bad, "--weight w", "error: line 3: column 'w' holds '" + bad},
        {"a,b," + bad + "\nb,c,1\n", "--weight 3", "error: line 1: column 3"},
        {",a,b\na,0,1\nb," + bad + ",0\n", "--weight value", "error: line 3: column 2"},
        {"*Vertices 2\n*Arcs\n1 2 " + bad, "--weight weight", "error: line 3"},
        {"graph[node[id 1]\nedge[source 1 target 1 weight " + bad + "]]", "--weight weight",
         "error: line 2"},
        {"%%MatrixMarket matrix array real general\n1 1\n" + bad, "--weight value",
         "error: line 3"},
    });
  }
}

TEST(Weights, OnlyOurOwnNeedNoOption) {
  const std::string table = Render(Weighted("a,b,-0.5\nc,,\n"), Format::kCsv);
  EXPECT_EQ(table, "source,target,weight,qf_graph\na,b,-0.5,directed\nc,,,directed\n");
  ExpectAll({
      {table, "", "a>b=-0.5, c"},
      {table, "--weight weight", "a>b=-0.5, c"},
      {Render(Weighted("a,b,2\n"), Format::kTsv), "--count weight", "a>b*2"},
      {"source,target,weight\na,b,2\n", "", "a>b", "--weight weight"},
      {"source,target,weight,label\na,b,1,x\n", "", "a>b"},
  });
  EXPECT_THAT(Render(Weighted("a,b,-0.5\n"), Format::kDot),
              HasSubstr(R"("a" -> "b" [qf_weight="-0.5", label="-0.5"])"));
}

TEST(Weights, AResultShowsThemBeforeAndAfter) {
  const Graph before = Weighted("s,a,1\ns,b,-3\ns,c,2\ns,d,4\ns,e,0\n");
  const Graph after = Weighted("s,a,1\ns,b,-2\ns,c,2.5\ns,d,0\ns,e,7\n");
  const Partition classes = ParsePartition(before, "a,b,c,d,e");
  const Result result{before, classes, {}, after, classes, after};
  const auto network = [&](io::Output& output) {
    return io::WriteNetwork(io::Drawing(result), output);
  };
  EXPECT_EQ(Render(network, Format::kCsv),
            "source,target,weight,edit,source_class,source_fibre,target_class,target_fibre,"
            "weight_before,qf_graph\n"
            "s,a,1,kept,1,1,0,0,1,directed\ns,b,-2,weakened,1,1,0,0,-3,directed\n"
            "s,c,2.5,strengthened,1,1,0,0,2,directed\ns,d,0,removed,1,1,0,0,4,directed\n"
            "s,e,7,added,1,1,0,0,0,directed\n");
  for (const Format format : {Format::kCsv, Format::kGraphMl, Format::kJson}) {
    Expect({Render(network, format), "", Spell(after)});
  }
}

TEST(Numbers, AreRoundedAsTheStandardLibraryRoundsThem) {
  Random random(1);
  for (int trial = 0; trial < 50'000; ++trial) {
    std::string text(1 + random.Below(18), '0');
    for (char& digit : text) digit = "0123456789"[random.Below(10)];
    if (random.Chance(0.9)) text.insert(random.Below(text.size() + 1), ".");
    ASSERT_EQ(io::ParseNumber(text), std::stod(text)) << text;
  }
  for (const char* text : {".", "1..2", "1.2."}) EXPECT_EQ(io::ParseNumber(text), std::nullopt);
}

}  // namespace
}  // namespace qf::testing
