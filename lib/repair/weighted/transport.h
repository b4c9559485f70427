#ifndef QF_REPAIR_WEIGHTED_TRANSPORT_H_
#define QF_REPAIR_WEIGHTED_TRANSPORT_H_

#include <cstdint>
#include <memory>
#include <vector>

#include "base/precise.h"
#include "repair/block/block.h"

namespace qf::repair {

// The linear program of one weighted, undirected block for a given quota, as a minimum-cost flow.
//
// Weight that is added flows from a target to a source, and weight that is removed flows back.
// Within one class every node is both, each edge is there twice, and its change is the mean of the
// two. New edges go through a tree of hubs, so the network is near-linear in the block. Any node
// may miss its quota, at a price so high that none does if there is a repair for some quota.
class Transport {
 public:
  // An edge of the block, or a pair without one, whose weight may be changed.
  struct Pair {
    PlacePair places;
    double weight;
    double removal_cost;  // or kNever
    double addition_cost;
  };

  // A lower bound on the cost of every quota, which is met at the one that was solved. Its unit
  // is the same for all tangents of one Transport.
  struct Tangent {
    Precise at_zero;
    Precise slope;  // exactly 0 where the cost is level
  };

  struct Change {
    PlacePair places;
    double weight;

    auto operator<=>(const Change&) const = default;
  };

  // `targets` and `sources` are the total weight at each place. Any other pair that may be joined
  // costs `addition_cost`; a loop is only added if it is one of the `pairs`.
  Transport(const Block& block, std::vector<Pair> pairs, std::vector<double> targets,
            std::vector<double> sources, double addition_cost);
  ~Transport();

  Tangent Solve(double quota);

  // These two tell of the latest solution. A pair may be listed more than once, and within one
  // class both ways round.
  std::vector<Change> Changes() const;
  // The targets and the sources that miss their quota by more than `share` of it.
  std::vector<NodeId> Unbalanced(double share) const;

 private:
  class Solver;
  std::unique_ptr<Solver> solver_;
};

}  // namespace qf::repair

#endif  // QF_REPAIR_WEIGHTED_TRANSPORT_H_
