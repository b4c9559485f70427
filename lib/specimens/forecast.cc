#include "specimens/forecast.h"

#include <algorithm>
#include <functional>
#include <utility>

#include "base/status.h"
#include "graph/morphism.h"
#include "specimens/projection.h"
#include "specimens/shared_classes.h"

namespace qf {
namespace {

void Append(const Forecast& own, const Pool::Member& member, Forecast& all) {
  const std::vector<LabelId> labels = MatchLabels(member.graph, all.graph);
  const auto specimen = static_cast<int32_t>(all.specimens.size());
  all.specimens.push_back(member.name);
  for (Prediction one : own.predictions) {
    one.source = member.pooled_nodes[one.source];
    one.target = member.pooled_nodes[one.target];
    one.label = labels[one.label];
    one.specimen = specimen;
    all.predictions.push_back(one);
  }
  for (const std::string& notice : own.notices) {
    all.notices.push_back(absl::StrCat(member.name, ": ", notice));
  }
}

}  // namespace

absl::StatusOr<Forecast> PredictEach(const Pool& pool, std::optional<Classes> classes,
                                     const EquivOptions& search, const PredictOptions& options,
                                     const Context& context) {
  if (!classes) {
    QF_ASSIGN_OR_RETURN(classes, SharedClasses(pool, search, context));
  }
  Forecast all{pool.graph(), {}, 0, 0, classes->notices};
  for (const Pool::Member& member : pool.members()) {
    PredictOptions own = options;
    for (auto* list : {&own.forbid, &own.keep}) *list = Project(*list, member);
    QF_ASSIGN_OR_RETURN(own.witnesses, WitnessesFor(member, pool, context));
    const absl::StatusOr<Forecast> forecast =
        Predict(member.graph, Project(*classes, member), search, own, context);
    if (!forecast.ok()) return Blame(member, forecast.status());
    Append(*forecast, member, all);
    // Running means, which leave a rate that was given exactly as it is.
    const auto count = static_cast<double>(all.specimens.size());
    all.missing_rate += (forecast->missing_rate - all.missing_rate) / count;
    all.spurious_rate += (forecast->spurious_rate - all.spurious_rate) / count;
  }
  std::ranges::stable_sort(all.predictions, std::greater(), &Prediction::probability);
  if (options.top && *options.top < std::ssize(all.predictions)) {
    all.predictions.resize(*options.top);
  }
  return all;
}

Forecast ForecastOf(const Forecast& all, const Pool& pool, int32_t specimen) {
  const Pool::Member& member = pool.members()[specimen];
  Forecast own{member.graph, {}, all.missing_rate, all.spurious_rate, {}};
  for (const Prediction& one : all.predictions) {
    if (one.specimen != specimen || !member.HasBoth(one.source, one.target)) continue;
    const LabelId label = member.own_labels[one.label];
    if (label == kUnknownLabel) continue;
    own.predictions.push_back({member.own_nodes[one.source], member.own_nodes[one.target], label,
                               one.add, one.probability});
  }
  return own;
}

}  // namespace qf
