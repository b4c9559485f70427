#ifndef QF_IO_ACTIVITY_TABLE_H_
#define QF_IO_ACTIVITY_TABLE_H_

#include "absl/status/statusor.h"
#include "graph/node_set.h"
#include "io/read.h"
#include "synchrony/activity.h"

namespace qf::io {

// A table with a row for each node and a column for each condition, or the other way round.
absl::StatusOr<Read<Activity>> ReadActivity(const Input& input, const NodeSet& nodes,
                                            const ReadOptions& options, const Context& context);

}  // namespace qf::io

#endif  // QF_IO_ACTIVITY_TABLE_H_
