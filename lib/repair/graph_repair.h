#ifndef QF_REPAIR_GRAPH_REPAIR_H_
#define QF_REPAIR_GRAPH_REPAIR_H_

#include <vector>

#include "absl/status/statusor.h"
#include "base/context.h"
#include "repair/build_qf.h"
#include "repair/edits/edit.h"
#include "repair/problem.h"

namespace qf::repair {

struct Repaired {
  Graph graph;
  std::vector<Edit> edits;  // in the order of Result::edits
  double gap = 0;           // they may cost this much more than the cheapest repair
};

// Step 3: the cheapest edits that make the quasifibration a fibration.
absl::StatusOr<Repaired> GraphRepair(const Problem& problem, const Quasifibration& quasifibration,
                                     const Context& context);

}  // namespace qf::repair

#endif  // QF_REPAIR_GRAPH_REPAIR_H_
