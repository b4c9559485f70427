#ifndef QF_IO_LISTING_ASSEMBLE_H_
#define QF_IO_LISTING_ASSEMBLE_H_

#include "absl/status/statusor.h"
#include "graph/arc_list.h"
#include "graph/graph.h"
#include "io/listing/listing.h"
#include "io/reading.h"

namespace qf::io {

// The graph of `listing` under the options that reshape it, with its nodes in name order.
absl::StatusOr<Graph> AssembleGraph(Listing listing, Reading& reading);

// The entries of `listing` as arcs between the nodes of `graph`.
absl::StatusOr<ArcList> AssembleArcList(const Listing& listing, const Graph& graph,
                                        Reading& reading);

}  // namespace qf::io

#endif  // QF_IO_NETWORK_ASSEMBLE_H_
