#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "base/math.h"
#include "base/parallel.h"
#include "base/status.h"
#include "equiv/likelihood/sparse_sums.h"
#include "equiv/likelihood/starts/mirror/beliefs.h"

namespace qf::likelihood {
namespace {

class LikeliestPairs final : public TwinBeliefs {
 public:
  LikeliestPairs(const LinkVectors& vectors, MayPair may_pair)
      : vectors_(vectors),
        may_pair_(may_pair),
        count_(vectors.node_count()),
        width_(CandidatesAmong(count_)),
        by_size_(count_),
        candidates_(count_) {
    for (NodeId node = 0; node < count_; ++node)
      candidates_[node].push_back({node, 0, kMirror.first_belief});
    std::iota(by_size_.begin(), by_size_.end(), 0);
    std::ranges::stable_sort(by_size_, {},
                             [&](NodeId node) { return vectors.strengths().total(node); });
  }

  absl::Status Step(const Turn& turn, const Context& context) override {
    scratch_.resize(context.threads());
    std::vector<std::vector<Candidate>> fresh(count_);
    QF_RETURN_IF_ERROR(
        ParallelFor(context, nullptr, count_, kMirror.nodes_for_chunk, [&](Chunk chunk) {
          for (int64_t place = chunk.begin; place < chunk.end; ++place) {
            const NodeId node = by_size_[place];
            fresh[node] = LikeliestTwins(place, scratch_[chunk.worker]);
            fresh[node].push_back({node, turn.solitude});
            for (Candidate& each : fresh[node])
              each.belief = math::Exp(turn.sharpness * each.likeness);
          }
          return absl::OkStatus();
        }));
    MakeMutual(fresh);
    Balance(fresh);
    std::vector<float> before(count_);
    for (NodeId node = 0; node < count_; ++node) {
      for (const Candidate& each : candidates_[node]) before[each.twin] = each.belief;
      for (Candidate& each : fresh[node])
        each.belief = std::lerp(each.belief, before[each.twin], turn.memory);
      for (const Candidate& each : candidates_[node]) before[each.twin] = 0;
      std::erase_if(fresh[node], [&](const Candidate& each) {
        return each.belief * static_cast<float>(width_) < kMirror.negligible;
      });
    }
    candidates_ = std::move(fresh);
    return absl::OkStatus();
  }

  std::vector<Candidate> Of(NodeId node) const override { return candidates_[node]; }

 private:
  struct Scratch {
    SparseSums<float> image;  // the links that a node's twin would have, by column
    SparseSums<float> kept;   // by node, the share of them that it has
  };

  // For the node at a place in the order of size.
  std::vector<Candidate> LikeliestTwins(int64_t place, Scratch& scratch) const {
    auto& [image, kept] = scratch;
    image.Resize(vectors_.column_count());
    kept.Resize(count_);
    const NodeId node = by_size_[place];
    for (const auto [column, weight] : vectors_.row(node)) {
      const uint32_t end = column % count_;
      for (const Candidate& each : candidates_[end])
        image.Add(column - end + each.twin, weight * each.belief);
    }
    for (const uint32_t column : image.keys()) {
      const float strength = image[column];
      for (const auto [other, weight] : vectors_.column(column)) kept.Add(other, weight * strength);
    }
    // Nodes of like size are tried even if nothing else speaks for them.
    const int64_t first = std::max<int64_t>(0, std::min(place - width_ / 2, count_ - width_));
    for (const NodeId other : absl::MakeConstSpan(by_size_).subspan(first, width_))
      kept.Add(other, 1e-9F);

    std::vector<Candidate> found;
    found.reserve(kept.keys().size() + 1);
    for (const uint32_t key : kept.keys()) {
      const auto other = static_cast<NodeId>(key);
      if (other == node || !may_pair_(node, other)) continue;
      found.push_back({other, vectors_.Likeness(node, other, kept[key])});
    }
    image.Clear();
    kept.Clear();
    if (std::ssize(found) <= width_) return found;
    const auto order = [](const Candidate& each) { return std::pair(-each.likeness, each.twin); };
    std::ranges::nth_element(found, found.begin() + width_, {}, order);
    return {found.begin(), found.begin() + width_};
  }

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

  const LinkVectors& vectors_;
  MayPair may_pair_;
  int32_t count_;
  int64_t width_;  // the candidates of a node
  std::vector<NodeId> by_size_;
  std::vector<std::vector<Candidate>> candidates_;
  std::vector<Scratch> scratch_;  // by worker
};

}  // namespace

std::unique_ptr<TwinBeliefs> SparseBeliefs(const LinkVectors& vectors, MayPair may_pair) {
  return std::make_unique<LikeliestPairs>(vectors, may_pair);
}

}  // namespace qf::likelihood
