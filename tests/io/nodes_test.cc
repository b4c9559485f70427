// Partitions, node labels, coordinates and arc lists.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cmath>
#include <string>
#include <vector>

#include "absl/strings/str_join.h"
#include "io/helpers.h"
#include "support/graphs.h"
#include "support/shared_data.h"

namespace qf::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

// The value as `spell` has it, then the notices; or the error.
template <typename Value, typename Spell>
std::string Outcome(const absl::StatusOr<io::Read<Value>>& read, const Spell& spell) {
  if (!read.ok()) return absl::StrCat("error: ", read.status().message());
  std::string text = spell(read->value);
  for (const std::string& notice : read->notices) text += "\n" + notice;
  return text;
}

// Of the graph of these `words`, or without them, of the file's own nodes.
std::string ClassesIn(const std::string& text, const std::string& words = "",
                      const std::string& flags = "") {
  const SharedNodes nodes = words.empty() ? nullptr : ParseGraph(words).shared_nodes();
  return Outcome(io::ReadPartition({"file", text}, nodes, Flags(flags), Context()),
                 [](const io::NamedPartition& named) { return Describe(named.partition); });
}

std::string Arcs(const std::string& text, const Graph& graph, const std::string& flags = "") {
  return Outcome(
      io::ReadArcList({"file", text}, graph, Flags(flags), Context()), [&](const ArcList& list) {
        return absl::StrJoin(list.entries, " ", [&](std::string* out, const ArcList::Entry& entry) {
          absl::StrAppend(out, graph.nodes().name(entry.source), ">",
                          graph.nodes().name(entry.target));
          if (entry.label != kEveryLabel)
            absl::StrAppend(out, "(", graph.label_names()[entry.label], ")");
          if (entry.cost != 1) absl::StrAppend(out, "$", entry.cost);
        });
      });
}

TEST(PartitionFile, IsReadWithOrWithoutItsGraph) {
  for (const char* text :
       {"node\tclass\na\t1\nb\t1\nc\t2\n", "a,x\nc,y\nb,x\n", "class;node\n1;a\n1;b\n2;c\n",
        "Neuron,Cell type\na,x\nb,x\nc,y\n", "wer,was\na,1\nb,1\nc,2\n", "a 1\nb 1\nc 2\na 1\n",
        ",0\na,1\nb,1\nc,2\n", ",id,cluster\n0,a,1\n1,b,1\n2,c,2\n", "group,name\nx,a\nx,b\ny,c\n",
        "node,class,fibre\na,0,0\nb,0,0\nc,1,0\n", "a,type 1\nb,type 1\nc,type 2\n",
        "a,group\nb,group\nc,other\n", "# node class\na 1\nb 1\nc 2\n"}) {
    EXPECT_EQ(ClassesIn(text), "a,b|c") << text;
    EXPECT_EQ(ClassesIn(text, "c>b b>a"), "a,b|c") << text;
  }
  EXPECT_EQ(ClassesIn("x,a\nx,b\ny,c\n", "a b c"), "a,b|c");
  EXPECT_EQ(ClassesIn("1,2\n2,2\n3,1\n", "1 2 3"), "1,2|3");
  EXPECT_EQ(ClassesIn("node,class,fibre\na,0,0\nb,1,0\n", "", "--target fibre"), "a,b");
}

TEST(PartitionFile, KeepsTheNamesOfItsClasses) {
  const auto read = io::ReadPartition({"file", "node,class\nd,T4a\nc,\nb,Mi 1\nz,L2\ne,T4a\n"},
                                      ParseGraph("e d c b a").shared_nodes(), {}, Context());
  ASSERT_TRUE(read.ok()) << read.status();
  EXPECT_EQ(Describe(read->value.partition), "a|b|c|d,e");
  EXPECT_THAT(read->value.class_names, ::testing::ElementsAre("", "Mi 1", "", "T4a"));
}

TEST(PartitionFile, OneColumnNumbersItsRows) {
  EXPECT_THAT(ClassesIn("K\nP\nK\n"), HasSubstr("1,3|2\nfile: it has one column"));
  EXPECT_EQ(ClassesIn("type\nK\nP\nK\n", "1 2 3"), "1,3|2");
  EXPECT_THAT(ClassesIn("K\n\nK\n"), HasSubstr("error: file, line 3"));
  EXPECT_THAT(ClassesIn("K\nP\n", "a b"), HasSubstr("names no node of the graph"));
}

TEST(PartitionFile, SaysWhereItDoesNotFit) {
  EXPECT_THAT(ClassesIn("a,1\nb,1\nz,2\nc,\n", "a b c d"),
              AllOf(HasSubstr("a,b|c|d\n"), HasSubstr("1 node that the graph lacks ('z')"),
                    HasSubstr("omits 2 nodes ('c', 'd')")));
  EXPECT_THAT(ClassesIn("a,1\nb,1\na,2\n"), HasSubstr("line 3: 'a' has '2' here, and '1' above"));
  EXPECT_THAT(ClassesIn("a,NA\nb,NA\n"), AllOf(HasSubstr("a,b\n"), HasSubstr("such as NA")));
  EXPECT_THAT(ClassesIn("id,side,pair\na,L,x\nb,R,x\n"),
              AllOf(HasSubstr("a,b\n"), HasSubstr("column 'pair'")));
  EXPECT_THAT(ClassesIn("a,hub\nb,Hub\n"), HasSubstr("different classes: 'Hub' and 'hub'"));
  EXPECT_EQ(ClassesIn("A,1\nb,1\n", "a B", "--fold-case"), "B,a");
}

TEST(PartitionFile, MayBeMeantToNameOnlySomeNodes) {
  const std::string known = "node,type\na,T4\nb,T4\nc,NA\nd,NA\n";
  EXPECT_EQ(ClassesIn(known, "a b c d e", "--partial"), "a,b|c|d|e");
  EXPECT_THAT(ClassesIn(known + "z,T5\n", "a b c d e", "--partial"),
              HasSubstr("graph lacks ('z')"));
}

TEST(PartitionFile, HasNoTypeCalledUnknownIfItIsPartial) {
  for (const std::string blank : {"unknown", "Unassigned", "?", "--", "not_assigned", "N.D."}) {
    const std::string known = absl::StrCat("node,type\na,T4\nb,T4\nc,", blank, "\nd,", blank, "\n");
    EXPECT_THAT(ClassesIn(known, "a b c d", "--partial"),
                AllOf(HasSubstr("a,b|c|d"), HasSubstr("'" + blank + "' as blank, in 2 rows")));
    EXPECT_THAT(ClassesIn(known, "a b c d"), HasSubstr("a,b|c,d"));
  }
  EXPECT_EQ(ClassesIn("node,type\na,unk1\nb,unk1\n", "a b", "--partial"), "a,b");
}

TEST(PartitionFile, MayBeTheTableOfAWholeBrain) {
  std::string text = ",supervoxel_id,root_id,pre,super_class,class,cell_type,side\n";
  for (int row = 0; row < 300; ++row)
    absl::StrAppend(&text, row, ",9,", 1000 + row, ",3,optic,lobe,Tm1,left\n");
  text +=
      "300,9,1,2,optic,lobe,T4,left\n301,9,2,2,optic,lobe,,left\n302,9,3,1,optic,lobe,T4,right\n";
  EXPECT_THAT(ClassesIn(text, "1 2 3"),
              AllOf(HasSubstr("1,3|2\n"), HasSubstr("from column 'cell_type'")));
  EXPECT_THAT(ClassesIn(text, "1 2 3", "--target side"), HasSubstr("1,2|3\n"));
  EXPECT_THAT(ClassesIn("bodyId,group,instance,type\n1,7,a_L,a\n2,8,a_R,a\n"), HasSubstr("1,2\n"));
  EXPECT_EQ(ClassesIn("name,class,type\nAVAL,AVA,inter\nAVBL,AVB,inter\n"), "AVAL|AVBL");
  EXPECT_EQ(ClassesIn(R"([{"type": "x", "bodyId": 1}, {"bodyId": 2, "type": "x"}])"), "1,2");
}

TEST(NodeLabels, ComeFromAFileOfTheirOwn) {
  const Folder folder;
  const std::string flags = "--node-labels " + folder.Add("labels", "node,label\na,red\n");
  Expect({"a b\n", flags, "a>b, a:red", "labels: omits 1 node ('b')"});
  Expect({"a b\n",
          "--node-labels-column side --node-labels " +
              folder.Add("sides", "id,type,side\na,x,L\nb,x,R\n"),
          "a>b, a:L, b:R"});
  Expect({"a b\n", flags + "-absent", "error: No such file"});
}

TEST(NodeLabels, OneColumnFitsARealMatrixWithoutNames) {
  QF_SKIP_WITHOUT_SHARED_DATA();
  io::ReadOptions options;
  options.node_labels = SharedPath("data/formats/left_cell_labels.csv");
  const auto read =
      io::ReadGraph({SharedPath("data/formats/left_adjacency.csv"), {}}, options, Context());
  ASSERT_TRUE(read.ok()) << read.status();
  const std::vector<std::vector<std::string>> labels = ReadRows(options.node_labels, 0);
  ASSERT_EQ(read->value.node_count(), std::ssize(labels));
  for (NodeId node = 0; node < read->value.node_count(); ++node) {
    EXPECT_EQ(read->value.label_names()[read->value.node_label(node)], labels[node][0]);
  }
}

TEST(Coordinates, AreFoundByNameOrByPlace) {
  const Graph graph = ParseGraph("a b");
  for (const char* text :
       {"y;x;name\n2;1,5;b\n0;0;z\n", "b 1.5 2\n", "node,x,y\na,NA,\nb,1.5,2\n"}) {
    const auto points = io::ReadCoordinates({"file", text}, graph.nodes(), {}, Context());
    ASSERT_TRUE(points.ok()) << points.status();
    EXPECT_TRUE(std::isnan((*points)[0].x)) << text;
    EXPECT_EQ(std::pair((*points)[1].x, (*points)[1].y), std::pair(1.5, 2.0)) << text;
  }
  for (const char* text : {"a,1\n", "z,1,2\n", "node,x,y\na,left,2\n"}) {
    EXPECT_FALSE(io::ReadCoordinates({"file", text}, graph.nodes(), {}, Context()).ok()) << text;
  }
}

TEST(ArcListFile, FitsItsGraph) {
  const Graph plain = ParseGraph("a>b c");
  EXPECT_EQ(Arcs("c,a\n", plain), "c>a");
  EXPECT_EQ(Arcs("c,a\n", plain, "--reverse"), "a>c");
  EXPECT_EQ(Arcs("c,a\n", plain, "--undirected"), "c>a a>c");
  EXPECT_EQ(Arcs("c pp a\n", plain), "c>a");
  EXPECT_EQ(Arcs("from;to;p\na;b;0,25\n", plain, "--cost p"), "a>b$0.25");
  EXPECT_THAT(Arcs("from,to,p\na,b,-1\n", plain, "--cost p"), HasSubstr("line 2: column 'p'"));
  EXPECT_THAT(Arcs("a,z\nb,a\n", plain), AllOf(HasSubstr("b>a\n"), HasSubstr("lacks ('z')")));

  const Graph labelled = ParseGraph("a>b(x) a>b");
  EXPECT_EQ(Arcs("a,b\n", labelled), "a>b");
  EXPECT_THAT(Arcs("source,target,label\na,b,x\na,b,\na,b,y\n", labelled),
              AllOf(HasSubstr("a>b(x) a>b()\n"), HasSubstr("1 label that the graph lacks ('y')")));
}

}  // namespace
}  // namespace qf::testing
