#ifndef QF_FIBRES_SPLITTABLE_PARTITION_H_
#define QF_FIBRES_SPLITTABLE_PARTITION_H_

#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "graph/ids.h"

namespace qf {

// A partition whose classes split by a count given to some of their nodes, in time that depends on
// those nodes alone.
class SplittablePartition {
 public:
  // A run of `order_`. Splitting only permutes within a class, so a range keeps its nodes for good.
  struct Range {
    int32_t begin;
    int32_t end;
    int32_t size() const { return end - begin; }
  };

  // Every class starts out pending.
  SplittablePartition(absl::Span<const ClassId> start, int32_t class_count);

  int32_t class_count() const { return static_cast<int32_t>(classes_.size()); }
  NodeId node_at(int32_t position) const { return order_[position]; }
  ClassId class_of(NodeId node) const { return nodes_[node].id; }
  Range range(ClassId id) const { return classes_[id].range; }
  bool alone(NodeId node) const { return classes_[nodes_[node].id].range.size() == 1; }

  // Hands over the classes that have yet to split others.
  void TakePending(std::vector<Range>& ranges);

  void Count(NodeId node, int32_t amount) {
    if (nodes_[node].count == 0) counted_nodes_.push_back(node);
    nodes_[node].count += amount;
  }

  // Separates classmates whose counts differ, and clears the counts.
  void SplitByCounts();

  // Start to load what counting a node needs, and then, once that has arrived, what splitting does.
  void PrefetchNode(NodeId node) const { __builtin_prefetch(&nodes_[node]); }
  void PrefetchClassOf(NodeId node) const {
    __builtin_prefetch(&classes_[nodes_[node].id]);
    __builtin_prefetch(&order_[nodes_[node].position]);
  }

  // A key for each node's class. The partition is spent.
  std::vector<int32_t> TakeKeys();

 private:
  struct Node {
    ClassId id = 0;
    int32_t position = 0;  // order_[position] is this node
    int32_t count = 0;
  };

  struct Class {
    Range range = {0, 0};
    int32_t counted = 0;  // this many nodes at the end of the range have a count
    bool pending = false;
  };

  void MakePending(ClassId id);
  void MoveToEndOfClass(NodeId node);
  void GroupEqualCounts(Range range);
  void Split(ClassId id);

  std::vector<NodeId> order_;
  std::vector<Node> nodes_;
  std::vector<Class> classes_;
  std::vector<ClassId> pending_;
  std::vector<NodeId> counted_nodes_;
  std::vector<ClassId> counted_classes_;
};

}  // namespace qf

#endif  // QF_FIBRES_SPLITTABLE_PARTITION_H_
