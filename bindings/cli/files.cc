#include "cli/files.h"

#include <array>
#include <cerrno>
#include <system_error>

#include "cli/failure.h"
#include "cli/signals.h"
#include "cli/system.h"
#include "cli/text.h"

namespace qf::cli {
namespace {

class OpenFile {
 public:
  explicit OpenFile(const std::string& path) : descriptor_(os::OpenToRead(path)) {
    if (descriptor_ < 0) FailWithErrno(errno, "read", path);
  }
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;
  ~OpenFile() { os::Close(descriptor_); }

  int descriptor() const { return descriptor_; }

 private:
  int descriptor_;
};

}  // namespace

void FailWithErrno(int error, std::string_view action, std::string_view name) {
  throw Failure(Cat("cannot ", action, " ", name, ": ", std::generic_category().message(error)));
}

std::string ReadAll(int descriptor, std::string_view name) {
  std::string bytes;
  std::array<char, 1 << 16> buffer;
  while (true) {
    CheckNotStopped();
    const int64_t count = os::Read(descriptor, buffer);
    if (count == 0) return bytes;
    if (count > 0) {
      bytes.append(buffer.data(), count);
    } else if (errno != EINTR) {
      FailWithErrno(errno, "read", name);
    }
  }
}

std::string ReadFile(const std::string& path) { return ReadAll(OpenFile(path).descriptor(), path); }

void WriteAll(int descriptor, std::string_view bytes, std::string_view name) {
  while (!bytes.empty()) {
    CheckNotStopped();
    const int64_t count = os::Write(descriptor, bytes);
    if (count >= 0) {
      bytes.remove_prefix(count);
    } else if (errno != EINTR) {
      FailWithErrno(errno, "write", name);
    }
  }
}

void Tell(std::initializer_list<std::string_view> pieces) noexcept {
  for (std::string_view piece : pieces) {
    while (!piece.empty()) {
      const int64_t count = os::Write(os::kErrors, piece);
      if (count <= 0) return;
      piece.remove_prefix(count);
    }
  }
}

std::filesystem::path AsPath(std::string_view text) {
  return std::u8string(text.begin(), text.end());
}

std::string AsUtf8(const std::filesystem::path& path) {
  const std::u8string text = path.u8string();
  return {text.begin(), text.end()};
}

bool Exists(const std::string& path) {
  std::error_code unknown;
  return std::filesystem::exists(AsPath(path), unknown);
}

std::string PathOf(const std::string& argument) {
  return argument == "-" ? os::PathOfInput() : argument;
}

std::string FileName(std::string_view path) {
  return std::string(path.substr(path.find_last_of(os::kSeparators) + 1));
}

}  // namespace qf::cli
