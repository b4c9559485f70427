#ifndef QF_PREDICT_WIRING_H_
#define QF_PREDICT_WIRING_H_

#include <array>
#include <cstdint>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "base/context.h"
#include "base/rows.h"
#include "graph/graph.h"

namespace qf::predict {

// Most evidence comes in two halves, one seen from each end of an arc.
enum End : uint8_t { kSource, kTarget };
inline constexpr std::array<End, 2> kEnds{kSource, kTarget};
constexpr End Other(End end) { return end == kSource ? kTarget : kSource; }

// Where an arc is, or might be.
struct Site {
  std::array<NodeId, 2> ends;
  LabelId label;

  bool loop() const { return ends[kSource] == ends[kTarget]; }
  Site Reversed() const { return {{ends[kTarget], ends[kSource]}, label}; }
};

constexpr int64_t KeyOf(int32_t node_or_class, LabelId label) {
  return int64_t{node_or_class} << 32 | static_cast<uint32_t>(label);
}

// A bundle, seen from one end. Strength is the logarithm of 1 + weight, in units of a weak arc.
struct Link {
  LabelId label;
  NodeId node;
  int32_t count;
  float strength;

  int64_t key() const { return KeyOf(node, label); }
};

// A Bloom filter of nodes. Most searches for a link fail, and this spares nearly all of those.
class Sieve {
 public:
  void Add(NodeId node) { words_[BitOf(node) / 64] |= uint64_t{1} << BitOf(node) % 64; }
  bool MayHold(NodeId node) const {
    return (words_[BitOf(node) / 64] >> BitOf(node) % 64 & 1) != 0;
  }

 private:
  static uint32_t BitOf(NodeId node) { return static_cast<uint32_t>(node) % 512; }

  std::array<uint64_t, 8> words_{};
};

// A neighbour, whatever the direction and the label.
struct Contact {
  NodeId node;
  std::array<float, 2> strength;  // by the end that the row's own node is

  int64_t key() const { return node; }
};

// A site, with one of its arcs hidden or none. Evidence is worked out as if that arc had never been
// seen, so that an arc of the graph looks just as a missing one would.
struct Probe : Site {
  int32_t hidden;  // 0 or 1
  int32_t count;   // of the arcs that are left
  float strength;  // likewise
  float lost;      // the strength that went with the hidden arc

  bool empties_site() const { return hidden > count; }
};

// A graph as the evidence reads it. Nodes are numbered by rank, here and in all of qf::predict, so
// nothing depends on the order of the input.
class Wiring {
 public:
  // Sums over the links of a node.
  struct Totals {
    float count = 0;
    float strength = 0;
    float squares = 0;  // of strengths, loops apart
  };

  struct LabelCount {
    LabelId label;
    int32_t count;

    int64_t key() const { return label; }
  };

  static absl::StatusOr<Wiring> Of(const Graph& graph, const Context& context);

  const Graph& graph() const { return graph_; }
  int32_t node_count() const { return graph_.node_count(); }
  bool undirected() const { return graph_.undirected(); }
  absl::Span<const LabelId> arc_labels() const { return arc_labels_; }
  float usual_strength() const { return usual_strength_; }

  // Of the arcs that have `node` at `end`.
  absl::Span<const Link> links(End end, NodeId node) const { return links_[end][node]; }
  const Sieve& sieve(End end, NodeId node) const { return sieves_[end][node]; }
  const Totals& totals(End end, NodeId node) const { return totals_[end][node]; }
  absl::Span<const LabelCount> labels(End end, NodeId node) const { return labels_[end][node]; }

  absl::Span<const Contact> contacts(NodeId node) const { return contacts_[node]; }

  // All nodes, by falling count of outputs.
  absl::Span<const NodeId> busiest_sources() const { return busiest_sources_; }

  // Walks of two steps do not pass through a hub, which keeps their number linear in the arcs.
  bool is_hub(NodeId node) const { return std::ssize(contacts(node)) > hub_degree_; }

  const Link* Find(const Site& site) const {
    if (!sieve(kTarget, site.ends[kTarget]).MayHold(site.ends[kSource])) return nullptr;
    return FindIn(links(kTarget, site.ends[kTarget]), KeyOf(site.ends[kSource], site.label));
  }

  // Whether one more arc there would keep the graph as free of loops and parallel arcs as it is.
  bool HasRoomAt(const Site& site) const;

  Probe AsSeen(const Site& site) const;
  Probe WithOneHidden(const Site& site) const;  // which must have an arc

  // Totals without the hidden arc, for the node at `end` of a probe, on its `side`.
  Totals TotalsAt(const Probe& probe, End end, End side) const;

 private:
  explicit Wiring(const Graph& graph) : graph_(graph) {}

  absl::Status AddLinks(End end, const Adjacency& rows, double unit, const Context& context);
  absl::Status AddContacts(const Context& context);
  void ChooseHubDegree();

  Graph graph_;
  std::array<Rows<Link>, 2> links_;
  std::array<std::vector<Sieve>, 2> sieves_;
  std::array<std::vector<Totals>, 2> totals_;
  std::array<Rows<LabelCount>, 2> labels_;
  Rows<Contact> contacts_;
  std::vector<NodeId> busiest_sources_;
  std::vector<LabelId> arc_labels_;
  float usual_strength_ = 1;
  int64_t hub_degree_ = 0;
};

}  // namespace qf::predict

#endif  // QF_PREDICT_WIRING_H_
