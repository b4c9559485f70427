#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>

#include "cli/system.h"

namespace qf::cli::os {
namespace {

constexpr size_t kMostAtOnce = 1 << 14;

void (*stop_work)(int signal) = nullptr;
HANDLE main_thread = nullptr;

std::wstring Wide(std::string_view text) {
  const auto size = static_cast<int>(text.size());
  std::wstring wide(size, 0);
  wide.resize(MultiByteToWideChar(CP_UTF8, 0, text.data(), size, wide.data(), size));
  return wide;
}

int Narrow(std::wstring_view wide, std::span<char> text) {
  return WideCharToMultiByte(CP_UTF8, 0, wide.data(), static_cast<int>(wide.size()), text.data(),
                             static_cast<int>(text.size()), nullptr, nullptr);
}

std::string Narrow(std::wstring_view wide) {
  std::string text(3 * wide.size(), 0);
  text.resize(Narrow(wide, text));
  return text;
}

// The C runtime would change line ends, and stop reading at a byte 26.
HANDLE Handle(int descriptor) { return reinterpret_cast<HANDLE>(_get_osfhandle(descriptor)); }

bool IsConsole(HANDLE handle) {
  DWORD mode = 0;
  return GetConsoleMode(handle, &mode);
}

// Sets errno from the last error.
int Fail() {
  switch (GetLastError()) {
    case ERROR_OPERATION_ABORTED: errno = EINTR; break;
    case ERROR_BROKEN_PIPE:
    case ERROR_NO_DATA:
    case ERROR_PIPE_NOT_CONNECTED: errno = EPIPE; break;
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL: errno = ENOSPC; break;
    case ERROR_ACCESS_DENIED: errno = EACCES; break;
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND: errno = ENOENT; break;
    case ERROR_FILENAME_EXCED_RANGE: errno = ENAMETOOLONG; break;
    case ERROR_INVALID_NAME: errno = EINVAL; break;
    default: errno = EIO;
  }
  return -1;
}

std::string LastCause() {
  if (GetLastError() == ERROR_SHARING_VIOLATION) {
    return "another program has it open; close it there";
  }
  Fail();
  return std::generic_category().message(errno);
}

// What is typed, whatever the console's code page. A line that starts with Ctrl-Z ends it.
int64_t ReadTyped(HANDLE console, std::span<char> buffer) {
  std::wstring wide(std::min(buffer.size() / 3, kMostAtOnce), 0);
  DWORD count = 0;
  SetLastError(0);
  if (!ReadConsoleW(console, wide.data(), static_cast<DWORD>(wide.size()), &count, nullptr) ||
      GetLastError() == ERROR_OPERATION_ABORTED) {
    return Fail();
  }
  return count == 0 || wide[0] == L'\x1A' ? 0 : Narrow({wide.data(), count}, buffer);
}

// Whole characters, whatever the console's code page. It allocates nothing, so that it can tell of
// a lack of memory.
int64_t Show(HANDLE console, std::string_view text) {
  size_t size = std::min(text.size(), kMostAtOnce);
  for (int back = 0; back < 3 && size < text.size() && (text[size] & 0xC0) == 0x80; ++back) --size;
  std::array<wchar_t, kMostAtOnce> wide;
  DWORD count = MultiByteToWideChar(CP_UTF8, 0, text.data(), static_cast<int>(size), wide.data(),
                                    wide.size());
  return WriteConsoleW(console, wide.data(), count, &count, nullptr) ? static_cast<int64_t>(size)
                                                                     : Fail();
}

BOOL WINAPI HandleEvent(DWORD event) {
  const bool by_key = event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT;
  stop_work(by_key ? SIGINT : SIGTERM);
  // Until the main thread ends the process: it may be about to wait on a pipe, and once the window
  // is closed, returning from here would leave it no time to tidy up.
  for (;; Sleep(50)) CancelSynchronousIo(main_thread);
}

}  // namespace

int OpenToRead(const std::string& path) {
  return _wopen(Wide(path).c_str(), _O_RDONLY | _O_BINARY | _O_NOINHERIT);
}

int64_t Read(int descriptor, std::span<char> buffer) {
  const HANDLE handle = Handle(descriptor);
  if (IsConsole(handle)) return ReadTyped(handle, buffer);
  DWORD count = 0;
  const bool done =
      ::ReadFile(handle, buffer.data(), static_cast<DWORD>(buffer.size()), &count, nullptr);
  return done || GetLastError() == ERROR_BROKEN_PIPE ? int64_t{count} : Fail();
}

int64_t Write(int descriptor, std::string_view bytes) {
  const HANDLE handle = Handle(descriptor);
  if (IsConsole(handle)) return Show(handle, bytes);
  auto count = static_cast<DWORD>(std::min<size_t>(bytes.size(), 1 << 24));
  return WriteFile(handle, bytes.data(), count, &count, nullptr) ? int64_t{count} : Fail();
}

void Close(int descriptor) { _close(descriptor); }

bool IsPipe(const std::string& path) { return path.starts_with(R"(\\.\pipe\)"); }

std::string PathOfInput() {
  std::wstring path(1 << 15, 0);
  if (GetFileType(Handle(kInput)) != FILE_TYPE_DISK) return "";
  path.resize(
      GetFinalPathNameByHandleW(Handle(kInput), path.data(), static_cast<DWORD>(path.size()), 0));
  // std::filesystem knows no prefix.
  if (path.starts_with(LR"(\\?\UNC\)")) return "\\" + Narrow(path.substr(7));
  return path.empty() ? "" : Narrow(path.substr(4));
}

std::string MakeUniqueFolder(std::string pattern) {
  pattern.resize(pattern.size() - 6);
  for (DWORD number = GetCurrentProcessId();; ++number) {
    const std::string folder = pattern + std::to_string(number);
    if (CreateDirectoryW(Wide(folder).c_str(), nullptr)) return folder;
    if (GetLastError() == ERROR_ALREADY_EXISTS) continue;
    Fail();
    return "";
  }
}

std::string WhyNotReplaceable(const std::string& path) {
  const std::wstring wide = Wide(path);
  const HANDLE file = CreateFileW(wide.c_str(), FILE_WRITE_DATA | DELETE,
                                  FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr,
                                  OPEN_EXISTING, 0, nullptr);
  if (file == INVALID_HANDLE_VALUE) return LastCause();
  CloseHandle(file);
  return "";
}

std::string Replace(const std::string& from, const std::string& to) {
  const std::wstring source = Wide(from), target = Wide(to);
  DWORD size = 0;
  GetFileSecurityW(target.c_str(), DACL_SECURITY_INFORMATION, nullptr, 0, &size);
  if (std::string rights(size, 0);
      GetFileSecurityW(target.c_str(), DACL_SECURITY_INFORMATION, rights.data(), size, &size)) {
    SetFileSecurityW(source.c_str(), DACL_SECURITY_INFORMATION, rights.data());
  }
  // A virus scanner or an indexer holds a new file for a moment.
  for (DWORD pause = 1; !MoveFileExW(source.c_str(), target.c_str(), MOVEFILE_REPLACE_EXISTING);
       pause *= 2) {
    if (pause > 512) return LastCause();
    Sleep(pause);
  }
  return "";
}

int TerminalColumns() {
  CONSOLE_SCREEN_BUFFER_INFO screen = {};
  return GetConsoleScreenBufferInfo(Handle(kErrors), &screen) ? screen.dwSize.X : -1;
}

void OnRequestToStop(void (*stop)(int signal)) {
  stop_work = stop;
  main_thread = OpenThread(THREAD_TERMINATE, FALSE, GetCurrentThreadId());
  SetConsoleCtrlHandler(HandleEvent, TRUE);
}

}  // namespace qf::cli::os

#ifdef __MINGW32__
// The shells of Windows leave it to a program to expand *.csv.
int _dowildcard = -1;
#endif

int wmain(int argc, wchar_t** argv) {
  std::vector<std::string> words;
  for (int i = 1; i < argc; ++i) words.push_back(qf::cli::os::Narrow(argv[i]));
  return qf::cli::Main(words);
}
