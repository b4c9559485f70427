#include "equiv/likelihood/logs.h"

#include "base/math.h"

namespace qf::likelihood {
namespace {

constexpr double kSeriesStart = 8;

// What Stirling's formula leaves out of LogGamma(x), to 1e-11 from kSeriesStart on.
double StirlingRemainder(double x) {
  const double square = 1 / (x * x);
  return (1.0 / 12 - (1.0 / 360 - (1.0 / 1260 - square / 1680) * square) * square) / x;
}

}  // namespace

double LogGamma(double x) {
  constexpr double kHalfLogTwoPi = 0.91893853320467274;
  double product = 1;
  while (x < kSeriesStart) product *= x++;
  const double shifted = (x - 0.5) * math::Log(x) - x + kHalfLogTwoPi + StirlingRemainder(x);
  return product == 1 ? shifted : shifted - math::Log(product);
}

double LogFalling(double n, int64_t k) {
  const auto taken = static_cast<double>(k);
  const double high = n + 1;
  const double low = high - taken;
  if (low < kSeriesStart) return LogGamma(high) - LogGamma(low);
  // The difference of two Stirling formulas, arranged so that a huge n cancels no digits.
  return taken * (math::Log(high) - 1) - (low - 0.5) * math::Log1p(-taken / high) +
         StirlingRemainder(high) - StirlingRemainder(low);
}

internal::LogTables::LogTables() {
  for (int n = 2; n < kSize; ++n) {
    log[n] = math::Log(n);
    log_factorial[n] = log_factorial[n - 1] + log[n];
  }
}

}  // namespace qf::likelihood
