// What can be said against a repair's symmetry without searching any random graph.
#ifndef QF_CHANCE_DOUBTS_H_
#define QF_CHANCE_DOUBTS_H_

#include "absl/status/status.h"
#include "base/context.h"
#include "repair/result.h"

namespace qf {

// Adds a notice if it is plain that `result` shows no hidden symmetry, or if its edits are too many
// to be noise. `speaks_for_search` says that a search chose its classes and their number, and has
// left no notice of its own. Takes O(m log m) if there are many edits.
absl::Status NoteLackOfSymmetry(bool speaks_for_search, Result& result, const Context& context);

}  // namespace qf

#endif  // QF_CHANCE_DOUBTS_H_
