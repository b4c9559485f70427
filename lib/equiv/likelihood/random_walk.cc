#include "equiv/likelihood/random_walk.h"

#include <algorithm>

#include "base/lanes.h"
#include "base/parallel.h"
#include "base/status.h"
#include "equiv/likelihood/sparse_sums.h"
#include "equiv/likelihood/strengths.h"

namespace qf::likelihood {

RandomWalk::RandomWalk(const Strengths& strengths) : places_(strengths.node_count(), -1) {
  std::vector<NodeId> queue;
  const auto reach = [&](NodeId node) {
    if (places_[node] < 0) {
      places_[node] = static_cast<int32_t>(queue.size());
      queue.push_back(node);
    }
    return places_[node];
  };
  SparseSums<float> row;
  row.Resize(places_.size());
  chances_.Reserve(strengths.link_count() + strengths.node_count());
  for (NodeId root = 0; root < strengths.node_count(); ++root) {
    for (reach(root); chances_.row_count() < std::ssize(queue); chances_.EndRow()) {
      const NodeId node = queue[chances_.row_count()];
      row.Add(places_[node], 0.5F);
      for (const Strengths::Link& link : strengths.links(node)) {
        row.Add(reach(link.other), static_cast<float>(link.strength / 2 / strengths.total(node)));
      }
      row.Drain([&](uint32_t place, float chance) { chances_.Append({place, chance}); });
    }
  }
}

absl::Status RandomWalk::Spread(int steps, std::vector<PanelRow>& values,
                                std::vector<PanelRow>& scratch, const Context& context) const {
  constexpr int64_t kTermsForChunk = 1 << 16;  // a step is quick, and a thread is not
  const int64_t count = chances_.row_count();
  const int64_t grain = 1 + count * kTermsForChunk / (1 + std::ssize(chances_.items()));
  scratch.resize(count);
  for (int step = 0; step < steps; ++step) {
    QF_RETURN_IF_ERROR(ParallelFor(context, nullptr, count, grain, [&](Chunk chunk) {
      WithWideLanes([&] {
        for (int64_t place = chunk.begin; place < chunk.end; ++place) {
          Combine(chances_[place], values.data(), scratch[place]);
        }
      });
      return absl::OkStatus();
    }));
    values.swap(scratch);
  }
  return absl::OkStatus();
}

}  // namespace qf::likelihood
