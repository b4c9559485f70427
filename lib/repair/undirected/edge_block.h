#ifndef QF_REPAIR_UNDIRECTED_EDGE_BLOCK_H_
#define QF_REPAIR_UNDIRECTED_EDGE_BLOCK_H_

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "absl/types/span.h"
#include "base/rows.h"
#include "repair/block/block.h"

namespace qf::repair {

// A node of an EdgeBlock: the targets by place, then the sources if they are another class.
using End = int32_t;
using EndPair = std::pair<End, End>;  // the lesser first

// A block of an undirected graph and its mirror image, as one small graph.
class EdgeBlock {
 public:
  struct Edge {
    End u;
    End v;  // not below u
    int32_t multiplicity;
    double removal_cost;  // or kNever
  };

  // The `frozen` pair may neither gain nor lose an edge.
  explicit EdgeBlock(const Block& block, std::optional<EndPair> frozen = std::nullopt);

  const Block& block() const { return block_; }
  int32_t size() const { return static_cast<int32_t>(degrees_.size()); }
  bool is_target(End end) const { return end < block_.target_count(); }
  NodeId node(End end) const {
    return is_target(end) ? block_.targets()[end] : block_.sources()[end - block_.target_count()];
  }

  // The first end that a target may be joined to.
  End first_source() const { return block_.within_one_class() ? 0 : block_.target_count(); }

  const std::vector<Edge>& edges() const { return edges_; }  // sorted by their ends
  absl::Span<const int64_t> edges_at(End end) const { return edges_at_[end]; }
  End other_end(int64_t edge, End end) const { return edges_[edge].u + edges_[edge].v - end; }

  // What the degree of `end` must gain if each target is to have `quota` edges.
  int64_t Need(End end, int32_t quota) const {
    return int64_t{is_target(end) ? quota : block_.MirrorQuota(quota)} - degrees_[end];
  }

  // Visits the ends that `end` may not gain an edge to, some maybe twice.
  template <typename Visit>
  void ForEachBarred(End end, const Visit& visit) const {
    for (const End other : forbidden_[end]) visit(other);
    if (block_.bars_loops()) visit(end);
    if (block_.problem.may_add_parallel_arcs()) return;
    for (const int64_t edge : edges_at_[end]) visit(other_end(edge, end));
  }

 private:
  Block block_;
  std::vector<Edge> edges_;
  std::vector<int32_t> degrees_;
  Rows<int64_t> edges_at_;
  Rows<End> forbidden_;
};

// Edits of an EdgeBlock. No pair both gains and loses edges.
struct Draft {
  struct Addition {
    End u;
    End v;  // not below u
    int32_t count;
  };

  std::vector<int32_t> removed;  // by edge
  std::vector<Addition> added;

  double Cost(const EdgeBlock& block) const;

  // What each degree must still gain.
  std::vector<int64_t> Needs(const EdgeBlock& block, int32_t quota) const;
};

}  // namespace qf::repair

#endif  // QF_REPAIR_UNDIRECTED_EDGE_BLOCK_H_
