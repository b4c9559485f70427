#include "graph/adjacency.h"

#include <algorithm>
#include <numeric>

#include "base/check.h"
#include "base/status.h"

namespace qf {

int32_t Adjacency::LargeMultiplicity(int64_t index) const {
  const auto found = std::ranges::lower_bound(large_multiplicities_, std::pair(index, 0));
  QF_CHECK(found != large_multiplicities_.end() && found->first == index);
  return found->second;
}

std::pair<int64_t, int64_t> Adjacency::FindAll(NodeId node, NodeId other) const {
  const auto [first, last] =
      std::equal_range(nodes_.begin() + row_begin(node), nodes_.begin() + row_end(node), other);
  return {first - nodes_.begin(), last - nodes_.begin()};
}

int64_t Adjacency::Find(NodeId node, NodeId other, LabelId label) const {
  auto [index, end] = FindAll(node, other);
  if (labelled()) {
    index =
        std::lower_bound(labels_.begin() + index, labels_.begin() + end, label) - labels_.begin();
  }
  return index < end && this->label(index) == label ? index : kAbsent;
}

int32_t Adjacency::Multiplicity(NodeId node, NodeId other, LabelId label) const {
  const int64_t index = Find(node, other, label);
  return index == kAbsent ? 0 : multiplicity(index);
}

double Adjacency::Weight(NodeId node, NodeId other, LabelId label) const {
  const int64_t index = Find(node, other, label);
  return index == kAbsent ? 0 : weight(index);
}

Adjacency Adjacency::WithoutWeights() const {
  Adjacency bare = *this;
  bare.weighted_ = false;
  bare.weights_ = std::vector<double>();
  return bare;
}

void Adjacency::Reserve(int32_t nodes, int64_t bundles) {
  offsets_.reserve(nodes + 1);
  nodes_.reserve(bundles);
  small_multiplicities_.reserve(bundles);
  if (weighted_) weights_.reserve(bundles);
}

absl::StatusOr<Adjacency> Adjacency::Transposed(const Context& context,
                                                absl::Span<const uint8_t> keep_row) const {
  constexpr const char* kPhase = "indexing arcs";
  const int32_t rows = node_count();
  QF_CHECK(keep_row.empty() || std::ssize(keep_row) == rows);
  const auto kept = [&](NodeId row) { return keep_row.empty() || keep_row[row] != 0; };

  // While bundles are placed, offsets_[node + 1] is the next free place in that node's row.
  Adjacency result(weighted_);
  result.offsets_.assign(rows + 2, 0);
  for (NodeId row = 0; row < rows; ++row) {
    QF_RETURN_IF_ERROR(context.Tick(kPhase, row, int64_t{2} * rows));
    if (!kept(row)) continue;
    for (int64_t i = row_begin(row), end = row_end(row); i < end; ++i) {
      PrefetchAhead(i, absl::MakeConstSpan(result.offsets_).subspan(2));
      ++result.offsets_[nodes_[i] + 2];
    }
  }
  std::partial_sum(result.offsets_.begin(), result.offsets_.end(), result.offsets_.begin());
  const int64_t bundles = result.offsets_.back();
  result.offsets_.pop_back();
  result.nodes_.resize(bundles);
  result.small_multiplicities_.assign(bundles, 1);
  if (labelled()) result.labels_.resize(bundles);
  if (weighted_) result.weights_.resize(bundles);

  for (NodeId row = 0; row < rows; ++row) {
    QF_RETURN_IF_ERROR(context.Tick(kPhase, int64_t{rows} + row, int64_t{2} * rows));
    if (!kept(row)) continue;
    for (int64_t i = row_begin(row), end = row_end(row); i < end; ++i) {
      PrefetchAhead(i, absl::MakeConstSpan(result.offsets_).subspan(1));
      const NodeId sooner = nodes_[std::min(i + kAhead / 2, bundle_count() - 1)];
      __builtin_prefetch(result.nodes_.data() + result.offsets_[sooner + 1]);
      const int64_t place = result.offsets_[nodes_[i] + 1]++;
      result.nodes_[place] = row;
      if (labelled()) result.labels_[place] = labels_[i];
      if (weighted_) result.weights_[place] = weights_[i];
      const uint8_t small = small_multiplicities_[i];
      if (small == 1) continue;  // spares most bundles a second cache miss
      result.small_multiplicities_[place] = small;
      if (small == kLarge) result.large_multiplicities_.emplace_back(place, LargeMultiplicity(i));
    }
  }
  std::sort(result.large_multiplicities_.begin(), result.large_multiplicities_.end());
  return result;
}

}  // namespace qf
