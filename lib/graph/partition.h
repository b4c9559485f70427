#ifndef QF_GRAPH_PARTITION_H_
#define QF_GRAPH_PARTITION_H_

#include <cstdint>
#include <memory>
#include <vector>

#include "absl/types/span.h"
#include "base/rows.h"
#include "graph/ids.h"
#include "graph/node_set.h"

namespace qf {

// An immutable partition of named nodes. Classes are numbered in the name order of their first
// members, so a ClassId does not depend on the order of the input. Copies share their storage.
class Partition {
 public:
  // Nodes share a class when their keys, which are any numbers, are equal.
  Partition(SharedNodes nodes, std::vector<int32_t> keys);

  int32_t node_count() const { return nodes_->size(); }
  int32_t class_count() const { return class_count_; }
  const NodeSet& nodes() const { return *nodes_; }
  const SharedNodes& shared_nodes() const { return nodes_; }

  ClassId operator[](NodeId node) const { return (*classes_)[node]; }
  absl::Span<const ClassId> classes() const { return *classes_; }

  bool operator==(const Partition& other) const { return classes() == other.classes(); }

 private:
  SharedNodes nodes_;
  std::shared_ptr<const std::vector<ClassId>> classes_;
  int32_t class_count_ = 0;
};

// The nodes of each class.
using Members = Rows<NodeId, int32_t>;

// Each class in name order.
Members MembersOf(const Partition& partition);

// The coarsest partition that refines both.
Partition Intersect(const Partition& a, const Partition& b);

}  // namespace qf

#endif  // QF_GRAPH_PARTITION_H_
