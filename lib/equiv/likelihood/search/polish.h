#ifndef QF_EQUIV_LIKELIHOOD_SEARCH_POLISH_H_
#define QF_EQUIV_LIKELIHOOD_SEARCH_POLISH_H_

#include <cstdint>
#include <vector>

#include "absl/status/statusor.h"
#include "base/context.h"
#include "equiv/likelihood/model.h"
#include "equiv/likelihood/search/goal.h"

namespace qf::likelihood {

struct PolishScope {
  // Whether to try every node, and many classes for each, as only a small network can afford.
  bool wide = false;
  // If the rest of the partition is polished already, the nodes around which to start.
  absl::Span<const NodeId> around = {};
};

// Moves nodes, merges classes and splits them, for as long as that improves the Merit. The class
// count of the goal is always reached, provided that it is possible.
//
// Gives the loose nodes: those that had a move that was nearly an improvement.
absl::StatusOr<std::vector<NodeId>> Polish(State& state, const Goal& goal, PolishScope scope,
                                           uint64_t seed, const Context& context);

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_SEARCH_POLISH_H_
