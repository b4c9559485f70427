#include "equiv/equiv.h"

#include "base/option_names.h"
#include "base/status.h"
#include "equiv/likelihood/likelihood_method.h"
#include "equiv/views/cuts.h"
#include "equiv/views/views_method.h"
#include "fibres/fibres.h"

namespace qf {

namespace {

absl::Status CheckOptions(const Graph& graph, const EquivOptions& options) {
  if (options.method == Method::kLikelihood)
    return CheckClassCounts(options, StartPartition(graph, options.separate_sources));
  if (options.known || options.confidence) {
    return InvalidArgument(options.known ? Mention(Option::kKnown) : Mention(Option::kConfidence),
                           " needs ", Mention(Option::kMethodLikelihood));
  }
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<Classes> BuildEquiv(const Graph& graph, const EquivOptions& options,
                                   const Context& context) {
  QF_RETURN_IF_ERROR(CheckOptions(graph, options));
  return options.method == Method::kViews ? ClassesByViews(graph, options, context)
                                          : ClassesByLikelihood(graph, options, context);
}

absl::StatusOr<Frontier> BuildFrontier(const Graph& graph, const EquivOptions& options,
                                       const Context& context) {
  QF_RETURN_IF_ERROR(CheckOptions(graph, options));
  if (options.method == Method::kLikelihood) return FrontierByLikelihood(graph, options, context);
  QF_ASSIGN_OR_RETURN(Frontier frontier, FrontierByViews(graph, options, context));
  const auto count = static_cast<int32_t>(frontier.points.size());
  const Context quiet = context.Silent();
  for (int32_t point = 0; point < count; ++point) {
    QF_RETURN_IF_ERROR(context.Report("counting edits", point, count));
    QF_ASSIGN_OR_RETURN(const Description description,
                        DescriptionOf(graph, frontier.partition_at(point), options.noise, quiet));
    frontier.points[point].edits = description.edits;
  }
  return frontier;
}

}  // namespace qf
