#ifndef QF_IO_TABLE_COLUMNS_H_
#define QF_IO_TABLE_COLUMNS_H_

#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "io/reading.h"

namespace qf::io {

// The columns of a table, or the attributes that another format gives its arcs.
class Columns {
 public:
  Columns() = default;
  // A name may be empty.
  explicit Columns(std::vector<std::string> names) : names_(std::move(names)) {}

  size_t size() const { return names_.size(); }
  const std::string& name(size_t column) const { return names_[column]; }
  const std::vector<std::string>& names() const { return names_; }

  // The first column of this name, in any letter case, and with or without its numbering.
  std::optional<size_t> Named(absl::string_view name) const;

  // The column that the user means by `wanted`: a name, or a position from 1. `purpose` is for the
  // error, as in "of nodes".
  absl::StatusOr<size_t> Find(absl::string_view wanted, absl::string_view purpose,
                              const Reading& reading) const;

  // "column 'weight'", or "column 3".
  std::string Describe(size_t column) const;

  // What to pass to an option to get this column.
  std::string Argument(size_t column) const;

 private:
  std::vector<std::string> names_;
};

}  // namespace qf::io

#endif  // QF_IO_TABLE_COLUMNS_H_
