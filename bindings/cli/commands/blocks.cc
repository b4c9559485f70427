#include <algorithm>
#include <cstdlib>

#include "cli/command.h"
#include "cli/failure.h"
#include "cli/flags.h"
#include "cli/inputs.h"
#include "cli/options.h"
#include "cli/repair_inputs.h"
#include "cli/rows.h"
#include "cli/text.h"

namespace qf::cli {
namespace {

using Cells = std::vector<std::string>;

const Flag kEnrichmentSamples{
    .name = "--samples",
    .value = "N",
    .help = "Set the count of each kind against N random graphs with the same degrees.",
    .least = 1,
    .most = QF_MAX_SAMPLES};
const Flag kKinds{"--kinds", "", "Print a row for each kind, in place of one for each block.",
                  Flag::kPresentation};
const Flag kSubgraph{.name = "--subgraph",
                     .value = "FIBRE",
                     .help = "Print the arcs of this fibre's block, in place of the table.",
                     .role = Flag::kPresentation,
                     .least = 0};
const Flag kRepair{"--repair", "",
                   "Repair the graph first, and say which blocks were broken, and by which arcs."};

void Append(Cells& cells, const Cells& more) {
  cells.insert(cells.end(), more.begin(), more.end());
}

// The columns of qf_blocks_table.
struct BlockTable {
  explicit BlockTable(const qf_blocks* blocks)
      : count(Call(qf_blocks_count, blocks)),
        fibres(count),
        kinds(count),
        sizes(count),
        regulator_counts(count),
        ratios(count) {
    Check(qf_blocks_table(blocks, fibres.data(), kinds.data(), ratios.data(), sizes.data(),
                          regulator_counts.data(), count));
  }

  int32_t count;
  std::vector<int32_t> fibres, kinds, sizes, regulator_counts;
  std::vector<double> ratios;
};

template <typename Item>
std::vector<Item> ListOf(qf_status (*get)(const qf_blocks*, int32_t, Item*, int64_t),
                         const qf_blocks* blocks, int32_t block, int64_t count) {
  std::vector<Item> items(count);
  Check(get(blocks, block, items.data(), count));
  return items;
}

// Columns that some options add to a table.
struct MoreColumns {
  Cells header;
  std::vector<Cells> rows;
};

// By kind.
MoreColumns Counts(const qf_graph* graph, const BlockTable& table, const Invocation& invocation) {
  const int64_t kinds = Call(qf_texts_count, Call(qf_block_kind_names));
  MoreColumns columns{{"count"}, {}};
  for (int32_t kind = 0; kind < kinds; ++kind) {
    columns.rows.push_back({std::to_string(std::ranges::count(table.kinds, kind))});
  }
  if (!invocation.arguments.Has(kEnrichmentSamples)) return columns;
  std::vector<double> means(kinds), zs(kinds), ps(kinds);
  Check(qf_block_enrichment(graph, invocation.arguments.Int32(kEnrichmentSamples),
                            invocation.options, nullptr, means.data(), zs.data(), ps.data(),
                            kinds));
  Append(columns.header, {"expected", "z", "p"});
  for (int32_t kind = 0; kind < kinds; ++kind) {
    Append(columns.rows[kind], {Fixed(means[kind], 3), Fixed(zs[kind], 2), Significant(ps[kind])});
  }
  return columns;
}

// What was wrong with the measured arcs, such as "missing a->b (repression)".
Cells Faults(const qf_result* result, const qf_graph* graph, const Cells& names) {
  const int64_t count = Call(qf_result_edit_count, result);
  std::vector<int32_t> sources(count), targets(count), labels(count);
  std::vector<int64_t> changes(count);
  Check(qf_result_edits(result, sources.data(), targets.data(), labels.data(), changes.data(),
                        nullptr, count));
  const Cells label_names = Strings(Call(qf_graph_label_names, graph));
  const char* arrow = Call(qf_graph_is_undirected, graph) != 0 ? "--" : "->";
  Cells faults;
  for (int64_t i = 0; i < count; ++i) {
    const int64_t arcs = std::abs(changes[i]);
    const std::string& label = label_names[labels[i]];
    faults.push_back(Cat(arcs > 1 ? Cat(std::to_string(arcs), " ") : "",
                         arcs == 0        ? "reweighted "
                         : changes[i] > 0 ? "missing "
                                          : "spurious ",
                         names[sources[i]], arrow, names[targets[i]],
                         label.empty() ? "" : Cat(" (", label, ")")));
  }
  return faults;
}

// By block.
MoreColumns Breaks(const qf_blocks* blocks, const BlockTable& table, const Cells& faults) {
  std::vector<int32_t> pieces(table.count), causes(table.count);
  std::vector<int64_t> edit_counts(table.count);
  Check(qf_blocks_breaks(blocks, pieces.data(), causes.data(), edit_counts.data(), table.count));
  MoreColumns columns{{"state", "pieces", "broken_at", "broken_by"}, {}};
  for (int32_t block = 0; block < table.count; ++block) {
    const int32_t cause = causes[block];
    if (cause < 0) {
      columns.rows.push_back({"intact", "1", "", ""});
      continue;
    }
    Cells arcs;
    for (const int64_t edit : ListOf(qf_blocks_edits, blocks, cause, edit_counts[cause])) {
      arcs.push_back(faults[edit]);
    }
    columns.rows.push_back({"broken", std::to_string(pieces[block]),
                            std::to_string(table.fibres[cause]), CommaList(arcs)});
  }
  return columns;
}

void PrintKinds(const qf_graph* graph, const BlockTable& table, const Invocation& invocation) {
  const Cells kinds = Strings(Call(qf_block_kind_names));
  const MoreColumns counts = Counts(graph, table, invocation);
  std::string text = Cat("kind\t", TsvRow(counts.header));
  for (size_t kind = 0; kind < kinds.size(); ++kind) {
    text += Cat(kinds[kind], "\t", TsvRow(counts.rows[kind]));
  }
  invocation.console.Print(text);
}

void PrintBlocks(const qf_graph* graph, const qf_result* result, const qf_blocks* blocks,
                 const BlockTable& table, const Invocation& invocation) {
  const Cells names = Strings(Call(qf_graph_node_names, graph));
  const Cells kinds = Strings(Call(qf_block_kind_names));
  const Cells inputs = Strings(Call(qf_blocks_inputs, blocks));
  const MoreColumns breaks = result != nullptr ? Breaks(blocks, table, Faults(result, graph, names))
                                               : MoreColumns{{}, std::vector<Cells>(table.count)};
  const MoreColumns enrichment = invocation.arguments.Has(kEnrichmentSamples)
                                     ? Counts(graph, table, invocation)
                                     : MoreColumns{{}, std::vector<Cells>(kinds.size())};
  Cells header = {"fibre", "n", "l", "kind", "nodes", "regulators", "size", "inputs"};
  Append(header, breaks.header);
  Append(header, enrichment.header);
  std::string text = TsvRow(header);
  for (int32_t block = 0; block < table.count; ++block) {
    const int32_t regulators = table.regulator_counts[block];
    Cells cells = {std::to_string(table.fibres[block]),
                   Significant(table.ratios[block]),
                   std::to_string(regulators),
                   kinds[table.kinds[block]],
                   NameList(names, ListOf(qf_blocks_members, blocks, block, table.sizes[block])),
                   NameList(names, ListOf(qf_blocks_regulators, blocks, block, regulators)),
                   std::to_string(table.sizes[block]),
                   inputs[block]};
    Append(cells, breaks.rows[block]);
    Append(cells, enrichment.rows[table.kinds[block]]);
    text += TsvRow(cells);
  }
  invocation.console.Print(text);
}

void PrintSubgraph(const qf_blocks* blocks, const BlockTable& table, const Invocation& invocation) {
  const int32_t fibre = invocation.arguments.Int32(kSubgraph);
  const auto found = std::ranges::find(table.fibres, fibre);
  if (found == table.fibres.end()) {
    throw Failure(Cat("fibre ", std::to_string(fibre),
                      " is no block; leave out --subgraph to list those that are"));
  }
  const auto block = static_cast<int32_t>(found - table.fibres.begin());
  invocation.console.Print(
      Call(qf_graph_render, Call(qf_blocks_subgraph, blocks, block), QF_FORMAT_TSV));
}

void CheckFlags(const Invocation& invocation, bool repairs) {
  const Arguments& arguments = invocation.arguments;
  if (repairs && arguments.Has(kEnrichmentSamples)) {
    throw UsageError(
        "--samples counts exact fibres, so it does not go with --repair or --classes: a repaired "
        "graph would beat any graph that was not");
  }
  if (arguments.Has(kSubgraph) && (arguments.Has(kKinds) || arguments.Has(kEnrichmentSamples))) {
    throw UsageError("--subgraph prints arcs, so it does not go with --kinds or --samples");
  }
  if (repairs) return NoteIgnoredRepairFlags(invocation);
  NoteNoRepair(invocation, "without --repair");
  if (!arguments.Has(kEnrichmentSamples))
    NoteIgnored(invocation, {&kSeed}, "without --samples or --repair");
}

void RunBlocks(const Invocation& invocation) {
  const auto& [arguments, options, console] = invocation;
  const bool repairs = arguments.Has(kRepair) || arguments.Has(kClasses);
  CheckFlags(invocation, repairs);
  const Owned graph = ReadGraphAndArcLists(invocation);
  Owned<qf_result> result;
  if (repairs) {
    result = Call(qf_repair, graph, ReadClasses(invocation, graph), options);
    console.Notices(Call(qf_result_notices, result));
  }
  const Owned blocks =
      repairs ? Call(qf_result_blocks, result, options) : Call(qf_find_blocks, graph, options);
  console.Notices(Call(qf_blocks_notices, blocks));
  const BlockTable table(blocks);
  if (arguments.Has(kSubgraph)) return PrintSubgraph(blocks, table, invocation);
  if (arguments.Has(kKinds)) return PrintKinds(graph, table, invocation);
  PrintBlocks(graph, result, blocks, table, invocation);
}

}  // namespace

Command BlocksCommand() {
  return {
      .name = "blocks",
      .purpose = "Name the building block that each fibre makes with its regulators",
      .details =
          "Prints a row for each fibre of two nodes or more: n, the branching ratio of the loops "
          "that feed it; l, the number of its regulators; and its kind, which is star, chain, "
          "feed-forward, Fibonacci, n=2 or composite. For gene regulation, give the signs with "
          "--label and use --separate-sources.",
      .operands = {&kGraph},
      .groups = {{"Options", {&kEnrichmentSamples, &kKinds, &kSubgraph}},
                 {"Blocks of a repair", {&kRepair, &kClasses, &kClassesColumn}},
                 SearchFlags(),
                 LikelihoodFlags(),
                 ViewsFlags(),
                 RepairFlags(),
                 ReadingFlags(),
                 GeneralFlags()},
      .examples = {{"Name the blocks", "qf blocks network.tsv --separate-sources"},
                   {"Ask which kinds are commoner than chance",
                    "qf blocks network.tsv --kinds --samples 1000"},
                   {"Find the blocks that wrong arcs have broken",
                    "qf blocks network.tsv --repair"}},
      .run = RunBlocks,
  };
}

}  // namespace qf::cli
