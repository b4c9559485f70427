#include "repair/edits/wording.h"

#include "absl/strings/str_cat.h"

namespace qf::repair {

std::string DescribeArcs(const Graph& graph, double amount, LabelId label) {
  const bool weighs = graph.weighted() && amount != 0;
  const std::string& name = graph.label_names()[label];
  std::string text = amount == 0 ? "no" : absl::StrCat(static_cast<int64_t>(weighs ? 0 : amount));
  if (weighs) {
    text = absl::StrCat("a weight of ", graph.signs().Signed(label, amount));
    if (name.empty()) return text;
    text += " in";
  } else if (graph.signs().negative(label)) {
    text += " negative";
  }
  if (!name.empty()) absl::StrAppend(&text, " '", name, "'");
  absl::StrAppend(&text, graph.undirected() ? " edge" : " arc", amount == 1 && !weighs ? "" : "s");
  return text;
}

std::string DescribeNodes(const Graph& graph, absl::Span<const NodeId> nodes) {
  constexpr size_t kMostNames = 4;
  std::string text = "{";
  for (const NodeId node : nodes.subspan(0, kMostNames)) {
    absl::StrAppend(&text, node == nodes.front() ? "" : ", ", graph.nodes().name(node));
  }
  if (nodes.size() > kMostNames) {
    absl::StrAppend(&text, " and ", nodes.size() - kMostNames, " more");
  }
  return text + "}";
}

}  // namespace qf::repair
