#include "predict/neural_net.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/lanes.h"
#include "base/math.h"
#include "base/random.h"
#include "base/status.h"

namespace qf::predict {
namespace {

using Weights = NeuralNet::Weights;
using Units = NeuralNet::Units;
constexpr int kUnits = NeuralNet::kUnits;

constexpr size_t kEpochs = 12;
constexpr float kRate = 0.01F;
constexpr float kDecay = 15;     // the precision of the normal prior on each weight
constexpr float kSteepest = 32;  // one drawn site may stand for thousands, but pulls no harder

// A clue that hardly varies is not magnified beyond this.
constexpr double kLeastSpread = 0.25;

// The units again, eight to a register. Compilers left to themselves vectorise across the clues,
// which takes five times as long.
struct [[gnu::packed, gnu::may_alias]] Wide {
  using Eight [[gnu::vector_size(8 * sizeof(float))]] = float;

  void AddScaled(float factor, const Wide& other) {
    for (int i = 0; i < kUnits / 8; ++i) parts[i] += factor * other.parts[i];
  }

  Eight parts[kUnits / 8];
};

Wide& Widened(Units& units) { return *reinterpret_cast<Wide*>(&units); }
const Wide& Widened(const Units& units) { return *reinterpret_cast<const Wide*>(&units); }

// Every sum runs down the clues, a unit to a lane, so it rounds alike whatever the lanes' width.
Units Activations(const Weights& weights, absl::Span<const float> clues) {
  Wide wide = Widened(weights.inputs.back());
  for (size_t i = 0; i < clues.size(); ++i) wide.AddScaled(clues[i], Widened(weights.inputs[i]));
  Units sums;
  Widened(sums) = wide;
  const float linear = sums[0];
  for (float& sum : sums) sum = sum > 0 ? sum : 0;
  sums[0] = linear;
  return sums;
}

float Output(const Weights& weights, const Units& activations) {
  return std::inner_product(activations.begin(), activations.end(), weights.outputs.begin(), 0.F);
}

// The examples' clues, centred and scaled.
class Table {
 public:
  explicit Table(absl::Span<const Example> examples)
      : width_(examples[0].clues.size()), means_(width_), scales_(width_) {
    const auto count = static_cast<double>(examples.size());
    for (const Example& example : examples) {
      for (size_t i = 0; i < width_; ++i) {
        means_[i] += example.clues[i] / count;
        scales_[i] += example.clues[i] / count * example.clues[i];
      }
    }
    for (size_t i = 0; i < width_; ++i) {
      const double variance = scales_[i] - means_[i] * means_[i];
      scales_[i] = 1 / std::sqrt(std::max(variance, kLeastSpread * kLeastSpread));
    }
    values_.reserve(examples.size() * width_);
    for (const Example& example : examples) {
      for (size_t i = 0; i < width_; ++i) {
        values_.push_back(static_cast<float>((example.clues[i] - means_[i]) * scales_[i]));
      }
    }
  }

  size_t width() const { return width_; }
  absl::Span<const float> operator[](size_t row) const { return {&values_[row * width_], width_}; }

  void Prefetch(size_t row) const {
    for (size_t i = 0; i < width_; i += 16) __builtin_prefetch(&values_[row * width_ + i]);
  }

  // Weights that were trained on this table, made to take clues as they come.
  Weights Unscaled(Weights weights) const {
    for (size_t i = 0; i < width_; ++i) {
      for (int unit = 0; unit < kUnits; ++unit) {
        weights.inputs[i][unit] *= static_cast<float>(scales_[i]);
        weights.inputs.back()[unit] -= weights.inputs[i][unit] * static_cast<float>(means_[i]);
      }
    }
    return weights;
  }

 private:
  size_t width_;
  std::vector<double> means_;
  std::vector<double> scales_;
  std::vector<float> values_;
};

// Stochastic gradient descent with Adam's steps (Kingma and Ba, 2015).
class Trainer {
 public:
  Trainer(size_t width, size_t example_count, double missing_rate, Random& random)
      : missing_rate_(static_cast<float>(missing_rate)),
        weights_{std::vector<Units>(width + 1)},
        slope_(weights_),
        momentum_(weights_),
        power_(weights_) {
    const auto noise = [&](double size) {
      return static_cast<float>((2 * random.Uniform() - 1) * size);
    };
    for (size_t clue = 0; clue < width; ++clue) {
      for (int unit = 1; unit < kUnits; ++unit) {
        weights_.inputs[clue][unit] = noise(1 / std::sqrt(static_cast<double>(width)));
      }
    }
    for (float& output : weights_.outputs) output = noise(0.05);
    weights_.outputs[0] = 1;
    decay_.fill(kDecay / static_cast<float>(example_count));
  }

  // Adds `share` of the slope of the example's loss.
  void Observe(const Example& example, absl::Span<const float> clues, float share) {
    const Units activations = Activations(weights_, clues);
    const float log_odds = example.first_guess + Output(weights_, activations);
    // An empty site has a true arc with the probability that Bayes' rule gives it.
    const float against = math::Exp(std::min(-log_odds, 60.F)) + kTiny;
    const float truth = example.probe.hidden > 0 ? 1 : missing_rate_ / (missing_rate_ + against);
    const float miss = 1 / (1 + against) - truth;
    const float error = share * std::clamp(example.stands_for * miss, -kSteepest, kSteepest);
    Units back;
    for (int unit = 0; unit < kUnits; ++unit) {
      back[unit] = weights_.outputs[unit] * (activations[unit] > 0 ? error : 0);
    }
    back[0] = error;
    const Wide wide = Widened(back);
    Units* const rows = slope_.inputs.data();
    for (size_t i = 0; i < clues.size(); ++i) Widened(rows[i]).AddScaled(clues[i], wide);
    Widened(rows[clues.size()]).AddScaled(1, wide);
    Widened(slope_.outputs).AddScaled(error, Widened(activations));
  }

  void Step(float rate) {
    unwarmed_ *= kPowerMemory;
    rate *= std::sqrt(1 - unwarmed_);
    const size_t biases = weights_.inputs.size() - 1;
    for (size_t row = 0; row <= biases; ++row) {
      Move(rate, row == biases ? Units{} : decay_, weights_.inputs[row], slope_.inputs[row],
           momentum_.inputs[row], power_.inputs[row]);
    }
    Move(rate, decay_, weights_.outputs, slope_.outputs, momentum_.outputs, power_.outputs);
    weights_.outputs[0] = 1;
  }

  const Weights& weights() const { return weights_; }

 private:
  static constexpr float kMomentumMemory = 0.9F;
  static constexpr float kPowerMemory = 0.99F;
  // Smaller numbers are taken as zero before they turn subnormal, and slow.
  static constexpr float kTiny = 1e-12F;

  static void Move(float rate, const Units& decay, Units& weights, Units& slope, Units& momentum,
                   Units& power) {
    for (int unit = 0; unit < kUnits; ++unit) {
      const float pull = slope[unit] + decay[unit] * weights[unit] + kTiny;
      momentum[unit] = kMomentumMemory * momentum[unit] + (1 - kMomentumMemory) * pull;
      power[unit] = kPowerMemory * power[unit] + (1 - kPowerMemory) * pull * pull + kTiny;
      weights[unit] -= rate * momentum[unit] / std::sqrt(power[unit]);
    }
    slope.fill(0);
  }

  float missing_rate_;
  Weights weights_;
  Weights slope_;
  Weights momentum_;
  Weights power_;
  Units decay_{};
  float unwarmed_ = 1;
};

}  // namespace

absl::StatusOr<NeuralNet> NeuralNet::Train(absl::Span<const Example> examples, double missing_rate,
                                           uint64_t seed, const Context& context) {
  constexpr size_t kFewest = 64;
  NeuralNet net;
  if (examples.size() < kFewest) return net;
  const Table table(examples);
  Random random(seed);
  Trainer trainer(table.width(), examples.size(), missing_rate, random);
  const size_t batch = std::clamp<size_t>(examples.size() / 32, 16, 128);
  const auto steps = static_cast<int64_t>(kEpochs * examples.size() / batch);
  std::vector<int32_t> order(examples.size());
  std::iota(order.begin(), order.end(), 0);
  size_t seen = 0;
  for (int64_t step = 0; step < steps; ++step) {
    if (step % 32 == 0) QF_RETURN_IF_ERROR(context.Report("weighing the evidence", step, steps));
    WithWideLanes([&] {
      for (size_t i = 0; i < batch; ++i, ++seen) {
        if (seen % order.size() == 0) random.Shuffle(order);
        const int32_t soon = order[(seen + 2) % order.size()];
        __builtin_prefetch(&examples[soon].first_guess);
        table.Prefetch(soon);
        const int32_t next = order[seen % order.size()];
        trainer.Observe(examples[next], table[next], 1 / static_cast<float>(batch));
      }
      trainer.Step(kRate * static_cast<float>(steps - step) / static_cast<float>(steps));
    });
  }
  net.weights_ = table.Unscaled(trainer.weights());
  return net;
}

double NeuralNet::LogOdds(absl::Span<const float> clues, double first_guess) const {
  if (weights_.inputs.empty()) return first_guess;
  return first_guess +
         WithWideLanes([&] { return Output(weights_, Activations(weights_, clues)); });
}

}  // namespace qf::predict
