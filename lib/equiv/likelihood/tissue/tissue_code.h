// The score of the tissue model. docs/algorithms.md derives it.
//
// A class is told by three things, each with its rates integrated out:
//   1. its partners: how its members' strength, in each direction, is shared among the columns,
//      beyond what their nearness to each class would give;
//   2. its members' sizes, as a normal law with a mean and a covariance of its own;
//   3. who its members are.
#ifndef QF_EQUIV_LIKELIHOOD_TISSUE_TISSUE_CODE_H_
#define QF_EQUIV_LIKELIHOOD_TISSUE_TISSUE_CODE_H_

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "base/context.h"
#include "equiv/likelihood/log_sum.h"
#include "equiv/likelihood/tissue/columns.h"
#include "equiv/likelihood/tissue/totals.h"

namespace qf::likelihood {

// What the tissue model is told. It learns the rest from each partition.
struct TissueSettings {
  Locality locality = {};
  // The *unit* is the strength that counts as one independent observation. It is the classes'
  // scatter times `caution`, but no more than chance would give. Scores can only be compared in one
  // unit, so it can be fixed.
  double caution = 1;
  std::optional<double> unit = {};
};

class TissueCode {
 public:
  // `classes` are the totals of `assignment`, and `columns` must outlive the result.
  static absl::StatusOr<TissueCode> Learn(const Columns& columns, const Assignment& assignment,
                                          absl::Span<const Totals> classes,
                                          const TissueSettings& settings, const Context& context);

  // The variance of a node's strength in a column, over the mean that its class gives it: 0 for an
  // exact fibration, and Strengths::chance_scatter() if links fall at random within the classes.
  double scatter() const { return scatter_; }
  double unit() const { return unit_; }

  // The whole score, in nats.
  double Length(absl::Span<const Totals> classes) const;

  // What the classes save on the links, less what it takes to tell their members. Sizes are left
  // out, since hubs alone make no types.
  double Gain(absl::Span<const Totals> classes) const;

  // What parts 1 to 3 of a class grow by if `movers` join it, or with a sign of -1 leave it.
  // `held` is the calling thread's own, and holds only zeros between calls.
  double Change(const Totals& totals, const Totals& movers, int sign,
                std::vector<double>& held) const;

  // Adds part 2 of a class, times `sign`.
  void AddSizes(const Moments& moments, int sign, LogSum& nats) const;
  // The variance of sizes within a class.
  double spread(int direction) const { return spread_[direction]; }

  // The factor by which a class prefers a column to chance, and the same for one that it lacks.
  double Preference(const Totals& totals, const Cell& cell) const;
  double Aversion(const Totals& totals, int direction) const;

 private:
  explicit TissueCode(const Columns& columns) : columns_(&columns) {}

  void LearnConcentration(absl::Span<const Totals> classes);
  void LearnSizes(absl::Span<const Totals> classes);
  void LearnMemberCounts(absl::Span<const Totals> classes);

  // What is left of a strength that was taken away counts for nothing.
  double InUnits(double strength) const {
    return strength < kNoStrength ? 0 : strength * per_unit_;
  }

  void AddCell(uint32_t column, double before, double after, LogSum& nats) const;
  void AddDirection(double before, double after, LogSum& nats) const;
  void AddPartners(const Totals& totals, LogSum& nats) const;
  void AddNearness(const Totals& totals, LogSum& nats) const;
  void AddChangeOfNearness(const Totals& totals, const Totals& movers, int sign,
                           LogSum& nats) const;
  double MembersLength(int32_t count) const;

  const Columns* columns_;
  double place_nats_ = 0;
  double scatter_ = 1;
  double unit_ = 1;
  double per_unit_ = 1;
  double concentration_ = 1;  // of the Dirichlet prior on a class's partners, in units
  std::array<double, 2> mean_size_{};
  std::array<double, 3> spread_{};     // as Moments::Deviations, for one node
  double mean_weight_ = 1;             // of the prior on a class's mean size, in members
  std::vector<double> count_lengths_;  // by member count; the last stands for all greater ones
};

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_TISSUE_TISSUE_CODE_H_
