#ifndef QF_REPAIR_RESULT_H_
#define QF_REPAIR_RESULT_H_

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "graph/graph.h"
#include "graph/partition.h"
#include "repair/edits/edit.h"

namespace qf {

struct Origin;

// What the pipeline found. Both graphs and both partitions share their nodes.
struct Result {
  Graph original;
  Partition classes;
  std::vector<Edit> edits;  // in the name order of targets, then of sources, then of labels
  Graph repaired;
  Partition fibres;  // of the repaired graph; each is a union of classes
  Graph base;        // node i is fibre i

  // An undirected graph counts edges.
  int64_t excess = 0;      // arcs removed
  int64_t deficiency = 0;  // arcs added
  double cost = 0;
  bool optimal = true;  // proved, that is
  std::vector<std::string> notices = {};

  // The sums of the edits' changes of weight, down and up. Without weights, the two counts above.
  double weight_removed = 0;
  double weight_added = 0;

  std::shared_ptr<const Origin> origin = {};  // the pipeline always sets it
};

// Fills in the totals from the edits, with a notice if they may cost `gap` more than the cheapest.
void Summarise(double gap, Result& result);

// The weight removed and added, over that of the original arcs (or edges); 0 if there are none.
double EditedShare(const Result& result);

// The evidence for an edit of `result`, as one sentence.
std::string Reason(const Result& result, const Edit& edit);

}  // namespace qf

#endif  // QF_REPAIR_RESULT_H_
