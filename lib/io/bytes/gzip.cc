#include "io/bytes/gzip.h"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <new>
#include <utility>

#include "absl/strings/match.h"
#include "io/limits.h"

namespace qf::io {
namespace {

// It unpacks in steps of its own, so that where a limit is met does not depend on who reads.
class GzipSource : public ByteSource {
 public:
  GzipSource(std::unique_ptr<ByteSource> packed, const Reading& reading)
      : packed_(std::move(packed)), reading_(reading) {
    constexpr int kGzipOnly = 16;
    if (inflateInit2(&stream_, MAX_WBITS + kGzipOnly) != Z_OK) throw std::bad_alloc();
  }
  GzipSource(const GzipSource&) = delete;
  GzipSource& operator=(const GzipSource&) = delete;
  ~GzipSource() override { inflateEnd(&stream_); }

  absl::StatusOr<size_t> Read(char* into, size_t size) override {
    size_t count = 0;
    while (count < size && !(at_.ended && at_.unpacked.empty())) {
      if (at_.unpacked.empty()) QF_RETURN_IF_ERROR(Step());
      const size_t copied = at_.unpacked.copy(into + count, size - count);
      at_.unpacked.remove_prefix(copied);
      count += copied;
    }
    return count;
  }

  absl::Status Rewind() override {
    at_ = {};
    inflateReset(&stream_);
    return packed_->Rewind();
  }

 private:
  static constexpr size_t kStep = size_t{1} << 18;

  struct Position {
    absl::string_view packed;    // what is left in `input_`
    absl::string_view unpacked;  // what is left in `output_`
    int64_t packed_count = 0;
    int64_t unpacked_count = 0;
    bool ended = false;
  };

  absl::Status Damaged() const { return reading_.Error("the gzip data is damaged"); }

  absl::Status Refill() {
    if (!at_.packed.empty()) return absl::OkStatus();
    input_.clear();
    QF_RETURN_IF_ERROR(AppendFrom(*packed_, kStep, input_).status());
    at_.packed = input_;
    return reading_.context().Poll();
  }

  absl::Status Step() {
    QF_RETURN_IF_ERROR(Refill());
    output_.resize(std::min(64 * at_.packed.size() + 1024, kStep));
    stream_.next_in = reinterpret_cast<const Bytef*>(at_.packed.data());
    stream_.avail_in = at_.packed.size();
    stream_.next_out = reinterpret_cast<Bytef*>(output_.data());
    stream_.avail_out = output_.size();
    const int outcome = inflate(&stream_, Z_NO_FLUSH);
    const size_t taken = at_.packed.size() - stream_.avail_in;
    at_.packed.remove_prefix(taken);
    at_.unpacked = {output_.data(), output_.size() - stream_.avail_out};
    at_.packed_count += static_cast<int64_t>(taken);
    at_.unpacked_count += std::ssize(at_.unpacked);

    if (outcome == Z_MEM_ERROR) throw std::bad_alloc();
    if (outcome == Z_BUF_ERROR) return reading_.Error("the gzip data is cut short");
    if (outcome != Z_OK && outcome != Z_STREAM_END) return Damaged();
    QF_RETURN_IF_ERROR(CheckUnpacked(at_.packed_count, at_.unpacked_count, reading_));
    return outcome == Z_STREAM_END ? EndMember() : absl::OkStatus();
  }

  // Another member may follow, or the zeros with which tape blocks pad a file.
  absl::Status EndMember() {
    inflateReset(&stream_);
    QF_RETURN_IF_ERROR(Refill());
    if (!at_.packed.empty() && at_.packed.front() != '\0') return absl::OkStatus();
    while (!at_.packed.empty()) {
      if (at_.packed.find_first_not_of('\0') != absl::string_view::npos) return Damaged();
      at_.packed = {};
      QF_RETURN_IF_ERROR(Refill());
    }
    at_.ended = true;
    return absl::OkStatus();
  }

  std::unique_ptr<ByteSource> packed_;
  const Reading& reading_;
  z_stream stream_ = {};
  std::string input_;
  std::string output_;
  Position at_;
};

}  // namespace

bool IsGzip(absl::string_view bytes) { return absl::StartsWith(bytes, "\x1F\x8B"); }

std::unique_ptr<ByteSource> Gunzipped(std::unique_ptr<ByteSource> packed, const Reading& reading) {
  return std::make_unique<GzipSource>(std::move(packed), reading);
}

absl::Status CheckUnpacked(int64_t packed, int64_t unpacked, const Reading& reading) {
  if (unpacked > kFreelyUnpackedBytes && unpacked > kMaxPackingRatio * packed) {
    return LimitExceeded(reading.name(), " unpacks to more than ", kFreelyUnpackedBytes >> 20,
                         " MiB and ", kMaxPackingRatio, " times its size, which is the limit; if ",
                         "you trust it, unpack it first or save it as CSV");
  }
  QF_RETURN_IF_ERROR(reading.context().Report("unpacking", unpacked, 0));
  return reading.context().CheckMemory(static_cast<double>(unpacked), "unpacking " + reading.name(),
                                       "read a part of it");
}

}  // namespace qf::io
