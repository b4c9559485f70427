#include "equiv/likelihood/log_sum.h"

#include <bit>
#include <cstdint>
#include <numbers>

namespace qf::likelihood {
namespace {

using LaneWords [[gnu::vector_size(sizeof(Lanes))]] = uint64_t;

// A table would serve one lane at a time, so this sums the series of the inverse hyperbolic
// tangent. It is good to 1e-15.
void ReplaceByLogs(Lanes& x) {
  constexpr auto kRootOfHalf = std::bit_cast<uint64_t>(std::numbers::sqrt2 / 2);
  constexpr auto kOne = std::bit_cast<uint64_t>(1.0);
  constexpr uint64_t kFraction = (uint64_t{1} << 52) - 1;
  const LaneWords bits = reinterpret_cast<LaneWords>(x) + (kOne - kRootOfHalf);
  const Lanes exponent =
      reinterpret_cast<Lanes>(bits >> 52 | std::bit_cast<uint64_t>(0x1p52)) - (0x1p52 + 1023);
  const auto near_one = reinterpret_cast<Lanes>((bits & kFraction) + kRootOfHalf);
  const Lanes ratio = (near_one - 1) / (near_one + 1);
  const Lanes s = ratio * ratio;
  const Lanes s2 = s * s;
  const Lanes low = (2.0 / 3 + s * (2.0 / 5)) + s2 * (2.0 / 7 + s * (2.0 / 9));
  const Lanes high = (2.0 / 11 + s * (2.0 / 13)) + s2 * (2.0 / 15 + s * (2.0 / 17));
  x = exponent * std::numbers::ln2 + ratio * (2 + s * (low + s2 * s2 * high));
}

// Stirling's series needs a large argument, so it is taken at x + 4. Sets `x` to that, less a
// constant, and `steps` to Gamma(x + 4) / Gamma(x).
void ReplaceByShiftedLogGamma(Lanes& x, Lanes& steps) {
  const Lanes outer = x * (x + 3);
  steps = outer * (outer + 2);
  const Lanes shifted = x + 4;
  const Lanes inverse = 1 / shifted;
  const Lanes s = inverse * inverse;
  Lanes log = shifted;
  ReplaceByLogs(log);
  x = (shifted - 0.5) * log - shifted +
      (1.0 / 12 - (1.0 / 360 - (1.0 / 1260 - s * (1.0 / 1680)) * s) * s) * inverse;
}

}  // namespace

void LogSum::TakeLogs() {
  while (logs_.count % kLanes != 0) logs_.Push(0, 1);
  total_ += WithWideLanes([&] {
    Lanes sum{};
    for (int i = 0; i < logs_.count; i += kLanes) {
      Lanes logs = At(&logs_.second[i]).lanes;
      ReplaceByLogs(logs);
      sum += At(&logs_.first[i]).lanes * logs;
    }
    return SumOf(sum);
  });
  logs_.count = 0;
}

void LogSum::TakeRatios() {
  while (ratios_.count % kLanes != 0) ratios_.Push(1, 1);
  total_ += WithWideLanes([&] {
    Lanes sum{};
    for (int i = 0; i < ratios_.count; i += kLanes) {
      Lanes above = At(&ratios_.first[i]).lanes;
      Lanes below = At(&ratios_.second[i]).lanes;
      Lanes steps_above;
      Lanes steps_below;
      ReplaceByShiftedLogGamma(above, steps_above);
      ReplaceByShiftedLogGamma(below, steps_below);
      Lanes steps = steps_below / steps_above;
      ReplaceByLogs(steps);
      sum += (above - below) + steps;
    }
    return SumOf(sum);
  });
  ratios_.count = 0;
}

}  // namespace qf::likelihood
