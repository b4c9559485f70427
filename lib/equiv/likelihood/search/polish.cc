#include "equiv/likelihood/search/polish.h"

#include <algorithm>
#include <cstdlib>
#include <iterator>
#include <memory>
#include <optional>
#include <set>
#include <utility>

#include "base/parallel.h"
#include "base/status.h"
#include "equiv/likelihood/search/parameters.h"
#include "equiv/likelihood/search/proposals.h"

namespace qf::likelihood {
namespace {

constexpr NodeId kAlone = -1;

// A move that was an improvement when it was priced. Ids of classes may not last, so it names a
// node to join.
struct Offer {
  std::vector<NodeId> movers;
  NodeId beside;
  Merit merit;
};

// Finds the best move of one node or class at a time, without changing the state.
class Scout {
 public:
  Scout(const State& state, const Goal& goal, bool wide)
      : state_(state), goal_(goal), wide_(wide) {}

  std::optional<Offer> ForNode(NodeId node, Random random) {
    best_.reset();
    TryGroup({node}, random);
    return std::move(best_);
  }

  std::optional<Offer> ForClass(ClassId id, Random random) {
    best_.reset();
    TryMerges(id, random);
    state_.LikelySplits(id, class_limit(), random,
                        [&](absl::Span<const NodeId> part) { TryGroup(part, random); });
    return std::move(best_);
  }

 private:
  int32_t class_limit() const { return wide_ ? kPolish.tries_if_wide : kPolish.tries_otherwise; }

  void Try(absl::Span<const NodeId> movers, ClassId to) {
    const Merit merit(goal_, move_->Price(movers, to));
    if (best_ && !merit.Beats(best_->merit)) return;
    const NodeId beside = state_.members(to).empty() ? kAlone : state_.members(to)[0];
    best_ = {{movers.begin(), movers.end()}, beside, merit};
  }

  // `movers` are a part of their class.
  void TryGroup(absl::Span<const NodeId> movers, Random& random) {
    const bool screened = movers.size() == 1 && goal_.ExtraClasses(state_.score()) == 0;
    state_.LikelyClasses(movers, class_limit(), State::kAnyReach, random, classes_);
    for (const ClassId to : classes_) {
      if (!screened || !state_.IsHopeless(movers[0], to)) Try(movers, to);
    }
    Try(movers, state_.empty_class());
  }

  void TryMerges(ClassId id, Random& random) {
    const std::vector<NodeId>& members = state_.members(id);
    const bool must_merge = goal_.ExtraClasses(state_.score()) > 0;
    state_.LikelyClasses(members, 2 * class_limit(), State::kAnyReach, random, classes_);
    if (must_merge) AddNextInDegree(state_, id, classes_);
    const bool cheap = wide_ || must_merge || state_.size(id) == 1;
    for (const ClassId to : classes_) {
      if (cheap || state_.Resemble(id, to)) Try(members, to);
    }
  }

  const State& state_;
  const Goal& goal_;
  const bool wide_;
  const std::unique_ptr<Move> move_ = state_.NewMove();
  std::optional<Offer> best_;
  std::vector<ClassId> classes_;
};

class Polisher {
 public:
  Polisher(State& state, const Goal& goal, PolishScope scope, uint64_t seed, const Context& context)
      : state_(state),
        goal_(goal),
        wide_(scope.wide),
        random_(seed),
        context_(context),
        stirred_(state.network().node_count(), scope.around.empty()),
        loose_(state.network().node_count()) {
    for (const NodeId node : scope.around) StirAround(node);
  }

  // Scouts on all threads, then makes the moves that still hold. Returns whether any did.
  absl::StatusOr<bool> Round() {
    QF_ASSIGN_OR_RETURN(std::vector<Offer> offers, FindOffers());
    std::ranges::stable_sort(offers, {}, [](const Offer& offer) { return offer.merit.Key(); });
    std::ranges::fill(stirred_, false);
    changed_.clear();
    const int64_t wrong = merit().wrong_classes;
    const auto left = static_cast<int64_t>(kPolish.difference_left * static_cast<double>(wrong));
    bool moved = false;
    for (const Offer& offer : offers) {
      QF_RETURN_IF_ERROR(context_.Poll());
      if (wrong > 0 && merit().wrong_classes <= left) break;
      moved |= Take(offer, wrong > 0);
    }
    if (wrong > 0 || merit().extra_edits > 0) std::ranges::fill(stirred_, true);
    return moved;
  }

  Merit merit() const { return {goal_, state_.score()}; }

  std::vector<NodeId> LooseNodes() const {
    std::vector<NodeId> nodes;
    for (NodeId node = 0; node < std::ssize(loose_); ++node) {
      if (loose_[node]) nodes.push_back(node);
    }
    return nodes;
  }

 private:
  absl::StatusOr<std::vector<Offer>> FindOffers() {
    const std::vector<ClassId>& classes = state_.classes();
    const int64_t count = std::ssize(classes);
    const int64_t grain = GrainFor(count, 8 * state_.network().size());
    const uint64_t seed = random_.Next();
    std::vector<std::vector<Offer>> found((count + grain - 1) / grain);
    QF_RETURN_IF_ERROR(
        ParallelFor(context_, "polishing", count, grain, [&](Chunk chunk) -> absl::Status {
          Scout scout(state_, goal_, wide_);
          for (int64_t i = chunk.begin; i < chunk.end; ++i) {
            QF_RETURN_IF_ERROR(ScoutClass(scout, classes[i], seed, found[chunk.begin / grain]));
          }
          return absl::OkStatus();
        }));
    std::vector<Offer> offers;
    for (std::vector<Offer>& some : found) std::ranges::move(some, std::back_inserter(offers));
    return offers;
  }

  absl::Status ScoutClass(Scout& scout, ClassId id, uint64_t seed, std::vector<Offer>& offers) {
    const std::vector<NodeId>& members = state_.members(id);
    if (std::ranges::none_of(members, [&](NodeId node) { return stirred_[node]; })) {
      return absl::OkStatus();
    }
    const Merit now = merit();
    const auto consider = [&](std::optional<Offer> offer) {
      if (!offer) return;
      if (offer->merit.length < now.length + kPolish.loose_nats) {
        for (const NodeId node : offer->movers) loose_[node] = true;
      }
      if (offer->merit.Beats(now)) offers.push_back(*std::move(offer));
    };
    for (const NodeId node : members) loose_[node] &= !stirred_[node];
    consider(scout.ForClass(id, Random(~seed, id)));
    if (members.size() == 1) return absl::OkStatus();
    // Otherwise a node that its class explains perfectly is taken to be where it belongs.
    const bool everyone = wide_ || goal_.ExtraClasses(state_.score()) < 0;
    for (const NodeId node : everyone ? members : state_.Misfits(id)) {
      if (!stirred_[node]) continue;
      QF_RETURN_IF_ERROR(context_.Poll());
      consider(scout.ForNode(node, Random(seed, node)));
    }
    return absl::OkStatus();
  }

  bool Take(const Offer& offer, bool forced) {
    stirred_[offer.movers[0]] = true;  // if this offer has gone stale, another may hold
    const ClassId from = state_.class_of(offer.movers[0]);
    const ClassId to =
        offer.beside == kAlone ? state_.empty_class() : state_.class_of(offer.beside);
    const auto left = [&](NodeId node) { return state_.class_of(node) != from; };
    if (from == to || std::ranges::any_of(offer.movers, left)) return false;
    // A forced move would be taken even if an earlier one had spoilt it.
    if (forced && (changed_.contains(from) || changed_.contains(to))) return false;
    const Merit after(goal_, move_->Price(offer.movers, to));
    if (!after.Beats(merit())) return false;
    const bool reshapes = static_cast<double>(offer.movers.size()) >=
                          kPolish.reshaping_share * std::min(state_.size(from), state_.size(to));
    state_.Apply(*move_);
    if (forced) changed_.insert({from, to});
    for (const NodeId node : offer.movers) StirAround(node);
    for (const ClassId id : {from, to}) {
      // One member is enough to have the class as a whole scouted again.
      for (const NodeId member :
           absl::MakeConstSpan(state_.members(id)).subspan(0, reshapes ? state_.size(id) : 1))
        stirred_[member] = true;
    }
    return true;
  }

  void StirAround(NodeId node) {
    stirred_[node] = true;
    for (const Bundle bundle : state_.network().inputs()[node]) stirred_[bundle.node] = true;
    for (const Bundle bundle : state_.network().outputs()[node]) stirred_[bundle.node] = true;
  }

  State& state_;
  const Goal& goal_;
  bool wide_;
  Random random_;
  const Context& context_;
  const std::unique_ptr<Move> move_ = state_.NewMove();
  std::vector<uint8_t> stirred_;  // whether a node or a neighbour has moved since it was scouted
  std::vector<uint8_t> loose_;
  std::set<ClassId> changed_;  // by forced moves in this round
};

}  // namespace

absl::StatusOr<std::vector<NodeId>> Polish(State& state, const Goal& goal, PolishScope scope,
                                           uint64_t seed, const Context& context) {
  Polisher polisher(state, goal, scope, seed, context);
  for (int round = 0; round < kPolish.most_rounds; round += polisher.merit().wrong_classes == 0) {
    QF_ASSIGN_OR_RETURN(const bool moved, polisher.Round());
    if (!moved) break;
  }
  return polisher.LooseNodes();
}

}  // namespace qf::likelihood
