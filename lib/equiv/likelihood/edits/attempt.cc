#include "equiv/likelihood/edits/attempt.h"

#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "base/status.h"
#include "equiv/likelihood/edits/census.h"
#include "equiv/likelihood/edits/edit_state.h"
#include "equiv/likelihood/edits/parameters.h"
#include "equiv/likelihood/search/anneal.h"
#include "equiv/likelihood/search/polish.h"
#include "equiv/likelihood/starts/mirror/mirror.h"
#include "equiv/likelihood/starts/sketch.h"

namespace qf::likelihood {
namespace {

absl::StatusOr<Assignment> BestRung(const Task& task, Start start, uint64_t seed,
                                    const Context& context) {
  Assignment best = task.exact;
  std::optional<double> best_score;
  const auto consider = [&](const Assignment& rung, double richness) -> absl::Status {
    double score = richness;
    if (task.goal.class_count) {
      score = -std::abs(rung.class_count - *task.goal.class_count);
    } else if (start == Start::kShortestRung) {
      QF_ASSIGN_OR_RETURN(const Score length,
                          ScoreByEdits(task.network, task.code.AsDirected(), rung, context));
      score = -length.nats;
    }
    if (score >= best_score) {
      best = rung;
      best_score = score;
    }
    return absl::OkStatus();
  };
  QF_RETURN_IF_ERROR(SketchBottomUp(task.links, task.exact, task.goal.class_count.value_or(2), seed,
                                    consider, context));
  return best;
}

absl::StatusOr<Assignment> MirrorPairs(const Network& network, const Context& context) {
  QF_ASSIGN_OR_RETURN(const Strengths strengths, Strengths::Make(network, context));
  const auto may_pair = [&](NodeId a, NodeId b) { return network.MayShareClass(a, b); };
  QF_ASSIGN_OR_RETURN(const std::vector<Twins> pairs, FindTwins(strengths, {may_pair}, context));
  return JoinTwins(network.node_count(), pairs);
}

// The work of so many moves for each of `nodes`.
int64_t WorkOf(const Network& network, absl::Span<const NodeId> nodes, int64_t moves) {
  int64_t work = 0;
  for (const NodeId node : nodes) {
    work += kAttempt.work_for_move + kAttempt.work_for_bundle * (network.inputs()[node].size() +
                                                                 network.outputs()[node].size());
  }
  return std::min(moves * work, kAttempt.most_work);
}

absl::Status Improve(EditState& state, const Goal& goal, Start start, Effort effort, Random& random,
                     const Context& context) {
  const Network& network = state.network();
  const bool quick = effort != Effort::kThorough;
  const bool wide = network.is_small() && effort != Effort::kHasty;
  std::vector<NodeId> loose;
  Schedule schedule{kAttempt.first_temperature, kAttempt.last_temperature};
  if (quick) {
    QF_ASSIGN_OR_RETURN(loose, Polish(state, goal, {wide}, random.Next(), context));
    if (loose.empty()) return absl::OkStatus();
    schedule.work = WorkOf(network, loose, kAttempt.quick_moves);
  } else {
    loose.resize(network.node_count());
    std::iota(loose.begin(), loose.end(), 0);
    schedule.work = WorkOf(network, loose,
                           std::min(kAttempt.thorough_moves,
                                    kAttempt.least_thorough_moves +
                                        kAttempt.further_moves_for_node * network.node_count()));
    schedule.hold_class_count = start == Start::kRichestRung;
    if (start == Start::kExact) schedule.first_temperature *= kAttempt.heat_from_exact;
    if (state.code().symmetric()) schedule.first_temperature *= kAttempt.heat_if_undirected;
  }
  const double before = state.score().nats;
  QF_RETURN_IF_ERROR(Anneal(state, loose, goal, schedule, Random(random.Next()), context));
  if (quick && state.score().nats > before - kAttempt.least_gain) {
    return absl::OkStatus();
  }
  if (wide || !goal.IsMet(state.score())) loose.clear();
  return Polish(state, goal, {wide, loose}, random.Next(), context).status();
}

}  // namespace

absl::StatusOr<Assignment> Draft(const Task& task, Start start, uint64_t seed,
                                 const Context& context) {
  if (start == Start::kExact) return task.exact;
  if (start == Start::kTopDown) return SketchTopDown(task.links, seed, context);
  if (start == Start::kMirror && task.network.node_count() <= kMostNodesToMirror) {
    return MirrorPairs(task.network, context);
  }
  return BestRung(task, start, seed, context);
}

absl::StatusOr<Candidate> Attempt(const Task& task, Assignment draft, Start start, Effort effort,
                                  Random random, const Context& context) {
  if (task.goal.class_count && !task.network.is_small()) {
    QF_ASSIGN_OR_RETURN(
        draft, SketchCoarser(task.links, std::move(draft), *task.goal.class_count, context));
  }
  if (task.code.symmetric() && start != Start::kExact) {
    // One misplaced node can upset the ratio of two class sizes, and with it every quota between
    // them. So the classes are first brought close without that constraint.
    QF_ASSIGN_OR_RETURN(const auto state,
                        EditState::Make(task.network, task.code.AsDirected(), draft, context));
    QF_RETURN_IF_ERROR(Improve(*state, task.goal, start, effort, random, context));
    draft = state->ToAssignment();
  }
  QF_ASSIGN_OR_RETURN(const auto state, EditState::Make(task.network, task.code, draft, context));
  QF_RETURN_IF_ERROR(Improve(*state, task.goal, start, effort, random, context));
  return state->ToCandidate();
}

absl::StatusOr<Assignment> Wander(const Network& network, const EditCode& code, const Goal& goal,
                                  const Assignment& assignment, uint64_t seed,
                                  const Context& context) {
  QF_ASSIGN_OR_RETURN(const auto state, EditState::Make(network, code, assignment, context));
  std::vector<NodeId> nodes(network.node_count());
  std::iota(nodes.begin(), nodes.end(), 0);
  const Schedule schedule{.work = WorkOf(network, nodes, kAttempt.least_thorough_moves),
                          .wander = true};
  QF_RETURN_IF_ERROR(Anneal(*state, nodes, goal, schedule, Random(seed), context));
  return state->ToAssignment();
}

}  // namespace qf::likelihood
