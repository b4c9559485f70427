#ifndef QF_CLI_FILES_H_
#define QF_CLI_FILES_H_

#include <filesystem>
#include <initializer_list>
#include <string>
#include <string_view>

// Whole-file reads and writes that stop for Ctrl-C and throw a Failure that names the file.
namespace qf::cli {

// Throws "cannot ACTION NAME: CAUSE" for an errno value.
[[noreturn]] void FailWithErrno(int error, std::string_view action, std::string_view name);

std::string ReadAll(int descriptor, std::string_view name);
std::string ReadFile(const std::string& path);

void WriteAll(int descriptor, std::string_view bytes, std::string_view name);

// Writes to standard error as far as it can, with no memory needed.
void Tell(std::initializer_list<std::string_view> pieces) noexcept;

// As std::filesystem has a path, and back. On Windows a plain conversion need not take UTF-8.
std::filesystem::path AsPath(std::string_view text);
std::string AsUtf8(const std::filesystem::path& path);

bool Exists(const std::string& path);

// The path that an argument names: itself, or that of standard input for "-".
std::string PathOf(const std::string& argument);

// The last part of a path.
std::string FileName(std::string_view path);

}  // namespace qf::cli

#endif  // QF_CLI_FILES_H_
