#include "repair/weighted/transport.h"

#include <lemon/network_simplex.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <utility>

#include "base/check.h"
#include "base/precise.h"
#include "repair/undirected/lemon_graph.h"

namespace qf::repair {
namespace {

// Weights and costs are in fixed point, as LEMON's solver needs. Sums of doubles are exact in it.
__extension__ using Flow = __int128;
constexpr int kFlowBits = 112;
constexpr int kPriceBits = 121;

using Simplex = lemon::NetworkSimplex<LemonDigraph, Flow, Price>;

int BitsOf(double count) { return std::ilogb(count) + 1; }

}  // namespace

class Transport::Solver {
 public:
  Solver(const Block& block, std::vector<Pair> pairs, std::vector<double> targets,
         std::vector<double> sources, double addition_cost)
      : block_(block),
        pairs_(std::move(pairs)),
        totals_(std::move(targets)),
        target_count_(block.target_count()),
        source_count_(block.source_count()) {
    totals_.insert(totals_.end(), sources.begin(), sources.end());
    for (const double total : totals_) total_ += total;
    SetPriceScale(addition_cost);
    for (int32_t node = 0; node <= slack_node(); ++node) graph_.addNode();
    for (int32_t node = 0; node < slack_node(); ++node) {
      AddLink(node, slack_node(), miss_price_);
      AddLink(slack_node(), node, miss_price_);
    }
    LinkPairs();
    if (block.problem.may_add()) LinkHubs(PriceOf(addition_cost));

    simplex_.emplace(graph_);
    LemonDigraph::ArcMap<Price> prices(graph_);
    for (int id = 0; id < std::ssize(prices_); ++id) prices[ArcAt(id)] = prices_[id];
    simplex_->costMap(prices);
  }

  Tangent Solve(double quota) {
    quota_ = quota;
    flow_shift_ = kFlowBits - BitsOf(std::max(total_, quota * target_count_));
    const Flow unit = FlowOf(quota) / source_count_;
    LemonDigraph::NodeMap<Flow> supplies(graph_);
    Flow rest = 0;  // what rounding leaves between the totals of the two sides
    for (int32_t node = 0; node < slack_node(); ++node) {
      const Flow supply = unit * UnitsAt(node) - Side(node) * FlowOf(totals_[node]);
      supplies[NodeAt(node)] = supply;
      rest += supply;
    }
    supplies[NodeAt(slack_node())] = -rest;
    LemonDigraph::ArcMap<Flow> capacities(graph_, simplex_->INF);
    for (const auto& [link, pair] : removals_) {
      capacities[ArcAt(link)] = FlowOf(pairs_[pair].weight);
    }
    const Simplex::ProblemType outcome = simplex_->supplyMap(supplies).upperMap(capacities).run();
    QF_CHECK(outcome == Simplex::OPTIMAL);  // misses make it always feasible
    return TangentOfDual();
  }

  std::vector<Change> Changes() const {
    std::vector<Change> changes;
    for (const auto& [link, pair] : removals_) {
      if (FlowOn(link) > 0) changes.push_back({pairs_[pair].places, -WeightOf(FlowOn(link))});
    }
    for (const auto& [link, pair] : additions_) {
      if (FlowOn(link) > 0) changes.push_back({pairs_[pair].places, WeightOf(FlowOn(link))});
    }
    TraceHubs(changes);
    return changes;
  }

  std::vector<NodeId> Unbalanced(double share) const {
    std::vector<NodeId> nodes;
    for (int32_t node = 0; node < slack_node(); ++node) {
      const bool target = node < target_count_;
      const double quota = target ? quota_ : block_.MirrorWeight(quota_);
      if (WeightOf(FlowOn(2 * node) + FlowOn(2 * node + 1)) <= share * quota) continue;
      nodes.push_back(target ? block_.targets()[node] : block_.sources()[node - target_count_]);
    }
    return nodes;
  }

 private:
  // It leads to the sources from `begin` to `end`: through two more hubs, or else directly.
  struct Hub {
    Place begin;
    Place end;
    int32_t node;
    int32_t first_link = 0;
    std::array<int32_t, 2> halves = {0, 0};
    std::vector<std::pair<int32_t, Place>> entries = {};  // a link, and the target that it is from
  };

  static LemonDigraph::Node NodeAt(int32_t id) { return LemonDigraph::nodeFromId(id); }
  static LemonDigraph::Arc ArcAt(int32_t id) { return LemonDigraph::arcFromId(id); }

  // The targets come first, then the sources.
  int32_t source_node(Place source) const { return target_count_ + source; }
  int32_t slack_node() const { return target_count_ + source_count_; }
  int Side(int32_t node) const { return node < target_count_ ? 1 : -1; }
  // Its supply for each unit of the quota, such that the two sides balance.
  int64_t UnitsAt(int32_t node) const {
    return node < target_count_ ? source_count_ : -target_count_;
  }

  Flow FlowOf(double weight) const { return static_cast<Flow>(std::ldexp(weight, flow_shift_)); }
  double WeightOf(Flow flow) const { return std::ldexp(static_cast<double>(flow), -flow_shift_); }
  Flow FlowOn(int32_t link) const { return simplex_->flow(ArcAt(link)); }
  Price PriceOf(double cost) const {
    return static_cast<Price>(std::ceil(std::ldexp(cost, price_shift_)));
  }

  // A unit of the quota moves a unit of flow for each pair, each along a path through at most all
  // the nodes. One miss must cost more than that, and a miss for each pair must not overflow.
  void SetPriceScale(double addition_cost) {
    double dearest = addition_cost;
    for (const Pair& pair : pairs_) {
      for (const double cost : {pair.removal_cost, pair.addition_cost}) {
        if (cost < kNever) dearest = std::max(dearest, cost);
      }
    }
    const int pair_bits = BitsOf(static_cast<double>(target_count_) * source_count_);
    miss_price_ = Price{1} << (kPriceBits - pair_bits);
    price_shift_ = kPriceBits - 2 * pair_bits - BitsOf(slack_node()) - BitsOf(dearest) - 3;
  }

  int32_t AddLink(int32_t from, int32_t to, Price price) {
    prices_.push_back(price);
    return LemonDigraph::id(graph_.addArc(NodeAt(from), NodeAt(to)));
  }

  void LinkPairs() {
    for (int32_t index = 0; index < std::ssize(pairs_); ++index) {
      const Pair& pair = pairs_[index];
      const int32_t target = pair.places.target;
      const int32_t source = source_node(pair.places.source);
      if (pair.weight > 0 && pair.removal_cost < kNever) {
        removals_.emplace_back(AddLink(source, target, PriceOf(pair.removal_cost)), index);
      }
      if (pair.addition_cost < kNever) {
        additions_.emplace_back(AddLink(target, source, PriceOf(pair.addition_cost)), index);
      }
    }
  }

  // Only a range that holds a source barred to some target is halved.
  int32_t AddHub(Place begin, Place end, absl::Span<const Place> barred) {
    const auto index = static_cast<int32_t>(hubs_.size());
    const int32_t node = LemonDigraph::id(graph_.addNode());
    hubs_.push_back({begin, end, node});
    if (barred.empty() || end - begin == 1) {
      hubs_[index].first_link = static_cast<int32_t>(prices_.size());
      for (Place source = begin; source < end; ++source) AddLink(node, source_node(source), 0);
      return index;
    }
    const Place middle = begin + (end - begin) / 2;
    const size_t cut = std::ranges::lower_bound(barred, middle) - barred.begin();
    const int32_t low = AddHub(begin, middle, barred.first(cut));
    const int32_t high = AddHub(middle, end, barred.subspan(cut));
    hubs_[index].halves[0] = low;
    hubs_[index].halves[1] = high;
    hubs_[index].first_link = AddLink(node, hubs_[low].node, 0);
    AddLink(node, hubs_[high].node, 0);
    return index;
  }

  // Links a target to the fewest hubs that lead to all the sources but the `barred` ones.
  void Enter(Hub& hub, Place target, absl::Span<const Place> barred, Price price) {
    if (barred.empty()) {
      hub.entries.emplace_back(AddLink(target, hub.node, price), target);
    } else if (hub.end - hub.begin > 1) {
      Hub& high = hubs_[hub.halves[1]];
      const size_t cut = std::ranges::lower_bound(barred, high.begin) - barred.begin();
      Enter(hubs_[hub.halves[0]], target, barred.first(cut), price);
      Enter(high, target, barred.subspan(cut), price);
    }
  }

  void LinkHubs(Price price) {
    std::vector<Place> barred;
    for (const PlacePair pair : block_.forbidden) barred.push_back(pair.source);
    for (Place own = 0; block_.within_one_class() && own < source_count_; ++own) {
      barred.push_back(own);
    }
    std::sort(barred.begin(), barred.end());
    AddHub(0, source_count_, barred);

    Inboxes inboxes(block_, Inboxes::kEveryTarget);
    for (Inbox inbox{}; inboxes.Next(inbox);) {
      barred.clear();
      for (const PlacePair pair : inbox.forbidden) barred.push_back(pair.source);
      if (block_.within_one_class()) barred.push_back(inbox.target);
      std::sort(barred.begin(), barred.end());
      Enter(hubs_.front(), inbox.target, barred, price);
    }
  }

  // Follows the flow of each target down the tree. A hub comes before its halves.
  void TraceHubs(std::vector<Change>& changes) const {
    std::vector<std::vector<std::pair<Place, Flow>>> parcels(hubs_.size());
    for (size_t index = 0; index < hubs_.size(); ++index) {
      const Hub& hub = hubs_[index];
      std::vector<std::pair<Place, Flow>> here = std::move(parcels[index]);
      for (const auto& [link, target] : hub.entries) {
        if (FlowOn(link) > 0) here.emplace_back(target, FlowOn(link));
      }
      for (int32_t way = 0; !here.empty(); ++way) {
        for (Flow left = FlowOn(hub.first_link + way); left > 0;) {
          QF_CHECK(!here.empty());  // as much flow leaves a hub as enters it
          auto& [target, held] = here.back();
          const Flow sent = std::min(left, held);
          if (hub.halves[0] == 0) {
            changes.push_back({{target, hub.begin + way}, WeightOf(sent)});
          } else {
            parcels[hub.halves[way]].emplace_back(target, sent);
          }
          left -= sent;
          held -= sent;
          if (held == 0) here.pop_back();
        }
      }
    }
  }

  // The dual's objective, as a function of the quota. Whole misses are summed apart from the costs,
  // which their rounding errors would drown.
  Tangent TangentOfDual() const {
    struct Sum {
      Precise at_zero = 0;
      Price slope = 0;
    } misses, costs;
    double scale = 0;
    // The largest weights would overflow when multiplied by a price.
    const double unit = total_ > 0x1p512 ? 0x1p-256 : 1;
    const auto add = [&](Price price, double weight, int64_t units) {
      const Price whole = (price + (price < 0 ? -miss_price_ : miss_price_) / 2) / miss_price_;
      const Price rest = price - whole * miss_price_;
      misses.at_zero += Precise::OfInteger(whole) * (weight * unit);
      misses.slope += whole * units;
      costs.at_zero += Precise::OfInteger(rest) * (weight * unit);
      costs.slope += rest * units;
      scale += std::abs(static_cast<double>(rest * units));
    };
    // LEMON's potentials fall as a node's supply gets dearer.
    const auto potential = [&](int32_t node) { return simplex_->potential(NodeAt(node)); };
    for (int32_t node = 0; node < slack_node(); ++node) {
      add(potential(0) - potential(node), -Side(node) * totals_[node], UnitsAt(node));
    }
    for (const auto& [link, index] : removals_) {
      const Pair& pair = pairs_[index];
      const Price reduced = prices_[link] + potential(source_node(pair.places.source)) -
                            potential(pair.places.target);
      if (reduced < 0) add(reduced, pair.weight, 0);
    }
    Tangent tangent{costs.at_zero, Precise::OfInteger(costs.slope)};
    if (std::abs(static_cast<double>(costs.slope)) <= kCostTolerance * scale) tangent.slope = 0;
    if (misses.slope != 0) {
      tangent.at_zero += misses.at_zero * Precise::OfInteger(miss_price_);
      tangent.slope += Precise::OfInteger(misses.slope * miss_price_);
    }
    // Not dividing the slope keeps both whole where the weights are, and so their crossings exact.
    return {tangent.at_zero * source_count_, tangent.slope * unit};
  }

  const Block& block_;
  std::vector<Pair> pairs_;
  std::vector<double> totals_;  // by node
  double total_ = 0;
  int32_t target_count_;
  int32_t source_count_;

  LemonDigraph graph_;
  std::vector<Price> prices_;                          // by link; each node's two misses come first
  std::vector<std::pair<int32_t, int32_t>> removals_;  // a link, and the index of its pair
  std::vector<std::pair<int32_t, int32_t>> additions_;
  std::vector<Hub> hubs_;
  Price miss_price_ = 0;
  int price_shift_ = 0;

  std::optional<Simplex> simplex_;
  double quota_ = 0;
  int flow_shift_ = 0;
};

Transport::Transport(const Block& block, std::vector<Pair> pairs, std::vector<double> targets,
                     std::vector<double> sources, double addition_cost)
    : solver_(std::make_unique<Solver>(block, std::move(pairs), std::move(targets),
                                       std::move(sources), addition_cost)) {}

Transport::~Transport() = default;

Transport::Tangent Transport::Solve(double quota) { return solver_->Solve(quota); }

std::vector<Transport::Change> Transport::Changes() const { return solver_->Changes(); }

std::vector<NodeId> Transport::Unbalanced(double share) const { return solver_->Unbalanced(share); }

}  // namespace qf::repair
