#include "repair/weighted/edge_weights.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "base/status.h"
#include "graph/tolerance.h"
#include "graph/totals.h"
#include "repair/edits/wording.h"
#include "repair/quota/quota_range.h"
#include "repair/ties/odds.h"
#include "repair/weighted/loads.h"
#include "repair/weighted/lowest_point.h"
#include "repair/weighted/transport.h"

namespace qf::repair {
namespace {

using Pair = Transport::Pair;

// The network simplex is far from linear, so a block with more edges and nodes than this is trimmed
// greedily, and solved whole only if that leaves no repair.
constexpr int64_t kMostProvedSize = 20'000;

std::vector<double> TotalsByPlace(const Loads& loads, int32_t count) {
  std::vector<double> totals(count);
  for (const Loads::Load& load : loads.loads()) totals[load.inbox.target] = load.total();
  return totals;
}

class EdgeWeights {
 public:
  explicit EdgeWeights(const Block& block) : block_(block), mirror_(block) {
    targets_.Reset(block_);
    sources_.Reset(mirror_.block());
  }

  // The quotas that each node could reach if it were alone.
  absl::StatusOr<Loads::Range> Allowed() const {
    QF_ASSIGN_OR_RETURN(const Loads::Range ours, targets_.Allowed());
    QF_ASSIGN_OR_RETURN(const Loads::Range theirs, sources_.Allowed());
    const double least = std::max(ours.least, FromMirror(theirs.least));
    const double most = std::min(ours.most, FromMirror(theirs.most));
    if (least <= most || targets_.Meets(most, least)) {
      return Loads::Range{least, std::max(least, most)};
    }
    return NoRepair(
        block_,
        absl::StrCat("one class must keep a weight of ", least * block_.target_count(),
                     " in all, but the other can have at most ", most * block_.target_count()));
  }

  // The greatest of the cheapest quotas for each class, were the other to go along with anything.
  std::array<double, 2> Wishes(Loads::Range allowed) const {
    const Loads::Range mirrored = {block_.MirrorWeight(allowed.least),
                                   block_.MirrorWeight(allowed.most)};
    return {targets_.Cheapest(allowed).most, FromMirror(sources_.Cheapest(mirrored).most)};
  }

  absl::StatusOr<ChosenQuota> ChooseQuota(const Context& context) const {
    QF_ASSIGN_OR_RETURN(const Loads::Range allowed, Allowed());
    const auto [ours, theirs] = Wishes(allowed);
    // Removing everything costs what each class alone thinks it does, but for loops.
    if (std::min(ours, theirs) == 0 && !HasLoops()) return ChosenQuota{0};
    if (IsBalanced(ours)) return ChosenQuota{ours};
    if (IsLarge()) {
      const double quota = LowestFloor(std::min(ours, theirs), std::max(ours, theirs));
      QF_ASSIGN_OR_RETURN(const bool served, TrimAndFill(quota, context, nullptr));
      if (served) return ChosenQuota{quota};
    }
    QF_ASSIGN_OR_RETURN(const Loads::Range cheapest,
                        CheapestQuotas(allowed, (ours + theirs) / 2, context));
    if (targets_.Meets(cheapest.least, cheapest.most)) return ChosenQuota{cheapest.most};
    QF_ASSIGN_OR_RETURN(const double quota,
                        LikeliestQuota(block_.problem, std::array{cheapest.least, cheapest.most},
                                       [&](double each, std::vector<Edit>& edits) {
                                         return Balance(each, context, edits).status();
                                       }));
    return ChosenQuota{quota};
  }

  absl::StatusOr<double> Balance(double quota, const Context& context,
                                 std::vector<Edit>& edits) const {
    if (IsBalanced(quota)) return 0;
    QF_RETURN_IF_ERROR(targets_.CheckQuota(quota));
    QF_RETURN_IF_ERROR(sources_.CheckQuota(block_.MirrorWeight(quota)));
    std::vector<Transport::Change> changes;
    if (quota == 0) {
      for (const Pair& edge : Edges()) changes.push_back({edge.places, -edge.weight});
      AppendEdits(std::move(changes), quota, edits);
      return 0;
    }
    if (IsLarge()) {
      QF_ASSIGN_OR_RETURN(const bool served, TrimAndFill(quota, context, &changes));
      if (served) {
        const double cost = AppendEdits(std::move(changes), quota, edits);
        return Near(cost, Floor(quota), kDefaultTolerance) ? 0 : std::max(0.0, cost - Floor(quota));
      }
    }
    QF_RETURN_IF_ERROR(context.Poll());
    Transport transport =
        MakeTransport(NudgedPairs(), Nudged(problem(), add_cost(), -kMostLogOdds));
    transport.Solve(quota);
    if (std::vector<NodeId> stuck = transport.Unbalanced(kDefaultTolerance / 2); !stuck.empty()) {
      return Stuck(std::move(stuck), quota);
    }
    AppendEdits(transport.Changes(), quota, edits);
    return 0;
  }

 private:
  const Problem& problem() const { return block_.problem; }
  double add_cost() const { return problem().options().add_cost; }
  double FromMirror(double weight) const { return mirror_.block().MirrorWeight(weight); }
  bool IsLoop(PlacePair places) const {
    return block_.within_one_class() && places.target == places.source;
  }
  bool HasLoops() const {
    return std::ranges::any_of(block_.arcs, [&](const Arc& arc) {
      return IsLoop({arc.target, arc.source});
    });
  }
  bool IsLarge() const {
    return problem().may_add() &&
           std::ssize(block_.arcs) + block_.target_count() + block_.source_count() >
               kMostProvedSize;
  }
  bool IsBalanced(double quota) const {
    return targets_.CountSupporters(quota) == block_.target_count() &&
           sources_.CountSupporters(block_.MirrorWeight(quota)) == block_.source_count();
  }

  // No repair for this quota is cheaper. It is convex in the quota.
  double Floor(double quota) const {
    if (block_.within_one_class()) return targets_.Cost(quota) / 2;
    return std::max(targets_.Cost(quota), sources_.Cost(block_.MirrorWeight(quota)));
  }

  // Between the wishes of the two classes one's cost rises and the other's falls.
  double LowestFloor(double low, double high) const {
    const auto ours_is_dearer = [&](double quota) {
      return targets_.Cost(quota) > sources_.Cost(block_.MirrorWeight(quota));
    };
    const bool at_low = ours_is_dearer(low);
    if (at_low == ours_is_dearer(high)) return Floor(low) < Floor(high) ? low : high;
    while (!Near(low, high, 0)) {
      const double middle = (low + high) / 2;
      (ours_is_dearer(middle) == at_low ? low : high) = middle;
    }
    return high;
  }

  // A loop gives its weight to one end and not two, so for each end it is twice as dear.
  Pair MakePair(PlacePair places, double weight, double removal_cost, double addition_cost) const {
    const bool barred = !problem().may_add() || (IsLoop(places) && block_.bars_loops()) ||
                        std::ranges::binary_search(block_.forbidden, places);
    const double times = IsLoop(places) ? 2 : 1;
    return {places, weight, times * removal_cost, barred ? kNever : times * addition_cost};
  }

  // Within one class, both ways round.
  std::vector<Pair> Edges() const {
    std::vector<Pair> edges;
    for (const Loads::Load& load : targets_.loads()) {
      for (const Loads::Lot& lot : load.lots) {
        edges.push_back(MakePair({load.inbox.target, lot.source}, lot.weight, lot.cost, kNever));
      }
    }
    return edges;
  }

  // Among equal costs, strengthening an edge is preferred to a new one that is not likely. Where a
  // block has few pairs beside its edges, each is weighed.
  std::vector<Pair> NudgedPairs() const {
    const bool weighs_all = MayWeigh(
        problem(), int64_t{block_.target_count()} * block_.source_count(), std::ssize(block_.arcs));
    const auto odds = [&](PlacePair places, bool add) {
      return weighs_all ? LogOdds(block_.Chance(places.source, places.target, add)) : 0;
    };
    std::vector<Pair> pairs = Edges();
    for (Pair& edge : pairs) {
      edge.removal_cost = Nudged(problem(), edge.removal_cost, odds(edge.places, false));
      edge.addition_cost = MakePair(edge.places, 0, kNever, add_cost()).addition_cost;
    }
    for (Place target = 0; weighs_all && target < block_.target_count(); ++target) {
      for (Place source = 0; source < block_.source_count(); ++source) {
        if (block_.Weight({target, source, block_.label, 1}) > 0) continue;
        Pair pair = MakePair({target, source}, 0, kNever, add_cost());
        if (pair.addition_cost == kNever) continue;
        pair.addition_cost = Nudged(problem(), pair.addition_cost, odds(pair.places, true));
        pairs.push_back(pair);
      }
    }
    return pairs;
  }

  Transport MakeTransport(std::vector<Pair> pairs, double addition_cost) const {
    return MakeTransport(std::move(pairs), TotalsByPlace(targets_, block_.target_count()),
                         TotalsByPlace(sources_, block_.source_count()), addition_cost);
  }

  Transport MakeTransport(std::vector<Pair> pairs, std::vector<double> targets,
                          std::vector<double> sources, double addition_cost) const {
    for (Place place = 0; block_.within_one_class() && place < block_.target_count(); ++place) {
      pairs.push_back(MakePair({place, place}, 0, kNever, addition_cost));
    }
    return {block_, std::move(pairs), std::move(targets), std::move(sources), addition_cost};
  }

  absl::StatusOr<Loads::Range> CheapestQuotas(Loads::Range allowed, double hint,
                                              const Context& context) const {
    double lightest = kNever;
    double total = 0;
    std::vector<Pair> edges = Edges();
    for (const Pair& edge : edges) {
      lightest = std::min(lightest, edge.weight);
      total += edge.weight;
    }
    Transport transport = MakeTransport(std::move(edges), add_cost());
    const auto tangent_at = [&](double quota) -> absl::StatusOr<Transport::Tangent> {
      QF_RETURN_IF_ERROR(context.Poll());
      return transport.Solve(quota);
    };
    // At 0 itself a tangent says nothing of what follows. No kink lies beyond the ceiling, as each
    // is a signed sum of weights over a whole number.
    const double start = allowed.least > 0 ? allowed.least : kRounding * lightest;
    const double ceiling = std::min(allowed.most, 4 * total * block_.source_count());
    LowestPoint lowest(tangent_at, start, std::max(start, ceiling));
    QF_ASSIGN_OR_RETURN(const double most, lowest.Find(hint, /*last=*/true));
    QF_ASSIGN_OR_RETURN(const double least, lowest.Find(hint, /*last=*/false));
    const auto snapped = [&](double quota) { return quota == start ? allowed.least : quota; };
    return Loads::Range{snapped(least), snapped(most)};
  }

  // Takes weight first from the edges whose two ends both have too much, then from any, and lets a
  // flow make the additions. Tells whether that served every node.
  absl::StatusOr<bool> TrimAndFill(double quota, const Context& context,
                                   std::vector<Transport::Change>* changes) const {
    std::vector<Pair> edges = Edges();
    std::ranges::stable_sort(edges, {}, &Pair::removal_cost);
    std::vector<double> targets = TotalsByPlace(targets_, block_.target_count());
    std::vector<double> others = TotalsByPlace(sources_, block_.source_count());
    std::vector<double>& sources = block_.within_one_class() ? targets : others;
    std::vector<Transport::Change> trimmed;
    for (const bool both_ends : {true, false}) {
      QF_RETURN_IF_ERROR(context.Poll());
      for (Pair& edge : edges) {
        const auto [target, source] = edge.places;
        if (edge.removal_cost == kNever || (block_.within_one_class() && target > source)) continue;
        const auto [less, more] =
            std::minmax({targets[target] - quota, sources[source] - block_.MirrorWeight(quota)});
        const double cut = std::min(edge.weight, both_ends ? less : more);
        if (cut <= kRounding * quota) continue;
        edge.weight -= cut;
        targets[target] -= cut;
        if (!IsLoop(edge.places)) sources[source] -= cut;
        trimmed.push_back({edge.places, -cut});
        if (block_.within_one_class() && target != source)
          trimmed.push_back({{source, target}, -cut});
      }
    }
    Transport transport = MakeTransport({}, targets, sources, add_cost());
    transport.Solve(quota);
    if (!transport.Unbalanced(kDefaultTolerance / 2).empty()) return false;
    if (changes != nullptr) {
      *changes = transport.Changes();
      changes->insert(changes->end(), trimmed.begin(), trimmed.end());
    }
    return true;
  }

  absl::Status Stuck(std::vector<NodeId> nodes, double quota) const {
    const Graph& graph = problem().graph();
    std::ranges::sort(nodes, {}, [&](NodeId node) { return graph.nodes().rank(node); });
    nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
    return NoRepair(block_, absl::StrCat("no allowed changes bring ", DescribeNodes(graph, nodes),
                                         " level with the rest; the closest they come is near ",
                                         DescribeArcs(graph, quota, block_.label), " each"));
  }

  // Gives their cost.
  double AppendEdits(std::vector<Transport::Change> changes, double quota,
                     std::vector<Edit>& edits) const {
    for (Transport::Change& change : changes) {
      auto& [target, source] = change.places;
      if (!block_.within_one_class() || target == source) continue;
      if (target > source) std::swap(target, source);
      change.weight /= 2;
    }
    AddUp(changes, [](const Transport::Change& a, const Transport::Change& b) {
      return a.places == b.places;
    });

    const double mirror_quota = block_.MirrorWeight(quota);
    const double rounding = kRounding * std::min(quota, mirror_quota);
    double cost = 0;
    for (const auto& [places, change] : changes) {
      const auto [target, source] = places;
      const double before = block_.Weight({target, source, block_.label, 1});
      const double after = before + change <= rounding ? 0 : before + change;
      if (std::abs(change) <= rounding || after == before) continue;
      const double at_target = targets_.TotalAt(target);
      const double at_source = sources_.TotalAt(source);
      // An edit's target is the end that needed it more.
      const double lead = (quota - at_target - (mirror_quota - at_source)) * (change > 0 ? 1 : -1);
      const bool turned = std::abs(lead) > kRounding * (at_target + at_source)
                              ? lead < 0
                              : Rank(block_.sources()[source]) > Rank(block_.targets()[target]);
      edits.push_back(
          turned ? sources_.MakeEdit(target, source, before, after, at_source, mirror_quota)
                 : targets_.MakeEdit(source, target, before, after, at_target, quota));
      edits.back().choices = quota == 0 ? 1 : 0;
      cost += edits.back().cost;
    }
    return cost;
  }

  int32_t Rank(NodeId node) const { return problem().graph().nodes().rank(node); }

  const Block& block_;
  Mirror mirror_;
  Loads targets_;
  Loads sources_;
};

}  // namespace

absl::StatusOr<ChosenQuota> ChooseEdgeWeight(const Block& block, const Context& context) {
  return EdgeWeights(block).ChooseQuota(context);
}

absl::StatusOr<bool> ExpectsEdgeWeight(const Block& block) {
  const EdgeWeights weights(block);
  QF_ASSIGN_OR_RETURN(const Loads::Range allowed, weights.Allowed());
  return std::ranges::min(weights.Wishes(allowed)) > 0;
}

absl::StatusOr<double> EditEdgeWeights(const Block& block, double quota, const Context& context,
                                       std::vector<Edit>& edits) {
  return EdgeWeights(block).Balance(quota, context, edits);
}

}  // namespace qf::repair
