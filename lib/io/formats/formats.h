// A reader for each format that holds a graph. All text is UTF-8.
#ifndef QF_IO_FORMATS_FORMATS_H_
#define QF_IO_FORMATS_FORMATS_H_

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "io/formats/matrix_layout.h"
#include "io/listing/listing.h"
#include "io/reading.h"
#include "io/table/table.h"
#include "io/text/json.h"

namespace qf::io {

absl::StatusOr<Listing> ReadEdgeList(Table& table, Reading& reading);
absl::StatusOr<Listing> ReadMatrix(Table& table, const MatrixLayout& layout, Reading& reading);

absl::StatusOr<Listing> ReadGraphMl(absl::string_view text, Reading& reading);
absl::StatusOr<Listing> ReadGexf(absl::string_view text, Reading& reading);
absl::StatusOr<Listing> ReadXgmml(absl::string_view text, Reading& reading);
absl::StatusOr<Listing> ReadGml(absl::string_view text, Reading& reading);
absl::StatusOr<Listing> ReadPajek(absl::string_view text, Reading& reading);
absl::StatusOr<Listing> ReadSif(absl::string_view text, Reading& reading);
absl::StatusOr<Listing> ReadMatrixMarket(absl::string_view text, Reading& reading);

// The name of the format, if this JSON has nodes and edges; empty if it is at most a table.
absl::string_view JsonGraphFormat(Json::Value root);
absl::StatusOr<Listing> ReadJsonGraph(Json::Value root, Reading& reading);

}  // namespace qf::io

#endif  // QF_IO_FORMATS_FORMATS_H_
