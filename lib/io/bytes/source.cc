#include "io/bytes/source.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>

#include "base/status.h"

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
  explicit FileSource(int file) : file_(file) {}
  ~FileSource() override { close(file_); }
  absl::StatusOr<size_t> Read(char* into, size_t size) override { return read(file_, into, size); }
  absl::Status Rewind() override {
    lseek(file_, 0, SEEK_SET);
    return absl::OkStatus();
  }
  int file_;
};

}  // namespace

std::unique_ptr<ByteSource> SourceOfBytes(absl::string_view bytes) {
  return std::make_unique<MemorySource>(bytes);
}

std::unique_ptr<ByteSource> SourceOfFile(const std::string& path, int64_t& size) {
  struct stat status = {};
  if (stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) return nullptr;
  size = status.st_size;
  return std::make_unique<FileSource>(open(path.c_str(), O_RDONLY));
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
