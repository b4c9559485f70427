#ifndef QF_REPAIR_UNDIRECTED_TWO_SIDES_H_
#define QF_REPAIR_UNDIRECTED_TWO_SIDES_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "repair/block/block.h"
#include "repair/quota/quota_costs.h"

namespace qf::repair {

inline constexpr char kEvenInOddClass[] =
    "a class of odd size without loops can only share an even number";

// A block of an undirected graph as each of its two classes sees it, were the other to go along
// with anything. Takes O(b log b) for b bundles, however large the classes are.
//
// Both classes count the same edges, so a quota is a multiple of `step`.
class TwoSides {
 public:
  explicit TwoSides(const Block& block);
  TwoSides(const TwoSides&) = delete;
  TwoSides& operator=(const TwoSides&) = delete;

  const Block& block() const { return block_; }
  const Block& mirror() const { return mirror_.block(); }

  // The quotas that each node could reach if it were alone are `step` times `first` to `last`.
  struct Quotas {
    int32_t step;
    int32_t first;
    int32_t last;
  };
  // Fails if there are none.
  absl::StatusOr<Quotas> AllowedMultiples() const;

  bool IsBalanced(int32_t quota) const;

  // No repair for this allowed quota is cheaper. It is convex in the quota.
  double Floor(int32_t quota) const;

 private:
  int32_t Step() const;
  std::string ExplainStep() const;

  Block block_;
  Mirror mirror_;
  QuotaCosts costs_;
  QuotaCosts mirror_costs_;
};

}  // namespace qf::repair

#endif  // QF_REPAIR_UNDIRECTED_TWO_SIDES_H_
