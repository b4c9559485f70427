// The two models do not score on one scale, so each is asked whether it explains the network. The
// edits model makes the stronger claim, and is asked first.
#include "equiv/likelihood/choice.h"

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>

#include "base/option_names.h"
#include "base/status.h"
#include "equiv/likelihood/edits/census.h"
#include "equiv/likelihood/edits/edit_search.h"
#include "equiv/likelihood/starts/mirror/mirror.h"
#include "equiv/likelihood/tissue/tissue_search.h"
#include "fibres/fibres.h"

namespace qf::likelihood {
namespace {

// Sizes are nodes plus bundles.
struct ChoiceParameters {
  // A circuit is too small to show how its strengths scatter.
  int64_t largest_circuit = 300;
  // Up to this size the edits model has its whole search before it is judged, and beyond it only
  // its first drafts.
  int64_t largest_for_full_trial = 1000;
  // It explains a network if it edits under this share of the arcs.
  double most_edited = 0.25;
  // Or if the exact fibres already make this share of the arcs redundant, which scatter does not.
  double least_redundant = 0.25;
  // If the tissue model explains nothing either, it may edit up to this share. Communities take
  // more.
  double most_edited_as_last_resort = 0.4;
  // Weights are set aside only if the bare wiring has this share.
  double least_redundant_wiring = 0.5;
  // Exact weighted fibres stand if they are at most this many for each class of like strengths. If
  // there are more, they are whole numbers that happen to repeat.
  int32_t most_exact_for_class = 2;
};

constexpr ChoiceParameters kChoice;

// One node stands for each fibre, and the inputs of the others are redundant.
double RedundantShare(const Graph& graph, const Partition& fibres) {
  std::vector<bool> seen(fibres.class_count());
  int64_t redundant = 0;
  for (int32_t rank = 0; rank < graph.node_count(); ++rank) {
    const NodeId node = graph.nodes().at_rank(rank);
    if (seen[fibres[node]]) redundant += std::ssize(graph.inputs()[node]);
    seen[fibres[node]] = true;
  }
  return static_cast<double>(redundant) /
         static_cast<double>(std::max<int64_t>(1, graph.bundle_count()));
}

absl::StatusOr<Partition> FibresOf(const Graph& graph, const EquivOptions& options,
                                   const Context& context) {
  return ExactFibres(graph, StartPartition(graph, options.separate_sources), kAnyDepth, context);
}

class ModelChooser {
 public:
  ModelChooser(const Network& network, const EquivOptions& options,
               const std::vector<int32_t>& types, const Context& context)
      : network_(network),
        options_(options),
        tissue_task_{options.model, options.class_count, types, options.seed, options.hasty},
        context_(context) {}

  absl::StatusOr<Solution> Run() {
    if (IsTissue(options_.model)) return AsTissue();
    const Graph wiring = network_.graph().WithoutWeights();
    QF_ASSIGN_OR_RETURN(const Partition fibres, FibresOf(wiring, options_, context_));
    exact_ = network_.ToAssignment(fibres);
    const bool forced = options_.model == Model::kEdits || options_.max_edits;
    const bool is_circuit = network_.size() <= kChoice.largest_circuit;
    const double redundant = RedundantShare(wiring, fibres);
    if (network_.graph().weighted() && !forced) {
      return Weighted(is_circuit || redundant >= kChoice.least_redundant_wiring);
    }
    QF_RETURN_IF_ERROR(PrepareEdits({options_.class_count, options_.max_edits}));
    if (forced || is_circuit || redundant >= kChoice.least_redundant)
      return edits_->Run(options_.hasty);
    return Unweighted();
  }

 private:
  absl::StatusOr<Solution> AsTissue() const {
    if (options_.max_edits)
      return InvalidArgument(Mention(Option::kMaxEdits), " needs ", Mention(Option::kModelEdits),
                             " or auto");
    QF_ASSIGN_OR_RETURN(TissueSolution tissue, SearchTissue(network_, tissue_task_, context_));
    return std::move(tissue.solution);
  }

  absl::Status PrepareEdits(const Goal& goal) {
    QF_ASSIGN_OR_RETURN(
        edits_, EditSearch::Make(network_, options_.noise, exact_, goal, options_.seed, context_));
    return absl::OkStatus();
  }

  absl::StatusOr<Solution> Unweighted() {
    std::optional<Solution> by_edits;
    if (network_.size() <= kChoice.largest_for_full_trial) {
      QF_ASSIGN_OR_RETURN(by_edits, edits_->Run(options_.hasty));
      if (by_edits->chosen != exact_ && edits_->EditedShare() < kChoice.most_edited)
        return *std::move(by_edits);
    } else {
      for (const Start start : {Start::kTopDown, Start::kShortestRung, Start::kMirror}) {
        if (start == Start::kMirror && network_.node_count() > kMostNodesToMirror) continue;
        QF_ASSIGN_OR_RETURN(const double edited, edits_->Glance(start));
        if (edited < kChoice.most_edited) return edits_->Run(options_.hasty);
      }
    }
    QF_ASSIGN_OR_RETURN(TissueSolution tissue, SearchTissue(network_, tissue_task_, context_));
    if (tissue.explains) return std::move(tissue.solution);
    if (!by_edits) {
      QF_ASSIGN_OR_RETURN(by_edits, edits_->Run(options_.hasty));
    }
    return options_.class_count || IsLastResort(*by_edits)
               ? *std::move(by_edits)
               : Unexplained(*std::move(by_edits), exact_);
  }

  absl::StatusOr<Solution> Weighted(bool wiring_first) {
    QF_ASSIGN_OR_RETURN(const Partition fibres, FibresOf(network_.graph(), options_, context_));
    const bool exact_weights = RedundantShare(network_.graph(), fibres) >= kChoice.least_redundant;
    const bool tissue_first = !wiring_first && !exact_weights;
    if (tissue_first) {
      QF_ASSIGN_OR_RETURN(TissueSolution tissue, SearchTissue(network_, tissue_task_, context_));
      if (tissue.explains || options_.class_count) return std::move(tissue.solution);
    }
    QF_RETURN_IF_ERROR(PrepareEdits({}));
    QF_ASSIGN_OR_RETURN(Solution solution, edits_->Run(options_.hasty || tissue_first));
    if (tissue_first && !IsLastResort(solution))
      return Unexplained(std::move(solution), network_.ToAssignment(fibres));
    // The edits model sees no weights, so it only tells which nodes may share a class.
    const bool clean = exact_weights && solution.chosen == exact_ && !options_.class_count;
    QF_ASSIGN_OR_RETURN(Assignment classes,
                        SplitByStrength(network_, solution.chosen, tissue_task_, context_));
    if (clean && fibres.class_count() <= kChoice.most_exact_for_class * classes.class_count) {
      classes = network_.ToAssignment(fibres);
    }
    if (classes == solution.chosen) return solution;
    Solution split{Model::kTissue, std::move(classes), {std::move(solution.chosen)}};
    QF_ASSIGN_OR_RETURN(split.fit, FitAsTissue(network_, Model::kTissue, options_.seed, context_));
    split.settled = true;
    return split;
  }

  bool IsLastResort(const Solution& by_edits) const {
    return by_edits.chosen != exact_ && edits_->EditedShare() < kChoice.most_edited_as_last_resort;
  }

  static Solution Unexplained(Solution by_edits, Assignment fibres) {
    by_edits.alternatives.push_back(std::exchange(by_edits.chosen, std::move(fibres)));
    by_edits.draw_count = 0;
    by_edits.notices.emplace_back(absl::StrCat(
        "found no hidden symmetry, so the classes are the exact fibres; ",
        Mention(Option::kClassCount), " or ", Mention(Option::kModel), " asks for others anyway"));
    return by_edits;
  }

  const Network& network_;
  const EquivOptions& options_;
  TissueTask tissue_task_;
  const Context& context_;
  Assignment exact_;  // the exact fibres of the wiring
  std::unique_ptr<EditSearch> edits_;
};

}  // namespace

absl::StatusOr<Solution> Solve(const Network& network, const EquivOptions& options,
                               const std::vector<int32_t>& types, const Context& context) {
  return ModelChooser(network, options, types, context).Run();
}

absl::StatusOr<Assignment> FibresOfWiring(const Network& network, const EquivOptions& options,
                                          const Context& context) {
  QF_ASSIGN_OR_RETURN(const Partition fibres,
                      FibresOf(network.graph().WithoutWeights(), options, context));
  return network.ToAssignment(fibres);
}

}  // namespace qf::likelihood
