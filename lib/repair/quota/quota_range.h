#ifndef QF_REPAIR_QUOTA_QUOTA_RANGE_H_
#define QF_REPAIR_QUOTA_QUOTA_RANGE_H_

#include <cstdint>
#include <string>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "repair/block/block.h"

namespace qf::repair {

// The quotas that each target of a block could reach if it were alone, and who sets the limits.
struct QuotaRange {
  int32_t least = 0;
  int32_t most = kMaxInDegree;
  Place least_at = 0;
  Place most_at = 0;
};

QuotaRange AllowedQuotas(const Block& block);

// Why a quota is not lower, and not higher:
// "'x' must keep 2 arcs (--keep)" and "'y' can have at most 1 arc (--forbid)".
std::string ExplainLeast(const Block& block, double least, Place at);
std::string ExplainMost(const Block& block, double most, Place at);

// "the arcs from the class {a, b} to the class {x, y}".
std::string DescribeBlock(const Block& block);

// The error for a block that no allowed edits can balance.
absl::Status NoRepair(const Block& block, absl::string_view reason);

// Fails unless every target can reach the quota that a caller's base asks for.
absl::Status CheckQuota(const Block& block, int32_t quota);

}  // namespace qf::repair

#endif  // QF_REPAIR_QUOTA_QUOTA_RANGE_H_
