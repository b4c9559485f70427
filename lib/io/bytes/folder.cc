#include "io/bytes/folder.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "base/status.h"
#include "io/bytes/system.h"

namespace qf::io {

namespace {

// Whether or not it exists yet.
bool IsSameFile(const std::string& a, const std::string& b) {
  if (const std::optional<bool> same = os::IsSameEntry(a, b)) return *same;
  const PathParts first = SplitPath(a), second = SplitPath(b);
  return os::IsSameName(first.name, second.name) &&
         os::IsSameEntry(absl::StrCat(first.folder, "."), absl::StrCat(second.folder, "."))
             .value_or(false);
}

// Absent too if that cannot be found out.
os::Kind KindOf(const std::string& path) {
  os::Kind kind{};
  return os::FindKind(path, kind) ? os::Kind::kAbsent : kind;
}

}  // namespace

Folder::Folder(std::string path, std::vector<std::string> protected_paths)
    : path_(std::move(path)), protected_paths_(std::move(protected_paths)) {}

Folder::~Folder() {
  drafts_.clear();
  for (; !new_folders_.empty(); new_folders_.pop_back()) os::RemoveFolder(new_folders_.back());
}

absl::Status Folder::Make() {
  if (path_.empty()) return InvalidArgument("the folder's path is empty");
  for (size_t end = os::RootLength(path_); end != std::string::npos;) {
    end = path_.find_first_of(os::kSeparators.data(), end + 1, os::kSeparators.size());
    std::string folder = path_.substr(0, end);
    new_folders_.reserve(new_folders_.size() + 1);  // so that none is made and forgotten
    const os::Error error = os::MakeFolder(folder);
    if (!error) {
      new_folders_.push_back(std::move(folder));
    } else if (KindOf(folder) != os::Kind::kFolder) {
      return IoError("cannot make the folder ", folder, ": ", error.Text());
    }
  }
  return absl::OkStatus();
}

bool Folder::Has(absl::string_view name) const { return KindOf(PathOf(name)) != os::Kind::kAbsent; }

absl::Status Folder::Add(absl::string_view name, absl::FunctionRef<absl::Status(ByteSink)> fill) {
  const std::string path = PathOf(name);
  if (IsProtected(path)) {
    return InvalidArgument(
        "will not overwrite ", path,
        ", which is an input or another output; choose another place for the output");
  }
  return drafts_.emplace_back(path).Write(fill);
}

void Folder::Retire(absl::string_view name) {
  if (std::string path = PathOf(name); !IsProtected(path)) retired_.push_back(std::move(path));
}

absl::Status Folder::Publish() {
  for (const std::string& path : retired_) os::RemoveFile(path);
  for (Draft& draft : drafts_) QF_RETURN_IF_ERROR(draft.Publish());
  new_folders_.clear();
  return absl::OkStatus();
}

std::string Folder::PathOf(absl::string_view name) const {
  return absl::StrCat(path_, SplitPath(path_).name.empty() ? "" : "/", name);
}

bool Folder::IsProtected(const std::string& path) const {
  return std::ranges::any_of(protected_paths_,
                             [&](const std::string& other) { return IsSameFile(path, other); });
}

}  // namespace qf::io
