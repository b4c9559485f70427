// The workbooks of Excel 5 to 2003, as in [MS-XLS].
//
// FreeXL 1.0 would not do: it opens only paths, reads #N/A as the number 1, and tells neither of
// merged cells nor of the values of formulas.

#include <algorithm>
#include <bit>
#include <cmath>
#include <optional>
#include <string>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/str_format.h"
#include "base/option_names.h"
#include "io/bytes/compound.h"
#include "io/bytes/gzip.h"
#include "io/limits.h"
#include "io/text/encoding.h"
#include "io/text/numbers.h"
#include "io/workbook/sheet.h"
#include "io/workbook/xls_records.h"

namespace qf::io {
namespace {

enum RecordType : uint16_t {
  kFormula = 0x06,
  kEndOfPart = 0x0A,
  kFilePass = 0x2F,
  kCodePage = 0x42,
  kBoundSheet = 0x85,
  kMulRk = 0xBD,
  kRichLabel = 0xD6,
  kMergeCells = 0xE5,
  kSharedTexts = 0xFC,
  kSharedLabel = 0xFD,
  kNumberCell = 0x203,
  kLabelCell = 0x204,
  kBoolErr = 0x205,
  kFormulaText = 0x207,
  kRowInfo = 0x208,
  kRk = 0x27E,
  kStartOfPart = 0x809,
};

constexpr uint64_t kExcel97 = 0x600;
constexpr int32_t kXlsColumns = 256;

// Thirty bits of an integer or of a double's top, perhaps in hundredths.
double FromRk(uint64_t bits) {
  const double number = (bits & 2) != 0 ? static_cast<int32_t>(bits) >> 2
                                        : std::bit_cast<double>((bits & ~uint64_t{3}) << 32);
  return (bits & 1) != 0 ? number / 100 : number;
}

class XlsBook : public Book {
 public:
  XlsBook(std::string stream, Strings& strings, const Reading& reading)
      : stream_(std::move(stream)), strings_(strings), reading_(reading) {}

  // Reads the part that comes before the sheets.
  absl::Status Open() {
    XlsRecords records(stream_);
    if (!records.Next() || records.type() != kStartOfPart) return Damaged();
    unicode_ = records.Number(2) == kExcel97;
    while (records.Next()) {
      switch (records.type()) {
        case kEndOfPart: return absl::OkStatus();
        case kFilePass: return reading_.Error("the workbook has a password; save it without one");
        case kCodePage: SetCodePage(records.Number(2)); break;
        case kBoundSheet: QF_RETURN_IF_ERROR(ReadTab(records)); break;
        case kSharedTexts: QF_RETURN_IF_ERROR(ReadSharedTexts(records)); break;
        default: break;
      }
    }
    return Damaged();
  }

  std::vector<Tab> Tabs() const override { return tabs_; }

  absl::Status Fill(size_t tab, Sheet& sheet) override {
    if (!starts_[tab]) return absl::OkStatus();
    if (*starts_[tab] > stream_.size()) return Damaged();
    XlsRecords records(absl::string_view(stream_).substr(*starts_[tab]));
    if (!records.Next() || records.type() != kStartOfPart) return Damaged();
    // A chart on the sheet is a part inside it, with cells of its own.
    for (int64_t depth = 1, count = 0; records.Next(); ++count) {
      QF_RETURN_IF_ERROR(reading_.context().Tick("reading cells", count, 0));
      if (records.type() == kStartOfPart) ++depth;
      if (records.type() == kEndOfPart && --depth == 0) {
        // Many tabs could point to one sheet.
        parsed_ += static_cast<int64_t>(stream_.size() - *starts_[tab] - records.bytes_after());
        return CheckUnpacked(std::ssize(stream_), parsed_, reading_);
      }
      if (depth == 1) QF_RETURN_IF_ERROR(ReadSheetRecord(records, sheet));
    }
    return Damaged();
  }

 private:
  absl::Status Damaged() const { return DamagedWorkbook(reading_); }

  void SetCodePage(uint64_t number) {
    constexpr uint64_t kMacRoman[] = {10'000, 32'768};
    constexpr uint64_t kOldWestern = 32'769;
    encoding_ = absl::StrCat("CP", number == kOldWestern ? 1252 : number);
    if (std::count(kMacRoman, std::end(kMacRoman), number) > 0) encoding_ = "MACINTOSH";
  }

  // The text comes after its length, which has `length_bytes`.
  absl::StatusOr<std::string> ReadText(XlsRecords& records, size_t length_bytes) const {
    const size_t length = records.Number(length_bytes);
    if (unicode_) return records.Text(length);
    std::string bytes = records.Bytes(length);
    if (std::all_of(bytes.begin(), bytes.end(), absl::ascii_isascii)) return bytes;
    const std::string& chosen = reading_.options().encoding;
    const std::string& encoding = chosen.empty() ? encoding_ : chosen;
    if (std::optional<std::string> text = ToUtf8(bytes, encoding)) return *std::move(text);
    return reading_.Error("its text is not valid ", encoding, "; name another with ",
                          Mention(Option::kEncoding));
  }

  absl::Status ReadTab(XlsRecords& records) {
    if (tabs_.size() == kMaxSheets) {
      return LimitExceeded(reading_.name(), " is past the limit of ", kMaxSheets, " sheets");
    }
    const size_t start = records.Number(4);
    const bool hidden = (records.Number(1) & 3) != 0;
    const bool has_cells = records.Number(1) == 0;
    QF_ASSIGN_OR_RETURN(std::string name, ReadText(records, 1));
    tabs_.push_back({std::move(name), hidden});
    starts_.push_back(has_cells ? std::optional(start) : std::nullopt);
    return absl::OkStatus();
  }

  absl::Status ReadSharedTexts(XlsRecords& records) {
    records.Skip(4);
    for (uint64_t left = records.Number(4); left > 0 && records.HasMore(); --left) {
      QF_RETURN_IF_ERROR(reading_.context().Poll());
      QF_RETURN_IF_ERROR(strings_.AddShared(records.Text(records.Number(2)), reading_));
    }
    return absl::OkStatus();
  }

  absl::Status ReadSheetRecord(XlsRecords& records, Sheet& sheet) {
    switch (records.type()) {
      case kRowInfo: {
        constexpr uint64_t kHidden = 0x20;
        const int32_t row = ReadRow(records);
        records.Skip(10);
        if ((records.Number(1) & kHidden) != 0) sheet.NoteHiddenRow(row);
        return absl::OkStatus();
      }
      case kMergeCells:
        for (uint64_t left = records.Number(2); left > 0 && !records.damaged(); --left) {
          const int32_t top = ReadRow(records);
          const int32_t bottom = ReadRow(records);
          const auto first = static_cast<int32_t>(records.Number(2));
          const auto last = static_cast<int32_t>(records.Number(2));
          sheet.Merge({top, first}, {bottom, std::min(last, kXlsColumns - 1)});
        }
        return absl::OkStatus();
      case kFormulaText: return AddTextOf(records, sheet);  // of the formula just before
      case kFormula:
      case kMulRk:
      case kRichLabel:
      case kSharedLabel:
      case kNumberCell:
      case kLabelCell:
      case kBoolErr:
      case kRk: return ReadCell(records, sheet);
      default: return absl::OkStatus();
    }
  }

  static int32_t ReadRow(XlsRecords& records) {
    return static_cast<int32_t>(records.Number(2)) + 1;
  }

  absl::Status ReadCell(XlsRecords& records, Sheet& sheet) {
    const uint16_t type = records.type();
    place_.row = ReadRow(records);
    place_.column = static_cast<int32_t>(records.Number(2));
    records.Skip(2);  // its style
    if (place_.column >= kXlsColumns) return Damaged();
    switch (type) {
      case kNumberCell: return AddNumber(std::bit_cast<double>(records.Number(8)), sheet);
      case kRk: return AddNumber(FromRk(records.Number(4)), sheet);
      case kMulRk:
        for (; records.bytes_left() >= 6 && place_.column < kXlsColumns; ++place_.column) {
          QF_RETURN_IF_ERROR(AddNumber(FromRk(records.Number(4)), sheet));
          records.Skip(2);
        }
        return absl::OkStatus();
      case kSharedLabel: {
        const auto number = static_cast<int64_t>(records.Number(4));
        QF_ASSIGN_OR_RETURN(const int32_t text, strings_.Shared(number, place_.row, reading_));
        sheet.Add(place_, text);
        return absl::OkStatus();
      }
      case kBoolErr: {
        const uint64_t value = records.Number(1);
        return AddTruthOrError(value, /*is_error=*/records.Number(1) != 0, sheet);
      }
      case kFormula: return AddFormulaValue(records.Number(8), sheet);
      default: return AddTextOf(records, sheet);
    }
  }

  // A double, unless its top bytes are all ones. Then the lowest tells its kind.
  absl::Status AddFormulaValue(uint64_t bits, Sheet& sheet) {
    constexpr uint64_t kTruth = 1;
    constexpr uint64_t kError = 2;
    if (bits >> 48 != 0xFFFF) return AddNumber(std::bit_cast<double>(bits), sheet);
    const uint64_t kind = bits & 0xFF;
    if (kind != kTruth && kind != kError) return absl::OkStatus();
    return AddTruthOrError(bits >> 16 & 0xFF, kind == kError, sheet);
  }

  absl::Status AddTruthOrError(uint64_t value, bool is_error, Sheet& sheet) {
    if (!is_error) return AddText(value != 0 ? "TRUE" : "FALSE", sheet);
    sheet.NoteError(place_.row);
    return absl::OkStatus();
  }

  // Excel keeps 15 digits. An exponent shows that a longer id was rounded.
  absl::Status AddNumber(double number, Sheet& sheet) {
    return AddText(std::abs(number) < 1e15 ? NumberText(number) : absl::StrFormat("%.15E", number),
                   sheet);
  }

  absl::Status AddTextOf(XlsRecords& records, Sheet& sheet) {
    QF_ASSIGN_OR_RETURN(const std::string text, ReadText(records, 2));
    return AddText(text, sheet);
  }

  absl::Status AddText(absl::string_view text, Sheet& sheet) {
    QF_ASSIGN_OR_RETURN(const int32_t id, strings_.Intern(text, reading_));
    sheet.Add(place_, id);
    return absl::OkStatus();
  }

  const std::string stream_;
  Strings& strings_;
  const Reading& reading_;
  bool unicode_ = true;
  std::string encoding_ = "CP1252";  // otherwise
  std::vector<Tab> tabs_;
  std::vector<std::optional<size_t>> starts_;  // by tab; nothing for a chart
  int64_t parsed_ = 0;                         // bytes of sheets
  Sheet::Place place_ = {1, 0};                // of the last cell
};

}  // namespace

absl::StatusOr<std::unique_ptr<Book>> OpenXls(absl::string_view bytes, Strings& strings,
                                              const Reading& reading) {
  for (const char* name : {"Workbook", "Book"}) {
    QF_ASSIGN_OR_RETURN(std::optional<std::string> stream,
                        ReadCompoundStream(bytes, name, reading));
    if (!stream) continue;
    auto book = std::make_unique<XlsBook>(*std::move(stream), strings, reading);
    QF_RETURN_IF_ERROR(book->Open());
    return book;
  }
  return reading.Error("this is a workbook with a password, or another Office document; ",
                       "save it as xlsx or CSV");
}

}  // namespace qf::io
