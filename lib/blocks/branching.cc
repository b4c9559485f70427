#include "blocks/branching.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "base/status.h"

namespace qf {
namespace {

constexpr double kPrecision = 1e-12;
constexpr int64_t kMostWork = 200'000'000;  // arcs visited; only long, thin circuits need it all
constexpr int64_t kLeastPasses = 200;
constexpr int64_t kMostPasses = 200'000;
constexpr double kTiny = 1e-280;  // keeps every entry positive, as the bounds require

// A circuit's arcs, with its fibres numbered from 0.
using Matrix = Rows<Skeleton::Input>;

Matrix MatrixOf(const Skeleton& skeleton, int32_t circuit) {
  std::vector<ClassId> fibres(skeleton.circuit(circuit).begin(), skeleton.circuit(circuit).end());
  std::sort(fibres.begin(), fibres.end());
  Matrix matrix;
  for (const ClassId fibre : fibres) {
    for (const auto [source, arcs] : skeleton.inputs(fibre)) {
      if (skeleton.circuit_of(source) != circuit) continue;
      const auto column = std::lower_bound(fibres.begin(), fibres.end(), source) - fibres.begin();
      matrix.Append({static_cast<ClassId>(column), arcs});
    }
    matrix.EndRow();
  }
  return matrix;
}

}  // namespace

// Power iteration. For any positive x, the radius lies between the least and the greatest of
// (Ax)_i / x_i, which tells when to stop. Each step mixes Ax with x, or else a circuit whose cycles
// have lengths with a common factor would go round for ever.
absl::StatusOr<Branching> BranchingOf(const Skeleton& skeleton, int32_t circuit,
                                      const Context& context) {
  const size_t size = skeleton.circuit(circuit).size();
  if (size == 1)
    return Branching{static_cast<double>(skeleton.loops(skeleton.circuit(circuit)[0]))};
  const Matrix matrix = MatrixOf(skeleton, circuit);
  std::vector<double> x(size, 1);
  std::vector<double> product(size);
  double low = 0;
  double high = std::numeric_limits<double>::infinity();
  double ratio = 0;
  const int64_t passes =
      std::clamp(kMostWork / std::ssize(matrix.items()), kLeastPasses, kMostPasses);
  for (int64_t pass = 0; pass < passes && high - low > kPrecision * low; ++pass) {
    QF_RETURN_IF_ERROR(context.Poll());
    double least = std::numeric_limits<double>::infinity();
    double greatest = 0;
    double before = 0;
    double after = 0;
    for (int64_t row = 0; row < matrix.row_count(); ++row) {
      double sum = 0;
      for (const auto [source, arcs] : matrix[row]) sum += arcs * x[source];
      product[row] = sum;
      least = std::min(least, sum / x[row]);
      greatest = std::max(greatest, sum / x[row]);
      before += x[row];
      after += sum;
    }
    low = std::max(low, least);
    high = std::min(high, greatest);
    ratio = std::min(std::max(after / before, low), high);
    for (size_t row = 0; row < size; ++row) {
      x[row] = std::max(x[row] / before + product[row] / after, kTiny);
    }
  }
  const double error = std::max(high - ratio, ratio - low);
  // The radius is an algebraic integer, so one that is all but whole is taken to be whole.
  const double whole = std::round(ratio);
  return Branching{std::abs(ratio - whole) <= kPrecision * whole ? whole : ratio, error};
}

}  // namespace qf
