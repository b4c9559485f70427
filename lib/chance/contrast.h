#ifndef QF_CHANCE_CONTRAST_H_
#define QF_CHANCE_CONTRAST_H_

#include <cstdint>
#include <limits>

#include "absl/status/status.h"
#include "absl/types/span.h"

namespace qf {

inline constexpr int32_t kMaxSamples = 1'000'000;
inline constexpr double kSignificanceLevel = 0.05;

absl::Status CheckSamples(int32_t samples);

// Which way a figure must depart from chance to count.
enum class Tail { kHigh, kLow };

// A figure beside the values that it takes by chance.
struct Contrast {
  double observed = 0;
  double mean = 0;
  double deviation = 0;
  double z = 0;  // positive where `observed` is above the mean, whatever the tail
  double p = 1;  // the share of all values, `observed` among them, that are as far out as it is

  bool operator==(const Contrast&) const = default;
};

inline constexpr double kNoFigure = std::numeric_limits<double>::quiet_NaN();
inline constexpr Contrast kUntested = {kNoFigure, kNoFigure, kNoFigure, kNoFigure, kNoFigure};

// `samples` is not empty. So that z is finite, it divides by no less than the deviation that one
// sample would cause by being one `unit` from the rest.
Contrast ContrastWith(double observed, absl::Span<const double> samples, Tail tail, double unit);

}  // namespace qf

#endif  // QF_CHANCE_CONTRAST_H_
