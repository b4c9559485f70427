#include "equiv/likelihood/tissue/nearness.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "base/lanes.h"
#include "base/math.h"
#include "base/parallel.h"
#include "base/random.h"
#include "base/status.h"
#include "equiv/likelihood/tissue/parameters.h"

namespace qf::likelihood {
namespace {

// So many walks go at once, as their values for one node fill a cache line.
constexpr int32_t kWalks = 16;
struct alignas(64) Values : std::array<float, kWalks> {};

void Step(const Strengths& strengths, const std::vector<Values>& before, Chunk nodes,
          std::vector<Values>& after) {
  // Two halves, since a compiler keeps a vector in registers only if the processor has its width.
  using Half [[gnu::vector_size(sizeof(Values) / 2), gnu::may_alias]] = float;
  for (auto node = static_cast<NodeId>(nodes.begin); node < nodes.end; ++node) {
    Half low{};
    Half high{};
    for (const Strengths::Link& link : strengths.links(node)) {
      const auto* other = reinterpret_cast<const Half*>(before[link.other].data());
      low += link.strength * other[0];
      high += link.strength * other[1];
    }
    const auto leaving =
        static_cast<float>(strengths.links(node).empty() ? 0 : 0.5 / strengths.total(node));
    const auto* own = reinterpret_cast<const Half*>(before[node].data());
    auto* out = reinterpret_cast<Half*>(after[node].data());
    out[0] = 0.5F * own[0] + leaving * low;
    out[1] = 0.5F * own[1] + leaving * high;
  }
}

// Replaces each node's values by their mean over the ends of the walks from it.
absl::Status Walk(const Strengths& strengths, std::vector<Values>& values, const Context& context) {
  constexpr int64_t kLinksForChunk = 1 << 17;  // a step is quick, and a thread is not
  const int64_t count = strengths.node_count();
  const int64_t grain = std::max<int64_t>(1, count * kLinksForChunk / (1 + strengths.link_count()));
  std::vector<Values> next(count);
  for (int step = 0; step < kNearness.steps; ++step) {
    QF_RETURN_IF_ERROR(ParallelFor(context, nullptr, count, grain, [&](Chunk chunk) {
      WithWideLanes([&] { Step(strengths, values, chunk, next); });
      return absl::OkStatus();
    }));
    values.swap(next);
  }
  return absl::OkStatus();
}

struct HiddenLink {
  NodeId node;
  Strengths::Link link;
};

// The hidden links at the first so many nodes of a random order, grouped by node.
std::vector<std::vector<HiddenLink>> ChooseProbes(const Strengths& strengths, uint64_t seed) {
  std::vector<NodeId> nodes(strengths.node_count());
  std::iota(nodes.begin(), nodes.end(), 0);
  Random(seed).Shuffle(nodes);
  std::vector<std::vector<HiddenLink>> probes;
  for (const NodeId node : nodes) {
    std::vector<HiddenLink> hidden;
    for (const Strengths::Link& link : strengths.links(node)) {
      if (strengths.Draw(seed, node, link) < kNearness.hidden_share && link.other != node)
        hidden.push_back({node, link});
    }
    if (!hidden.empty()) probes.push_back(std::move(hidden));
    if (std::ssize(probes) == kNearness.probes) break;
  }
  return probes;
}

}  // namespace

absl::StatusOr<Locality> LearnLocality(const Strengths& strengths, uint64_t seed,
                                       const Context& context) {
  const Strengths rest = strengths.Scaled(
      seed, [](double draw) { return draw < kNearness.hidden_share ? 0.0F : 1.0F; });
  const std::vector<std::vector<HiddenLink>> probes = ChooseProbes(strengths, seed);
  std::array<double, kNearness.shares.size()> saved{};
  double total = 0;
  for (size_t first = 0; first < probes.size(); first += kWalks) {
    const auto some = absl::MakeConstSpan(probes).subspan(first, kWalks);
    std::vector<Values> values(strengths.node_count());
    for (size_t i = 0; i < some.size(); ++i) values[some[i][0].node][i] = 1;
    QF_RETURN_IF_ERROR(Walk(rest, values, context));
    for (size_t i = 0; i < some.size(); ++i) {
      for (const auto& [node, link] : some[i]) {
        if (rest.links(node).empty() || rest.links(link.other).empty()) continue;
        const double nearness = values[link.other][i] * rest.sum() / rest.total(node);
        total += link.strength;
        for (size_t k = 0; k < saved.size(); ++k) {
          saved[k] += link.strength * math::Log1p(kNearness.shares[k] * (nearness - 1));
        }
      }
    }
  }
  const size_t best = std::ranges::max_element(saved) - saved.begin();
  return saved[best] > 0 ? Locality{kNearness.shares[best], saved[best] / total} : Locality{};
}

int32_t MostClassesWithNearness(int32_t node_count) {
  return static_cast<int32_t>(
      std::min<int64_t>(kNearness.most_classes, kNearness.most_entries / std::max(1, node_count)));
}

absl::StatusOr<Nearness> Nearness::Make(const Strengths& strengths, const Assignment& assignment,
                                        float share, const Context& context) {
  const int32_t count = strengths.node_count();
  const int32_t classes = assignment.class_count;
  std::vector<double> totals(classes);
  for (NodeId node = 0; node < count; ++node)
    totals[assignment.classes[node]] += strengths.total(node);
  Nearness nearness;
  nearness.class_count_ = classes;
  nearness.table_.resize(int64_t{count} * classes);
  std::vector<Values> values;
  for (ClassId first = 0; first < classes; first += kWalks) {
    const int32_t width = std::min(kWalks, classes - first);
    values.assign(count, {});
    for (NodeId node = 0; node < count; ++node) {
      const ClassId id = assignment.classes[node];
      if (id < first || id >= first + width || totals[id] == 0) continue;
      values[node][id - first] = static_cast<float>(strengths.sum() / totals[id]);
    }
    QF_RETURN_IF_ERROR(Walk(strengths, values, context));
    for (NodeId node = 0; node < count; ++node) {
      float* row = &nearness.table_[int64_t{node} * classes + first];
      for (int32_t i = 0; i < width; ++i) row[i] = 1 - share + share * values[node][i];
    }
  }
  return nearness;
}

}  // namespace qf::likelihood
