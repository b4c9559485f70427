#include "views/view_distances.h"

#include <utility>
#include <vector>

#include "base/option_names.h"
#include "base/status.h"
#include "fibres/fibres.h"
#include "views/graph_views.h"
#include "views/metrics.h"

namespace qf {
namespace {

// The most that any metric needs: two numbers for each two views, and five for each pair of types.
absl::Status CheckTables(int32_t view_count, int32_t type_count, const Context& context) {
  const double views = view_count;
  const double types = type_count;
  return context.CheckMemory(sizeof(int64_t) * (2 * views * views + 5 * types * types / 2),
                             absl::StrCat("comparing ", view_count, " distinct views"),
                             absl::StrCat("use ", Mention(Option::kMethodLikelihood), ", lower ",
                                          Mention(Option::kDepth)));
}

// The square matrix of the distances that one end of each overlap gives.
absl::StatusOr<std::vector<int64_t>> Matrix(const Views& views, const Overlaps& overlaps,
                                            int64_t Overlap::*end, const Context& context) {
  std::vector<int64_t> matrix;
  matrix.reserve(views.roots.size() * views.roots.size());
  for (const TypeId a : views.roots) {
    QF_RETURN_IF_ERROR(context.Poll());
    for (const TypeId b : views.roots) {
      matrix.push_back(DistanceOf(views.dag, a, b, overlaps(a, b).*end));
    }
  }
  return matrix;
}

int64_t CountBounded(const Views& views, const Overlaps& overlaps, const Partition& equal_views) {
  const Members members = MembersOf(equal_views);
  int64_t count = 0;
  for (ClassId a = 0; a < equal_views.class_count(); ++a) {
    for (ClassId b = 0; b < a; ++b) {
      const Overlap overlap = overlaps(views.roots[a], views.roots[b]);
      if (overlap.found < overlap.bound) count += std::ssize(members[a]) * std::ssize(members[b]);
    }
  }
  return count;
}

}  // namespace

absl::StatusOr<Distances> ViewDistances(const Graph& graph, const DistanceOptions& options,
                                        bool separate_sources, const Context& context) {
  // Views are trees of arcs, so they see which arcs there are and their signs, and no weight.
  if (graph.weighted()) {
    return ViewDistances(graph.WithoutWeights(), options, separate_sources, context);
  }
  QF_ASSIGN_OR_RETURN(
      const Partition equal_views,
      ExactFibres(graph, StartPartition(graph, separate_sources), options.depth, context));
  const int32_t view_count = equal_views.class_count();
  if (view_count <= 1) return Distances(equal_views, std::vector<int64_t>(view_count, 0));

  QF_RETURN_IF_ERROR(CheckTables(view_count, view_count, context));
  QF_ASSIGN_OR_RETURN(const Views views,
                      BuildViews(graph, equal_views, options.depth, separate_sources, context));
  QF_RETURN_IF_ERROR(CheckTables(view_count, views.dag.type_count(), context));
  QF_ASSIGN_OR_RETURN(
      const Overlaps overlaps,
      OverlapsOf(views, options.metric, options.work_budget.value_or(kDefaultWorkBudget), context));

  QF_ASSIGN_OR_RETURN(std::vector<int64_t> distances,
                      Matrix(views, overlaps, &Overlap::found, context));
  const int64_t bounded_count = CountBounded(views, overlaps, equal_views);
  if (bounded_count == 0) return Distances(equal_views, std::move(distances));
  QF_ASSIGN_OR_RETURN(std::vector<int64_t> lower_bounds,
                      Matrix(views, overlaps, &Overlap::bound, context));
  return Distances(equal_views, std::move(distances), std::move(lower_bounds), bounded_count);
}

}  // namespace qf
