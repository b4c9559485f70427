#include <algorithm>
#include <filesystem>
#include <system_error>

#include "cli/command.h"
#include "cli/failure.h"
#include "cli/files.h"
#include "cli/flags.h"
#include "cli/inputs.h"
#include "cli/options.h"
#include "cli/overlaps.h"
#include "cli/repair_inputs.h"
#include "cli/specimens.h"
#include "cli/staging.h"
#include "cli/text.h"

namespace qf::cli {
namespace {

const Flag kOutput{.name = "--output",
                   .value = "DIR",
                   .help = "Write the tables, summary.json and report.html to this folder.",
                   .role = Flag::kPresentation,
                   .short_name = "-o"};
const Flag kNetwork{
    "--network", "FILE",
    "Write the network with its classes, fibres and edits marked, as .graphml, .json, .dot, "
    ".tsv or .csv. Several specimens get a file each, numbered from 1.",
    Flag::kPresentation};
const Flag kCoordinates{"--coordinates", "FILE",
                        "A table of nodes with x and y columns, for the report's drawing.",
                        Flag::kInput};
const Flag kPredictions{.name = "--predictions",
                        .value = "N",
                        .help =
                            "Show the N likeliest missing and spurious arcs in the report, as "
                            "'qf predict' finds them.",
                        .least = 1};
const Flag kSamples{.name = "--samples",
                    .value = "N",
                    .help =
                        "Also test whether the symmetry is more than chance, as 'qf "
                        "significance' does with N random graphs.",
                    .least = 1};
const Flag kTruth{"--truth", "FILE", "Score the result against these known classes.", Flag::kInput};

void NoteIgnoredFlags(const Invocation& invocation) {
  const Arguments& arguments = invocation.arguments;
  NoteIgnoredRepairFlags(invocation, arguments.Has(kPredictions) || arguments.Has(kSamples));
  if (!arguments.Has(kTruth)) NoteIgnored(invocation, {&kTruthColumn}, "without --truth");
  if (!arguments.Has(kOutput))
    NoteIgnored(invocation, {&kCoordinates, &kPredictions}, "without -o");
}

// What the report records of the command line.
Owned<qf_report_options> MakeReportOptions(const Arguments& arguments) {
  Owned report = Call(qf_report_options_new);
  const std::string& graph = arguments.Text(kGraph);
  Check(qf_report_options_set_name(report,
                                   graph == "-" ? "standard input" : FileName(graph).c_str()));
  for (const auto& [flag, value] : arguments.entries()) {
    const bool is_input = flag->role == Flag::kInput;
    if (is_input || flag == &kNetwork)
      Check(qf_report_options_protect(report, PathOf(value).c_str()));
    if (flag->is_operand() || flag->role == Flag::kPresentation) continue;
    Check(qf_report_options_add_argument(report, std::string(flag->name).c_str()));
    if (flag->value.empty()) continue;
    Check(qf_report_options_add_argument(report, (is_input ? FileName(value) : value).c_str()));
  }
  return report;
}

void ReadCoordinates(const Invocation& invocation, const qf_graph* graph,
                     qf_report_options* report) {
  const int32_t count = Call(qf_graph_node_count, graph);
  std::vector<double> xs(count), ys(count);
  Check(qf_coordinates_read(PathOf(invocation.arguments.Text(kCoordinates)).c_str(), graph,
                            MakeTableOptions(invocation), xs.data(), ys.data(), count));
  Check(qf_report_options_set_coordinates(report, xs.data(), ys.data(), count));
}

void ReadTruth(const Invocation& invocation, const qf_graph* graph, qf_report_options* report) {
  const Owned truth = Input(invocation, kTruth).ReadPartition(nullptr, &kTruthColumn);
  const Owned nodes = Call(qf_fibres, graph, nullptr, /*depth=*/0, invocation.options);
  NoteUnsharedNodes(nodes, "the graph", truth, "the truth", invocation.console);
  static_cast<void>(Scores(nodes, truth));  // which fails if they share no node
  Check(qf_report_options_set_truth(report, truth));
}

// One search gives both the report's curve and the classes, which are its chosen point.
Owned<qf_partition> FindClassesAndCurve(const qf_graph* graph, const qf_options* options,
                                        qf_report_options* report) {
  const Owned frontier = Call(qf_build_frontier, graph, options);
  Check(qf_report_options_set_frontier(report, frontier));
  return Call(qf_frontier_partition, frontier, Call(qf_frontier_chosen, frontier));
}

void AddAnalyses(const Invocation& invocation, const qf_graph* graph, const qf_partition* classes,
                 qf_report_options* report) {
  const auto& [arguments, options, console] = invocation;
  if (arguments.Has(kPredictions) && arguments.Has(kOutput)) {
    Check(qf_options_set_top(options, arguments.Int64(kPredictions)));
    Check(qf_report_options_set_predictions(report, Call(qf_predict, graph, classes, options)));
  }
  if (arguments.Has(kSamples)) {
    Check(qf_report_options_set_significance(
        report, Call(qf_test_significance, graph, arguments.Int32(kSamples), options)));
  }
}

// Every file is read ahead of the search, so that a fault in one costs no waiting.
Owned<qf_result> ReadAndRepair(const Invocation& invocation, qf_report_options* report) {
  const auto& [arguments, options, console] = invocation;
  const Owned graph = ReadGraphAndArcLists(invocation);
  Owned classes = ReadClasses(invocation, graph);
  if (arguments.Has(kTruth)) ReadTruth(invocation, graph, report);
  if (arguments.Has(kOutput)) {
    if (arguments.Has(kCoordinates)) ReadCoordinates(invocation, graph, report);
    if (!classes) {
      if (!UsesViews(arguments)) Check(qf_options_set_confidence(options, 1));
      classes = FindClassesAndCurve(graph, options, report);
    }
  }
  AddAnalyses(invocation, graph, classes, report);
  for (const std::string& notice : console.notices()) {
    Check(qf_report_options_add_notice(report, notice.c_str()));
  }
  return Call(qf_repair, graph, classes, options);
}

std::string Farewell(const Arguments& arguments) {
  if (!arguments.Has(kOutput)) {
    return "\nAdd -o DIR to get the full tables and an illustrated report.\n";
  }
  const std::string& folder = arguments.Text(kOutput);
  return Cat("\nOpen ", folder, FileName(folder).empty() ? "" : "/",
             "report.html in a browser. The full tables are beside it.\n");
}

// As in "qf repair network.tsv out".
void RefuseAStrayOutput(const Arguments& arguments) {
  if (arguments.Has(kOutput)) return;
  for (const auto& [flag, path] : arguments.entries()) {
    if (flag != &kSpecimens || path == "-") continue;
    std::error_code absent;
    const bool is_folder = std::filesystem::is_directory(AsPath(path), absent);
    if (Exists(path) && !is_folder) continue;
    throw Failure(Cat("cannot read ", path, " as another specimen: ",
                      is_folder ? "it is a folder" : "there is no such file",
                      "; to name the output, use -o ", path));
  }
}

// "net.graphml" becomes "net-1.graphml", "net-2.graphml" and so on, one for each specimen.
std::vector<std::string> NetworkPaths(const Arguments& arguments) {
  std::vector<std::string> paths;
  if (!arguments.Has(kNetwork)) return paths;
  const std::string& path = arguments.Text(kNetwork);
  const std::string name = FileName(path);
  const size_t stem = path.size() - name.size() + std::min(name.rfind('.'), name.size());
  for (const auto& [flag, value] : arguments.entries()) {
    if (flag != &kGraph && flag != &kSpecimens) continue;
    paths.push_back(
        Cat(path.substr(0, stem), "-", std::to_string(paths.size() + 1), path.substr(stem)));
  }
  return paths;
}

void StageNetwork(const qf_result* result, const std::string& path, const qf_options* options,
                  Staging& staging) {
  staging.Write(path, [&](const char* staged) {
    return qf_result_write(result, QF_RESULT_NETWORK, staged, QF_FORMAT_AUTO, options);
  });
}

void RepairSpecimens(const Invocation& invocation, qf_report_options* report, Staging& staging) {
  const auto& [arguments, options, console] = invocation;
  RefuseAStrayOutput(arguments);
  RefuseForSpecimens(arguments, kSamples, "test each with 'qf significance'");
  const std::vector<std::string> networks = NetworkPaths(arguments);
  for (const std::string& path : networks) {
    Check(qf_report_options_protect(report, path.c_str()));
    staging.CheckGraphWritable(path, QF_FORMAT_AUTO);
  }
  const auto [specimens, pooled] = ReadSubject(invocation);
  Owned classes = ReadClasses(invocation, pooled);
  if (arguments.Has(kTruth)) ReadTruth(invocation, pooled, report);
  if (arguments.Has(kOutput)) {
    if (arguments.Has(kCoordinates)) ReadCoordinates(invocation, pooled, report);
    if (!UsesViews(arguments)) Check(qf_options_set_confidence(options, 1));
    if (arguments.Has(kPredictions)) {
      if (!classes) classes = Call(qf_specimens_build_equiv, specimens, options);
      Check(qf_options_set_top(options, arguments.Int64(kPredictions)));
      Check(qf_report_options_set_predictions(
          report, Call(qf_specimens_predict, specimens, classes, options)));
    }
  }
  for (const std::string& notice : console.notices()) {
    Check(qf_report_options_add_notice(report, notice.c_str()));
  }
  const Owned repairs = Call(qf_specimens_repair, specimens, classes, options);
  const bool as_json = arguments.Has(kJson);
  const Owned summary =
      Call(qf_repairs_report, repairs, as_json ? QF_REPORT_JSON : QF_REPORT_TEXT, report, options);
  for (int32_t i = 0; i < std::ssize(networks); ++i) {
    StageNetwork(Call(qf_repairs_result, repairs, i), networks[i], options, staging);
  }
  if (arguments.Has(kOutput)) {
    Check(qf_repairs_save(repairs, arguments.Text(kOutput).c_str(), report, options));
  }
  staging.Commit();
  console.Print(summary);
  if (!as_json) console.Print(Farewell(arguments));
}

void RunRepair(const Invocation& invocation) {
  const Arguments& arguments = invocation.arguments;
  CheckNotStandardOutput(arguments, kOutput);
  CheckNotStandardOutput(arguments, kNetwork);
  NoteIgnoredFlags(invocation);
  const Owned report = MakeReportOptions(arguments);
  Staging staging(arguments);
  if (arguments.Has(kOutput)) {
    staging.MakeFolder(arguments.Text(kOutput));  // which may be where the network goes
    Check(qf_report_check_folder(arguments.Text(kOutput).c_str(), report));
  }
  if (arguments.Has(kSpecimens)) return RepairSpecimens(invocation, report, staging);
  if (arguments.Has(kNetwork)) staging.CheckGraphWritable(arguments.Text(kNetwork), QF_FORMAT_AUTO);

  const Owned result = ReadAndRepair(invocation, report);
  const bool as_json = arguments.Has(kJson);
  // The summary for a person has the warnings in it.
  if (as_json) invocation.console.Notices(Call(qf_result_notices, result));
  const Owned summary = Call(qf_result_report, result, as_json ? QF_REPORT_JSON : QF_REPORT_TEXT,
                             report, invocation.options);
  if (arguments.Has(kNetwork)) {
    StageNetwork(result, arguments.Text(kNetwork), invocation.options, staging);
  }
  if (arguments.Has(kOutput)) {
    Check(qf_result_save(result, arguments.Text(kOutput).c_str(), report, invocation.options));
  }
  staging.Commit();
  invocation.console.Print(summary);
  if (!as_json) invocation.console.Print(Farewell(arguments));
}

}  // namespace

Command RepairCommand() {
  return {
      .name = "repair",
      .purpose = "Find the hidden fibres, and the fewest edits that make them exact",
      .details =
          "Finds classes of nodes with nearly the same inputs, then adds and removes the cheapest "
          "arcs that make those inputs equal. Prints a summary. The folder of -o receives "
          "classes.tsv, edits.tsv, repaired.tsv, base.tsv, margins.tsv (for the likelihood "
          "method), summary.json and report.html.",
      .operands = {&kGraph, &kSpecimens},
      .groups = {{"Output", {&kOutput, &kJson, &kNetwork, &kCoordinates, &kPredictions, &kSamples}},
                 {"Known classes", {&kClasses, &kClassesColumn, &kTruth, &kTruthColumn}},
                 SearchFlags(),
                 LikelihoodFlags(),
                 TypingFlags(),
                 ViewsFlags(),
                 RepairFlags(),
                 ReadingFlags(),
                 GeneralFlags()},
      .examples = {{"Repair a network, then open out/report.html", "qf repair network.tsv -o out"},
                   {"Arcs can only have been missed, and there are six classes",
                    "qf repair network.tsv --noise missing --class-count 6"},
                   {"Make known classes exact, removing weak connections first",
                    "qf repair connectome.csv --classes truth.tsv --cost synapses"},
                   {"The paper's method, scored against known classes",
                    "qf repair network.tsv --method views --depth 3 --truth truth.tsv"}},
      .run = RunRepair,
  };
}

}  // namespace qf::cli
