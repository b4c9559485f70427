#include "repair/undirected/edge_editor.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "base/check.h"
#include "base/status.h"
#include "repair/quota/quota_range.h"
#include "repair/ties/odds.h"
#include "repair/undirected/balance.h"
#include "repair/undirected/two_sides.h"
#include "repair/undirected/unbalanced.h"
#include "repair/undirected/window.h"

namespace qf::repair {
namespace {

// Forced edits are always told from free ones in a block of this many nodes. The larger blocks of a
// graph share a budget of work.
constexpr int32_t kSmallBlock = 32;
constexpr double kEvidenceWork = 1 << 20;

// A block of up to this many pairs is solved once more, whole, for its most probable repair.
constexpr int64_t kMostWeighedPairs = 4096;

struct Change {
  EndPair ends;
  int32_t change;
  double cost;
  int32_t choices = 0;
};

// Sorted by their ends.
std::vector<Change> ListChanges(const EdgeBlock& block, const Draft& draft) {
  std::vector<Change> changes;
  for (size_t index = 0; index < draft.removed.size(); ++index) {
    const EdgeBlock::Edge& edge = block.edges()[index];
    const int32_t removed = draft.removed[index];
    if (removed > 0) changes.push_back({{edge.u, edge.v}, -removed, edge.removal_cost * removed});
  }
  const double add_cost = block.block().problem.options().add_cost;
  for (const auto [u, v, count] : draft.added) changes.push_back({{u, v}, count, add_cost * count});
  std::ranges::sort(changes, {}, &Change::ends);
  QF_CHECK(std::ranges::adjacent_find(changes, {}, &Change::ends) == changes.end());
  return changes;
}

absl::Status PreferLikely(const EdgeBlock& block, int32_t quota, const Context& context,
                          Balance& balance) {
  const Window whole(block);
  if (!whole.Within(kMostWeighedPairs) ||
      !MayWeigh(block.block().problem, whole.CountPairs(), std::ssize(block.block().arcs))) {
    return absl::OkStatus();
  }
  QF_ASSIGN_OR_RETURN(std::optional<Draft> likely,
                      whole.Solve(*balance.draft, quota, context, /*by_odds=*/true));
  if (likely && NoDearer(likely->Cost(block), balance.cost)) balance.draft = std::move(likely);
  return absl::OkStatus();
}

// An edit is forced if every repair that leaves its pair alone is dearer. One that is not dearer
// also frees all the other edits that it does without.
absl::Status CountChoices(const Block& block, int32_t quota, const Balance& found,
                          const Context& context, std::vector<Change>& changes) {
  const double share =
      static_cast<double>(block.arcs.size()) /
      static_cast<double>(std::max<int64_t>(1, block.problem.graph().bundle_count()));
  const int64_t nodes =
      block.target_count() + (block.within_one_class() ? 0 : block.source_count());
  int64_t budget = nodes <= kSmallBlock ? std::numeric_limits<int64_t>::max()
                                        : static_cast<int64_t>(kEvidenceWork * share);
  for (Change& change : changes) {
    if (budget < std::ssize(block.arcs) + nodes) break;
    if (change.choices != 0) continue;
    const EdgeBlock frozen(block, change.ends);
    const BalanceLimits limits{found.bound, found.cost, std::min(budget, kMostProvedPairs)};
    QF_ASSIGN_OR_RETURN(const Balance other, BalanceEdges(frozen, quota, limits, context));
    budget -= other.work;
    if (!NoDearer(other.bound, found.cost)) change.choices = 1;
    if (!other.draft || !NoDearer(other.cost, found.cost)) continue;
    const std::vector<Change> instead = ListChanges(frozen, *other.draft);
    for (Change& each : changes) {
      if (!std::ranges::binary_search(instead, each.ends, {}, &Change::ends)) each.choices = 2;
    }
  }
  return absl::OkStatus();
}

// Turns an edit so that its source is the first by name, where nothing else tells its ends apart.
Edit InNameOrder(const NodeSet& nodes, const Edit& edit, const Edit& turned) {
  return nodes.rank(edit.source) <= nodes.rank(edit.target) ? edit : turned;
}

// Makes edits with the evidence that the targets of a block give.
class EditMaker {
 public:
  EditMaker(const Block& block, int32_t quota)
      : label_(block.label),
        quota_(quota),
        supporters_(block.CountSupporters(quota)),
        class_size_(block.target_count()) {}

  Edit For(NodeId source, NodeId target, int32_t change, double cost, int32_t choices) const {
    return {source, target, label_, change, cost, quota_, supporters_, class_size_, choices};
  }

 private:
  LabelId label_;
  int32_t quota_;
  int32_t supporters_;
  int32_t class_size_;
};

void RemoveAll(const TwoSides& sides, std::vector<Edit>& edits) {
  const Block& block = sides.block();
  const EditMaker targets(block, 0);
  const EditMaker sources(sides.mirror(), 0);
  for (const Arc& arc : block.arcs) {
    if (!block.StandsForEdge(arc)) continue;
    const NodeId source = block.sources()[arc.source];
    const NodeId target = block.targets()[arc.target];
    const double cost = block.RemovalCost(arc) * arc.multiplicity;
    const Edit edit = targets.For(source, target, -arc.multiplicity, cost, 1);
    const Edit turned = sources.For(target, source, -arc.multiplicity, cost, 1);
    edits.push_back(edit.supporters == turned.supporters
                        ? InNameOrder(block.problem.graph().nodes(), edit, turned)
                        : std::ranges::max(edit, turned, {}, &Edit::supporters));
  }
}

void AppendEdits(const TwoSides& sides, const EdgeBlock& block, int32_t quota,
                 const std::vector<Change>& changes, std::vector<Edit>& edits) {
  const EditMaker targets(sides.block(), quota);
  const EditMaker sources(sides.mirror(), sides.block().MirrorQuota(quota));
  for (const auto& [ends, change, cost, choices] : changes) {
    const auto [u, v] = ends;
    const Edit edit = targets.For(block.node(v), block.node(u), change, cost, choices);
    const Edit turned = sources.For(block.node(u), block.node(v), change, cost, choices);
    const int64_t lead = (block.Need(u, quota) - block.Need(v, quota)) * (change > 0 ? 1 : -1);
    edits.push_back(lead == 0  ? InNameOrder(sides.block().problem.graph().nodes(), edit, turned)
                    : lead > 0 ? edit
                               : turned);
  }
}

}  // namespace

absl::StatusOr<double> EditEdges(const Block& block, int32_t quota, const Context& context,
                                 std::vector<Edit>& edits) {
  const TwoSides sides(block);
  if (sides.IsBalanced(quota)) return 0;
  QF_RETURN_IF_ERROR(CheckQuota(block, quota));
  QF_RETURN_IF_ERROR(CheckQuota(sides.mirror(), block.MirrorQuota(quota)));
  if (block.bars_loops() && quota % 2 == 1 && block.target_count() % 2 == 1) {
    return NoRepair(block, absl::StrCat("the base asks for ", quota, ", but ", kEvenInOddClass));
  }
  if (quota == 0) {
    RemoveAll(sides, edits);
    return 0;
  }
  const EdgeBlock edges(block);
  QF_ASSIGN_OR_RETURN(Balance balance, BalanceEdges(edges, quota, {sides.Floor(quota)}, context));
  if (!balance.draft) return ExplainUnbalanced(edges, quota, context);
  QF_RETURN_IF_ERROR(PreferLikely(edges, quota, context, balance));
  QF_CHECK(std::ranges::count(balance.draft->Needs(edges, quota), 0) == edges.size());
  std::vector<Change> changes = ListChanges(edges, *balance.draft);
  QF_RETURN_IF_ERROR(CountChoices(block, quota, balance, context, changes));
  AppendEdits(sides, edges, quota, changes, edits);
  return balance.cost - balance.bound;
}

}  // namespace qf::repair
