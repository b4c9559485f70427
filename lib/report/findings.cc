#include "report/findings.h"

#include <algorithm>

#include "base/status.h"
#include "equiv/likelihood/likelihood_method.h"
#include "fibres/fibres.h"

namespace qf::report {
namespace {

absl::StatusOr<TruthScores> ScoreAgainst(const Partition& truth, const Partition& fibres_before,
                                         const Result& result) {
  TruthScores scores;
  QF_ASSIGN_OR_RETURN(scores.fibres_before, Compare(fibres_before, truth));
  QF_ASSIGN_OR_RETURN(scores.classes, Compare(result.classes, truth));
  QF_ASSIGN_OR_RETURN(scores.fibres, Compare(result.fibres, truth));
  return scores;
}

}  // namespace

absl::Status CheckFit(const ReportOptions& options, const Graph& graph, const char* noun) {
  if (!options.xs.empty() && std::ssize(options.xs) != graph.node_count()) {
    return InvalidArgument("there are coordinates for ", options.xs.size(), " nodes, but the ",
                           noun, " has ", graph.node_count());
  }
  if (options.significance && !options.significance->classes.nodes().SameAs(graph.nodes())) {
    return InvalidArgument("the test of significance was made for another graph");
  }
  if (options.forecast) {
    const Graph& other = options.forecast->graph;
    if (!other.nodes().SameAs(graph.nodes()) || other.label_names() != graph.label_names() ||
        other.inputs() != graph.inputs()) {
      return InvalidArgument("the predictions were made for another graph");
    }
  }
  return absl::OkStatus();
}

void AddWarnings(const std::vector<std::string>& notices, const ReportOptions& options,
                 std::vector<std::string>& warnings) {
  for (const std::string& notice : notices) {
    if (std::ranges::count(options.notices, notice) > 0) continue;
    if (std::ranges::count(warnings, notice) == 0) warnings.push_back(notice);
  }
}

absl::StatusOr<Findings> Findings::Of(const Result& result, const ReportOptions& options,
                                      const Context& context) {
  const Graph& graph = result.original;
  QF_RETURN_IF_ERROR(CheckFit(options, graph, "graph"));
  const Partition start = StartPartition(graph, result.origin->repair.separate_sources);
  QF_ASSIGN_OR_RETURN(const Partition exact, ExactFibres(graph, start, kAnyDepth, context));
  Findings findings{result, options, exact.class_count()};
  if (options.truth) {
    QF_ASSIGN_OR_RETURN(findings.truth, ScoreAgainst(options.truth->partition, exact, result));
  }
  AddWarnings(result.notices, options, findings.warnings);
  if (options.forecast) AddWarnings(options.forecast->notices, options, findings.warnings);
  if (options.significance) AddWarnings(options.significance->notices, options, findings.warnings);
  return findings;
}

absl::Status Findings::AddMargins(const Context& context) {
  if (classes().method != Method::kLikelihood) return absl::OkStatus();
  QF_ASSIGN_OR_RETURN(margins, Margins(graph(), classes(), result.origin->search, context));
  return absl::OkStatus();
}

int64_t Findings::units() const {
  const int64_t arcs = graph().arc_count();
  return graph().undirected() ? (arcs + graph().loop_count()) / 2 : arcs;
}

int64_t Findings::reweighted() const { return std::ranges::count(result.edits, 0, &Edit::change); }

const char* Findings::method() const {
  if (!classes().method) return "given";
  return classes().method == Method::kViews ? "views" : "likelihood";
}

const char* Findings::model() const {
  if (classes().model == Model::kAuto) return nullptr;
  if (classes().model == Model::kEdits) return "edits";
  return classes().model == Model::kTissue ? "tissue" : "twins";
}

std::vector<NodeId> Findings::DoubtfulNodes() const {
  const std::vector<double>& confidence = classes().confidence;
  if (confidence.empty() && margins.empty()) return {};
  const double least = confidence.empty() ? kCloseMargin : kDoubtfulConfidence;
  const auto sureness = [&](NodeId node) {
    return confidence.empty() ? margins[node].nats : confidence[node];
  };
  std::vector<NodeId> nodes;
  for (NodeId node = 0; node < graph().node_count(); ++node) {
    if (sureness(node) < least) nodes.push_back(node);
  }
  std::ranges::sort(nodes, {}, [&](NodeId node) {
    return std::pair(sureness(node), graph().nodes().rank(node));
  });
  return nodes;
}

}  // namespace qf::report
