#include "cli/repair_inputs.h"

#include <vector>

#include "cli/flags.h"
#include "cli/inputs.h"
#include "cli/options.h"

namespace qf::cli {
namespace {

void NoteNoSearch(const Invocation& invocation, bool draws, std::string_view condition) {
  for (std::vector<const Flag*> flags : {{&kMethod, &kClassCount},
                                         LikelihoodFlags().flags,
                                         TypingFlags().flags,
                                         ViewsFlags().flags}) {
    if (draws) std::erase(flags, &kSeed);
    NoteIgnored(invocation, flags, condition);
  }
}

}  // namespace

const Flag kClasses{"--classes", "FILE",
                    "Skip the search and take these classes: a table of nodes and classes.",
                    Flag::kInput};

Owned<qf_graph> ReadGraphAndArcLists(const Invocation& invocation) {
  const auto& [arguments, options, console] = invocation;
  const Input file(invocation, kGraph);
  Owned graph = file.ReadGraph();
  ReadKnownTypes(invocation, graph);
  if (arguments.Has(kCost)) {
    Check(qf_options_set_arc_costs(options, file.ReadArcList(graph, MakeReadOptions(invocation))));
  }
  ReadConstraints(invocation, graph);
  return graph;
}

void ReadConstraints(const Invocation& invocation, const qf_graph* graph) {
  const auto& [arguments, options, console] = invocation;
  const Owned read_options = MakeArcListOptions(invocation);
  if (arguments.Has(kForbid)) {
    Check(qf_options_set_forbid(options,
                                Input(invocation, kForbid).ReadArcList(graph, read_options)));
  }
  if (arguments.Has(kKeep)) {
    Check(qf_options_set_keep(options, Input(invocation, kKeep).ReadArcList(graph, read_options)));
  }
}

Owned<qf_partition> ReadClasses(const Invocation& invocation, const qf_graph* graph) {
  if (!invocation.arguments.Has(kClasses)) return {};
  return Input(invocation, kClasses).ReadPartition(graph, &kClassesColumn);
}

void NoteIgnoredRepairFlags(const Invocation& invocation, bool draws) {
  const Arguments& arguments = invocation.arguments;
  if (arguments.Has(kClasses)) {
    NoteNoSearch(invocation, draws, "with --classes");
  } else {
    NoteIgnoredSearchFlags(invocation);
    NoteIgnored(invocation, {&kClassesColumn}, "without --classes");
  }
  const qf_noise noise = arguments.Chosen(kNoise, QF_NOISE_BOTH);
  if (noise == QF_NOISE_MISSING) {
    NoteIgnored(invocation, {&kCost, &kRemoveCost, &kKeep}, "with --noise missing");
  } else if (noise == QF_NOISE_SPURIOUS) {
    NoteIgnored(invocation, {&kAddCost, &kForbid}, "with --noise spurious");
  }
}

void NoteNoRepair(const Invocation& invocation, std::string_view condition) {
  NoteNoSearch(invocation, /*draws=*/true, condition);
  NoteIgnored(invocation, {&kNoise, &kClassesColumn}, condition);
  NoteIgnored(invocation, RepairFlags().flags, condition);
}

}  // namespace qf::cli
