// The names of a file's nodes: their order, their letter case, and what may be amiss with them.
#ifndef QF_IO_LISTING_NAMES_H_
#define QF_IO_LISTING_NAMES_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "graph/ids.h"
#include "graph/name_table.h"
#include "io/reading.h"
#include "io/text/phrases.h"

namespace qf::io {

struct Numbering {
  std::vector<NodeId> nodes;   // by name
  std::vector<int32_t> names;  // by node
};

// Makes the names into nodes, in name order. With --fold-case, those that differ only in case
// become one node, under the first of its spellings.
absl::StatusOr<Numbering> NumberNames(const NameTable& names, Reading& reading);

// Finds the nodes of a graph by the names in another file, and remembers those that it cannot.
class NodeFinder {
 public:
  NodeFinder(const NameTable& names, const ReadOptions& options);

  int32_t node_count() const { return names_.size(); }

  std::optional<NodeId> Peek(absl::string_view name) const;
  std::optional<NodeId> Find(absl::string_view name);

  // `consequence` is what became of them, as in "their rows were passed over".
  void NoticeUnknown(absl::string_view consequence, Reading& reading) const;

 private:
  const NameTable& names_;
  NameTable folded_;  // only with --fold-case
  std::vector<NodeId> folded_nodes_;
  NameTable unknown_;
};

}  // namespace qf::io

#endif  // QF_IO_NETWORK_NAMES_H_
