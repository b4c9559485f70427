#ifndef QF_EQUIV_LIKELIHOOD_NETWORK_H_
#define QF_EQUIV_LIKELIHOOD_NETWORK_H_

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "base/context.h"
#include "graph/graph.h"
#include "graph/partition.h"

namespace qf::likelihood {

enum Direction { kIn = 0, kOut = 1 };

// In a list of the known type of each node.
inline constexpr int32_t kUnknownType = -1;

// The class of each node of a Network. Classes are numbered from 0 with no gaps.
struct Assignment {
  // Renumbers `keys`, which are not negative, in order of first appearance.
  static Assignment FromKeys(std::vector<int32_t> keys);

  std::vector<ClassId> classes;
  int32_t class_count = 0;

  bool operator==(const Assignment&) const = default;
};

// Each class in rising order.
Members MembersOf(const Assignment& assignment);

// For each class of `before`, a class of `after`: the one that took most of it, if any did.
std::vector<ClassId> HeirsOf(const Assignment& before, const Assignment& after);

// How many of `count` items, which take `work` together, make a chunk of a parallel loop.
inline int64_t GrainFor(int64_t count, int64_t work) {
  constexpr int64_t kChunkWork = 4096;
  return std::max<int64_t>(1, count * kChunkWork / std::max<int64_t>(1, work));
}

// A graph as the search reads it: with outputs as well as inputs, and with nodes numbered in name
// order, so that nothing can depend on the order of the input.
class Network {
 public:
  // No class may straddle those of `apart`.
  static absl::StatusOr<Network> Make(const Graph& graph, const Partition& apart,
                                      const Context& context);

  // Its nodes may have other ids.
  const Graph& graph() const { return graph_; }

  int32_t node_count() const { return graph_.node_count(); }
  // A measure of the work of one pass.
  int64_t size() const { return node_count() + graph_.bundle_count(); }
  // Small enough for a search that tries nearly everything.
  bool is_small() const { return size() <= 10'000; }

  const Adjacency& inputs() const { return ranked_inputs_ ? *ranked_inputs_ : graph_.inputs(); }
  const Adjacency& outputs() const { return graph_.undirected() ? inputs() : outputs_; }

  const Assignment& apart() const { return apart_; }
  bool MayShareClass(NodeId a, NodeId b) const { return apart_.classes[a] == apart_.classes[b]; }

  // The nodes in order of their part of apart(), and then of their in-degree; and its inverse.
  const std::vector<NodeId>& by_degree() const { return by_degree_; }
  int32_t place_by_degree(NodeId node) const { return place_by_degree_[node]; }
  int32_t in_degree(NodeId node) const { return in_degrees_[node]; }

  Assignment ToAssignment(const Partition& partition) const;
  Partition ToPartition(absl::Span<const ClassId> classes) const;

  // A value for each node, reordered by the graph's own ids.
  template <typename Value>
  std::vector<Value> ById(const std::vector<Value>& values) const {
    std::vector<Value> by_id;
    by_id.reserve(values.size());
    for (NodeId node = 0; node < node_count(); ++node)
      by_id.push_back(values[graph_.nodes().rank(node)]);
    return by_id;
  }

 private:
  explicit Network(Graph graph) : graph_(std::move(graph)) {}

  void OrderByDegree();

  Graph graph_;
  std::optional<Adjacency> ranked_inputs_;  // unless the graph's own ids are in name order
  Adjacency outputs_;
  Assignment apart_;
  std::vector<int32_t> in_degrees_;
  std::vector<NodeId> by_degree_;
  std::vector<int32_t> place_by_degree_;
};

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_NETWORK_H_
