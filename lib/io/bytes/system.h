// The file system, as POSIX and Windows each give it. A path is UTF-8 on Windows, and any bytes
// elsewhere. std::filesystem is not used, as it may end the process when memory runs out.
#ifndef QF_IO_BYTES_SYSTEM_H_
#define QF_IO_BYTES_SYSTEM_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "absl/strings/string_view.h"
#include "absl/types/span.h"

namespace qf::io::os {

#ifdef _WIN32
inline constexpr absl::string_view kSeparators = "/\\";
#else
inline constexpr absl::string_view kSeparators = "/";
#endif

// The system's own number for a failure, or 0.
struct [[nodiscard]] Error {
  explicit operator bool() const { return code != 0; }
  std::string Text() const;
  bool IsAlreadyThere() const;

  int code = 0;
};

enum class Kind { kAbsent, kRegular, kFolder, kOther };

// The length of the part that names no folder to be made: "/", "C:\" or "\\server\share\".
size_t RootLength(absl::string_view path);

// Of what the links from `path` end at.
Error FindKind(const std::string& path, Kind& kind);

// Where the links from `path` end, whether or not a file is there.
std::string FollowLinks(std::string path);

// Nothing if either is absent.
std::optional<bool> IsSameEntry(const std::string& a, const std::string& b);

// Whether the last parts of two paths would name one file in one folder.
bool IsSameName(absl::string_view a, absl::string_view b);

// Fails if this file is read-only, or another program keeps it from being replaced.
Error CheckReplaceable(const std::string& path);

Error MakeFolder(const std::string& path);
Error Replace(const std::string& from, const std::string& to);
void RemoveFile(const std::string& path) noexcept;
void RemoveFolder(const std::string& path) noexcept;

int64_t ProcessId();

class OpenFile {
 public:
  enum Purpose { kRead, kWriteDevice, kCreate };

  OpenFile() = default;
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;
  ~OpenFile() { static_cast<void>(Close()); }

  // kCreate fails if the file is already there.
  Error Open(const std::string& path, Purpose purpose);

  // Nothing for a pipe or a device.
  std::optional<size_t> Size() const;

  // Gives no count if a signal came first, and 0 at the end.
  Error Read(absl::Span<char> buffer, std::optional<size_t>& count);

  // Goes back to the start of a file that has a size.
  Error Rewind();

  Error Write(absl::string_view bytes);

  // As far as the file system has permissions.
  void TakePermissionsOf(const std::string& path);

  // Some file systems only find themselves full on a sync or a close.
  Error Sync();
  Error Close();

 private:
  intptr_t handle_ = -1;
};

}  // namespace qf::io::os

#endif  // QF_IO_BYTES_SYSTEM_H_
