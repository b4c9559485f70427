#include "io/helpers.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <zlib.h>

#include <cstdlib>
#include <fstream>
#include <iterator>
#include <map>
#include <vector>

#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "absl/strings/strip.h"
#include "io/text/numbers.h"
#include "support/shared_data.h"

namespace qf::testing {

using io::Format;
using io::ReadOptions;
using ::testing::HasSubstr;

ReadOptions Flags(absl::string_view flags) {
  const std::map<std::string, bool ReadOptions::*> switches = {
      {"undirected", &ReadOptions::undirected}, {"reverse", &ReadOptions::reverse},
      {"simple", &ReadOptions::simple},         {"no-loops", &ReadOptions::no_loops},
      {"partial", &ReadOptions::partial},       {"fold-case", &ReadOptions::fold_case}};
  const std::map<std::string, std::string ReadOptions::*> texts = {
      {"source", &ReadOptions::source},
      {"target", &ReadOptions::target},
      {"label", &ReadOptions::label},
      {"count", &ReadOptions::count},
      {"weight", &ReadOptions::weight},
      {"node-labels-column", &ReadOptions::node_labels_column},
      {"cost", &ReadOptions::cost},
      {"sheet", &ReadOptions::sheet},
      {"encoding", &ReadOptions::encoding},
      {"node-labels", &ReadOptions::node_labels}};
  const std::map<std::string, Format> formats = {{"edge-list", Format::kEdgeList},
                                                 {"matrix", Format::kMatrix},
                                                 {"sif", Format::kSif},
                                                 {"csv", Format::kCsv},
                                                 {"gml", Format::kGml},
                                                 {"pajek", Format::kPajek}};
  ReadOptions options;
  for (const absl::string_view flag : absl::StrSplit(flags, "--", absl::SkipWhitespace())) {
    const auto [name, value] = std::pair<std::string, std::string>(
        absl::StrSplit(absl::StripSuffix(flag, " "), absl::MaxSplits(' ', 1)));
    if (switches.contains(name)) {
      options.*switches.at(name) = true;
    } else if (name == "format") {
      options.format = formats.at(value);
    } else if (name == "header") {
      options.header = value == "yes" ? io::Header::kYes : io::Header::kNo;
    } else if (name == "separator") {
      options.separator = value.at(0);
    } else if (name == "min-count") {
      options.min_count = std::stoi(value);
    } else if (name == "where") {
      const size_t equals = value.find('=');
      options.where.push_back(
          {value.substr(0, equals), absl::StrSplit(value.substr(equals + 1), ',')});
    } else {
      options.*texts.at(name) = value;
    }
  }
  return options;
}

std::string Spell(const Graph& graph) {
  const NodeSet& nodes = graph.nodes();
  std::vector<std::string> items;
  for (int32_t rank = 0; rank < nodes.size(); ++rank) {
    const NodeId source = nodes.at_rank(rank);
    bool lone = graph.inputs()[source].empty();
    for (int32_t other = graph.undirected() ? rank : 0; other < nodes.size(); ++other) {
      const NodeId target = nodes.at_rank(other);
      for (const auto [node, label, multiplicity] : graph.inputs()[target]) {
        if (node != source) continue;
        lone = false;
        items.push_back(
            absl::StrCat(nodes.name(source), graph.undirected() ? "-" : ">", nodes.name(target)));
        const std::string& type = graph.label_names()[label];
        if (!type.empty()) absl::StrAppend(&items.back(), "(", type, ")");
        if (graph.weighted()) {
          const double size = graph.inputs().Weight(target, source, label);
          absl::StrAppend(&items.back(), "=", io::NumberText(graph.signs().Signed(label, size)));
        }
        if (multiplicity > 1) absl::StrAppend(&items.back(), "*", multiplicity);
      }
    }
    if (const LabelId label = graph.node_label(source); label != kNoLabel) {
      items.push_back(absl::StrCat(nodes.name(source), ":", graph.label_names()[label]));
    } else if (lone) {
      items.emplace_back(nodes.name(source));
    }
  }
  return absl::StrJoin(items, ", ");
}

std::string Everything(const absl::StatusOr<io::Read<Graph>>& read) {
  if (!read.ok()) return "error: " + read.status().ToString();
  return absl::StrCat(Spell(read->value), "\n", absl::StrJoin(read->notices, "\n"), "\n",
                      absl::StrJoin(read->decisions, "\n"));
}

void Expect(const Case& expected, absl::string_view name) {
  SCOPED_TRACE(::testing::PrintToString(expected.text.substr(0, 400)) + " " + expected.flags);
  const io::Input input{std::string(name), expected.text};
  ReadOptions options = Flags(expected.flags);
  const auto read = io::ReadGraph(input, options, Context());
  if (expected.text.size() < 5000) {
    options.block_bytes = 1 + expected.text.size() % 7;
    EXPECT_EQ(Everything(io::ReadGraph(input, options, Context().SingleThreaded())),
              Everything(read));
  }
  if (absl::string_view part = expected.outcome; absl::ConsumePrefix(&part, "error: ")) {
    ASSERT_FALSE(read.ok()) << Spell(read->value);
    EXPECT_THAT(std::string(read.status().message()), HasSubstr(std::string(part)));
    return;
  }
  ASSERT_TRUE(read.ok()) << read.status();
  EXPECT_EQ(Spell(read->value), expected.outcome);
  const std::string notices = absl::StrJoin(read->notices, "\n");
  if (expected.notice.empty()) {
    EXPECT_EQ(notices, "");
  } else {
    EXPECT_THAT(notices, HasSubstr(expected.notice));
  }
}

void ExpectAll(std::initializer_list<Case> cases) {
  for (const Case& each : cases) Expect(each);
}

std::string Render(io::Document document, Format format) {
  const auto pieces = io::RenderDocument(document, format);
  return pieces.ok() ? absl::StrJoin(*pieces, "")
                     : absl::StrCat("error: ", pieces.status().message());
}

std::string Render(const Graph& graph, Format format) {
  return Render([&](io::Output& output) { return io::WriteNetwork(io::Drawing(graph), output); },
                format);
}

std::string FileText(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

std::string Sample(absl::string_view name) {
  return FileText(ProjectPath(absl::StrCat("tests/data/formats/", name)));
}

std::string Gzip(absl::string_view bytes) {
  const Folder folder;
  gzFile file = gzopen((folder / "packed").c_str(), "wb1");
  gzwrite(file, bytes.data(), bytes.size());
  gzclose(file);
  return FileText(folder / "packed");
}

Folder::Folder() {
  std::string pattern = ::testing::TempDir() + "qf-XXXXXX";
  path_ = mkdtemp(pattern.data());
}

std::string Folder::Add(const std::string& name, const std::string& text) const {
  std::ofstream(path_ / name, std::ios::binary) << text;
  return path_ / name;
}

int Folder::CountFiles() const {
  return static_cast<int>(std::distance(std::filesystem::directory_iterator(path_), {}));
}

}  // namespace qf::testing
