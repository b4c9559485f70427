#ifndef QF_CLI_STAGING_H_
#define QF_CLI_STAGING_H_

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "cli/arguments.h"
#include "qf/qf.h"

namespace qf::cli {

// Output files that appear together or not at all. Each is written in a hidden folder beside its
// destination, and Commit renames them into place. Without that, nothing is left behind.
class Staging {
 public:
  // No output may replace one of the inputs among `arguments`.
  explicit Staging(const Arguments& arguments) : arguments_(arguments) {}
  Staging(const Staging&) = delete;
  Staging& operator=(const Staging&) = delete;
  ~Staging();

  // Makes a folder and its parents, where they are missing.
  void MakeFolder(const std::string& path);

  // Fails now, ahead of long work, if `path` is an input or cannot be written.
  void CheckWritable(const std::string& path) const;

  // The same, and fails too if no graph can be written there in this format.
  void CheckGraphWritable(const std::string& path, qf_format format) const;

  // `write` gets a path with the same file name, and calls the library to fill it.
  void Write(const std::string& path, const std::function<qf_status(const char*)>& write);

  // The last point at which Ctrl-C stops the command.
  void Commit();

 private:
  struct File {
    std::filesystem::path folder;  // hidden, and for this file alone
    std::filesystem::path staged;
    std::string destination;
  };

  const Flag* InputAt(const std::string& path) const;
  std::string Destination(const std::string& path) const;

  const Arguments& arguments_;
  std::vector<std::filesystem::path> new_folders_;  // innermost first
  std::vector<File> files_;
};

// Throws a UsageError if this flag is "-", which would otherwise become a file's name.
void CheckNotStandardOutput(const Arguments& arguments, const Flag& flag);

}  // namespace qf::cli

#endif  // QF_CLI_STAGING_H_
