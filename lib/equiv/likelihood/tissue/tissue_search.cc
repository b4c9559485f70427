#include "equiv/likelihood/tissue/tissue_search.h"

#include <algorithm>
#include <utility>

#include "base/parallel.h"
#include "base/random.h"
#include "base/status.h"
#include "equiv/likelihood/starts/sketch.h"
#include "equiv/likelihood/tissue/growth.h"
#include "equiv/likelihood/tissue/parameters.h"
#include "equiv/likelihood/tissue/shapes.h"
#include "equiv/likelihood/tissue/tissue_state.h"
#include "equiv/likelihood/tissue/twins.h"

namespace qf::likelihood {
namespace {

// Twins were chosen for being alike, so they need no caution; nor do they need nearness, as
// neighbours that are not mirror images do not pair.
TissueSettings SettingsOf(Model model, Locality locality) {
  return model == Model::kTwins ? TissueSettings{} : TissueSettings{locality, kGrowth.caution};
}

int32_t MostClasses(const Network& network) {
  return network.apart().class_count - 1 +
         std::max(2, MostClassesWithNearness(network.node_count()));
}

int32_t Affordable(const Network& network, int64_t most) {
  return static_cast<int32_t>(
      std::clamp<int64_t>(kTissueSearch.work / (1 + network.size()), 1, most));
}

absl::StatusOr<Assignment> WithClassCount(const Tissue& tissue, const Assignment& assignment,
                                          const TissueTask& task, const Context& context) {
  if (!task.class_count) return assignment;
  return SplitUpTo(tissue,
                   MergeDownTo(tissue.network, tissue.strengths, assignment, *task.class_count),
                   *task.class_count, task.seed, context);
}

absl::StatusOr<Assignment> TwinsWithClassCount(const Tissue& tissue, absl::Span<const Twins> joins,
                                               const TissueTask& task, const Context& context) {
  const int32_t count = tissue.network.node_count();
  return WithClassCount(tissue,
                        JoinTwins(count, joins.subspan(0, count - task.class_count.value_or(0))),
                        task, context);
}

Fit FitOf(const Network& network, const std::shared_ptr<const Strengths>& strengths,
          Locality locality, Model model) {
  return [&network, strengths, settings = SettingsOf(model, locality)](
             const Assignment& assignment,
             const Context& context) -> absl::StatusOr<std::unique_ptr<State>> {
    return TissueState::Make(network, *strengths, assignment, settings, context);
  };
}

// The same search, once, on a network that might as well have been measured. One that fails says
// nothing of the classes, and is repeated from those that were found.
absl::StatusOr<Assignment> Draw(const Tissue& measured, const Seedling& start,
                                const Assignment& found, const TissueTask& task, uint64_t seed,
                                const Context& context) {
  const Strengths strengths = measured.strengths.Scaled(seed, [](double draw) {
    const double kept = (draw - kTissueSearch.dropped_share) / (1 - kTissueSearch.dropped_share);
    return kept < 0 ? 0 : static_cast<float>(1 + kTissueSearch.jitter * (2 * kept - 1));
  });
  const Tissue tissue{measured.network, strengths, measured.locality};
  if (task.model == Model::kTwins) {
    QF_ASSIGN_OR_RETURN(const std::vector<Twins> joins, MirrorImages(tissue, task.types, context));
    return TwinsWithClassCount(tissue, joins, task, context);
  }
  const int32_t most = MostClasses(tissue.network);
  QF_ASSIGN_OR_RETURN(Grown grown, Grow(tissue, start, most, seed, context));
  QF_ASSIGN_OR_RETURN(const auto rival, TissueState::Make(tissue.network, strengths, found,
                                                          {tissue.locality}, context));
  if (grown.scatter > kTissueSearch.failed_draw * rival->code().scatter()) {
    QF_ASSIGN_OR_RETURN(grown, Grow(tissue, {found}, most, seed, context));
  }
  return WithClassCount(tissue, grown.assignment, task, context);
}

class TissueSearcher {
 public:
  TissueSearcher(const Network& network, std::shared_ptr<const Strengths> strengths,
                 Locality locality, TissueTask task, const Context& context)
      : strengths_(std::move(strengths)),
        tissue_{network, *strengths_, locality},
        task_(std::move(task)),
        context_(context),
        start_{network.apart(), kTissueSearch.blind_start} {}

  absl::StatusOr<TissueSolution> Run() && {
    QF_RETURN_IF_ERROR(MakeAttempts());
    if (!grown_.empty() && !IsTight(grown_[0].scatter)) QF_RETURN_IF_ERROR(TryDeeper());
    if (task_.model == Model::kAuto) {
      QF_ASSIGN_OR_RETURN(task_.model, ChooseModel());
    }
    const Network& network = tissue_.network;
    const bool twins = task_.model == Model::kTwins;
    // A growth that ran out of classes is loose for that reason alone.
    if (!twins && !IsTight(grown_[0].scatter) &&
        grown_[0].assignment.class_count < MostClasses(network))
      QF_RETURN_IF_ERROR(TryFromSketch());
    const Fit fit = FitOf(network, strengths_, tissue_.locality, task_.model);
    const Assignment found =
        twins ? JoinTwins(network.node_count(), *joins_) : grown_[0].assignment;
    QF_ASSIGN_OR_RETURN(auto state, StateOf(found, SettingsOf(task_.model, tissue_.locality)));
    QF_ASSIGN_OR_RETURN(Assignment chosen,
                        twins ? TwinsWithClassCount(tissue_, *joins_, task_, context_)
                              : WithClassCount(tissue_, found, task_, context_));

    Solution solution{task_.model, std::move(chosen), {}, fit};
    for (Grown& grown : grown_) solution.alternatives.push_back(std::move(grown.assignment));
    if (joins_) solution.alternatives.push_back(JoinTwins(network.node_count(), *joins_));
    solution.draw = [owner = strengths_, tissue = tissue_, start = start_, found, task = task_](
                        uint64_t seed, const Context& context) {
      return Draw(tissue, start, found, task, seed, context);
    };
    solution.settled = twins;
    solution.draw_count = Affordable(network, kTissueSearch.most_draws);
    solution.looseness = std::min(1.0, state->code().scatter() / strengths_->chance_scatter());
    if (IsTight(state->code().scatter())) return TissueSolution{std::move(solution), true};
    state.reset();
    // Without nearness, which would take the credit for links that a type has in every place.
    QF_ASSIGN_OR_RETURN(state, StateOf(found, {.caution = kGrowth.caution}));
    return TissueSolution{std::move(solution), state->Gain() > 0};
  }

 private:
  // The classes that the user expects at the least.
  int32_t AskedCount() const {
    return task_.class_count.value_or(task_.types.empty() ? 0 : 1 + std::ranges::max(task_.types));
  }

  bool IsTight(double scatter) const {
    return scatter < kTissueSearch.tight_scatter * strengths_->chance_scatter();
  }

  absl::StatusOr<std::unique_ptr<TissueState>> StateOf(const Assignment& assignment,
                                                       const TissueSettings& settings) const {
    return TissueState::Make(tissue_.network, *strengths_, assignment, settings, context_);
  }

  // Side by side. The tightest classes come first: they are the nearest to a fibration.
  absl::Status MakeAttempts() {
    const Network& network = tissue_.network;
    const bool tiny_classes = AskedCount() >= kTissueSearch.twins_asked_from * network.node_count();
    const int mirrors = task_.model == Model::kTwins ||
                        (task_.model == Model::kAuto &&
                         (network.node_count() <= kMostNodesToMirror || tiny_classes));
    grown_.resize(task_.model == Model::kTwins
                      ? 0
                      : Affordable(network, task_.hasty ? 1 : kTissueSearch.most_attempts));
    const int64_t count = mirrors + std::ssize(grown_);
    const Context alone = context_.SingleThreaded();
    const Context& context = count > 1 ? alone : context_;
    QF_RETURN_IF_ERROR(ParallelFor(context_, nullptr, count, 1, [&](Chunk chunk) -> absl::Status {
      if (const int64_t attempt = chunk.begin - mirrors; attempt >= 0) {
        QF_ASSIGN_OR_RETURN(grown_[attempt], Grow(tissue_, start_, MostClasses(network),
                                                  Random(task_.seed, attempt).Next(), context));
      } else {
        QF_ASSIGN_OR_RETURN(joins_, MirrorImages(tissue_, task_.types, context));
      }
      return absl::OkStatus();
    }));
    std::ranges::stable_sort(grown_, {}, &Grown::scatter);
    return absl::OkStatus();
  }

  absl::Status TryDeeper() {
    const Network& network = tissue_.network;
    const auto& starts = kTissueSearch.deeper_starts;
    if (task_.hasty || Affordable(network, 2 * std::ssize(starts)) < 2 * std::ssize(starts))
      return absl::OkStatus();
    std::vector<Grown> deeper(starts.size());
    const Context alone = context_.SingleThreaded();
    QF_RETURN_IF_ERROR(
        ParallelFor(context_, nullptr, std::ssize(starts), 1, [&](Chunk chunk) -> absl::Status {
          QF_ASSIGN_OR_RETURN(
              deeper[chunk.begin],
              Grow(tissue_, {network.apart(), starts[chunk.begin]}, MostClasses(network),
                   Random(~task_.seed, chunk.begin).Next(), alone));
          return absl::OkStatus();
        }));
    const auto best = std::ranges::min_element(deeper, {}, &Grown::scatter);
    if (!IsTight(best->scatter)) return absl::OkStatus();
    start_.blind = starts[best - deeper.begin()];
    grown_.insert(grown_.begin(), std::move(*best));
    return absl::OkStatus();
  }

  // Whether `rival` is shorter than the best grown classes, in the unit that it takes for itself.
  absl::StatusOr<bool> Beats(const Assignment& rival, TissueSettings settings) const {
    QF_ASSIGN_OR_RETURN(const auto challenger, StateOf(rival, settings));
    settings.unit = challenger->code().unit();
    settings.locality = tissue_.locality;
    QF_ASSIGN_OR_RETURN(const auto holder, StateOf(grown_[0].assignment, settings));
    return challenger->score().nats < holder->score().nats;
  }

  absl::StatusOr<Model> ChooseModel() const {
    const int32_t count = tissue_.network.node_count();
    // A few chance pairs are tight, and say nothing of the other nodes.
    if (!joins_ || static_cast<double>(joins_->size()) < kTissueSearch.least_paired * count / 2)
      return Model::kTissue;
    const Assignment twins = JoinTwins(count, *joins_);
    // Whoever asks for about that many classes is asking for twins.
    if (AskedCount() > (twins.class_count + grown_[0].assignment.class_count) / 2)
      return Model::kTwins;
    // A deeper start, or a growth into tiny classes, may have found the twins themselves, less
    // well.
    const bool coarse = start_.blind.rounds == kTissueSearch.blind_start.rounds &&
                        grown_[0].assignment.class_count * kTissueSearch.least_plain_size <= count;
    if (coarse && grown_[0].scatter < kGrowth.plain_scatter * strengths_->chance_scatter())
      return Model::kTissue;
    QF_ASSIGN_OR_RETURN(const bool better, Beats(twins, {tissue_.locality}));
    return better ? Model::kTwins : Model::kTissue;
  }

  // Growth needs a first split that holds, and nearness may explain away types that keep to
  // themselves. A sketch of the wiring has neither weakness, but it cuts any tissue up by place.
  absl::Status TryFromSketch() {
    const Network& network = tissue_.network;
    QF_ASSIGN_OR_RETURN(const Links links, Links::Make(network, context_));
    QF_ASSIGN_OR_RETURN(Assignment sketch, SketchTopDown(links, task_.seed, context_));
    QF_ASSIGN_OR_RETURN(const auto sketched, StateOf(sketch, {}));
    const bool tight = IsTight(sketched->code().scatter());
    int32_t most = std::max(sketch.class_count, MostClasses(network));
    if (!tight && tissue_.locality.share > 0) {  // so that place cannot win by numbers
      most = std::max({grown_[0].assignment.class_count, network.apart().class_count,
                       kTissueSearch.fewest_rival_classes});
      if (sketch.class_count > most) {
        QF_ASSIGN_OR_RETURN(sketch, SketchCoarser(links, std::move(sketch), most, context_));
      }
    }
    const Locality locality = tight ? tissue_.locality : Locality{};
    QF_ASSIGN_OR_RETURN(
        Grown rival, Grow({network, *strengths_, locality}, {sketch}, most, task_.seed, context_));
    QF_ASSIGN_OR_RETURN(const bool better,
                        Beats(rival.assignment, SettingsOf(Model::kTissue, locality)));
    if (better) {
      tissue_.locality = locality;
      start_ = {std::move(sketch)};
    }
    grown_.insert(better ? grown_.begin() : grown_.end(), std::move(rival));
    return absl::OkStatus();
  }

  std::shared_ptr<const Strengths> strengths_;
  Tissue tissue_;
  TissueTask task_;
  const Context& context_;
  Seedling start_;            // of the best growth
  std::vector<Grown> grown_;  // the best first
  std::optional<std::vector<Twins>> joins_;
};

struct Prepared {
  std::shared_ptr<const Strengths> strengths;
  Locality locality;
};

absl::StatusOr<Prepared> Prepare(const Network& network, uint64_t seed, const Context& context) {
  QF_ASSIGN_OR_RETURN(Strengths strengths, Strengths::Make(network, context));
  QF_ASSIGN_OR_RETURN(const Locality locality, LearnLocality(strengths, seed, context));
  return Prepared{std::make_shared<Strengths>(std::move(strengths)), locality};
}

}  // namespace

absl::StatusOr<TissueSolution> SearchTissue(const Network& network, const TissueTask& task,
                                            const Context& context) {
  QF_ASSIGN_OR_RETURN(const Prepared prepared, Prepare(network, task.seed, context));
  return TissueSearcher(network, prepared.strengths, prepared.locality, task, context).Run();
}

absl::StatusOr<Fit> FitAsTissue(const Network& network, Model model, uint64_t seed,
                                const Context& context) {
  QF_ASSIGN_OR_RETURN(const Prepared prepared, Prepare(network, seed, context));
  return FitOf(network, prepared.strengths, prepared.locality, model);
}

absl::StatusOr<Assignment> SplitByStrength(const Network& network, const Assignment& classes,
                                           const TissueTask& task, const Context& context) {
  QF_ASSIGN_OR_RETURN(const Prepared prepared, Prepare(network, task.seed, context));
  QF_ASSIGN_OR_RETURN(
      const Network within,
      Network::Make(network.graph(), network.ToPartition(classes.classes), context));
  const auto most = static_cast<int32_t>(std::min<int64_t>(
      network.node_count(), int64_t{kTissueSearch.most_splits_by_strength} * classes.class_count));
  QF_ASSIGN_OR_RETURN(const Grown grown, Grow({within, *prepared.strengths, prepared.locality},
                                              {classes, kTissueSearch.blind_start_by_strength},
                                              most, task.seed, context));
  return WithClassCount({network, *prepared.strengths, prepared.locality}, grown.assignment, task,
                        context);
}

}  // namespace qf::likelihood
