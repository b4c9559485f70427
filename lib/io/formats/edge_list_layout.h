#ifndef QF_IO_FORMATS_EDGE_LIST_LAYOUT_H_
#define QF_IO_FORMATS_EDGE_LIST_LAYOUT_H_

#include <optional>

#include "absl/status/statusor.h"
#include "io/listing/listing.h"
#include "io/reading.h"
#include "io/table/heading.h"
#include "io/table/table.h"

namespace qf::io {

struct EdgeListLayout {
  Heading heading;
  size_t source;
  size_t target;
};

// The row that names the ends of the arcs, in words that we know or that the options use; or null.
const SampleRow* FindEdgeListHeader(const Table& table, const ReadOptions& options);

absl::StatusOr<EdgeListLayout> FindEdgeListLayout(Table& table, Reading& reading);

// Fails if the ends were a guess, and `listing` shows them to be two names for the same things.
absl::Status CheckGuessedEnds(const Table& table, const EdgeListLayout& layout,
                              const Listing& listing, Reading& reading);

}  // namespace qf::io

#endif  // QF_IO_FORMATS_EDGE_LIST_LAYOUT_H_
