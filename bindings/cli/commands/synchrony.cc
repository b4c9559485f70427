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

constexpr int32_t kDefaultShuffles = 9999;
constexpr double kDiscoveryRate = 0.05;

const Flag kActivity{
    "--activity", "FILE",
    "A table of nodes by conditions or times, such as expression levels or calcium traces.",
    Flag::kInput};
const Flag kShuffles{.name = "--samples",
                     .value = "N",
                     .help = "The random groups to set each class against (default 9999).",
                     .least = 1,
                     .most = QF_MAX_SAMPLES};
const Flag kExact{"--exact", "", "Skip the search and take the exact fibres as the classes."};

// A row for each class: its id, its size, `figures` of it, and its nodes.
template <typename Figures>
std::string ClassTable(const qf_partition* classes, const std::vector<std::string>& headings,
                       const Figures& figures) {
  const std::vector<std::string> names = Strings(Call(qf_partition_node_names, classes));
  std::string table = Cat("class\tsize\t", Join(headings, "\t"), "\tnodes\n");
  for (int32_t id = 0; const std::vector<int32_t>& nodes : MembersOf(classes)) {
    table += Cat(std::to_string(id), "\t", std::to_string(nodes.size()), "\t",
                 Join(figures(id), "\t"), "\t", TsvRow({NameList(names, nodes)}));
    ++id;
  }
  return table;
}

std::string Correlate(const qf_activity* activity, const qf_partition* classes,
                      const Invocation& invocation) {
  const int32_t samples = invocation.arguments.Int32(kShuffles, kDefaultShuffles);
  const Owned synchrony = Call(qf_test_synchrony, activity, classes, samples, invocation.options);
  invocation.console.Notices(Call(qf_synchrony_notices, synchrony));
  const int32_t count = Call(qf_partition_class_count, classes);
  std::vector<int32_t> measured(count);
  std::vector<double> correlations(count), means(count), zs(count), ps(count), qs(count);
  Check(qf_synchrony_table(synchrony, measured.data(), correlations.data(), means.data(), zs.data(),
                           ps.data(), qs.data(), count));
  return ClassTable(classes, {"measured", "correlation", "expected", "z", "p", "q", "synchronous"},
                    [&](int32_t id) -> std::vector<std::string> {
                      const char* verdict = qs[id] <= kDiscoveryRate ? "yes" : "no";
                      return {std::to_string(measured[id]),
                              Fixed(correlations[id], 4),
                              Fixed(means[id], 4),
                              Fixed(zs[id], 2),
                              Fixed(ps[id], 6),
                              Fixed(qs[id], 6),
                              measured[id] < 2 ? "NA" : verdict};
                    });
}

std::string Simulate(const qf_graph* graph, const qf_partition* classes,
                     const Invocation& invocation) {
  const Owned result = Call(qf_repair, graph, classes, invocation.options);
  invocation.console.Notices(Call(qf_result_notices, result));
  const Owned repaired_classes = Call(qf_result_classes, result);
  const int32_t count = Call(qf_partition_class_count, repaired_classes);
  std::vector<double> measured(count), repaired(count), shuffled(count);
  Check(qf_simulate_synchrony(result, invocation.options, measured.data(), repaired.data(),
                              shuffled.data(), count));
  return ClassTable(
      repaired_classes, {"spread_measured", "spread_repaired", "spread_shuffled"},
      [&](int32_t id) -> std::vector<std::string> {
        return {Significant(measured[id]), Significant(repaired[id]), Significant(shuffled[id])};
      });
}

void CheckFlags(const Invocation& invocation) {
  const Arguments& arguments = invocation.arguments;
  if (arguments.Has(kExact) && arguments.Has(kClasses)) {
    throw UsageError("--exact and --classes both say what the classes are; give only one");
  }
  if (!arguments.Has(kActivity)) NoteIgnored(invocation, {&kShuffles}, "without --activity");
  if (arguments.Has(kExact)) return NoteNoRepair(invocation, "with --exact");
  NoteIgnoredRepairFlags(invocation, /*draws=*/true);
  if (arguments.Has(kActivity)) NoteIgnored(invocation, RepairFlags().flags, "with --activity");
}

void RunSynchrony(const Invocation& invocation) {
  const auto& [arguments, options, console] = invocation;
  CheckFlags(invocation);
  const Owned graph = ReadGraphAndArcLists(invocation);
  Owned<qf_activity> activity;
  if (arguments.Has(kActivity)) activity = Input(invocation, kActivity).ReadActivity(graph);
  Owned classes = ReadClasses(invocation, graph);
  if (!classes) {
    classes = arguments.Has(kExact) ? Call(qf_fibres, graph, nullptr, QF_ANY_DEPTH, options)
                                    : Call(qf_build_equiv, graph, options);
    console.Notices(Call(qf_partition_notices, classes));
  }
  console.Print(activity ? Correlate(activity, classes, invocation)
                         : Simulate(graph, classes, invocation));
}

}  // namespace

Command SynchronyCommand() {
  return {
      .name = "synchrony",
      .purpose = "Show whether the nodes of each class act in step",
      .details =
          "With --activity, sets the mean correlation of each class's members against random "
          "groups of as many nodes; q is the p-value corrected for the number of classes, and a "
          "class is synchronous if q is at most 0.05. Without it, simulates a simple model from a "
          "random start, and prints how far apart each class's states stay: in the measured graph, "
          "in the repaired one, and for nodes shuffled among the classes.",
      .operands = {&kGraph},
      .groups = {{"Options", {&kActivity, &kShuffles}},
                 {"Known classes", {&kExact, &kClasses, &kClassesColumn}},
                 SearchFlags(),
                 LikelihoodFlags(),
                 ViewsFlags(),
                 RepairFlags(),
                 ReadingFlags(),
                 GeneralFlags()},
      .examples = {{"See what a repair does for synchrony", "qf synchrony network.tsv"},
                   {"Test known classes against a recording",
                    "qf synchrony network.tsv --classes truth.tsv --activity activity.tsv"}},
      .run = RunSynchrony,
  };
}

}  // namespace qf::cli
