#include "equiv/likelihood/search/anneal.h"

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "base/math.h"
#include "base/status.h"
#include "equiv/likelihood/search/parameters.h"
#include "equiv/likelihood/search/proposals.h"

namespace qf::likelihood {
namespace {

class Chain {
 public:
  Chain(State& state, const Goal& goal, Random random)
      : state_(state), goal_(goal), random_(random), best_(goal, state_.score()) {}

  int64_t work() const { return move_->work() + idle_work_; }

  // The goal is an augmented Lagrangian: each stage raises the price of whatever is in excess.
  void StartStage(double temperature, const Goal& pull) {
    if (!pull.class_count) class_price_ = 0;
    pull_ = pull;
    temperature_ = temperature;
    const auto extra_classes = static_cast<double>(pull_.ExtraClasses(state_.score()));
    class_price_ +=
        kAnnealing.class_price_step *
        std::clamp(extra_classes, -kAnnealing.most_extra_classes, kAnnealing.most_extra_classes);
    const bool extra_edits = goal_.ExtraEdits(state_.score()) > 0;
    edit_price_ = extra_edits ? edit_price_ * kAnnealing.edit_price_factor
                              : std::max(kAnnealing.least_edit_price,
                                         edit_price_ / kAnnealing.edit_price_factor);
    energy_ = Energy(state_.score());
  }

  void Step(NodeId node) {
    ++idle_work_;
    const ClassId home = state_.class_of(node);
    const int32_t size = state_.size(home);
    const ClassId to = Destination(node);
    if (to == home) return;
    const bool joins = state_.size(to) > 0;
    movers_.assign(1, node);
    // A large class is met often and is dear to move, so it is moved the more rarely.
    if (size > 1 && random_.Chance(kAnnealing.groups_per_class / size)) {
      if (joins && random_.Chance(0.5)) {
        movers_ = state_.members(home);
      } else {
        state_.AddCompanions(random_, movers_);
        idle_work_ += size;
      }
    }
    if (!joins && std::ssize(movers_) == size) return;

    if (movers_.size() == 1 && state_.IsHopeless(node, to)) {
      idle_work_ += move_->work() / std::max<int64_t>(1, priced_);  // as if it had been priced
      return;
    }
    ++priced_;

    // Drawn first, since a swap is judged by the same allowance.
    const double allowed = energy_ - temperature_ * math::Log(1 - random_.Uniform());
    const double energy = Energy(move_->Price(movers_, to));
    if (energy < allowed) {
      Accept(energy);
    } else if (joins && size > 1 && movers_.size() == 1 &&
               energy < allowed + kAnnealing.swap_reach && random_.Chance(kAnnealing.swap_chance)) {
      TrySwap(home, to, allowed);
    }
  }

  void ReturnToBest() {
    while (!trail_.empty()) Retreat();
  }

 private:
  double Energy(const Score& score) const {
    const auto classes = static_cast<double>(pull_.ExtraClasses(score));
    const auto edits = static_cast<double>(goal_.ExtraEdits(score));
    return score.nats + classes * (class_price_ + classes) + edit_price_ * edits;
  }

  ClassId Destination(NodeId node) {
    if (random_.Chance(kAnnealing.new_class_chance)) return state_.empty_class();
    const NodeId similar = SimilarNode(state_, node, random_);
    return state_.class_of(state_.network().MayShareClass(node, similar) ? similar : node);
  }

  // The move of a node from `home` to `to` is priced, and too dear alone.
  void TrySwap(ClassId home, ClassId to, double allowed) {
    const NodeId other = state_.members(to)[random_.Below(state_.size(to))];
    Advance();
    const double energy = Energy(move_->Price({other}, home));
    if (energy < allowed) {
      Accept(energy);
    } else {
      Retreat();
    }
  }

  void Accept(double energy) {
    Advance();
    energy_ = energy;
    const Merit merit(goal_, state_.score());
    if (!merit.Beats(best_)) return;
    best_ = merit;
    trail_.clear();
    trail_nodes_.clear();
  }

  void Advance() {
    state_.Apply(*move_);
    trail_.push_back({move_->from(), static_cast<int32_t>(move_->nodes().size())});
    trail_nodes_.insert(trail_nodes_.end(), move_->nodes().begin(), move_->nodes().end());
  }

  void Retreat() {
    const Footprint last = trail_.back();
    move_->Price(absl::MakeConstSpan(trail_nodes_).last(last.nodes), last.from);
    state_.Apply(*move_);
    trail_.pop_back();
    trail_nodes_.resize(trail_nodes_.size() - last.nodes);
  }

  struct Footprint {
    ClassId from;
    int32_t nodes;
  };

  State& state_;
  const Goal& goal_;
  Random random_;
  const std::unique_ptr<Move> move_ = state_.NewMove();
  std::vector<NodeId> movers_;
  int64_t idle_work_ = 0;
  int64_t priced_ = 0;

  double temperature_ = 0;

  Goal pull_;  // what the energy draws the chain towards
  double class_price_ = 0;
  double edit_price_ = 1;
  double energy_ = 0;

  Merit best_;
  // The moves since the best partition.
  std::vector<Footprint> trail_;
  std::vector<NodeId> trail_nodes_;
};

}  // namespace

absl::Status Anneal(State& state, absl::Span<const NodeId> loose, const Goal& goal,
                    Schedule schedule, Random random, const Context& context) {
  const Goal held{goal.class_count.value_or(state.score().classes), goal.max_edits};
  Chain chain(state, goal, Random(random.Next()));
  for (int stage = 0; stage < kAnnealing.stages && !loose.empty(); ++stage) {
    QF_RETURN_IF_ERROR(context.Report("annealing", stage, kAnnealing.stages));
    const double cooled = static_cast<double>(stage) / (kAnnealing.stages - 1);
    chain.StartStage(schedule.first_temperature *
                         math::Pow(schedule.last_temperature / schedule.first_temperature, cooled),
                     schedule.hold_class_count && cooled < kAnnealing.held_share ? held : goal);
    const int64_t work = schedule.work * (stage + 1) / kAnnealing.stages;
    while (chain.work() < work) chain.Step(loose[random.Below(loose.size())]);
  }
  if (!schedule.wander) chain.ReturnToBest();
  return absl::OkStatus();
}

}  // namespace qf::likelihood
