#include "io/bytes/file.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/strip.h"
#include "base/status.h"
#include "io/bytes/system.h"

namespace qf::io {
namespace {

absl::Status Did(absl::string_view verb, absl::string_view path, os::Error error) {
  return error ? IoError("cannot ", verb, " ", path, ": ", error.Text()) : absl::OkStatus();
}

absl::Status Fill(os::OpenFile& file, const std::string& path,
                  absl::FunctionRef<absl::Status(ByteSink)> fill) {
  return fill([&](absl::string_view bytes) { return Did("write", path, file.Write(bytes)); });
}

// Opens a new file in `folder`, and gives its path in `path`.
os::Error CreateIn(absl::string_view folder, os::OpenFile& file, std::string& path) {
  for (int attempt = 0;; ++attempt) {
    path = absl::StrCat(folder, ".qf-", os::ProcessId(), "-", attempt, ".tmp");
    const os::Error error = file.Open(path, os::OpenFile::kCreate);
    if (!error.IsAlreadyThere()) return error;
  }
}

}  // namespace

absl::StatusOr<std::string> ReadFile(const std::string& path, const Context& context) {
  constexpr size_t kStep = size_t{1} << 22;
  os::OpenFile file;
  QF_RETURN_IF_ERROR(Did("read", path, file.Open(path, os::OpenFile::kRead)));
  const auto check_size = [&](size_t size) {
    return context.CheckMemory(static_cast<double>(size), absl::StrCat("reading ", path),
                               "read a part of it");
  };
  const size_t expected = file.Size().value_or(0);
  QF_RETURN_IF_ERROR(check_size(expected));
  std::string bytes;
  bytes.reserve(expected + 1);
  for (size_t size = 0;;) {
    QF_RETURN_IF_ERROR(context.Poll());
    if (size == bytes.size()) {
      QF_RETURN_IF_ERROR(check_size(size));  // a pipe does not tell its size beforehand
      const size_t room = bytes.capacity() - size;
      bytes.resize(size + std::min(room > 0 ? room : size, kStep));
    }
    std::optional<size_t> count;
    QF_RETURN_IF_ERROR(Did("read", path, file.Read({&bytes[size], bytes.size() - size}, count)));
    size += count.value_or(0);
    if (count == 0) {
      bytes.resize(size);
      return bytes;
    }
  }
}

Draft::~Draft() {
  if (!hidden_.empty()) os::RemoveFile(hidden_);
}

absl::Status Draft::Write(absl::FunctionRef<absl::Status(ByteSink)> fill) {
  os::Kind kind{};
  QF_RETURN_IF_ERROR(Did("write", path_, os::FindKind(path_, kind)));
  const bool exists = kind != os::Kind::kAbsent;
  if (exists && kind != os::Kind::kRegular) {
    return IoError("cannot write ", path_, ": it is not a regular file");
  }
  if (exists) QF_RETURN_IF_ERROR(Did("write", path_, os::CheckReplaceable(path_)));

  destination_ = os::FollowLinks(path_);
  std::string hidden;
  os::OpenFile file;
  QF_RETURN_IF_ERROR(Did("write", path_, CreateIn(SplitPath(destination_).folder, file, hidden)));
  hidden_ = std::move(hidden);
  if (exists) file.TakePermissionsOf(path_);
  QF_RETURN_IF_ERROR(Fill(file, path_, fill));
  QF_RETURN_IF_ERROR(Did("write", path_, file.Sync()));
  return Did("write", path_, file.Close());
}

absl::Status Draft::Publish() {
  QF_RETURN_IF_ERROR(Did("write", path_, os::Replace(hidden_, destination_)));
  hidden_.clear();
  return absl::OkStatus();
}

absl::Status ReplaceFile(const std::string& path, absl::FunctionRef<absl::Status(ByteSink)> fill) {
  os::Kind kind{};
  if (!os::FindKind(path, kind) && (kind == os::Kind::kFolder || kind == os::Kind::kOther)) {
    os::OpenFile device;
    QF_RETURN_IF_ERROR(Did("write", path, device.Open(path, os::OpenFile::kWriteDevice)));
    return Fill(device, path, fill);
  }
  Draft draft(path);
  QF_RETURN_IF_ERROR(draft.Write(fill));
  return draft.Publish();
}

PathParts SplitPath(absl::string_view path) {
  const size_t name = std::max(path.find_last_of(os::kSeparators) + 1, os::RootLength(path));
  return {path.substr(0, name), path.substr(name)};
}

std::string ExtensionOf(absl::string_view path) {
  const std::string small = absl::AsciiStrToLower(SplitPath(path).name);
  const absl::string_view name = absl::StripSuffix(small, ".gz");
  const size_t dot = name.rfind('.');
  return dot == absl::string_view::npos ? "" : std::string(name.substr(dot + 1));
}

}  // namespace qf::io
