#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <system_error>
#include <utility>

#include "io/bytes/system.h"

namespace qf::io::os {
namespace {

// macOS refuses to read or write 2 GiB at once.
constexpr size_t kMostAtOnce = size_t{1} << 30;

Error Unless(bool succeeded) { return {succeeded ? 0 : errno}; }

int Descriptor(intptr_t handle) { return static_cast<int>(handle); }

}  // namespace

std::string Error::Text() const { return std::generic_category().message(code); }

bool Error::IsAlreadyThere() const { return code == EEXIST; }

size_t RootLength(absl::string_view path) { return !path.empty() && path[0] == '/' ? 1 : 0; }

Error FindKind(const std::string& path, Kind& kind) {
  kind = Kind::kAbsent;
  struct stat status = {};
  if (stat(path.c_str(), &status) != 0) return Unless(errno == ENOENT);
  kind = S_ISREG(status.st_mode)   ? Kind::kRegular
         : S_ISDIR(status.st_mode) ? Kind::kFolder
                                   : Kind::kOther;
  return {};
}

std::string FollowLinks(std::string path) {
  constexpr int kMaxLinks = 40;
  std::array<char, PATH_MAX> target{};
  for (int links = 0; links < kMaxLinks; ++links) {
    const ssize_t length = readlink(path.c_str(), target.data(), target.size());
    if (length <= 0) break;
    path.resize(target[0] == '/' ? 0 : path.rfind('/') + 1);
    path.append(target.data(), length);
  }
  return path;
}

std::optional<bool> IsSameEntry(const std::string& a, const std::string& b) {
  struct stat first = {}, second = {};
  if (stat(a.c_str(), &first) != 0 || stat(b.c_str(), &second) != 0) return std::nullopt;
  return first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

bool IsSameName(absl::string_view a, absl::string_view b) { return a == b; }

Error CheckReplaceable(const std::string& path) { return Unless(access(path.c_str(), W_OK) == 0); }

Error MakeFolder(const std::string& path) { return Unless(mkdir(path.c_str(), 0777) == 0); }

Error Replace(const std::string& from, const std::string& to) {
  return Unless(std::rename(from.c_str(), to.c_str()) == 0);
}

void RemoveFile(const std::string& path) noexcept { unlink(path.c_str()); }

void RemoveFolder(const std::string& path) noexcept { rmdir(path.c_str()); }

int64_t ProcessId() { return getpid(); }

Error OpenFile::Open(const std::string& path, Purpose purpose) {
  const int flags = purpose == kRead          ? O_RDONLY
                    : purpose == kWriteDevice ? O_WRONLY
                                              : O_WRONLY | O_CREAT | O_EXCL;
  handle_ = open(path.c_str(), flags | O_CLOEXEC, 0666);
  return Unless(handle_ >= 0);
}

std::optional<size_t> OpenFile::Size() const {
  struct stat status = {};
  if (fstat(Descriptor(handle_), &status) != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
  return status.st_size;
}

Error OpenFile::Read(absl::Span<char> buffer, std::optional<size_t>& count) {
  const ssize_t got =
      read(Descriptor(handle_), buffer.data(), std::min(buffer.size(), kMostAtOnce));
  count = got < 0 ? std::nullopt : std::optional<size_t>(got);
  return Unless(got >= 0 || errno == EINTR);
}

Error OpenFile::Rewind() { return Unless(lseek(Descriptor(handle_), 0, SEEK_SET) == 0); }

Error OpenFile::Write(absl::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written =
        write(Descriptor(handle_), bytes.data(), std::min(bytes.size(), kMostAtOnce));
    if (written < 0 && errno != EINTR) return {errno};
    bytes.remove_prefix(std::max<ssize_t>(written, 0));
  }
  return {};
}

void OpenFile::TakePermissionsOf(const std::string& path) {
  struct stat status = {};
  if (stat(path.c_str(), &status) == 0) fchmod(Descriptor(handle_), status.st_mode & 0777);
}

Error OpenFile::Sync() { return Unless(fsync(Descriptor(handle_)) == 0 || errno == EINVAL); }

Error OpenFile::Close() {
  return Unless(handle_ < 0 || close(Descriptor(std::exchange(handle_, -1))) == 0);
}

}  // namespace qf::io::os
