#ifndef QF_REPAIR_UNDIRECTED_EDGE_EDITOR_H_
#define QF_REPAIR_UNDIRECTED_EDGE_EDITOR_H_

#include <cstdint>
#include <vector>

#include "absl/status/statusor.h"
#include "base/context.h"
#include "repair/block/block.h"
#include "repair/edits/edit.h"

namespace qf::repair {

// Appends the edits that give every target of an undirected block `quota` edges, and every source
// its share of them. Gives how much more they may cost than the cheapest, which is 0 if proved.
absl::StatusOr<double> EditEdges(const Block& block, int32_t quota, const Context& context,
                                 std::vector<Edit>& edits);

}  // namespace qf::repair

#endif  // QF_REPAIR_UNDIRECTED_EDGE_EDITOR_H_
