#include "equiv/likelihood/tissue/bisect.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/lanes.h"
#include "base/math.h"
#include "equiv/likelihood/tissue/parameters.h"

namespace qf::likelihood {
namespace {

using Sides = std::array<std::vector<NodeId>, 2>;

// A row for each node: how far it lies from the mean of its class in each of the class's columns,
// and in its sizes, in standard deviations. The root of a strength has about the same variance
// whatever its mean.
std::vector<PanelRow> Residuals(const Columns& columns, const TissueCode& code, const Totals& whole,
                                absl::Span<const NodeId> nodes, Cut cut) {
  const size_t width = whole.cells.size();
  const int32_t panels = PanelsFor(std::ssize(whole.cells) + 2);
  std::vector<float> shares;
  for (const auto [column, strength] : whole.cells) {
    shares.push_back(static_cast<float>(strength / whole.moments.strengths[column & 1] /
                                        columns.NearnessOf(whole, column)));
  }
  const auto scale = static_cast<float>(2 / std::sqrt(code.unit()));
  const std::array spreads{std::sqrt(code.spread(kIn)), std::sqrt(code.spread(kOut))};
  SparseSums<float> row;
  row.Resize(columns.count());
  std::vector<PanelRow> residuals(nodes.size() * panels);
  std::vector<PanelRow> means(panels);
  for (size_t place = 0; place < nodes.size(); ++place) {
    if (place + Columns::kAhead < nodes.size())
      columns.PrefetchRows(nodes[place + Columns::kAhead]);
    const NodeId node = nodes[place];
    PanelRow* out = &residuals[place * panels];
    const Moments own = Moments::Of(columns.strengths(), node);
    const Moments& basis = cut == Cut::kProportions ? own : whole.moments;
    const std::array totals{static_cast<float>(basis.strengths[kIn] / basis.count),
                            static_cast<float>(basis.strengths[kOut] / basis.count)};
    for (const auto [column, strength] : columns.row(node)) row.Add(column, strength);
    for (size_t i = 0; i < width; ++i) {
      const uint32_t column = whole.cells[i].column;
      ColumnIn(out, i) = row[column];
      ColumnIn(means.data(), i) = shares[i] * columns.NearnessOf(node, column) * totals[column & 1];
    }
    row.Clear();
    for (int32_t panel = 0; panel < panels; ++panel) {
      for (int32_t i = 0; i < kPanelWidth; ++i)
        out[panel][i] = scale * (std::sqrt(out[panel][i]) - std::sqrt(means[panel][i]));
    }
    for (const Direction direction : {kIn, kOut}) {
      ColumnIn(out, width + direction) =
          static_cast<float>((own.mean(direction) - basis.mean(direction)) / spreads[direction]);
    }
  }
  return residuals;
}

// The position of each row along their principal direction, about their mean, as its weight.
std::vector<Term> PrincipalPositions(const std::vector<PanelRow>& rows, size_t count,
                                     Random& random) {
  const auto panels = static_cast<int32_t>(rows.size() / count);
  std::vector<Term> positions(count);
  for (uint32_t i = 0; i < count; ++i)
    positions[i] = {i * panels, static_cast<float>(random.Uniform())};
  const auto centre = [&] {
    float sum = 0;
    for (const Term& position : positions) sum += position.weight;
    for (Term& position : positions) position.weight -= sum / static_cast<float>(count);
  };
  centre();
  std::vector<PanelRow> direction(panels);
  for (int step = 0; step < kTissueHints.power_steps; ++step) {
    for (int32_t panel = 0; panel < panels; ++panel)
      Combine(positions, &rows[panel], direction[panel]);
    const float length = std::sqrt(Dot(direction.data(), direction.data(), panels));
    if (length < 1e-12F) break;
    for (Term& position : positions)
      position.weight = Dot(direction.data(), &rows[position.row], panels) / length;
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
  // By direction and by class, or for all classes as one if all are equally near.
  const int32_t panels = columns.nearness().panels();
  std::array<std::vector<PanelRow>, 2> extra_means;
  extra_means.fill(std::vector<PanelRow>(std::max(1, panels)));
  ForEitherCell(totals[0].cells, totals[1].cells,
                [&](uint32_t column, double first, double second) {
                  const double before = code.Preference(totals[0], {column, first});
                  const double after = code.Preference(totals[1], {column, second});
                  log_ratios[column] = math::Log(after / before);
                  ColumnIn(extra_means[column & 1].data(),
                           panels > 0 ? columns.strengths().EndOf(column) : 0) +=
                      static_cast<float>((after - before) * columns.share(column));
                });
  // The first side's sizes, less the second's, with or without one more node.
  const auto sizes = [&](const Moments& more) {
    LogSum nats;
    for (int side = 0; side < 2; ++side) {
      Moments moments = totals[side].moments;
      moments.Add(more, 1);
      code.AddSizes(moments, 1 - 2 * side, nats);
    }
    return nats.Total();
  };
  const double odds =
      math::Log(static_cast<double>(sides[1].size()) / static_cast<double>(sides[0].size())) -
      sizes({});
  Sides chosen;
  for (size_t place = 0; place < nodes.size(); ++place) {
    if (place + Columns::kAhead < nodes.size())
      columns.PrefetchRows(nodes[place + Columns::kAhead]);
    const NodeId node = nodes[place];
    const Moments own = Moments::Of(columns.strengths(), node);
    double nats = 0;
    for (const auto [column, strength] : columns.row(node)) nats += strength * log_ratios[column];
    for (const Direction direction : {kIn, kOut}) {
      const PanelRow* extra = extra_means[direction].data();
      nats -= own.strengths[direction] *
              (panels > 0 ? Dot(extra, columns.nearness().row(node), panels) : ColumnIn(extra, 0));
    }
    chosen[nats / code.unit() + sizes(own) + odds > 0].push_back(node);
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
  const std::vector<Term> positions = WithWideLanes([&] {
    return PrincipalPositions(Residuals(columns, code, whole, sample, cut), sample.size(), random);
  });
  Sides sides;
  for (size_t i = 0; i < sample.size(); ++i) sides[positions[i].weight > 0].push_back(sample[i]);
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
