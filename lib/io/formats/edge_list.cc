#include <algorithm>
#include <optional>
#include <utility>

#include "absl/strings/match.h"
#include "base/option_names.h"
#include "io/formats/dictionary_column.h"
#include "io/formats/edge_list_layout.h"
#include "io/formats/formats.h"
#include "io/listing/collector.h"
#include "io/table/vocabulary.h"
#include "io/text/characters.h"
#include "io/text/lines.h"

namespace qf::io {
namespace {

// SNAP writes "# Undirected graph: ..." and KONECT "% sym unweighted".
bool CommentsSayUndirected(const Table& table) {
  return std::any_of(table.comments().begin(), table.comments().end(), [](absl::string_view text) {
    const absl::string_view first = TakeWord(text);
    const absl::string_view second = TakeWord(text);
    return (first == "sym" &&
            (absl::EndsWith(second, "weighted") || absl::StartsWith(second, "pos") ||
             absl::EndsWith(second, "signed"))) ||
           (IsOneOf(first, "undirected") && (second.empty() || absl::StartsWith(second, "graph")));
  });
}

// Gephi has a column "Type" that holds Directed or Undirected.
std::optional<size_t> DirectionColumn(const Table& table, const Heading& heading) {
  const std::optional<size_t> column = heading.columns.Named("type");
  const auto tells = [&](const SampleRow& row) {
    return IsOneOf(row[*column], "directed undirected");
  };
  const auto body = table.sample().begin() + heading.first_row;
  return column && std::any_of(body, table.sample().end(), tells) ? column : std::nullopt;
}

class EdgeListReader {
 public:
  EdgeListReader(const Table& table, EdgeListLayout layout, Reading& reading)
      : table_(table),
        layout_(std::move(layout)),
        reading_(reading),
        own_(IsOwnHeader(columns().names())),
        ragged_(!layout_.heading.has_header && reading.options().format == Format::kEdgeList),
        usual_(CommentsSayUndirected(table) ? Direction::kEdge : Direction::kArc),
        direction_(DirectionColumn(table, layout_.heading)),
        source_label_(OwnColumn("source_label")),
        target_label_(OwnColumn("target_label")),
        mark_(columns().Named(kOwnMark)) {}

  Schema MakeSchema() const {
    Schema schema{.columns = columns(),
                  .spent = {layout_.source, layout_.target},
                  .own_labels = OwnColumn("label"),
                  .own_weights = mark_ ? columns().Named("weight") : std::nullopt,
                  .number_style = mark_ ? NumberStyle() : table_.number_style()};
    for (const std::optional<size_t> column : {direction_, source_label_, target_label_, mark_}) {
      if (column) schema.spent.push_back(*column);
    }
    // Margins, and the row numbers of pandas and R.
    for (size_t column = 0; column < std::min(layout_.source, layout_.target); ++column) {
      const bool unheaded = layout_.heading.has_header && columns().name(column).empty();
      if (column <= table_.left() && (column < table_.left() || unheaded)) {
        schema.spent.push_back(column);
      }
    }
    return schema;
  }

  absl::Status Read(const Row& row, Collector& collector) {
    if (!ragged_ && row.cells.size() > columns().size()) {
      QF_RETURN_IF_ERROR(CheckWidth(row, layout_.heading, reading_));
    }
    if (mark_ && row[*mark_] == "undirected") mirrored_ = true;
    const absl::string_view source = row[layout_.source];
    const absl::string_view target = row[layout_.target];
    if (source.empty() || target.empty()) return ReadIncomplete(source, target, row, collector);
    if (IsError(source) || IsError(target)) {
      errors_.Add(row.line);
      return ReadIncomplete(IsError(source) ? "" : source, IsError(target) ? "" : target, row,
                            collector);
    }
    if (table_.is_records() && (source.front() == '[' || target.front() == '[')) {
      return reading_.ErrorAt(row.line, "an end of the arc is a list; give each pair a record of ",
                              "its own, as explode() does in pandas");
    }
    if (RepeatsHeader(row)) {
      repeated_headers_.Add(row.line);
      if (!own_) return absl::OkStatus();
    }
    if (!collector.Keeps(row)) return absl::OkStatus();
    if (source_label_) QF_RETURN_IF_ERROR(AddNode(source, source_label_, row, collector));
    if (target_label_) QF_RETURN_IF_ERROR(AddNode(target, target_label_, row, collector));
    const bool edge = direction_ && absl::EqualsIgnoreCase(row[*direction_], "undirected");
    return collector.Add(source, target, edge ? Direction::kEdge : usual_, row);
  }

  // Without rows, a mark that no weights explain still shows an undirected graph.
  bool mirrored() const {
    const bool no_rows = table_.sample().size() == layout_.heading.first_row;
    return mirrored_ || (no_rows && mark_ && !columns().Named("weight"));
  }

  void GiveNotices(const Listing& listing) const {
    if (errors_) {
      reading_.Notice("errors such as #N/A, in ", errors_.Places(reading_),
                      ", were read as empty cells");
    }
    if (lone_nodes_ && !own_) {
      reading_.Notice("an end of the arc is missing in ", lone_nodes_.Places(reading_),
                      ", so the other is read as a node alone");
    }
    if (no_arcs_) {
      reading_.Notice("passed over ", no_arcs_.Places(reading_), ", for lack of an arc's ends");
    }
    if (repeated_headers_) {
      reading_.Notice("the header comes again in ", repeated_headers_.Places(reading_),
                      own_ ? ", and was read as an arc" : ", and was passed over");
    }
    if (!layout_.heading.has_header && reading_.options().header == Header::kAuto) {
      NoticeUnknownHeader(listing);
    }
  }

 private:
  const Columns& columns() const { return layout_.heading.columns; }

  std::optional<size_t> OwnColumn(absl::string_view name) const {
    return own_ ? columns().Named(name) : std::nullopt;
  }

  // A table of ours may have any name.
  bool IsError(absl::string_view name) const {
    return name[0] == '#' && !own_ && IsSpreadsheetError(name);
  }

  bool RepeatsHeader(const Row& row) const {
    return row[layout_.source] == columns().name(layout_.source) &&
           row[layout_.target] == columns().name(layout_.target) &&
           !ParseDigits(row[layout_.source]) && row[layout_.source].size() > 1;
  }

  static absl::Status AddNode(absl::string_view name, std::optional<size_t> label, const Row& row,
                              Collector& collector) {
    QF_ASSIGN_OR_RETURN(const NodeId node, collector.AddNode(name, row.line));
    return label ? collector.LabelNode(node, row[*label], row.line) : absl::OkStatus();
  }

  absl::Status ReadIncomplete(absl::string_view source, absl::string_view target, const Row& row,
                              Collector& collector) {
    const bool has_source = !source.empty();
    const absl::string_view name = has_source ? source : target;
    const bool total = NamesATotal(name) && !mark_ && (!own_ || row.extent() > 1) &&
                       !(source_label_ && !row[*source_label_].empty());
    if (name.empty() || total || IsError(name)) {
      no_arcs_.Add(row.line);
      return absl::OkStatus();
    }
    if (!collector.Keeps(row)) return absl::OkStatus();
    lone_nodes_.Add(row.line);
    return AddNode(name, has_source ? source_label_ : target_label_, row, collector);
  }

  // A header in words that we do not know shows as an arc between two nodes that have no other.
  void NoticeUnknownHeader(const Listing& listing) const {
    const SampleRow& first = table_.sample()[layout_.heading.first_row];
    if (listing.size() < 3) return;
    for (const size_t column : {layout_.source, layout_.target}) {
      const std::optional<NodeId> node = listing.names.Find(first[column]);
      if (!node || IsNumber(first[column])) return;
      if (std::count(listing.ends.begin(), listing.ends.end(), *node) != 1) return;
    }
    // Under unknown headings, a third column would leave the ends in doubt.
    std::string remedy = Mention(Option::kHeaderYes);
    if (columns().size() > 2) {
      remedy = Together(remedy, Together(Mention(Option::kSource, layout_.source + 1),
                                         Mention(Option::kTarget, layout_.target + 1)));
    }
    reading_.Notice("read ", reading_.Place(first.line), " as an arc from ",
                    Quoted(first[layout_.source]), " to ", Quoted(first[layout_.target]),
                    ", which have no other; if it is a header, use ", remedy);
  }

  const Table& table_;
  const EdgeListLayout layout_;
  Reading& reading_;
  const bool own_;
  const bool ragged_;
  const Direction usual_;
  const std::optional<size_t> direction_;
  const std::optional<size_t> source_label_;
  const std::optional<size_t> target_label_;
  const std::optional<size_t> mark_;
  bool mirrored_ = false;
  Oddity lone_nodes_;
  Oddity errors_;
  Oddity no_arcs_;
  Oddity repeated_headers_;
};

}  // namespace

absl::StatusOr<Listing> ReadEdgeList(Table& table, Reading& reading) {
  QF_ASSIGN_OR_RETURN(EdgeListLayout layout, FindEdgeListLayout(table, reading));
  const size_t first_row = layout.heading.first_row;
  std::optional<DictionaryColumn> dictionary;
  if (std::max(layout.source, layout.target) < DictionaryColumn::kColumn) {
    QF_ASSIGN_OR_RETURN(dictionary, DictionaryColumn::Find(table, layout.heading, reading));
  }
  if (dictionary) layout.heading.columns = dictionary->columns();
  EdgeListReader reader(table, layout, reading);
  QF_ASSIGN_OR_RETURN(Collector collector, Collector::Open(reader.MakeSchema(), reading));
  if (reading.options().where.empty()) collector.Expect(table.expected_rows());
  QF_RETURN_IF_ERROR(table.ForEachRow(first_row, [&](const Row& row) {
    return reader.Read(dictionary ? dictionary->Spread(row) : row, collector);
  }));
  QF_ASSIGN_OR_RETURN(Listing listing, collector.Finish());
  QF_RETURN_IF_ERROR(CheckGuessedEnds(table, layout, listing, reading));
  listing.mirrored = reader.mirrored();
  reader.GiveNotices(listing);
  return listing;
}

}  // namespace qf::io
