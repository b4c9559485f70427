// All that the search knows of a model.
//
// A model gives each partition of a network a score. It subclasses State, to keep the statistics
// that its score is made of, and Move, to price a change from them. The phases in search/ use
// nothing else, so any of them serves any model.
#ifndef QF_EQUIV_LIKELIHOOD_MODEL_H_
#define QF_EQUIV_LIKELIHOOD_MODEL_H_

#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "base/context.h"
#include "base/random.h"
#include "equiv/likelihood/network.h"

namespace qf::likelihood {

struct Score {
  double nats = 0;  // the lower, the better
  int64_t classes = 0;
  int64_t edits = 0;  // if the model counts them
};

// A partition that a search has reached.
struct Candidate {
  Assignment assignment;
  Score score;
};

class State;

// Some classmates going to another class. That is all the search ever does: a merge moves a whole
// class, and a split moves to an empty one.
//
// Pricing only reads the state, so many threads may do it at once, each with a Move of its own.
class Move {
 public:
  virtual ~Move() = default;

  // The score after `nodes`, which share a class, go to another class `to`.
  const Score& Price(absl::Span<const NodeId> nodes, ClassId to);

  absl::Span<const NodeId> nodes() const { return nodes_; }  // in rising order
  ClassId from() const { return from_; }
  ClassId to() const { return to_; }
  const Score& score() const { return score_; }

  // The steps taken by all pricing so far, for budgets.
  int64_t work() const { return work_; }

 protected:
  explicit Move(const State& state) : state_(state) {}

  virtual Score ScoreAfter() = 0;

  int32_t SizeAfter(ClassId id) const;
  void AddWork(int64_t steps) { work_ += steps; }

 private:
  const State& state_;
  std::vector<NodeId> nodes_;
  ClassId from_ = 0;
  ClassId to_ = 0;
  Score score_;
  int64_t work_ = 0;
};

// A partition under one model, which keeps its score current as nodes move. The network must
// outlive it. A class keeps its id while it has members, and ids of empty classes are used again.
class State {
 public:
  static constexpr double kAnyReach = std::numeric_limits<double>::infinity();

  State(const State&) = delete;
  State& operator=(const State&) = delete;
  virtual ~State() = default;

  const Network& network() const { return network_; }
  const Score& score() const { return score_; }
  int64_t moves_made() const { return moves_made_; }

  ClassId class_of(NodeId node) const { return class_of_[node]; }
  const std::vector<NodeId>& members(ClassId id) const { return members_[id]; }
  int32_t size(ClassId id) const { return static_cast<int32_t>(members_[id].size()); }
  // The classes that have members, and one that has none.
  const std::vector<ClassId>& classes() const { return occupied_; }
  ClassId empty_class() const { return vacant_.back(); }
  // Above every id.
  int32_t id_limit() const { return static_cast<int32_t>(members_.size()); }

  Assignment ToAssignment() const { return Assignment::FromKeys(class_of_); }
  Candidate ToCandidate() const { return {ToAssignment(), score_}; }

  virtual std::unique_ptr<Move> NewMove() const = 0;

  // `move` must come from NewMove, and have been priced on this state as it is now.
  void Apply(const Move& move);

  // The rest are hints at the moves worth pricing. They change how well a search does, and never
  // a score.

  // Replaces `out` by at most `limit` other classes that `nodes`, which share a class, may join. It
  // may leave out those that look worse than their own by `reach` nats. By default, the classes
  // that their neighbours suggest.
  virtual void LikelyClasses(absl::Span<const NodeId> nodes, int32_t limit, double reach,
                             Random& random, std::vector<ClassId>& out) const;

  // Visits at most `limit` parts of a class that might do better elsewhere.
  virtual void LikelySplits(ClassId id, int32_t limit, Random& random,
                            absl::FunctionRef<void(absl::Span<const NodeId>)> visit) const = 0;

  // Adds to `group`, which holds one node, classmates that are like it in some random respect.
  virtual void AddCompanions(Random& /*random*/, std::vector<NodeId>& /*group*/) const {}

  // The members that their class does not explain perfectly.
  virtual std::vector<NodeId> Misfits(ClassId id) const { return members_[id]; }

  // True if the move of one node is so much worse that it is not worth its pricing.
  virtual bool IsHopeless(NodeId /*node*/, ClassId /*to*/) const { return false; }

  // False if a merge is not worth its pricing.
  virtual bool Resemble(ClassId /*a*/, ClassId /*b*/) const { return true; }

 protected:
  State(const Network& network, const Assignment& assignment);

  void set_score(const Score& score) { score_ = score; }

  // Runs before the members move. Afterwards the statistics must have room for one more id.
  virtual void UpdateStatistics(const Move& move) = 0;

 private:
  const Network& network_;
  Score score_;
  int64_t moves_made_ = 0;
  std::vector<ClassId> class_of_;
  std::vector<int32_t> place_in_class_;
  std::vector<std::vector<NodeId>> members_;
  std::vector<ClassId> occupied_;
  std::vector<int32_t> place_in_occupied_;
  std::vector<ClassId> vacant_;  // never empty
};

// A model, as its state for any partition. The classes keep their numbers as ids. It must outlive
// the states that it makes.
using Fit =
    std::function<absl::StatusOr<std::unique_ptr<State>>(const Assignment&, const Context&)>;

inline int32_t Move::SizeAfter(ClassId id) const {
  const auto movers = static_cast<int32_t>(nodes_.size());
  return state_.size(id) + (id == to_ ? movers : 0) - (id == from_ ? movers : 0);
}

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_MODEL_H_
