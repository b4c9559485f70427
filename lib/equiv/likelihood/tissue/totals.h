// The statistics of the tissue model. Each is a sum over nodes, so a move only adds and subtracts.
#ifndef QF_EQUIV_LIKELIHOOD_TISSUE_TOTALS_H_
#define QF_EQUIV_LIKELIHOOD_TISSUE_TOTALS_H_

#include <array>
#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "equiv/likelihood/strengths.h"

namespace qf::likelihood {

// The strength of the links in one column: those of one kind, to one class.
struct Cell {
  uint32_t column;
  double strength;
};

// Strengths are floats, so what is left of one that was taken away is far below this.
inline constexpr double kNoStrength = 1e-7;

// The moments of some nodes' Strengths::sizes, by direction.
struct Moments {
  static Moments Of(const Strengths& strengths, NodeId node) {
    const auto [in, out] = strengths.sizes(node);
    return {1, strengths.totals(node), {in, out}, {in * in, out * out, in * out}};
  }

  void Add(const Moments& other, int sign) {
    count += sign * other.count;
    for (int i = 0; i < 2; ++i) {
      strengths[i] += sign * other.strengths[i];
      sums[i] += sign * other.sums[i];
    }
    for (int i = 0; i < 3; ++i) products[i] += sign * other.products[i];
  }

  double mean(int direction) const { return sums[direction] / count; }
  // Sums over the nodes, about their mean: of the squares in each direction, and of the products.
  std::array<double, 3> Deviations() const;

  int32_t count = 0;
  std::array<double, 2> strengths{};
  std::array<double, 2> sums{};
  std::array<double, 3> products{};
};

// Of a class, or of any other group of nodes.
struct Totals {
  void Add(const Totals& other, int sign);

  // The mean nearness of the group's links in one direction to a class.
  double NearnessTo(int32_t id, int direction) const {
    if (exposure.empty() || moments.strengths[direction] < kNoStrength) return 1;
    return Exposure(id, direction) / moments.strengths[direction];
  }
  double Exposure(int32_t id, int direction) const {
    return exposure[direction * (exposure.size() / 2) + id];
  }

  Moments moments;
  std::vector<Cell> cells;  // by column, and none is empty
  // For each direction and class, the sum of each node's total strength times its nearness to the
  // class. Empty without nearness.
  std::vector<double> exposure;
};

// Visits each column that either has, with the strength of each.
template <typename Visit>
void ForEitherCell(absl::Span<const Cell> a, absl::Span<const Cell> b, const Visit& visit) {
  const Cell* other = b.begin();
  for (const Cell& cell : a) {
    for (; other != b.end() && other->column < cell.column; ++other)
      visit(other->column, 0.0, other->strength);
    const bool shared = other != b.end() && other->column == cell.column;
    visit(cell.column, cell.strength, shared ? other++->strength : 0.0);
  }
  for (; other != b.end(); ++other) visit(other->column, 0.0, other->strength);
}

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_TISSUE_TOTALS_H_
