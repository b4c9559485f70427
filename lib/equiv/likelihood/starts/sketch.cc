#include "equiv/likelihood/starts/sketch.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "base/math.h"
#include "base/random.h"
#include "base/status.h"
#include "equiv/likelihood/starts/halving.h"
#include "equiv/likelihood/starts/pairing.h"
#include "equiv/likelihood/starts/parameters.h"
#include "equiv/likelihood/starts/profiles.h"
#include "equiv/likelihood/starts/seeds.h"
#include "equiv/likelihood/starts/sweep.h"

namespace qf::likelihood {
namespace {

// A partition with profiles that always fit it.
class Sketch {
 public:
  Sketch(const Links& links, uint64_t seed, const Context& context)
      : links_(links), random_(seed), context_(context), profiles_(links) {}

  const Assignment& assignment() const { return assignment_; }
  int32_t class_count() const { return assignment_.class_count; }

  // The nats that the classes save, less `price` times those that they take.
  double Gain(double price) const {
    double gain = 0;
    for (ClassId id = 0; id < class_count(); ++id) {
      const Profiles::Worth worth = profiles_.Appraise(id);
      gain += worth.information - price * worth.entropy;
    }
    return gain;
  }

  absl::Status Start(Assignment assignment) {
    assignment_ = std::move(assignment);
    ForgetFirmness();
    return Refit();
  }

  // No test can tell the first cuts of a class from chance, as each half still holds many fibres.
  // So this cuts, blindly, each class that does not yet repay its price. Returns whether there were
  // enough of those to matter.
  absl::StatusOr<bool> CutBlindly() {
    HalvingRule rule{2, 0, std::vector<bool>(class_count(), true)};
    int32_t nodes = 0;
    for (ClassId id = 0; id < class_count(); ++id) {
      const Profiles::Worth worth = profiles_.Appraise(id);
      const bool uniform = 2 * worth.uncommon_inputs <= profiles_[id].links[kIn];
      const bool repaid =
          worth.information >
          (uniform ? kTopDown.blind_price_if_uniform : kTopDown.blind_price) * worth.entropy;
      if (repaid || profiles_[id].size < kTopDown.smallest_blind_cut) continue;
      rule.spared[id] = false;
      nodes += profiles_[id].size;
    }
    if (nodes <= kTopDown.least_share_to_cut * links_.node_count()) return false;
    QF_RETURN_IF_ERROR(Cut(rule));
    return true;
  }

  // Cuts the classes that are plainly mixed. Returns whether there were any.
  absl::StatusOr<bool> CutMixed() {
    const int32_t before = class_count();
    HalvingRule rule{1, kTopDown.mixed_variance, std::vector<bool>(before)};
    for (ClassId id = 0; id < before; ++id) {
      rule.spared[id] = static_cast<double>(profiles_.Appraise(id).uneven_inputs) <
                        kTopDown.least_uneven * profiles_[id].size;
    }
    QF_RETURN_IF_ERROR(Cut(rule));
    return class_count() > before;
  }

  // Sweeps until few nodes move.
  absl::Status Settle(int most_sweeps) {
    for (int sweep = 0; sweep < most_sweeps; ++sweep) {
      QF_ASSIGN_OR_RETURN(const int64_t moved,
                          Sweep(profiles_, assignment_, {0, std::nullopt, absl::MakeSpan(firm_)},
                                random_.Next(), context_));
      QF_RETURN_IF_ERROR(Refit());
      if (static_cast<double>(moved) > kTopDown.calm_nodes * links_.node_count()) ForgetFirmness();
      if (static_cast<double>(moved) <= kTopDown.settled_nodes * links_.node_count()) break;
    }
    return absl::OkStatus();
  }

  // A node that looked at home may belong in a class that was cut out of another since.
  absl::Status SettleAfterCuts() {
    if (new_classes_ <= kTopDown.settled_classes * class_count()) return absl::OkStatus();
    ForgetFirmness();
    return Settle(1);
  }

  // Sweeps at random, and steers the worth of solitude so that about `class_count` classes stay.
  absl::Status SweepAtClassCount(int32_t class_count, int sweeps) {
    for (int sweep = 0; sweep < sweeps; ++sweep) {
      QF_RETURN_IF_ERROR(Sweep(profiles_, assignment_, {kBottomUp.temperature, solitude_},
                               random_.Next(), context_)
                             .status());
      QF_RETURN_IF_ERROR(Refit());
      solitude_ += kBottomUp.steering * math::Log(static_cast<float>(class_count) /
                                                  static_cast<float>(assignment_.class_count));
    }
    return absl::OkStatus();
  }

  // Merges alike classes for as long as that gains.
  absl::Status Merge() {
    for (double gain = Gain(1);;) {
      Assignment before = assignment_;
      QF_RETURN_IF_ERROR(MergeAlike(profiles_, assignment_, context_));
      if (class_count() == before.class_count) return absl::OkStatus();
      QF_RETURN_IF_ERROR(Refit());
      if (const double last = std::exchange(gain, Gain(1)); gain < last) {
        assignment_ = std::move(before);
        return Refit();
      }
      if (before.class_count - class_count() <= kTopDown.settled_classes * before.class_count)
        return absl::OkStatus();
    }
  }

  absl::Status MergeDownTo(int32_t class_count) {
    while (assignment_.class_count > std::max(class_count, links_.network().apart().class_count)) {
      QF_RETURN_IF_ERROR(MergeNearest(profiles_, class_count, assignment_, context_));
      QF_RETURN_IF_ERROR(Refit());
    }
    return absl::OkStatus();
  }

 private:
  void ForgetFirmness() {
    firm_.assign(links_.node_count(), false);
    new_classes_ = 0;
  }

  absl::Status Cut(const HalvingRule& rule) {
    const Assignment before = assignment_;
    QF_RETURN_IF_ERROR(Halve(links_, rule, assignment_, random_.Next(), context_));
    if (class_count() == before.class_count) return absl::OkStatus();
    new_classes_ += class_count() - before.class_count;
    std::vector<int32_t> sizes(before.class_count);
    for (ClassId id = 0; id < before.class_count; ++id) sizes[id] = profiles_[id].size;
    QF_RETURN_IF_ERROR(Refit());
    for (NodeId node = 0; node < links_.node_count(); ++node)
      firm_[node] &= profiles_[assignment_.classes[node]].size == sizes[before.classes[node]];
    return absl::OkStatus();
  }

  absl::Status Refit() {
    QF_RETURN_IF_ERROR(context_.Report("sketching classes", ++steps_, 0));
    return profiles_.Fit(assignment_, context_);
  }

  const Links& links_;
  Random random_;
  const Context& context_;
  Profiles profiles_;
  Assignment assignment_;
  std::vector<uint8_t>
      firm_;                 // the nodes that were plainly at home, and whose class is uncut since
  int32_t new_classes_ = 0;  // since firmness was last forgotten
  float solitude_ = 0;
  int64_t steps_ = 0;
};

}  // namespace

absl::StatusOr<Assignment> SketchTopDown(const Links& links, uint64_t seed,
                                         const Context& context) {
  Sketch sketch(links, seed, context);
  Assignment degrees = ByInDegree(links.network());
  QF_ASSIGN_OR_RETURN(Assignment cores, WithCores(links, degrees, context));
  QF_RETURN_IF_ERROR(sketch.Start(std::move(cores)));
  QF_RETURN_IF_ERROR(sketch.Settle(2));
  if (sketch.Gain(kTopDown.core_price) > 0) {
    QF_RETURN_IF_ERROR(sketch.Settle(2));
    QF_RETURN_IF_ERROR(sketch.Merge());
  } else {  // the noise has left no cores
    QF_RETURN_IF_ERROR(sketch.Start(std::move(degrees)));
  }
  for (int round = 0; round < kTopDown.most_rounds; ++round) {
    QF_ASSIGN_OR_RETURN(const bool cut, sketch.CutBlindly());
    if (!cut) break;
    QF_RETURN_IF_ERROR(sketch.Settle(3));
    if (sketch.Gain(0) < 0) break;  // the classes are too small to say anything
  }
  double gain = sketch.Gain(1);
  for (int round = 0; round < kTopDown.most_rounds; ++round) {
    const int32_t before = sketch.class_count();
    QF_RETURN_IF_ERROR(sketch.Merge());
    if (sketch.class_count() < before) QF_RETURN_IF_ERROR(sketch.Settle(1));
    const double last = std::exchange(gain, sketch.Gain(1));
    if (round > 0 && gain - last < kTopDown.least_progress * std::abs(gain)) break;
    QF_ASSIGN_OR_RETURN(const bool cut, sketch.CutMixed());
    if (!cut) break;
    QF_RETURN_IF_ERROR(sketch.Settle(2));
  }
  QF_RETURN_IF_ERROR(sketch.SettleAfterCuts());
  return sketch.assignment();
}

absl::Status SketchBottomUp(const Links& links, Assignment fine, int32_t class_count, uint64_t seed,
                            RungVisitor visit, const Context& context) {
  const Network& network = links.network();
  const int64_t most_sweeps =
      std::min(kBottomUp.most_sweeps, kBottomUp.fewest_sweeps + network.node_count() / 2);
  const auto sweeps = static_cast<int>(std::clamp<int64_t>(kBottomUp.work_for_rung / network.size(),
                                                           kBottomUp.fewest_sweeps, most_sweeps));
  const int32_t fewest = std::max(class_count, network.apart().class_count);
  Sketch sketch(links, seed, context);
  QF_RETURN_IF_ERROR(sketch.Start(std::move(fine)));
  for (int32_t rung = sketch.class_count(); rung > fewest;) {
    rung = std::max(fewest, rung - static_cast<int32_t>(std::ceil(kBottomUp.step * rung)));
    QF_RETURN_IF_ERROR(sketch.MergeDownTo(rung));
    QF_RETURN_IF_ERROR(sketch.SweepAtClassCount(rung, sweeps));
    QF_RETURN_IF_ERROR(visit(sketch.assignment(), sketch.Gain(kBottomUp.price)));
  }
  return absl::OkStatus();
}

absl::StatusOr<Assignment> SketchCoarser(const Links& links, Assignment fine, int32_t class_count,
                                         const Context& context) {
  if (fine.class_count <= class_count) return fine;
  Sketch sketch(links, 0, context);
  QF_RETURN_IF_ERROR(sketch.Start(std::move(fine)));
  QF_RETURN_IF_ERROR(sketch.MergeDownTo(class_count));
  return sketch.assignment();
}

}  // namespace qf::likelihood
