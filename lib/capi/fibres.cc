#include "qf/fibres.h"

#include "base/option_names.h"
#include "capi/boundary.h"
#include "capi/handles.h"
#include "fibres/fibres.h"

using namespace qf;
using namespace qf::capi;

static_assert(QF_ANY_DEPTH == kAnyDepth);

qf_status qf_fibres(const qf_graph* graph, const qf_partition* start, int32_t depth,
                    const qf_options* options, qf_partition** out) {
  return NewHandle(out, [&]() -> absl::StatusOr<qf_partition> {
    if (depth < kAnyDepth)
      return InvalidArgument(Mention(Option::kFibresDepth), " must be at least 0, not ", depth);
    const Context context = ContextOf(options);
    QF_ASSIGN_OR_RETURN(const Graph value, GraphOf(graph, context));
    Partition coarsest = StartPartition(value, OptionsOf(options).equiv.separate_sources);
    if (start != nullptr) {
      QF_ASSIGN_OR_RETURN(const Partition given, PartitionOf(start, value, "start"));
      coarsest = Intersect(coarsest, given);
    }
    QF_ASSIGN_OR_RETURN(Partition fibres, ExactFibres(value, coarsest, depth, context,
                                                      OptionsOf(options).repair.tolerance));
    return qf_partition{std::move(fibres)};
  });
}
