#include "io/listing/unused_columns.h"

#include <algorithm>
#include <cmath>

#include "absl/strings/str_join.h"
#include "base/option_names.h"
#include "graph/ids.h"
#include "io/table/vocabulary.h"
#include "io/text/characters.h"
#include "io/text/phrases.h"

namespace qf::io {
namespace {

constexpr size_t kMaxListed = 8;
constexpr size_t kMaxWatched = 32;
constexpr size_t kMaxAdvised = 4;

constexpr absl::string_view kMinusSigns = "- -1 -1.0 −1 -| repression repressor inhibition";
constexpr absl::string_view kOtherSigns =
    "+ 1 +1 1.0 0 0.0 -> +- -+ ? activation activator stimulation dual unknown true false";

// WormAtlas lists each chemical synapse twice: as sent (S, Sp), and ends swapped as received.
constexpr absl::string_view kReceived = "Rp";

}  // namespace

UnusedColumns::UnusedColumns(const Columns& columns, const std::vector<size_t>& spent,
                             NumberStyle style, Lacking lacking, Reading& reading)
    : style_(style), lacking_(lacking) {
  Examples unused(kMaxListed);
  for (size_t column = 0; column < columns.size(); ++column) {
    if (std::count(spent.begin(), spent.end(), column) > 0) continue;
    const std::string& name = columns.name(column);
    unused.Add(name.empty() ? absl::StrCat(column + 1) : name);
    if (profiles_.size() >= kMaxWatched) continue;
    // Whatever its name, a table's only other column is likely to matter.
    const bool third = columns.size() == 3 && spent.size() == 2 && column == 2;
    Heading heading = third || name.empty() ? Heading::kOpen : Heading::kOther;
    if (NamesAType(name)) heading = Heading::kType;
    if (NamesAWeight(name)) heading = Heading::kWeight;
    const bool may_weigh = heading == Heading::kWeight || heading == Heading::kOpen;
    if (lacking.types || (lacking.weights && may_weigh)) {
      profiles_.push_back(
          {.column = column, .heading = heading, .has_minus = NamesAFlagOfSign(name)});
    }
  }
  if (unused.count() > 0) reading.Decide("unused columns", unused.Text());
}

void UnusedColumns::Watch(const Row& row) {
  for (Profile& profile : profiles_) {
    if (profile.heading != Heading::kOther || profile.all_signs) {
      Watch(row[profile.column], row.line, profile);
    }
  }
}

void UnusedColumns::Watch(absl::string_view cell, int64_t line, Profile& profile) const {
  const bool fresh = profile.first != cell;
  if (!profile.first) profile.first = std::string(cell);
  profile.varies = profile.varies || *profile.first != cell;
  if (profile.example.empty() && IsQuotable(cell) && cell.find(',') == cell.npos) {
    profile.example = std::string(cell);
  }
  if (fresh && profile.all_signs && !cell.empty()) {
    const bool minus = IsOneOf(cell, kMinusSigns);
    profile.has_minus = profile.has_minus || minus;
    profile.all_signs = minus || IsOneOf(cell, kOtherSigns);
  }
  if (profile.heading == Heading::kType) {
    profile.has_received = profile.has_received || cell == kReceived;
  } else if (const std::optional<double> number = ParseAmount(cell, style_)) {
    profile.has_weights = profile.has_weights || *number != 1;
    profile.all_counts = profile.all_counts && *number >= 0 && *number == std::floor(*number);
    profile.total += std::abs(*number);
  } else {
    profile.not_numbers.Add(line);
    profile.has_words = profile.has_words || IsWord(cell);
    profile.has_weights = profile.has_weights || (!profile.has_words && IsNumber(cell));
  }
}

UnusedColumns::Kind UnusedColumns::KindOf(const Profile& profile) const {
  const bool signs = profile.all_signs && profile.has_minus && profile.varies;
  if (signs && profile.heading != Heading::kWeight && lacking_.types) return Kind::kSigns;
  if (profile.heading == Heading::kOther) return Kind::kNothing;
  if (profile.has_weights && (profile.total > 0 || profile.not_numbers)) {
    return lacking_.weights ? Kind::kWeights : Kind::kNothing;
  }
  const bool types = profile.varies && (profile.heading == Heading::kType || profile.has_words);
  return types && lacking_.types ? Kind::kTypes : Kind::kNothing;
}

bool UnusedColumns::HoldsWeights(const Profile& profile) {
  // An undirected edge counts twice.
  return !profile.not_numbers && 2 * profile.total <= kMaxTotalWeight;
}

std::string UnusedColumns::Advice(const Profile& profile, Kind kind, const Columns& columns,
                                  const Reading& reading) {
  const std::string where = columns.Describe(profile.column);
  const std::string argument = columns.Argument(profile.column);
  if (kind == Kind::kSigns) {
    return absl::StrCat("the signs in ", where, " (", Mention(Option::kLabel, argument),
                        " tells them apart)");
  }
  if (kind == Kind::kTypes && profile.has_received) {
    return absl::StrCat("the types in ", where, ", of which R and Rp run backwards if this is ",
                        "WormAtlas's table (", MentionWhere(argument, {"S", "Sp"}),
                        " keeps each chemical synapse once)");
  }
  if (kind == Kind::kTypes) {
    const std::string pick =
        profile.example.empty()
            ? ""
            : absl::StrCat(", and ", MentionWhere(argument, {profile.example}), " picks one");
    return absl::StrCat("the types in ", where, " (", Mention(Option::kLabel, argument),
                        " tells them apart", pick, ")");
  }
  if (!HoldsWeights(profile)) {
    const std::string fault =
        profile.not_numbers ? "there is no clear number in " + profile.not_numbers.Places(reading)
                            : "they are too large to add up";
    return absl::StrCat("the weights in ", where, " (", fault, ")");
  }
  const bool counts = profile.all_counts && profile.total <= kMaxInDegree;
  return absl::StrCat(
      "the weights in ", where, " (", Mention(Option::kWeight, argument),
      " reads them as strengths",
      counts ? ", and " + Mention(Option::kCount, argument) + " as numbers of arcs" : "", ")");
}

void UnusedColumns::GiveNotice(const Columns& columns, Reading& reading) const {
  std::vector<std::string> items;
  for (const Kind kind : {Kind::kSigns, Kind::kWeights, Kind::kTypes}) {
    size_t count = 0;
    for (const Profile& profile : profiles_) {
      if (KindOf(profile) == kind && ++count <= kMaxAdvised) {
        items.push_back(Advice(profile, kind, columns, reading));
      }
    }
  }
  if (!items.empty()) reading.Notice("these are not used: ", absl::StrJoin(items, "; "));
}

std::string UnusedColumns::WeightArgument(const Columns& columns) const {
  const auto found = std::find_if(profiles_.begin(), profiles_.end(), [&](const Profile& profile) {
    return KindOf(profile) == Kind::kWeights && HoldsWeights(profile);
  });
  return found == profiles_.end() ? "" : columns.Argument(found->column);
}

}  // namespace qf::io
