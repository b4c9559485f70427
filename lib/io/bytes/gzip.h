#ifndef QF_IO_BYTES_GZIP_H_
#define QF_IO_BYTES_GZIP_H_

#include <cstdint>
#include <memory>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "io/bytes/source.h"
#include "io/reading.h"

namespace qf::io {

bool IsGzip(absl::string_view bytes);

// All its members, joined. `reading` must outlive the source.
std::unique_ptr<ByteSource> Gunzipped(std::unique_ptr<ByteSource> packed, const Reading& reading);

// Fails once `packed` bytes have grown to more than data of any use would, or the call is
// cancelled.
absl::Status CheckUnpacked(int64_t packed, int64_t unpacked, const Reading& reading);

}  // namespace qf::io

#endif  // QF_IO_BYTES_GZIP_H_
