#include "equiv/likelihood/tissue/bisect.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "base/math.h"
#include "equiv/likelihood/tissue/parameters.h"

namespace qf::likelihood {
namespace {

using Sides = std::array<std::vector<NodeId>, 2>;

// A row for each node: how far it lies from the mean of its class in each of the class's columns,
// and in its sizes, in standard deviations. The root of a strength has about the same variance
// whatever its mean.
std::vector<float> Residuals(const Columns& columns, const TissueCode& code, const Totals& whole,
                             absl::Span<const NodeId> nodes, Cut cut) {
  std::vector<double> shares;
  for (const auto [column, strength] : whole.cells) {
    shares.push_back(strength / whole.moments.strengths[column & 1] /
                     columns.NearnessOf(whole, column));
  }
  const double scale = 2 / std::sqrt(code.unit());
  SparseSums<float> row;
  row.Resize(columns.count());
  std::vector<float> residuals;
  residuals.reserve(nodes.size() * (shares.size() + 2));
  for (const NodeId node : nodes) {
    const Moments own = Moments::Of(columns.strengths().totals(node));
    const Moments& basis = cut == Cut::kProportions ? own : whole.moments;
    for (const auto [column, strength] : columns.row(node)) row.Add(column, strength);
    for (size_t i = 0; i < shares.size(); ++i) {
      const uint32_t column = whole.cells[i].column;
      const double mean =
          shares[i] * columns.NearnessOf(node, column) * basis.strengths[column & 1] / basis.count;
      residuals.push_back(static_cast<float>(scale * (std::sqrt(row[column]) - std::sqrt(mean))));
    }
    for (const Direction direction : {kIn, kOut}) {
      residuals.push_back(static_cast<float>((own.mean(direction) - basis.mean(direction)) /
                                             std::sqrt(code.spread(direction))));
    }
    row.Clear();
  }
  return residuals;
}

// The positions of the rows along their principal direction, about their mean.
std::vector<float> PrincipalPositions(const std::vector<float>& rows, size_t count,
                                      Random& random) {
  const size_t width = rows.size() / count;
  std::vector<float> positions(count);
  for (float& position : positions) position = static_cast<float>(random.Uniform());
  const auto centre = [&] {
    const float mean =
        std::accumulate(positions.begin(), positions.end(), 0.0F) / static_cast<float>(count);
    for (float& position : positions) position -= mean;
  };
  centre();
  for (int step = 0; step < kTissueHints.power_steps; ++step) {
    std::vector<float> direction(width);
    for (size_t row = 0; row < count; ++row) {
      for (size_t i = 0; i < width; ++i) direction[i] += positions[row] * rows[row * width + i];
    }
    const float length =
        std::sqrt(std::inner_product(direction.begin(), direction.end(), direction.begin(), 0.0F));
    if (length < 1e-12F) break;
    for (size_t row = 0; row < count; ++row) {
      positions[row] =
          std::inner_product(direction.begin(), direction.end(), &rows[row * width], 0.0F) / length;
    }
    centre();
  }
  return positions;
}

// Puts each of `nodes` on the side that explains it better.
Sides Choose(const Columns& columns, const TissueCode& code, const Sides& sides,
             absl::Span<const NodeId> nodes) {
  std::array<Totals, 2> totals;
  SparseSums<double> scratch;
  for (int side = 0; side < 2; ++side) columns.Sum(sides[side], scratch, totals[side]);
  // A Poisson likelihood, of the second side over the first.
  std::vector<double> log_ratios(columns.count());
  std::vector<Cell> extra_means;
  ForEitherCell(totals[0].cells, totals[1].cells,
                [&](uint32_t column, double first, double second) {
                  const double before = code.Preference(totals[0], {column, first});
                  const double after = code.Preference(totals[1], {column, second});
                  log_ratios[column] = math::Log(after / before);
                  extra_means.push_back({column, (after - before) * columns.share(column)});
                });
  const auto joining = [&, lengths = std::array{code.SizesLength(totals[0].moments),
                                                code.SizesLength(totals[1].moments)}](
                           int side, Moments moments) {
    moments.Add(totals[side].moments, 1);
    return code.SizesLength(moments) - lengths[side];
  };
  const double odds =
      math::Log(static_cast<double>(sides[1].size()) / static_cast<double>(sides[0].size()));
  Sides chosen;
  for (const NodeId node : nodes) {
    const Moments own = Moments::Of(columns.strengths().totals(node));
    double nats = 0;
    for (const auto [column, strength] : columns.row(node)) nats += strength * log_ratios[column];
    for (const auto [column, extra] : extra_means)
      nats -= own.strengths[column & 1] * extra * columns.NearnessOf(node, column);
    chosen[nats / code.unit() + joining(0, own) - joining(1, own) + odds > 0].push_back(node);
  }
  return chosen;
}

bool IsCut(const Sides& sides) { return !sides[0].empty() && !sides[1].empty(); }

}  // namespace

std::vector<NodeId> Bisect(const Columns& columns, const TissueCode& code, const Totals& whole,
                           absl::Span<const NodeId> members, Cut cut, Random& random) {
  std::vector<NodeId> sample(members.begin(), members.end());
  if (std::ssize(sample) > kTissueHints.largest_sample) {
    random.Shuffle(sample);
    sample.resize(kTissueHints.largest_sample);
  }
  const std::vector<float> positions =
      PrincipalPositions(Residuals(columns, code, whole, sample, cut), sample.size(), random);
  Sides sides;
  for (size_t i = 0; i < sample.size(); ++i) sides[positions[i] > 0].push_back(sample[i]);
  if (!IsCut(sides)) return {members[0]};
  for (int step = 1; step <= kTissueHints.refining_steps; ++step) {
    Sides chosen =
        Choose(columns, code, sides,
               step < kTissueHints.refining_steps ? absl::MakeConstSpan(sample) : members);
    if (!IsCut(chosen) || (chosen == sides && sample.size() == members.size())) break;
    sides = std::move(chosen);
  }
  return std::move(sides[sides[1].size() < sides[0].size()]);
}

}  // namespace qf::likelihood
