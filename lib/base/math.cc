#include "base/math.h"

#include <cmath>
#include <limits>

namespace qf::math::internal {
namespace {

constexpr int kSeriesTerms = 24;
constexpr double kInfinity = std::numeric_limits<double>::infinity();

// Twice the inverse hyperbolic tangent of (x - 1) / (x + 1).
constexpr double LogBySeries(double x) {
  const double ratio = (x - 1) / (x + 1);
  double sum = 0;
  for (int term = kSeriesTerms; term > 0; --term)
    sum = (sum + 1.0 / (2 * term + 1)) * ratio * ratio;
  return 2 * (ratio + ratio * sum);
}

constexpr double ExpBySeries(double x) {
  double sum = 0;
  for (int term = kSeriesTerms; term > 0; --term) sum = (1 + sum) * x / term;
  return 1 + sum;
}

}  // namespace

constinit const std::array<Anchor, kSteps> kAnchors = [] {
  std::array<Anchor, kSteps> anchors{};
  for (uint64_t index = 0; index < kSteps; ++index) {
    const auto anchor = std::bit_cast<double>(kFirstAnchor + (index << kStepShift));
    anchors[index] = {1 / anchor, LogBySeries(anchor)};
  }
  return anchors;
}();

constinit const std::array<double, kSteps> kRootsOfTwo = [] {
  std::array<double, kSteps> roots{};
  for (int index = 0; index < kSteps; ++index) {
    roots[index] = ExpBySeries(std::numbers::ln2 * index / kSteps);
  }
  return roots;
}();

double LogOfRare(double x) {
  if (x == 0) return -kInfinity;
  if (x < 0) return std::numeric_limits<double>::quiet_NaN();
  if (!std::isfinite(x)) return x;
  int exponent = 0;
  const double fraction = std::frexp(x, &exponent);
  return Log<true>(fraction) + exponent * std::numbers::ln2;
}

double ExpOfRare(double x) {
  if (std::isnan(x)) return x;
  if (std::abs(x) > 1000) return x > 0 ? kInfinity : 0;
  const double root = Exp<true>(x / 2);
  return root * root;
}

}  // namespace qf::math::internal
