#ifndef QF_EQUIV_LIKELIHOOD_TISSUE_COLUMNS_H_
#define QF_EQUIV_LIKELIHOOD_TISSUE_COLUMNS_H_

#include <cstdint>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "base/context.h"
#include "equiv/likelihood/network.h"
#include "equiv/likelihood/sparse_sums.h"
#include "equiv/likelihood/strengths.h"
#include "equiv/likelihood/tissue/nearness.h"
#include "equiv/likelihood/tissue/totals.h"

namespace qf::likelihood {

// Every node as the tissue model sees it: its strength in each column, and its nearness to each
// class, for one partition. The strengths must outlive it.
class Columns {
 public:
  explicit Columns(const Strengths& strengths) : strengths_(&strengths) {}

  // Forgets any earlier partition, but keeps its memory. `locality` is the share of the links that
  // nearness accounts for. Gives the totals of each class.
  absl::StatusOr<std::vector<Totals>> Fit(const Assignment& assignment, float locality,
                                          const Context& context);

  const Strengths& strengths() const { return *strengths_; }
  const Nearness& nearness() const { return nearness_; }
  size_t count() const { return shares_.size(); }

  // Each column with its strength, in no order.
  absl::Span<const Term> row(NodeId node) const {
    return {entries_.data() + strengths_->first_link(node), static_cast<size_t>(row_sizes_[node])};
  }

  // Of all the strength in the column's direction.
  double share(uint32_t column) const { return shares_[column]; }
  double log_share(uint32_t column) const { return log_shares_[column]; }
  double NearnessOf(const Totals& totals, uint32_t column) const {
    return totals.NearnessTo(strengths_->EndOf(column), static_cast<int>(column & 1));
  }
  float NearnessOf(NodeId node, uint32_t column) const {
    return nearness_.At(node, strengths_->EndOf(column));
  }

  // `scratch` is the calling thread's own.
  void Sum(absl::Span<const NodeId> nodes, SparseSums<double>& scratch, Totals& out) const;

  // The members of a class lie far apart, so a loop over them asks for one this many turns ahead.
  static constexpr size_t kAhead = 4;
  void PrefetchRows(NodeId node) const;

 private:
  absl::Status FillRows(const Assignment& assignment, const Context& context);
  void FindShares(absl::Span<const Totals> classes);

  const Strengths* strengths_;
  Nearness nearness_;
  std::vector<Term> entries_;  // each row starts where the node's links do, and is no longer
  std::vector<int32_t> row_sizes_;
  std::vector<double> shares_;
  std::vector<double> log_shares_;
};

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_TISSUE_COLUMNS_H_
