#include "io/bytes/zip.h"

#include <unzip.h>

#include <algorithm>
#include <array>
#include <new>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/match.h"
#include "io/bytes/gzip.h"
#include "io/bytes/little_endian.h"

namespace qf::io {
namespace {

// Minizip's file functions, on memory. None of them throws.

Zip::Cursor& CursorOf(voidpf stream) { return *static_cast<Zip::Cursor*>(stream); }

voidpf Open(voidpf cursor, const void* /*name*/, int /*mode*/) { return cursor; }

uLong ReadAhead(voidpf /*opaque*/, voidpf stream, void* buffer, uLong size) {
  Zip::Cursor& cursor = CursorOf(stream);
  const absl::string_view part = cursor.bytes.substr(cursor.position, size);
  std::copy(part.begin(), part.end(), static_cast<char*>(buffer));
  cursor.position += part.size();
  return part.size();
}

ZPOS64_T Tell(voidpf /*opaque*/, voidpf stream) { return CursorOf(stream).position; }

long Seek(voidpf /*opaque*/, voidpf stream, ZPOS64_T offset, int origin) {
  Zip::Cursor& cursor = CursorOf(stream);
  if (origin == ZLIB_FILEFUNC_SEEK_CUR) offset += cursor.position;
  if (origin == ZLIB_FILEFUNC_SEEK_END) offset += cursor.bytes.size();
  if (offset > cursor.bytes.size()) return -1;
  cursor.position = offset;
  return 0;
}

int Succeed(voidpf /*opaque*/, voidpf /*stream*/) { return 0; }

}  // namespace

bool IsZip(absl::string_view bytes) { return absl::StartsWith(bytes, "PK\x03\x04"); }

Zip::Zip(absl::string_view bytes, const Reading& reading) : cursor_{bytes}, reading_(reading) {
  zlib_filefunc64_def functions = {Open, ReadAhead, nullptr, Tell,
                                   Seek, Succeed,   Succeed, &cursor_};
  archive_.reset(unzOpen2_64("", &functions));
  if (archive_ != nullptr) NarrowSizes();
}

// ZIP64 lets an entry of the directory move its sizes and its offset to an extra field, where
// MiniZip 1.1 does not look on a 64-bit system. This puts them back, in a copy.
void Zip::NarrowSizes() {
  constexpr size_t kFieldsAt[] = {24, 20, 42};  // in the order of the extra field
  constexpr size_t kNameSizeAt = 28;
  constexpr size_t kNameAt = 46;
  constexpr uint64_t kMoved = 0xFFFFFFFF;
  const absl::string_view bytes = cursor_.bytes;
  for (int code = unzGoToFirstFile(archive_.get()); code == UNZ_OK;
       code = unzGoToNextFile(archive_.get())) {
    const size_t entry = unzGetOffset64(archive_.get());
    if (entry >= bytes.size() || bytes.size() - entry < kNameAt) break;
    size_t at = entry + kNameAt + LittleEndianAt(bytes, entry + kNameSizeAt, 2);
    const size_t end = at + LittleEndianAt(bytes, entry + kNameSizeAt + 2, 2);
    while (at < end && LittleEndianAt(bytes, at, 2) != 1)
      at += 4 + LittleEndianAt(bytes, at + 2, 2);
    at += 4;
    for (const size_t field : kFieldsAt) {
      if (at + 8 > std::min(end, bytes.size()) || LittleEndianAt(bytes, entry + field, 4) != kMoved)
        continue;
      if (narrowed_.empty()) narrowed_ = std::string(bytes);
      if (LittleEndianAt(bytes, at, 8) < kMoved) bytes.copy(&narrowed_[entry + field], 4, at);
      at += 8;
    }
  }
  if (!narrowed_.empty()) cursor_.bytes = narrowed_;
  unzGoToFirstFile(archive_.get());
}

void Zip::Close::operator()(void* archive) const { unzClose(archive); }

absl::Status Zip::Damaged(int code) const {
  if (code == UNZ_INTERNALERROR || code == Z_MEM_ERROR) throw std::bad_alloc();
  return reading_.Error("the workbook or zip archive is damaged or cut short");
}

absl::StatusOr<std::vector<std::string>> Zip::Members() {
  if (archive_ == nullptr) return Damaged(UNZ_BADZIPFILE);
  std::vector<std::string> members;
  int code = unzGoToFirstFile(archive_.get());
  for (; code == UNZ_OK; code = unzGoToNextFile(archive_.get())) {
    QF_RETURN_IF_ERROR(reading_.context().Poll());
    std::array<char, 256> name = {};  // MiniZip finds no member by a longer one
    unzGetCurrentFileInfo64(archive_.get(), nullptr, name.data(), name.size() - 1, nullptr, 0,
                            nullptr, 0);
    if (!absl::EndsWith(name.data(), "/")) members.emplace_back(name.data());
  }
  if (code != UNZ_END_OF_LIST_OF_FILE) return Damaged(code);
  unzGoToFirstFile(archive_.get());
  return members;
}

absl::StatusOr<std::optional<std::string>> Zip::Unpack(const std::string& name) {
  constexpr int kAnyCase = 2;
  if (archive_ == nullptr) return Damaged(UNZ_BADZIPFILE);
  // Each search reads the whole directory, so a file could make many of them slow.
  unz_global_info64 directory = {};
  unzGetGlobalInfo64(archive_.get(), &directory);
  unpacked_ +=
      std::min<uint64_t>(directory.number_entry * sizeof(unz_file_info64), cursor_.bytes.size());
  QF_RETURN_IF_ERROR(CheckUnpacked(cursor_.bytes.size(), unpacked_, reading_));
  if (unzLocateFile(archive_.get(), name.c_str(), kAnyCase) != UNZ_OK) {
    unzGoToFirstFile(archive_.get());
    return std::nullopt;
  }
  unz_file_info64 details = {};
  unzGetCurrentFileInfo64(archive_.get(), &details, nullptr, 0, nullptr, 0, nullptr, 0);
  const bool has_password = (details.flag & 1) != 0;
  if (has_password ||
      (details.compression_method != 0 && details.compression_method != Z_DEFLATED)) {
    return reading_.Error("the zip archive has a password or a rare compression; unpack it first");
  }
  if (const int code = unzOpenCurrentFile(archive_.get()); code != UNZ_OK) return Damaged(code);
  absl::Cleanup close = [&] { unzCloseCurrentFile(archive_.get()); };

  std::string member;
  std::array<char, 1 << 16> buffer;
  while (const int count = unzReadCurrentFile(archive_.get(), buffer.data(), buffer.size())) {
    if (count < 0) return Damaged(count);
    unpacked_ += count;
    QF_RETURN_IF_ERROR(CheckUnpacked(cursor_.bytes.size(), unpacked_, reading_));
    member.append(buffer.data(), count);
  }
  std::move(close).Cancel();
  // Closing is what checks the sum.
  if (const int code = unzCloseCurrentFile(archive_.get()); code != UNZ_OK) return Damaged(code);
  return member;
}

}  // namespace qf::io
