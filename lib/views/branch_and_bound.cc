#include "views/branch_and_bound.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "base/option_names.h"
#include "base/status.h"

namespace qf {
namespace {

constexpr double kWholeTolerance = 1e-6;

// The objective must fall this far below the next whole number before the bound is worth checking.
constexpr double kCutoffMargin = 1e-3;

}  // namespace

absl::StatusOr<Overlap> BranchAndBound::Narrow(TypeId first, TypeId second, Overlap known,
                                               int64_t work_budget) {
  program_.SetForests(first, second);
  work_left_ = work_budget - simplex_.StartCost();
  if (work_left_ < 0) return known;
  // The inverse, and two copies of the overlaps, which have at most a quarter as many cells.
  const double bytes = 1.5 * sizeof(double) * static_cast<double>(simplex_.StartCost());
  QF_RETURN_IF_ERROR(
      context_.CheckMemory(bytes * context_.threads(), "an unordered distance",
                           absl::StrCat("lower ", Mention(Option::kWorkBudget), ", use ",
                                        Mention(Option::kMethodLikelihood))));
  program_.LoadOverlaps();
  ranges_.clear();
  for (int row = 0; row < program_.row_count(); ++row) {
    ranges_.push_back({0, program_.children(row).empty() ? 0 : program_.copies(row)});
  }
  simplex_.Start(ranges_);
  found_ = known.found;
  abandoned_bound_ = 0;
  open_.clear();
  path_.clear();

  QF_RETURN_IF_ERROR(Explore(known.bound));
  while (!open_.empty()) {
    Choice choice = open_.back();
    open_.pop_back();
    if (choice.bound <= found_) continue;
    if (work_left_ <= 0) {
      abandoned_bound_ = std::max(abandoned_bound_, choice.bound);
      continue;
    }
    for (; std::ssize(path_) > choice.depth; path_.pop_back()) {
      ranges_[path_.back().row] = path_.back().range;
    }
    std::swap(ranges_[choice.row], choice.range);
    path_.push_back(choice);
    if (!program_.Feasible(ranges_)) continue;
    simplex_.SetRanges(ranges_);
    QF_RETURN_IF_ERROR(Explore(choice.bound));
  }
  return Overlap{found_, std::max(found_, abandoned_bound_)};
}

absl::Status BranchAndBound::Explore(int64_t bound) {
  work_left_ -= simplex_.StartCost();  // about what rounding and checking cost
  const auto settled = [&] {
    if (bound > found_) bound = std::min(bound, program_.Bound(simplex_.prices(), ranges_));
    return bound <= found_;
  };
  QF_ASSIGN_OR_RETURN(const bool cut_off, Descend(static_cast<double>(found_) + 1 - kCutoffMargin));
  if (cut_off) {
    if (settled()) return absl::OkStatus();
    QF_RETURN_IF_ERROR(Descend(-std::numeric_limits<double>::infinity()).status());
  }
  QF_RETURN_IF_ERROR(TryRounding());
  if (settled()) return absl::OkStatus();

  const std::optional<int> row = FractionalRow();
  if (!row) {
    abandoned_bound_ = std::max(abandoned_bound_, bound);
    return absl::OkStatus();
  }
  const auto below = static_cast<int64_t>(simplex_.deletions(*row));
  const auto depth = static_cast<int>(path_.size());
  open_.push_back({depth, *row, {ranges_[*row].low, below}, bound});
  open_.push_back({depth, *row, {below + 1, ranges_[*row].high}, bound});
  return absl::OkStatus();
}

absl::StatusOr<bool> BranchAndBound::Descend(double cutoff) {
  while (simplex_.objective() >= cutoff) {
    QF_RETURN_IF_ERROR(context_.Poll());
    const int64_t work = work_left_ > 0 ? simplex_.Step() : 0;
    if (work == 0) return false;
    work_left_ -= work;
  }
  return true;
}

// Rounds up, since a deletion loses at most one node and frees all of its children.
absl::Status BranchAndBound::TryRounding() {
  deletions_.clear();
  for (int row = 0; row < program_.row_count(); ++row) {
    const double rounded = std::ceil(simplex_.deletions(row) - kWholeTolerance);
    const auto most = static_cast<double>(ranges_[row].high);
    deletions_.push_back(rounded > 0 ? static_cast<int64_t>(std::min(rounded, most)) : 0);
  }
  program_.Remainder(deletions_, first_forest_, second_forest_);
  QF_ASSIGN_OR_RETURN(const int64_t paired, transport_.BestPairing(first_forest_, second_forest_));
  found_ = std::max(found_, paired);
  return absl::OkStatus();
}

std::optional<int> BranchAndBound::FractionalRow() const {
  for (int row = 0; row < program_.row_count(); ++row) {
    const double value = simplex_.deletions(row);
    const bool inside = value > static_cast<double>(ranges_[row].low) &&
                        value < static_cast<double>(ranges_[row].high);
    if (inside && std::abs(value - std::round(value)) > kWholeTolerance) return row;
  }
  return std::nullopt;
}

}  // namespace qf
