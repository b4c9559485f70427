#ifndef QF_PREDICT_ESTIMATOR_H_
#define QF_PREDICT_ESTIMATOR_H_

#include <cstdint>
#include <utility>

#include "absl/status/statusor.h"
#include "base/context.h"
#include "equiv/classes.h"
#include "predict/calibration.h"
#include "predict/evidence.h"
#include "predict/neural_net.h"
#include "predict/roll_call.h"

namespace qf::predict {

// Turns evidence into probabilities.
//
// The net learns the odds L that a site has a true arc, given the rest of the graph. If each
// true arc was missed with probability r, the odds that an empty site lacks one are L r. The odds
// that an arc is false go as 1 / L.
class Estimator {
 public:
  // Learns from about `most_arcs` of the graph, which has at least one.
  static absl::StatusOr<Estimator> Fit(const Graph& graph, const Classes& classes,
                                       std::shared_ptr<const Witnesses> witnesses, ErrorRates rates,
                                       int64_t most_arcs, uint64_t seed, const Context& context);

  const Evidence& evidence() const { return evidence_; }

  double Missing(const Site& site, Evidence::Sheet& sheet) const;   // which has room for an arc
  double Spurious(const Site& site, Evidence::Sheet& sheet) const;  // which has an arc

 private:
  Estimator(Evidence evidence, NeuralNet net, Calibration calibration, ErrorRates rates)
      : evidence_(std::move(evidence)),
        net_(std::move(net)),
        calibration_(calibration),
        rates_(rates) {}

  double LogOdds(Probe probe, Evidence::Sheet& sheet) const;
  double ExpectedMissing(const Site& site, Evidence::Sheet& sheet) const;
  double Overbooking(const Site& site, End end, Evidence::Sheet& sheet) const;

  // The log odds that an arc is false, but for `suspicion_offset_`.
  double Suspicion(const Probe& probe, double log_odds) const;
  double ChanceOfFalse(double suspicion) const;
  void MatchSpuriousRate(absl::Span<const Example> examples);

  Evidence evidence_;
  NeuralNet net_;
  Calibration calibration_;
  ErrorRates rates_;
  double suspicion_offset_ = 0;
};

}  // namespace qf::predict

#endif  // QF_PREDICT_ESTIMATOR_H_
