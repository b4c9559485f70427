// Graduated assignment (Gold and Rangarajan, 1996) of a graph to itself. Each node believes in a
// few candidates for its twin. A belief grows with those that pair the two nodes' neighbours, and
// all are sharpened step by step.
#include "equiv/likelihood/starts/mirror/mirror.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

#include "base/math.h"
#include "base/status.h"
#include "equiv/likelihood/starts/mirror/beliefs.h"
#include "equiv/likelihood/starts/parameters.h"

namespace qf::likelihood {
namespace {

// The firmest beliefs have the first pick.
std::vector<Twins> FirmestPairs(const LinkVectors& vectors, const TwinBeliefs& beliefs) {
  std::vector<std::pair<float, Twins>> believed;
  for (NodeId node = 0; node < vectors.node_count(); ++node) {
    for (const auto [twin, likeness, belief] : beliefs.Of(node)) {
      if (belief > kMirror.least_belief) believed.push_back({belief, {node, twin, likeness}});
    }
  }
  std::ranges::stable_sort(believed, std::greater(), [](const auto& each) { return each.first; });
  std::vector<Twins> pairs;
  std::vector<bool> taken(vectors.node_count());
  for (const auto& [belief, pair] : believed) {
    if (taken[pair.a] || taken[pair.b]) continue;
    taken[pair.a] = taken[pair.b] = true;
    if (pair.a != pair.b)
      pairs.push_back({pair.a, pair.b, pair.likeness, vectors.Resemblance(pair.a, pair.b)});
  }
  std::ranges::stable_sort(pairs, std::greater(), &Twins::likeness);
  return pairs;
}

}  // namespace

absl::StatusOr<std::vector<Twins>> FindTwins(const Strengths& strengths, const MirrorRule& rule,
                                             const Context& context) {
  if (strengths.node_count() < 2) return std::vector<Twins>();
  const LinkVectors vectors(strengths);
  const std::unique_ptr<TwinBeliefs> beliefs =
      (strengths.node_count() <= kMirror.most_nodes_for_all_pairs ? DenseBeliefs : SparseBeliefs)(
          vectors, rule.may_pair);
  const float softest = kMirror.sharpness * math::Log(static_cast<float>(strengths.node_count()));
  for (int step = 0; step < kMirror.steps; ++step) {
    QF_RETURN_IF_ERROR(context.Report("pairing nodes", step, kMirror.steps));
    const float done = static_cast<float>(step) / kMirror.steps;
    const float solitude =
        std::lerp(rule.first_solitude, rule.last_solitude, math::Pow(done, kMirror.solitude_power));
    QF_RETURN_IF_ERROR(beliefs->Step(
        {softest * math::Pow(kMirror.sharpening, done), solitude, step == 0 ? 0 : kMirror.memory},
        context));
  }
  return FirmestPairs(vectors, *beliefs);
}

Assignment JoinTwins(int32_t node_count, absl::Span<const Twins> pairs) {
  std::vector<int32_t> keys(node_count);
  std::iota(keys.begin(), keys.end(), 0);
  const auto root = [&](NodeId node) {
    while (keys[node] != node) node = keys[node];
    return node;
  };
  for (const Twins& pair : pairs) keys[root(pair.a)] = root(pair.b);
  for (NodeId node = 0; node < node_count; ++node) keys[node] = root(node);
  return Assignment::FromKeys(std::move(keys));
}

}  // namespace qf::likelihood
