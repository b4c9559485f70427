#include "repair/graph_repair.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "absl/strings/str_format.h"
#include "base/check.h"
#include "base/status.h"
#include "graph/tolerance.h"
#include "graph/totals.h"
#include "repair/block/block_walk.h"
#include "repair/directed/arc_editor.h"
#include "repair/edits/edit_list.h"
#include "repair/quota/growth.h"
#include "repair/quota/quota_range.h"
#include "repair/undirected/edge_editor.h"
#include "repair/weighted/edge_weights.h"
#include "repair/weighted/weight_editor.h"

namespace qf::repair {
namespace {

absl::Status CheckGrowth(const Problem& problem, const Adjacency& quotas, const Context& context) {
  const auto size = [&](ClassId id) { return static_cast<int32_t>(problem.members(id).size()); };
  Growth growth;
  for (ClassId id = 0; id < quotas.node_count(); ++id) {
    for (const Bundle block : quotas[id]) {
      growth.AddBlock(block.multiplicity, size(block.node), size(id));
    }
  }
  return growth.Check(problem.graph(), context);
}

// Both classes of an undirected block count the same edges. A caller's base may not know that.
absl::Status CheckMirror(const Block& block, double quota, const Adjacency& quotas) {
  const double mirror = quotas.Weight(block.source_class, block.target_class, block.label);
  const double wanted = block.MirrorWeight(quota);
  if (quotas.weighted() ? Near(mirror, wanted, kDefaultTolerance) : mirror == wanted) {
    return absl::OkStatus();
  }
  return NoRepair(block,
                  absl::StrFormat("the base asks for %.15g in all at the first and %.15g at "
                                  "the second",
                                  mirror * block.source_count(), quota * block.target_count()));
}

// Whether each node receives the quotas of its class, and nothing else.
bool MeetsQuotas(const Graph& graph, const Partition& classes, const Adjacency& quotas) {
  std::vector<Total> totals;
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    ListTotals(graph.inputs(), node, classes.classes(), totals);
    const auto met = [&](const Total& total) {
      const double quota = quotas.Weight(classes[node], total.from, total.label);
      return graph.weighted() ? Near(total.weight, quota, kDefaultTolerance)
                              : total.weight == quota;
    };
    if (std::ssize(totals) != quotas[classes[node]].size()) return false;
    if (!std::ranges::all_of(totals, met)) return false;
  }
  return true;
}

// Edits one block after another, on one thread.
class BlockEditor {
 public:
  // Gives how much more the edits may cost than the cheapest.
  absl::StatusOr<double> Balance(const Block& block, double quota, const Context& context,
                                 std::vector<Edit>& edits) {
    const size_t first = edits.size();
    QF_ASSIGN_OR_RETURN(const double gap, Append(block, quota, context, edits));
    for (Edit& edit : absl::MakeSpan(edits).subspan(first)) {
      QF_CHECK(edit.cost >= 0 && edit.supporters <= edit.class_size);
      QF_CHECK(edit.change >= 0 ||
               block.problem.RemovalCost(edit.source, edit.target, edit.label) < kNever);
      QF_CHECK(edit.change <= 0 || block.problem.may_add());
      if (edit.change == 0) continue;
      edit.probability =
          block.problem.Chance(edit.source, edit.target, edit.label, edit.change > 0);
      if (block.problem.graph().weighted()) continue;
      edit.weight_change = edit.change;
      edit.weight_quota = edit.quota;
    }
    return gap;
  }

 private:
  absl::StatusOr<double> Append(const Block& block, double quota, const Context& context,
                                std::vector<Edit>& edits) {
    const Graph& graph = block.problem.graph();
    if (graph.weighted()) {
      if (graph.undirected()) return EditEdgeWeights(block, quota, context, edits);
      QF_RETURN_IF_ERROR(weights_.Balance(block, quota, context, edits));
    } else {
      if (graph.undirected()) return EditEdges(block, static_cast<int32_t>(quota), context, edits);
      QF_RETURN_IF_ERROR(arcs_.Balance(block, static_cast<int32_t>(quota), context, edits));
    }
    return 0;
  }

  ArcEditor arcs_;
  WeightEditor weights_;
};

}  // namespace

absl::StatusOr<Repaired> GraphRepair(const Problem& problem, const Quasifibration& quasifibration,
                                     const Context& context) {
  const Graph& graph = problem.graph();
  const Adjacency& quotas = quasifibration.base.inputs();
  QF_RETURN_IF_ERROR(CheckGrowth(problem, quotas, context));

  const BlockWalk walk(problem);
  std::vector<std::vector<Edit>> found(walk.share_count());
  std::vector<double> gaps(walk.share_count());
  std::vector<BlockEditor> editors(context.threads());
  const auto balance = [&](const Block& block, BlockWalk::Turn turn) -> absl::Status {
    const double quota = quotas.Weight(block.target_class, block.source_class, block.label);
    if (graph.undirected()) QF_RETURN_IF_ERROR(CheckMirror(block, quota, quotas));
    if (graph.undirected() && !block.leads()) return absl::OkStatus();
    QF_ASSIGN_OR_RETURN(const double gap,
                        editors[turn.worker].Balance(block, quota, context, found[turn.share]));
    gaps[turn.share] += gap;
    return absl::OkStatus();
  };
  QF_RETURN_IF_ERROR(walk.Run(&quotas, "choosing edits", context, balance));

  QF_ASSIGN_OR_RETURN(std::vector<Edit> edits, SortEdits(graph.nodes(), std::move(found), context));
  QF_ASSIGN_OR_RETURN(Graph repaired, ApplyEdits(graph, edits, context));
  QF_CHECK(MeetsQuotas(repaired, problem.classes(), quotas));
  return Repaired{std::move(repaired), std::move(edits),
                  std::accumulate(gaps.begin(), gaps.end(), quasifibration.gap)};
}

}  // namespace qf::repair
