#include "io/formats/detect.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/strip.h"
#include "base/option_names.h"
#include "graph/name_table.h"
#include "io/bytes/file.h"
#include "io/formats/gml_tokens.h"
#include "io/formats/sif.h"
#include "io/table/delimited.h"
#include "io/table/vocabulary.h"
#include "io/text/json.h"
#include "io/text/lines.h"
#include "io/text/numbers.h"
#include "io/text/xml.h"

namespace qf::io {
namespace {

constexpr size_t kTellingBytes = size_t{1} << 18;
constexpr int kHeadRows = 100;

// A name in a table may start with '<' too.
bool IsXml(absl::string_view head) {
  if (!absl::ConsumePrefix(&head, "<")) return false;
  const absl::string_view root = head.substr(0, head.find_first_of(" \t\r\n/>"));
  return absl::StartsWith(root, "?") || absl::StartsWith(root, "!") ||
         IsOneOf(root.substr(root.find(':') + 1), "graphml gexf graph html");
}

// Keys and values, up to "graph [".
bool IsGml(absl::string_view head, const Reading& reading) {
  GmlTokens tokens(head, reading);
  for (int pairs = 0; pairs < kHeadRows; ++pairs) {
    const absl::StatusOr<GmlToken> key = tokens.Next();
    const absl::StatusOr<GmlToken> value = tokens.Next();
    if (!key.ok() || !value.ok() || key->kind != GmlToken::kWord) return false;
    if (value->kind == GmlToken::kOpen) return IsOneOf(key->text, "graph");
  }
  return false;
}

bool IsPajek(absl::string_view head) {
  for (Lines lines(head); lines.Next();) {
    absl::string_view line = Trim(lines.line());
    if (IsOneOf(TakeWord(line), "*vertices")) return true;
  }
  return false;
}

// The name of a text format that we do not read, or null.
const char* ForeignFormat(absl::string_view head) {
  absl::string_view line = FirstLine(head);
  if (absl::StartsWithIgnoreCase(line, "nodedef>")) return "GDF";
  const absl::string_view first = TakeWord(line);
  if (IsOneOf(first, "dl") && absl::StrContains(head.substr(0, 40), '=')) return "UCINET DL";
  for (Lines lines(head); lines.Next();) {
    line = Trim(lines.line());
    if (line.empty() || absl::StrContains("/*#", line.front())) continue;
    const absl::string_view word = line.substr(0, line.find_first_of(" \t{"));
    const bool brace = absl::StrContains(line, '{') || absl::StartsWith(Trim(lines.rest()), "{");
    return brace && IsOneOf(word, "digraph graph strict") ? "DOT" : nullptr;
  }
  return nullptr;
}

bool IsKnownInteraction(absl::string_view cell) {
  return IsOneOf(cell,
                 "pp pd pr rc cr gl pm mp interacts interactsWith interacts_with interacts-with "
                 "activates inhibits represses regulates binds in-complex-with -> -|") ||
         cell == "interacts with" || absl::StartsWith(cell, "controls-");
}

// In SIF the second cell is a type, and the third is a node like the first.
bool LooksLikeSif(absl::string_view head, Reading& reading) {
  const char separator = SifSeparator(head, reading);
  DelimitedRows rows(head, {separator}, reading);
  NameTable sources;
  NameTable types;
  NameTable targets;
  int count = 0;
  bool known = true;
  for (Row row; count < kHeadRows && rows.Next(row).value_or(false);) {
    if (row.extent() == 1) continue;
    if (row.extent() == 2 || row[1].empty() || IsNumber(row[1])) return false;
    known = known && IsKnownInteraction(row[1]);
    const auto heading = [](absl::string_view cell) {
      return NamesAnEnd(cell) || NamesAType(cell) || NamesAWeight(cell);
    };
    if (!known && std::any_of(row.cells.begin(), row.cells.end(), heading)) return false;
    sources.Intern(row[0]);
    types.Intern(row[1]);
    targets.Intern(row[2]);
    ++count;
  }
  int chained = 0;
  for (int32_t id = 0; id < sources.size(); ++id) {
    if (types.Find(sources[id])) return false;
    chained += targets.Find(sources[id]) && !IsNumber(sources[id]) ? 1 : 0;
  }
  if (count == 0 || known) return count > 0;
  if (!IsBlank(separator) || chained == 0 || 2 * types.size() > count + 1) return false;
  reading.Notice("read it as SIF, in which the second cell is a type and the third the target; ",
                 "if that is wrong, use ", Mention(Option::kFormatEdgeList));
  return true;
}

// Scores between two columns of names. Whole numbers there could be nodes.
bool LooksLikeScoredSif(absl::string_view head, Reading& reading) {
  DelimitedRows rows(head, {SifSeparator(head, reading)}, reading);
  bool scores = false;
  Row row;
  for (int count = 0; count < kHeadRows && rows.Next(row).value_or(false); ++count) {
    const std::optional<double> number = ParsePlainNumber(row[1]);
    if (row.extent() != 3 || !number || !IsWord(row[0]) || !IsWord(row[2])) return false;
    scores = scores || *number < 0 || *number != std::floor(*number);
  }
  return scores;
}

}  // namespace

absl::StatusOr<Format> DetectFormat(absl::string_view text, absl::string_view name,
                                    Reading& reading) {
  const ReadOptions& options = reading.options();
  if (options.format != Format::kAuto) return options.format;
  const absl::string_view head = Trim(text).substr(0, kTellingBytes);
  // Whatever the names in a table of our own look like, it is a table.
  const bool own =
      absl::StartsWith(head, "source\ttarget") || absl::StartsWith(head, "source,target");
  if (own) return Format::kAuto;
  if (IsXml(head)) {
    const std::string root = XmlRootOf(head, reading);
    if (root == "gexf") return Format::kGexf;
    return root == "graph" ? Format::kXgmml : Format::kGraphMl;
  }
  if (LooksLikeJson(head)) return Format::kJson;
  if (absl::StartsWithIgnoreCase(head.substr(std::min(head.find_first_not_of('%'), head.size())),
                                 "MatrixMarket ")) {
    return Format::kMatrixMarket;
  }
  if (IsPajek(head)) return Format::kPajek;
  if (IsGml(head, reading)) return Format::kGml;
  QF_RETURN_IF_ERROR(reading.context().Poll());  // a cancelled guess is no answer
  if (const char* foreign = ForeignFormat(head)) {
    return reading.Error("this looks like ", foreign, ", which is not read; export the network as ",
                         "CSV or GraphML, or use ", Mention(Option::kFormatEdgeList),
                         " if it is a table");
  }
  const std::string extension = ExtensionOf(name);
  if (extension == "graphml") return Format::kGraphMl;
  if (extension == "gml") return Format::kGml;
  if (IsOneOf(extension, "json jsonl cyjs cx2")) return Format::kJson;
  if (extension == "mtx") return Format::kMatrixMarket;
  const bool table_options = !options.source.empty() || !options.target.empty();
  if (table_options) return Format::kAuto;
  if (extension == "sif") return Format::kSif;
  const bool sif = options.separator == 0 && options.header == Header::kAuto &&
                   (LooksLikeSif(head, reading) || LooksLikeScoredSif(head, reading));
  return sif ? Format::kSif : Format::kAuto;
}

}  // namespace qf::io
