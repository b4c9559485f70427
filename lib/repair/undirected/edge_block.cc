#include "repair/undirected/edge_block.h"

#include <algorithm>
#include <tuple>

#include "base/precise.h"

namespace qf::repair {

EdgeBlock::EdgeBlock(const Block& block, std::optional<EndPair> frozen)
    : block_(block),
      degrees_(first_source() + block.source_count()),
      edges_at_(size()),
      forbidden_(size()) {
  for (const Arc& arc : block.arcs) {
    if (!block.StandsForEdge(arc)) continue;
    const EndPair ends(arc.target, first_source() + arc.source);
    edges_.push_back({ends.first, ends.second, arc.multiplicity,
                      ends == frozen ? kNever : block.RemovalCost(arc)});
  }
  std::sort(edges_.begin(), edges_.end(),
            [](const Edge& a, const Edge& b) { return std::tie(a.u, a.v) < std::tie(b.u, b.v); });
  edges_at_.Fill([&](const auto& put) {
    for (int64_t index = 0; index < std::ssize(edges_); ++index) {
      put(edges_[index].u, index);
      if (edges_[index].u != edges_[index].v) put(edges_[index].v, index);
    }
  });
  for (End end = 0; end < size(); ++end) {
    for (const int64_t edge : edges_at_[end]) degrees_[end] += edges_[edge].multiplicity;
  }

  forbidden_.Fill([&](const auto& put) {
    const auto forbid = [&](End u, End v) {
      put(u, v);
      put(v, u);
    };
    for (const PlacePair pair : block.forbidden) forbid(pair.target, first_source() + pair.source);
    if (frozen) forbid(frozen->first, frozen->second);
  });
}

double Draft::Cost(const EdgeBlock& block) const {
  int64_t additions = 0;
  for (const Addition& addition : added) additions += addition.count;
  Precise total = block.block().problem.options().add_cost * static_cast<double>(additions);
  for (size_t edge = 0; edge < removed.size(); ++edge) {
    if (removed[edge] > 0) total += block.edges()[edge].removal_cost * removed[edge];
  }
  return static_cast<double>(total);
}

std::vector<int64_t> Draft::Needs(const EdgeBlock& block, int32_t quota) const {
  std::vector<int64_t> needs(block.size());
  for (End end = 0; end < block.size(); ++end) {
    needs[end] = block.Need(end, quota);
    for (const int64_t edge : block.edges_at(end)) needs[end] += removed[edge];
  }
  for (const Addition& addition : added) {
    needs[addition.u] -= addition.count;
    if (addition.v != addition.u) needs[addition.v] -= addition.count;
  }
  return needs;
}

}  // namespace qf::repair
