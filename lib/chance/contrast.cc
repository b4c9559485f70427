#include "chance/contrast.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/option_names.h"
#include "base/status.h"

namespace qf {

absl::Status CheckSamples(int32_t samples) {
  if (samples >= 1 && samples <= kMaxSamples) return absl::OkStatus();
  return InvalidArgument(Mention(Option::kSamples), " must be from 1 to ", kMaxSamples, ", not ",
                         samples);
}

Contrast ContrastWith(double observed, absl::Span<const double> samples, Tail tail, double unit) {
  const auto count = static_cast<double>(samples.size());
  const double mean = std::accumulate(samples.begin(), samples.end(), 0.0) / count;
  // A tie counts against the observation, and rounding must not break one.
  const double tie = 1e-9 * std::max(unit, std::abs(observed));
  double squares = 0;
  double as_far = 0;
  for (const double sample : samples) {
    squares += (sample - mean) * (sample - mean);
    as_far += (tail == Tail::kHigh ? observed - sample : sample - observed) <= tie ? 1 : 0;
  }
  const double deviation = std::sqrt(squares / std::max(count - 1, 1.0));
  const double gap = std::abs(observed - mean) <= tie ? 0 : observed - mean;
  return {observed, mean, deviation, gap / std::max(deviation, unit / std::sqrt(count)),
          (as_far + 1) / (count + 1)};
}

}  // namespace qf
