// Tables with a row for each node: classes, labels and coordinates.
#ifndef QF_IO_FORMATS_NODE_TABLE_H_
#define QF_IO_FORMATS_NODE_TABLE_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "base/option_names.h"
#include "graph/name_table.h"
#include "io/reading.h"
#include "io/table/table.h"

namespace qf::io {

// A text for some of the nodes.
struct NodeValues {
  static constexpr int32_t kNone = 0;

  NameTable names;           // the file's own; empty if it was read for known nodes
  NameTable values;          // the first is empty
  std::vector<int32_t> ids;  // of the values, by node
};

// What the values are for, in the words that messages use.
struct ValueUse {
  absl::string_view kind;        // such as "classes"
  absl::string_view if_omitted;  // what becomes of the nodes that get none
  std::optional<Option> option;  // the one that names their column; none if there are several
};

// `known` has the names of a graph's nodes, or is null.
absl::StatusOr<NodeValues> ReadNodeValues(Table& table, const NameTable* known, const ValueUse& use,
                                          Reading& reading);

struct Point {
  double x;
  double y;
};

// By node; NaN for one that the table omits.
absl::StatusOr<std::vector<Point>> ReadPoints(Table& table, const NameTable& known,
                                              Reading& reading);

}  // namespace qf::io

#endif  // QF_IO_FORMATS_NODE_TABLE_H_
