#include "io/formats/rival_ends.h"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "base/option_names.h"
#include "graph/name_table.h"
#include "io/text/characters.h"
#include "io/text/phrases.h"

namespace qf::io {
namespace {

// The graph that a pair of columns would make.
struct TrialGraph {
  EndPair pair;
  // By row. Nodes are numbered as they come, so other names for the same nodes give the same list.
  std::vector<std::pair<int32_t, int32_t>> arcs = {};
  bool numeric = false;
  bool branches = false;     // most arcs share their source or their target with another
  bool relays = false;       // some node is both a source and a target
  bool has_one_hub = false;  // one of the columns is the same in every row

  bool quantities() const { return pair.may_be_quantities && numeric; }
};

void MeasureShape(int32_t nodes, TrialGraph& graph) {
  auto distinct = graph.arcs;
  std::sort(distinct.begin(), distinct.end());
  distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
  std::vector<size_t> out(nodes);
  std::vector<size_t> in(nodes);
  for (const auto& [source, target] : distinct) {
    ++out[source];
    ++in[target];
  }
  size_t branching = 0;
  for (const auto& [source, target] : distinct) {
    if (out[source] > 1 || in[target] > 1) ++branching;
    if (in[source] > 0) graph.relays = true;
    if (std::max(out[source], in[target]) == distinct.size()) graph.has_one_hub = true;
  }
  graph.branches = 2 * branching > distinct.size();
}

// From every row, since the first few of a large graph may have no node in common.
absl::StatusOr<TrialGraph> TryEnds(Table& table, const Heading& heading, const EndPair& pair) {
  TrialGraph graph{pair};
  NameTable names;
  QF_RETURN_IF_ERROR(table.Scan(heading.first_row, [&](const Row& row) {
    if (row[pair.source].empty() || row[pair.target].empty()) return absl::OkStatus();
    const int32_t source = names.Intern(row[pair.source]);
    graph.arcs.emplace_back(source, names.Intern(row[pair.target]));
    return absl::OkStatus();
  }));
  int64_t numbers = 0;
  for (int32_t node = 0; node < names.size(); ++node) numbers += IsNumber(names[node]) ? 1 : 0;
  graph.numeric = 2 * numbers > names.size();
  MeasureShape(names.size(), graph);
  return graph;
}

// Without a node at both ends, two properties of the nodes could pass for their names.
bool NameTheSameNodes(const TrialGraph& a, const TrialGraph& b) {
  return a.relays && a.arcs == b.arcs;
}

bool Displaces(const TrialGraph& rival, const TrialGraph& usual) {
  if (rival.arcs.empty() || rival.pair.may_be_quantities || NameTheSameNodes(rival, usual))
    return false;
  // Beside the ids of cells stand their properties: types, regions, totals of synapses.
  if (rival.pair.of_segments && !usual.pair.of_segments)
    return usual.quantities() || usual.arcs != rival.arcs;
  if (rival.pair.family == usual.pair.family) return false;
  // Positions pair off, and a "source" that never changes is that of the data.
  if (usual.quantities() && !usual.branches) return rival.branches || !rival.numeric;
  return usual.has_one_hub && !rival.has_one_hub && rival.branches;
}

bool CouldBeMeant(const TrialGraph& other, const TrialGraph& taken) {
  return !other.arcs.empty() && !NameTheSameNodes(other, taken) &&
         !(other.quantities() && !other.branches && !taken.numeric);
}

// "start" and "end" of places on a genome, beside nodes under headings that we do not know.
absl::Status CheckNotIntervals(Table& table, const Heading& heading, const EndPair& pair,
                               Reading& reading) {
  const Columns& columns = heading.columns;
  if (!IsOneOf(columns.name(pair.source), "start from")) return absl::OkStatus();
  Examples worded;
  for (size_t column = 0; column < columns.size(); ++column) {
    const std::string& name = columns.name(column);
    if (name.empty() || NamesAWeight(name) || NamesAType(name)) continue;
    if (std::none_of(table.sample().begin() + heading.first_row, table.sample().end(),
                     [&](const SampleRow& row) { return IsWord(row[column]); }))
      continue;
    if (column == pair.source || column == pair.target) return absl::OkStatus();
    worded.Add(name);
  }
  if (worded.count() < 2) return absl::OkStatus();
  QF_ASSIGN_OR_RETURN(const TrialGraph graph, TryEnds(table, heading, pair));
  if (graph.branches || graph.arcs.size() < 2) return absl::OkStatus();
  const std::string doubt =
      absl::StrCat("the numbers in ", columns.Describe(pair.source), " and ",
                   columns.Describe(pair.target), " pair off as positions do, while ",
                   worded.Text(), " hold names; name the ends of the arcs with ",
                   Mention(Option::kSource), " and ", Mention(Option::kTarget));
  if (!graph.relays && reading.options().format != Format::kEdgeList) return reading.Error(doubt);
  reading.Notice(doubt);
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<EndPair> WeighRivalEnds(Table& table, const Heading& heading,
                                       const EndColumns& known, Reading& reading) {
  if (known.pairs.size() == 1) {
    QF_RETURN_IF_ERROR(CheckNotIntervals(table, heading, known.pairs.front(), reading));
    return known.pairs.front();
  }
  std::vector<TrialGraph> graphs;
  for (const EndPair& pair : known.pairs) {
    QF_ASSIGN_OR_RETURN(graphs.emplace_back(), TryEnds(table, heading, pair));
  }
  const TrialGraph& usual = graphs.front();
  const auto better = std::find_if(graphs.begin() + 1, graphs.end(), [&](const TrialGraph& rival) {
    return Displaces(rival, usual);
  });
  const TrialGraph& taken = better == graphs.end() ? usual : *better;
  const Columns& columns = heading.columns;
  std::string offers;
  for (const TrialGraph& other : graphs) {
    if (&other == &taken || (&other != &usual && !CouldBeMeant(other, taken))) continue;
    absl::StrAppend(&offers, offers.empty() ? "" : " or ",
                    Together(Mention(Option::kSource, columns.Argument(other.pair.source)),
                             Mention(Option::kTarget, columns.Argument(other.pair.target))));
  }
  if (!offers.empty()) {
    reading.Notice("took the arcs to run from ", columns.Describe(taken.pair.source), " to ",
                   columns.Describe(taken.pair.target), "; ", offers, " takes another pair");
  }
  return taken.pair;
}

}  // namespace qf::io
