#include "graph/partition.h"

#include <algorithm>
#include <utility>

#include "base/check.h"

namespace qf {
namespace {

// Replaces keys by others that are equal where they were, all in [0, keys.size()).
void MakeSmall(std::vector<int32_t>& keys) {
  const auto small = [&](int32_t key) { return key >= 0 && key < std::ssize(keys); };
  if (std::all_of(keys.begin(), keys.end(), small)) return;
  std::vector<int32_t> sorted = keys;
  std::sort(sorted.begin(), sorted.end());
  for (int32_t& key : keys) {
    key =
        static_cast<int32_t>(std::lower_bound(sorted.begin(), sorted.end(), key) - sorted.begin());
  }
}

}  // namespace

Partition::Partition(SharedNodes nodes, std::vector<int32_t> keys) : nodes_(std::move(nodes)) {
  QF_CHECK(std::ssize(keys) == node_count());
  MakeSmall(keys);
  std::vector<ClassId> class_of_key(keys.size(), -1);
  for (int32_t rank = 0; rank < node_count(); ++rank) {
    int32_t& key = keys[nodes_->at_rank(rank)];
    if (class_of_key[key] < 0) class_of_key[key] = class_count_++;
    key = class_of_key[key];
  }
  classes_ = std::make_shared<std::vector<ClassId>>(std::move(keys));
}

Members MembersOf(const Partition& partition) {
  Members members(partition.class_count());
  for (const ClassId id : partition.classes()) members.Count(id);
  members.Allocate();
  for (int32_t rank = 0; rank < partition.node_count(); ++rank) {
    const NodeId node = partition.nodes().at_rank(rank);
    members.Put(partition[node], node);
  }
  return members;
}

Partition Intersect(const Partition& a, const Partition& b) {
  QF_CHECK(a.node_count() == b.node_count());
  // A part is keyed by its first node. That of each class of `b` is kept while it is current.
  const Members members = MembersOf(a);
  std::vector<NodeId> first_in(b.class_count(), -1);
  std::vector<int32_t> keys(a.node_count());
  for (ClassId id = 0; id < a.class_count(); ++id) {
    for (const NodeId node : members[id]) {
      NodeId& first = first_in[b[node]];
      if (first < 0 || a[first] != id) first = node;
      keys[node] = first;
    }
  }
  return {a.shared_nodes(), std::move(keys)};
}

}  // namespace qf
