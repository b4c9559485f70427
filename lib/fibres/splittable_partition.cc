#include "fibres/splittable_partition.h"

#include <algorithm>
#include <utility>

#include "base/check.h"

namespace qf {

SplittablePartition::SplittablePartition(absl::Span<const ClassId> start, int32_t class_count)
    : order_(std::ssize(start)), nodes_(std::ssize(start)) {
  classes_.reserve(std::ssize(start));
  classes_.resize(class_count);
  for (const ClassId id : start) ++classes_[id].range.end;
  pending_.reserve(classes_.size());
  for (int32_t begin = 0, id = 0; id < class_count; ++id) {
    const int32_t size = classes_[id].range.end;
    classes_[id].range = {begin, begin};
    begin += size;
    MakePending(id);
  }
  for (NodeId node = 0; node < std::ssize(start); ++node) {
    nodes_[node] = {start[node], classes_[start[node]].range.end++};
    order_[nodes_[node].position] = node;
  }
}

void SplittablePartition::TakePending(std::vector<Range>& ranges) {
  ranges.clear();
  ranges.reserve(pending_.size());
  for (const ClassId id : pending_) {
    ranges.push_back(classes_[id].range);
    classes_[id].pending = false;
  }
  pending_.clear();
}

void SplittablePartition::SplitByCounts() {
  for (const NodeId node : counted_nodes_) MoveToEndOfClass(node);
  for (const ClassId id : counted_classes_) Split(id);
  for (const NodeId node : counted_nodes_) nodes_[node].count = 0;
  counted_nodes_.clear();
  counted_classes_.clear();
}

std::vector<int32_t> SplittablePartition::TakeKeys() {
  QF_CHECK(counted_nodes_.empty());
  std::ranges::transform(nodes_, order_.begin(), &Node::id);
  return std::move(order_);
}

void SplittablePartition::MakePending(ClassId id) {
  QF_CHECK(!classes_[id].pending);
  classes_[id].pending = true;
  pending_.push_back(id);
}

void SplittablePartition::MoveToEndOfClass(NodeId node) {
  Node& moved = nodes_[node];
  Class& owner = classes_[moved.id];
  QF_CHECK(order_[moved.position] == node);
  QF_CHECK(moved.position >= owner.range.begin && moved.position < owner.range.end - owner.counted);
  if (owner.range.size() == 1) return;
  if (owner.counted++ == 0) counted_classes_.push_back(moved.id);
  const int32_t position = owner.range.end - owner.counted;
  const NodeId displaced = std::exchange(order_[position], node);
  order_[moved.position] = displaced;
  nodes_[displaced].position = moved.position;
  moved.position = position;
  // The next few to be displaced are known already.
  PrefetchNode(order_[std::max(position - 8, 0)]);
}

// Leaving a majority out of the sort saves a factor of log n overall (Valmari and Franceschinis),
// and leaves nothing to sort in the usual case.
void SplittablePartition::GroupEqualCounts(Range range) {
  const auto first = order_.begin() + range.begin;
  const auto last = order_.begin() + range.end;
  int32_t majority = 0;
  int32_t lead = 0;
  for (auto it = first; it != last; ++it) {
    if (lead == 0) majority = nodes_[*it].count;
    lead += nodes_[*it].count == majority ? 1 : -1;
  }
  if (lead == range.size()) return;
  const auto rest =
      std::partition(first, last, [&](NodeId node) { return nodes_[node].count == majority; });
  std::sort(rest, last, [&](NodeId a, NodeId b) { return nodes_[a].count < nodes_[b].count; });
  for (int32_t at = range.begin; at < range.end; ++at) nodes_[order_[at]].position = at;
}

// The first part keeps the id. It is the uncounted nodes if there are any, so they are not visited.
void SplittablePartition::Split(ClassId id) {
  const Range whole = classes_[id].range;
  const Range counted = {whole.end - std::exchange(classes_[id].counted, 0), whole.end};
  GroupEqualCounts(counted);
  const auto end_of_part = [&](int32_t at) {
    const int32_t count = nodes_[order_[at]].count;
    while (at < whole.end && nodes_[order_[at]].count == count) ++at;
    return at;
  };
  int32_t at = counted.begin > whole.begin ? counted.begin : end_of_part(whole.begin);
  classes_[id].range.end = at;

  const ClassId first_new = class_count();
  ClassId largest = id;
  while (at < whole.end) {
    const Range part = {at, end_of_part(at)};
    for (; at < part.end; ++at) nodes_[order_[at]].id = class_count();
    if (part.size() > classes_[largest].range.size()) largest = class_count();
    classes_.push_back({part});
  }
  const ClassId spared = classes_[id].pending ? id : largest;
  if (id != spared) MakePending(id);
  for (ClassId part = first_new; part < class_count(); ++part) {
    if (part != spared) MakePending(part);
  }
}

}  // namespace qf
