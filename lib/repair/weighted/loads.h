#ifndef QF_REPAIR_WEIGHTED_LOADS_H_
#define QF_REPAIR_WEIGHTED_LOADS_H_

#include <cstdint>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "repair/block/block.h"
#include "repair/edits/edit.h"

namespace qf::repair {

// The weight that each target of a weighted block receives, and what it costs to bring each to a
// quota on its own. A target loses its cheapest weight first, so that cost is convex and piecewise
// linear in the quota. Nothing here depends on the sizes of the classes, or on the ids of nodes.
class Loads {
 public:
  // An arc. Those of a target are stacked with the cheapest, and of these the lightest, on top.
  struct Lot {
    Place source;
    double weight;
    double cost;  // of removing one unit of weight, or kNever
    double top;   // its weight and that of all below it
  };

  struct Load {
    Inbox inbox;
    absl::Span<const Lot> lots;  // from the bottom up

    double total() const { return lots.empty() ? 0 : lots.back().top; }
  };

  struct Range {
    double least = 0;
    double most = kNever;
  };

  // The block must outlive the use of this. Takes O(b log b) for b arcs.
  void Reset(const Block& block);

  // By place: the targets that have an arc, or a forbidden one.
  absl::Span<const Load> loads() const { return loads_; }

  double TotalAt(Place target) const;

  // The quotas that every target could reach. Fails if there are none.
  absl::StatusOr<Range> Allowed() const;

  // Fails unless every target can reach the quota that a caller's base asks for.
  absl::Status CheckQuota(double quota) const;

  // The cheapest quotas among those of `allowed`.
  Range Cheapest(Range allowed) const;

  double Cost(double quota) const;

  // Whether a total needs no edit.
  bool Meets(double total, double quota) const;

  int32_t CountSupporters(double quota) const;

  // The edit that takes the arc between two places from one weight to another,
  // complete but for its choices. `total` is what that target received.
  Edit MakeEdit(Place source, Place target, double before, double after, double total,
                double quota) const;

 private:
  struct Limit {
    double weight;
    Place at = 0;
  };

  // What one more unit of quota costs at the targets below it, and spares at those above.
  struct Slope {
    double added;
    double spared;
  };

  void FindLimits();
  Slope SlopeAfter(double quota) const;
  int32_t blank_count() const;

  const Block* block_ = nullptr;
  std::vector<Lot> lots_;
  std::vector<Load> loads_;
  std::vector<double> totals_;  // sorted; those that are not 0
  Limit least_{0};
  Limit most_{kNever};
};

}  // namespace qf::repair

#endif  // QF_REPAIR_WEIGHTED_LOADS_H_
