// Reading goes from bytes to text, from text to a table or straight to a listing, and from a
// listing to a graph.
#ifndef QF_IO_READ_H_
#define QF_IO_READ_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "base/context.h"
#include "graph/arc_list.h"
#include "graph/graph.h"
#include "graph/partition.h"
#include "io/content.h"
#include "io/formats/node_table.h"
#include "io/read_options.h"

namespace qf::io {

// What was read, and what the reader has to say.
template <typename Value>
struct Read {
  Value value;
  std::vector<std::string> notices;
  std::vector<std::string> decisions;
};

absl::StatusOr<Read<Graph>> ReadGraph(const Input& input, const ReadOptions& options,
                                      const Context& context);

struct NamedPartition {
  Partition partition;
  // By class, as the file spells them. Empty for the class of a node that it omits or leaves blank.
  std::vector<std::string> class_names;
};

// A partition of `nodes`, or if that is null, of the file's own nodes.
absl::StatusOr<Read<NamedPartition>> ReadPartition(const Input& input, const SharedNodes& nodes,
                                                   const ReadOptions& options,
                                                   const Context& context);

absl::StatusOr<Read<ArcList>> ReadArcList(const Input& input, const Graph& graph,
                                          const ReadOptions& options, const Context& context);

absl::StatusOr<std::vector<Point>> ReadCoordinates(const Input& input, const NodeSet& nodes,
                                                   const ReadOptions& options,
                                                   const Context& context);

}  // namespace qf::io

#endif  // QF_IO_READ_H_
