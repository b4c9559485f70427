// Graduated assignment (Gold and Rangarajan, 1996) of a graph to itself. Each node believes in a
// few candidates for its twin. A belief grows with those that pair the two nodes' neighbours, and
// all are sharpened step by step.
#include "equiv/likelihood/starts/mirror.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

#include "base/math.h"
#include "base/parallel.h"
#include "base/status.h"
#include "equiv/likelihood/sparse_sums.h"
#include "equiv/likelihood/starts/parameters.h"

namespace qf::likelihood {
namespace {

class Mirror {
 public:
  Mirror(const Strengths& strengths, const MirrorRule& rule, const Context& context)
      : rule_(rule),
        context_(context),
        count_(strengths.node_count()),
        width_(std::max(kMirror.least_candidates, kMirror.pairs_weighed / count_)),
        rows_(count_),
        columns_(size_t{strengths.kinds()} * count_),
        by_size_(count_),
        candidates_(count_),
        scratch_(context.threads()) {
    for (NodeId node = 0; node < count_; ++node) {
      float squares = 0;
      for (const Strengths::Link& link : strengths.links(node)) {
        const std::array<double, 2>& totals = strengths.totals(link.other);
        const double towards =
            strengths.sums()[kOut] > 0 ? totals[(link.kind & 1) ^ 1] : totals[kIn];
        const float weight = math::Pow(link.strength, kMirror.strength_power) /
                             math::Pow(static_cast<float>(1 + towards), kMirror.hub_power);
        rows_[node].push_back({link.other, link.kind * count_, weight});
        squares += weight * weight;
      }
      for (Entry& entry : rows_[node]) {
        entry.weight /= std::sqrt(squares);
        columns_[entry.first + entry.other].push_back({node, entry.weight});
      }
      const auto [in, out] = strengths.totals(node);
      sizes_.push_back({static_cast<float>(math::Log1p(in)), static_cast<float>(math::Log1p(out))});
      // At first, twins are only known by the neighbours that they share.
      candidates_[node].push_back({node, 0, kMirror.first_belief});
    }
    std::iota(by_size_.begin(), by_size_.end(), 0);
    std::ranges::stable_sort(by_size_, {}, [&](NodeId node) { return strengths.total(node); });
  }

  // `memory` is the share of the old beliefs that stays.
  absl::Status Step(float sharpness, float solitude, float memory) {
    std::vector<std::vector<Candidate>> fresh(count_);
    QF_RETURN_IF_ERROR(
        ParallelFor(context_, nullptr, count_, kMirror.nodes_for_chunk, [&](Chunk chunk) {
          for (int64_t place = chunk.begin; place < chunk.end; ++place) {
            const NodeId node = by_size_[place];
            fresh[node] = LikeliestTwins(place, scratch_[chunk.worker]);
            // A node as its own twin gets a constant, or the identity would win.
            fresh[node].push_back({node, solitude});
            for (Candidate& each : fresh[node]) each.belief = math::Exp(sharpness * each.likeness);
          }
          return absl::OkStatus();
        }));
    MakeMutual(fresh);
    Balance(fresh);
    std::vector<float> before(count_);
    for (NodeId node = 0; node < count_; ++node) {
      for (const Candidate& each : candidates_[node]) before[each.twin] = each.belief;
      for (Candidate& each : fresh[node])
        each.belief = std::lerp(each.belief, before[each.twin], memory);
      for (const Candidate& each : candidates_[node]) before[each.twin] = 0;
      std::erase_if(fresh[node], [&](const Candidate& each) {
        return each.belief * static_cast<float>(width_) < kMirror.negligible;
      });
    }
    candidates_ = std::move(fresh);
    return absl::OkStatus();
  }

  // The firmest beliefs have the first pick.
  std::vector<Twins> Pairs() const {
    std::vector<std::pair<float, Twins>> believed;
    for (NodeId node = 0; node < count_; ++node) {
      for (const auto [twin, likeness, belief] : candidates_[node]) {
        if (belief > kMirror.least_belief) believed.push_back({belief, {node, twin, likeness}});
      }
    }
    std::ranges::stable_sort(believed, std::greater(), [](const auto& each) { return each.first; });
    std::vector<Twins> pairs;
    std::vector<bool> taken(count_);
    for (const auto& [belief, pair] : believed) {
      if (taken[pair.a] || taken[pair.b]) continue;
      taken[pair.a] = taken[pair.b] = true;
      if (pair.a != pair.b)
        pairs.push_back({pair.a, pair.b, pair.likeness, Resemblance(pair.a, pair.b)});
    }
    std::ranges::stable_sort(pairs, std::greater(), &Twins::likeness);
    return pairs;
  }

 private:
  // A link, as an entry of its node's vector of length 1.
  struct Entry {
    NodeId other;
    uint32_t first;  // of the columns of its kind
    float weight;
  };

  struct Holder {
    NodeId node;
    float weight;
  };

  struct Candidate {
    NodeId twin;
    float likeness;
    float belief = 0;
  };

  struct Scratch {
    SparseSums<float> image;  // the links that a node's twin would have, by column
    SparseSums<float> kept;   // by node, the share of them that it has
  };

  float Likeness(NodeId a, NodeId b, float cosine) const {
    const float in = sizes_[a][kIn] - sizes_[b][kIn];
    const float out = sizes_[a][kOut] - sizes_[b][kOut];
    return std::max(-1.0F,
                    std::min(1.0F, cosine) - kMirror.unlike_strengths * (in * in + out * out));
  }

  float Resemblance(NodeId a, NodeId b) const {
    float cosine = 0;
    for (const Entry entry : rows_[a]) {
      const std::vector<Holder>& holders = columns_[entry.first + entry.other];
      auto holder = std::ranges::lower_bound(holders, b, {}, &Holder::node);
      for (; holder != holders.end() && holder->node == b; ++holder)
        cosine += entry.weight * holder->weight;
    }
    return Likeness(a, b, cosine);
  }

  // For the node at a place in the order of size.
  std::vector<Candidate> LikeliestTwins(int64_t place, Scratch& scratch) const {
    auto& [image, kept] = scratch;
    image.Resize(columns_.size());
    kept.Resize(count_);
    const NodeId node = by_size_[place];
    for (const Entry entry : rows_[node]) {
      for (const Candidate& each : candidates_[entry.other])
        image.Add(entry.first + each.twin, entry.weight * each.belief);
    }
    for (const uint32_t column : image.keys()) {
      const float strength = image[column];
      for (const auto [other, weight] : columns_[column]) kept.Add(other, weight * strength);
    }
    // Nodes of like size are tried even if nothing else speaks for them.
    const int64_t first = std::max<int64_t>(0, std::min(place - width_ / 2, count_ - width_));
    for (const NodeId other : absl::MakeConstSpan(by_size_).subspan(first, width_))
      kept.Add(other, 1e-9F);

    std::vector<Candidate> found;
    found.reserve(kept.keys().size() + 1);
    for (const uint32_t key : kept.keys()) {
      const auto other = static_cast<NodeId>(key);
      if (other == node || !rule_.may_pair(node, other)) continue;
      found.push_back({other, Likeness(node, other, kept[key])});
    }
    image.Clear();
    kept.Clear();
    if (std::ssize(found) <= width_) return found;
    const auto order = [](const Candidate& each) { return std::pair(-each.likeness, each.twin); };
    std::ranges::nth_element(found, found.begin() + width_, {}, order);
    return {found.begin(), found.begin() + width_};
  }

  // Two nodes get the same evidence for each other, or rounding would grow into chains of one-sided
  // beliefs.
  static void MakeMutual(std::vector<std::vector<Candidate>>& candidates) {
    std::vector<std::vector<Candidate>> earlier(candidates.size());  // each pair, at its later node
    for (NodeId node = 0; node < std::ssize(candidates); ++node) {
      for (const auto [twin, likeness, belief] : candidates[node])
        earlier[std::max(node, twin)].push_back({std::min(node, twin), likeness, belief});
      candidates[node].clear();
    }
    std::vector<NodeId> last_seen_by(candidates.size(), -1);
    for (NodeId node = 0; node < std::ssize(candidates); ++node) {
      for (const Candidate& each : earlier[node]) {
        if (std::exchange(last_seen_by[each.twin], node) == node) continue;
        candidates[node].push_back(each);
        if (each.twin != node) candidates[each.twin].push_back({node, each.likeness, each.belief});
      }
    }
  }

  // Sinkhorn's iteration: gives each node a factor, under which its beliefs and those in it sum
  // to 1.
  static void Balance(std::vector<std::vector<Candidate>>& candidates) {
    std::vector<float> factors(candidates.size(), 1);
    std::vector<float> next(candidates.size());
    for (int round = 0; round < kMirror.balancing_rounds; ++round) {
      for (size_t node = 0; node < factors.size(); ++node) {
        float sum = 0;
        for (const Candidate& each : candidates[node]) sum += each.belief * factors[each.twin];
        next[node] = std::sqrt(factors[node] / sum);
      }
      factors.swap(next);
    }
    for (size_t node = 0; node < factors.size(); ++node) {
      for (Candidate& each : candidates[node]) each.belief *= factors[node] * factors[each.twin];
    }
  }

  const MirrorRule& rule_;
  const Context& context_;
  int32_t count_;
  int64_t width_;  // the candidates of a node
  std::vector<std::vector<Entry>> rows_;
  std::vector<std::vector<Holder>> columns_;  // the same entries, by kind and other end
  std::vector<std::array<float, 2>> sizes_;   // the logarithms of each node's total strengths
  std::vector<NodeId> by_size_;
  std::vector<std::vector<Candidate>> candidates_;
  std::vector<Scratch> scratch_;  // by worker
};

}  // namespace

absl::StatusOr<std::vector<Twins>> FindTwins(const Strengths& strengths, const MirrorRule& rule,
                                             const Context& context) {
  if (strengths.node_count() < 2) return std::vector<Twins>();
  Mirror mirror(strengths, rule, context);
  const float softest = kMirror.sharpness * math::Log(static_cast<float>(strengths.node_count()));
  for (int step = 0; step < kMirror.steps; ++step) {
    QF_RETURN_IF_ERROR(context.Report("pairing nodes", step, kMirror.steps));
    const float done = static_cast<float>(step) / kMirror.steps;
    const float solitude =
        std::lerp(rule.first_solitude, rule.last_solitude, math::Pow(done, kMirror.solitude_power));
    QF_RETURN_IF_ERROR(mirror.Step(softest * math::Pow(kMirror.sharpening, done), solitude,
                                   step == 0 ? 0 : kMirror.memory));
  }
  return mirror.Pairs();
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
