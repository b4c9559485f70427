#include "predict/estimator.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "base/math.h"
#include "base/status.h"
#include "predict/examples.h"

namespace qf::predict {
namespace {

// The odds that an arc is false fall as this power of 1 + its weight.
constexpr double kWeightPower = 2;

// False arcs fall more often on busy nodes, as this power of the degree of each end.
constexpr double kDegreePower = 0.5;

// An arc that nothing explains may yet be the only one of its kind.
constexpr double kMostSuspicion = 0.95;

// Sources share out a target's lack if their class is no larger than this. In a larger one, each
// has too small a part of it to matter, unless the evidence sets it apart.
constexpr int64_t kMostRivals = 10;

}  // namespace

absl::StatusOr<Estimator> Estimator::Fit(const Graph& graph, const Classes& classes,
                                         std::shared_ptr<const Witnesses> witnesses,
                                         ErrorRates rates, int64_t most_arcs, uint64_t seed,
                                         const Context& context) {
  QF_ASSIGN_OR_RETURN(Evidence evidence,
                      Evidence::Of(graph, classes, std::move(witnesses), seed, context));
  QF_ASSIGN_OR_RETURN(const std::vector<Example> examples,
                      DrawExamples(evidence, most_arcs, seed, context));
  QF_ASSIGN_OR_RETURN(NeuralNet net, NeuralNet::Train(examples, rates.missing, seed, context));
  const Calibration calibration(net, examples, rates.missing);
  Estimator estimator(std::move(evidence), std::move(net), calibration, rates);
  estimator.MatchSpuriousRate(examples);
  return estimator;
}

double Estimator::LogOdds(Probe probe, Evidence::Sheet& sheet) const {
  const auto one_way = [&] {
    evidence_.Gather(probe, sheet);
    return net_.LogOdds(sheet.clues.values(), sheet.first_guess);
  };
  const double forth = one_way();
  if (!evidence_.wiring().undirected()) return forth;
  std::swap(probe.ends[kSource], probe.ends[kTarget]);
  return (forth + one_way()) / 2;
}

double Estimator::Suspicion(const Probe& probe, double log_odds) const {
  const auto degree = [&](End end) {
    return evidence_.wiring().TotalsAt(probe, end, end).count + 0.5;
  };
  log_odds -= kDegreePower * math::Log(degree(kSource) * degree(kTarget));
  if (evidence_.wiring().graph().weighted()) return -log_odds - kWeightPower * probe.lost;
  return math::Log(probe.count + 1.) - log_odds;
}

double Estimator::ChanceOfFalse(double suspicion) const {
  return std::max(kMostSuspicion, rates_.spurious) * Logistic(suspicion + suspicion_offset_);
}

// Finds by bisection the offset at which the expected share of false arcs is the rate.
void Estimator::MatchSpuriousRate(absl::Span<const Example> examples) {
  std::vector<double> suspicions;
  double wanted = 0;
  for (const Example& example : examples) {
    if (example.probe.hidden == 0) continue;
    suspicions.push_back(
        Suspicion(example.probe, net_.LogOdds(example.clues, example.first_guess)));
    wanted += 1 - math::Pow(1 - rates_.spurious, example.probe.count + 1);
  }
  for (int halving = 0; halving < 20; ++halving) {
    double expected = 0;
    for (const double suspicion : suspicions) expected += ChanceOfFalse(suspicion);
    suspicion_offset_ += std::ldexp(expected < wanted ? 64 : -64, -halving);
  }
}

double Estimator::ExpectedMissing(const Site& site, Evidence::Sheet& sheet) const {
  return calibration_.Missing(LogOdds(evidence_.wiring().AsSeen(site), sheet));
}

// The net judges each site alone, so it may find that a target which lacks one arc has lost one
// from each of three sources. Gives the number expected from all of them over the number lacking.
double Estimator::Overbooking(const Site& site, End end, Evidence::Sheet& sheet) const {
  const Habits& habits = evidence_.habits().front();
  const absl::Span<const NodeId> rivals = habits.members(habits.class_of(site.ends[Other(end)]));
  if (rivals.size() == 1 || std::ssize(rivals) > kMostRivals) return 0;
  const int64_t lacking = habits.Lacking(site, end);
  if (lacking == 0) return 0;
  double expected = 0;
  for (const NodeId rival : rivals) {
    Site other = site;
    other.ends[Other(end)] = rival;
    if (evidence_.wiring().HasRoomAt(other)) expected += ExpectedMissing(other, sheet);
  }
  return expected / static_cast<double>(lacking);
}

double Estimator::Missing(const Site& site, Evidence::Sheet& sheet) const {
  const double expected = ExpectedMissing(site, sheet);
  const auto arcs = static_cast<double>(evidence_.wiring().graph().bundle_count());
  double divisor = 1;
  if (expected * kMostRivals > 1) {
    divisor = std::max(divisor, Overbooking(site, kTarget, sheet));
    if (evidence_.wiring().undirected())
      divisor = std::max(divisor, Overbooking(site, kSource, sheet));
  }
  return expected / divisor * arcs / (arcs + 2);
}

double Estimator::Spurious(const Site& site, Evidence::Sheet& sheet) const {
  const Probe probe = evidence_.wiring().WithOneHidden(site);
  return ChanceOfFalse(Suspicion(probe, LogOdds(probe, sheet)));
}

}  // namespace qf::predict
