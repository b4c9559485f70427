// Gathers the data that the scripts in page/ draw. Nodes are numbered by rank.

#include "base/option_names.h"
#include "base/status.h"
#include "report/blank_page.h"
#include "report/documents.h"
#include "report/packing.h"
#include "report/report.h"

namespace qf {
namespace report {
namespace {

// Only the command makes them unasked, where they are cheap.
std::string WhyNoPredictions() {
  if (CurrentCaller() != Caller::kCommand) {
    return absl::StrCat("Give the report ", Mention(Option::kPredictions),
                        " to see the likeliest missing and spurious connections here.");
  }
  return absl::StrCat("The network is too large for predictions to come cheap. Add ",
                      Mention(Option::kPredictions, "N"),
                      " to see the N likeliest missing and spurious connections here.");
}

// Smaller data stays plain text, which a person can search.
constexpr size_t kMostPlainBytes = size_t{1} << 19;

// An array of `read` of each node.
template <typename Read>
void NodeColumn(const NodeSet& nodes, JsonWriter& json, const Read& read) {
  json.Array([&] {
    for (int32_t rank = 0; rank < nodes.size(); ++rank) json.Value(read(nodes.at_rank(rank)));
  });
}

void WriteNodes(const Findings& findings, JsonWriter& json) {
  const Graph& graph = findings.graph();
  const Classes& classes = findings.classes();
  const ReportOptions& options = findings.options;
  const auto column = [&](const char* key, bool wanted, const auto& read) {
    if (wanted) NodeColumn(graph.nodes(), json.Key(key), read);
  };
  const auto name = [&](NodeId node) {
    const absl::string_view text = graph.nodes().name(node);
    return std::string_view(text.data(), text.size());
  };
  json.Object([&] {
    column("names", true, name);
    column("classes", true, [&](NodeId node) { return findings.result.classes[node]; });
    column("fibres", true, [&](NodeId node) { return findings.result.fibres[node]; });
    column("labels", graph.has_node_labels(), [&](NodeId node) { return graph.node_label(node); });
    column("confidences", !classes.confidence.empty(),
           [&](NodeId node) { return Rounded{classes.confidence[node]}; });
    column("known", !classes.known.empty(),
           [&](NodeId node) -> bool { return classes.known[node]; });
    column("margins", !findings.margins.empty(),
           [&](NodeId node) { return Rounded{findings.margins[node].nats}; });
    column("runnersUp", !findings.margins.empty(),
           [&](NodeId node) { return findings.margins[node].runner_up; });
    column("xs", !options.xs.empty(), [&](NodeId node) { return options.xs[node]; });
    column("ys", !options.ys.empty(), [&](NodeId node) { return options.ys[node]; });
    column("trueClasses", options.truth.has_value(), [&](NodeId node) {
      const Partition& truth = options.truth->partition;
      const std::optional<NodeId> namesake = truth.nodes().Find(graph.nodes().name(node));
      return namesake ? truth[*namesake] : -1;
    });
  });
}

void WriteCurve(const ReportOptions& options, JsonWriter& json) {
  json.Object([&] {
    json.Key("classes").Column(options.curve, &Frontier::Point::class_count);
    json.Key("edits").Column(options.curve, &Frontier::Point::edits);
    json.Key("scores").Column(options.curve, &Frontier::Point::score);
    json.Field("chosen", options.chosen_point);
  });
}

absl::StatusOr<std::string> PageData(const Findings& findings, const Context& context) {
  const Graph& graph = findings.graph();
  const ReportOptions& options = findings.options;
  JsonWriter json(JsonWriter::kForScript);
  absl::Status status;
  json.Object([&] {
    json.Field("name", options.name);
    json.Field("headline", Headline(findings));
    json.Field("account", ClassesAccount(findings));
    json.Field("verdict", VerdictText(findings));
    WriteSummary(findings, json.Key("summary"));
    json.Key("warnings").Column(findings.warnings);
    json.Key("unpredicted").Value(WhyNoPredictions());
    json.Key("labels").Column(graph.label_names());
    json.Field("firstNegativeLabel", graph.signs().plain_count());
    WriteNodes(findings, json.Key("nodes"));
    json.Key("doubtful").Column(findings.DoubtfulNodes(), [&](NodeId node) {
      return graph.nodes().rank(node);
    });
    json.Key("classNames").Column(findings.classes().names);
    if (options.truth) json.Key("trueNames").Column(options.truth->names);
    WriteCurve(options, json.Key("curve"));
    status = WriteLinks(findings.result, json, context);
    if (status.ok()) status = WritePredictions(findings, json, context);
    if (status.ok()) status = WriteBlocks(findings.result, json, context);
  });
  QF_RETURN_IF_ERROR(status);
  return std::move(json).Finish();
}

}  // namespace

absl::StatusOr<std::string> PageDocument(Findings& findings, const Context& context) {
  QF_RETURN_IF_ERROR(findings.AddMargins(context));
  QF_ASSIGN_OR_RETURN(std::string data, PageData(findings, context));
  if (data.size() > kMostPlainBytes) {
    QF_ASSIGN_OR_RETURN(data, Packed(data, context));
  }
  constexpr std::string_view kSlot = "{{data}}";
  std::string page(BlankPage());
  page.replace(page.find(kSlot), kSlot.size(), data);
  return page;
}

}  // namespace report

absl::StatusOr<std::string> ReportPage(const Result& result, const ReportOptions& options,
                                       const Context& context) {
  QF_ASSIGN_OR_RETURN(auto findings, report::Findings::Of(result, options, context));
  return report::PageDocument(findings, context);
}

}  // namespace qf
