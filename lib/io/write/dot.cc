#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "base/utf8.h"
#include "io/text/numbers.h"
#include "io/write/write.h"

namespace qf::io {
namespace {

// Light enough for black text. Fibres take them in turn, and a fibre of one node stays white.
constexpr std::array kFills = {"#8dd3c7", "#ffffb3", "#bebada", "#fb8072", "#80b1d3", "#fdb462",
                               "#b3de69", "#fccde5", "#d9d9d9", "#bc80bd", "#ccebc5", "#ffed6f"};

// Graphviz refuses a string of more than 16 KiB, and a node as wide as one.
constexpr size_t kMaxStringBytes = 4096;
constexpr size_t kMaxShownBytes = 200;

absl::string_view StartOf(absl::string_view text, size_t bytes) {
  if (text.size() <= bytes) return text;
  return text.substr(0, std::max<size_t>(ValidUtf8Prefix(text.substr(0, bytes)), 1));
}

// Graphviz shows a doubled backslash as one, and keeps distinct names distinct. It joins strings
// at a plus.
std::string Id(absl::string_view text) {
  std::string id;
  do {
    const absl::string_view piece = StartOf(text, kMaxStringBytes);
    text.remove_prefix(piece.size());
    absl::StrAppend(
        &id, "\"",
        absl::StrReplaceAll(piece, {{"\\", "\\\\"}, {"\"", "\\\""}, {"\n", "\\n"}, {"\r", "\\r"}}),
        text.empty() ? "\"" : "\" + ");
  } while (!text.empty());
  return id;
}

// In a label Graphviz also expands entities.
std::string Label(absl::string_view text) {
  const absl::string_view shown = StartOf(text, kMaxShownBytes);
  return "label=" + Id(absl::StrReplaceAll(shown, {{"&", "&amp;"}}) + (shown == text ? "" : "…"));
}

absl::Status EndStatement(const std::vector<std::string>& attributes, Output& output) {
  if (!attributes.empty()) output.Add(" [", absl::StrJoin(attributes, ", "), "]");
  output.Add(";");
  return output.EndRecord();
}

// By fibre; null for no fill.
std::vector<const char*> FillsOf(const Partition& fibres) {
  const Members members = MembersOf(fibres);
  std::vector<const char*> fills(fibres.class_count());
  for (ClassId fibre = 0, turn = 0; fibre < fibres.class_count(); ++fibre) {
    if (members[fibre].size() > 1) fills[fibre] = kFills[turn++ % kFills.size()];
  }
  return fills;
}

absl::Status WriteDotNodes(const Drawing& drawing, Output& output) {
  const Result* result = drawing.result();
  const std::vector<const char*> fills = result ? FillsOf(result->fibres) : decltype(fills)();
  const NodeSet& nodes = drawing.graph().nodes();
  for (int32_t rank = 0; rank < nodes.size(); ++rank) {
    const NodeId node = nodes.at_rank(rank);
    const absl::string_view name = drawing.name(node);
    std::vector<std::string> attributes;
    // Graphviz takes a name that starts with % for one of its own, and would not show it.
    if (name.find_first_of("&%") != name.npos || name.size() > kMaxShownBytes)
      attributes.push_back(Label(name));
    if (!drawing.node_label(node).empty()) {
      attributes.push_back("node_label=" + Id(drawing.node_label(node)));
    }
    if (result != nullptr) {
      attributes.push_back(absl::StrCat("class=", result->classes[node]));
      attributes.push_back(absl::StrCat("fibre=", result->fibres[node]));
      if (const char* fill = fills[result->fibres[node]]) {
        attributes.push_back("style=filled, fillcolor=" + Id(fill));
      }
    }
    output.Add("  ", Id(name));
    QF_RETURN_IF_ERROR(EndStatement(attributes, output));
  }
  return absl::OkStatus();
}

absl::Status WriteDotEdge(const Drawing& drawing, const Link& link, Output& output) {
  std::vector<std::string> attributes;
  std::string caption(drawing.label_name(link.label));
  if (link.multiplicity > 1) {
    attributes.push_back(absl::StrCat("multiplicity=", link.multiplicity));
    absl::StrAppend(&caption, caption.empty() ? "" : " ", "×", link.multiplicity);
  }
  if (drawing.has_weights()) {
    // Graphviz's own "weight" steers its layout, and must be a whole number.
    attributes.push_back("qf_weight=" + Id(NumberText(link.weight)));
    if (!caption.empty()) caption += " ";
    if (link.fate != Fate::kKept) absl::StrAppend(&caption, link.weight_before + 0.0, " → ");
    absl::StrAppend(&caption, link.weight + 0.0);  // the sum turns -0 into 0
  }
  if (!caption.empty()) attributes.push_back(Label(caption));
  if (drawing.result() != nullptr) attributes.push_back(absl::StrCat("edit=", NameOf(link.fate)));
  if (link.fate == Fate::kAdded) attributes.emplace_back("color=\"#0072b2\", penwidth=2.5");
  if (link.fate == Fate::kRemoved) attributes.emplace_back("color=\"#d55e00\", style=dashed");
  if (link.fate == Fate::kStrengthened) attributes.emplace_back("color=\"#0072b2\"");
  if (link.fate == Fate::kWeakened) attributes.emplace_back("color=\"#d55e00\"");
  output.Add("  ", Id(drawing.name(link.source)), drawing.graph().undirected() ? " -- " : " -> ",
             Id(drawing.name(link.target)));
  return EndStatement(attributes, output);
}

}  // namespace

absl::Status WriteDot(const Drawing& drawing, Output& output) {
  output.Add(drawing.graph().undirected() ? "graph" : "digraph", " {\n");
  QF_RETURN_IF_ERROR(WriteDotNodes(drawing, output));
  QF_RETURN_IF_ERROR(drawing.ForEachLink(
      output.context(), [&](const Link& link) { return WriteDotEdge(drawing, link, output); }));
  output.Add("}");
  return output.EndRecord();
}

}  // namespace qf::io
