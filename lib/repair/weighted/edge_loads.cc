#include "repair/weighted/edge_loads.h"

#include <algorithm>
#include <utility>

#include "base/status.h"
#include "graph/tolerance.h"

namespace qf::repair {
namespace {

// Of edges and nodes. The network simplex is far from linear.
constexpr int64_t kMostProvedSize = 20'000;

std::vector<double> TotalsByPlace(const Loads& loads, int32_t count) {
  std::vector<double> totals(count);
  for (const Loads::Load& load : loads.loads()) totals[load.inbox.target] = load.total();
  return totals;
}

}  // namespace

EdgeLoads::EdgeLoads(const Block& block) : block_(block), mirror_(block) {
  targets_.Reset(block_);
  sources_.Reset(mirror_.block());
}

bool EdgeLoads::IsBalanced(double quota) const {
  return targets_.CountSupporters(quota) == block_.target_count() &&
         sources_.CountSupporters(block_.MirrorWeight(quota)) == block_.source_count();
}

bool EdgeLoads::IsLarge() const {
  return block_.problem.may_add() &&
         std::ssize(block_.arcs) + block_.target_count() + block_.source_count() > kMostProvedSize;
}

double EdgeLoads::Floor(double quota) const {
  if (block_.within_one_class()) return targets_.Cost(quota) / 2;
  return std::max(targets_.Cost(quota), sources_.Cost(block_.MirrorWeight(quota)));
}

Transport::Pair EdgeLoads::MakePair(PlacePair places, double weight, double removal_cost,
                                    double addition_cost) const {
  const bool barred = !block_.problem.may_add() || (IsLoop(places) && block_.bars_loops()) ||
                      std::ranges::binary_search(block_.forbidden, places);
  const double times = IsLoop(places) ? 2 : 1;
  return {places, weight, times * removal_cost, barred ? kNever : times * addition_cost};
}

std::vector<Transport::Pair> EdgeLoads::Edges() const {
  std::vector<Pair> edges;
  for (const Loads::Load& load : targets_.loads()) {
    for (const Loads::Lot& lot : load.lots) {
      edges.push_back(MakePair({load.inbox.target, lot.source}, lot.weight, lot.cost, kNever));
    }
  }
  return edges;
}

Transport EdgeLoads::MakeTransport(std::vector<Pair> pairs, double addition_cost) const {
  return MakeTransport(std::move(pairs), TotalsByPlace(targets_, block_.target_count()),
                       TotalsByPlace(sources_, block_.source_count()), addition_cost);
}

Transport EdgeLoads::MakeTransport(std::vector<Pair> pairs, std::vector<double> targets,
                                   std::vector<double> sources, double addition_cost) const {
  for (Place place = 0; block_.within_one_class() && place < block_.target_count(); ++place) {
    pairs.push_back(MakePair({place, place}, 0, kNever, addition_cost));
  }
  return {block_, std::move(pairs), std::move(targets), std::move(sources), addition_cost};
}

absl::StatusOr<bool> EdgeLoads::TrimAndFill(double quota, const Context& context,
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

}  // namespace qf::repair
