// The parts that messages are made of.
#ifndef QF_IO_TEXT_PHRASES_H_
#define QF_IO_TEXT_PHRASES_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/strings/string_view.h"

namespace qf::io {

// With '?' for each control character, and for each byte that is not UTF-8.
std::string Printable(absl::string_view text);

// Printable, cut short if it is long, and in quotes.
std::string Quoted(absl::string_view text);

// Whether Quoted gives the text whole, so that a user could paste it into a command.
bool IsQuotable(absl::string_view text);

// "1 node", "2 nodes".
std::string Counted(int64_t count, absl::string_view noun);

// "'a', 'b', 'c' and 7 more": the first few of a list of any length.
class Examples {
 public:
  explicit Examples(size_t most = 5) : most_(most) {}

  void Add(absl::string_view item);
  int64_t count() const { return count_; }
  std::string Text() const;

 private:
  size_t most_;
  int64_t count_ = 0;
  std::vector<std::string> shown_;
};

// The same for a whole list, less its empty items.
std::string Listed(const std::vector<std::string>& items);

}  // namespace qf::io

#endif  // QF_IO_TEXT_PHRASES_H_
