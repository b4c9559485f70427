// Text of any size, seen a block at a time.
#ifndef QF_IO_TEXT_WINDOW_H_
#define QF_IO_TEXT_WINDOW_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "io/bytes/source.h"
#include "io/reading.h"

namespace qf::io {

// What is decided about a table before its rows are read, is decided on this much of it.
inline constexpr size_t kHeadBytes = size_t{1} << 21;

// UTF-8 text, which may be in a file or packed. It owns nothing.
struct Text {
  void RemovePrefix(size_t count) {
    head.remove_prefix(count);
    begin += static_cast<int64_t>(count);
  }

  absl::string_view head;  // all of it, or at least kHeadBytes
  ByteSource* source;
  // As places in the source: where the text is, and a place beyond which it has no # or %.
  int64_t begin;
  int64_t end;
  int64_t marks_end;
};

// Moves through a text from its start. Windows on one text share its source, so each must be done
// with before the next takes a block.
class Window {
 public:
  Window(const Text& text, const Reading& reading) : text_(text), reading_(&reading) {}

  // Whether the last block taken ends the text.
  bool at_end() const { return position_ == text_.end; }

  // The next whole lines, which it puts in `buffer`: about a block of them, and maybe none.
  absl::StatusOr<absl::string_view> Take(std::vector<char>& buffer);

  // Makes the end of the last block the start of the next, which will be at least twice as long.
  void GiveBack(absl::string_view end) { carried_.insert(0, end.data(), end.size()); }

 private:
  absl::Status Start();
  absl::Status Changed() const;

  Text text_;
  const Reading* reading_;
  int64_t position_ = -1;  // in the source, once it has started
  std::string carried_;    // read, but in no block yet
};

// Visits the blocks of a text until `visit` gives false.
absl::Status ForEachBlock(const Text& text, const Reading& reading,
                          absl::FunctionRef<bool(absl::string_view lines)> visit);

}  // namespace qf::io

#endif  // QF_IO_TEXT_WINDOW_H_
