#include "repair/undirected/window.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/status.h"
#include "repair/quota/quota_range.h"
#include "repair/ties/odds.h"

namespace qf::repair {
namespace {

// What LEMON's matching takes for the nodes and edges that stand for one link.
constexpr double kBytesPerPair = 1000;

// The same links for free, and two more for each node, which miss its need either way at a cost.
// Falling short is the cheaper, so that an error names the nodes that find no partner.
Factor AllowImbalance(Factor factor) {
  for (Link& link : factor.links) link.cost = 0;
  for (int32_t node = 0; node < std::ssize(factor.needs); ++node) {
    factor.links.push_back({node, node, 1, kMaxInDegree, 1});
    factor.links.push_back({node, node, -1, kMaxInDegree, 2});
  }
  return factor;
}

}  // namespace

Window::Window(const EdgeBlock& block) : block_(block), ends_(block.size()) {
  std::iota(ends_.begin(), ends_.end(), 0);
  places_ = ends_;
}

Window::Window(const EdgeBlock& block, const Draft& draft, absl::Span<const End> seeds,
               int64_t size)
    : block_(block), places_(block.size(), kOutside) {
  const auto admit = [&](End end) {
    if (std::ssize(ends_) == size || places_[end] != kOutside) return;
    places_[end] = 0;
    ends_.push_back(end);
  };
  for (const End end : seeds) admit(end);
  for (const Draft::Addition& addition : draft.added) {
    if (std::ssize(ends_) >= size / 2) break;
    admit(addition.u);
    admit(addition.v);
  }
  End unvisited = 0;
  for (int64_t next = 0; std::ssize(ends_) < std::min<int64_t>(size, block.size()); ++next) {
    while (next == std::ssize(ends_)) admit(unvisited++);
    const End end = ends_[next];
    for (const int64_t edge : block.edges_at(end)) admit(block.other_end(edge, end));
  }
  std::sort(ends_.begin(), ends_.end());
  for (int32_t place = 0; place < std::ssize(ends_); ++place) places_[ends_[place]] = place;
}

std::vector<int64_t> Window::InnerEdges() const {
  std::vector<int64_t> inner;
  for (const End end : ends_) {
    for (const int64_t index : block_.edges_at(end)) {
      const EdgeBlock::Edge& edge = block_.edges()[index];
      if (edge.u != end || !Holds(edge.u, edge.v) || edge.removal_cost == kNever) continue;
      inner.push_back(index);
    }
  }
  return inner;
}

int64_t Window::CountPairs() const {
  if (!block_.block().problem.may_add()) return std::ssize(InnerEdges());
  const int64_t size = std::ssize(ends_);
  if (block_.block().within_one_class()) return size * (size - 1) / 2;
  const int64_t targets =
      std::lower_bound(ends_.begin(), ends_.end(), block_.first_source()) - ends_.begin();
  return targets * (size - targets);
}

absl::StatusOr<Factor> Window::MakeFactor(const Draft& outside, int32_t quota,
                                          const Context& context) const {
  QF_RETURN_IF_ERROR(context.CheckMemory(
      kBytesPerPair * static_cast<double>(CountPairs()),
      absl::StrCat("deciding whether any repair can balance ", DescribeBlock(block_.block())),
      "use smaller classes or fewer constraints"));
  Factor factor;
  const std::vector<int64_t> needs = outside.Needs(block_, quota);
  for (const End end : ends_) factor.needs.push_back(needs[end]);
  for (const int64_t index : InnerEdges()) {
    const EdgeBlock::Edge& edge = block_.edges()[index];
    factor.links.push_back(
        {places_[edge.u], places_[edge.v], -1, edge.multiplicity, edge.removal_cost});
  }

  const Problem& problem = block_.block().problem;
  if (!problem.may_add()) return factor;
  const int32_t capacity = problem.may_add_parallel_arcs() ? quota : 1;
  std::vector<End> barred_to(block_.size(), -1);
  for (const End u : ends_) {
    if (!block_.is_target(u)) break;
    QF_RETURN_IF_ERROR(context.Poll());
    block_.ForEachBarred(u, [&](End v) { barred_to[v] = u; });
    for (auto v = std::lower_bound(ends_.begin(), ends_.end(), std::max(u, block_.first_source()));
         v != ends_.end(); ++v) {
      if (barred_to[*v] == u) continue;
      factor.links.push_back({places_[u], places_[*v], 1, capacity, problem.options().add_cost});
    }
  }
  return factor;
}

void Window::Nudge(Factor& factor) const {
  const Block& block = block_.block();
  for (Link& link : factor.links) {
    const double chance = block.problem.Chance(
        block_.node(ends_[link.v]), block_.node(ends_[link.u]), block.label, link.step > 0);
    link.cost = Nudged(block.problem, link.cost, LogOdds(chance));
  }
}

absl::StatusOr<std::optional<Draft>> Window::Solve(const Draft& draft, int32_t quota,
                                                   const Context& context, bool by_odds) const {
  const std::vector<int64_t> inner = InnerEdges();
  Draft result = draft;
  for (const int64_t edge : inner) result.removed[edge] = 0;
  std::erase_if(result.added, [&](const Draft::Addition& each) { return Holds(each.u, each.v); });

  QF_ASSIGN_OR_RETURN(Factor factor, MakeFactor(result, quota, context));
  if (by_odds) Nudge(factor);
  std::optional<FactorSolution> solution = SolveByFlow(factor);
  if (!solution) return std::nullopt;
  QF_ASSIGN_OR_RETURN(const bool served, ServeShortNodes(factor, context, *solution));
  if (!served) return std::nullopt;
  for (size_t index = 0; index < factor.links.size(); ++index) {
    const int32_t amount = solution->amounts[index];
    if (index < inner.size()) {
      result.removed[inner[index]] = amount;
    } else if (amount > 0) {
      result.added.push_back({ends_[factor.links[index].u], ends_[factor.links[index].v], amount});
    }
  }
  return result;
}

absl::StatusOr<Window::Bound> Window::Relax(int32_t quota, const Context& context) const {
  QF_ASSIGN_OR_RETURN(Factor factor, MakeFactor(NoEdits(), quota, context));
  if (const auto balanced = SolveByFlow(factor)) return Bound{0, balanced->bound};
  const auto closest = SolveByFlow(AllowImbalance(std::move(factor)));
  return Bound{closest ? closest->bound : kNever, kNever};
}

absl::StatusOr<std::vector<End>> Window::Unbalanced(int32_t quota, const Context& context) const {
  QF_ASSIGN_OR_RETURN(Factor strict, MakeFactor(NoEdits(), quota, context));
  const Factor factor = AllowImbalance(std::move(strict));
  std::vector<End> unbalanced;
  std::optional<FactorSolution> closest = SolveByFlow(factor);
  if (!closest) return unbalanced;
  QF_RETURN_IF_ERROR(ServeShortNodes(factor, context, *closest).status());
  for (size_t index = 0; index < factor.links.size(); ++index) {
    const Link& link = factor.links[index];
    if (link.cost > 0 && closest->amounts[index] > 0) unbalanced.push_back(ends_[link.u]);
  }
  return unbalanced;
}

}  // namespace qf::repair
