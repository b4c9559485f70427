#include "repair/undirected/trim.h"

#include <algorithm>
#include <tuple>
#include <utility>
#include <vector>

#include "base/precise.h"
#include "base/status.h"
#include "repair/undirected/factor.h"

namespace qf::repair {
namespace {

// The largest web that is given to a flow, and the most links times matchings spent after it.
constexpr int64_t kMostFlowLinks = 150'000;
constexpr int64_t kMostMatchingLinks = 20'000;

// Nodes with a surplus that are connected by removable edges. Link i removes `edges[i]`; it has one
// end if the other has no surplus. Then comes a link for each node, to make up what it loses
// beyond its surplus.
struct Web {
  Factor factor;
  std::vector<int64_t> edges;
};

class WebReader {
 public:
  WebReader(const EdgeBlock& block, int32_t quota, double half_addition)
      : block_(block), quota_(quota), half_addition_(half_addition), places_(block.size(), kNew) {}

  // Gives false if `start` has no surplus, or was in an earlier web.
  bool Read(End start, Web& web) {
    if (!HasSurplus(start) || places_[start] != kNew) return false;
    web.edges.clear();
    web.factor.links.clear();
    web.factor.needs.clear();
    members_.clear();
    PlaceOf(start);
    for (int32_t place = 0; place < std::ssize(members_); ++place) ReadEdges(place, web);
    for (int32_t place = 0; place < std::ssize(members_); ++place) {
      web.factor.needs.push_back(block_.Need(members_[place], quota_));
      web.factor.links.push_back({place, place, 1, kMaxInDegree, half_addition_});
    }
    return true;
  }

 private:
  static constexpr int32_t kNew = -1;

  bool HasSurplus(End end) const { return block_.Need(end, quota_) < 0; }

  int32_t PlaceOf(End end) {
    if (places_[end] == kNew) {
      places_[end] = static_cast<int32_t>(members_.size());
      members_.push_back(end);
    }
    return places_[end];
  }

  void ReadEdges(int32_t place, Web& web) {
    const End end = members_[place];
    for (const int64_t index : block_.edges_at(end)) {
      const EdgeBlock::Edge& edge = block_.edges()[index];
      if (edge.removal_cost == kNever) continue;
      const End other = block_.other_end(index, end);
      const bool inside = HasSurplus(other);
      if (inside && PlaceOf(other) < place) continue;
      web.edges.push_back(index);
      web.factor.links.push_back({place, inside ? PlaceOf(other) : place, -1, edge.multiplicity,
                                  edge.removal_cost + (inside ? 0 : half_addition_)});
    }
  }

  const EdgeBlock& block_;
  int32_t quota_;
  double half_addition_;
  std::vector<int32_t> places_;  // by end, in its web
  std::vector<End> members_;
};

// A way to use a link, and its cost for each unit of surplus that it takes away.
struct Offer {
  double price;
  int32_t rivals;  // the two-ended links at its ends; those with few go first
  int32_t link;
  bool serves_both;
};

std::vector<Offer> SortedOffers(const Web& web) {
  const std::vector<Link>& links = web.factor.links;
  const double half_addition = links.back().cost;
  std::vector<int32_t> shared(web.factor.needs.size());
  for (const Link& link : links) {
    if (link.u == link.v) continue;
    ++shared[link.u];
    ++shared[link.v];
  }
  std::vector<Offer> offers;
  for (int32_t index = 0; index < std::ssize(web.edges); ++index) {
    const Link& link = links[index];
    const bool two_ends = link.u != link.v;
    const int32_t rivals = two_ends ? shared[link.u] + shared[link.v] : 0;
    if (two_ends) offers.push_back({link.cost / 2, rivals, index, true});
    offers.push_back({link.cost + (two_ends ? half_addition : 0), rivals, index, false});
  }
  std::sort(offers.begin(), offers.end(), [](const Offer& a, const Offer& b) {
    return std::tie(a.price, a.rivals, a.link, b.serves_both) <
           std::tie(b.price, b.rivals, b.link, a.serves_both);
  });
  return offers;
}

// Takes the cheapest offers first. The bound lets each node choose alone, and pay half for an edge
// that it shares.
std::optional<FactorSolution> TrimGreedily(const Web& web) {
  const Factor& factor = web.factor;
  FactorSolution solution;
  solution.amounts.resize(factor.links.size());
  std::vector<int64_t> needs = factor.needs;
  std::vector<int64_t> needs_alone = factor.needs;
  Precise bound = 0;
  const auto choose_alone = [&](int32_t node, const Link& link, double price) {
    const int64_t amount = std::min<int64_t>(link.capacity, -needs_alone[node]);
    needs_alone[node] += amount;
    bound += price * static_cast<double>(amount);
  };
  for (const Offer& offer : SortedOffers(web)) {
    const Link& link = factor.links[offer.link];
    if (offer.serves_both || link.u == link.v) choose_alone(link.u, link, offer.price);
    if (offer.serves_both) choose_alone(link.v, link, offer.price);

    const auto [most_wanted, least_wanted] = std::minmax(needs[link.u], needs[link.v]);
    int32_t& amount = solution.amounts[offer.link];
    const int64_t more = std::clamp<int64_t>(offer.serves_both ? -least_wanted : -most_wanted, 0,
                                             link.capacity - amount);
    amount += static_cast<int32_t>(more);
    needs[link.u] += more;
    if (link.v != link.u) needs[link.v] += more;
  }
  for (size_t node = 0; node < needs.size(); ++node) {
    if (needs[node] < 0) return std::nullopt;
    solution.amounts[web.edges.size() + node] = static_cast<int32_t>(needs[node]);
  }
  solution.bound = static_cast<double>(bound);
  return solution;
}

// The sums over the webs of a block.
struct Totals {
  Precise estimate = 0;
  Precise bound = 0;
  Precise fractional_bound = 0;
  int64_t links_solved = 0;
};

// Replaces a greedy solution by the best that is affordable, and adds it to the totals.
absl::Status Settle(const Web& web, const Context& context, FactorSolution& solution,
                    Totals& totals) {
  const Factor& factor = web.factor;
  const int64_t links = std::ssize(factor.links);
  bool exact = NoDearer(solution.Cost(factor), solution.bound);
  if (!exact && links <= kMostFlowLinks) {
    solution = SolveByFlow(factor).value_or(solution);
    totals.links_solved += links;
    exact = links * std::ssize(solution.short_nodes) <= kMostMatchingLinks;
    if (exact) QF_RETURN_IF_ERROR(ServeShortNodes(factor, context, solution).status());
    for (const int32_t node : solution.short_nodes) ++solution.amounts[web.edges.size() + node];
  }
  const double cost = solution.Cost(factor);
  totals.estimate += cost;
  totals.bound += exact ? cost : solution.bound;
  totals.fractional_bound += solution.bound;
  return absl::OkStatus();
}

}  // namespace

bool TrimsByFlow(const EdgeBlock& block) {
  return block.size() + std::ssize(block.edges()) <= kMostFlowLinks;
}

absl::StatusOr<std::optional<Trimmed>> Trim(const EdgeBlock& block, int32_t quota,
                                            const Context& context) {
  const double half_addition = block.block().problem.options().add_cost / 2;
  Draft draft{std::vector<int32_t>(block.edges().size()), {}};
  int64_t missing_ends = 0;
  Totals totals;
  WebReader reader(block, quota, half_addition);
  Web web;
  for (End end = 0; end < block.size(); ++end) {
    missing_ends += std::max<int64_t>(0, block.Need(end, quota));
    if (!reader.Read(end, web)) continue;
    QF_RETURN_IF_ERROR(context.Poll());
    std::optional<FactorSolution> solution = TrimGreedily(web);
    if (!solution) return std::nullopt;
    QF_RETURN_IF_ERROR(Settle(web, context, *solution, totals));
    for (size_t i = 0; i < web.edges.size(); ++i)
      draft.removed[web.edges[i]] = solution->amounts[i];
  }
  const auto with_additions = [&](Precise cost) {
    return static_cast<double>(cost + half_addition * static_cast<double>(missing_ends));
  };
  return Trimmed{std::move(draft), with_additions(totals.estimate), with_additions(totals.bound),
                 with_additions(totals.fractional_bound), totals.links_solved};
}

}  // namespace qf::repair
