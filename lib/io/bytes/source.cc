#include "io/bytes/source.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "base/status.h"
#include "io/bytes/system.h"

namespace qf::io {
namespace {

class MemorySource : public ByteSource {
 public:
  explicit MemorySource(absl::string_view bytes) : bytes_(bytes), rest_(bytes) {}

  absl::StatusOr<size_t> Read(char* into, size_t size) override {
    size = rest_.copy(into, size);
    rest_.remove_prefix(size);
    return size;
  }

  absl::Status Rewind() override {
    rest_ = bytes_;
    return absl::OkStatus();
  }

 private:
  absl::string_view bytes_;
  absl::string_view rest_;
};

class FileSource : public ByteSource {
 public:
  explicit FileSource(std::string path) : path_(std::move(path)) {}

  // Gives its size; nothing unless it is a regular file. Opening a pipe would disturb its writer.
  std::optional<size_t> Open() {
    os::Kind kind = os::Kind::kAbsent;
    if (os::FindKind(path_, kind) || kind != os::Kind::kRegular) return std::nullopt;
    return file_.Open(path_, os::OpenFile::kRead) ? std::nullopt : file_.Size();
  }

  absl::StatusOr<size_t> Read(char* into, size_t size) override {
    size_t total = 0;
    for (std::optional<size_t> count; total < size && count != 0u; total += count.value_or(0)) {
      QF_RETURN_IF_ERROR(Checked(file_.Read({into + total, size - total}, count)));
    }
    return total;
  }

  absl::Status Rewind() override { return Checked(file_.Rewind()); }

 private:
  absl::Status Checked(os::Error error) const {
    return error ? IoError("cannot read ", path_, ": ", error.Text()) : absl::OkStatus();
  }

  std::string path_;
  os::OpenFile file_;
};

}  // namespace

std::unique_ptr<ByteSource> SourceOfBytes(absl::string_view bytes) {
  return std::make_unique<MemorySource>(bytes);
}

std::unique_ptr<ByteSource> SourceOfFile(const std::string& path, int64_t& size) {
  auto source = std::make_unique<FileSource>(path);
  const std::optional<size_t> found = source->Open();
  if (!found) return nullptr;
  size = static_cast<int64_t>(*found);
  return source;
}

absl::StatusOr<bool> AppendFrom(ByteSource& source, size_t size, std::string& bytes) {
  // In steps that grow, so that a short source does not pay for room that it never fills.
  constexpr size_t kLongestStep = size_t{1} << 20;
  for (size_t step = 4096; size > 0; step = std::min(2 * step, kLongestStep)) {
    const size_t before = bytes.size();
    const size_t wanted = std::min(size, step);
    bytes.resize(before + wanted);
    QF_ASSIGN_OR_RETURN(const size_t count, source.Read(&bytes[before], wanted));
    bytes.resize(before + count);
    if (count < wanted) return false;
    size -= count;
  }
  return true;
}

}  // namespace qf::io
