#include "repair/quota/quota_costs.h"

#include <algorithm>
#include <utility>

#include "base/precise.h"

namespace qf::repair {

void QuotaCosts::Reset(const Block& block) {
  steps_.clear();
  arc_count_ = 0;
  target_count_ = block.target_count();
  greatest_count_ = 0;
  add_cost_ = block.problem.options().add_cost;
  Inboxes inboxes(block, Inboxes::kSkipBlank);
  for (Inbox inbox{}; inboxes.Next(inbox);) {
    arc_count_ += inbox.count;
    greatest_count_ = std::max(greatest_count_, inbox.count);
    // Steps are made at the floor, and then stacked with the cheapest on top.
    const auto first = std::ssize(steps_);
    for (const Arc& arc : inbox.arcs) {
      const double cost = block.RemovalCost(arc);
      if (cost == kNever) continue;
      if (std::ssize(steps_) == first || steps_.back().cost != cost) steps_.push_back({0, 0, cost});
      steps_.back().high += arc.multiplicity;
    }
    std::sort(steps_.begin() + first, steps_.end(),
              [](const Step& a, const Step& b) { return a.cost < b.cost; });
    int32_t level = inbox.count;
    for (auto step = steps_.begin() + first; step != steps_.end(); ++step) {
      step->low = level - step->high;
      step->high = std::exchange(level, step->low);
    }
  }
}

int64_t QuotaCosts::Additions(int32_t quota) const {
  int64_t staying = arc_count_;
  for (const Step& step : steps_) staying -= step.high - std::clamp(quota, step.low, step.high);
  return quota * target_count_ - staying;
}

double QuotaCosts::Cost(int32_t quota) const {
  // Counting the arcs of each run of equal costs keeps long sums exact.
  Precise total = add_cost_ * static_cast<double>(Additions(quota));
  for (auto step = steps_.begin(); step != steps_.end();) {
    const double cost = step->cost;
    int64_t removed = 0;
    for (; step != steps_.end() && step->cost == cost; ++step) {
      removed += step->high - std::clamp(quota, step->low, step->high);
    }
    total += cost * static_cast<double>(removed);
  }
  return static_cast<double>(total);
}

QuotaCosts::Slope QuotaCosts::SlopeAfter(int32_t quota) const {
  int64_t above = 0;
  Precise spared = 0;
  for (const Step& step : steps_) {
    if (quota < step.low || quota >= step.high) continue;
    ++above;
    spared += step.cost;
  }
  return {add_cost_ * static_cast<double>(target_count_ - above), static_cast<double>(spared)};
}

int32_t QuotaCosts::Cheapest(int32_t least, int32_t most) const {
  most = std::clamp(greatest_count_, least, most);
  while (least < most) {
    const int32_t middle = least + (most - least) / 2;
    if (const Slope slope = SlopeAfter(middle); NoDearer(slope.added, slope.spared)) {
      least = middle + 1;
    } else {
      most = middle;
    }
  }
  return least;
}

int32_t QuotaCosts::AsCheap(int32_t least, int32_t cheapest) const {
  // Mostly there is no tie, which the first try shows.
  for (int32_t middle = cheapest - 1; least < cheapest; middle = least + (cheapest - least) / 2) {
    if (const Slope slope = SlopeAfter(middle); NoDearer(slope.spared, slope.added)) {
      cheapest = middle;
    } else {
      least = middle + 1;
    }
  }
  return least;
}

}  // namespace qf::repair
