#include "io/listing/attributes.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/option_names.h"
#include "graph/ids.h"
#include "io/text/characters.h"

namespace qf::io {
namespace {

constexpr size_t kMaxRefused = 12;

// "1" meets "1.0", but "007" is a name, and long ids would round to the same number.
bool Meets(absl::string_view cell, absl::string_view value, NumberStyle style) {
  if (cell == value) return true;
  if (ParseDigits(cell) && ParseDigits(value)) return false;
  const std::optional<double> number = ParsePlainNumber(value);
  return number && std::abs(*number) < 1e15 && number == ParseNumber(cell, style);
}

}  // namespace

absl::StatusOr<Attributes> Attributes::Bind(Schema schema, Reading& reading) {
  Attributes attributes(std::move(schema), reading);
  QF_RETURN_IF_ERROR(attributes.BindColumns());
  return attributes;
}

absl::StatusOr<size_t> Attributes::Find(absl::string_view wanted, Option option) const {
  if (schema_.value && IsOneOf(wanted, "value weight") && !schema_.columns.Named(wanted)) {
    return *schema_.value;
  }
  return schema_.columns.Find(wanted, "for " + Mention(option), *reading_);
}

absl::Status Attributes::BindColumns() {
  const ReadOptions& options = reading_->options();
  const auto bind = [&](const std::string& wanted, Option option, absl::string_view key,
                        std::optional<size_t>& column) -> absl::Status {
    if (!wanted.empty()) {
      QF_ASSIGN_OR_RETURN(column, Find(wanted, option));
    }
    if (column) {
      reading_->Decide(key, schema_.columns.Describe(*column));
      schema_.spent.push_back(*column);
    }
    return absl::OkStatus();
  };
  QF_RETURN_IF_ERROR(bind(options.weight, Option::kWeight, "weight", weight_));
  // What an option takes from a column replaces what that column would mean unasked.
  if (const auto own = schema_.columns.Named("multiplicity"); own != weight_) count_ = own;
  if (schema_.own_labels != weight_) label_ = schema_.own_labels;
  QF_RETURN_IF_ERROR(bind(options.count, Option::kCount, "count", count_));
  if (count_ && count_ == weight_) {
    return reading_->Error(Mention(Option::kCount), " and ", Mention(Option::kWeight),
                           " both name ", schema_.columns.Describe(*count_), "; use one of them");
  }
  if (!weight_ && schema_.own_weights != count_) {
    weight_ = schema_.own_weights;
    QF_RETURN_IF_ERROR(bind("", Option::kWeight, "weight", weight_));
  }
  QF_RETURN_IF_ERROR(bind(options.label, Option::kLabel, "label", label_));
  QF_RETURN_IF_ERROR(bind(options.cost, Option::kCost, "cost", cost_));
  for (const Condition& condition : options.where) {
    QF_ASSIGN_OR_RETURN(const size_t column, Find(condition.column, Option::kWhere));
    filters_.push_back({column, &condition, std::vector<bool>(condition.values.size())});
    schema_.spent.push_back(column);
  }
  unused_ = UnusedColumns(schema_.columns, schema_.spent, schema_.number_style,
                          {.weights = !count_ && !weight_, .types = !label_}, *reading_);
  return absl::OkStatus();
}

bool Attributes::MeetsConditions(const Row& row) {
  bool kept = true;
  for (auto& [column, condition, met, refused] : filters_) {
    const absl::string_view cell = row[column];
    bool meets = false;
    for (size_t i = 0; i < met.size(); ++i) {
      if (Meets(cell, Trim(condition->values[i]), schema_.number_style)) met[i] = meets = true;
    }
    if (!meets && refused.size() < kMaxRefused &&
        std::count(refused.begin(), refused.end(), cell) == 0) {
      refused.emplace_back(cell);
    }
    kept = kept && meets;
  }
  ++rows_;
  kept_rows_ += kept ? 1 : 0;
  return kept;
}

absl::Status Attributes::BadNumber(const Row& row, size_t column,
                                   absl::string_view expected) const {
  const absl::string_view cell = row[column];
  const std::string where = schema_.columns.Describe(column);
  if (IsNumber(cell) && !ParseNumber(cell, schema_.number_style)) {
    return reading_->ErrorAt(row.line, where, " holds ", Quoted(cell),
                             ", whose mark may part thousands or decimals; save it without one");
  }
  return reading_->ErrorAt(row.line, where, cell.empty() ? " is empty" : " holds " + Quoted(cell),
                           ", but ", expected);
}

absl::StatusOr<int32_t> Attributes::Count(const Row& row) const {
  const std::optional<double> count = ParseAmount(row[*count_], schema_.number_style);
  if (!count || *count < 0 || *count != std::floor(*count)) {
    return BadNumber(row, *count_,
                     count && !weight_ ? "a count is a whole number, 0 or more; " +
                                             Mention(Option::kWeight) + " takes any number"
                                       : "a count is a whole number, 0 or more");
  }
  if (*count > kMaxInDegree) return reading_->PastLimit(row.line, "a count", kMaxInDegree, "arcs");
  return static_cast<int32_t>(*count);
}

absl::StatusOr<double> Attributes::Weight(const Row& row) const {
  std::optional<double> weight = ParseAmount(row[*weight_], schema_.number_style);
  if (weight && count_) {
    QF_ASSIGN_OR_RETURN(const int32_t count, Count(row));
    *weight *= count;
  }
  if (weight && std::isfinite(*weight)) return *weight;
  return BadNumber(row, *weight_, "a weight is a finite number");
}

absl::StatusOr<double> Attributes::Cost(const Row& row) const {
  const std::optional<double> cost = ParseNumber(row[*cost_], schema_.number_style);
  if (!cost || *cost < 0) return BadNumber(row, *cost_, "a cost is a number, 0 or more");
  return *cost;
}

absl::Status Attributes::Finish() {
  const Columns& columns = schema_.columns;
  unused_.GiveNotice(columns, *reading_);
  if (rows_ == 0) return absl::OkStatus();
  for (const auto& [column, condition, met, refused] : filters_) {
    const std::string others = absl::StrCat("; its other values include ", Listed(refused));
    const bool none = std::count(met.begin(), met.end(), true) == 0;
    for (size_t i = 0; i < met.size(); ++i) {
      const std::string& value = condition->values[i];
      const auto alike = [&](const std::string& other) {
        return FoldCase(other) == FoldCase(value);
      };
      if (!met[i]) {
        const std::string fault =
            absl::StrCat(columns.Describe(column), " never holds ", Quoted(value), others);
        if (none) return reading_->Error(Mention(Option::kWhere), " keeps nothing: ", fault);
        reading_->Notice(fault);
      } else if (std::any_of(refused.begin(), refused.end(), alike)) {
        reading_->Notice(Mention(Option::kWhere), " drops the rows that spell ", Quoted(value),
                         " in another letter case", others);
      }
    }
  }
  if (kept_rows_ == 0)
    return reading_->Error("no row meets every ", Mention(Option::kWhere), " at once");
  reading_->Decide("rows kept", kept_rows_, " of ", rows_);
  return absl::OkStatus();
}

}  // namespace qf::io
