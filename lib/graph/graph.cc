#include "graph/graph.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

#include "base/check.h"
#include "base/status.h"

namespace qf {
namespace {

__extension__ using Wide = unsigned __int128;

// Of `size` times 2^shift. Shifting its bits is several times as fast as ldexp and a cast.
Wide WholePartOfScaled(double size, int shift) {
  constexpr int kFractionBits = 52;
  const auto bits = std::bit_cast<uint64_t>(size);
  const int exponent = std::max(static_cast<int>(bits >> kFractionBits), 1);  // subnormals have 0
  const uint64_t digits = bits - (static_cast<uint64_t>(exponent - 1) << kFractionBits);
  shift += exponent - 1023 - kFractionBits;
  return shift >= 0 ? Wide{digits} << shift : digits >> std::min(-shift, 63);
}

// Added in fixed point, so that the sum does not depend on the ids of the nodes.
double TotalWeight(const Graph::Parts& parts) {
  const Adjacency& inputs = parts.inputs;
  double heaviest = 0;
  for (int64_t i = 0; i < inputs.bundle_count(); ++i) {
    heaviest = std::max(heaviest, inputs.weight(i));
  }
  if (heaviest == 0 || std::isinf(heaviest)) return heaviest;
  const int shift = 80 - std::ilogb(heaviest);
  Wide total = 0;
  for (NodeId target = 0; target < inputs.node_count(); ++target) {
    for (int64_t i = inputs.row_begin(target); i < inputs.row_end(target); ++i) {
      if (parts.undirected && inputs.node(i) > target) break;
      total += WholePartOfScaled(inputs.weight(i), shift);
    }
  }
  return std::ldexp(static_cast<double>(total), -shift);
}

// Rows are sorted and name real nodes and labels. An undirected graph is its own transpose.
bool IsWellFormed(const Graph::Parts& parts) {
  const Adjacency& inputs = parts.inputs;
  if (inputs.node_count() != parts.nodes->size()) return false;
  const auto key = [&](int64_t i) { return std::pair(inputs.node(i), inputs.label(i)); };
  for (NodeId target = 0; target < inputs.node_count(); ++target) {
    for (int64_t i = inputs.row_begin(target); i < inputs.row_end(target); ++i) {
      const auto [source, label] = key(i);
      if (source < 0 || source >= inputs.node_count() || !(inputs.weight(i) > 0)) return false;
      if (label < 0 || label >= std::ssize(*parts.label_names)) return false;
      if (i > inputs.row_begin(target) && key(i - 1) >= key(i)) return false;
      if (parts.undirected && inputs.Weight(source, target, label) != inputs.weight(i))
        return false;
    }
  }
  return parts.node_labels.empty() || std::ssize(parts.node_labels) == inputs.node_count();
}

}  // namespace

absl::Status TooManyInputs(absl::string_view node_name) {
  return LimitExceeded("node '", node_name, "' would receive more than ", kMaxInDegree,
                       " arcs, which is the limit");
}

absl::StatusOr<Graph> Graph::FromParts(Parts parts) {
  QF_CHECK(IsWellFormed(parts));
  auto data = std::make_shared<Data>();
  for (NodeId target = 0; target < parts.nodes->size(); ++target) {
    int64_t in_degree = 0;
    for (const Bundle bundle : parts.inputs[target]) {
      in_degree += bundle.multiplicity;
      if (bundle.node == target) data->loop_count += bundle.multiplicity;
    }
    if (in_degree > kMaxInDegree) return TooManyInputs(parts.nodes->name(target));
    data->arc_count += in_degree;
  }
  const int64_t size =
      parts.undirected ? (data->arc_count + data->loop_count) / 2 : data->arc_count;
  data->total_weight = parts.inputs.weighted() ? TotalWeight(parts) : static_cast<double>(size);
  if (data->total_weight > kMaxTotalWeight) {
    return LimitExceeded("the weights add up to more than ", kMaxTotalWeight,
                         ", which is the limit; divide them all by one number");
  }
  const auto unlabelled = [](LabelId label) { return label == kNoLabel; };
  if (std::all_of(parts.node_labels.begin(), parts.node_labels.end(), unlabelled)) {
    parts.node_labels = {};
  }
  data->parts = std::move(parts);
  return Graph(std::move(data));
}

absl::StatusOr<Graph> Graph::WithInputs(Adjacency inputs) const {
  const Parts& parts = data_->parts;
  return FromParts(
      {parts.nodes, std::move(inputs), parts.label_names, parts.node_labels, parts.undirected});
}

Graph Graph::WithoutWeights() const {
  return weighted() ? *WithInputs(inputs().WithoutWeights()) : *this;  // no limit is newly passed
}

}  // namespace qf
