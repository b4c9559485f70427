#include "io/formats/matrix_layout.h"

#include <algorithm>
#include <utility>

#include "absl/strings/match.h"
#include "absl/types/span.h"
#include "base/option_names.h"
#include "graph/name_table.h"
#include "io/formats/edge_list_layout.h"
#include "io/formats/matrix_block.h"
#include "io/table/heading.h"
#include "io/table/vocabulary.h"
#include "io/text/characters.h"

namespace qf::io {
namespace {

std::string SayWhich() {
  return absl::StrCat("; say which with ", Mention(Option::kFormatMatrix), " or ",
                      Mention(Option::kFormatEdgeList));
}

using Sample = absl::Span<const SampleRow>;

// R heads the columns of a square matrix V1, V2, ... or X1, X2, ..., and its rows 1, 2, ...
absl::Status UndoNamesOfR(MatrixLayout& layout, Table& table) {
  const Sample body = Sample(table.sample()).subspan(layout.first_row);
  std::vector<std::string>& names = layout.column_names;
  if (!CountsUp(names, 1, "V") && !CountsUp(names, 1, "X")) return absl::OkStatus();
  for (size_t i = 0; i < body.size(); ++i) {
    if (body[i][*layout.row_names] != absl::StrCat(i + 1)) return absl::OkStatus();
  }

  const size_t square = layout.first_row + names.size();
  QF_ASSIGN_OR_RETURN(const size_t count, table.CountRows(square + 1));
  if (count != square) return absl::OkStatus();
  for (std::string& name : names) name.erase(0, 1);
  return absl::OkStatus();
}

// Whether a header with known words is yet that of a matrix, as gene1, gene2, ... may be.
bool OutweighsHeader(const MatrixLayout& layout, Sample rows) {
  const std::optional<EndColumns> ends = FindEndColumns(layout.column_names);
  if (!ends || ends->unmistakable ||
      std::any_of(layout.column_names.begin(), layout.column_names.end(), NamesAWeight)) {
    return false;
  }
  const CellCounts counts(rows.subspan(layout.first_row), layout.first_column, layout.end_column());
  return layout.column_count >= kWide || counts.binary();
}

// A square layout with names on one side.
absl::StatusOr<std::optional<MatrixLayout>> FindOneSided(Table& table, size_t top, bool forced,
                                                         Header header) {
  const Sample rows = Sample(table.sample()).subspan(top);
  const size_t left = table.left();
  const auto first = absl::MakeConstSpan(rows[0].cells).subspan(left);
  const CellCounts below(rows.subspan(1), left);
  if (header != Header::kNo && below.numeric() && below.extent <= rows[0].cells.size() &&
      (header == Header::kYes || AllWords(first) || CountsUp(first))) {
    QF_ASSIGN_OR_RETURN(const size_t count, table.CountRows(top + first.size() + 2));
    const bool plausible = forced || first.size() >= kWide || (first.size() == 3 && below.binary());
    if (count == top + 1 + first.size() && plausible) {
      return MatrixLayout{top, top + 1, left, first.size(), {first.begin(), first.end()}};
    }
  }
  const auto named = [&](const SampleRow& row) {
    return !row[left].empty() && !IsNumber(row[left]);
  };
  if (header == Header::kYes || !std::all_of(rows.begin(), rows.end(), named)) return std::nullopt;
  const CellCounts beside(rows, left + 1);
  const size_t width = beside.extent - left - 1;
  if (!beside.numeric() || (width + 1 < kWide && !forced)) return std::nullopt;
  QF_ASSIGN_OR_RETURN(const size_t count, table.CountRows(top + width + 1));
  if (count != top + width) return std::nullopt;
  return MatrixLayout{top, top, left + 1, width, {}, left};
}

// Whether the first row and the first column hold the same numbers, all different.
bool HasNumberedMargins(Sample rows, size_t left) {
  NameTable names;
  for (size_t i = 1; i < rows.size(); ++i) {
    if (rows[i][left] != rows[0][left + i] || !ParseDigits(rows[i][left])) return false;
    names.Intern(rows[i][left]);
  }
  return rows.size() >= kWide && names.size() + 1 == std::ssize(rows);
}

// A layout without names.
absl::StatusOr<std::optional<MatrixLayout>> FindBare(Table& table, size_t top, bool forced,
                                                     Reading& reading) {
  const Sample rows = Sample(table.sample()).subspan(top);
  // In text, a blank first column is one of zeros.
  const size_t left = table.is_text() ? 0 : table.left();
  const CellCounts counts(rows, left);
  if (!counts.numeric() || CellCounts(rows.first(1), left).words > 0) return std::nullopt;
  size_t width = counts.extent - left;
  QF_ASSIGN_OR_RETURN(size_t height, table.CountRows(top + rows[0].written + width + 1));
  height -= top;
  if (height == rows[0].written && table.is_text()) width = std::max(width, height);
  const MatrixLayout layout{top, top, left, width, {}, std::nullopt, height == width};
  if (layout.square && reading.options().header == Header::kAuto &&
      HasNumberedMargins(rows, left)) {
    return reading.Error("the first row and column of the matrix could be names or entries; ",
                         "say which with ", Mention(Option::kHeaderYes), " or ",
                         Mention(Option::kHeaderNo));
  }
  if (forced) return layout;
  if (layout.square && width >= kWide) {
    if (counts.zeros < 2) {
      reading.Notice("read ", width, " rows of ", width,
                     " numbers as a matrix; if they are arcs, use ",
                     Mention(Option::kFormatEdgeList));
    }
    return layout;
  }

  const bool sparse = 3 * counts.zeros >= counts.cells;
  if (layout.square && width == 3) {
    if (sparse && !counts.binary()) {
      return reading.Error("three rows of three numbers could be a matrix or arcs", SayWhich());
    }
    reading.Notice("read three rows of three numbers as ", counts.binary() ? "a matrix" : "arcs",
                   "; if that is wrong, use ",
                   Mention(counts.binary() ? Option::kFormatEdgeList : Option::kFormatMatrix));
    if (counts.binary()) return layout;
  } else if (width >= 2 * kWide || (width >= kWide && sparse)) {
    return reading.Error("rows of ", width, " numbers could be a matrix that is not square, or ",
                         "arcs with attributes", SayWhich());
  }
  return std::nullopt;
}

}  // namespace

absl::string_view AsNumeral(absl::string_view entry) {
  if (entry == "-" || absl::EqualsIgnoreCase(entry, "false")) return "0";
  return absl::EqualsIgnoreCase(entry, "true") ? "1" : entry;
}

bool NamesASide(const ReadOptions& options) {
  return IsOneOf(options.source, "rows columns") && options.target.empty();
}

absl::StatusOr<std::optional<MatrixLayout>> FindMatrixLayout(Table& table, Reading& reading) {
  const ReadOptions& options = reading.options();
  const bool forced = options.format == Format::kMatrix;
  const bool ends_named =
      (!options.source.empty() && !NamesASide(options)) || !options.target.empty() ||
      (table.sample().front()[0] == "source" && IsOwnHeader(table.sample().front().cells));
  if (!forced && (ends_named || options.format == Format::kEdgeList)) return std::nullopt;

  NamedBlock named;
  if (options.header != Header::kNo) named = FindNamedBlock(table, options.header == Header::kYes);
  if (named.likelihood == Likelihood::kLikely)
    QF_RETURN_IF_ERROR(UndoNamesOfR(named.layout, table));
  if (named.likelihood == Likelihood::kSure) return named.layout;
  if (named.likelihood == Likelihood::kLikely && OutweighsHeader(named.layout, table.sample())) {
    return named.layout;
  }
  if (!forced && FindEdgeListHeader(table, options) != nullptr) return std::nullopt;
  if (named.likelihood == Likelihood::kLikely) return named.layout;

  const size_t top = SkipTitle(table);
  QF_ASSIGN_OR_RETURN(auto layout, FindOneSided(table, top, forced, options.header));
  if (!layout && options.header != Header::kYes) {
    QF_ASSIGN_OR_RETURN(layout, FindBare(table, top, forced, reading));
  }
  if (layout) return layout;
  if (named.likelihood == Likelihood::kPossible && forced) return named.layout;
  if (forced) {
    return reading.Error("found no matrix in it: that is a block of numbers, with names above and ",
                         "beside it unless it is square; ", Mention(Option::kHeader),
                         table.is_text() ? " and " + Mention(Option::kSeparator) : "", " may help");
  }
  const bool wide = named.likelihood == Likelihood::kPossible && named.layout.column_count >= kWide;
  if (wide && CellCounts(Sample(table.sample()).subspan(named.layout.first_row), 0).numeric()) {
    return reading.Error("its numbers could be a matrix, or arcs with attributes", SayWhich());
  }
  return std::nullopt;
}

}  // namespace qf::io
