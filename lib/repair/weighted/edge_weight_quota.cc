#include <algorithm>
#include <array>
#include <utility>

#include "base/status.h"
#include "graph/tolerance.h"
#include "repair/quota/quota_range.h"
#include "repair/ties/odds.h"
#include "repair/weighted/edge_loads.h"
#include "repair/weighted/edge_weights.h"
#include "repair/weighted/lowest_point.h"

namespace qf::repair {
namespace {

// The quotas that each node could reach if it were alone.
absl::StatusOr<Loads::Range> Allowed(const EdgeLoads& sides) {
  const Block& block = sides.block();
  QF_ASSIGN_OR_RETURN(const Loads::Range ours, sides.targets().Allowed());
  QF_ASSIGN_OR_RETURN(const Loads::Range theirs, sides.sources().Allowed());
  const double least = std::max(ours.least, sides.mirror().MirrorWeight(theirs.least));
  const double most = std::min(ours.most, sides.mirror().MirrorWeight(theirs.most));
  if (least <= most || sides.targets().Meets(most, least)) {
    return Loads::Range{least, std::max(least, most)};
  }
  return NoRepair(
      block, absl::StrCat("one class must keep a weight of ", least * block.target_count(),
                          " in all, but the other can have at most ", most * block.target_count()));
}

// The greatest of the cheapest quotas for each class, were the other to go along with anything.
std::array<double, 2> Wishes(const EdgeLoads& sides, Loads::Range allowed) {
  const Block& block = sides.block();
  const Loads::Range mirrored = {block.MirrorWeight(allowed.least),
                                 block.MirrorWeight(allowed.most)};
  return {sides.targets().Cheapest(allowed).most,
          sides.mirror().MirrorWeight(sides.sources().Cheapest(mirrored).most)};
}

bool HasLoops(const EdgeLoads& sides) {
  const Block& block = sides.block();
  return std::ranges::any_of(block.arcs, [&](const Arc& arc) {
    return sides.IsLoop({arc.target, arc.source});
  });
}

// Between the wishes of the two classes one's cost rises and the other's falls.
double LowestFloor(const EdgeLoads& sides, double low, double high) {
  const Block& block = sides.block();
  const auto ours_is_dearer = [&](double quota) {
    return sides.targets().Cost(quota) > sides.sources().Cost(block.MirrorWeight(quota));
  };
  const bool at_low = ours_is_dearer(low);
  if (at_low == ours_is_dearer(high)) return sides.Floor(low) < sides.Floor(high) ? low : high;
  while (!Near(low, high, 0)) {
    const double middle = (low + high) / 2;
    (ours_is_dearer(middle) == at_low ? low : high) = middle;
  }
  return high;
}

absl::StatusOr<Loads::Range> CheapestQuotas(const EdgeLoads& sides, Loads::Range allowed,
                                            double hint, const Context& context) {
  const Block& block = sides.block();
  double lightest = kNever;
  double total = 0;
  std::vector<Transport::Pair> edges = sides.Edges();
  for (const Transport::Pair& edge : edges) {
    lightest = std::min(lightest, edge.weight);
    total += edge.weight;
  }
  Transport transport = sides.MakeTransport(std::move(edges), sides.add_cost());
  const auto tangent_at = [&](double quota) -> absl::StatusOr<Transport::Tangent> {
    QF_RETURN_IF_ERROR(context.Poll());
    return transport.Solve(quota);
  };
  // At 0 itself a tangent says nothing of what follows. No kink lies beyond the ceiling, as each
  // is a signed sum of weights over a whole number.
  const double start = allowed.least > 0 ? allowed.least : kRounding * lightest;
  const double ceiling = std::min(allowed.most, 4 * total * block.source_count());
  LowestPoint lowest(tangent_at, start, std::max(start, ceiling));
  QF_ASSIGN_OR_RETURN(const double most, lowest.Find(hint, /*last=*/true));
  QF_ASSIGN_OR_RETURN(const double least, lowest.Find(hint, /*last=*/false));
  const auto snapped = [&](double quota) { return quota == start ? allowed.least : quota; };
  return Loads::Range{snapped(least), snapped(most)};
}

}  // namespace

absl::StatusOr<ChosenQuota> ChooseEdgeWeight(const Block& block, const Context& context) {
  const EdgeLoads sides(block);
  QF_ASSIGN_OR_RETURN(const Loads::Range allowed, Allowed(sides));
  const auto [ours, theirs] = Wishes(sides, allowed);
  // Removing everything costs what each class alone thinks it does, but for loops.
  if (std::min(ours, theirs) == 0 && !HasLoops(sides)) return ChosenQuota{0};
  if (sides.IsBalanced(ours)) return ChosenQuota{ours};
  if (sides.IsLarge()) {
    const double quota = LowestFloor(sides, std::min(ours, theirs), std::max(ours, theirs));
    QF_ASSIGN_OR_RETURN(const bool served, sides.TrimAndFill(quota, context, nullptr));
    if (served) return ChosenQuota{quota};
  }
  QF_ASSIGN_OR_RETURN(const Loads::Range cheapest,
                      CheapestQuotas(sides, allowed, (ours + theirs) / 2, context));
  if (sides.targets().Meets(cheapest.least, cheapest.most)) return ChosenQuota{cheapest.most};
  QF_ASSIGN_OR_RETURN(const double quota,
                      LikeliestQuota(block.problem, std::array{cheapest.least, cheapest.most},
                                     [&](double each, std::vector<Edit>& edits) {
                                       return EditEdgeWeights(block, each, context, edits).status();
                                     }));
  return ChosenQuota{quota};
}

absl::StatusOr<bool> ExpectsEdgeWeight(const Block& block) {
  const EdgeLoads sides(block);
  QF_ASSIGN_OR_RETURN(const Loads::Range allowed, Allowed(sides));
  return std::ranges::min(Wishes(sides, allowed)) > 0;
}

}  // namespace qf::repair
