#include "io/reading.h"

#include <utility>

#include "io/text/phrases.h"

namespace qf::io {

Reading::Reading(absl::string_view name, const ReadOptions& options, const Context& context)
    : name_(Printable(name)), options_(options), context_(context) {}

absl::Status Reading::PastLimit(int64_t line, absl::string_view what, int64_t limit,
                                absl::string_view units) const {
  return LimitExceeded(name_, ", ", Place(line), ": ", what, " is past the limit of ", limit, " ",
                       units);
}

void Reading::TakeNotices(Reading& other) {
  for (std::string& notice : other.notices_) notices_.push_back(std::move(notice));
  other.notices_.clear();
}

std::string Oddity::Places(const Reading& reading) const {
  const std::string first = reading.Place(first_);
  return count_ == 1 ? first : absl::StrCat(first, " and ", count_ - 1, " more");
}

}  // namespace qf::io
