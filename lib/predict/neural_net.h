#ifndef QF_PREDICT_NEURAL_NET_H_
#define QF_PREDICT_NEURAL_NET_H_

#include <array>
#include <cstdint>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "base/context.h"
#include "predict/examples.h"

namespace qf::predict {

// Weighs clues: a neural network with one hidden layer, which learns a correction to the first
// guess. Its weights are drawn towards zero, so from few examples it learns little, and the first
// guess stands.
class NeuralNet {
 public:
  static constexpr int kUnits = 32;
  using Units = std::array<float, kUnits>;

  // Unit 0 is linear and the others are rectified.
  struct Weights {
    std::vector<Units> inputs;  // a row for each clue, and a last one of biases
    Units outputs{};
  };

  // Maximises the likelihood of which sites were seen to have an arc, if `missing_rate` of the true
  // arcs were not.
  static absl::StatusOr<NeuralNet> Train(absl::Span<const Example> examples, double missing_rate,
                                         uint64_t seed, const Context& context);

  // The log odds that a site with these clues has a true arc.
  double LogOdds(absl::Span<const float> clues, double first_guess) const;

 private:
  Weights weights_;  // empty if there was too little to learn from
};

}  // namespace qf::predict

#endif  // QF_PREDICT_NEURAL_NET_H_
