#include "io/text/phrases.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "base/utf8.h"

namespace qf::io {
namespace {

constexpr size_t kMostBytes = 60;

}  // namespace

std::string Printable(absl::string_view text) {
  std::string result(text);
  for (size_t at = ValidUtf8Prefix(text); at < text.size();) {
    result[at++] = '?';
    at += ValidUtf8Prefix(text.substr(at));
  }
  std::replace_if(result.begin(), result.end(), absl::ascii_iscntrl, '?');
  return result;
}

std::string Quoted(absl::string_view text) {
  if (text.size() <= kMostBytes) return absl::StrCat("'", Printable(text), "'");
  text = text.substr(0, kMostBytes);
  return absl::StrCat("'", Printable(text.substr(0, ValidUtf8Prefix(text))), "...'");
}

bool IsQuotable(absl::string_view text) {
  const auto awkward = [](char c) { return c == '\'' || absl::ascii_iscntrl(c); };
  return !text.empty() && text.size() <= kMostBytes &&
         std::none_of(text.begin(), text.end(), awkward);
}

std::string Counted(int64_t count, absl::string_view noun) {
  return absl::StrCat(count, " ", noun, count == 1 ? "" : "s");
}

void Examples::Add(absl::string_view item) {
  ++count_;
  if (shown_.size() < most_) shown_.push_back(Quoted(item));
}

std::string Examples::Text() const {
  if (count_ == 0) return "none";
  const int64_t others = count_ - std::ssize(shown_);
  return absl::StrJoin(shown_, ", ") + (others > 0 ? absl::StrCat(" and ", others, " more") : "");
}

std::string Listed(const std::vector<std::string>& items) {
  Examples examples(12);
  for (const std::string& item : items) {
    if (!item.empty()) examples.Add(item);
  }
  return examples.Text();
}

}  // namespace qf::io
