#include <lemon/network_simplex.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/check.h"
#include "base/precise.h"
#include "repair/undirected/factor.h"
#include "repair/undirected/lemon_graph.h"

namespace qf::repair {
namespace {

struct Fractional {
  std::vector<int64_t> doubled;  // twice each amount
  std::vector<double> penalties;
};

// Each node has an outgoing and an incoming copy, and each link an arc from either end to the
// other. Its amount is the mean of their flows, and its penalty that of their reduced costs.
std::optional<Fractional> SolveDoubleCover(const Factor& factor) {
  LemonDigraph cover;
  const auto outgoing = [](int32_t node) { return LemonDigraph::nodeFromId(2 * node); };
  const auto incoming = [](int32_t node) { return LemonDigraph::nodeFromId(2 * node + 1); };
  for (size_t i = 0; i < 2 * factor.needs.size(); ++i) cover.addNode();
  const auto add_arc = [&](int32_t from, int32_t to, int32_t step) {
    step > 0 ? cover.addArc(outgoing(from), incoming(to))
             : cover.addArc(incoming(to), outgoing(from));
  };
  cover.reserveArc(2 * static_cast<int>(factor.links.size()));
  std::vector<int32_t> link_of_arc;
  for (int32_t index = 0; index < std::ssize(factor.links); ++index) {
    const Link& link = factor.links[index];
    QF_CHECK(std::abs(link.step) == 1 && link.cost >= 0 && std::isfinite(link.cost));
    add_arc(link.u, link.v, link.step);
    if (link.u != link.v) add_arc(link.v, link.u, link.step);
    link_of_arc.resize(cover.arcNum(), index);
  }
  const auto link_of = [&](LemonDigraph::Arc arc) { return link_of_arc[LemonDigraph::id(arc)]; };
  const auto weight_of = [](const Link& link) { return link.u == link.v ? 2 : 1; };

  LemonDigraph::NodeMap<int64_t> supplies(cover);
  for (int32_t node = 0; node < std::ssize(factor.needs); ++node) {
    supplies[outgoing(node)] = factor.needs[node];
    supplies[incoming(node)] = -factor.needs[node];
  }
  const Prices price_of(factor);
  LemonDigraph::ArcMap<int32_t> capacities(cover);
  LemonDigraph::ArcMap<Price> prices(cover);
  for (LemonDigraph::ArcIt arc(cover); arc != lemon::INVALID; ++arc) {
    const Link& link = factor.links[link_of(arc)];
    capacities[arc] = link.capacity;
    prices[arc] = weight_of(link) * price_of(link);
  }

  using Simplex = lemon::NetworkSimplex<LemonDigraph, int64_t, Price>;
  Simplex simplex(cover);
  simplex.supplyMap(supplies).upperMap(capacities).costMap(prices);
  if (simplex.run() != Simplex::OPTIMAL) return std::nullopt;
  Fractional solved{std::vector<int64_t>(factor.links.size()),
                    std::vector<double>(factor.links.size())};
  for (LemonDigraph::ArcIt arc(cover); arc != lemon::INVALID; ++arc) {
    const int32_t link = link_of(arc);
    solved.doubled[link] += weight_of(factor.links[link]) * simplex.flow(arc);
    solved.penalties[link] += price_of.CostOf(prices[arc] + simplex.potential(cover.source(arc)) -
                                              simplex.potential(cover.target(arc)));
  }
  for (double& penalty : solved.penalties) penalty = std::abs(penalty) / 2;
  return solved;
}

// The links with half an amount meet every node evenly often, so they form closed trails. Rounding
// down and up in turn along one keeps every degree, but for the start of a trail of odd length.
std::vector<int32_t> RoundHalves(const Factor& factor, std::vector<int64_t>& doubled) {
  std::vector<std::vector<int32_t>> halves(factor.needs.size());
  for (int32_t index = 0; index < std::ssize(doubled); ++index) {
    if (doubled[index] % 2 == 0) continue;
    halves[factor.links[index].u].push_back(index);
    halves[factor.links[index].v].push_back(index);
  }

  // Hierholzer's walk: links leave the stack in the order of one trail through their component.
  std::vector<int32_t> short_nodes;
  std::vector<bool> walked(doubled.size());
  std::vector<std::pair<int32_t, int32_t>> stack;  // a link, and the node that it led from
  for (int32_t start = 0; start < std::ssize(halves); ++start) {
    int32_t turn = -1;
    for (int32_t node = start; !stack.empty() || !halves[node].empty();) {
      if (halves[node].empty()) {
        const auto [index, from] = stack.back();
        stack.pop_back();
        doubled[index] += factor.links[index].step * std::exchange(turn, -turn);
        node = from;
        continue;
      }
      const int32_t index = halves[node].back();
      halves[node].pop_back();
      if (walked[index]) continue;
      walked[index] = true;
      stack.emplace_back(index, node);
      node = factor.links[index].u + factor.links[index].v - node;
    }
    if (turn > 0) short_nodes.push_back(start);
  }
  return short_nodes;
}

template <typename Amount>
double TotalCost(const Factor& factor, const std::vector<Amount>& amounts) {
  Precise total = 0;
  for (size_t i = 0; i < amounts.size(); ++i) {
    total += factor.links[i].cost * static_cast<double>(amounts[i]);
  }
  return static_cast<double>(total);
}

bool MeetsNeeds(const Factor& factor, const FactorSolution& solution) {
  std::vector<int64_t> needs = factor.needs;
  for (const int32_t node : solution.short_nodes) --needs[node];
  for (size_t i = 0; i < factor.links.size(); ++i) {
    const Link& link = factor.links[i];
    const int64_t amount = solution.amounts[i];
    if (amount < 0 || amount > link.capacity) return false;
    needs[link.u] -= link.step * amount;
    if (link.v != link.u) needs[link.v] -= link.step * amount;
  }
  return std::ranges::count(needs, 0) == std::ssize(needs);
}

}  // namespace

double FactorSolution::Cost(const Factor& factor) const { return TotalCost(factor, amounts); }

std::optional<FactorSolution> SolveByFlow(const Factor& factor) {
  std::optional<Fractional> fractional = SolveDoubleCover(factor);
  if (!fractional) return std::nullopt;
  std::vector<int64_t>& doubled = fractional->doubled;
  FactorSolution solution;
  solution.bound = TotalCost(factor, doubled) / 2;
  solution.penalties = std::move(fractional->penalties);
  solution.short_nodes = RoundHalves(factor, doubled);
  solution.amounts.reserve(doubled.size());
  for (const int64_t twice : doubled) solution.amounts.push_back(static_cast<int32_t>(twice / 2));
  QF_CHECK(MeetsNeeds(factor, solution));
  return solution;
}

}  // namespace qf::repair
