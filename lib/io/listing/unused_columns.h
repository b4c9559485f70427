#ifndef QF_IO_LISTING_UNUSED_COLUMNS_H_
#define QF_IO_LISTING_UNUSED_COLUMNS_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "io/reading.h"
#include "io/table/columns.h"
#include "io/table/rows.h"
#include "io/text/numbers.h"

namespace qf::io {

// Watches the columns that no option names for what the user may have forgotten: weights, signs and
// types. It sees every row, so it only offers an option that would take them all.
class UnusedColumns {
 public:
  // What no column gives yet.
  struct Lacking {
    bool weights = false;
    bool types = false;
  };

  UnusedColumns() = default;
  UnusedColumns(const Columns& columns, const std::vector<size_t>& spent, NumberStyle style,
                Lacking lacking, Reading& reading);

  void Watch(const Row& row);

  // One for them all.
  void GiveNotice(const Columns& columns, Reading& reading) const;

  // What --weight could take; empty for nothing.
  std::string WeightArgument(const Columns& columns) const;

 private:
  enum class Heading { kWeight, kType, kOpen, kOther };  // kOpen: its cells alone decide
  enum class Kind { kNothing, kWeights, kSigns, kTypes };

  // What the cells of a column have been so far.
  struct Profile {
    size_t column;
    Heading heading;
    std::optional<std::string> first = std::nullopt;
    std::string example = {};  // a cell that --where could ask for
    bool varies = false;
    bool has_words = false;
    bool has_weights = false;  // a number other than 1
    bool all_counts = true;
    double total = 0;  // of the sizes of its numbers
    Oddity not_numbers = {};
    bool all_signs = true;
    bool has_minus = false;     // or its name tells of a sign
    bool has_received = false;  // see kReceived
  };

  void Watch(absl::string_view cell, int64_t line, Profile& profile) const;
  Kind KindOf(const Profile& profile) const;
  static bool HoldsWeights(const Profile& profile);
  static std::string Advice(const Profile& profile, Kind kind, const Columns& columns,
                            const Reading& reading);

  NumberStyle style_;
  Lacking lacking_;
  std::vector<Profile> profiles_;
};

}  // namespace qf::io

#endif  // QF_IO_NETWORK_UNUSED_COLUMNS_H_
