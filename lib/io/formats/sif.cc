// Cytoscape's simple interaction format: a node, a type of interaction, and any number of targets.

#include "io/formats/sif.h"

#include <cmath>
#include <optional>
#include <vector>

#include "absl/strings/match.h"
#include "base/option_names.h"
#include "io/formats/formats.h"
#include "io/listing/collector.h"
#include "io/table/delimited.h"
#include "io/table/dialect.h"
#include "io/table/vocabulary.h"

namespace qf::io {
namespace {

// The format has no header, but tables that were saved as SIF keep theirs.
bool IsSifHeader(const Row& row) {
  return row.cells.size() == 3 && NamesAType(row[1]) &&
         FindEndColumns({std::string(row[0]), std::string(row[2])});
}

}  // namespace

char SifSeparator(absl::string_view text, const Reading& reading) {
  if (reading.options().separator != 0) return reading.options().separator;
  if (absl::StrContains(text, '\t')) return '\t';
  const char detected = ChooseSeparator(text, reading);
  return detected == ',' || detected == ';' ? detected : ' ';
}

absl::StatusOr<Listing> ReadSif(absl::string_view text, Reading& reading) {
  const char separator = SifSeparator(text, reading);
  reading.Decide("separator", SeparatorName(separator));
  const Schema schema{.columns = Columns({"interaction"}), .own_labels = 0, .value = 0};
  QF_ASSIGN_OR_RETURN(Collector collector, Collector::Open(schema, reading));

  DelimitedRows rows(text, {.separator = separator, .marked_names = true}, reading);
  Row row;
  Row interaction;
  Oddity unparted;
  bool numbers = true;
  double total = 0;
  for (int64_t number = 0;; ++number) {
    QF_RETURN_IF_ERROR(reading.context().Tick("reading rows", number, 0));
    QF_ASSIGN_OR_RETURN(const bool more, rows.Next(row));
    if (!more) break;
    std::erase(row.cells, "");
    if (number == 0 && reading.options().header != Header::kNo &&
        (reading.options().header == Header::kYes || IsSifHeader(row))) {
      reading.Decide("header", reading.Place(row.line));
      continue;
    }
    if (row.cells.size() == 2) {
      return reading.ErrorAt(row.line, "SIF needs a target after the interaction ", Quoted(row[1]),
                             "; for rows of a source and a target, use ",
                             Mention(Option::kFormatEdgeList));
    }
    if (row.cells.size() == 1) {
      if (row[0].find_first_of(" ,;") != row[0].npos) unparted.Add(row.line);
      QF_RETURN_IF_ERROR(collector.AddNode(row[0], row.line).status());
      continue;
    }
    interaction.cells.assign(1, row[1]);
    interaction.line = row.line;
    if (!collector.Keeps(interaction)) continue;
    const std::optional<double> weight = numbers ? ParseNumber(row[1]) : std::nullopt;
    numbers = weight.has_value();
    total += std::abs(weight.value_or(0)) * static_cast<double>(row.cells.size() - 2);
    for (size_t target = 2; target < row.cells.size(); ++target) {
      QF_RETURN_IF_ERROR(collector.Add(row[0], row[target], Direction::kArc, interaction));
    }
  }
  const ReadOptions& options = reading.options();
  if (numbers && total > 0 && options.weight.empty() && options.count.empty() &&
      options.label.empty()) {
    const bool usable = 2 * total <= kMaxTotalWeight;  // an undirected edge counts twice
    reading.Notice(
        "the interactions are numbers, and were read as labels",
        usable ? "; " + Mention(Option::kWeight, "interaction") + " reads them as strengths" : "");
  }
  if (unparted) {
    reading.Notice("read the whole of ", unparted.Places(reading), " as the name of a lone node, ",
                   "since the separator is ", SeparatorName(separator));
  }
  if (rows.broken_cells()) {
    reading.Notice("a quoted name runs over several lines at ",
                   rows.broken_cells().Places(reading));
  }
  return collector.Finish();
}

}  // namespace qf::io
