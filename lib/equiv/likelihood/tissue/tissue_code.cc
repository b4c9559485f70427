#include "equiv/likelihood/tissue/tissue_code.h"

#include <algorithm>
#include <numbers>

#include "base/math.h"
#include "equiv/likelihood/logs.h"
#include "equiv/likelihood/tissue/parameters.h"

namespace qf::likelihood {
namespace {

double Determinant(const std::array<double, 3>& matrix) {
  return matrix[0] * matrix[1] - matrix[2] * matrix[2];
}

}  // namespace

double TissueCode::CellLength(uint32_t column, double strength) const {
  if (strength < kNoStrength) return 0;
  const double share = columns_->share(column);
  const double prior = concentration_ * share;
  return LogGamma(prior) - LogGamma(prior + strength / unit_) + strength / unit_ * math::Log(share);
}

double TissueCode::DirectionLength(double strength) const {
  return strength < kNoStrength
             ? 0
             : LogGamma(concentration_ + strength / unit_) - LogGamma(concentration_);
}

double TissueCode::PartnersLength(const Totals& totals) const {
  double nats = DirectionLength(totals.moments.strengths[kIn]) +
                DirectionLength(totals.moments.strengths[kOut]);
  for (const auto [column, strength] : totals.cells) {
    nats += CellLength(column, strength) +
            strength / unit_ * math::Log(columns_->NearnessOf(totals, column));
  }
  return nats;
}

// A normal law in two dimensions, under its conjugate prior.
double TissueCode::SizesLength(const Moments& moments) const {
  if (moments.count == 0) return 0;
  const int32_t prior = kTissueCode.prior_members;
  const double count = moments.count;
  const double in = moments.mean(kIn) - mean_size_[kIn];
  const double out = moments.mean(kOut) - mean_size_[kOut];
  const std::array<double, 3> offset{in * in, out * out, in * out};
  const double shrinkage = mean_weight_ / (mean_weight_ + count);
  std::array<double, 3> posterior = moments.Deviations();
  for (int i = 0; i < 3; ++i) {
    posterior[i] += (prior + kTissueCode.least_spread_share * count) * spread_[i] +
                    shrinkage * count * offset[i];
  }
  return (prior + count) / 2 * math::Log(Determinant(posterior)) -
         prior / 2.0 * math::Log(prior * prior * Determinant(spread_)) - math::Log(shrinkage) -
         (LogFactorial(prior + moments.count - 2) - LogFactorial(prior - 2)) +
         count * math::Log(2 * std::numbers::pi);
}

double TissueCode::MembersLength(int32_t count) const {
  if (count == 0) return 0;
  const int32_t first_other = kTissueCode.largest_learnt_size + 1;
  const double rarity = count < first_other ? count_lengths_[count]
                                            : count_lengths_[first_other] + Log(count) +
                                                  Log(count + 1) - Log(first_other);
  return rarity - LogFactorial(count);
}

double TissueCode::Length(absl::Span<const Totals> classes) const {
  const Strengths& strengths = columns_->strengths();
  // Without classes, the other end of a link is told by its share of all the strength.
  double links = 0;
  for (NodeId node = 0; node < strengths.node_count(); ++node) {
    for (const Direction direction : {kIn, kOut}) {
      const double total = strengths.totals(node)[direction];
      if (total > 0)
        links += total * (math::Log(strengths.sums()[direction] / total) - place_nats_) / unit_;
    }
  }
  double nodes = LogFactorial(strengths.node_count()) - LogFactorial(std::ssize(classes));
  for (const Totals& totals : classes) {
    links += PartnersLength(totals);
    nodes += SizesLength(totals.moments) + MembersLength(totals.moments.count);
  }
  return links / 2 + nodes;  // each arc is a link at both of its ends
}

double TissueCode::Gain(absl::Span<const Totals> classes) const {
  double nats =
      LogFactorial(columns_->strengths().node_count()) - LogFactorial(std::ssize(classes));
  for (const Totals& totals : classes)
    nats += PartnersLength(totals) / 2 + MembersLength(totals.moments.count);
  return -nats;
}

double TissueCode::Change(const Totals& totals, const Totals& movers, int sign) const {
  Moments after = totals.moments;
  after.Add(movers.moments, sign);
  double nats = SizesLength(after) - SizesLength(totals.moments) + MembersLength(after.count) -
                MembersLength(totals.moments.count);
  for (const Direction direction : {kIn, kOut}) {
    nats += DirectionLength(after.strengths[direction]) -
            DirectionLength(totals.moments.strengths[direction]);
  }
  const bool near = !movers.exposure.empty();
  ForEitherCell(totals.cells, movers.cells, [&](uint32_t column, double before, double moved) {
    const double strength = before + sign * moved;
    if (moved > 0) nats += CellLength(column, strength) - CellLength(column, before);
    if (!near) return;
    if (before > 0) nats -= before / unit_ * math::Log(columns_->NearnessOf(totals, column));
    if (strength < kNoStrength) return;
    const size_t at = 2 * static_cast<size_t>(columns_->strengths().EndOf(column)) + (column & 1);
    const double exposure =
        (totals.exposure.empty() ? 0 : totals.exposure[at]) + sign * movers.exposure[at];
    nats +=
        strength / unit_ * math::Log(std::max(kNoStrength, exposure / after.strengths[column & 1]));
  });
  return nats;
}

double TissueCode::Preference(const Totals& totals, const Cell& cell) const {
  const double by_chance = columns_->share(cell.column) * columns_->NearnessOf(totals, cell.column);
  return (cell.strength / by_chance + concentration_ * unit_) /
         (totals.moments.strengths[cell.column & 1] + concentration_ * unit_);
}

double TissueCode::Aversion(const Totals& totals, int direction) const {
  return concentration_ * unit_ / (totals.moments.strengths[direction] + concentration_ * unit_);
}

}  // namespace qf::likelihood
