#ifndef QF_EQUIV_LIKELIHOOD_RANDOM_WALK_H_
#define QF_EQUIV_LIKELIHOOD_RANDOM_WALK_H_

#include <cstdint>
#include <vector>

#include "absl/status/status.h"
#include "base/context.h"
#include "base/rows.h"
#include "equiv/likelihood/panel.h"
#include "graph/ids.h"

namespace qf::likelihood {

class Strengths;

// A walk that stays put half the time, and otherwise takes a link, either way, by its strength.
//
// It gives the nodes *places* in breadth-first order, so that a step finds the values of a node's
// neighbours in the cache.
class RandomWalk {
 public:
  RandomWalk() = default;
  explicit RandomWalk(const Strengths& strengths);

  int32_t place(NodeId node) const { return places_[node]; }

  // Replaces the values at each place by their mean over the ends of the walks from there.
  // `scratch` only saves an allocation.
  absl::Status Spread(int steps, std::vector<PanelRow>& values, std::vector<PanelRow>& scratch,
                      const Context& context) const;

 private:
  std::vector<int32_t> places_;
  Rows<Term> chances_;  // of going from each place to others
};

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_RANDOM_WALK_H_
