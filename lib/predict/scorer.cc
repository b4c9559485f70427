#include "predict/scorer.h"

#include <algorithm>

#include "base/status.h"
#include "predict/scorer_parts.h"

namespace qf {
namespace {

constexpr int64_t kMostBundlesIfBrief = 250'000;

// The arcs that are hidden to learn from.
constexpr int64_t kBriefLesson = 5'000;
constexpr int64_t kThoroughLesson = 40'000;

predict::Site ByRank(const Graph& graph, NodeId source, NodeId target, LabelId label) {
  return {{graph.nodes().rank(source), graph.nodes().rank(target)}, label};
}

}  // namespace

ListedArcs::ListedArcs(const Graph& graph, const ArcList* list) {
  if (list == nullptr) return;
  for (const ArcList::Entry& entry : list->entries) {
    sorted_.emplace_back(entry.source, entry.target, entry.label);
    if (graph.undirected()) sorted_.emplace_back(entry.target, entry.source, entry.label);
  }
  std::ranges::sort(sorted_);
}

bool ListedArcs::Covers(NodeId source, NodeId target, LabelId plain_label) const {
  return std::ranges::binary_search(sorted_, std::tuple(source, target, plain_label)) ||
         std::ranges::binary_search(sorted_, std::tuple(source, target, kEveryLabel));
}

bool Scorer::Parts::MayAdd(NodeId source, NodeId target, LabelId label) const {
  return rates.missing > 0 && (source != target || graph.has_loops()) &&
         (graph.has_parallel_arcs() || graph.inputs().Multiplicity(target, source, label) == 0) &&
         !forbidden.Covers(source, target, graph.signs().plain(label));
}

bool Scorer::Parts::MayRemove(NodeId source, NodeId target, LabelId label) const {
  return rates.spurious > 0 && graph.inputs().Multiplicity(target, source, label) > 0 &&
         !kept.Covers(source, target, graph.signs().plain(label));
}

absl::StatusOr<Scorer> Scorer::Fit(const Graph& graph, const Classes& classes,
                                   const PredictOptions& options, Effort effort,
                                   const Context& context) {
  predict::RollCall roll_call(graph, classes.partition);
  QF_ASSIGN_OR_RETURN(predict::ErrorRates rates, roll_call.UsualErrorRates(context));
  rates.missing =
      options.noise == Noise::kSpurious ? 0 : options.missing_rate.value_or(rates.missing);
  rates.spurious =
      options.noise == Noise::kMissing ? 0 : options.spurious_rate.value_or(rates.spurious);

  const bool brief = effort == Effort::kBrief;
  std::optional<predict::Estimator> estimator;
  if (graph.bundle_count() > 0 && (!brief || graph.bundle_count() <= kMostBundlesIfBrief)) {
    QF_ASSIGN_OR_RETURN(estimator, predict::Estimator::Fit(graph, classes, options.witnesses, rates,
                                                           brief ? kBriefLesson : kThoroughLesson,
                                                           options.seed, context));
  }
  return Scorer(std::make_shared<const Parts>(Parts{graph,
                                                    {graph, options.forbid.get()},
                                                    {graph, options.keep.get()},
                                                    std::move(roll_call),
                                                    rates,
                                                    std::move(estimator),
                                                    options.witnesses}));
}

double Scorer::Missing(NodeId source, NodeId target, LabelId label) const {
  if (!parts_->MayAdd(source, target, label)) return 0;
  if (!learnt()) {
    const double chance = parts_->roll_call.Missing(source, target, label, missing_rate());
    if (!parts_->witnesses) return chance;
    return parts_->witnesses->Missing(source, target, label, chance, missing_rate());
  }
  predict::Evidence::Sheet sheet;
  return parts_->estimator->Missing(ByRank(parts_->graph, source, target, label), sheet);
}

double Scorer::Spurious(NodeId source, NodeId target, LabelId label) const {
  if (!parts_->MayRemove(source, target, label)) return 0;
  if (!learnt()) {
    const double chance = parts_->roll_call.Spurious(source, target, label, spurious_rate());
    return parts_->witnesses ? parts_->witnesses->Spurious(source, target, label, chance) : chance;
  }
  predict::Evidence::Sheet sheet;
  return parts_->estimator->Spurious(ByRank(parts_->graph, source, target, label), sheet);
}

bool Scorer::learnt() const { return parts_->estimator.has_value(); }
double Scorer::missing_rate() const { return parts_->rates.missing; }
double Scorer::spurious_rate() const { return parts_->rates.spurious; }

}  // namespace qf
