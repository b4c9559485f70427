#include "io/listing/names.h"

#include <algorithm>
#include <numeric>
#include <string>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_split.h"
#include "base/option_names.h"
#include "base/parallel.h"
#include "io/listing/look_alikes.h"
#include "io/text/characters.h"
#include "io/text/numbers.h"

namespace qf::io {
namespace {

constexpr int32_t kNamesWorthAThread = 20'000;

bool MayHaveCapitals(absl::string_view name) {
  return std::any_of(name.begin(), name.end(),
                     [](char c) { return absl::ascii_isupper(c) || !absl::ascii_isascii(c); });
}

// By name: a number that it shares with those that differ from it in letter case at most.
std::vector<int32_t> CaselessIds(const NameTable& names) {
  std::vector<int32_t> ids;
  bool any = false;
  for (int32_t name = 0; name < names.size() && !any; ++name) any = MayHaveCapitals(names[name]);
  if (!any) {
    ids.resize(names.size());
    std::iota(ids.begin(), ids.end(), 0);
    return ids;
  }
  NameTable folded;
  NameQueue queue;
  for (int32_t name = 0; name < names.size(); ++name) {
    queue.Add(FoldCase(names[name]));
    if (queue.is_full() || name + 1 == names.size()) queue.Flush(folded, ids);
  }
  return ids;
}

// As a spreadsheet leaves a long id: "7.20576E+17".
bool IsRounded(absl::string_view name) {
  return name.size() > 5 && name[1] == '.' && absl::StrContains(name, '+') &&
         ParsePlainNumber(name) >= 1e11;
}

// As a spreadsheet leaves MARCH1 or SEPT2: "1-Mar", "Sep-02", "2020-03-01" or "3/1/2020".
bool IsDate(absl::string_view name) {
  constexpr absl::string_view kMonths = "jan feb mar apr may jun jul aug sep oct nov dec";
  constexpr size_t kLongestDate = 19;
  const auto parts = [](char c) { return c == '-' || c == '/'; };
  if (name.size() < 5 || name.size() > kLongestDate ||
      std::none_of(name.begin(), name.end(), parts))
    return false;
  std::string shape;  // a letter for each part: a month, a year, a small number or anything else
  for (const absl::string_view part :
       absl::StrSplit(name.substr(0, name.find(' ')), absl::ByAnyChar("-/"))) {
    const int64_t number = ParseDigits(part).value_or(-1);
    if (IsOneOf(part, kMonths) && absl::ascii_isupper(part[0]) && absl::ascii_islower(part[1])) {
      shape += 'M';
    } else if (number >= 1900 && number < 2100) {
      shape += 'Y';
    } else {
      shape += number >= 1 && number <= 31 ? 'N' : '?';
    }
  }
  // Oct-1 is a name that people write, but not Oct-01.
  return IsOneOf(shape, "NM NMN NMY YNN NNY") || (shape == "MN" && name.size() == 6);
}

// The same, where a cell shows the day's number: from 2000 to 2040.
bool IsDayNumber(absl::string_view name) {
  const std::optional<int64_t> number = ParseDigits(name);
  return number >= 36'526 && number < 51'136;
}

void NoticeSpreadsheetDamage(const NameTable& names, Reading& reading) {
  Examples rounded(2);
  Examples dates(3);
  Examples days(3);
  Examples errors(3);
  int64_t numbers = 0;
  for (int32_t id = 0; id < names.size(); ++id) {
    if (IsRounded(names[id])) rounded.Add(names[id]);
    if (IsDate(names[id])) dates.Add(names[id]);
    if (IsSpreadsheetError(names[id])) errors.Add(names[id]);
    if (ParseDigits(names[id])) ++numbers;
    // Any other number shows that these are ids too.
    if (numbers == days.count() + 1 && IsDayNumber(names[id])) days.Add(names[id]);
  }
  if (rounded.count() > 0) {
    reading.Notice("some names look like long ids that were rounded, which may have merged nodes: ",
                   rounded.Text(), "; export the ids as text");
  }
  if (dates.count() == 0 && days.count() == numbers && 2 * numbers < names.size()) dates = days;
  if (dates.count() > 0 && dates.count() < names.size()) {
    reading.Notice("some names look like genes that a spreadsheet made into dates, which may have ",
                   "merged nodes: ", dates.Text(), "; import the names as text");
  }
  if (errors.count() > 0) {
    reading.Notice("some names look like the errors of a spreadsheet, but were read as nodes: ",
                   errors.Text(), "; mend or delete their rows");
  }
}

}  // namespace

absl::StatusOr<Numbering> NumberNames(const NameTable& names, Reading& reading) {
  std::vector<int32_t> order;
  std::vector<int32_t> caseless;
  Reading checks(reading.name(), reading.options(), reading.context());
  const auto do_jobs = [&](Chunk jobs) {
    for (int64_t job = jobs.begin; job < jobs.end; ++job) {
      if (job == 0) order = NameOrder(names);
      if (job == 1) caseless = CaselessIds(names);
      if (job == 2) {
        NoticeSpreadsheetDamage(names, checks);
        NoticeLookAlikeNodes(names, checks);
      }
    }
    return absl::OkStatus();
  };
  constexpr int kJobs = 3;
  const int grain = names.size() < kNamesWorthAThread ? kJobs : 1;
  QF_RETURN_IF_ERROR(ParallelFor(reading.context(), nullptr, kJobs, grain, do_jobs));

  constexpr int32_t kNone = -1;
  std::vector<int32_t> first_spellings(names.size(), kNone);  // by caseless id
  const bool fold = reading.options().fold_case;
  Numbering numbering{std::vector<NodeId>(names.size()), {}};
  int64_t respelled = 0;
  std::string example;
  for (const int32_t name : order) {
    int32_t& first = first_spellings[caseless[name]];
    if (first == kNone) first = name;
    if (first != name && respelled++ == 0) {
      example = absl::StrCat(Quoted(names[first]), " and ", Quoted(names[name]));
    }
    if (fold && first != name) {
      numbering.nodes[name] = numbering.nodes[first];
    } else {
      numbering.nodes[name] = static_cast<NodeId>(numbering.names.size());
      numbering.names.push_back(name);
    }
  }
  if (respelled > 0 && fold) reading.Decide("names joined by letter case", respelled);
  if (respelled > 0 && !fold) {
    reading.Notice("names that differ only in case are different nodes: ", example,
                   respelled > 1 ? absl::StrCat(", and ", respelled - 1, " more") : "", "; ",
                   Mention(Option::kFoldCase), " joins them");
  }
  reading.TakeNotices(checks);
  return numbering;
}

NodeFinder::NodeFinder(const NameTable& names, const ReadOptions& options) : names_(names) {
  if (!options.fold_case) return;
  for (const NodeId node : NameOrder(names)) {
    if (folded_.Intern(FoldCase(names[node])) == std::ssize(folded_nodes_)) {
      folded_nodes_.push_back(node);
    }
  }
}

std::optional<NodeId> NodeFinder::Peek(absl::string_view name) const {
  const std::optional<NodeId> exact = names_.Find(name);
  if (exact || folded_nodes_.empty()) return exact;
  const std::optional<int32_t> folded = folded_.Find(FoldCase(name));
  return folded ? std::optional(folded_nodes_[*folded]) : std::nullopt;
}

std::optional<NodeId> NodeFinder::Find(absl::string_view name) {
  const std::optional<NodeId> node = Peek(name);
  if (!node) unknown_.Intern(name);
  return node;
}

void NodeFinder::NoticeUnknown(absl::string_view consequence, Reading& reading) const {
  if (unknown_.size() == 0) return;
  Examples examples;
  for (const int32_t id : NameOrder(unknown_)) examples.Add(unknown_[id]);
  reading.Notice("names ", Counted(examples.count(), "node"), " that the graph lacks (",
                 examples.Text(), "); ", consequence);
}

}  // namespace qf::io
