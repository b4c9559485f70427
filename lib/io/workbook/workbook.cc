#include "io/workbook/workbook.h"

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "base/option_names.h"
#include "io/bytes/compound.h"
#include "io/table/vocabulary.h"
#include "io/text/characters.h"
#include "io/text/phrases.h"
#include "io/workbook/sheet.h"

namespace qf::io {
namespace {

enum class Promise { kHidden, kNotes, kData, kRecognised };

struct Candidate {
  size_t index;
  const Sheet* sheet;  // owned by the table
  Table table;
};

bool LooksLikeNotes(const std::string& name, const Table& table) {
  const std::vector<std::string> words = WordsOf(name);
  const auto telling = [](const std::string& word) {
    return IsOneOf(word, "readme note notes legend title about info description contents");
  };
  const auto prose = [](const SampleRow& row) { return row.filled < 2; };
  const std::vector<SampleRow>& rows = table.sample();
  return std::any_of(words.begin(), words.end(), telling) ||
         2 * std::count_if(rows.begin(), rows.end(), prose) > std::ssize(rows);
}

class Workbook {
 public:
  Workbook(const std::string& wanted, Reading& reading) : wanted_(wanted), reading_(reading) {}

  absl::StatusOr<Table> Open(absl::string_view bytes, Recogniser recognise) {
    QF_ASSIGN_OR_RETURN(book_,
                        (IsCompound(bytes) ? OpenXls : OpenXlsx)(bytes, *strings_, reading_));
    tabs_ = book_->Tabs();
    const bool named = !wanted_.empty();
    QF_ASSIGN_OR_RETURN(std::optional<Candidate> chosen, named ? LoadNamed() : LoadBest(recognise));
    if (!chosen) return reading_.Error(named ? "that sheet" : "the workbook", " is empty");

    std::vector<std::string> others = SheetNames();
    const std::string name = Quoted(std::exchange(others[chosen->index], ""));
    reading_.Decide("sheet", name);
    if (!named && others.size() > 1) {
      reading_.Notice("read the sheet ", name, " and not ", Listed(others), "; ",
                      Mention(Option::kSheet), " picks another");
    }
    chosen->sheet->GiveNotices(reading_);
    return std::move(chosen->table);
  }

 private:
  std::vector<std::string> SheetNames() const {
    std::vector<std::string> names;
    names.reserve(tabs_.size());
    for (const Book::Tab& sheet : tabs_) names.push_back(sheet.name);
    return names;
  }

  // Nothing if it has no cells.
  absl::StatusOr<std::optional<Candidate>> Load(size_t index) {
    auto sheet = std::make_unique<Sheet>(strings_);
    QF_RETURN_IF_ERROR(book_->Fill(index, *sheet));
    QF_RETURN_IF_ERROR(sheet->Finish(reading_));
    if (sheet->empty()) return std::nullopt;
    const Sheet* cells = sheet.get();
    QF_ASSIGN_OR_RETURN(Table table, Table::FromSheet(std::move(sheet), reading_));
    return Candidate{index, cells, std::move(table)};
  }

  absl::StatusOr<std::optional<Candidate>> LoadNamed() {
    const std::vector<std::string> names = SheetNames();
    for (size_t index = 0; index < names.size(); ++index) {
      if (FoldCase(Trim(names[index])) == FoldCase(Trim(wanted_))) return Load(index);
    }
    const std::optional<int64_t> position = ParseDigits(wanted_);
    if (position >= 1 && position <= std::ssize(names)) return Load(*position - 1);
    return reading_.Error("there is no sheet ", Quoted(wanted_), "; the sheets are ",
                          Listed(names));
  }

  absl::StatusOr<std::optional<Candidate>> LoadBest(Recogniser recognise) {
    std::optional<Candidate> best;
    std::optional<Promise> best_promise;
    for (size_t index = 0; index < tabs_.size() && best_promise < Promise::kRecognised; ++index) {
      const Book::Tab& part = tabs_[index];
      if (part.hidden && best) continue;
      QF_ASSIGN_OR_RETURN(std::optional<Candidate> candidate, Load(index));
      if (!candidate) continue;
      Promise promise =
          LooksLikeNotes(part.name, candidate->table) ? Promise::kNotes : Promise::kData;
      if (promise == Promise::kData && recognise(candidate->table)) promise = Promise::kRecognised;
      if (part.hidden) promise = Promise::kHidden;
      if (promise <= best_promise) continue;
      best = std::move(candidate);
      best_promise = promise;
    }
    return best;
  }

  const std::string& wanted_;
  Reading& reading_;
  std::shared_ptr<Strings> strings_ = std::make_shared<Strings>();
  std::unique_ptr<Book> book_;
  std::vector<Book::Tab> tabs_;
};

}  // namespace

absl::StatusOr<Table> OpenWorkbook(absl::string_view bytes, const std::string& sheet,
                                   Recogniser recognise, Reading& reading) {
  reading.CountInRows();
  return Workbook(sheet, reading).Open(bytes, recognise);
}

}  // namespace qf::io
