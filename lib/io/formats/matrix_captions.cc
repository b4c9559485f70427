#include "io/formats/matrix_captions.h"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "absl/strings/match.h"
#include "base/option_names.h"
#include "io/formats/matrix_sentence.h"
#include "io/table/vocabulary.h"
#include "io/text/characters.h"
#include "io/text/phrases.h"

namespace qf::io {
namespace {

// A text that tells which side has the sources.
struct Clue {
  Clue(absl::string_view telling, Side told, End end)
      : text(telling),
        side(told),
        columns_are_sources(Statement{told, end}.columns_are_sources()) {}

  std::string text;
  Side side;
  bool columns_are_sources;
};

bool Agree(const std::vector<Clue>& clues) {
  return !clues.empty() && std::all_of(clues.begin(), clues.end(), [&](const Clue& clue) {
    return clue.columns_are_sources == clues.front().columns_are_sources;
  });
}

// A line of prose may be cut into cells, at its commas or as "Rows:" and "postsynaptic".
std::string ProseOf(const SampleRow& row) {
  std::string text;
  for (const std::string& cell : row.cells) {
    if (cell.empty()) continue;
    absl::StrAppend(&text, text.empty() ? "" : (text.back() == ':' ? " " : ", "), cell);
  }
  return text;
}

// As in "targets\regulators", where the rows come first.
void AddSplitCorner(absl::string_view text, std::vector<Clue>& clues) {
  if (const size_t cut = text.find_first_of("\\/|"); cut != text.npos) {
    if (const auto end = EndOfCaption(text.substr(0, cut)))
      clues.emplace_back(text, Side::kRows, *end);
    if (const auto end = EndOfCaption(text.substr(cut + 1)))
      clues.emplace_back(text, Side::kColumns, *end);
    return;
  }
  std::vector<std::string> words = WordsOf(text);
  std::erase_if(words, [](const std::string& word) { return IsOneOf(word, "x × by vs"); });
  if (words.size() != 2) return;
  const std::optional<End> first = EndOfWord(words[0]);
  const std::optional<End> second = EndOfWord(words[1]);
  if (!first || !second || first == second) return;
  clues.emplace_back(text, Side::kRows, *first);
  // Of two lines in a corner, the upper one is often that of the columns.
  if (absl::StrContains(text, '\n')) clues.emplace_back(text, Side::kColumns, *first);
}

class ClueFinder {
 public:
  ClueFinder(const Table& table, const MatrixLayout& layout,
             const std::vector<SampleRow>& footnotes)
      : layout_(layout) {
    for (const std::string& comment : table.comments()) AddSentence(comment);
    for (size_t row = 0; row < table.sample().size(); ++row) {
      const SampleRow& cells = table.sample()[row];
      if (row < layout.title_rows && AddSentence(ProseOf(cells))) continue;
      // Names of nodes are no captions, whatever they are.
      const bool of_nodes = row >= layout.first_row || row == layout.title_rows;
      const size_t end =
          of_nodes ? std::min(layout.first_column, cells.cells.size()) : cells.cells.size();
      for (size_t column = 0; column < end; ++column) {
        if (!cells[column].empty() && (row < layout.first_row || column != layout.row_names))
          Look(cells, row, column);
      }
    }
    for (const SampleRow& footnote : footnotes) LookBelow(footnote);
    if (clues_.empty()) WeighCorner();
    const auto across = [&](const Clue& hint) { return hint.side != hints_.front().side; };
    if (clues_.empty() && Agree(hints_) && std::any_of(hints_.begin(), hints_.end(), across)) {
      clues_ = hints_;
    }
  }

  const std::vector<Clue>& clues() const { return clues_; }

  // Unless the clues agree: a text that may mean that the columns are the sources, or else empty.
  absl::string_view doubt() const {
    if (!clues_.empty()) return clues_.front().text;
    if (!corner_.empty()) return corner_.front().text;
    const auto hint = std::find_if(hints_.begin(), hints_.end(),
                                   [](const Clue& each) { return each.columns_are_sources; });
    return hint == hints_.end() ? unclear_ : hint->text;
  }

 private:
  struct Caption {
    absl::string_view text;
    End end;
    int64_t lean;  // towards the top right, where a corner speaks of the columns
    bool heads_rows;
  };

  // Whether the text names rows or columns.
  bool AddSentence(absl::string_view text) {
    const Sentence sentence = ParseSentence(text);
    for (const auto [side, end] : sentence.statements) clues_.emplace_back(text, side, end);
    if (sentence.unclear && unclear_.empty()) unclear_ = std::string(text);
    return sentence.names_a_side;
  }

  void Look(const SampleRow& cells, size_t row, size_t column) {
    const absl::string_view text = cells[column];
    const bool above = row < layout_.first_row;
    const bool beside = column < layout_.first_column;
    const std::optional<End> end = EndOfCaption(text);
    if (!end) {
      if (AddSentence(text)) return;
      if (above && beside) AddSplitCorner(text, clues_);
      const bool title = beside && row < layout_.title_rows;
      if (const std::optional<End> mentioned = title ? std::nullopt : EndMentioned(text)) {
        hints_.emplace_back(text, beside ? Side::kRows : Side::kColumns, *mentioned);
      }
    } else if (above && beside) {
      const size_t known = clues_.size();
      AddSplitCorner(text, clues_);
      if (clues_.size() > known) return;
      corner_.push_back({text, *end, static_cast<int64_t>(column) - static_cast<int64_t>(row),
                         row >= layout_.title_rows});
    } else if (beside || !layout_.column_names.empty()) {
      clues_.emplace_back(text, beside ? Side::kRows : Side::kColumns, *end);
    }
  }

  void LookBelow(const SampleRow& footnote) {
    if (AddSentence(ProseOf(footnote))) return;
    for (size_t column = 0; column < footnote.cells.size(); ++column) {
      const absl::string_view text = footnote[column];
      if (column < layout_.first_column || column >= layout_.end_column()) continue;
      if (const auto end = EndOfCaption(text)) clues_.emplace_back(text, Side::kColumns, *end);
    }
  }

  void WeighCorner() {
    if (corner_.empty()) return;
    const auto [low, high] = std::minmax_element(corner_.begin(), corner_.end(),
                                                 [](auto& a, auto& b) { return a.lean < b.lean; });
    const bool opposed = low->end != high->end && low->lean < high->lean;
    if (opposed || (low->heads_rows && low->end == high->end))
      clues_.emplace_back(low->text, Side::kRows, low->end);
    if (opposed) clues_.emplace_back(high->text, Side::kColumns, high->end);
  }

  const MatrixLayout& layout_;
  std::vector<Clue> clues_;
  // Captions with words that we do not know. They only count if the two sides bear each other out.
  std::vector<Clue> hints_;
  std::vector<Caption> corner_;
  std::string unclear_;  // the first text about rows or columns that was not understood
};

}  // namespace

Sources FindSources(const Table& table, const MatrixLayout& layout,
                    const std::vector<SampleRow>& footnotes, Reading& reading) {
  const ReadOptions& options = reading.options();
  if (options.reverse || NamesASide(options)) {
    const bool columns = options.reverse || IsOneOf(options.source, "columns");
    reading.Decide("sources", columns ? "the columns" : "the rows", ", by ",
                   options.reverse ? Mention(Option::kReverse) : Mention(Option::kSource));
    return columns ? Sources::kColumns : Sources::kRows;
  }
  const ClueFinder finder(table, layout, footnotes);
  if (Agree(finder.clues())) {
    const auto& [text, side, columns] = finder.clues().front();
    reading.Decide("sources", columns ? "the columns" : "the rows", ", as ", Quoted(text), " says");
    if (columns && !options.undirected) {
      reading.Notice("took the columns as the sources and the rows as the targets, as ",
                     Quoted(text), " says; ", Mention(Option::kSource, "rows"), " overrides that");
    }
    return columns ? Sources::kColumns : Sources::kRows;
  }
  reading.Decide("sources", "the rows (assumed; if they are the columns, use ",
                 Mention(Option::kReverse), ")");
  const absl::string_view unclear = finder.doubt();
  if (!unclear.empty() && !options.undirected) {
    reading.Notice("its captions, such as ", Quoted(unclear),
                   ", leave the direction in doubt, so the ", "rows were taken as the sources; ",
                   Mention(Option::kReverse), " takes the columns");
  }
  return unclear.empty() ? Sources::kUntold : Sources::kRows;
}

}  // namespace qf::io
