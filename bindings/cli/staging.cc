#include "cli/staging.h"

#include <algorithm>
#include <cerrno>
#include <filesystem>

#include "cli/api.h"
#include "cli/failure.h"
#include "cli/files.h"
#include "cli/signals.h"
#include "cli/system.h"
#include "cli/text.h"

namespace qf::cli {
namespace {

namespace fs = std::filesystem;

// Beside `destination`, so that a rename from it stays on one file system.
std::string MakeHiddenFolder(const std::string& destination, std::string_view name) {
  std::string folder =
      os::MakeUniqueFolder(AsUtf8(AsPath(destination).parent_path() / ".qf-XXXXXX"));
  if (folder.empty()) FailWithErrno(errno, "write", name);
  return folder;
}

void CheckNoCause(const std::string& cause, std::string_view path) {
  if (!cause.empty()) throw Failure(Cat("cannot write ", path, ": ", cause));
}

// A folder only if it is empty.
void Discard(const fs::path& path) {
  std::error_code ignored;
  fs::remove(path, ignored);
}

}  // namespace

Staging::~Staging() {
  for (const File& file : files_) {
    Discard(file.staged);
    Discard(file.folder);
  }
  for (const fs::path& folder : new_folders_) Discard(folder);
}

void Staging::MakeFolder(const std::string& path) {
  const fs::path folder = AsPath(path);
  std::error_code error;
  if (folder.relative_path().empty() || fs::is_directory(folder, error)) return;
  MakeFolder(AsUtf8(folder.parent_path()));
  if (fs::create_directory(folder, error)) new_folders_.insert(new_folders_.begin(), folder);
  if (error) throw Failure(Cat("cannot make the folder ", path, ": ", error.message()));
}

const Flag* Staging::InputAt(const std::string& path) const {
  for (const auto& [flag, value] : arguments_.entries()) {
    std::error_code missing;
    if (flag->role == Flag::kInput &&
        fs::equivalent(AsPath(PathOf(value)), AsPath(path), missing)) {
      return flag;
    }
  }
  return nullptr;
}

std::string Staging::Destination(const std::string& path) const {
  if (const Flag* input = InputAt(path)) {
    throw Failure(Cat("will not overwrite ", path, ", which is the input ", input->name,
                      "; choose another place for the output"));
  }
  std::error_code error;
  const fs::file_status status = fs::status(AsPath(path), error);
  if (fs::exists(status) && !fs::is_regular_file(status)) {
    throw Failure(Cat("cannot write ", path, ": it is not a regular file"));
  }
  if (fs::exists(status)) CheckNoCause(os::WhyNotReplaceable(path), path);
  // A link stays, and the file that it points to is replaced.
  const fs::path destination = fs::weakly_canonical(fs::absolute(AsPath(path)), error);
  if (error) CheckNoCause(error.message(), path);
  return AsUtf8(destination);
}

void Staging::CheckWritable(const std::string& path) const {
  Discard(AsPath(MakeHiddenFolder(Destination(path), path)));
}

void Staging::CheckGraphWritable(const std::string& path, qf_format format) const {
  // Only the library knows its extensions, so it gets an empty graph to try.
  Staging(arguments_).Write(path, [&](const char* trial) {
    return qf_graph_write(Call(qf_graph_new), trial, format, nullptr);
  });
}

void Staging::Write(const std::string& path, const std::function<qf_status(const char*)>& write) {
  const std::string destination = Destination(path);
  if (std::ranges::count(files_, destination, &File::destination) > 0) {
    throw Failure(Cat("cannot write two outputs to ", path));
  }
  const std::string folder = MakeHiddenFolder(destination, path);
  const std::string staged = Cat(folder, "/", FileName(path));
  files_.push_back({AsPath(folder), AsPath(staged), destination});
  try {
    Check(write(staged.c_str()));
  } catch (const Failure& failure) {
    // The user knows the file by its own name.
    std::string message = failure.what();
    const size_t at = message.find(staged);
    throw Failure(at == std::string::npos ? message : message.replace(at, staged.size(), path));
  }
}

void Staging::Commit() {
  CheckNotStopped();
  for (const File& file : files_) {
    CheckNoCause(os::Replace(AsUtf8(file.staged), file.destination), file.destination);
  }
  new_folders_.clear();
}

void CheckNotStandardOutput(const Arguments& arguments, const Flag& flag) {
  if (arguments.Has(flag) && arguments.Text(flag) == "-") {
    throw UsageError(Cat(flag.name, " must be a path, not standard output"));
  }
}

}  // namespace qf::cli
