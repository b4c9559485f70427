// Pajek's .net files, and the first network of a .paj project, as in the Pajek manual.

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/match.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/strip.h"
#include "io/formats/formats.h"
#include "io/listing/collector.h"
#include "io/text/entities.h"
#include "io/text/lines.h"

namespace qf::io {
namespace {

enum Column { kWeight, kLabel, kRelation, kColumnCount };

// Some programs leave quotes inside, so it is the first that ends a word.
size_t ClosingQuoteOf(absl::string_view text, bool escapes) {
  for (size_t at = 0; at < text.size(); ++at) {
    if (escapes && text[at] == '\\') {
      ++at;
    } else if (text[at] == '"' && (at + 1 == text.size() || IsBlank(text[at + 1]))) {
      return at;
    }
  }
  return text.npos;
}

// igraph puts a backslash before a quote or a backslash, and Pajek writes "&#963;" for a sigma.
std::string TextOfField(absl::string_view field) {
  const std::string text = absl::StrReplaceAll(field, {{"\\\"", "\""}, {"\\\\", "\\"}});
  return std::string(Trim(absl::StrContains(text, "&#") ? WithoutEntities(text) : text));
}

// The parts of a project that have a line *Vertices, but are no network.
constexpr absl::string_view kOtherObjects = "*partition *vector *permutation *cluster *hierarchy";

// The next word of `line`, or the text between the next two quotes.
absl::string_view TakeField(absl::string_view& line) {
  line.remove_prefix(std::find_if_not(line.begin(), line.end(), IsBlank) - line.begin());
  if (!absl::ConsumePrefix(&line, "\"")) return Trim(TakeWord(line));
  // A backslash before the only closing quote is just a backslash.
  size_t closing = ClosingQuoteOf(line, /*escapes=*/true);
  if (closing == line.npos) closing = ClosingQuoteOf(line, /*escapes=*/false);
  const absl::string_view field = line.substr(0, closing);
  line.remove_prefix(std::min(field.size() + 1, line.size()));
  return Trim(field);
}

class PajekReader {
 public:
  PajekReader(absl::string_view text, Collector& collector, Reading& reading)
      : bytes_(text.size()), lines_(text), collector_(collector), reading_(reading) {
    row_.cells.resize(kColumnCount);
  }

  absl::Status Read() {
    for (bool in_other = false; in_other || !IsOneOf(keyword_, "*vertices");) {
      if (!keyword_.empty()) in_other = IsOneOf(keyword_, kOtherObjects);
      if (!NextLine()) return reading_.Error("there is no network with a *Vertices line in it");
    }
    FindRelationNames();
    QF_RETURN_IF_ERROR(ReadVertices());
    bool matrices_only = true;
    while (!keyword_.empty()) {
      const absl::string_view keyword = keyword_;
      if (EndsNetwork(keyword)) {
        reading_.Notice("read only the first network, and nothing from ",
                        reading_.Place(row_.line));
        break;
      }
      matrices_only = matrices_only && IsOneOf(keyword, "*matrix");
      QF_RETURN_IF_ERROR(ReadSection(keyword));
    }
    if (matrices_only) collector_.DeclareMatrix();
    return absl::OkStatus();
  }

 private:
  // Goes to the next line that says anything. A keyword such as *Arcs is taken off it.
  bool NextLine() {
    keyword_ = "";
    while (lines_.Next()) {
      rest_ = Trim(lines_.line());
      row_.line = lines_.number();
      if (rest_.empty() || rest_.front() == '%' || rest_.front() == '#') continue;
      if (rest_.front() == '*') keyword_ = TakeWord(rest_);
      return true;
    }
    return false;
  }

  static bool EndsNetwork(absl::string_view keyword) {
    return IsOneOf(keyword, "*network *vertices") || IsOneOf(keyword, kOtherObjects);
  }

  // From `:2 "likes"`. Gives the number, and leaves the name.
  static absl::string_view TakeRelation(absl::string_view& line) {
    line.remove_prefix(std::min(line.find(':'), line.size()));
    return absl::ConsumePrefix(&line, ":") ? Trim(TakeWord(line)) : "";
  }

  // A line may use the number of a relation that only a later section names.
  void FindRelationNames() {
    for (Lines lines = lines_; lines.Next();) {
      absl::string_view line = Trim(lines.line());
      if (!absl::StartsWith(line, "*")) continue;
      if (EndsNetwork(TakeWord(line))) return;
      const absl::string_view number = TakeRelation(line);
      if (const absl::string_view name = TakeField(line); !name.empty())
        relation_names_.emplace(number, TextOfField(name));
    }
  }

  absl::string_view RelationNamed(absl::string_view number) const {
    const auto found = relation_names_.find(number);
    return found == relation_names_.end() ? number : found->second;
  }

  bool NextInSection() { return NextLine() && keyword_.empty(); }

  absl::StatusOr<NodeId> Vertex(absl::string_view field) const {
    const std::optional<int64_t> number = ParseDigits(field);
    if (number >= 1 && number <= count_) return static_cast<NodeId>(*number - 1);
    if (field.empty()) return reading_.ErrorAt(row_.line, "an end of the arc is missing");
    return reading_.ErrorAt(row_.line, Quoted(field), " is not a vertex number from 1 to ", count_);
  }

  absl::Status ReadVertices() {
    const std::optional<int64_t> count = ParseDigits(TakeWord(rest_));
    if (!count) return reading_.ErrorAt(row_.line, "*Vertices needs their number");
    QF_RETURN_IF_ERROR(CheckDeclaredNodes(*count, bytes_, row_.line, reading_));
    count_ = static_cast<int32_t>(*count);
    const int64_t first_mode = ParseDigits(TakeWord(rest_)).value_or(0);
    if (first_mode > count_)
      return reading_.ErrorAt(row_.line, "the first mode has too many vertices");
    first_mode_ = static_cast<int32_t>(first_mode);

    const int64_t line = row_.line;
    std::vector<std::string> labels;
    while (NextInSection()) {
      QF_ASSIGN_OR_RETURN(const NodeId vertex, Vertex(TakeWord(rest_)));
      labels.resize(count_);
      if (!labels[vertex].empty()) {
        return reading_.ErrorAt(row_.line, "vertex ", vertex + 1, " comes twice; ",
                                "is a line *Arcs or *Edges missing above?");
      }
      labels[vertex] = TextOfField(TakeField(rest_));
      QF_RETURN_IF_ERROR(CheckName(labels[vertex], row_.line, reading_));
    }
    return AddNodes(labels, line);
  }

  // A vertex without a label goes by its number, and so do all if two would share a name.
  absl::Status AddNodes(std::vector<std::string>& labels, int64_t line) {
    const auto name = [&](NodeId vertex) {
      const bool labelled = !labels.empty() && !labels[vertex].empty();
      return labelled ? labels[vertex] : absl::StrCat(vertex + 1);
    };
    NameTable names;
    for (NodeId vertex = 0; vertex < std::ssize(labels); ++vertex) {
      if (names.Intern(name(vertex)) == vertex) continue;
      reading_.Notice(
          "the nodes are named by their numbers and not by their labels, since several ", "have ",
          Quoted(name(vertex)));
      labels.clear();
    }
    reading_.Decide("names", labels.empty() ? "vertex numbers" : "vertex labels");
    for (NodeId vertex = 0; vertex < count_; ++vertex) {
      QF_RETURN_IF_ERROR(reading_.context().Poll());
      QF_RETURN_IF_ERROR(collector_.AddNode(name(vertex), line).status());
    }
    return absl::OkStatus();
  }

  absl::Status ReadSection(absl::string_view keyword) {
    const absl::string_view number = TakeRelation(rest_);
    relation_ = TextOfField(TakeField(rest_));
    if (relation_.empty()) relation_ = std::string(RelationNamed(number));
    if (IsOneOf(keyword, "*matrix")) return ReadMatrix();
    if (!IsOneOf(keyword, "*arcs *edges *arcslist *edgeslist")) {
      return reading_.ErrorAt(row_.line, Quoted(keyword), " is no section of a Pajek network");
    }
    const bool edges = absl::StartsWithIgnoreCase(keyword, "*edges");
    if (edges) collector_.DeclareUndirected();
    const Direction direction = edges ? Direction::kEdge : Direction::kArc;
    const bool lists = absl::EndsWithIgnoreCase(keyword, "list");
    while (NextInSection()) QF_RETURN_IF_ERROR(lists ? ReadList(direction) : ReadLink(direction));
    return absl::OkStatus();
  }

  absl::Status Add(NodeId source, NodeId target, Direction direction) {
    return collector_.Keeps(row_) ? collector_.Add(source, target, direction, row_)
                                  : absl::OkStatus();
  }

  // "1 2", then a weight and pairs such as `l "text"` at will. "3: 1 2" is in relation 3.
  absl::Status ReadLink(Direction direction) {
    row_.cells = {"1", "", relation_};
    absl::string_view first = TakeWord(rest_);
    if (absl::ConsumeSuffix(&first, ":"))
      row_.cells[kRelation] = RelationNamed(Trim(std::exchange(first, TakeWord(rest_))));
    QF_ASSIGN_OR_RETURN(const NodeId source, Vertex(first));
    QF_ASSIGN_OR_RETURN(const NodeId target, Vertex(TakeWord(rest_)));
    std::string label;
    absl::string_view field = TakeField(rest_);
    if (!field.empty() && !IsWord(field)) row_.cells[kWeight] = field;
    for (; !rest_.empty(); field = TakeField(rest_)) {
      if (field == "l") row_.cells[kLabel] = label = TextOfField(TakeField(rest_));
    }
    return Add(source, target, direction);
  }

  // A source and its targets. A minus sign marks a negative tie.
  absl::Status ReadList(Direction direction) {
    QF_ASSIGN_OR_RETURN(const NodeId source, Vertex(TakeWord(rest_)));
    while (!rest_.empty()) {
      absl::string_view field = TakeWord(rest_);
      row_.cells = {absl::ConsumePrefix(&field, "-") ? "-1" : "1", "", relation_};
      QF_ASSIGN_OR_RETURN(const NodeId target, Vertex(field));
      QF_RETURN_IF_ERROR(Add(source, target, direction));
    }
    return absl::OkStatus();
  }

  // Square, or from the first mode to the second. A row may run over several lines.
  absl::Status ReadMatrix() {
    const int64_t line = row_.line;
    const int64_t columns = count_ - first_mode_;
    const int64_t size = (first_mode_ > 0 ? first_mode_ : count_) * columns;
    int64_t seen = 0;
    while (NextInSection()) {
      QF_RETURN_IF_ERROR(reading_.context().Poll());
      for (; !rest_.empty(); ++seen) {
        row_.cells = {TakeWord(rest_), "", relation_};
        const std::optional<double> value = ParseNumber(row_[kWeight]);
        if (!value) return reading_.ErrorAt(row_.line, Quoted(row_[kWeight]), " is not a number");
        if (*value == 0 || seen >= size) continue;
        QF_RETURN_IF_ERROR(Add(seen / columns, first_mode_ + seen % columns, Direction::kArc));
      }
    }
    if (seen == size) return absl::OkStatus();
    return reading_.ErrorAt(line, "the matrix needs ", size, " entries, but has ", seen);
  }

  size_t bytes_;
  Lines lines_;
  Collector& collector_;
  Reading& reading_;
  absl::string_view keyword_;  // of this line; empty if it has none, and at the end
  absl::string_view rest_;     // of this line
  Row row_;
  int32_t count_ = 0;
  int32_t first_mode_ = 0;  // its number of vertices, in a two-mode network
  std::string relation_;    // of this section
  std::map<absl::string_view, std::string> relation_names_;  // by number
};

}  // namespace

absl::StatusOr<Listing> ReadPajek(absl::string_view text, Reading& reading) {
  const Schema schema{.columns = Columns({"weight", "label", "relation"}), .value = kWeight};
  QF_ASSIGN_OR_RETURN(Collector collector, Collector::Open(schema, reading));
  QF_RETURN_IF_ERROR(PajekReader(text, collector, reading).Read());
  return collector.Finish();
}

}  // namespace qf::io
