#include <windows.h>

#include <algorithm>
#include <array>
#include <new>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/strip.h"
#include "io/bytes/system.h"

namespace qf::io::os {
namespace {

constexpr size_t kMostAtOnce = size_t{1} << 24;
constexpr int kIsFolder = 336;  // ERROR_DIRECTORY_NOT_SUPPORTED, which MinGW lacks
constexpr DWORD kShareAll = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;

Error Unless(bool succeeded) { return {succeeded ? 0 : static_cast<int>(GetLastError())}; }

HANDLE Handle(intptr_t handle) { return reinterpret_cast<HANDLE>(handle); }

// Empty if the text is not UTF-8.
std::wstring Wide(absl::string_view text) {
  const auto size = static_cast<int>(text.size());
  std::wstring wide(size, 0);
  wide.resize(
      MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, text.data(), size, wide.data(), size));
  return wide;
}

std::string Narrow(std::wstring_view wide) {
  const auto size = static_cast<int>(wide.size());
  std::string text(3 * wide.size(), 0);
  text.resize(
      WideCharToMultiByte(CP_UTF8, 0, wide.data(), size, text.data(), 3 * size, nullptr, nullptr));
  return text;
}

// For the functions that give the room they need when they have too little.
template <typename Function>
std::wstring TextFrom(const Function& fill) {
  std::wstring text(fill(nullptr, 0), 0);
  const DWORD length = fill(text.data(), static_cast<DWORD>(text.size()));
  text.resize(length < text.size() ? length : 0);
  return text;
}

// Absolute, and with the prefix that lifts the limit of 260 characters where it is needed.
std::wstring Native(const std::string& path) {
  constexpr size_t kLongestPlain = MAX_PATH - 13;  // for a folder
  const std::wstring wide = Wide(path);
  std::wstring full = TextFrom(
      [&](wchar_t* out, DWORD room) { return GetFullPathNameW(wide.c_str(), room, out, nullptr); });
  if (full.size() <= kLongestPlain || full.starts_with(L"\\\\?\\")) return full;
  return full.starts_with(L"\\\\") ? L"\\\\?\\UNC" + full.substr(1) : L"\\\\?\\" + full;
}

// Opens a file or a folder only to ask about it.
class Entry {
 public:
  explicit Entry(const std::wstring& path, DWORD access = 0)
      : handle_(CreateFileW(path.c_str(), access, kShareAll, nullptr, OPEN_EXISTING,
                            FILE_FLAG_BACKUP_SEMANTICS, nullptr)),
        error_(Unless(handle_ != INVALID_HANDLE_VALUE)) {}
  Entry(const Entry&) = delete;
  Entry& operator=(const Entry&) = delete;
  ~Entry() {
    if (!error_) CloseHandle(handle_);
  }

  HANDLE handle() const { return handle_; }
  Error error() const { return error_; }

 private:
  HANDLE handle_;
  Error error_;
};

bool IsSeparator(char c) { return absl::StrContains(kSeparators, c); }

template <typename Function>
void Remove(const Function& remove, const std::string& path) noexcept {
  try {
    remove(Native(path).c_str());
  } catch (const std::bad_alloc&) {
    // It stays, as it would after any other failure.
  }
}

}  // namespace

std::string Error::Text() const {
  switch (code) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND: return "No such file or directory";
    case ERROR_ACCESS_DENIED: return "Permission denied";
    case ERROR_ALREADY_EXISTS:
    case ERROR_FILE_EXISTS: return "File exists";
    case kIsFolder: return "Is a directory";
    case ERROR_NO_UNICODE_TRANSLATION: return "its name is not UTF-8";
    case ERROR_LOCK_VIOLATION:
    case ERROR_SHARING_VIOLATION: return "another program has it open; close it there";
    default: break;
  }
  std::array<wchar_t, 512> text{};
  const DWORD length = FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS,
                                      nullptr, code, 0, text.data(), text.size(), nullptr);
  if (length == 0) return absl::StrCat("Windows error ", code);
  const std::string message = Narrow({text.data(), length});
  return std::string(absl::StripSuffix(absl::StripTrailingAsciiWhitespace(message), "."));
}

bool Error::IsAlreadyThere() const {
  return code == ERROR_FILE_EXISTS || code == ERROR_ALREADY_EXISTS;
}

size_t RootLength(absl::string_view path) {
  size_t end = path.size() >= 2 && path[1] == ':' ? 2 : 0;
  if (path.size() >= 2 && IsSeparator(path[0]) && IsSeparator(path[1])) {
    end = 1;
    const int parts = absl::StartsWithIgnoreCase(path, R"(\\?\UNC\)") ? 4 : 2;
    for (int part = 0; part < parts && end < path.size(); ++part) {
      end = std::min(path.find_first_of(kSeparators, end + 1), path.size());
    }
  }
  return end < path.size() && IsSeparator(path[end]) ? end + 1 : end;
}

Error FindKind(const std::string& path, Kind& kind) {
  const std::wstring native = Native(path);
  // To ask about a named pipe would take its one connection.
  kind = native.starts_with(L"\\\\.\\") && native.find(L':') == std::wstring::npos ? Kind::kOther
                                                                                   : Kind::kAbsent;
  if (kind == Kind::kOther) return {};
  const DWORD attributes = GetFileAttributesW(native.c_str());
  if (attributes == INVALID_FILE_ATTRIBUTES) {
    const DWORD code = GetLastError();
    return Unless(code == ERROR_FILE_NOT_FOUND || code == ERROR_PATH_NOT_FOUND);
  }
  kind = (attributes & FILE_ATTRIBUTE_DIRECTORY) != 0 ? Kind::kFolder : Kind::kRegular;
  return {};
}

std::string FollowLinks(std::string path) {
  const std::wstring native = Native(path);
  const DWORD attributes = GetFileAttributesW(native.c_str());
  if (attributes == INVALID_FILE_ATTRIBUTES || (attributes & FILE_ATTRIBUTE_REPARSE_POINT) == 0) {
    return path;
  }
  const Entry entry(native);
  const std::wstring end = TextFrom([&](wchar_t* out, DWORD room) {
    return entry.error() ? 0 : GetFinalPathNameByHandleW(entry.handle(), out, room, 0);
  });
  return end.empty() ? path : Narrow(end);
}

std::optional<bool> IsSameEntry(const std::string& a, const std::string& b) {
  const Entry first(Native(a)), second(Native(b));
  BY_HANDLE_FILE_INFORMATION one = {}, other = {};
  if (first.error() || second.error() || !GetFileInformationByHandle(first.handle(), &one) ||
      !GetFileInformationByHandle(second.handle(), &other)) {
    return std::nullopt;
  }
  return one.dwVolumeSerialNumber == other.dwVolumeSerialNumber &&
         one.nFileIndexHigh == other.nFileIndexHigh && one.nFileIndexLow == other.nFileIndexLow;
}

bool IsSameName(absl::string_view a, absl::string_view b) {
  return CompareStringOrdinal(Wide(a).c_str(), -1, Wide(b).c_str(), -1, /*ignore case*/ TRUE) ==
         CSTR_EQUAL;
}

Error CheckReplaceable(const std::string& path) {
  return Entry(Native(path), FILE_WRITE_DATA | DELETE).error();
}

Error MakeFolder(const std::string& path) {
  const std::wstring native = Native(path);
  if (native.empty()) return {ERROR_NO_UNICODE_TRANSLATION};
  return Unless(CreateDirectoryW(native.c_str(), nullptr));
}

Error Replace(const std::string& from, const std::string& to) {
  const std::wstring source = Native(from), target = Native(to);
  // A virus scanner or an indexer holds a new file for a moment.
  for (DWORD pause = 1;; pause *= 2) {
    const Error error =
        Unless(MoveFileExW(source.c_str(), target.c_str(), MOVEFILE_REPLACE_EXISTING));
    const bool held = error.code == ERROR_ACCESS_DENIED || error.code == ERROR_SHARING_VIOLATION;
    if (!held) return error;
    if (pause > 512) return {ERROR_SHARING_VIOLATION};
    Sleep(pause);
  }
}

void RemoveFile(const std::string& path) noexcept { Remove(DeleteFileW, path); }

void RemoveFolder(const std::string& path) noexcept { Remove(RemoveDirectoryW, path); }

int64_t ProcessId() { return GetCurrentProcessId(); }

Error OpenFile::Open(const std::string& path, Purpose purpose) {
  const std::wstring native = Native(path);
  if (native.empty()) return {path.empty() ? ERROR_FILE_NOT_FOUND : ERROR_NO_UNICODE_TRANSLATION};
  // Sharing everything lets us read a table that a spreadsheet has open.
  const DWORD access = purpose == kRead          ? GENERIC_READ
                       : purpose == kWriteDevice ? GENERIC_WRITE
                                                 : GENERIC_WRITE | WRITE_DAC;
  const HANDLE handle = CreateFileW(native.c_str(), access, kShareAll, nullptr,
                                    purpose == kCreate ? CREATE_NEW : OPEN_EXISTING, 0, nullptr);
  const Error error = Unless(handle != INVALID_HANDLE_VALUE);
  handle_ = reinterpret_cast<intptr_t>(handle);
  if (Kind kind{}; error && purpose != kCreate && !FindKind(path, kind) && kind == Kind::kFolder) {
    return {kIsFolder};
  }
  return error;
}

std::optional<size_t> OpenFile::Size() const {
  LARGE_INTEGER size = {};
  if (GetFileType(Handle(handle_)) != FILE_TYPE_DISK || !GetFileSizeEx(Handle(handle_), &size)) {
    return std::nullopt;
  }
  return size.QuadPart;
}

Error OpenFile::Read(absl::Span<char> buffer, std::optional<size_t>& count) {
  DWORD got = 0;
  const auto wanted = static_cast<DWORD>(std::min(buffer.size(), kMostAtOnce));
  const Error error = Unless(::ReadFile(Handle(handle_), buffer.data(), wanted, &got, nullptr));
  count = got;
  return error.code == ERROR_BROKEN_PIPE || error.code == ERROR_HANDLE_EOF ? Error{} : error;
}

Error OpenFile::Rewind() {
  return Unless(SetFilePointerEx(Handle(handle_), {}, nullptr, FILE_BEGIN));
}

Error OpenFile::Write(absl::string_view bytes) {
  for (DWORD written = 0; !bytes.empty(); bytes.remove_prefix(written)) {
    const auto size = static_cast<DWORD>(std::min(bytes.size(), kMostAtOnce));
    if (!WriteFile(Handle(handle_), bytes.data(), size, &written, nullptr)) return Unless(false);
  }
  return {};
}

void OpenFile::TakePermissionsOf(const std::string& path) {
  const std::wstring native = Native(path);
  DWORD size = 0;
  GetFileSecurityW(native.c_str(), DACL_SECURITY_INFORMATION, nullptr, 0, &size);
  std::string descriptor(size, 0);
  if (GetFileSecurityW(native.c_str(), DACL_SECURITY_INFORMATION, descriptor.data(), size, &size)) {
    SetKernelObjectSecurity(Handle(handle_), DACL_SECURITY_INFORMATION, descriptor.data());
  }
}

Error OpenFile::Sync() {
  return Unless(FlushFileBuffers(Handle(handle_)) || GetLastError() == ERROR_INVALID_FUNCTION);
}

Error OpenFile::Close() {
  return Unless(handle_ == -1 || CloseHandle(Handle(std::exchange(handle_, -1))));
}

}  // namespace qf::io::os
