#ifndef QF_REPAIR_EDITS_EDIT_H_
#define QF_REPAIR_EDITS_EDIT_H_

#include <cstdint>

#include "graph/ids.h"

namespace qf {

// A bundle whose multiplicity or weight changes, and why. An undirected edge is one edit, whose
// target is the end that needed it more.
struct Edit {
  NodeId source;
  NodeId target;
  LabelId label;
  // Arcs added, or minus the arcs removed. It is 0 only where a weighted arc stays, with another
  // weight.
  int32_t change;
  double cost;  // of the whole edit

  // Afterwards each node of the target's class receives `quota` arcs of this label from the
  // source's class. `supporters` of its `class_size` nodes already did.
  int32_t quota;
  int32_t supporters;
  int32_t class_size;
  // The sources that were as cheap for this edit; 1 means that it was forced. In an undirected
  // graph a greater number is a lower bound, and 0 means that it was not worked out.
  int32_t choices;

  // `change` and `quota` as sizes of weight, whatever the sign. Without weights an arc weighs 1.
  // With them, `quota` is `weight_quota` rounded up.
  double weight_change = 0;  // never 0
  double weight_quota = 0;
  double weight_after = 0;  // only in a weighted graph, where a sum would round

  // That an arc which is added is real, or one which is removed is not. Where only a weight
  // changes: that one more member of the target's class would receive more than it did, or less.
  double probability = 0;

  bool operator==(const Edit&) const = default;
};

}  // namespace qf

#endif  // QF_REPAIR_EDITS_EDIT_H_
