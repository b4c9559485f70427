#include "equiv/likelihood/edits/edit_search.h"

#include <algorithm>
#include <array>
#include <utility>

#include "absl/memory/memory.h"
#include "base/option_names.h"
#include "base/parallel.h"
#include "base/status.h"
#include "equiv/likelihood/edits/census.h"
#include "equiv/likelihood/edits/edit_state.h"
#include "equiv/likelihood/edits/parameters.h"
#include "equiv/likelihood/starts/mirror/mirror.h"

namespace qf::likelihood {
namespace {

// Puts each exact fibre in the class that holds the most of it.
Assignment Reunite(const Assignment& assignment, const Assignment& exact) {
  const Members fibres = MembersOf(exact);
  std::vector<int32_t> keys(assignment.classes.size());
  std::vector<int32_t> held(assignment.class_count);
  for (ClassId fibre = 0; fibre < exact.class_count; ++fibre) {
    ClassId most = assignment.classes[fibres[fibre][0]];
    for (const NodeId node : fibres[fibre]) {
      const ClassId id = assignment.classes[node];
      if (++held[id] > held[most]) most = id;
    }
    for (const NodeId node : fibres[fibre]) {
      held[assignment.classes[node]] = 0;
      keys[node] = most;
    }
  }
  return Assignment::FromKeys(std::move(keys));
}

}  // namespace

absl::StatusOr<std::unique_ptr<EditSearch>> EditSearch::Make(const Network& network, Noise noise,
                                                             Assignment exact, const Goal& goal,
                                                             uint64_t seed,
                                                             const Context& context) {
  const EditCode code(network.graph(), noise);
  QF_ASSIGN_OR_RETURN(const Census census, TakeCensus(network, code, exact, context));
  QF_ASSIGN_OR_RETURN(Links links, Links::Make(network, context));
  return absl::WrapUnique(new EditSearch({network, std::move(links), code, std::move(exact), goal},
                                         census.tally, seed, context));
}

EditSearch::EditSearch(Task task, const Tally& exact, uint64_t seed, const Context& context)
    : task_(std::move(task)),
      exact_(exact),
      best_{task_.exact, task_.code.ScoreOf(exact)},
      random_(seed),
      context_(context) {}

absl::Status EditSearch::MakeDraft(Start start) {
  if (drafts_.contains(start)) return absl::OkStatus();
  Random random(random_.Next());
  QF_ASSIGN_OR_RETURN(Assignment draft, Draft(task_, start, random.Next(), context_));
  drafts_.emplace(start, std::pair(std::move(draft), random));
  return absl::OkStatus();
}

absl::StatusOr<double> EditSearch::Glance(Start start) {
  QF_RETURN_IF_ERROR(MakeDraft(start));
  const Graph& graph = task_.network.graph();
  const EditCode lenient = task_.code.WithNoise(Noise::kBoth).AsDirected();
  QF_ASSIGN_OR_RETURN(const Census census,
                      TakeCensus(task_.network, lenient, drafts_.at(start).first, context_));
  // A draft that leaves most nodes alone needs few edits, and explains nothing.
  const auto explained = static_cast<double>(2 * (graph.arc_count() - census.tally.base_arcs));
  return static_cast<double>(census.tally.edits()) /
         std::clamp(explained, 1e-9, static_cast<double>(graph.arc_count()));
}

absl::StatusOr<Solution> EditSearch::Run(bool hasty) {
  if (task_.network.node_count() > 1) QF_RETURN_IF_ERROR(MakeAttempts(hasty));
  if (task_.goal.ExtraEdits(best_.score) > 0) {  // which takes a class count as well
    return Infeasible("found no ", best_.score.classes, " classes that ",
                      Mention(Option::kMaxEdits, *task_.goal.max_edits),
                      " can balance; the best need ", best_.score.edits, " edits. Raise ",
                      Mention(Option::kMaxEdits), ", or leave out ", Mention(Option::kClassCount));
  }
  const bool edits = task_.goal.class_count || IsWorthEditing();
  Solution solution{Model::kEdits, edits ? best_.assignment : task_.exact, std::move(ends_),
                    FitByEdits(task_.network, task_.code)};
  solution.draw = [&network = task_.network, code = task_.code, goal = task_.goal,
                   chosen = solution.chosen](uint64_t seed, const Context& context) {
    return Wander(network, code, goal, chosen, seed, context);
  };
  solution.draw_count = task_.network.is_small() ? kEditSearch.draws : 0;
  return solution;
}

absl::Status EditSearch::MakeAttempts(bool hasty) {
  const int64_t size = task_.network.size();
  const Effort quick = hasty && size > kEditSearch.circuit_size ? Effort::kHasty : Effort::kQuick;
  if (size >= kEditSearch.smallest_for_quick || hasty) {
    QF_RETURN_IF_ERROR(TryQuickly(Start::kTopDown, quick));
    QF_RETURN_IF_ERROR(TryQuickly(Start::kShortestRung, quick));
  }
  if (!hasty) {
    QF_RETURN_IF_ERROR(size <= kEditSearch.largest_for_thorough ? TryThoroughly()
                                                                : TryQuickly(Start::kExact, quick));
  } else if (task_.network.node_count() <= kMostNodesToMirror) {
    QF_RETURN_IF_ERROR(TryQuickly(Start::kMirror, quick));
  }
  return KeepFibresWhole();
}

bool EditSearch::IsWorthEditing() const {
  const auto redundant = static_cast<double>(task_.network.graph().arc_count() - exact_.base_arcs -
                                             kEditSearch.redundant_by_chance);
  return best_.score.edits > 0 && task_.code.ScoreOf(exact_).nats - best_.score.nats >
                                      std::clamp(kEditSearch.nats_for_redundant_arc * redundant,
                                                 0.0, kEditSearch.most_nats_against_editing);
}

void EditSearch::Consider(Candidate found) {
  if (task_.network.size() <= kEditSearch.largest_for_thorough) ends_.push_back(found.assignment);
  if (Merit(task_.goal, found.score).Beats(Merit(task_.goal, best_.score)))
    best_ = std::move(found);
}

absl::Status EditSearch::TryQuickly(Start start, Effort effort) {
  if (decided_) return absl::OkStatus();
  QF_RETURN_IF_ERROR(MakeDraft(start));
  auto [draft, random] = std::move(drafts_.extract(start).mapped());
  QF_ASSIGN_OR_RETURN(Candidate found,
                      Attempt(task_, std::move(draft), start, effort, random, context_));
  // The classes may explain so much, with so few edits, that no other start is worth its time.
  decided_ = task_.goal.IsMet(found.score) &&
             EditedShare(found.score) < kEditSearch.decisive_edits &&
             found.score.nats < kEditSearch.decisive_length * task_.code.ScoreOf(exact_).nats;
  Consider(std::move(found));
  return absl::OkStatus();
}

// Side by side, each on one thread.
absl::Status EditSearch::TryThoroughly() {
  if (decided_) return absl::OkStatus();
  constexpr std::array kStarts{Start::kMirror, Start::kRichestRung, Start::kShortestRung,
                               Start::kExact,  Start::kTopDown,     Start::kRichestRung};
  const Network& network = task_.network;
  const int rounds = network.size() <= kEditSearch.circuit_size
                         ? std::clamp(network.node_count() / kEditSearch.nodes_for_round, 1,
                                      kEditSearch.most_rounds)
                         : 1;
  std::vector<Candidate> ends(rounds * kStarts.size());
  const uint64_t seed = random_.Next();
  const Context alone = context_.SingleThreaded();
  const auto attempt = [&](Chunk chunk) -> absl::Status {
    const Start start = kStarts[chunk.begin % kStarts.size()];
    Random random(seed, chunk.begin);
    QF_ASSIGN_OR_RETURN(Assignment draft, Draft(task_, start, random.Next(), alone));
    QF_ASSIGN_OR_RETURN(ends[chunk.begin],
                        Attempt(task_, std::move(draft), start, Effort::kThorough, random, alone));
    return absl::OkStatus();
  };
  QF_RETURN_IF_ERROR(ParallelFor(context_, nullptr, std::ssize(ends), 1, attempt));
  for (Candidate& end : ends) Consider(std::move(end));
  return absl::OkStatus();
}

// An exact fibre stays split only if that shortens the description.
absl::Status EditSearch::KeepFibresWhole() {
  Assignment whole = Reunite(best_.assignment, task_.exact);
  if (whole == best_.assignment) return absl::OkStatus();
  QF_ASSIGN_OR_RETURN(const Score score, ScoreByEdits(task_.network, task_.code, whole, context_));
  if (!Merit(task_.goal, best_.score).Beats(Merit(task_.goal, score)))
    best_ = {std::move(whole), score};
  return absl::OkStatus();
}

double EditSearch::EditedShare(const Score& score) const {
  const Graph& graph = task_.network.graph();
  return static_cast<double>((graph.undirected() ? 2 : 1) * score.edits) /
         static_cast<double>(std::max<int64_t>(1, graph.arc_count()));
}

Fit FitByEdits(const Network& network, const EditCode& code) {
  return [&network, code](const Assignment& assignment,
                          const Context& context) -> absl::StatusOr<std::unique_ptr<State>> {
    return EditState::Make(network, code, assignment, context);
  };
}

}  // namespace qf::likelihood
