#include "io/content.h"

#include <algorithm>
#include <cstring>
#include <iterator>
#include <limits>
#include <utility>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "base/option_names.h"
#include "base/utf8.h"
#include "io/bytes/compound.h"
#include "io/bytes/file.h"
#include "io/bytes/foreign.h"
#include "io/bytes/gzip.h"
#include "io/bytes/zip.h"
#include "io/text/characters.h"
#include "io/text/encoding.h"
#include "io/text/lines.h"
#include "io/text/phrases.h"

namespace qf::io {
namespace {

// What an archive holds beside its data: notes, and the hidden files of macOS.
bool IsPackaging(const std::string& path) {
  const absl::string_view name = absl::string_view(path).substr(path.rfind('/') + 1);
  return absl::StartsWith(name, ".") || absl::StartsWith(path, "__MACOSX/") ||
         IsOneOf(name.substr(0, name.find('.')), "readme license licence citation") ||
         IsOneOf(ExtensionOf(name), "md pdf png");
}

bool IsXlsx(const std::vector<std::string>& members) {
  return std::any_of(members.begin(), members.end(), [](const std::string& path) {
    return IsOneOf(path, "_rels/.rels xl/workbook.xml");
  });
}

// Zero bytes pad some exports, and escapes colour some logs; other controls are rare in text.
bool LooksBinary(absl::string_view text) {
  text = text.substr(0, 4096);
  const auto control = [](char c) {
    return absl::ascii_iscntrl(c) && !absl::ascii_isspace(c) && c != '\0' && c != '\x1B';
  };
  const absl::string_view first = FirstLine(text);
  const auto controls = std::count_if(text.begin(), text.end(), control);
  return std::any_of(first.begin(), first.end(), control) && 25 * controls > std::ssize(text);
}

constexpr char kDosEndMark = '\x1A';
constexpr size_t kMostCharacterBytes = 4;

// Whether the start of a large file shows all that has to be decided before its rows, should the
// rest be UTF-8. XML and JSON are parsed whole.
bool SpeaksForTheRest(absl::string_view head, const std::string& name, const Reading& reading) {
  if (IsGzip(head) || IsZip(head) || IsCompound(head)) return false;
  Reading trial(reading.name(), reading.options(), reading.context());
  std::string decoded;
  const absl::string_view text = Decode(head, decoded, trial).value_or("");
  const absl::string_view visible = Trim(text);
  if (!decoded.empty() || visible.empty() || absl::StrContains("<{[", visible.front()))
    return false;
  const bool mostly_blank = head.size() > kHeadBytes && visible.size() < kHeadBytes / 2;
  return !mostly_blank && !LooksBinary(text) && CheckNotForeign(head, name, trial).ok();
}

// A pass over a source that keeps none of it. Gives nothing unless it is all UTF-8.
absl::StatusOr<std::optional<Text>> Survey(ByteSource& source, const Reading& reading) {
  QF_RETURN_IF_ERROR(source.Rewind());
  const size_t step = reading.options().block_bytes;
  Text text{.head = {}, .source = &source, .begin = 0, .end = 0, .marks_end = 0};
  std::string buffer(step + kMostCharacterBytes, '\0');
  size_t carried = 0;  // the start of a character that the last block cut
  char last = 0;
  for (size_t count = step; count == step;) {
    QF_RETURN_IF_ERROR(reading.context().Poll());
    QF_ASSIGN_OR_RETURN(count, source.Read(&buffer[carried], step));
    const absl::string_view block(buffer.data(), carried + count);
    text.end += static_cast<int64_t>(count);
    if (count > 0) last = block.back();
    if (absl::StrContains(block, '#') || absl::StrContains(block, '%')) text.marks_end = text.end;
    const absl::string_view cut = block.substr(ValidUtf8Prefix(block));
    carried = cut.size();
    if (carried >= kMostCharacterBytes) return std::nullopt;
    std::memmove(buffer.data(), cut.data(), carried);
  }
  if (carried > 0) return std::nullopt;
  if (last == kDosEndMark) --text.end;
  return text;
}

}  // namespace

void Content::NoteGzip(Reading& reading) {
  if (absl::EndsWithIgnoreCase(name_, ".gz")) name_.resize(name_.size() - 3);
  reading.Decide("compression", "gzip");
}

absl::Status Content::UnpackGzip(Reading& reading) {
  if (!IsGzip(data_)) return absl::OkStatus();
  std::string unpacked;
  QF_RETURN_IF_ERROR(AppendFrom(*Gunzipped(SourceOfBytes(data_), reading),
                                std::numeric_limits<size_t>::max(), unpacked)
                         .status());
  storage_ = std::move(unpacked);
  data_ = storage_;
  NoteGzip(reading);
  return IsGzip(data_) ? reading.Error("it was gzipped twice; unpack it once") : absl::OkStatus();
}

// Leaves a workbook as it is.
absl::Status Content::UnpackZip(Reading& reading) {
  std::optional<std::string> member;
  {
    Zip zip(data_, reading);
    QF_ASSIGN_OR_RETURN(std::vector<std::string> members, zip.Members());
    if (IsXlsx(members)) return absl::OkStatus();
    QF_RETURN_IF_ERROR(CheckNotForeignArchive(members, reading));
    std::erase_if(members, IsPackaging);
    if (members.empty()) return reading.Error("the zip archive holds no table");
    std::vector<std::string> wanted;
    std::copy_if(members.begin(), members.end(), std::back_inserter(wanted),
                 [&](auto& path) { return path == sheet_ || absl::EndsWith(path, "/" + sheet_); });
    if (wanted.size() == 1) sheet_.clear();
    if (wanted.size() != 1 && members.size() > 1) {
      return reading.Error("the zip archive holds ", Listed(members), "; pick one with ",
                           Mention(Option::kSheet));
    }
    name_ = wanted.size() == 1 ? wanted.front() : members.front();
    QF_ASSIGN_OR_RETURN(member, zip.Unpack(name_));
  }
  if (!member) return reading.Error("cannot unpack ", Quoted(name_), "; unpack the archive first");
  // Two layers of packing would multiply the limit on growth.
  if (IsGzip(*member))
    return reading.Error("it holds a gzipped file; unpack the zip archive first");
  storage_ = *std::move(member);
  data_ = storage_;
  reading.Decide("file in the zip archive", Quoted(name_));
  return absl::OkStatus();
}

// False, with nothing decided, for what has to be held. Holding it also finds what is wrong with
// it.
absl::StatusOr<bool> Content::Stream(const Input& input, Reading& reading) {
  int64_t size = input.bytes ? std::ssize(*input.bytes) : 0;
  source_ = input.bytes ? SourceOfBytes(*input.bytes) : SourceOfFile(input.name, size);
  if (!source_ || size <= static_cast<int64_t>(reading.options().block_bytes)) return false;
  // The graph of a text takes about as much memory as the text would.
  if (!input.bytes && !reading.context().CheckMemory(static_cast<double>(size), "", "").ok())
    return false;
  QF_RETURN_IF_ERROR(AppendFrom(*source_, 2, storage_).status());
  const bool gzip = IsGzip(storage_);
  if (input.bytes && !gzip) return false;
  if (gzip) source_ = Gunzipped(std::move(source_), reading);

  storage_.clear();
  QF_RETURN_IF_ERROR(source_->Rewind());
  constexpr size_t kSpareBytes = 32;  // for a mark before the text, and a character that is cut
  QF_RETURN_IF_ERROR(AppendFrom(*source_, kHeadBytes + kSpareBytes, storage_).status());
  const size_t valid = ValidUtf8Prefix(storage_);
  if (valid + kMostCharacterBytes <= storage_.size()) return false;
  storage_.resize(valid);
  if (!SpeaksForTheRest(storage_, name_, reading)) return false;
  QF_ASSIGN_OR_RETURN(const std::optional<Text> text, Survey(*source_, reading));
  if (!text || Trim(absl::string_view(storage_).substr(0, text->end)).empty()) return false;

  if (gzip) NoteGzip(reading);
  std::string unused;
  QF_ASSIGN_OR_RETURN(data_, Decode(storage_, unused, reading));
  text_ = *text;
  text_.begin = std::ssize(storage_) - std::ssize(data_);
  text_.head = data_ = data_.substr(0, text_.end - text_.begin);
  return true;
}

absl::Status Content::Hold(const Input& input, Reading& reading) {
  if (input.bytes) {
    data_ = *input.bytes;
  } else {
    QF_ASSIGN_OR_RETURN(storage_, ReadFile(input.name, reading.context()));
    data_ = storage_;
  }
  QF_RETURN_IF_ERROR(UnpackGzip(reading));
  if (IsZip(data_)) QF_RETURN_IF_ERROR(UnpackZip(reading));
  is_workbook_ = IsZip(data_) || IsCompound(data_);
  if (is_workbook_) return absl::OkStatus();
  QF_RETURN_IF_ERROR(CheckNotForeign(data_, name_, reading));

  std::string decoded;
  QF_ASSIGN_OR_RETURN(data_, Decode(data_, decoded, reading));
  if (!decoded.empty()) {
    const size_t size = data_.size();
    storage_ = std::move(decoded);
    data_ = absl::string_view(storage_).substr(storage_.size() - size);
  }
  if (LooksBinary(data_)) return reading.Error("this is not text, nor a workbook; ", kExportAdvice);
  if (!data_.empty() && data_.back() == kDosEndMark) data_.remove_suffix(1);
  if (Trim(data_).empty()) return reading.Error("it is empty");
  source_ = SourceOfBytes(data_);
  text_ = {data_, source_.get(), 0, std::ssize(data_), std::ssize(data_)};
  return absl::OkStatus();
}

absl::Status Content::Load(const Input& input, Reading& reading) {
  name_ = input.name;
  sheet_ = reading.options().sheet;
  QF_ASSIGN_OR_RETURN(const bool streamed, Stream(input, reading));
  return streamed ? absl::OkStatus() : Hold(input, reading);
}

absl::StatusOr<absl::string_view> Content::Whole(const Reading& reading) {
  if (std::ssize(data_) == text_.end - text_.begin) return data_;
  std::string whole;
  whole.reserve(text_.end - text_.begin);
  QF_RETURN_IF_ERROR(ForEachBlock(text_, reading, [&](absl::string_view lines) {
    whole.append(lines.data(), lines.size());
    return true;
  }));
  storage_ = std::move(whole);
  return text_.head = data_ = storage_;
}

}  // namespace qf::io
