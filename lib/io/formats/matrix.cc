#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/match.h"
#include "base/option_names.h"
#include "io/formats/formats.h"
#include "io/formats/matrix_captions.h"
#include "io/listing/collector.h"
#include "io/table/heading.h"
#include "io/table/vocabulary.h"

namespace qf::io {
namespace {

// In place of the node of a row or a column.
constexpr NodeId kTotal = -1;
constexpr NodeId kGap = -2;

constexpr size_t kMaxFootnotes = 10;

// A tall matrix has at least so many rows, and so many for each column.
constexpr int64_t kTallRows = 20;
constexpr int64_t kTallRatio = 3;

class MatrixReader {
 public:
  MatrixReader(const Table& table, const MatrixLayout& layout, Collector& collector,
               Reading& reading)
      : table_(table), layout_(layout), collector_(collector), reading_(reading) {}

  // Comes first, so that the nodes so far are those of the columns.
  absl::Status AddColumns() {
    const int64_t line = table_.sample()[layout_.title_rows].line;
    Examples repeated;
    for (size_t column = 0; column < layout_.column_count; ++column) {
      if (layout_.column_names.empty()) {
        if (layout_.row_names) break;  // the rows will name them
        QF_ASSIGN_OR_RETURN(targets_.emplace_back(), AddNumbered("c", column, line));
        continue;
      }
      const std::string& name = layout_.column_names[column];
      if (name.empty()) {
        targets_.push_back(kGap);
        continue;
      }
      if (column + 1 == layout_.column_count && layout_.row_names && NamesATotal(name)) {
        total_column_ = true;
        targets_.push_back(kTotal);
        continue;
      }
      QF_ASSIGN_OR_RETURN(targets_.emplace_back(), collector_.AddNode(name, line));
      if (column_names_.Find(name)) repeated.Add(name);
      column_names_.Intern(name);
    }
    if (repeated.count() == 0) return absl::OkStatus();
    return reading_.ErrorAt(
        line, "two columns are named ", repeated.Text(),
        "; a matrix needs one column for each node, so keep one or add them up");
  }

  absl::Status Read(const Row& row) {
    if (layout_.RepeatsNames(row)) {
      past_names_ = true;
      return absl::OkStatus();
    }
    if (IsRemark(row)) {
      remarks_.Add(row.line);
      if (footnotes_.size() < kMaxFootnotes) footnotes_.emplace_back(row);
      return absl::OkStatus();
    }
    past_names_ = false;
    QF_RETURN_IF_ERROR(CheckMargin(row));
    QF_ASSIGN_OR_RETURN(const NodeId source, AddRow(row));
    if (source == kTotal) return absl::OkStatus();
    if (table_.is_text() && row.cells.size() < layout_.end_column()) {
      short_rows_.Add(row.line);
    }
    const size_t end = std::min(row.cells.size(), layout_.end_column());
    for (size_t at = layout_.first_column; at < end; ++at) {
      if (row[at].empty() || row[at] == "0") continue;
      // Where only the rows have names, row i is node i.
      const size_t column = at - layout_.first_column;
      const NodeId target = targets_.empty() ? static_cast<NodeId>(column) : targets_[column];
      if (target == kGap && IsNumber(row[at]) && row[at] != row[layout_.row_names.value_or(0)]) {
        return reading_.ErrorAt(row.line, "column ", at + 1, " has entries, but no name");
      }
      if (target >= 0) QF_RETURN_IF_ERROR(AddEntry(source, target, row, at));
    }
    return absl::OkStatus();
  }

  const std::vector<SampleRow>& footnotes() const { return footnotes_; }

  void GiveNotices(Sources sources) const {
    const bool reversed = sources == Sources::kColumns;
    const bool named = layout_.row_names || !layout_.column_names.empty();
    reading_.Decide("matrix", Counted(rows_, "row"), reversed ? " of targets, " : " of sources, ",
                    Counted(layout_.column_count, "column"),
                    reversed ? " of sources" : " of targets");
    if (!named)
      reading_.Decide("names", layout_.square ? "1, 2, ..." : "r1, r2, ... and c1, c2, ...");
    if (layout_.row_names && column_names_.size() > 0) NoticeUnmatchedNames(reversed);
    if (sources == Sources::kUntold) NoticeTallness();
    const size_t bands = layout_.first_row - layout_.title_rows;
    if (layout_.row_names && (bands > 1 || layout_.first_column > *layout_.row_names + 1)) {
      reading_.Notice("passed over what stands between the names and the entries, which start at ",
                      reading_.Place(table_.sample()[layout_.first_row].line), ", column ",
                      layout_.first_column + 1);
    }
    if (has_notes_) {
      reading_.Notice("passed over the words from column ", layout_.end_column() + 1, " on");
    }
    if (remarks_) {
      reading_.Notice("passed over ", remarks_.Places(reading_),
                      ", for lack of a name and numbers");
    }
    if (total_row_ || total_column_)
      reading_.Notice("passed over the totals at the edge of the matrix");
    if (missing_) {
      reading_.Notice("read the missing entries in ", missing_.Places(reading_), " as zeros");
    }
    if (short_rows_) {
      reading_.Notice("the entries stop short in ", short_rows_.Places(reading_),
                      "; the rest were read as zeros");
    }
  }

 private:
  // A row without a name, unless it has numbers inside the matrix; or a sentence without entries.
  bool IsRemark(const Row& row) const {
    if (!layout_.row_names) return false;
    const absl::string_view name = row[*layout_.row_names];
    if (name.empty())
      return past_names_ || std::none_of(row.cells.begin(), row.cells.end(), IsNumber);
    constexpr int kSentenceSpaces = 4;
    return !targets_.empty() && row.extent() <= layout_.first_column && !column_names_.Find(name) &&
           (std::count(name.begin(), name.end(), ' ') >= kSentenceSpaces ||
            absl::StrContains(name, ": "));
  }

  absl::Status CheckMargin(const Row& row) {
    const absl::string_view name = layout_.row_names ? row[*layout_.row_names] : "";
    for (size_t at = layout_.end_column(); at < row.cells.size(); ++at) {
      if (row[at].empty() || at == layout_.row_names || (layout_.has_margin && row[at] == name))
        continue;
      has_notes_ = true;
      if (layout_.has_margin) continue;
      return reading_.ErrorAt(row.line, "there are ", row.extent() - layout_.first_column,
                              " entries, but the matrix has ", layout_.column_count, " columns");
    }
    return absl::OkStatus();
  }

  // Regulators are fewer than their targets, and often head the columns.
  void NoticeTallness() const {
    const auto columns = static_cast<int64_t>(layout_.column_count);
    if (rows_ < std::max(kTallRows, kTallRatio * columns) || reading_.options().undirected) return;
    // NoticeUnmatchedNames has then offered --reverse.
    if (column_names_.size() > 0 && without_column_.count() == rows_) return;
    reading_.Notice("nothing tells the direction, so its ", rows_, " rows were taken as the ",
                    "sources of its ", Counted(columns, "column"),
                    "; if the columns are the regulators, use ", Mention(Option::kReverse));
  }

  // In a matrix that is nearly square, a name on one side only may well be misspelled.
  void NoticeUnmatchedNames(bool reversed) const {
    Examples without_row;
    for (NodeId node = 0; node < column_names_.size(); ++node) {
      if (node >= std::ssize(has_row_) || !has_row_[node]) without_row.Add(column_names_[node]);
    }
    if (without_row.count() == column_names_.size()) {
      if (reversed) return;
      reading_.Notice("no row of the matrix has the name of a column, so every arc runs from a ",
                      "row's node to a column's; ", Mention(Option::kReverse), " turns them round");
    } else if (without_row.count() > 0 && without_column_.count() > 0 &&
               2 * without_column_.count() <= rows_) {
      reading_.Notice("some names are only those of rows (", without_column_.Text(),
                      ") and some only of columns (", without_row.Text(),
                      "); check their spelling");
    }
  }

  absl::StatusOr<NodeId> AddNumbered(const char* side, size_t index, int64_t line) {
    return collector_.AddNode(absl::StrCat(layout_.square ? "" : side, index + 1), line);
  }

  absl::StatusOr<NodeId> AddRow(const Row& row) {
    if (!layout_.row_names) {
      const size_t index = rows_++;
      return layout_.square ? targets_[index] : AddNumbered("r", index, row.line);
    }
    const absl::string_view name = row[*layout_.row_names];
    if (name.empty()) return reading_.ErrorAt(row.line, "the row has entries, but no name");
    if (!total_row_ && NamesATotal(name) && !targets_.empty() && !column_names_.Find(name)) {
      total_row_ = true;
      return kTotal;
    }
    QF_ASSIGN_OR_RETURN(const NodeId node, collector_.AddNode(name, row.line));
    has_row_.resize(collector_.node_count());
    if (has_row_[node]) return reading_.ErrorAt(row.line, "two rows are named ", Quoted(name));
    has_row_[node] = true;
    if (node >= column_names_.size()) without_column_.Add(name);
    ++rows_;
    return node;
  }

  absl::Status AddEntry(NodeId source, NodeId target, const Row& row, size_t at) {
    // As a label, a dash is a sign.
    const bool sign = row[at] == "-" && !reading_.options().label.empty();
    absl::string_view value = sign ? row[at] : AsNumeral(row[at]);
    std::string spelling;
    if (const std::optional<double> number = ParseNumber(value, table_.number_style())) {
      if (*number == 0) return absl::OkStatus();
      // As labels, 1 and 1.0 are the same.
      if (!reading_.options().label.empty()) value = spelling = NumberText(*number);
    } else if (IsNotFinite(value) && !reading_.options().weight.empty()) {
      return reading_.ErrorAt(row.line, "column ", at + 1, " holds ", Quoted(value),
                              ", but a weight is a finite number");
    } else if (IsMissing(value)) {
      if (std::exchange(last_missing_, row.line) != row.line) missing_.Add(row.line);
      // --weight would refuse it, and so must not be offered.
      if (IsNotFinite(value)) collector_.Watch({{value}, row.line});
      return absl::OkStatus();
    } else if (!IsNumber(value) && reading_.options().label.empty()) {
      return reading_.ErrorAt(row.line, "column ", at + 1, " holds ", Quoted(value),
                              ", which is not a number; ", Mention(Option::kLabel, "value"),
                              " reads entries as labels");
    }
    entry_.cells.assign(1, value);
    entry_.line = row.line;
    if (!collector_.Keeps(entry_)) return absl::OkStatus();
    return collector_.Add(source, target, Direction::kArc, entry_);
  }

  const Table& table_;
  const MatrixLayout& layout_;
  Collector& collector_;
  Reading& reading_;
  std::vector<NodeId> targets_;  // by column
  NameTable column_names_;       // by node, since the columns come first
  std::vector<bool> has_row_;    // by node
  int64_t rows_ = 0;
  Examples without_column_;  // the names of such rows
  Row entry_;
  bool has_notes_ = false;
  bool past_names_ = false;  // the last row that counted repeated the names of the columns
  bool total_row_ = false;
  bool total_column_ = false;
  int64_t last_missing_ = 0;
  Oddity missing_;
  Oddity short_rows_;
  Oddity remarks_;
  std::vector<SampleRow> footnotes_;  // the first few remarks
};

}  // namespace

absl::StatusOr<Listing> ReadMatrix(Table& table, const MatrixLayout& layout, Reading& reading) {
  NoticeTitle(table, layout.title_rows, reading);
  const int64_t header_line = table.sample()[layout.title_rows].line;
  reading.Decide("header", layout.column_names.empty() ? "none" : reading.Place(header_line));
  const Schema schema{
      .columns = Columns({"value"}), .value = 0, .number_style = table.number_style()};
  QF_ASSIGN_OR_RETURN(Collector collector, Collector::Open(schema, reading));
  collector.DeclareMatrix();
  MatrixReader reader(table, layout, collector, reading);
  QF_RETURN_IF_ERROR(reader.AddColumns());
  QF_RETURN_IF_ERROR(
      table.ForEachRow(layout.first_row, [&](const Row& row) { return reader.Read(row); }));
  const Sources sources = FindSources(table, layout, reader.footnotes(), reading);
  reader.GiveNotices(sources);
  QF_ASSIGN_OR_RETURN(Listing listing, collector.Finish());
  listing.reversed = sources == Sources::kColumns;
  return listing;
}

}  // namespace qf::io
