// Whether the classes that a search finds are more than chance. docs/analyses.md explains the
// two tests.
#ifndef QF_CHANCE_SIGNIFICANCE_H_
#define QF_CHANCE_SIGNIFICANCE_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "base/context.h"
#include "chance/contrast.h"
#include "equiv/equiv_options.h"
#include "graph/graph.h"
#include "graph/partition.h"

namespace qf {

enum class Verdict {
  kChance,    // the degrees explain the classes
  kGroups,    // the classes are real, but classmates' inputs are not alike
  kSymmetry,  // both tests were passed
};

struct Significance {
  Partition classes;
  // The nats that the classes save over a class for each node, against graphs of the same degrees.
  Contrast gain = {};
  // The edits that balance the classes, against those that as many classes need in those graphs.
  Contrast edits = {};
  // Scatter::ratio, against graphs with the same arcs between the classes. Its z and p ask whether
  // it is below kMostScatter of theirs. It is not tested unless the gain is significant.
  std::optional<Contrast> scatter = std::nullopt;

  // Those of the weaker test, signed so that a high z speaks for symmetry.
  double z = 0;
  double p = 1;
  Verdict verdict = Verdict::kChance;
  std::vector<std::string> notices = {};
};

// Every random graph is searched as the given one is, so what a search can find in noise is allowed
// for. Takes up to three brief searches a sample.
absl::StatusOr<Significance> TestSignificance(const Graph& graph, EquivOptions options,
                                              int32_t samples, const Context& context);

}  // namespace qf

#endif  // QF_CHANCE_SIGNIFICANCE_H_
