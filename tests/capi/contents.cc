#include "capi/contents.h"

#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "capi/handles.h"

namespace qf::testing {
namespace {

// The contents of the handle that a call gives.
template <typename Handle = qf_texts, typename Function, typename... Arguments>
std::string Given(Function function, Arguments... arguments) {
  return Contents(Make<Handle>(function, arguments...).get());
}

std::string Exactly(const std::vector<double>& values) {
  std::string text;
  for (const double value : values) absl::StrAppendFormat(&text, "%a ", value);
  return text;
}

}  // namespace

std::string Contents(const qf_arc_list* arcs) { return absl::StrCat(Get(qf_arc_list_count, arcs)); }

std::string Contents(const qf_blocks* blocks) { return Given(qf_blocks_inputs, blocks); }

std::string Contents(const qf_distances* distances) {
  return Given(qf_distances_render, distances, QF_FORMAT_TSV);
}

std::string Contents(const qf_frontier* frontier) {
  std::vector<double> scores(Get(qf_frontier_point_count, frontier));
  Check(qf_frontier_points(frontier, nullptr, nullptr, scores.data(), std::ssize(scores)));
  return Exactly(scores) +
         Given<qf_partition>(qf_frontier_partition, frontier, Get(qf_frontier_chosen, frontier));
}

std::string Contents(const qf_graph* graph) { return Given(qf_graph_render, graph, QF_FORMAT_TSV); }

std::string Contents(const qf_morphism* morphism) {
  return Given<qf_graph>(qf_morphism_base, morphism);
}

std::string Contents(const qf_partition* partition) {
  return Given(qf_partition_render, partition, QF_FORMAT_TSV) +
         Given(qf_partition_notices, partition);
}

std::string Contents(const qf_predictions* predictions) {
  return Given(qf_predictions_render, predictions, QF_FORMAT_TSV);
}

std::string Contents(const qf_repairs* repairs) {
  return Given(qf_repairs_report, repairs, QF_REPORT_JSON, nullptr, nullptr);
}

std::string Contents(const qf_result* result) {
  return Given(qf_result_render, result, QF_RESULT_CLASSES, QF_FORMAT_TSV) +
         Given(qf_result_render, result, QF_RESULT_EDITS, QF_FORMAT_TSV) +
         Given(qf_result_notices, result);
}

std::string Contents(const qf_significance* significance) {
  std::vector<double> observed(QF_FIGURE_COUNT);
  std::vector<double> means(QF_FIGURE_COUNT);
  Check(qf_significance_figures(significance, observed.data(), means.data(), nullptr, nullptr,
                                nullptr, QF_FIGURE_COUNT));
  return Exactly(observed) + Exactly(means);
}

std::string Contents(const qf_specimens* specimens) { return Given(qf_specimens_names, specimens); }

// Only a call with the right count succeeds, and the handle does not tell it.
std::string Contents(const qf_synchrony* synchrony) {
  std::vector<double> zs;
  while (qf_synchrony_table(synchrony, nullptr, nullptr, nullptr, zs.data(), nullptr, nullptr,
                            std::ssize(zs)) != QF_OK) {
    zs.push_back(0);
  }
  return Exactly(zs);
}

std::string Contents(const qf_texts* texts) { return absl::StrJoin(ListTexts(texts), "\n"); }

}  // namespace qf::testing
