#include "graph/graph_builder.h"

#include <algorithm>
#include <memory>
#include <string>
#include <utility>

#include "base/status.h"

namespace qf {
namespace {

template <typename T>
void Shorten(std::vector<T>& items, size_t size) {
  items.resize(std::min(items.size(), size));
}

}  // namespace

GraphBuilder::GraphBuilder(bool undirected) : undirected_(undirected) { labels_.Intern(""); }

GraphBuilder::GraphBuilder(NameTable names, bool undirected) : GraphBuilder(undirected) {
  numbered_ = names.size() == 0;
  names_ = std::move(names);
}

GraphBuilder::GraphBuilder(const Graph& graph)
    : undirected_(graph.undirected()),
      weighted_(graph.weighted()),
      numbered_(graph.nodes().numbered()),
      numbered_count_(graph.node_count()) {
  if (!numbered_) names_ = graph.nodes().names();
  for (const std::string& label : graph.label_names()) labels_.Intern(label);
  for (NodeId target = 0; target < graph.node_count(); ++target) {
    SetNodeLabel(target, graph.node_label(target));
    const Adjacency& inputs = graph.inputs();
    for (int64_t i = inputs.row_begin(target); i < inputs.row_end(target); ++i) {
      if (undirected_ && inputs.node(i) > target) break;
      if (weighted_) {
        AddWeightedArc(inputs.node(i), target, graph.signed_weight(i), graph.plain_label(i));
      } else {
        AddArcs(inputs.node(i), target, inputs.multiplicity(i), graph.plain_label(i));
      }
    }
  }
}

NodeId GraphBuilder::InternNode(absl::string_view name) {
  if (numbered_) {
    names_ = NodeSet(numbered_count_).names();
    numbered_ = false;
  }
  return names_.Intern(name);
}

absl::Status GraphBuilder::AddNumberedNodes(int32_t count) {
  if (numbered_) {
    numbered_count_ += count;
    return absl::OkStatus();
  }
  for (NodeId node = node_count(), end = node + count; node < end; ++node) {
    if (names_.Intern(absl::AlphaNum(node).Piece()) != node) {
      return InvalidArgument("node ", node, " cannot be named by its id: that name is taken");
    }
  }
  return absl::OkStatus();
}

void GraphBuilder::SetNodeLabel(NodeId node, LabelId label) {
  if (node >= std::ssize(node_labels_)) {
    if (label == kNoLabel) return;
    node_labels_.resize(node + 1, kNoLabel);
  }
  node_labels_[node] = label;
}

void GraphBuilder::ReserveArcs(int64_t count) {
  std::vector<NodeId>& ends = arcs_.ends;
  const size_t needed = ends.size() + 2 * count;
  if (needed > ends.capacity()) ends.reserve(std::max(needed, 2 * ends.size()));
}

void GraphBuilder::Rewind(Mark mark) {
  numbered_count_ = mark.nodes;
  names_.Truncate(mark.nodes);
  labels_.Truncate(mark.labels);
  Shorten(node_labels_, mark.nodes);
  Shorten(arcs_.ends, 2 * mark.arcs);
  Shorten(arcs_.labels, mark.arcs);
  Shorten(arcs_.multiplicities, mark.arcs);
  Shorten(arcs_.weights, mark.arcs);
  weighted_ = mark.weighted;
}

absl::StatusOr<Graph> GraphBuilder::Build(const Context& context) const& {
  return Build(
      names_, [] {}, context);
}

absl::StatusOr<Graph> GraphBuilder::Build(const Context& context) && {
  return Build(
      std::move(names_), [this] { arcs_ = {}; }, context);
}

absl::StatusOr<Graph> GraphBuilder::Build(NameTable names, absl::FunctionRef<void()> done_with_arcs,
                                          const Context& context) const {
  std::vector<std::string> label_names;
  std::vector<LabelId> label_rank(labels_.size());
  for (const LabelId label : NameOrder(labels_)) {
    label_rank[label] = static_cast<LabelId>(label_names.size());
    label_names.emplace_back(labels_[label]);
  }
  if (std::any_of(arcs_.weights.begin(), arcs_.weights.end(), [](double w) { return w < 0; })) {
    label_names.resize(2 * label_rank.size());
    std::copy_n(label_names.begin(), labels_.size(), label_names.begin() + labels_.size());
  }

  Graph::Parts parts;
  parts.nodes = numbered_ ? std::make_shared<NodeSet>(numbered_count_)
                          : std::make_shared<NodeSet>(std::move(names));
  const ArcMeaning meaning{*parts.nodes, label_rank, undirected_, weighted_};
  QF_ASSIGN_OR_RETURN(parts.inputs, SortByTarget(arcs_, meaning, done_with_arcs, context));
  parts.label_names = std::make_shared<std::vector<std::string>>(std::move(label_names));
  if (!node_labels_.empty()) parts.node_labels.resize(parts.nodes->size(), kNoLabel);
  std::transform(node_labels_.begin(), node_labels_.end(), parts.node_labels.begin(),
                 [&](LabelId label) { return label_rank[label]; });
  parts.undirected = undirected_;
  return Graph::FromParts(std::move(parts));
}

}  // namespace qf
