#ifndef QF_IO_READING_H_
#define QF_IO_READING_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/strings/string_view.h"
#include "base/context.h"
#include "base/status.h"
#include "io/read_options.h"

namespace qf::io {

// One file being read: how to read it, and what there is to say about it.
class Reading {
 public:
  Reading(absl::string_view name, const ReadOptions& options, const Context& context);

  const std::string& name() const { return name_; }
  const ReadOptions& options() const { return options_; }
  const Context& context() const { return context_; }

  // "line 3", or "row 3" in a workbook.
  std::string Place(int64_t line) const { return absl::StrCat(unit_, " ", line); }
  void CountInRows() { unit_ = "row"; }

  template <typename... Parts>
  absl::Status Error(const Parts&... parts) const {
    return BadInput(name_, ": ", parts...);
  }

  template <typename... Parts>
  absl::Status ErrorAt(int64_t line, const Parts&... parts) const {
    return BadInput(name_, ", ", Place(line), ": ", parts...);
  }

  // `what` is past the `limit`, which is counted in `units`.
  absl::Status PastLimit(int64_t line, absl::string_view what, int64_t limit,
                         absl::string_view units) const;

  // Something that may change a result, and that the user might not expect.
  template <typename... Parts>
  void Notice(const Parts&... parts) {
    notices_.push_back(absl::StrCat(name_, ": ", parts...));
  }

  template <typename... Parts>
  void Decide(absl::string_view key, const Parts&... parts) {
    decisions_.push_back(absl::StrCat(key, ": ", parts...));
  }

  // Appends those of another reading.
  void TakeNotices(Reading& other);

  std::vector<std::string>& notices() { return notices_; }
  std::vector<std::string>& decisions() { return decisions_; }

 private:
  std::string name_;
  const ReadOptions& options_;
  const Context& context_;
  const char* unit_ = "line";
  std::vector<std::string> notices_;
  std::vector<std::string> decisions_;
};

// Counts the lines that share an oddity, so that one notice can tell of them all.
class Oddity {
 public:
  void Add(int64_t line) {
    if (count_++ == 0) first_ = line;
  }
  explicit operator bool() const { return count_ > 0; }

  // "line 3", or "line 3 and 7 more".
  std::string Places(const Reading& reading) const;

 private:
  int64_t count_ = 0;
  int64_t first_ = 0;
};

}  // namespace qf::io

#endif  // QF_IO_READING_H_
