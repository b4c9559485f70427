// A table that is read in blocks, on any number of threads, against the same table read whole.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "absl/strings/match.h"
#include "absl/strings/str_replace.h"
#include "base/random.h"
#include "io/activity_table.h"
#include "io/helpers.h"
#include "io/text/window.h"

namespace qf::testing {
namespace {

using ::testing::HasSubstr;

constexpr size_t kWhole = size_t{1} << 30;

Context OnThreads(int threads) {
  Execution execution;
  execution.threads = threads;
  return Context(execution);
}

std::string ReadIn(size_t block_bytes, int threads, const io::Input& input,
                   absl::string_view flags) {
  io::ReadOptions options = Flags(flags);
  options.block_bytes = block_bytes;
  return Everything(io::ReadGraph(input, options, OnThreads(threads)));
}

class RandomTables {
 public:
  explicit RandomTables(uint64_t seed) : random_(seed) {}

  std::string Flags() {
    return Pick({"", "", "--weight 3", "--label 3", "--format edge-list", "--undirected",
                 "--where 3=1", "--header no --fold-case", "--encoding windows-1252"});
  }

  std::string Text() {
    const std::string separator = Pick({"\t", ",", ";", " ", " , "});
    const std::string line_end = Pick({"\n", "\n", "\r\n", "\r"});
    std::string text =
        Pick({"", "", "", "\xEF\xBB\xBF", "# a note\n#from\tto\n", "sep=;\n", "A title\n\n"});
    text += Pick({"", "source|target|weight$", "\"pre\"|\"post\"|n$"});
    for (uint64_t rows = random_.Below(25); rows > 0; --rows) {
      for (const char* after : {"|", "|"}) text += Name() + after;
      text += Pick({"1$", "2$", "0.5$", "1$"});
      if (random_.Chance(0.1)) text += Pick({"$", "||$", "# so$", "#a|b$", " $", "a$", "\r", "\n"});
    }
    text += Pick({"", "", "", "", "a|b|1", "\x1A", "a|\"b", "a|\"b$c\"d|1$", "caf\xE9|a|1$",
                  "a|b|c|d|e$", "a|#b|1$", "a|\xCF", "a|b|x$"});
    text = absl::StrReplaceAll(text, {{"|", separator}, {"$", line_end}});
    return random_.Chance(0.1) ? AsUtf16(text) : text;
  }

 private:
  std::string Pick(const std::vector<std::string>& texts) {
    return texts[random_.Below(texts.size())];
  }

  std::string Name() {
    if (random_.Chance(0.8)) return Pick({"a", "b", "A", "7", "720575940600000001", "σ70", "𝛼"});
    return Pick({"\"x$y\"", "\"x$$#y$\"", "\"x|y\"", "\"\"\"q\"\"$\"\"\"", "\"B12\"z", "", "'=1"});
  }

  // Each byte becomes a character.
  static std::string AsUtf16(absl::string_view text) {
    std::string wide = "\xFF\xFE";
    for (const char c : text) wide += {c, '\0'};
    return wide;
  }

  Random random_;
};

TEST(Blocks, ChangeNothingInRandomTables) {
  const Folder folder;
  int refusals = 0;
  constexpr int kTables = 400;
  for (int seed = 0; seed < kTables; ++seed) {
    RandomTables tables(seed);
    const std::string flags = tables.Flags();
    std::string bytes = tables.Text();
    SCOPED_TRACE(::testing::PrintToString(bytes) + " " + flags);
    if (seed % 3 == 0)
      bytes = Gzip(bytes.substr(0, bytes.size() / 2)) + Gzip(bytes.substr(bytes.size() / 2));
    if (seed % 30 == 0) bytes.pop_back();
    const std::string path = folder.Add("table", bytes);
    const std::string whole = ReadIn(kWhole, 1, {path, bytes}, flags);
    refusals += absl::StartsWith(whole, "error") ? 1 : 0;
    for (const size_t block_bytes : {1, 2, 3, 7, 50}) {
      ASSERT_EQ(ReadIn(block_bytes, 1, {path, std::nullopt}, flags), whole) << block_bytes;
    }
    ASSERT_EQ(ReadIn(1 + seed % 9, 1, {path, bytes}, flags), whole);
    ASSERT_EQ(ReadIn(30 + seed % 40, 2, {path, std::nullopt}, flags), whole);
  }
  EXPECT_GT(refusals, kTables / 10);
  EXPECT_LT(refusals, kTables / 2);
}

// More than the head on which the reader decides.
std::string LongTable(absl::string_view row) {
  std::string text = "source\ttarget\tnote\n";
  while (text.size() < io::kHeadBytes + 5000)
    absl::StrAppend(&text, row, std::string(999, 'x'), "\n");
  return text;
}

TEST(Blocks, HeedWhatComesAfterTheHead) {
  const Folder folder;
  const std::string start = LongTable("a\tb\t");
  const std::string line = absl::StrCat("line ", std::ranges::count(start, '\n') + 1);
  const std::pair<std::string, std::string> cases[] = {
      {start + "caf\xE9\ta\n", line + " has 'café'"},
      {start + "a\t\"b\nc\"\n", "several lines at " + line},
      {start + "a\t\"b\nc\n", line + ": a quote opens"},
      {start + "a\tb\tc\td\n", line + ": there are 4 cells"},
      {start + "a\tb\tc\td\n" + start + "\xE9", line + ": there are 4 cells"},
      {"#x\tc\td\n" + start.substr(start.find('\n') + 1) + "a\t#x\td\n", "#x>c"},
      {LongTable("# ").substr(start.find('\n') + 1) + "#post\tpre\na\tb\n", "b>a"},
      {"c\t\"a\n" + start + "\"z\n", "line 1: a quote opens"}};
  for (const auto& [text, expected] : cases) {
    for (const std::string& bytes : {text, Gzip(text)}) {
      const io::Input file{folder.Add("table", bytes), std::nullopt};
      const std::string whole = ReadIn(kWhole, 1, file, "");
      EXPECT_THAT(whole, HasSubstr(expected));
      EXPECT_EQ(ReadIn(4093, 1, file, ""), whole);
      EXPECT_EQ(ReadIn(100'003, 2, file, ""), whole);
    }
  }
}

TEST(Blocks, AreJoinedForAFormatThatIsParsedWhole) {
  const Folder folder;
  std::string text = "*Vertices 2\n*Arcs\n";
  while (text.size() < io::kHeadBytes + 5000) text += "% " + std::string(999, 'x') + "\n";
  const io::Input file{folder.Add("late.net", text + "2 1\n"), std::nullopt};
  EXPECT_THAT(ReadIn(100'003, 2, file, ""), ::testing::StartsWith("2>1\n"));
}

TEST(Blocks, RefuseAFileThatChangesBetweenPasses) {
  const Folder folder;
  const std::string text = LongTable("a\tb\t");
  for (const std::string& later :
       {text.substr(0, 99'999), text.substr(0, text.size() - 2) + "\xFF\n"}) {
    const std::string path = folder.Add("table", text);
    Execution execution;
    execution.progress = [&](absl::string_view phase, int64_t done, int64_t) {
      if (phase == "reading rows" && done == 0) folder.Add("table", later);
      return true;
    };
    EXPECT_THAT(Everything(io::ReadGraph({path, std::nullopt}, {}, Context(execution))),
                HasSubstr("changed while it was being read"));
  }
}

TEST(Blocks, StopEveryKindOfReadWithAnotherThreadAtWork) {
  std::string text = "node,x,y,z\n";
  for (int row = 0; row < 50'000; ++row) absl::StrAppend(&text, row, ",1,2,3\n");
  const Graph graph = io::ReadGraph({"graph", "0 1\n1 2\n"}, {}, Context())->value;
  io::ReadOptions options = Flags("--source node --target x");
  options.block_bytes = 10'000;
  Execution impatient;
  impatient.threads = 2;
  impatient.progress = [](absl::string_view phase, int64_t done, int64_t) {
    return phase != "reading rows" || done == 0;
  };
  const io::Input input{"table", text};
  for (const absl::Status& status :
       {io::ReadGraph(input, options, Context(impatient)).status(),
        io::ReadPartition(input, graph.shared_nodes(), options, Context(impatient)).status(),
        io::ReadArcList(input, graph, options, Context(impatient)).status(),
        io::ReadActivity(input, graph.nodes(), options, Context(impatient)).status(),
        io::ReadCoordinates(input, graph.nodes(), options, Context(impatient)).status()}) {
    EXPECT_TRUE(absl::IsCancelled(status)) << status;
  }
}

}  // namespace
}  // namespace qf::testing
