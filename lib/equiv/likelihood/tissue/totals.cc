#include "equiv/likelihood/tissue/totals.h"

#include <algorithm>
#include <utility>

namespace qf::likelihood {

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
