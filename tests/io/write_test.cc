// What is written, and how it reaches the disk.

#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <sys/resource.h>

#include <csignal>
#include <filesystem>
#include <string>
#include <vector>

#include "absl/cleanup/cleanup.h"
#include "graph/graph_builder.h"
#include "io/helpers.h"
#include "io/text/characters.h"
#include "pipeline/pipeline.h"
#include "support/graphs.h"
#include "support/shared_data.h"

namespace qf::testing {
namespace {

using io::Format;
using ::testing::HasSubstr;

Graph OneArc(absl::string_view source, absl::string_view target) {
  GraphBuilder builder;
  const NodeId first = builder.InternNode(source);
  builder.AddArcs(first, builder.InternNode(target));
  return *builder.Build(Context());
}

// Made of what might confuse a reader.
std::string AwkwardText(Random& random) {
  constexpr absl::string_view kPieces[] = {
      "a",  "7", "0", ",",  ";", "\t",     " ",      "\"",    "'",  "\n",
      "\r", "#", "%", "=",  "-", "<",      "&",      "\\",    "{",  "[",
      "|",  "é", "𝛼", "NA", "`", "source", "target", "Total", "pp", "*Vertices"};
  std::string text;
  while (io::Trim(text).empty() || random.Below(3) > 0) {
    absl::StrAppend(&text, kPieces[random.Below(std::size(kPieces))]);
  }
  return std::string(io::Trim(text));
}

Graph AwkwardGraph(bool undirected, bool weighted, Random& random) {
  GraphBuilder builder(undirected);
  const auto label = [&] {
    return random.Below(4) > 0 ? kNoLabel : builder.InternLabel(AwkwardText(random));
  };
  for (int i = 0; i < 4; ++i) {
    const NodeId node = builder.InternNode(AwkwardText(random));
    builder.SetNodeLabel(node, label());
  }
  if (weighted) builder.MakeWeighted();
  for (auto arcs = random.Below(6); arcs > 0; --arcs) {
    constexpr double kWeights[] = {1, -1, 1.125, 0.1, -1e-300, 3e200, 1.0 / 3, -2.5e-7};
    const NodeId source = random.Below(builder.node_count());
    const NodeId target = random.Below(builder.node_count());
    const LabelId type = label();
    if (weighted) {
      builder.AddWeightedArc(source, target, kWeights[random.Below(std::size(kWeights))], type);
    } else {
      builder.AddArcs(source, target, 1, type);
    }
  }
  return *builder.Build(Context());
}

absl::Status Write(const Graph& graph, const std::string& path) {
  const auto document = [&](io::Output& output) {
    return io::WriteNetwork(io::Drawing(graph), output);
  };
  return io::WriteDocument(document, path, Format::kAuto, Context());
}

TEST(Writing, AnyGraphReadsBackTheSame) {
  Random random(1);
  for (int trial = 0; trial < 500; ++trial) {
    const Graph graph = AwkwardGraph(trial % 4 == 0, trial % 3 == 0, random);
    for (const Format format : {Format::kTsv, Format::kCsv, Format::kGraphMl, Format::kJson}) {
      const std::string text = Render(graph, format);
      const auto read = io::ReadGraph({"copy", text}, {}, Context());
      ASSERT_TRUE(read.ok()) << read.status() << "\n" << text;
      ASSERT_EQ(read->value.weighted(), graph.weighted()) << text;
      ASSERT_EQ(read->value.undirected(), graph.undirected()) << text;
      ASSERT_EQ(Spell(read->value), Spell(graph)) << text;
    }
  }
}

TEST(Writing, AnyPartitionReadsBackTheSame) {
  Random random(2);
  for (int trial = 0; trial < 300; ++trial) {
    const Graph graph = AwkwardGraph(false, false, random);
    const Partition classes = RandomPartition(graph, 2, random);
    const std::string text =
        Render([&](io::Output& out) { return io::WritePartition({classes}, out); },
               trial % 2 == 0 ? Format::kTsv : Format::kCsv);
    for (const SharedNodes& nodes : {graph.shared_nodes(), SharedNodes()}) {
      const auto read = io::ReadPartition({"copy", text}, nodes, {}, Context());
      ASSERT_TRUE(read.ok()) << read.status() << "\n" << text;
      ASSERT_EQ(Describe(read->value.partition), Describe(classes)) << text;
    }
  }
}

TEST(Writing, TablesHaveOnlyTheColumnsThatTheyNeed) {
  EXPECT_EQ(Render(ParseGraph("10>9 z 9>10"), Format::kTsv), "source\ttarget\n9\t10\n10\t9\nz\t\n");
  EXPECT_EQ(Render(ParseGraph("b>a", true), Format::kCsv),
            "source,target,qf_graph\na,b,undirected\nb,a,undirected\n");
  EXPECT_EQ(Render(ParseGraph("a>b(-) a>b(-) b:red"), Format::kCsv),
            "source,target,multiplicity,label,source_label,target_label\na,b,2,-,,red\n");
}

TEST(Writing, AGraphWithoutNodesStaysUndirected) {
  const std::string text =
      Render(*GraphBuilder(/*undirected=*/true).Build(Context()), Format::kTsv);
  EXPECT_TRUE(io::ReadGraph({"copy", text}, {}, Context())->value.undirected());
}

TEST(Writing, GraphMlIdsAreTokensOfXml) {
  EXPECT_THAT(Render(OneArc("a b", "a_b"), Format::kGraphMl),
              HasSubstr(R"(<edge source="a_b.0" target="a_b">)"));
  EXPECT_THAT(Render(OneArc("σ70", "<é>"), Format::kGraphMl),
              HasSubstr(R"(<edge source="σ70" target="_é_">)"));
}

TEST(Released, FilesReadAsTheyDid) {
  const auto expect = [](const std::string& name, const std::string& graph,
                         const std::string& notice = "") {
    Expect({FileText(ProjectPath("tests/data/released/" + name)), "", graph, notice}, name);
  };
  for (const char* name : {"directed.tsv", "directed.csv", "directed.graphml"}) {
    expect(name, "007>x(-), Hub A>=y(+), Hub A>x(+)*2, lone, x:red");
  }
  expect("undirected.graphml", "007-x(-), =y-Hub A(+), Hub A-x(+)*2, lone");
  expect("undirected.tsv",
         "007>x(-), =y>Hub A(+), Hub A>=y(+), Hub A>x(+)*2, lone, x>007(-), x>Hub A(+)*2",
         "--undirected");
  const std::string repaired = "007>=y(-), 007>x(-), Hub A>=y(+)*2, Hub A>x(+)*2, lone";
  expect("repaired.tsv", repaired);
  expect("marked.tsv", repaired, "1 repeated row");
  expect("marked.graphml", repaired, "1 repeated row");
  expect("base.tsv", "0>1(+)*2, 0>1(-)");
  expect("edits.tsv", "007>=y(-), Hub A>=y(+)");
  const std::string classes = FileText(ProjectPath("tests/data/released/classes.tsv"));
  EXPECT_EQ(Describe(io::ReadPartition({"file", classes}, nullptr, {}, Context())->value.partition),
            "007|=y,x|Hub A|lone");
}

TEST(Writing, AFormulaStaysText) {
  EXPECT_EQ(Render(OneArc("=1+1", "@a,b"), Format::kCsv), "source,target\n'=1+1,\"'@a,b\"\n");
  EXPECT_EQ(Render(OneArc("-1.5", "'+a"), Format::kCsv), "source,target\n-1.5,''+a\n");
}

TEST(Writing, RefusesWhatWouldNotReadBack) {
  EXPECT_THAT(Render(OneArc("a ", "b"), Format::kTsv), HasSubstr("error: cannot write 'a '"));
  EXPECT_THAT(Render(OneArc("a\x01", "b"), Format::kGraphMl), HasSubstr("control character"));
  EXPECT_THAT(Render(OneArc("a", "b"), Format::kPajek), HasSubstr("error: "));
}

TEST(Writing, AResultShowsItsEdits) {
  const Graph graph = ParseGraph("s>a s>b t>c c");
  const Classes classes{ParsePartition(graph, "a,b,c"), {}};
  const Result result = *Repair(graph, classes, {}, {}, Context());
  const auto render = [&](auto write) {
    return Render([&](io::Output& output) { return write(result, output); }, Format::kCsv);
  };
  EXPECT_EQ(render(io::WriteClasses), "node,class,fibre\na,0,0\nb,0,0\nc,0,0\ns,1,1\nt,2,1\n");
  EXPECT_THAT(render(io::WriteEdits),
              ::testing::ContainsRegex("^source,target,edit,count,label,cost,evidence,probability\n"
                                       "s,c,added,1,,1,[^\n]+\nt,c,removed,1,,1,[^\n]+\n$"));
  EXPECT_EQ(render([](const Result& each, io::Output& output) {
              return io::WriteNetwork(io::Drawing(each), output);
            }),
            "source,target,edit,source_class,source_fibre,target_class,target_fibre\n"
            "s,a,kept,1,1,0,0\ns,b,kept,1,1,0,0\ns,c,added,1,1,0,0\nt,c,removed,2,1,0,0\n");
}

TEST(Files, TakeTheirFormatFromTheExtension) {
  const Folder folder;
  const Graph graph = OneArc("a", "b");
  ASSERT_TRUE(Write(graph, folder / "g.CSV").ok());
  EXPECT_EQ(FileText(folder / "g.CSV"), "source,target\na,b\n");
  for (const char* name : {"g.png", "g.tsv.gz", "g", "absent/g.tsv"}) {
    EXPECT_THAT(std::string(Write(graph, folder / name).message()), HasSubstr(name));
  }
  EXPECT_EQ(folder.CountFiles(), 1);
}

TEST(Files, KeepTheirLinksAndPermissions) {
  namespace fs = std::filesystem;
  const Folder folder;
  const std::string real = folder.Add("real.csv", "old");
  const fs::perms permissions = fs::perms::owner_read | fs::perms::owner_write;
  fs::permissions(real, permissions);
  fs::create_symlink("real.csv", folder / "link.csv");
  ASSERT_TRUE(Write(OneArc("a", "b"), folder / "link.csv").ok());
  EXPECT_EQ(FileText(real), "source,target\na,b\n");
  EXPECT_EQ(fs::status(real).permissions(), permissions);
  EXPECT_TRUE(fs::is_symlink(folder / "link.csv"));
}

TEST(Files, StayWholeWhenTheDiskFills) {
  const Folder folder;
  const std::string path = folder.Add("g.tsv", "old");
  absl::Status status;
  {
    rlimit before = {};
    getrlimit(RLIMIT_FSIZE, &before);
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    const absl::Cleanup restore = [&] {
      setrlimit(RLIMIT_FSIZE, &before);
      std::signal(SIGXFSZ, handler);
    };
    const rlimit tight = {10, before.rlim_max};
    setrlimit(RLIMIT_FSIZE, &tight);
    status = Write(OneArc("a", "b"), path);
  }
  EXPECT_EQ(status, IoError("cannot write ", path, ": File too large"));
  EXPECT_FALSE(Write(OneArc("a ", "b"), path).ok());
  EXPECT_EQ(FileText(path), "old");
  EXPECT_EQ(folder.CountFiles(), 1);
}

}  // namespace
}  // namespace qf::testing
