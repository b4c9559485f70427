// Place, without coordinates. Two nodes are near if a short random walk from one is likely to end
// at the other. Nearness is that chance over what a long walk gives, so it is 1 on average.
#ifndef QF_EQUIV_LIKELIHOOD_TISSUE_NEARNESS_H_
#define QF_EQUIV_LIKELIHOOD_TISSUE_NEARNESS_H_

#include <cstdint>
#include <vector>

#include "absl/status/statusor.h"
#include "base/context.h"
#include "equiv/likelihood/network.h"
#include "equiv/likelihood/strengths.h"

namespace qf::likelihood {

// How far a network's partners are chosen by place.
struct Locality {
  float share = 0;  // of the links; the rest go anywhere
  double nats = 0;  // what nearness saves on a link of strength 1 that it has not seen
};

absl::StatusOr<Locality> LearnLocality(const Strengths& strengths, uint64_t seed,
                                       const Context& context);

// The most classes for which a Nearness can be made.
int32_t MostClassesWithNearness(int32_t node_count);

// The mean nearness of each node to each class. The walk is applied to the classes, so no pair of
// nodes is ever looked at.
class Nearness {
 public:
  // Until this is called, all classes are equally near and the table is empty. A later call, which
  // may differ only in its partition, needs no walk if classes have only merged and few nodes
  // have moved.
  absl::Status Fit(const Strengths& strengths, const Assignment& assignment, float share,
                   const Context& context);
  // Empties the table, but keeps its memory.
  void Forget() { walked_.class_count = panels_ = 0; }

  // 0 if the table is empty.
  int32_t class_count() const { return walked_.class_count; }
  int32_t panels() const { return panels_; }
  const PanelRow* row(NodeId node) const { return table_.data() + int64_t{node} * panels_; }
  float At(NodeId node, ClassId id) const { return panels_ > 0 ? ColumnIn(row(node), id) : 1; }

 private:
  absl::Status Walk(const Strengths& strengths, float share, const Context& context);
  absl::Status Merge(const Strengths& strengths, const std::vector<ClassId>& heirs,
                     int32_t heir_count, const Context& context);

  int32_t panels_ = 0;
  Assignment walked_;  // the partition that the table is for
  std::vector<PanelRow> table_;
  std::vector<PanelRow> values_;  // of one panel, during its walk
  std::vector<PanelRow> scratch_;
};

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_TISSUE_NEARNESS_H_
