#ifndef QF_IO_BYTES_FILE_H_
#define QF_IO_BYTES_FILE_H_

#include <string>
#include <utility>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "base/context.h"

namespace qf::io {

// Reads and does not map, since a mapped file that shrinks would crash the host.
absl::StatusOr<std::string> ReadFile(const std::string& path, const Context& context);

using ByteSink = absl::FunctionRef<absl::Status(absl::string_view bytes)>;

// The next content of a regular file, under a hidden name beside it until it is published. A link
// stays a link, and a file keeps its permissions.
class Draft {
 public:
  explicit Draft(std::string path) : path_(std::move(path)) {}
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft();

  // Takes what `fill` sends to its sink.
  absl::Status Write(absl::FunctionRef<absl::Status(ByteSink)> fill);
  absl::Status Publish();

 private:
  std::string path_;
  std::string destination_;  // where the links from the path end
  std::string hidden_;       // empty unless that file exists
};

// Gives `path` what `fill` sends to its sink, or on any failure leaves it as it was. A device or a
// pipe is simply written to.
absl::Status ReplaceFile(const std::string& path, absl::FunctionRef<absl::Status(ByteSink)> fill);

struct PathParts {
  absl::string_view folder;  // with its last separator; empty for the working folder
  absl::string_view name;
};

PathParts SplitPath(absl::string_view path);

// In small letters, without its dot or a last ".gz".
std::string ExtensionOf(absl::string_view path);

}  // namespace qf::io

#endif  // QF_IO_BYTES_FILE_H_
