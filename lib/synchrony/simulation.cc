#include "synchrony/simulation.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <tuple>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "base/math.h"
#include "base/parallel.h"
#include "base/random.h"
#include "base/rows.h"
#include "base/status.h"
#include "fibres/fibres.h"

namespace qf {
namespace {

constexpr double kGain = 0.8;
constexpr int kSettlingSteps = 180;  // kGain to this power is below the rounding of a double
constexpr int kWatchedSteps = 60;
constexpr int64_t kGrain = 1 << 14;

// Nodes are known by rank here, so that no sum depends on their ids.
class Dynamics {
 public:
  explicit Dynamics(const Graph& graph, std::vector<double> start)
      : state_(std::move(start)), next_(state_.size()) {
    const Adjacency& inputs = graph.inputs();
    std::vector<double> signs;
    for (const std::string& label : graph.label_names()) {
      const bool negative = graph.signs().negative(static_cast<LabelId>(signs.size()));
      signs.push_back(negative || MeansInhibition(label) ? -1 : 1);
    }
    for (int32_t rank = 0; rank < graph.node_count(); ++rank) {
      const NodeId node = graph.nodes().at_rank(rank);
      for (int64_t i = inputs.row_begin(node); i < inputs.row_end(node); ++i) {
        terms_.Append(
            {graph.nodes().rank(inputs.node(i)), signs[inputs.label(i)] * inputs.weight(i)});
      }
      const absl::Span<Term> row = terms_.open_row();
      std::sort(row.begin(), row.end());
      terms_.EndRow();
    }
    const double mean_weight =
        Strength(terms_.items()) / static_cast<double>(std::max<int64_t>(graph.arc_count(), 1));
    for (int32_t rank = 0; rank < graph.node_count(); ++rank) {
      const double total = mean_weight + Strength(terms_[rank]);
      for (Term& term : terms_[rank]) term.second = kGain * (term.second / total);
    }
  }

  const std::vector<double>& state() const { return state_; }

  absl::Status Step(const std::vector<double>& drive, const Context& context) {
    QF_RETURN_IF_ERROR(ParallelFor(context, nullptr, std::ssize(state_), kGrain, [&](Chunk chunk) {
      for (int64_t rank = chunk.begin; rank < chunk.end; ++rank) {
        double input = 0;
        for (const auto& [source, factor] : terms_[rank]) input += factor * state_[source];
        next_[rank] = math::Tanh(drive[rank] + input);
      }
      return absl::OkStatus();
    }));
    state_.swap(next_);
    return absl::OkStatus();
  }

 private:
  using Term = std::pair<int32_t, double>;  // a source and its coefficient

  static double Strength(absl::Span<const Term> terms) {
    double sum = 0;
    for (const Term& term : terms) sum += std::abs(term.second);
    return sum;
  }

  Rows<Term> terms_;
  std::vector<double> state_;
  std::vector<double> next_;
};

// Values are taken from the first, so that equal ones give exactly 0.
double Variance(const std::vector<double>& state, absl::Span<const int32_t> ranks) {
  double sum = 0;
  double squares = 0;
  for (const int32_t rank : ranks) {
    const double value = state[rank] - state[ranks.front()];
    sum += value;
    squares += value * value;
  }
  const auto size = static_cast<double>(ranks.size());
  return std::max(squares - sum * sum / size, 0.0) / size;
}

double Symmetric(Random& random) { return 2 * random.Uniform() - 1; }

}  // namespace

bool MeansInhibition(absl::string_view label) {
  const std::string word = absl::AsciiStrToLower(label);
  return word == "-" || word == "-1" || word == "−" || word == "neg" ||
         absl::StartsWith(word, "repress") || absl::StartsWith(word, "inhibit") ||
         absl::StartsWith(word, "negative");
}

absl::StatusOr<std::vector<Spreads>> SimulateClasses(const Graph& measured, const Graph& repaired,
                                                     const Partition& classes,
                                                     bool separate_sources, uint64_t seed,
                                                     const Context& context) {
  const NodeSet& nodes = measured.nodes();
  const Members members = MembersOf(classes);
  std::vector<int32_t> by_class;  // ranks
  for (ClassId id = 0; id < classes.class_count(); ++id) {
    for (const NodeId node : members[id]) by_class.push_back(nodes.rank(node));
  }
  Random random(seed);
  std::vector<double> start(nodes.size());
  for (double& value : start) value = Symmetric(random);
  Dynamics before(measured, start);
  Dynamics after(repaired, start);

  const Partition driven_alike = StartPartition(repaired, separate_sources);
  std::vector<double> levels(driven_alike.class_count());
  std::vector<double> drive(nodes.size());
  std::vector<int32_t> shuffled = by_class;
  std::vector<Spreads> spreads(classes.class_count());  // their squares, until the end
  for (int step = 0; step < kSettlingSteps + kWatchedSteps; ++step) {
    QF_RETURN_IF_ERROR(context.Report("simulating", step, kSettlingSteps + kWatchedSteps));
    for (double& level : levels) level = Symmetric(random);
    for (NodeId node = 0; node < nodes.size(); ++node) {
      drive[nodes.rank(node)] = levels[driven_alike[node]];
    }
    QF_RETURN_IF_ERROR(before.Step(drive, context));
    QF_RETURN_IF_ERROR(after.Step(drive, context));
    if (step < kSettlingSteps) continue;
    random.Shuffle(shuffled);  // anew at each step, or one lucky pair would stand for chance
    size_t first = 0;
    for (ClassId id = 0; id < classes.class_count(); first += members[id++].size()) {
      const absl::Span<const int32_t> own(&by_class[first], members[id].size());
      spreads[id].measured += Variance(before.state(), own);
      spreads[id].repaired += Variance(after.state(), own);
      spreads[id].shuffled += Variance(after.state(), {&shuffled[first], own.size()});
    }
  }
  for (Spreads& spread : spreads) {
    for (double* value : {&spread.measured, &spread.repaired, &spread.shuffled}) {
      *value = std::sqrt(*value / kWatchedSteps);
    }
  }
  return spreads;
}

}  // namespace qf
