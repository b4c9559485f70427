#include "io/formats/matrix_sentence.h"

#include <algorithm>
#include <string>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "base/option_names.h"
#include "io/text/characters.h"

namespace qf::io {
namespace {

constexpr size_t kMaxSentenceBytes = 1000;

// All that may stand between a side and its end, beside words for nodes. Any other word may change
// the sense, as in "rows are divided by postsynaptic input".
constexpr absl::string_view kLinkWords =
    "are is in on as a an each every one all per for to along across down listed list lists shown "
    "show shows given give gives hold holds contain contains represent represents denote denotes "
    "indicate indicates correspond corresponds header headers heading headings label labels i j "
    "cells partner partners type types class classes region regions area areas transcription";
constexpr absl::string_view kSendingVerbs =
    "regulate regulates activate activates innervate innervates control controls drive drives "
    "target targets project projects send sends synapse connect connects";
constexpr absl::string_view kReceivingVerbs =
    "receive receives regulated activated innervated controlled driven targeted";

using Phrase = std::vector<std::string>;

// A comma is a word. In a corner, "post ↓ pre →" points along the names; in "pre → post" the arrow
// is an arc.
std::vector<Phrase> ClausesOf(absl::string_view text) {
  std::string spelled(text.substr(0, kMaxSentenceBytes));
  if (absl::StrContains(spelled, "↓") || absl::EndsWith(spelled, "→"))
    absl::StrReplaceAll({{"↓", " rows "}, {"→", " columns "}}, &spelled);
  absl::StrReplaceAll({{"→", " to "}, {"->", " to "}, {". ", ";"}, {",", " , "}, {":", ": "}},
                      &spelled);
  std::vector<Phrase> clauses;
  for (const absl::string_view clause : absl::StrSplit(spelled, absl::ByAnyChar(";\n"))) {
    Phrase& words = clauses.emplace_back();
    bool cites = false;  // as in "Source: Cook 2019", but not in "source: columns"
    for (const absl::string_view piece : absl::StrSplit(clause, ' ', absl::SkipEmpty())) {
      const Phrase parts = piece == "," ? Phrase{","} : WordsOf(piece);
      if (parts.empty() || IsOneOf(piece, "the")) continue;
      if (cites && !IsOneOf(parts.front(), "row rows column columns")) words.back() = "citation";
      cites = IsOneOf(parts.back(), "source sources") && absl::EndsWith(piece, ":");
      words.insert(words.end(), parts.begin(), parts.end());
    }
    std::erase_if(words, [](const std::string& word) { return IsOneOf(word, "the hand most"); });
  }
  return clauses;
}

std::optional<End> EndOfPreposition(absl::string_view word) {
  if (word == "from") return End::kSource;
  return IsOneOf(word, "to onto") ? std::optional(End::kTarget) : std::nullopt;
}

std::optional<End> EndOfNoun(const Phrase& words, size_t at) {
  if (at > 0 && words[at - 1] == "transcription" && IsOneOf(words[at], "factor factors"))
    return End::kSource;
  return EndOfPreposition(words[at]) ? std::nullopt : EndOfWord(words[at]);
}

bool BearEachOtherOut(const std::vector<Statement>& statements) {
  const auto across = [&](const Statement& each) { return each.side != statements[0].side; };
  const auto agrees = [&](const Statement& each) {
    return each.columns_are_sources() == statements[0].columns_are_sources();
  };
  return std::any_of(statements.begin(), statements.end(), across) &&
         std::all_of(statements.begin(), statements.end(), agrees);
}

// The sides and the ends that a clause mentions, and how its other words tie them together.
class Clause {
 public:
  explicit Clause(Phrase words) : words_(std::move(words)) {
    for (size_t at = 0; at < words_.size(); ++at) {
      const bool dangles = words_.size() <= 2 || Word(at + 1).empty() || Word(at + 1) == ",";
      if (IsOneOf(words_[at], "row rows")) {
        AddSide(at, Side::kRows);
      } else if (IsOneOf(words_[at], "column columns col cols")) {
        AddSide(at, Side::kColumns);
      } else if (const auto end = dangles && EndOfPreposition(words_[at])
                                      ? EndOfPreposition(words_[at])
                                      : EndOfNoun(words_, at)) {
        Add({at, at, std::nullopt, end});
      }
    }
    obscure_ = obscure_ || (!sides_.empty() && Has(0, words_.size(), "not no never neither nor"));
  }

  bool names_a_side() const { return speaks_of_sides() || has_aside_; }
  bool speaks_of_sides() const { return obscure_ || !sides_.empty(); }

  std::vector<Statement> Statements() const {
    if (obscure_) return {};
    if (const std::optional<Statement> relation = Relation()) return {*relation};
    std::vector<Statement> pairs = LoosePairs();
    return BearEachOtherOut(pairs) ? pairs : LinkedPairs();
  }

  // Each side with the end next to it, whatever stands between them.
  std::vector<Statement> LoosePairs() const {
    if (obscure_ || mentions_.size() % 2 != 0) return {};
    std::vector<Mention> order = mentions_;
    if (order.size() == 4 && Has(0, words_.size(), "respectively")) std::swap(order[1], order[2]);
    std::vector<Statement> pairs;
    for (size_t i = 0; i < order.size(); i += 2) {
      if (order[i].end) std::swap(order[i], order[i + 1]);
      if (!order[i].side || !order[i + 1].end) return {};
      pairs.push_back({*order[i].side, *order[i + 1].end});
    }
    return pairs;
  }

 private:
  // Of a side or of an end, from the word `first` to the word `last`.
  struct Mention {
    size_t first;
    size_t last;
    std::optional<Side> side;
    std::optional<End> end;
  };

  // Empty outside the clause, also where `at` has wrapped round from before it.
  absl::string_view Word(size_t at) const {
    return at < words_.size() ? absl::string_view(words_[at]) : absl::string_view();
  }

  bool Has(size_t first, size_t end, absl::string_view choices) const {
    return std::any_of(words_.begin() + first, words_.begin() + end,
                       [&](const std::string& word) { return IsOneOf(word, choices); });
  }

  static bool IsLink(absl::string_view word) {
    return IsOneOf(word, kLinkWords) || NamesANode(word);
  }

  bool Linked(const Mention& left, const Mention& right) const {
    return std::all_of(words_.begin() + left.last + 1, words_.begin() + right.first, IsLink);
  }

  void Add(const Mention& mention) {
    if (!mentions_.empty() && mention.end && mentions_.back().end == mention.end) {
      mentions_.back().last = mention.last;
      return;
    }
    if (mention.side) sides_.push_back(mentions_.size());
    mentions_.push_back(mention);
  }

  // The first column holds the names of the rows, and the top row those of the columns.
  void AddSide(size_t at, Side side) {
    const absl::string_view before = Word(at - 1);
    const absl::string_view after = Word(at + 1);
    const auto numeral = [](absl::string_view word) {
      return !word.empty() && absl::ascii_isdigit(word.front());
    };
    const bool single = words_[at].back() != 's';
    const bool leads = IsOneOf(before, "first left leftmost top topmost upper header st");
    // "Column A is", but not "each column a target".
    const bool lettered = side == Side::kColumns && after == "a" &&
                          (before == "in" || IsOneOf(Word(at + 2), "is lists holds gives shows"));
    const bool is_first = !IsOneOf(before, "each every") && (after == "1" || lettered);
    // "20 rows and", but not "Table 1: rows are".
    const bool counted = numeral(before) && (after.empty() || IsOneOf(after, ", and by x ×"));
    if (counted || IsOneOf(before, "last final right rightmost bottom lowest")) {
      has_aside_ = true;
    } else if (single && (leads || is_first)) {
      Add({leads ? at - 1 : at, is_first ? at + 1 : at,
           side == Side::kRows ? Side::kColumns : Side::kRows, std::nullopt});
    } else if (leads || (numeral(before) && IsOneOf(Word(at - 2), "first last top")) ||
               (single && numeral(after)) ||
               IsOneOf(before, "second third next other extra some this that")) {
      obscure_ = true;
    } else {
      Add({at, at, side, std::nullopt});
    }
  }

  // As in "from the cell in each column".
  std::optional<End> PrepositionOf(const Mention& side) const {
    size_t at = side.first - 1;
    while (!EndOfPreposition(Word(at)) && IsLink(Word(at))) --at;
    return EndOfPreposition(Word(at));
  }

  // What one side does to the other: "from columns to rows", "rows are regulated by columns".
  std::optional<Statement> Relation() const {
    if (sides_.size() != 2) return std::nullopt;
    const Mention& left = mentions_[sides_[0]];
    const Mention& right = mentions_[sides_[1]];
    if (left.side == right.side) return std::nullopt;
    const std::optional<End> ours = PrepositionOf(left);
    const std::optional<End> theirs = PrepositionOf(right);
    if (ours && theirs && ours != theirs) return Statement{*left.side, *ours};
    const auto between = [&](absl::string_view choices) {
      return Has(left.last + 1, right.first, choices);
    };
    if (between("and , while whereas") || mentions_.size() > 3) return std::nullopt;
    const absl::string_view verb = Word(left.last + 1);
    if (between(kReceivingVerbs) && between("by from")) return Statement{*left.side, End::kTarget};
    if ((IsOneOf(verb, kSendingVerbs) && !between("of from by")) ||
        (verb == "to" && right.first == left.last + 2))
      return Statement{*left.side, End::kSource};
    // As in "rows are targets of columns".
    const Mention& middle = mentions_[sides_[0] + 1];
    if (middle.end && Linked(left, middle) && Has(middle.last + 1, right.first, "of to"))
      return Statement{*left.side, *middle.end};
    return std::nullopt;
  }

  // The end next to mention `side`, if only links part them and it stands for itself. "TF targets"
  // and "sources and targets" do not.
  std::optional<End> LinkedEnd(size_t side, int step) const {
    const size_t next = side + step;
    const size_t beyond = next + step;
    if (next >= mentions_.size()) return std::nullopt;
    if (!Linked(mentions_[std::min(side, next)], mentions_[std::max(side, next)]))
      return std::nullopt;
    if (beyond < mentions_.size() && mentions_[beyond].end) {
      const Mention& left = mentions_[std::min(next, beyond)];
      const Mention& right = mentions_[std::max(next, beyond)];
      if (step < 0 || Linked(left, right) || Has(left.last + 1, right.first, "and or"))
        return std::nullopt;
    }
    return mentions_[next].end;
  }

  std::vector<Statement> LinkedPairs() const {
    std::vector<Statement> pairs;
    for (const size_t at : sides_) {
      // "Rows and columns" share what follows.
      if (at > 0 && mentions_[at - 1].side && mentions_[at].first <= mentions_[at - 1].last + 2)
        return {};
      for (const int step : {-1, 1}) {
        if (const auto end = LinkedEnd(at, step)) pairs.push_back({*mentions_[at].side, *end});
      }
    }
    return pairs;
  }

  Phrase words_;
  std::vector<Mention> mentions_;
  std::vector<size_t> sides_;  // among the mentions
  bool has_aside_ = false;     // "the last column" or "20 rows", which tell of no direction
  bool obscure_ = false;
};

}  // namespace

Sentence ParseSentence(absl::string_view text) {
  Sentence sentence;
  std::vector<Statement> loose;
  bool speaks_of_sides = false;
  for (Phrase& words : ClausesOf(text)) {
    const Clause clause(std::move(words));
    sentence.names_a_side = sentence.names_a_side || clause.names_a_side();
    speaks_of_sides = speaks_of_sides || clause.speaks_of_sides();
    for (const Statement& each : clause.Statements()) sentence.statements.push_back(each);
    for (const Statement& each : clause.LoosePairs()) loose.push_back(each);
  }
  if (sentence.statements.empty() && BearEachOtherOut(loose)) sentence.statements = loose;
  sentence.unclear = speaks_of_sides && sentence.statements.empty();
  return sentence;
}

std::optional<End> EndMentioned(absl::string_view text) {
  std::optional<End> end;
  for (const Phrase& words : ClausesOf(text)) {
    for (size_t at = 0; at < words.size(); ++at) {
      const std::optional<End> told = EndOfNoun(words, at);
      if (told && end && told != end) return std::nullopt;
      if (told) end = told;
    }
  }
  return end;
}

}  // namespace qf::io
