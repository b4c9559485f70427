#ifndef QF_REPAIR_QUOTA_QUOTA_COSTS_H_
#define QF_REPAIR_QUOTA_QUOTA_COSTS_H_

#include <cstdint>
#include <vector>

#include "repair/block/block.h"

namespace qf::repair {

// What it costs to bring every target of a block to a quota, each target on its own. A target
// loses its cheapest arcs first, so the cost is convex in the quota.
class QuotaCosts {
 public:
  void Reset(const Block& block);

  // The quota must be in the block's QuotaRange. Takes time linear in the block's bundles.
  double Cost(int32_t quota) const;

  // The greatest of the cheapest quotas in [least, most]; with equal costs, the upper median.
  int32_t Cheapest(int32_t least, int32_t most) const;

  // The least quota from `least` up that is as cheap as `cheapest`.
  int32_t AsCheap(int32_t least, int32_t cheapest) const;

 private:
  // A target loses one arc at this cost for each unit that the quota falls from `high` to `low`.
  struct Step {
    int32_t low;
    int32_t high;
    double cost;
  };

  int64_t Additions(int32_t quota) const;
  // What one more costs at the targets that are not above the quota, and spares at the others.
  struct Slope {
    double added;
    double spared;
  };
  Slope SlopeAfter(int32_t quota) const;

  std::vector<Step> steps_;
  int64_t arc_count_ = 0;
  int64_t target_count_ = 0;
  int32_t greatest_count_ = 0;
  double add_cost_ = 0;
};

}  // namespace qf::repair

#endif  // QF_REPAIR_QUOTA_QUOTA_COSTS_H_
