#ifndef QF_IO_LISTING_COLLECTOR_H_
#define QF_IO_LISTING_COLLECTOR_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "io/listing/attributes.h"
#include "io/listing/listing.h"
#include "io/reading.h"
#include "io/table/rows.h"

namespace qf::io {

enum class Direction : bool { kArc, kEdge };

// Fails unless `text` may be a name or a label.
absl::Status CheckName(absl::string_view text, int64_t line, const Reading& reading);

// Fails if a file of `bytes` declares more nodes than it could have a use for.
absl::Status CheckDeclaredNodes(int64_t count, size_t bytes, int64_t line, const Reading& reading);

// Where every format puts what it finds. Each arc comes with a row, whose cells follow the schema.
class Collector {
 public:
  static absl::StatusOr<Collector> Open(Schema schema, Reading& reading);

  // Whether the row meets the conditions of --where. Ask once for each row, before adding it.
  bool Keeps(const Row& row) { return attributes_.Keeps(row); }

  // For a row that makes no arc as it is read now, but that an option would have to take.
  void Watch(const Row& row) { attributes_.Watch(row); }

  // The node of this name, which is added if it is new.
  absl::StatusOr<NodeId> AddNode(absl::string_view name, int64_t line);
  absl::Status LabelNode(NodeId node, absl::string_view label, int64_t line);
  int32_t node_count() const { return listing_.names.size(); }

  // Makes room for about so many entries.
  void Expect(size_t count);

  absl::Status Add(NodeId source, NodeId target, Direction direction, const Row& row);

  // Adds the nodes too, and is much faster than adding them one by one.
  absl::Status Add(absl::string_view source, absl::string_view target, Direction direction,
                   const Row& row);

  // Only matters to a file without arcs; any other is undirected if it has edges alone.
  void DeclareUndirected() { listing_.undirected = true; }
  void DeclareMatrix() { listing_.is_matrix = true; }

  absl::StatusOr<Listing> Finish();

 private:
  Collector(Attributes attributes, Reading& reading);

  absl::Status AddAttributes(Direction direction, const Row& row);
  absl::Status InternWaitingNames();
  absl::Status CheckNodeCount() const;

  Attributes attributes_;
  Reading* reading_;
  Listing listing_;
  NameQueue waiting_;  // the names of the ends that are not yet in the listing
  size_t size_ = 0;    // of the listing, once they are
};

}  // namespace qf::io

#endif  // QF_IO_NETWORK_COLLECTOR_H_
