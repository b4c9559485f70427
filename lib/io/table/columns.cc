#include "io/table/columns.h"

#include <algorithm>

#include "base/option_names.h"
#include "io/table/vocabulary.h"
#include "io/text/characters.h"
#include "io/text/numbers.h"
#include "io/text/phrases.h"

namespace qf::io {

std::optional<size_t> Columns::Named(absl::string_view name) const {
  const std::string folded = FoldCase(name);
  for (size_t column = 0; column < size(); ++column) {
    if (FoldCase(names_[column]) == folded) return column;
  }
  for (size_t column = 0; column < size(); ++column) {
    const absl::string_view bare = WithoutNumbering(names_[column]);
    if (bare.size() < names_[column].size() && FoldCase(bare) == folded) return column;
  }
  return std::nullopt;
}

absl::StatusOr<size_t> Columns::Find(absl::string_view wanted, absl::string_view purpose,
                                     const Reading& reading) const {
  wanted = Trim(wanted);
  const std::optional<int64_t> position = ParseDigits(wanted);
  if (position >= 1 && position <= std::ssize(names_)) return *position - 1;

  const auto exact = std::find(names_.begin(), names_.end(), wanted);
  const std::optional<size_t> found =
      exact != names_.end() ? exact - names_.begin() : Named(wanted);
  if (found && std::count(names_.begin(), names_.end(), names_[*found]) == 1) return *found;
  if (found) {
    return reading.Error("several columns are named ", Quoted(wanted), "; give a position ",
                         purpose);
  }
  const auto named = [](const std::string& name) { return !name.empty(); };
  std::string choices = "its arcs have no attributes";
  if (std::any_of(names_.begin(), names_.end(), named)) {
    choices = "the columns are " + Listed(names_);
  } else if (size() > 0) {
    choices = absl::StrCat("no header was found, so give a position from 1 to ", size(),
                           ", or use ", Mention(Option::kHeaderYes));
  }
  return reading.Error("there is no column ", Quoted(wanted), " ", purpose, "; ", choices);
}

std::string Columns::Describe(size_t column) const {
  return "column " + (names_[column].empty() ? absl::StrCat(column + 1) : Quoted(names_[column]));
}

std::string Columns::Argument(size_t column) const {
  const std::string& name = names_[column];
  const bool clear = IsQuotable(name) && !ParseDigits(name) && name.front() != '-' &&
                     name.find('=') == name.npos &&
                     std::count(names_.begin(), names_.end(), name) == 1;
  if (!clear) return absl::StrCat(column + 1);
  const absl::string_view bare = WithoutNumbering(name);
  return std::string(Named(bare) == column ? bare : name);
}

}  // namespace qf::io
