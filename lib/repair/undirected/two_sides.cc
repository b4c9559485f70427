#include "repair/undirected/two_sides.h"

#include <algorithm>
#include <numeric>

#include "base/status.h"
#include "repair/quota/quota_range.h"

namespace qf::repair {
namespace {

// One side's range of quotas, in multiples of its step.
struct Side {
  Side(const Block& of, int32_t step)
      : block(of),
        range(AllowedQuotas(of)),
        first(static_cast<int32_t>((int64_t{range.least} + step - 1) / step)),
        last(range.most / step) {}

  const Block& block;
  QuotaRange range;
  int32_t first;
  int32_t last;
};

}  // namespace

TwoSides::TwoSides(const Block& block) : block_(block), mirror_(block) {
  costs_.Reset(block_);
  if (!block.within_one_class()) mirror_costs_.Reset(mirror());
}

int32_t TwoSides::Step() const {
  const int32_t sources = block_.source_count();
  if (block_.bars_loops()) return sources % 2 == 0 ? 1 : 2;
  return sources / std::gcd(sources, block_.target_count());
}

std::string TwoSides::ExplainStep() const {
  const int32_t step = Step();
  const int32_t mirror_step = block_.MirrorQuota(step);
  if (step == 1 && mirror_step == 1) return "";
  if (block_.within_one_class()) return absl::StrCat(", and ", kEvenInOddClass);
  return absl::StrCat(", and between classes of ", block_.source_count(), " and ",
                      block_.target_count(), " nodes the numbers are a multiple of ", mirror_step,
                      " and ", step);
}

absl::StatusOr<TwoSides::Quotas> TwoSides::AllowedMultiples() const {
  const int32_t step = Step();
  const Side targets(block_, step);
  const Side sources(mirror(), block_.MirrorQuota(step));
  const Side& low = targets.first >= sources.first ? targets : sources;
  const Side& high = targets.last <= sources.last ? targets : sources;
  const int32_t first = std::max(low.first, block_.problem.options().surjective ? 1 : 0);
  if (first <= high.last) return Quotas{step, first, high.last};
  return NoRepair(
      block_,
      absl::StrCat(ExplainLeast(low.block, low.range.least, low.range.least_at), ", but ",
                   ExplainMost(high.block, high.range.most, high.range.most_at), ExplainStep()));
}

bool TwoSides::IsBalanced(int32_t quota) const {
  return block_.CountSupporters(quota) == block_.target_count() &&
         mirror().CountSupporters(block_.MirrorQuota(quota)) == mirror().target_count();
}

double TwoSides::Floor(int32_t quota) const {
  if (block_.within_one_class()) return costs_.Cost(quota) / 2;
  return std::max(costs_.Cost(quota), mirror_costs_.Cost(block_.MirrorQuota(quota)));
}

}  // namespace qf::repair
