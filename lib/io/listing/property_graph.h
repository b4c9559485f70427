#ifndef QF_IO_LISTING_PROPERTY_GRAPH_H_
#define QF_IO_LISTING_PROPERTY_GRAPH_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "graph/name_table.h"
#include "io/listing/collector.h"
#include "io/listing/listing.h"
#include "io/reading.h"

namespace qf::io {

// Nodes and edges with named attributes, as in GraphML, GML, GEXF, XGMML and JSON. They are held
// until the file ends, since only then are the attributes and the names of the nodes known.
class PropertyGraph {
 public:
  explicit PropertyGraph(Reading& reading);

  // Gives the node's number, which an edge may already have brought in.
  absl::StatusOr<int32_t> DeclareNode(absl::string_view id, int64_t line);
  // Such a node goes by its `name`, or if that is empty or taken, by the first free number.
  absl::StatusOr<int32_t> DeclareNodeWithoutId(absl::string_view name, int64_t line);
  absl::Status SetNodeDefault(absl::string_view attribute, absl::string_view value, int64_t line);
  absl::Status SetNodeValue(int32_t node, absl::string_view attribute, absl::string_view value,
                            int64_t line);

  // Gives the edge's number. Without a `direction` it takes that of the graph.
  absl::StatusOr<size_t> AddEdge(absl::string_view source, absl::string_view target,
                                 std::optional<Direction> direction, int64_t line);

  // For the edge that comes next, or for one that came.
  size_t edge_count() const { return edges_.size(); }
  absl::Status SetEdgeValue(size_t edge, absl::string_view attribute, absl::string_view value,
                            int64_t line);
  absl::Status SetEdgeDefault(absl::string_view attribute, absl::string_view value, int64_t line);

  // The ids are the writer's own, whatever they look like, so an attribute names the nodes.
  void PreferNames() { prefers_names_ = true; }

  // Also takes the attributes "label" of edges and "node_label" of nodes as labels.
  void MarkAsOwn() { own_ = prefers_names_ = true; }
  // Takes the attribute "weight" of edges as their weights.
  void MarkAsWeighted() { weighted_ = true; }

  // Where ids are only numbers, an edge to a node that is not declared is an error.
  enum class Undeclared { kRefuse, kAdd };
  absl::StatusOr<Listing> Finish(Direction direction, Undeclared undeclared);

 private:
  struct Node {
    int64_t line;  // of its declaration, or else of its first edge
    bool declared = false;
    bool has_id = true;
  };
  struct Edge {
    int32_t source;
    int32_t target;
    std::optional<Direction> direction;
    int64_t line;
  };
  struct Value {
    size_t owner;
    int32_t attribute;
    int32_t text;
  };

  absl::StatusOr<int32_t> Mention(absl::string_view id, int64_t line);
  absl::StatusOr<int32_t> Intern(NameTable& attributes, absl::string_view name, int64_t line) const;

  // By node, 0 for none.
  std::vector<int32_t> NodeTexts(absl::string_view attribute) const;
  absl::StatusOr<std::vector<int32_t>> ChooseNames() const;
  absl::Status CheckDeclared(Undeclared undeclared) const;
  absl::Status AddNodes(Collector& collector) const;
  absl::Status AddEdges(Direction direction, Collector& collector);

  Reading& reading_;
  bool prefers_names_ = false;
  bool own_ = false;
  bool weighted_ = false;
  NameTable ids_;
  NameTable texts_;  // the first is empty
  NameTable node_attributes_;
  NameTable edge_attributes_;
  std::vector<Node> nodes_;
  std::vector<Edge> edges_;
  std::vector<Value> node_values_;
  std::vector<Value> node_defaults_;  // without owners
  int64_t last_free_id_ = 0;
  std::vector<Value> edge_values_;
  std::vector<int32_t> edge_defaults_;  // by attribute
};

}  // namespace qf::io

#endif  // QF_IO_NETWORK_PROPERTY_GRAPH_H_
