#include "io/formats/edge_list_layout.h"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/match.h"
#include "absl/types/span.h"
#include "base/option_names.h"
#include "graph/name_table.h"
#include "io/formats/rival_ends.h"
#include "io/table/vocabulary.h"
#include "io/text/characters.h"
#include "io/text/phrases.h"

namespace qf::io {
namespace {

constexpr size_t kMaxHeaderCells = 1000;

std::string NameTheEnds() {
  return absl::StrCat("; name them with ", Mention(Option::kSource), " and ",
                      Mention(Option::kTarget));
}

// Whether another row has a name like this cell's, as "node3" is like "node1".
bool HasSiblings(const Table& table, const SampleRow& row, size_t column) {
  const auto stem = [](absl::string_view name) {
    std::vector<std::string> words = WordsOf(name);
    if (!words.empty()) words.pop_back();
    return words;
  };
  const std::vector<std::string> ours = stem(row[column]);
  return !ours.empty() &&
         std::any_of(table.sample().begin(), table.sample().end(), [&](auto& other) {
           return other.cells != row.cells && stem(other[column]) == ours;
         });
}

bool NamesTheEnds(const Table& table, const SampleRow& row) {
  if (row.cells.size() > kMaxHeaderCells) return false;
  const std::optional<EndColumns> ends = FindEndColumns(row.cells);
  if (!ends) return false;
  if (ends->unmistakable && &row == &table.sample().front()) return true;
  const auto like_a_node = [&](size_t column) {
    return Recurs(table, row, column) || HasSiblings(table, row, column);
  };
  if (!like_a_node(ends->source) && !like_a_node(ends->target)) return true;
  // Names such as "neuron 1" may head a table of "neuron 7", if the other columns bear them out.
  return &row == &table.sample().front() && StandsOut(table, 0);
}

// Whether a row has words of headers, though not a known pair of them.
bool HasHeaderWords(const Table& table, const SampleRow& row) {
  int words = 0;
  for (size_t column = 0; column < std::min(row.cells.size(), kMaxHeaderCells); ++column) {
    const absl::string_view cell = row[column];
    const bool known =
        NamesAnEnd(cell) || NamesANode(cell) || NamesAWeight(cell) || NamesAType(cell);
    if (known && cell.size() > 1 && WordsOf(cell).size() == 1 && !Recurs(table, row, column))
      ++words;
  }
  return words >= 2;
}

// R heads columns V1, V2, ... for want of names, and like pandas leaves its row numbers unheaded.
// RegulonDB numbers its headings.
bool IsHeaderOfProgram(const Table& table, size_t top) {
  const std::vector<SampleRow>& rows = table.sample();
  const SampleRow& row = rows[top];
  if (row[0] == "V1" && row[1] == "V2") {
    return !Recurs(table, row, 0) && !Recurs(table, row, 1) && !HasSiblings(table, row, 0);
  }
  const auto has_number = [](const std::string& cell) { return WithoutNumbering(cell) != cell; };
  if (absl::StartsWith(row[0], "1)") && absl::StartsWith(row[1], "2)") &&
      std::all_of(row.cells.begin(), row.cells.end(), has_number))
    return true;
  const auto numbered = [](const SampleRow& each) { return ParseDigits(each[0]).has_value(); };
  return row[0].empty() && row.filled >= 2 && row.filled + 1 == row.cells.size() &&
         !IsNumber(row[1]) && top + 1 < rows.size() &&
         std::all_of(rows.begin() + top + 1, rows.end(), numbered);
}

const SampleRow* ChooseHeader(const Table& table, const ReadOptions& options) {
  if (table.sure_header() != nullptr || options.header == Header::kNo) return table.sure_header();
  if (const SampleRow* known = FindEdgeListHeader(table, options)) return known;
  const size_t top = SkipTitle(table);
  const SampleRow& row = table.sample()[top];
  const bool header = options.header == Header::kYes || StandsOut(table, top) ||
                      HasHeaderWords(table, row) || IsHeaderOfProgram(table, top);
  return header ? &row : nullptr;
}

// Without a header, only even rows show that no name was split and that no row lists many targets.
absl::Status CheckEven(const Table& table, const Heading& heading, const Reading& reading) {
  const SampleRow* narrowest = nullptr;
  const SampleRow* widest = nullptr;
  for (size_t at = heading.first_row; at < table.sample().size(); ++at) {
    const SampleRow& row = table.sample()[at];
    if (row.written < 2) continue;
    if (narrowest == nullptr || row.written < narrowest->written) narrowest = &row;
    if (widest == nullptr || row.cells.size() > widest->cells.size()) widest = &row;
  }
  if (widest == nullptr || widest->cells.size() <= narrowest->written) return absl::OkStatus();
  const std::string& last = widest->cells.back();
  const bool optional_weight = !IsWord(last) || absl::StartsWith(last, "{");
  if (widest->cells.size() == narrowest->written + 1 && optional_weight) return absl::OkStatus();
  return reading.ErrorAt(widest->line, "there are ", widest->cells.size(), " cells, but ",
                         reading.Place(narrowest->line), " has ", narrowest->written,
                         "; put quotes around a name that holds the separator, or use ",
                         Mention(Option::kSeparator), "; ", Mention(Option::kFormatEdgeList),
                         " reads the first two cells of each row");
}

// The columns that could hold names: not blank ones, nor the unheaded row numbers of pandas and R.
std::vector<size_t> CandidateColumns(const Table& table, const Heading& heading) {
  std::vector<size_t> candidates;
  for (size_t column = table.left(); column < heading.columns.size(); ++column) {
    const auto filled = [&](const SampleRow& row) { return !row[column].empty(); };
    if (heading.has_header ? !heading.columns.name(column).empty()
                           : std::any_of(table.sample().begin() + heading.first_row,
                                         table.sample().end(), filled)) {
      candidates.push_back(column);
    }
  }
  return candidates;
}

// The first two columns, unless the header gives cause for doubt.
absl::StatusOr<std::pair<size_t, size_t>> GuessEnds(const Table& table, const Heading& heading,
                                                    Reading& reading) {
  const Columns& columns = heading.columns;
  const std::vector<size_t> candidates = CandidateColumns(table, heading);
  if (candidates.size() < 2) {
    return reading.Error("it has one column, but an arc needs a source and a target",
                         table.is_text() ? "; if the cells were not parted rightly, use " +
                                               Mention(Option::kSeparator)
                                         : "");
  }
  const std::pair ends(candidates[0], candidates[1]);
  if (!heading.has_header) return ends;
  const auto describes_arcs = [&](size_t column) {
    const std::string& name = columns.name(column);
    return name.size() > 1 && (NamesAWeight(name) || NamesAType(name));
  };
  bool doubtful = describes_arcs(ends.first) || describes_arcs(ends.second);
  doubtful = doubtful || IsOneOf(columns.name(ends.first), "target to post");
  for (size_t i = 2; i < candidates.size() && !doubtful; ++i) {
    const auto word = [&](const SampleRow& row) {
      return !IsMissing(row[candidates[i]]) && !IsNumber(row[candidates[i]]);
    };
    doubtful =
        NamesAnEnd(columns.name(candidates[i])) ||
        (!describes_arcs(candidates[i]) &&
         std::any_of(table.sample().begin() + heading.first_row, table.sample().end(), word));
  }
  if (doubtful) {
    return reading.Error("cannot tell which of the columns ", Listed(columns.names()),
                         " are the ends of the arcs", NameTheEnds());
  }
  if (!std::all_of(candidates.begin() + 2, candidates.end(), describes_arcs)) {
    reading.Notice("took the arcs to run from ", columns.Describe(ends.first), " to ",
                   columns.Describe(ends.second), "; if not, use ", Mention(Option::kSource),
                   " and ", Mention(Option::kTarget));
  }
  return ends;
}

// The other end, where the options name only the column `taken`.
absl::StatusOr<size_t> OtherEnd(size_t taken, bool is_source, const Table& table,
                                const Heading& heading, const Reading& reading) {
  if (const std::optional<size_t> match = FindOtherEnd(heading.columns.names(), taken))
    return *match;
  if (const std::optional<EndColumns> known = FindEndColumns(heading.columns.names())) {
    for (const EndPair& pair : known->pairs) {
      if (taken == (is_source ? pair.target : pair.source))
        return is_source ? pair.source : pair.target;
    }
    const size_t usual = is_source ? known->source : known->target;
    if (usual != taken) return usual;
    return is_source ? known->target : known->source;
  }
  if (const auto named = heading.columns.Named(is_source ? "source" : "target")) return *named;
  std::vector<size_t> others = CandidateColumns(table, heading);
  std::erase(others, taken);
  if (others.size() == 1) return others.front();
  return reading.Error("cannot tell which column is the other end of the arcs; name it with ",
                       is_source ? Mention(Option::kSource) : Mention(Option::kTarget));
}

// Ids such as TF001 and GENE001 come from two lists. By them no node could be both a source and a
// target, as it can by its name.
bool AreOfTwoKinds(const Table& table, const Heading& heading, size_t source, size_t target) {
  const auto stem = [](absl::string_view id) {
    return id.substr(0, id.find_first_of("0123456789"));
  };
  const auto body = absl::MakeConstSpan(table.sample()).subspan(heading.first_row);
  NameTable stems;
  for (const SampleRow& row : body) {
    if (!row[source].empty()) stems.Intern(stem(row[source]));
  }
  return std::none_of(body.begin(), body.end(), [&](const SampleRow& row) {
    return !row[target].empty() && stems.Find(stem(row[target]));
  });
}

// Whether `column` gives some source a second partner, or names the nodes of the two ends again.
bool WouldMakeANetwork(const Table& table, const EdgeListLayout& layout, size_t column) {
  const auto body = absl::MakeConstSpan(table.sample()).subspan(layout.heading.first_row);
  const std::string& name = layout.heading.columns.name(column);
  if (NamesAWeight(name) || NamesAType(name)) return false;
  for (const SampleRow& row : body) {
    if (!IsWord(row[column]) || absl::StartsWith(row[column], "{")) continue;
    for (const SampleRow& other : body) {
      if (row[column] == other[layout.source] || row[column] == other[layout.target]) return true;
      if (row[layout.source] == other[layout.source] && row[column] != other[column]) return true;
    }
  }
  return false;
}

// Whether each node has just one partner, and is either a source or a target.
bool IsOneToOne(const Listing& listing) {
  constexpr NodeId kNobody = -1;
  std::vector<std::pair<NodeId, NodeId>> arcs(listing.names.size(), {kNobody, kNobody});  // by node
  for (size_t i = 0; i < listing.ends.size(); i += 2) {
    const std::pair arc(listing.ends[i], listing.ends[i + 1]);
    for (const NodeId end : {arc.first, arc.second}) {
      if (arcs[end].first != kNobody && arcs[end] != arc) return false;
      arcs[end] = arc;
    }
  }
  return true;
}

absl::StatusOr<std::pair<size_t, size_t>> ChooseEnds(Table& table, const Heading& heading,
                                                     Reading& reading) {
  const ReadOptions& options = reading.options();
  const Columns& columns = heading.columns;
  if (options.source.empty() && options.target.empty()) {
    const std::optional<EndColumns> known = FindEndColumns(columns.names());
    if (!known) return GuessEnds(table, heading, reading);
    if (known->by_name && AreOfTwoKinds(table, heading, known->source, known->target))
      return *known->by_name;
    if (known->contested) {
      return reading.Error("more than two of the columns ", Listed(columns.names()),
                           " could be the ends of the arcs", NameTheEnds());
    }
    QF_ASSIGN_OR_RETURN(const EndPair pair, WeighRivalEnds(table, heading, *known, reading));
    return std::pair(pair.source, pair.target);
  }
  std::pair<size_t, size_t> ends;
  if (!options.source.empty()) {
    QF_ASSIGN_OR_RETURN(ends.first,
                        columns.Find(options.source, "for " + Mention(Option::kSource), reading));
  }
  QF_ASSIGN_OR_RETURN(
      ends.second, options.target.empty()
                       ? OtherEnd(ends.first, false, table, heading, reading)
                       : columns.Find(options.target, "for " + Mention(Option::kTarget), reading));
  if (options.source.empty()) {
    QF_ASSIGN_OR_RETURN(ends.first, OtherEnd(ends.second, true, table, heading, reading));
  }
  if (ends.first != ends.second) return ends;
  return reading.Error("the source and the target are both ", columns.Describe(ends.first));
}

}  // namespace

const SampleRow* FindEdgeListHeader(const Table& table, const ReadOptions& options) {
  if (options.header == Header::kNo) return nullptr;
  const SampleRow* known =
      FindKnownHeader(table, [&](const SampleRow& row) { return NamesTheEnds(table, row); });
  if (known != nullptr) return known;
  return FindKnownHeader(table, [&](const SampleRow& row) {
    return row.filled > 1 && HasWantedColumns(row, options);
  });
}

absl::StatusOr<EdgeListLayout> FindEdgeListLayout(Table& table, Reading& reading) {
  const ReadOptions& options = reading.options();
  Heading heading = MakeHeading(table, ChooseHeader(table, options), reading);
  if (!heading.has_header && table.is_text() && options.format != Format::kEdgeList) {
    QF_RETURN_IF_ERROR(CheckEven(table, heading, reading));
  }
  QF_ASSIGN_OR_RETURN(const auto ends, ChooseEnds(table, heading, reading));
  reading.Decide("source", heading.columns.Describe(ends.first));
  reading.Decide("target", heading.columns.Describe(ends.second));
  return EdgeListLayout{std::move(heading), ends.first, ends.second};
}

absl::Status CheckGuessedEnds(const Table& table, const EdgeListLayout& layout,
                              const Listing& listing, Reading& reading) {
  const ReadOptions& options = reading.options();
  const Columns& columns = layout.heading.columns;
  const bool told = !options.source.empty() || !options.target.empty() || !options.label.empty() ||
                    !options.where.empty();
  if (told || columns.size() > kMaxHeaderCells || FindEndColumns(columns.names()) ||
      !IsOneToOne(listing))
    return absl::OkStatus();
  for (size_t column = layout.target + 1; column < columns.size(); ++column) {
    if (!WouldMakeANetwork(table, layout, column)) continue;
    const std::string doubt =
        absl::StrCat("each name in ", columns.Describe(layout.source), " has just one in ",
                     columns.Describe(layout.target), ", as an id has its name, while ",
                     columns.Describe(column), " would make a network");
    // Other messages offer --format edge-list as the way to read the first two columns.
    if (options.format != Format::kEdgeList) {
      return reading.Error(doubt, "; name the ends of the arcs with ", Mention(Option::kSource),
                           " and ", Mention(Option::kTarget));
    }
    reading.Notice(doubt);
    break;
  }
  return absl::OkStatus();
}

}  // namespace qf::io
