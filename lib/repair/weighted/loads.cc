#include "repair/weighted/loads.h"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "absl/strings/str_cat.h"
#include "base/precise.h"
#include "graph/tolerance.h"
#include "repair/edits/wording.h"
#include "repair/quota/quota_range.h"

namespace qf::repair {

void Loads::Reset(const Block& block) {
  block_ = &block;
  lots_.clear();
  lots_.reserve(block.arcs.size());  // so that the spans stay valid
  loads_.clear();
  totals_.clear();
  Inboxes inboxes(block, Inboxes::kSkipBlank);
  for (Inbox inbox{}; inboxes.Next(inbox);) {
    for (const Arc& arc : inbox.arcs) {
      lots_.push_back({arc.source, block.Weight(arc), block.RemovalCost(arc), 0});
    }
    const absl::Span<Lot> lots = absl::MakeSpan(lots_).last(inbox.arcs.size());
    std::sort(lots.begin(), lots.end(), [](const Lot& a, const Lot& b) {
      return std::tie(a.cost, a.weight, a.source) > std::tie(b.cost, b.weight, b.source);
    });
    double total = 0;
    for (Lot& lot : lots) lot.top = total += lot.weight;
    loads_.push_back({inbox, lots});
    if (total > 0) totals_.push_back(total);
  }
  std::sort(totals_.begin(), totals_.end());
  FindLimits();
}

void Loads::FindLimits() {
  least_ = {0};
  most_ = {kNever};
  const auto narrow = [&](const Load& load) {
    for (const Lot& lot : load.lots) {
      if (lot.cost == kNever && lot.top > least_.weight) least_ = {lot.top, load.inbox.target};
    }
    if (load.total() < most_.weight && block_->CountFreeSources(load.inbox) == 0) {
      most_ = {load.total(), load.inbox.target};
    }
  };
  Place first_blank = 0;  // stands for all the blank inboxes
  for (const Load& load : loads_) {
    narrow(load);
    if (load.inbox.target == first_blank) ++first_blank;
  }
  if (first_blank < block_->target_count()) narrow({{first_blank, {}, {}}, {}});
}

double Loads::TotalAt(Place target) const {
  const auto load = std::ranges::lower_bound(loads_, target, {},
                                             [](const Load& each) { return each.inbox.target; });
  return load != loads_.end() && load->inbox.target == target ? load->total() : 0;
}

absl::StatusOr<Loads::Range> Loads::Allowed() const {
  // No weight is the least above 0, so the lightest arc stands for "at least one arc".
  double lightest = 0;
  if (block_->problem.options().surjective) {
    lightest = std::ranges::min(lots_, {}, &Lot::weight).weight;
  }
  const double least = std::max(least_.weight, lightest);
  if (least <= most_.weight || Meets(most_.weight, least)) {
    return Range{least, std::max(least, most_.weight)};
  }
  const double kept = least_.weight >= lightest ? least_.weight : 0;
  return NoRepair(*block_, absl::StrCat(ExplainLeast(*block_, kept, least_.at), ", but ",
                                        ExplainMost(*block_, most_.weight, most_.at)));
}

absl::Status Loads::CheckQuota(double quota) const {
  const bool low = quota < least_.weight && !Meets(least_.weight, quota);
  const bool high = quota > most_.weight && !Meets(most_.weight, quota);
  if (!low && !high) return absl::OkStatus();
  return NoRepair(
      *block_, absl::StrCat("the base asks for ",
                            DescribeArcs(block_->problem.graph(), quota, block_->label), ", but ",
                            low ? ExplainLeast(*block_, least_.weight, least_.at)
                                : ExplainMost(*block_, most_.weight, most_.at)));
}

int32_t Loads::blank_count() const {
  return block_->target_count() - static_cast<int32_t>(totals_.size());
}

Loads::Slope Loads::SlopeAfter(double quota) const {
  int32_t below = block_->target_count();
  Precise spared = 0;
  for (const Load& load : loads_) {
    const auto lot = std::ranges::upper_bound(load.lots, quota, {}, &Lot::top);
    if (lot == load.lots.end()) continue;
    --below;
    spared += lot->cost;
  }
  return {block_->problem.options().add_cost * below, static_cast<double>(spared)};
}

Loads::Range Loads::Cheapest(Range allowed) const {
  const auto falls = [&](double quota) {
    const Slope slope = SlopeAfter(quota);
    return !NoDearer(slope.spared, slope.added);
  };
  const auto never_rises = [&](double quota) {
    const Slope slope = SlopeAfter(quota);
    return NoDearer(slope.added, slope.spared);
  };
  if (!never_rises(allowed.least)) return {allowed.least, allowed.least};  // as most blocks do

  std::vector<double> kinks = {allowed.least};
  for (const Lot& lot : lots_) {
    if (lot.top > allowed.least) kinks.push_back(std::min(lot.top, allowed.most));
  }
  std::sort(kinks.begin(), kinks.end());
  return {*std::partition_point(kinks.begin(), kinks.end() - 1, falls),
          *std::partition_point(kinks.begin(), kinks.end() - 1, never_rises)};
}

double Loads::Cost(double quota) const {
  Precise lacking = quota * blank_count();
  for (const double total : totals_) lacking += std::max(0.0, quota - total);
  Precise cost = block_->problem.options().add_cost * lacking;
  for (const Lot& lot : lots_) {
    if (lot.cost < kNever) cost += lot.cost * std::clamp(lot.top - quota, 0.0, lot.weight);
  }
  return static_cast<double>(cost);
}

// Half of it on either side of the quota keeps any two targets within the tolerance. A wider
// tolerance than the default would leave the repaired graph short of exact.
bool Loads::Meets(double total, double quota) const {
  return Near(total, quota, std::min(block_->problem.options().tolerance, kDefaultTolerance) / 2);
}

int32_t Loads::CountSupporters(double quota) const {
  if (quota == 0) return blank_count();
  const auto short_of = [&](double total) { return total < quota && !Meets(total, quota); };
  const auto first = std::partition_point(totals_.begin(), totals_.end(), short_of);
  const auto meets = [&](double total) { return Meets(total, quota); };
  return static_cast<int32_t>(std::partition_point(first, totals_.end(), meets) - first);
}

Edit Loads::MakeEdit(Place source, Place target, double before, double after, double total,
                     double quota) const {
  const Problem& problem = block_->problem;
  Edit edit{};
  edit.source = block_->sources()[source];
  edit.target = block_->targets()[target];
  edit.label = block_->label;
  edit.change = (before == 0 ? 1 : 0) - (after == 0 ? 1 : 0);
  edit.weight_change = after - before;
  edit.weight_after = after;
  edit.cost = after > before
                  ? problem.options().add_cost * (after - before)
                  : problem.RemovalCost(edit.source, edit.target, edit.label) * (before - after);
  edit.weight_quota = quota;
  edit.quota = static_cast<int32_t>(std::min<double>(std::ceil(quota), kMaxInDegree));
  edit.supporters = CountSupporters(quota);
  edit.class_size = block_->target_count();

  // The chance that one more node like these would receive more, or less, than this one does.
  const auto level = [&](double other) { return Meets(other, total); };
  const auto lower = [&](double other) { return other < total && !level(other); };
  const auto first = std::partition_point(totals_.begin(), totals_.end(), lower);
  const auto last = std::partition_point(first, totals_.end(), level);
  const int64_t beyond =
      after > before ? totals_.end() - last : first - totals_.begin() + blank_count();
  edit.probability = static_cast<double>(beyond + 1) / (edit.class_size + 1);
  return edit;
}

}  // namespace qf::repair
