#include <algorithm>
#include <cmath>
#include <utility>

#include "base/status.h"
#include "graph/tolerance.h"
#include "graph/totals.h"
#include "repair/edits/wording.h"
#include "repair/quota/quota_range.h"
#include "repair/ties/odds.h"
#include "repair/weighted/edge_loads.h"
#include "repair/weighted/edge_weights.h"

namespace qf::repair {
namespace {

// Among equal costs, strengthening an edge is preferred to a new one that is not likely. Where a
// block has few pairs beside its edges, each is weighed.
std::vector<Transport::Pair> NudgedPairs(const EdgeLoads& sides) {
  const Block& block = sides.block();
  const bool weighs_all = MayWeigh(
      block.problem, int64_t{block.target_count()} * block.source_count(), std::ssize(block.arcs));
  const auto odds = [&](PlacePair places, bool add) {
    return weighs_all ? LogOdds(block.Chance(places.source, places.target, add)) : 0;
  };
  std::vector<Transport::Pair> pairs = sides.Edges();
  for (Transport::Pair& edge : pairs) {
    edge.removal_cost = Nudged(block.problem, edge.removal_cost, odds(edge.places, false));
    edge.addition_cost = sides.MakePair(edge.places, 0, kNever, sides.add_cost()).addition_cost;
  }
  for (Place target = 0; weighs_all && target < block.target_count(); ++target) {
    for (Place source = 0; source < block.source_count(); ++source) {
      if (block.Weight({target, source, block.label, 1}) > 0) continue;
      Transport::Pair pair = sides.MakePair({target, source}, 0, kNever, sides.add_cost());
      if (pair.addition_cost == kNever) continue;
      pair.addition_cost = Nudged(block.problem, pair.addition_cost, odds(pair.places, true));
      pairs.push_back(pair);
    }
  }
  return pairs;
}

absl::Status Stuck(const EdgeLoads& sides, std::vector<NodeId> nodes, double quota) {
  const Block& block = sides.block();
  const Graph& graph = block.problem.graph();
  std::ranges::sort(nodes, {}, [&](NodeId node) { return graph.nodes().rank(node); });
  nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
  return NoRepair(block, absl::StrCat("no allowed changes bring ", DescribeNodes(graph, nodes),
                                      " level with the rest; the closest they come is near ",
                                      DescribeArcs(graph, quota, block.label), " each"));
}

// Gives their cost.
double AppendWeightEdits(const EdgeLoads& sides, std::vector<Transport::Change> changes,
                         double quota, std::vector<Edit>& edits) {
  const Block& block = sides.block();
  for (Transport::Change& change : changes) {
    auto& [target, source] = change.places;
    if (!block.within_one_class() || target == source) continue;
    if (target > source) std::swap(target, source);
    change.weight /= 2;
  }
  AddUp(changes, [](const Transport::Change& a, const Transport::Change& b) {
    return a.places == b.places;
  });

  const NodeSet& nodes = block.problem.graph().nodes();
  const double mirror_quota = block.MirrorWeight(quota);
  const double rounding = kRounding * std::min(quota, mirror_quota);
  double cost = 0;
  for (const auto& [places, change] : changes) {
    const auto [target, source] = places;
    const double before = block.Weight({target, source, block.label, 1});
    const double after = before + change <= rounding ? 0 : before + change;
    if (std::abs(change) <= rounding || after == before) continue;
    const double at_target = sides.targets().TotalAt(target);
    const double at_source = sides.sources().TotalAt(source);
    // An edit's target is the end that needed it more.
    const double lead = (quota - at_target - (mirror_quota - at_source)) * (change > 0 ? 1 : -1);
    const bool turned =
        std::abs(lead) > kRounding * (at_target + at_source)
            ? lead < 0
            : nodes.rank(block.sources()[source]) > nodes.rank(block.targets()[target]);
    edits.push_back(
        turned ? sides.sources().MakeEdit(target, source, before, after, at_source, mirror_quota)
               : sides.targets().MakeEdit(source, target, before, after, at_target, quota));
    edits.back().choices = quota == 0 ? 1 : 0;
    cost += edits.back().cost;
  }
  return cost;
}

}  // namespace

absl::StatusOr<double> EditEdgeWeights(const Block& block, double quota, const Context& context,
                                       std::vector<Edit>& edits) {
  const EdgeLoads sides(block);
  if (sides.IsBalanced(quota)) return 0;
  QF_RETURN_IF_ERROR(sides.targets().CheckQuota(quota));
  QF_RETURN_IF_ERROR(sides.sources().CheckQuota(block.MirrorWeight(quota)));
  std::vector<Transport::Change> changes;
  if (quota == 0) {
    for (const Transport::Pair& edge : sides.Edges())
      changes.push_back({edge.places, -edge.weight});
    AppendWeightEdits(sides, std::move(changes), quota, edits);
    return 0;
  }
  if (sides.IsLarge()) {
    QF_ASSIGN_OR_RETURN(const bool served, sides.TrimAndFill(quota, context, &changes));
    if (served) {
      const double cost = AppendWeightEdits(sides, std::move(changes), quota, edits);
      return Near(cost, sides.Floor(quota), kDefaultTolerance)
                 ? 0
                 : std::max(0.0, cost - sides.Floor(quota));
    }
  }
  QF_RETURN_IF_ERROR(context.Poll());
  Transport transport = sides.MakeTransport(NudgedPairs(sides),
                                            Nudged(block.problem, sides.add_cost(), -kMostLogOdds));
  transport.Solve(quota);
  if (std::vector<NodeId> stuck = transport.Unbalanced(kDefaultTolerance / 2); !stuck.empty()) {
    return Stuck(sides, std::move(stuck), quota);
  }
  AppendWeightEdits(sides, transport.Changes(), quota, edits);
  return 0;
}

}  // namespace qf::repair
