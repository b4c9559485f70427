#ifndef QF_EQUIV_LIKELIHOOD_SEARCH_POLISH_H_
#define QF_EQUIV_LIKELIHOOD_SEARCH_POLISH_H_

#include <cstdint>
#include <vector>

#include "absl/status/statusor.h"
#include "base/context.h"
#include "equiv/likelihood/model.h"
#include "equiv/likelihood/search/goal.h"

namespace qf::likelihood {

// Moves nodes, merges classes and splits them, for as long as that improves the Merit. The class
// count of the goal is always reached, provided that it is possible.
//
// Gives the loose nodes: those that had a move that was nearly an improvement. If the rest of
// the partition is polished already, it need only start `around` some nodes.
absl::StatusOr<std::vector<NodeId>> Polish(State& state, const Goal& goal, uint64_t seed,
                                           const Context& context,
                                           absl::Span<const NodeId> around = {});

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_SEARCH_POLISH_H_
