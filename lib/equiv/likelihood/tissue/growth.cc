#include "equiv/likelihood/tissue/growth.h"

#include <algorithm>
#include <memory>
#include <numbers>
#include <utility>

#include "base/math.h"
#include "base/random.h"
#include "base/status.h"
#include "equiv/likelihood/search/rounds.h"
#include "equiv/likelihood/tissue/parameters.h"
#include "equiv/likelihood/tissue/tissue_state.h"

namespace qf::likelihood {
namespace {

// Makes any split pay, and leaves their order as it is.
double Subsidy(int32_t, int32_t) { return -1e12; }

// The same, but a cut that only shaves off a few nodes comes last, though it costs the least.
double BlindSubsidy(int32_t a, int32_t b) {
  return Subsidy(a, b) / (std::min(a, b) < kGrowth.least_blind_share * (a + b) ? 2 : 1);
}

// A partition whose state is made anew after each round of moves.
class Grower {
 public:
  Grower(const Tissue& tissue, double caution, uint64_t seed, const Context& context)
      : tissue_(tissue), settings_{tissue.locality, caution}, random_(seed), context_(context) {}

  int32_t class_count() const { return static_cast<int32_t>(state_->score().classes); }
  double scatter() const { return state_->code().scatter(); }
  Grown grown() const { return {state_->ToAssignment(), scatter()}; }

  void set_caution(double caution) { settings_.caution = caution; }

  absl::Status Start(const Assignment& assignment) {
    QF_ASSIGN_OR_RETURN(state_, TissueState::Make(tissue_.network, tissue_.strengths, assignment,
                                                  settings_, context_, std::move(state_)));
    return absl::OkStatus();
  }

  absl::Status Split(const Toll& toll, int32_t most_classes) {
    const int32_t before = class_count();
    QF_RETURN_IF_ERROR(SplitClasses(*state_, toll, most_classes, random_.Next(), context_));
    return class_count() == before ? absl::OkStatus() : Refit();
  }

  absl::Status Settle(int sweeps) {
    for (int sweep = 0; sweep < sweeps; ++sweep) {
      QF_ASSIGN_OR_RETURN(const int64_t moved, MoveNodes(*state_, {}, random_.Next(), context_));
      if (moved > 0) QF_RETURN_IF_ERROR(Refit());
      if (static_cast<double>(moved) <= kGrowth.settled_nodes * tissue_.network.node_count()) break;
    }
    return absl::OkStatus();
  }

  absl::Status Merge() {
    for (;;) {
      const int32_t before = class_count();
      QF_RETURN_IF_ERROR(MergeClasses(*state_, CurrentToll(), random_.Next(), context_));
      if (class_count() == before) return absl::OkStatus();
      QF_RETURN_IF_ERROR(Refit());
    }
  }

  absl::Status Round(int32_t most_classes) {
    QF_RETURN_IF_ERROR(Split(CurrentToll(), most_classes));
    QF_RETURN_IF_ERROR(Settle(kGrowth.sweeps_for_round));
    return Merge();
  }

 private:
  absl::Status Refit() { return Start(state_->ToAssignment()); }

  // Loose classes pay none: their own scatter drowns the slight differences.
  Toll CurrentToll() const {
    const double looseness = kGrowth.caution * scatter() / tissue_.strengths.chance_scatter();
    const double rate = kGrowth.toll * std::max(0.0, 1 - looseness * looseness);
    return [rate](int32_t a, int32_t b) {
      const double whole = a + b;
      const double smaller = std::min(a, b);
      return rate * smaller * math::Log(whole / smaller) / std::numbers::ln2 *
             std::max(0.0, 1 - kGrowth.largest_free_of_toll / whole);
    };
  }

  const Tissue& tissue_;
  TissueSettings settings_;
  Random random_;
  const Context& context_;
  std::unique_ptr<TissueState> state_;
};

}  // namespace

absl::StatusOr<Grown> Grow(const Tissue& tissue, const Seedling& start, int32_t most_classes,
                           uint64_t seed, const Context& context) {
  Grower grower(tissue, 1, seed, context);
  QF_RETURN_IF_ERROR(grower.Start(start.assignment));
  for (int round = 0; round < start.blind.rounds; ++round) {
    QF_RETURN_IF_ERROR(grower.Split(BlindSubsidy, most_classes));
    QF_RETURN_IF_ERROR(grower.Settle(start.blind.sweeps));
  }
  QF_RETURN_IF_ERROR(grower.Round(most_classes));
  Grown best = grower.grown();
  for (int round = 0; round < kGrowth.most_rounds; ++round) {
    const Grown before = best;
    QF_RETURN_IF_ERROR(grower.Round(most_classes));
    // Scatter rises again once classes begin to split by place, and each drags its partners along.
    if (grower.scatter() < best.scatter) best = grower.grown();
    if (grower.class_count() <= (1 + kGrowth.least_growth) * before.assignment.class_count ||
        grower.scatter() > (1 - kGrowth.least_progress) * before.scatter)
      break;
  }
  grower.set_caution(kGrowth.caution);
  QF_RETURN_IF_ERROR(grower.Start(best.assignment));
  QF_RETURN_IF_ERROR(grower.Merge());
  const bool plain = best.scatter < kGrowth.plain_scatter * tissue.strengths.chance_scatter();
  if (plain && grower.scatter() > kGrowth.most_loosening * best.scatter) return best;
  for (int round = 0; round < kGrowth.cautious_rounds; ++round) {
    best = grower.grown();
    QF_RETURN_IF_ERROR(grower.Round(most_classes));
    if (grower.class_count() > best.assignment.class_count && grower.scatter() > best.scatter)
      return best;
    if (grower.class_count() == best.assignment.class_count) break;
  }
  return grower.grown();
}

absl::StatusOr<Assignment> SplitUpTo(const Tissue& tissue, Assignment assignment,
                                     int32_t class_count, uint64_t seed, const Context& context) {
  if (assignment.class_count >= class_count) return assignment;
  Grower grower(tissue, kGrowth.caution, seed, context);
  QF_RETURN_IF_ERROR(grower.Start(assignment));
  while (grower.class_count() < class_count) {
    // Half of those that are missing at a time, as one class may deserve several splits.
    QF_RETURN_IF_ERROR(grower.Split(Subsidy, (grower.class_count() + class_count + 1) / 2));
  }
  return grower.grown().assignment;
}

}  // namespace qf::likelihood
