#ifndef QF_REPAIR_EDITS_WORDING_H_
#define QF_REPAIR_EDITS_WORDING_H_

#include <string>

#include "absl/types/span.h"
#include "graph/graph.h"

// The phrases that reasons and errors share.
namespace qf::repair {

// "2 arcs", "1 edge", "no 'gap' edges"; in a weighted graph, "a weight of -2.5 in 'gap' edges".
std::string DescribeArcs(const Graph& graph, double amount, LabelId label);

// "{a, b}", or "{a, b, c, d and 7 more}".
std::string DescribeNodes(const Graph& graph, absl::Span<const NodeId> nodes);

}  // namespace qf::repair

#endif  // QF_REPAIR_EDITS_WORDING_H_
