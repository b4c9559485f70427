#ifndef QF_BLOCKS_SKELETON_H_
#define QF_BLOCKS_SKELETON_H_

#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "base/rows.h"
#include "graph/graph.h"
#include "graph/partition.h"

namespace qf {

// The base of exact fibres without its labels and weights, and its circuits: the largest sets of
// fibres that all reach each other. Where weights let members receive unequally many arcs, the
// fewest count.
class Skeleton {
 public:
  struct Input {
    ClassId source;
    int32_t arcs;
  };

  // Takes O(n + m log m).
  Skeleton(const Graph& graph, const Partition& fibres, const Members& members);

  // By source.
  absl::Span<const Input> inputs(ClassId fibre) const { return inputs_[fibre]; }

  // The arcs that a member receives from its own fibre.
  int32_t loops(ClassId fibre) const;

  int32_t circuit_count() const { return static_cast<int32_t>(circuits_.row_count()); }
  int32_t circuit_of(ClassId fibre) const { return circuit_of_[fibre]; }
  absl::Span<const ClassId> circuit(int32_t id) const { return circuits_[id]; }

  // Whether the fibre's signal returns to it through another fibre.
  bool feeds_back(ClassId fibre) const { return circuit(circuit_of(fibre)).size() > 1; }

  // For each fibre in the circuit of `from`, the fewest arcs that lead there; -1 for the others.
  std::vector<int32_t> StepsFrom(ClassId from) const;

 private:
  int32_t fibre_count() const { return static_cast<int32_t>(inputs_.row_count()); }
  void FindCircuits();

  Rows<Input> inputs_;
  std::vector<int32_t> circuit_of_;
  Rows<ClassId, int32_t> circuits_;
};

}  // namespace qf

#endif  // QF_BLOCKS_SKELETON_H_
