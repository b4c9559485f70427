#ifndef QF_REPAIR_WEIGHTED_EDGE_LOADS_H_
#define QF_REPAIR_WEIGHTED_EDGE_LOADS_H_

#include <vector>

#include "absl/status/statusor.h"
#include "base/context.h"
#include "repair/block/block.h"
#include "repair/weighted/loads.h"
#include "repair/weighted/transport.h"

namespace qf::repair {

// A weighted block of an undirected graph, seen from both ends, and the flows that balance it.
class EdgeLoads {
 public:
  using Pair = Transport::Pair;

  explicit EdgeLoads(const Block& block);

  const Block& block() const { return block_; }
  const Block& mirror() const { return mirror_.block(); }
  const Loads& targets() const { return targets_; }
  const Loads& sources() const { return sources_; }
  double add_cost() const { return block_.problem.options().add_cost; }

  bool IsLoop(PlacePair places) const {
    return block_.within_one_class() && places.target == places.source;
  }
  bool IsBalanced(double quota) const;

  // If so, it is trimmed greedily, and solved whole only if that leaves no repair.
  bool IsLarge() const;

  // No repair for this quota is cheaper. It is convex in the quota.
  double Floor(double quota) const;

  // A loop gives its weight to one end and not two, so for each end it is twice as dear.
  Pair MakePair(PlacePair places, double weight, double removal_cost, double addition_cost) const;

  // Within one class, both ways round.
  std::vector<Pair> Edges() const;

  Transport MakeTransport(std::vector<Pair> pairs, double addition_cost) const;

  // Takes weight first from the edges whose two ends both have too much, then from any, and lets a
  // flow make the additions. Tells whether that served every node. `changes` may be null.
  absl::StatusOr<bool> TrimAndFill(double quota, const Context& context,
                                   std::vector<Transport::Change>* changes) const;

 private:
  Transport MakeTransport(std::vector<Pair> pairs, std::vector<double> targets,
                          std::vector<double> sources, double addition_cost) const;

  const Block& block_;
  Mirror mirror_;
  Loads targets_;
  Loads sources_;
};

}  // namespace qf::repair

#endif  // QF_REPAIR_WEIGHTED_EDGE_LOADS_H_
