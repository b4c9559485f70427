#ifndef QF_PREDICT_CALIBRATION_H_
#define QF_PREDICT_CALIBRATION_H_

#include <array>

#include "absl/types/span.h"
#include "predict/examples.h"
#include "predict/neural_net.h"

namespace qf::predict {

// Turns the net's log odds into the probability that an arc is missing at an empty site.
//
// Bayes' rule would be enough for a perfect net. But near the top a small error in the odds is
// a large one in that probability, so it is checked by counting: if a share r of arcs was missed,
// the sites with a given score hide r / (1 - r) arcs for each seen arc with that score.
class Calibration {
 public:
  Calibration(const NeuralNet& net, absl::Span<const Example> examples, double missing_rate);

  double Missing(double log_odds) const;  // strictly increasing

 private:
  static constexpr std::array<double, 7> kKnots{-3, -1, 0, 1, 2, 3.5, 6};  // of the log odds

  double log_rate_;
  std::array<double, kKnots.size()> shifts_{};  // linear between the knots, and level beyond
};

double Logistic(double log_odds);

}  // namespace qf::predict

#endif  // QF_PREDICT_CALIBRATION_H_
