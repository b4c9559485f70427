#include "chance/significance.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/math.h"
#include "base/option_names.h"
#include "base/status.h"
#include "chance/rewiring.h"
#include "chance/scatter.h"
#include "equiv/equiv.h"
#include "equiv/likelihood/likelihood_method.h"
#include "fibres/fibres.h"

namespace qf {
namespace {

constexpr double kLeastScatterDifference = 0.1;  // as a share of it

// Equal inputs are the claim of the edits model alone, and its lengths are on one scale for all
// graphs. Known types would hold only for the given graph.
EquivOptions ForTesting(EquivOptions options) {
  options.model = Model::kEdits;
  options.known = nullptr;
  options.confidence = false;
  options.hasty = true;
  return options;
}

struct Fit {
  Partition classes;
  double gain;
  int64_t edits;
};

absl::StatusOr<Fit> FitOf(const Graph& graph, const EquivOptions& options, const Context& context) {
  std::vector<int32_t> ids(graph.node_count());
  std::iota(ids.begin(), ids.end(), 0);
  const Partition apart(graph.shared_nodes(), std::move(ids));
  QF_ASSIGN_OR_RETURN(const Classes found, BuildEquiv(graph, options, context));
  QF_ASSIGN_OR_RETURN(const Description plain, DescriptionOf(graph, apart, options.noise, context));
  QF_ASSIGN_OR_RETURN(const Description brief,
                      DescriptionOf(graph, found.partition, options.noise, context));
  return Fit{found.partition, plain.nats - brief.nats, brief.edits};
}

// The edits that bring `graph` down to `class_count` classes.
absl::StatusOr<int64_t> EditsFor(int32_t class_count, const Graph& graph, const Fit& own,
                                 EquivOptions options, const Context& context) {
  const int32_t own_count = own.classes.class_count();
  if (own_count == class_count || (own_count < class_count && own.edits == 0)) return own.edits;
  options.class_count = class_count;
  options.max_edits = std::nullopt;
  QF_ASSIGN_OR_RETURN(const Fit fit, FitOf(graph, options, context));
  return fit.edits;
}

absl::Status TestAgainstDegrees(const Graph& graph, const Fit& fit, const EquivOptions& options,
                                int32_t samples, const Context& context, Significance& result) {
  std::vector<double> gains(samples);
  std::vector<double> edits(samples);
  QF_RETURN_IF_ERROR(Rewiring::KeepingDegrees(graph).ForEachDraw(
      samples, options.seed, "searching graphs of the same degrees", context,
      [&](int32_t sample, const Graph& drawn, const Context& alone) -> absl::Status {
        QF_ASSIGN_OR_RETURN(const Fit own, FitOf(drawn, options, alone));
        QF_ASSIGN_OR_RETURN(const int64_t needed,
                            EditsFor(fit.classes.class_count(), drawn, own, options, alone));
        gains[sample] = own.gain;
        edits[sample] = static_cast<double>(needed);
        return absl::OkStatus();
      }));
  result.gain = ContrastWith(fit.gain, gains, Tail::kHigh, /*unit=*/1);
  result.edits = ContrastWith(static_cast<double>(fit.edits), edits, Tail::kLow, /*unit=*/1);
  return absl::OkStatus();
}

// A draw keeps the full blocks of the given graph, so they must be no credit to it: each ratio is
// taken to what that graph's own hypothesis expects, and the two agree where no block is half full.
absl::StatusOr<Contrast> TestAgainstGroups(const Graph& graph, const Partition& classes,
                                           const EquivOptions& options, int32_t samples,
                                           const Context& context) {
  QF_ASSIGN_OR_RETURN(const Scatter observed, ScatterOf(graph, classes, context));
  std::vector<double> ratios(samples);
  QF_RETURN_IF_ERROR(
      Rewiring::KeepingClasses(graph, classes)
          .ForEachDraw(
              samples, options.seed, "searching graphs of the same groups", context,
              [&](int32_t sample, const Graph& drawn, const Context& alone) -> absl::Status {
                QF_ASSIGN_OR_RETURN(const Classes found, BuildEquiv(drawn, options, alone));
                QF_ASSIGN_OR_RETURN(const Scatter scatter,
                                    ScatterOf(drawn, found.partition, alone));
                ratios[sample] = scatter.ratio_to_expected();
                return absl::OkStatus();
              }));
  Contrast contrast = ContrastWith(observed.ratio(), ratios, Tail::kLow, /*unit=*/1);
  // Ratios are skewed, and their logarithms much less so.
  for (double& ratio : ratios) ratio = math::Log(kMostScatter * ratio);
  const Contrast with_margin =
      ContrastWith(math::Log(observed.ratio()), ratios, Tail::kLow, kLeastScatterDifference);
  contrast.z = with_margin.z;
  contrast.p = with_margin.p;
  return contrast;
}

}  // namespace

absl::StatusOr<Significance> TestSignificance(const Graph& graph, EquivOptions options,
                                              int32_t samples, const Context& context) {
  QF_RETURN_IF_ERROR(CheckSamples(samples));
  options = ForTesting(std::move(options));
  QF_ASSIGN_OR_RETURN(const Fit fit, FitOf(graph, options, context));
  Significance result{fit.classes};
  QF_RETURN_IF_ERROR(TestAgainstDegrees(graph, fit, options, samples, context, result));
  result.z = result.gain.z;
  result.p = result.gain.p;
  if (1.0 / (samples + 1) > kSignificanceLevel) {
    result.notices.push_back(absl::StrCat("with fewer than ", 1 / kSignificanceLevel - 1, " ",
                                          Mention(Option::kSamples),
                                          ", no graph can reach p = ", kSignificanceLevel));
  }
  if (graph.weighted()) {
    result.notices.emplace_back(
        "significance seeks its classes in the wiring alone; weights count only in the scatter");
  }
  if (result.p > kSignificanceLevel) return result;

  QF_ASSIGN_OR_RETURN(result.scatter,
                      TestAgainstGroups(graph, fit.classes, options, samples, context));
  result.z = std::min(result.z, -result.scatter->z);
  result.p = std::max(result.p, result.scatter->p);
  result.verdict = result.p <= kSignificanceLevel ? Verdict::kSymmetry : Verdict::kGroups;
  return result;
}

}  // namespace qf
