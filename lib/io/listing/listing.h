#ifndef QF_IO_LISTING_LISTING_H_
#define QF_IO_LISTING_LISTING_H_

#include <cstdint>
#include <string>
#include <vector>

#include "graph/ids.h"
#include "graph/name_table.h"

namespace qf::io {

// The nodes and arcs of a file, in its own order, before the options that reshape a graph.
struct Listing {
  // A row, an entry of a matrix, or the like.
  struct Entry {
    bool is_present() const { return count != 0 && weight != 0; }

    NodeId source;
    NodeId target;
    int32_t count;
    LabelId label;
    double weight;
    double cost;
    bool is_edge;
  };

  size_t size() const { return ends.size() / 2; }

  Entry operator[](size_t i) const {
    return {ends[2 * i],
            ends[2 * i + 1],
            counts.empty() ? 1 : counts[i],
            arc_labels.empty() ? kNoLabel : arc_labels[i],
            weights.empty() ? 1 : weights[i],
            costs.empty() ? 1 : costs[i],
            i < are_edges.size() && are_edges[i]};
  }

  // An entry beyond the last edge cannot become one.
  void Set(size_t i, const Entry& entry) {
    ends[2 * i] = entry.source;
    ends[2 * i + 1] = entry.target;
    if (!counts.empty()) counts[i] = entry.count;
    if (!arc_labels.empty()) arc_labels[i] = entry.label;
    if (!weights.empty()) weights[i] = entry.weight;
    if (!costs.empty()) costs[i] = entry.cost;
    if (i < are_edges.size()) are_edges[i] = entry.is_edge;
  }

  void Resize(size_t count) {
    ends.resize(2 * count);
    if (!counts.empty()) counts.resize(count);
    if (!arc_labels.empty()) arc_labels.resize(count);
    if (!weights.empty()) weights.resize(count);
    if (!costs.empty()) costs.resize(count);
    if (count < are_edges.size()) are_edges.resize(count);
  }

  NameTable names;
  NameTable labels;                  // the first is empty
  std::vector<LabelId> node_labels;  // stops at the last node that has one

  std::vector<NodeId> ends;     // a source and a target for each entry
  std::vector<bool> are_edges;  // stops at the last entry that is one
  // Each of these is empty if it has no column.
  std::vector<int32_t> counts;
  std::vector<LabelId> arc_labels;
  std::vector<double> weights;  // each times its count
  std::vector<double> costs;

  bool weighted = false;
  bool undirected = false;  // by the file's own word
  bool is_matrix = false;   // if so, two mirrored entries may be one edge
  bool mirrored = false;    // the file says that they are
  bool reversed = false;    // the file says that each entry runs from its target to its source

  std::string unused_weights;  // what --weight could take; empty for nothing
};

}  // namespace qf::io

#endif  // QF_IO_NETWORK_NETWORK_H_
