// What the command asks of POSIX or of Windows. All text is UTF-8, and a failure is an errno value.
#ifndef QF_CLI_SYSTEM_H_
#define QF_CLI_SYSTEM_H_

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace qf::cli {

// The command itself, which each system's entry point calls without the program's name.
int Main(const std::vector<std::string>& words);

namespace os {

#ifdef _WIN32
inline constexpr std::string_view kSeparators = "/\\:";
#else
inline constexpr std::string_view kSeparators = "/";
#endif

inline constexpr int kInput = 0;
inline constexpr int kOutput = 1;
inline constexpr int kErrors = 2;

// Each gives a negative number on failure. A request to stop ends a wait with EINTR.
int OpenToRead(const std::string& path);
int64_t Read(int descriptor, std::span<char> buffer);
int64_t Write(int descriptor, std::string_view bytes);
void Close(int descriptor);

bool IsPipe(const std::string& path);
std::string PathOfInput();

// The path of a new folder, or nothing. The pattern ends in XXXXXX, which is replaced.
std::string MakeUniqueFolder(std::string pattern);

// Each gives an empty text, or the cause of its failure. A replaced file keeps its permissions.
std::string WhyNotReplaceable(const std::string& path);
std::string Replace(const std::string& from, const std::string& to);

// The width of the terminal that shows standard error: 0 if it is unknown, and -1 if there is none.
int TerminalColumns();

// From now on, Ctrl-C and its like only call `stop` with their signal, which may be in a signal
// handler or on another thread. A closed pipe or a file size limit only fails a write.
void OnRequestToStop(void (*stop)(int signal));

}  // namespace os
}  // namespace qf::cli

#endif  // QF_CLI_SYSTEM_H_
