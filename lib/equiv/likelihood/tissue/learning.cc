// What TissueCode learns from a partition.
#include <algorithm>
#include <limits>
#include <vector>

#include "base/lanes.h"
#include "base/math.h"
#include "base/parallel.h"
#include "base/random.h"
#include "base/status.h"
#include "equiv/likelihood/tissue/parameters.h"
#include "equiv/likelihood/tissue/tissue_code.h"

namespace qf::likelihood {
namespace {

// Squared residuals, and what they would sum to at a scatter of 1. Cells with a mean below one link
// weigh less, or a stray link would count for much.
struct ResidualSums {
  double found = 0;
  double expected = 0;
};

// The cells of one class in one direction, as arrays that are padded to whole lanes.
class ResidualCounter {
 public:
  void Start(const Columns& columns, const Totals& totals, int direction) {
    direction_ = direction;
    class_strength_ = totals.moments.strengths[direction];
    rates_.clear();
    for (const auto [column, strength] : totals.cells) {
      if (static_cast<int>(column & 1) == direction)
        rates_.push_back({column, strength / columns.NearnessOf(totals, column)});
    }
    means_.assign(PaddedToLanes(static_cast<int>(rates_.size())), 0);
    strengths_.assign(means_.size(), 0);
  }

  void Add(const Columns& columns, NodeId node, const SparseSums<float>& row, ResidualSums& sums) {
    const double total = columns.strengths().totals(node)[direction_];
    if (total == 0) return;
    double scale = 0;
    for (size_t i = 0; i < rates_.size(); ++i) {
      scale += means_[i] = rates_[i].strength * columns.NearnessOf(node, rates_[i].column);
      strengths_[i] = row[rates_[i].column];
    }
    Lanes found{};
    Lanes expected{};
    for (size_t i = 0; i < means_.size(); i += kLanes) {
      const Lanes share = At(&means_[i]).lanes * (1 / scale);
      const Lanes mean = share * total;
      const Lanes residual = At(&strengths_[i]).lanes - mean;
      const Lanes weight = 1 / (mean + 1);
      found += residual * residual * weight;
      expected += mean * (1 - share) * weight;
    }
    sums.found += SumOf(found);
    sums.expected += SumOf(expected) * (1 - total / class_strength_);
  }

 private:
  int direction_ = kIn;
  double class_strength_ = 0;
  std::vector<Cell> rates_;
  std::vector<double> means_;
  std::vector<double> strengths_;
};

struct ResidualScratch {
  SparseSums<float> row;
  std::array<ResidualCounter, 2> counters;
};

// Of a large network it takes a sample, the same for every partition.
ResidualSums ResidualsOf(const Columns& columns, const Totals& totals,
                         absl::Span<const NodeId> members, ResidualScratch& scratch) {
  const uint64_t one_in = 1 + columns.strengths().node_count() / kTissueCode.nodes_sampled;
  ResidualSums sums;
  scratch.row.Resize(columns.count());
  for (const Direction direction : {kIn, kOut})
    scratch.counters[direction].Start(columns, totals, direction);
  for (const NodeId node : members) {
    if (one_in > 1 && Mix(node) % one_in != 0) continue;
    for (const auto [column, strength] : columns.row(node)) scratch.row.Add(column, strength);
    for (ResidualCounter& counter : scratch.counters) counter.Add(columns, node, scratch.row, sums);
    scratch.row.Clear();
  }
  return sums;
}

absl::StatusOr<double> ScatterOf(const Columns& columns, const Assignment& assignment,
                                 absl::Span<const Totals> classes, const Context& context) {
  const Members members = MembersOf(assignment);
  const int32_t count = assignment.class_count;
  std::vector<ResidualSums> by_class(count);
  std::vector<ResidualScratch> scratch(context.threads());
  QF_RETURN_IF_ERROR(ParallelFor(
      context, nullptr, count, GrainFor(count, columns.strengths().link_count() / 8),
      [&](Chunk chunk) {
        WithWideLanes([&] {
          for (int64_t id = chunk.begin; id < chunk.end; ++id) {
            if (members[id].size() > 1)
              by_class[id] = ResidualsOf(columns, classes[id], members[id], scratch[chunk.worker]);
          }
        });
        return absl::OkStatus();
      }));
  ResidualSums sums;
  for (const ResidualSums& some : by_class) {
    sums.found += some.found;
    sums.expected += some.expected;
  }
  return sums.expected > 1e-3 ? sums.found / sums.expected : columns.strengths().chance_scatter();
}

}  // namespace

absl::StatusOr<TissueCode> TissueCode::Learn(const Columns& columns, const Assignment& assignment,
                                             absl::Span<const Totals> classes,
                                             const TissueSettings& settings,
                                             const Context& context) {
  TissueCode code(columns);
  const bool near = columns.nearness().class_count() > 0 || classes.size() == 1;
  code.place_nats_ = near ? settings.locality.nats : 0;
  QF_ASSIGN_OR_RETURN(code.scatter_, ScatterOf(columns, assignment, classes, context));
  code.unit_ = settings.unit.value_or(
      std::min(columns.strengths().chance_scatter(),
               settings.caution * std::max(kTissueCode.least_scatter, code.scatter_)));
  code.per_unit_ = 1 / code.unit_;
  code.LearnConcentration(classes);
  code.LearnSizes(classes);
  code.LearnMemberCounts(classes);
  return code;
}

void TissueCode::LearnConcentration(absl::Span<const Totals> classes) {
  const size_t stride = 1 + classes.size() / kTissueCode.classes_sampled;
  double shortest = std::numeric_limits<double>::infinity();
  concentration_ = kTissueCode.least_concentration;
  // The length falls and then rises.
  for (int step = 0; step < kTissueCode.concentration_steps; ++step) {
    LogSum partners;
    for (size_t id = 0; id < classes.size(); id += stride) AddPartners(classes[id], partners);
    const double nats = partners.Total();
    if (nats >= shortest) break;
    shortest = nats;
    concentration_ *= kTissueCode.concentration_step;
  }
  concentration_ /= kTissueCode.concentration_step;
}

void TissueCode::LearnSizes(absl::Span<const Totals> classes) {
  Moments all;
  for (const Totals& totals : classes) all.Add(totals.moments, 1);
  if (all.count == 0) return;
  mean_size_ = {all.mean(kIn), all.mean(kOut)};
  const std::array<double, 3> deviations = all.Deviations();
  const double variance = std::max(0.0, deviations[kIn] + deviations[kOut]) / all.count;
  // One further node, as unlike its class as any two nodes are, stands in where all are alone.
  spread_ = {variance / 2, variance / 2, 0};
  for (const Totals& totals : classes) {
    for (int i = 0; i < 3; ++i) spread_[i] += totals.moments.Deviations()[i];
  }
  for (double& entry : spread_) entry /= static_cast<double>(all.count - std::ssize(classes) + 1);
  spread_[kIn] += kTissueCode.least_variance;
  spread_[kOut] += kTissueCode.least_variance;
  spread_[2] *= kTissueCode.correlation_kept;
  const double within = spread_[kIn] + spread_[kOut];
  mean_weight_ = within / std::max(within, variance);
}

// The prior is 1 / (n (n + 1)) for n members.
void TissueCode::LearnMemberCounts(absl::Span<const Totals> classes) {
  const int32_t others = kTissueCode.largest_learnt_size + 1;
  std::vector<double> seen(others + 1);
  for (const Totals& totals : classes) ++seen[std::min(totals.moments.count, others)];
  count_lengths_.resize(others + 1);
  for (int32_t count = 1; count <= others; ++count) {
    const double prior = count < others ? 1.0 / count / (count + 1) : 1.0 / count;
    count_lengths_[count] =
        math::Log((static_cast<double>(classes.size()) + kTissueCode.prior_classes) /
                  (seen[count] + kTissueCode.prior_classes * prior));
  }
}

}  // namespace qf::likelihood
