#include "predict/calibration.h"

#include <algorithm>
#include <cmath>

#include "base/math.h"

namespace qf::predict {
namespace {

// A count is believed as far as it exceeds this many missing arcs.
constexpr double kScepticism = 20;

// Seen arcs score a little better than missed ones, since the classes and the net were fitted
// to them. So their count is discounted, and may raise the log odds only so far.
constexpr double kDiscount = 0.93;
constexpr double kMostLift = 0.4;

constexpr double kSurest = 0.98;
constexpr double kLeastSlope = 0.125;  // so that the order of the sites is kept

// A value lies `beyond` of the way from knot `below` to the next.
struct Place {
  size_t below;
  double beyond;
};

Place PlaceAmong(absl::Span<const double> knots, double value) {
  size_t below = 0;
  while (below + 2 < knots.size() && value > knots[below + 1]) ++below;
  return {below, std::clamp((value - knots[below]) / (knots[below + 1] - knots[below]), 0., 1.)};
}

}  // namespace

double Logistic(double log_odds) { return 1 / (1 + math::Exp(-log_odds)); }

Calibration::Calibration(const NeuralNet& net, absl::Span<const Example> examples,
                         double missing_rate)
    : log_rate_(math::Log(missing_rate)) {
  if (missing_rate == 0) return;
  std::array<double, kKnots.size()> counted{};
  std::array<double, kKnots.size()> claimed{};
  for (const Example& example : examples) {
    const double log_odds = net.LogOdds(example.clues, example.first_guess);
    const bool arc = example.probe.hidden > 0;
    const double missing = example.stands_for * (arc ? kDiscount * missing_rate / (1 - missing_rate)
                                                     : Logistic(log_odds + log_rate_));
    const auto [below, beyond] = PlaceAmong(kKnots, log_odds);
    auto& sums = arc ? counted : claimed;
    sums[below] += (1 - beyond) * missing;
    sums[below + 1] += beyond * missing;
  }
  double most = HUGE_VAL;  // from the top down, so that where knots disagree the humbler wins
  for (size_t i = kKnots.size(); i-- > 0;) {
    const double said = kKnots[i] + log_rate_;
    const double ratio = (counted[i] + kScepticism) / (claimed[i] + kScepticism);
    const double found = std::min(Logistic(said) * ratio, kSurest);
    const double mended = std::min({math::Log(found / (1 - found)), said + kMostLift, most});
    shifts_[i] = mended - said;
    if (i > 0) most = mended - kLeastSlope * (kKnots[i] - kKnots[i - 1]);
  }
}

double Calibration::Missing(double log_odds) const {
  const auto [below, beyond] = PlaceAmong(kKnots, log_odds);
  return Logistic(log_odds + log_rate_ + std::lerp(shifts_[below], shifts_[below + 1], beyond));
}

}  // namespace qf::predict
