#ifndef QF_IO_HELPERS_H_
#define QF_IO_HELPERS_H_

#include <filesystem>
#include <initializer_list>
#include <string>

#include "absl/strings/string_view.h"
#include "io/read.h"
#include "io/write/write.h"

namespace qf::testing {

// Reading options from flags such as "--count weight --simple".
io::ReadOptions Flags(absl::string_view flags);

// "a>b, b>c*2, c>d(label), d>e=0.5, lone", with '-' for an undirected edge and "a:red" for a node's
// label.
std::string Spell(const Graph& graph);

// The graph as Spell has it, and then the notices and decisions; or else the error.
std::string Everything(const absl::StatusOr<io::Read<Graph>>& read);

// A file's text and flags, and what reading it must give.
struct Case {
  std::string text;
  std::string flags;
  std::string outcome;      // as Spell has it, or "error: " and a part of the message
  std::string notice = {};  // a part of a notice; empty if there must be none
};

void Expect(const Case& expected, absl::string_view name = "file");
void ExpectAll(std::initializer_list<Case> cases);

std::string Render(io::Document document, io::Format format);
std::string Render(const Graph& graph, io::Format format);

std::string FileText(const std::string& path);

// A file of tests/data/formats.
std::string Sample(absl::string_view name);

std::string Gzip(absl::string_view bytes);

// A new folder, which goes when this does.
class Folder {
 public:
  Folder();
  Folder(const Folder&) = delete;
  Folder& operator=(const Folder&) = delete;
  ~Folder() { std::filesystem::remove_all(path_); }

  std::string operator/(const std::string& name) const { return path_ / name; }

  // Gives the file's path.
  std::string Add(const std::string& name, const std::string& text) const;

  int CountFiles() const;

 private:
  std::filesystem::path path_;
};

}  // namespace qf::testing

#endif  // QF_IO_HELPERS_H_
