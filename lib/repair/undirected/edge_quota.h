#ifndef QF_REPAIR_UNDIRECTED_EDGE_QUOTA_H_
#define QF_REPAIR_UNDIRECTED_EDGE_QUOTA_H_

#include <cstdint>

#include "absl/status/statusor.h"
#include "base/context.h"
#include "repair/block/block.h"

namespace qf::repair {

// The quota of a block of an undirected graph whose repair is cheapest; of equals, the
// likeliest.
absl::StatusOr<ChosenQuota> ChooseEdgeQuota(const Block& block, const Context& context);

// The quota that the search starts from, found without making any edit.
absl::StatusOr<int32_t> GuessEdgeQuota(const Block& block);

}  // namespace qf::repair

#endif  // QF_REPAIR_UNDIRECTED_EDGE_QUOTA_H_
