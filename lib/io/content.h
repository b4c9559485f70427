#ifndef QF_IO_CONTENT_H_
#define QF_IO_CONTENT_H_

#include <memory>
#include <optional>
#include <string>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "io/bytes/source.h"
#include "io/reading.h"
#include "io/text/window.h"

namespace qf::io {

struct Input {
  std::string name;                        // the path, if there are no bytes
  std::optional<absl::string_view> bytes;  // the caller's
};

// What an input holds, once it is unpacked and decoded. It keeps no more than one copy, and only
// the head of a large file of UTF-8 that may be a table.
class Content {
 public:
  Content() = default;
  Content(const Content&) = delete;
  Content& operator=(const Content&) = delete;

  absl::Status Load(const Input& input, Reading& reading);

  bool is_workbook() const { return is_workbook_; }
  absl::string_view workbook() const { return data_; }

  // Unless it is a workbook: UTF-8 text that is not blank.
  const Text& text() const { return text_; }

  // All of that text at once.
  absl::StatusOr<absl::string_view> Whole(const Reading& reading);

  // The input's, or that of the file inside it.
  const std::string& name() const { return name_; }

  // What --sheet asks for, unless it has picked a file of an archive.
  const std::string& sheet() const { return sheet_; }

 private:
  absl::StatusOr<bool> Stream(const Input& input, Reading& reading);
  absl::Status Hold(const Input& input, Reading& reading);
  void NoteGzip(Reading& reading);
  absl::Status UnpackGzip(Reading& reading);
  absl::Status UnpackZip(Reading& reading);

  std::string name_;
  std::string sheet_;
  std::string storage_;
  absl::string_view data_;  // all of the content, or its head
  std::unique_ptr<ByteSource> source_;
  Text text_ = {};
  bool is_workbook_ = false;
};

}  // namespace qf::io

#endif  // QF_IO_CONTENT_H_
