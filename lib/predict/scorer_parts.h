#ifndef QF_PREDICT_SCORER_PARTS_H_
#define QF_PREDICT_SCORER_PARTS_H_

#include <optional>
#include <tuple>
#include <vector>

#include "graph/arc_list.h"
#include "predict/estimator.h"
#include "predict/roll_call.h"
#include "predict/scorer.h"

namespace qf {

// An ArcList that can be searched. An edge is listed either way round.
class ListedArcs {
 public:
  ListedArcs(const Graph& graph, const ArcList* list);  // which may be null

  bool Covers(NodeId source, NodeId target, LabelId plain_label) const;

 private:
  std::vector<std::tuple<NodeId, NodeId, LabelId>> sorted_;
};

struct Scorer::Parts {
  bool MayAdd(NodeId source, NodeId target, LabelId label) const;
  bool MayRemove(NodeId source, NodeId target, LabelId label) const;

  Graph graph;
  ListedArcs forbidden;
  ListedArcs kept;
  predict::RollCall roll_call;
  predict::ErrorRates rates;
  std::optional<predict::Estimator> estimator;
  std::shared_ptr<const predict::Witnesses> witnesses;
};

}  // namespace qf

#endif  // QF_PREDICT_SCORER_PARTS_H_
