#ifndef QF_REPAIR_EDITS_EDIT_LIST_H_
#define QF_REPAIR_EDITS_EDIT_LIST_H_

#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "base/context.h"
#include "graph/graph.h"
#include "repair/edits/edit.h"

namespace qf::repair {

// Joins lists of edits, in the name order of targets, then of sources, then of labels.
absl::StatusOr<std::vector<Edit>> SortEdits(const NodeSet& nodes,
                                            std::vector<std::vector<Edit>> lists,
                                            const Context& context);

// The graph after the edits, no two of which touch the same bundle.
absl::StatusOr<Graph> ApplyEdits(const Graph& graph, absl::Span<const Edit> edits,
                                 const Context& context);

}  // namespace qf::repair

#endif  // QF_REPAIR_EDITS_EDIT_LIST_H_
