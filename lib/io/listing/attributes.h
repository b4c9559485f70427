#ifndef QF_IO_LISTING_ATTRIBUTES_H_
#define QF_IO_LISTING_ATTRIBUTES_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "base/option_names.h"
#include "io/listing/unused_columns.h"
#include "io/reading.h"
#include "io/table/columns.h"
#include "io/table/rows.h"
#include "io/text/numbers.h"
#include "io/text/phrases.h"

namespace qf::io {

// What a format offers to the options that name columns.
struct Schema {
  Columns columns;
  std::vector<size_t> spent = {};                    // the ends of an arc, and the like
  std::optional<size_t> own_labels = std::nullopt;   // labels that need no option
  std::optional<size_t> own_weights = std::nullopt;  // likewise
  // The format's one number, which answers to both "value" and "weight".
  std::optional<size_t> value = std::nullopt;
  NumberStyle number_style = {};
};

// Gives each row's cells the meaning that the options ask for: a condition, a count, a weight, a
// label or a cost.
class Attributes {
 public:
  static absl::StatusOr<Attributes> Bind(Schema schema, Reading& reading);

  bool has_count() const { return count_.has_value(); }
  bool has_weight() const { return weight_.has_value(); }
  bool has_label() const { return label_.has_value(); }
  bool has_cost() const { return cost_.has_value(); }

  // Whether the row meets every condition.
  bool Keeps(const Row& row) { return filters_.empty() || MeetsConditions(row); }

  absl::StatusOr<int32_t> Count(const Row& row) const;
  absl::StatusOr<double> Weight(const Row& row) const;  // times the count
  absl::StatusOr<double> Cost(const Row& row) const;
  absl::string_view Label(const Row& row) const { return row[*label_]; }

  void Watch(const Row& row) { unused_.Watch(row); }
  std::string UnusedWeights() const { return unused_.WeightArgument(schema_.columns); }

  // Gives the notices, and fails if the conditions kept nothing.
  absl::Status Finish();

 private:
  struct Filter {
    size_t column;
    const Condition* condition;
    std::vector<bool> met;                  // by value
    std::vector<std::string> refused = {};  // the first few distinct values
  };

  Attributes(Schema schema, Reading& reading) : schema_(std::move(schema)), reading_(&reading) {}

  absl::StatusOr<size_t> Find(absl::string_view wanted, Option option) const;
  absl::Status BindColumns();
  bool MeetsConditions(const Row& row);
  absl::Status BadNumber(const Row& row, size_t column, absl::string_view expected) const;

  Schema schema_;
  Reading* reading_;
  std::optional<size_t> count_;
  std::optional<size_t> weight_;
  std::optional<size_t> label_;
  std::optional<size_t> cost_;
  std::vector<Filter> filters_;
  UnusedColumns unused_;
  int64_t rows_ = 0;  // counted only under conditions
  int64_t kept_rows_ = 0;
};

}  // namespace qf::io

#endif  // QF_IO_NETWORK_ATTRIBUTES_H_
