#include "io/text/window.h"

#include <algorithm>

#include "absl/strings/strip.h"
#include "base/utf8.h"
#include "io/text/characters.h"

namespace qf::io {
namespace {

// Up to the last line end. A CR at the very end may be half of one.
absl::string_view WholeLines(absl::string_view text) {
  text = absl::StripSuffix(text, "\r");
  return text.substr(0, text.rend() - std::find_if(text.rbegin(), text.rend(), IsLineEnd));
}

}  // namespace

absl::Status Window::Changed() const {
  return IoError("cannot read ", reading_->name(), ": it changed while it was being read");
}

absl::Status Window::Start() {
  QF_RETURN_IF_ERROR(text_.source->Rewind());
  std::string before;
  QF_ASSIGN_OR_RETURN(const bool more, AppendFrom(*text_.source, text_.begin, before));
  position_ = text_.begin;
  return more ? absl::OkStatus() : Changed();
}

absl::StatusOr<absl::string_view> Window::Take(std::vector<char>& buffer) {
  QF_RETURN_IF_ERROR(reading_->context().Poll());
  if (position_ < 0) QF_RETURN_IF_ERROR(Start());
  const size_t wanted = std::min<int64_t>(
      std::max(reading_->options().block_bytes, carried_.size()), text_.end - position_);
  buffer.resize(carried_.size() + wanted);
  std::copy(carried_.begin(), carried_.end(), buffer.begin());
  QF_ASSIGN_OR_RETURN(const size_t count,
                      text_.source->Read(buffer.data() + carried_.size(), wanted));
  position_ += static_cast<int64_t>(count);
  const absl::string_view all(buffer.data(), buffer.size());
  const absl::string_view block = at_end() ? all : WholeLines(all);
  // What the first pass found of a file may not hold in this one.
  if (count < wanted || !IsValidUtf8(block)) return Changed();
  carried_.assign(all.begin() + block.size(), all.end());
  return block;
}

absl::Status ForEachBlock(const Text& text, const Reading& reading,
                          absl::FunctionRef<bool(absl::string_view lines)> visit) {
  std::vector<char> buffer;
  for (Window window(text, reading); !window.at_end();) {
    QF_ASSIGN_OR_RETURN(const absl::string_view lines, window.Take(buffer));
    if (!visit(lines)) break;
  }
  return absl::OkStatus();
}

}  // namespace qf::io
