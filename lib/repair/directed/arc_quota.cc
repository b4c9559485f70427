#include "repair/directed/arc_quota.h"

#include <algorithm>
#include <vector>

#include "absl/strings/str_cat.h"
#include "repair/quota/quota_range.h"
#include "repair/ties/odds.h"

namespace qf::repair {

absl::StatusOr<double> ArcQuotaChooser::Choose(const Block& block, const Context& context) {
  const QuotaRange range = AllowedQuotas(block);
  const int32_t least = std::max(range.least, block.problem.options().surjective ? 1 : 0);
  if (least > range.most) {
    return NoRepair(block, absl::StrCat(ExplainLeast(block, range.least, range.least_at), ", but ",
                                        ExplainMost(block, range.most, range.most_at)));
  }
  costs_.Reset(block);
  const int32_t high = costs_.Cheapest(least, range.most);
  const int32_t low = block.problem.weighs_odds() ? costs_.AsCheap(least, high) : high;
  if (low == high) return high;
  const int64_t steps = std::min(high - low, kMostTiedQuotas - 1);
  std::vector<double> tied;
  for (int64_t step = 0; step <= steps; ++step) {
    tied.push_back(static_cast<int32_t>(low + (high - low) * step / steps));
  }
  return LikeliestQuota(block.problem, tied, [&](double quota, std::vector<Edit>& edits) {
    return arcs_.Balance(block, static_cast<int32_t>(quota), context, edits);
  });
}

}  // namespace qf::repair
