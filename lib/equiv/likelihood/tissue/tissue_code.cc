#include "equiv/likelihood/tissue/tissue_code.h"

#include <algorithm>
#include <numbers>
#include <utility>

#include "equiv/likelihood/logs.h"
#include "equiv/likelihood/tissue/parameters.h"

namespace qf::likelihood {
namespace {

double Determinant(const std::array<double, 3>& matrix) {
  return matrix[0] * matrix[1] - matrix[2] * matrix[2];
}

}  // namespace

// Under a Dirichlet prior, as the strength in one column, or in one direction, changes.
void TissueCode::AddCell(uint32_t column, double before, double after, LogSum& nats) const {
  const double prior = concentration_ * columns_->share(column);
  nats.AddLogGammaRatio(prior + InUnits(before), prior + InUnits(after));
  nats.Add((InUnits(after) - InUnits(before)) * columns_->log_share(column));
}

void TissueCode::AddDirection(double before, double after, LogSum& nats) const {
  nats.AddLogGammaRatio(concentration_ + InUnits(after), concentration_ + InUnits(before));
}

void TissueCode::AddPartners(const Totals& totals, LogSum& nats) const {
  for (const double strength : totals.moments.strengths) AddDirection(0, strength, nats);
  for (const auto [column, strength] : totals.cells) AddCell(column, 0, strength, nats);
}

void TissueCode::AddNearness(const Totals& totals, LogSum& nats) const {
  if (totals.exposure.empty()) return;
  for (const auto [column, strength] : totals.cells)
    nats.AddLog(InUnits(strength), columns_->NearnessOf(totals, column));
}

// A normal law in two dimensions, under its conjugate prior.
void TissueCode::AddSizes(const Moments& moments, int sign, LogSum& nats) const {
  if (moments.count == 0) return;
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
  const double determinant = Determinant(posterior);
  nats.AddLog(sign * count / 2, 4 * std::numbers::pi * std::numbers::pi * determinant);
  nats.AddLog(sign * prior / 2.0, determinant / (prior * prior * Determinant(spread_)));
  nats.AddLog(-sign, shrinkage);
  nats.Add(sign * (LogFactorial(prior - 2) - LogFactorial(prior + moments.count - 2)));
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
  LogSum links;
  links.Add(-InUnits(strengths.sum()) * place_nats_);
  for (NodeId node = 0; node < strengths.node_count(); ++node) {
    for (const Direction direction : {kIn, kOut}) {
      const double total = strengths.totals(node)[direction];
      if (total > 0) links.AddLog(InUnits(total), strengths.sums()[direction] / total);
    }
  }
  LogSum sizes;
  for (const Totals& totals : classes) AddSizes(totals.moments, 1, sizes);
  return links.Total() / 2 + sizes.Total() - Gain(classes);
}

double TissueCode::Gain(absl::Span<const Totals> classes) const {
  double members =
      LogFactorial(columns_->strengths().node_count()) - LogFactorial(std::ssize(classes));
  LogSum links;
  for (const Totals& totals : classes) {
    AddPartners(totals, links);
    AddNearness(totals, links);
    members += MembersLength(totals.moments.count);
  }
  return -links.Total() / 2 - members;  // each arc is a link at both of its ends
}

double TissueCode::Change(const Totals& totals, const Totals& movers, int sign,
                          std::vector<double>& held) const {
  Moments after = totals.moments;
  after.Add(movers.moments, sign);
  LogSum nats;
  nats.Add(MembersLength(after.count) - MembersLength(totals.moments.count));
  AddSizes(after, 1, nats);
  AddSizes(totals.moments, -1, nats);
  for (const Direction direction : {kIn, kOut})
    AddDirection(totals.moments.strengths[direction], after.strengths[direction], nats);

  held.resize(columns_->count());
  for (const auto [column, strength] : totals.cells) held[column] = strength;
  for (const auto [column, moved] : movers.cells)
    AddCell(column, held[column], held[column] + sign * moved, nats);
  for (const Cell& cell : totals.cells) held[cell.column] = 0;
  if (after.count == 0) {
    LogSum lost;
    AddNearness(totals, lost);
    nats.Add(-lost.Total());
  } else if (totals.moments.count == 0) {
    AddNearness(movers, nats);
  } else if (!movers.exposure.empty()) {
    AddChangeOfNearness(totals, movers, sign, nats);
  }
  return nats.Total();
}

// A cell takes its strength times the logarithm of its exposure over its direction's strength. The
// strength that was there and the strength that moves are priced apart, so no lists are merged.
void TissueCode::AddChangeOfNearness(const Totals& totals, const Totals& movers, int sign,
                                     LogSum& nats) const {
  const Strengths& strengths = columns_->strengths();
  const auto exposures = [&](uint32_t column) {
    const auto direction = static_cast<int>(column & 1);
    const double before = totals.Exposure(strengths.EndOf(column), direction);
    const double after = before + sign * movers.Exposure(strengths.EndOf(column), direction);
    return std::pair(std::max(kNoStrength, before), std::max(kNoStrength, after));
  };
  for (const auto [column, strength] : totals.cells) {
    const auto [before, after] = exposures(column);
    nats.AddLog(InUnits(strength), after / before);
  }
  for (const auto [column, moved] : movers.cells)
    nats.AddLog(sign * InUnits(moved), exposures(column).second);
  for (const Direction direction : {kIn, kOut}) {
    const double before = totals.moments.strengths[direction];
    const double after = before + sign * movers.moments.strengths[direction];
    nats.AddLog(InUnits(before), std::max(kNoStrength, before));
    nats.AddLog(-InUnits(after), std::max(kNoStrength, after));
  }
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
