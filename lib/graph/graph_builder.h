#ifndef QF_GRAPH_GRAPH_BUILDER_H_
#define QF_GRAPH_GRAPH_BUILDER_H_

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "base/context.h"
#include "graph/arc_columns.h"
#include "graph/graph.h"
#include "graph/name_table.h"

namespace qf {

// Collects nodes and arcs in any order. Callers check ids, counts and kMaxNodes beforehand.
class GraphBuilder {
 public:
  // In an undirected graph each arc added is an edge.
  explicit GraphBuilder(bool undirected = false);

  // Continues from `graph`.
  explicit GraphBuilder(const Graph& graph);

  // Starts with these nodes.
  GraphBuilder(NameTable names, bool undirected);

  int32_t node_count() const { return numbered_ ? numbered_count_ : names_.size(); }

  // The node of this name, which is added if it is new.
  NodeId InternNode(absl::string_view name);

  // Adds nodes that are named by their ids, and fails if such a name is taken.
  absl::Status AddNumberedNodes(int32_t count);

  // Ids of labels are the builder's own until Build sorts them. The empty label is kNoLabel.
  LabelId InternLabel(absl::string_view name) { return labels_.Intern(name); }

  void SetNodeLabel(NodeId node, LabelId label);

  // Room for `count` more calls of AddArcs.
  void ReserveArcs(int64_t count);

  // `multiplicity` is positive. Arcs that repeat add up.
  void AddArcs(NodeId source, NodeId target, int32_t multiplicity = 1, LabelId label = kNoLabel);

  // Makes the graph a weighted one, even if it gets no arc. There, what AddArcs adds is one arc
  // that weighs `multiplicity`.
  void MakeWeighted() { weighted_ = true; }
  bool weighted() const { return weighted_; }

  // Makes the graph weighted. `weight` is finite, and 0 is no arc. Arcs of one sign that repeat add
  // up; the two signs are kept apart, as two labels are.
  void AddWeightedArc(NodeId source, NodeId target, double weight, LabelId label = kNoLabel);

  // Takes all the arcs at once, in place of any that it had.
  void SetArcs(ArcColumns arcs) { arcs_ = std::move(arcs); }

  // A point to go back to, so that a change that fails half way leaves no trace.
  struct Mark {
    int32_t nodes;
    int32_t labels;
    size_t arcs;
    bool weighted;
  };
  Mark mark() const { return {node_count(), labels_.size(), arcs_.size(), weighted_}; }
  // Allocates nothing.
  void Rewind(Mark mark);

  // Takes O(n + m), and a sort of each node's inputs.
  absl::StatusOr<Graph> Build(const Context& context) const&;
  // Needs less memory, since it copies no names and frees the arcs as soon as it can.
  absl::StatusOr<Graph> Build(const Context& context) &&;

 private:
  // `done_with_arcs` is called once they will not be read again.
  absl::StatusOr<Graph> Build(NameTable names, absl::FunctionRef<void()> done_with_arcs,
                              const Context& context) const;

  bool undirected_;
  bool weighted_ = false;
  bool numbered_ = true;  // no node has a name of its own yet, and `names_` is unused
  int32_t numbered_count_ = 0;
  NameTable names_;
  NameTable labels_;
  std::vector<LabelId> node_labels_;  // stops at the last node that has one
  ArcColumns arcs_;
};

inline void GraphBuilder::AddArcs(NodeId source, NodeId target, int32_t multiplicity,
                                  LabelId label) {
  if (multiplicity != 1) {
    arcs_.multiplicities.resize(arcs_.size(), 1);
    arcs_.multiplicities.push_back(multiplicity);
  }
  if (label != kNoLabel) {
    arcs_.labels.resize(arcs_.size(), kNoLabel);
    arcs_.labels.push_back(label);
  }
  arcs_.ends.push_back(source);
  arcs_.ends.push_back(target);
}

inline void GraphBuilder::AddWeightedArc(NodeId source, NodeId target, double weight,
                                         LabelId label) {
  weighted_ = true;
  if (weight == 0) return;
  arcs_.weights.resize(arcs_.size(), 1);
  arcs_.weights.push_back(weight);
  AddArcs(source, target, 1, label);
}

}  // namespace qf

#endif  // QF_GRAPH_GRAPH_BUILDER_H_
