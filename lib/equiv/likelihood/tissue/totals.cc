#include "equiv/likelihood/tissue/totals.h"

#include <algorithm>
#include <utility>

#include "base/math.h"

namespace qf::likelihood {

Moments Moments::Of(const std::array<double, 2>& totals) {
  const double in = math::Log1p(totals[0]);
  const double out = math::Log1p(totals[1]);
  return {1, totals, {in, out}, {in * in, out * out, in * out}};
}

void Moments::Add(const Moments& other, int sign) {
  count += sign * other.count;
  for (int i = 0; i < 2; ++i) {
    strengths[i] += sign * other.strengths[i];
    sums[i] += sign * other.sums[i];
  }
  for (int i = 0; i < 3; ++i) products[i] += sign * other.products[i];
}

std::array<double, 3> Moments::Deviations() const {
  return {products[0] - sums[0] * mean(0), products[1] - sums[1] * mean(1),
          products[2] - sums[0] * mean(1)};
}

void Totals::Add(const Totals& other, int sign) {
  moments.Add(other.moments, sign);
  if (moments.count == 0) {
    *this = {};
    return;
  }
  std::vector<Cell> sum;
  sum.reserve(cells.size() + other.cells.size());
  ForEitherCell(cells, other.cells, [&](uint32_t column, double own, double change) {
    if (const double strength = own + sign * change; strength > kNoStrength)
      sum.push_back({column, strength});
  });
  cells = std::move(sum);
  exposure.resize(std::max(exposure.size(), other.exposure.size()));
  for (size_t i = 0; i < other.exposure.size(); ++i) exposure[i] += sign * other.exposure[i];
}

}  // namespace qf::likelihood
