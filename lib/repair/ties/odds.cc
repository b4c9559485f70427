#include "repair/ties/odds.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/math.h"
#include "base/status.h"

namespace qf::repair {

double LogOdds(double probability) {
  return std::clamp(math::Log(probability) - math::Log1p(-probability), -kMostLogOdds,
                    kMostLogOdds);
}

double Nudged(const Problem& problem, double cost, double log_odds) {
  constexpr double kNudge = 0x1p-40;
  const double unit = std::min(problem.options().add_cost, problem.options().remove_cost);
  return std::max(0.0, cost - kNudge * unit * log_odds);
}

absl::StatusOr<double> LikeliestQuota(const Problem& problem, absl::Span<const double> quotas,
                                      EditTo edit_to) {
  if (quotas.size() == 1 || !problem.weighs_odds()) return std::ranges::max(quotas);
  std::pair best(-kNever, 0.0);
  std::vector<Edit> edits;
  for (const double quota : quotas) {
    edits.clear();
    QF_RETURN_IF_ERROR(edit_to(quota, edits));
    // In fixed point, as the order of a block's edits may depend on the ids of its nodes.
    double odds = 0;
    for (const Edit& edit : edits) {
      if (edit.change == 0) continue;
      const double chance = problem.Chance(edit.source, edit.target, edit.label, edit.change > 0);
      odds += std::abs(edit.change) * std::round(std::ldexp(LogOdds(chance), 20));
    }
    best = std::max(best, {odds, quota});
  }
  return best.second;
}

}  // namespace qf::repair
