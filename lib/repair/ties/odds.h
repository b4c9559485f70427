#ifndef QF_REPAIR_TIES_ODDS_H_
#define QF_REPAIR_TIES_ODDS_H_

#include <cstdint>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "repair/edits/edit.h"
#include "repair/problem.h"

// How the probabilities of single edits choose among repairs that are equally cheap.
namespace qf::repair {

// A repair is as probable as the sum of this over its edits is great. It is within kMostLogOdds
// of 0.
inline constexpr double kMostLogOdds = 16;
double LogOdds(double probability);

// A cost, moved by the odds of its edit so little that only ties are broken.
double Nudged(const Problem& problem, double cost, double log_odds);

// Whether the chances of so many pairs of nodes may be asked for, in a block of so many bundles.
inline bool MayWeigh(const Problem& problem, int64_t pairs, int64_t bundles) {
  return pairs <= problem.spare_choices() * bundles;
}

// The most quotas of one block that are compared, where more are equally cheap.
inline constexpr int kMostTiedQuotas = 4;

// Appends the edits that bring a block to a quota.
using EditTo = absl::FunctionRef<absl::Status(double quota, std::vector<Edit>& edits)>;

// Of equally cheap quotas, the one whose arcs added and removed are most probable; of equals, the
// greatest.
absl::StatusOr<double> LikeliestQuota(const Problem& problem, absl::Span<const double> quotas,
                                      EditTo edit_to);

}  // namespace qf::repair

#endif  // QF_REPAIR_TIES_ODDS_H_
