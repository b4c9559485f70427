#include "equiv/views/views_method.h"

#include <utility>

#include "base/option_names.h"
#include "base/status.h"
#include "equiv/views/cuts.h"
#include "fibres/fibres.h"
#include "views/view_distances.h"

namespace qf {

absl::StatusOr<Classes> ClassesByViews(const Graph& graph, const EquivOptions& options,
                                       const Context& context) {
  QF_ASSIGN_OR_RETURN(const Frontier frontier, FrontierByViews(graph, options, context));
  return *frontier.choice;
}

absl::StatusOr<Frontier> FrontierByViews(const Graph& graph, const EquivOptions& options,
                                         const Context& context) {
  const Partition apart = StartPartition(graph, options.separate_sources);
  QF_RETURN_IF_ERROR(CheckClassCounts(options, apart));
  QF_ASSIGN_OR_RETURN(const Distances distances,
                      ViewDistances(graph, options.distance, options.separate_sources, context));
  QF_ASSIGN_OR_RETURN(Frontier frontier, CutClustering(distances, apart, options, context));
  if (distances.bounded_count() > 0) {
    frontier.choice->notices.push_back(
        absl::StrCat("the work budget ran out on the distances of ", distances.bounded_count(),
                     " pairs of nodes, so upper bounds were used; raise ",
                     Mention(Option::kWorkBudget), " to prove more"));
  }
  return frontier;
}

}  // namespace qf
