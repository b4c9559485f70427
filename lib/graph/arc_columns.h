// Arcs in any order, and their sorting into rows.
#ifndef QF_GRAPH_ARC_COLUMNS_H_
#define QF_GRAPH_ARC_COLUMNS_H_

#include <cstdint>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "base/context.h"
#include "graph/adjacency.h"
#include "graph/ids.h"
#include "graph/node_set.h"

namespace qf {

struct ArcColumns {
  size_t size() const { return ends.size() / 2; }

  std::vector<NodeId> ends;  // a source and a target for each arc
  // Each of these may stop early, where only its default would follow.
  std::vector<LabelId> labels;
  std::vector<int32_t> multiplicities;  // positive
  std::vector<double> weights;          // not 0; an arc weighs this times its multiplicity
};

struct ArcMeaning {
  const NodeSet& nodes;
  const std::vector<LabelId>& label_rank;  // what each label of the columns becomes
  bool undirected;                         // each arc is an edge
  bool weighted;
};

// The inputs of each node, with repeats added up. `done_with_arcs` may free them: it is called
// before the result takes any memory.
absl::StatusOr<Adjacency> SortByTarget(const ArcColumns& arcs, const ArcMeaning& meaning,
                                       absl::FunctionRef<void()> done_with_arcs,
                                       const Context& context);

}  // namespace qf

#endif  // QF_GRAPH_ARC_COLUMNS_H_
