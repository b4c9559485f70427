#ifndef QF_REPAIR_WEIGHTED_EDGE_WEIGHTS_H_
#define QF_REPAIR_WEIGHTED_EDGE_WEIGHTS_H_

#include <vector>

#include "absl/status/statusor.h"
#include "base/context.h"
#include "repair/block/block.h"
#include "repair/edits/edit.h"

// The repair of one weighted block of an undirected graph, where both ends of an edge count it.
namespace qf::repair {

// The total weight for each target whose repair is cheapest.
absl::StatusOr<ChosenQuota> ChooseEdgeWeight(const Block& block, const Context& context);

// Whether that will be above 0, as far as can be told without making any edit.
absl::StatusOr<bool> ExpectsEdgeWeight(const Block& block);

// Appends the edits that give every target the weight `quota`, and every source its share of it.
// Gives how much more they may cost than the cheapest, which is 0 if proved.
absl::StatusOr<double> EditEdgeWeights(const Block& block, double quota, const Context& context,
                                       std::vector<Edit>& edits);

}  // namespace qf::repair

#endif  // QF_REPAIR_WEIGHTED_EDGE_WEIGHTS_H_
