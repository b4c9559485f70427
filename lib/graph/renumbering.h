#ifndef QF_GRAPH_RENUMBERING_H_
#define QF_GRAPH_RENUMBERING_H_

#include <vector>

#include "absl/status/statusor.h"
#include "base/context.h"
#include "graph/adjacency.h"

namespace qf {

// Other ids for the nodes of a graph.
struct Renumbering {
  // So that neighbours mostly lie together in memory, if the graph has regions at all.
  static absl::StatusOr<Renumbering> ByRegion(const Adjacency& arcs, const Context& context);

  // The same bundles under the new ids.
  absl::StatusOr<Adjacency> Apply(const Adjacency& arcs, const Context& context) const;

  std::vector<NodeId> new_ids;
  std::vector<NodeId> old_ids;
};

}  // namespace qf

#endif  // QF_GRAPH_RENUMBERING_H_
