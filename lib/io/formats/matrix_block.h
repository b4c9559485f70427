// Finding a block of entries, and the names of its rows and columns, among whatever surrounds them.
#ifndef QF_IO_FORMATS_MATRIX_BLOCK_H_
#define QF_IO_FORMATS_MATRIX_BLOCK_H_

#include <string>

#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "io/formats/matrix_layout.h"
#include "io/limits.h"
#include "io/table/table.h"

namespace qf::io {

// A table of numbers that is narrower than this is more likely a weighted edge list.
inline constexpr size_t kWide = 4;

// What some cells hold.
struct CellCounts {
  CellCounts() = default;
  CellCounts(absl::Span<const SampleRow> rows, size_t first_column,
             size_t end_column = kMaxColumns);

  void Add(absl::string_view cell);

  // A stray word is left for the reader to point at.
  bool numeric() const { return words <= cells / 50; }
  bool binary() const { return zeros + ones == cells; }

  size_t extent = 0;
  size_t cells = 0;
  size_t words = 0;
  size_t zeros = 0;
  size_t ones = 0;
};

bool AllWords(absl::Span<const std::string> cells);
bool CountsUp(absl::Span<const std::string> cells, size_t first = 0, absl::string_view prefix = "");

enum class Likelihood { kNone, kPossible, kLikely, kSure };

struct NamedBlock {
  Likelihood likelihood = Likelihood::kNone;
  MatrixLayout layout;
};

// Tries each of the top rows as the names of the columns, with each of the first columns as the
// names of the rows. The best pair has most names in common, which bands of groups do not.
NamedBlock FindNamedBlock(const Table& table, bool has_header);

}  // namespace qf::io

#endif  // QF_IO_FORMATS_MATRIX_BLOCK_H_
