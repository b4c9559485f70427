#ifndef QF_IO_BYTES_SOURCE_H_
#define QF_IO_BYTES_SOURCE_H_

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"

namespace qf::io {

// Bytes that can be read a part at a time, and more than once.
class ByteSource {
 public:
  virtual ~ByteSource() = default;

  // Gives how many bytes it read: `size`, unless they ran out.
  virtual absl::StatusOr<size_t> Read(char* into, size_t size) = 0;
  virtual absl::Status Rewind() = 0;
};

// `bytes` must outlive the source.
std::unique_ptr<ByteSource> SourceOfBytes(absl::string_view bytes);

// Null unless `path` is a regular file that can be opened. If it is, `size` gets its length.
std::unique_ptr<ByteSource> SourceOfFile(const std::string& path, int64_t& size);

// Appends `size` more bytes to `bytes`; false if they ran out first.
absl::StatusOr<bool> AppendFrom(ByteSource& source, size_t size, std::string& bytes);

}  // namespace qf::io

#endif  // QF_IO_BYTES_SOURCE_H_
