#ifndef QF_EQUIV_LIKELIHOOD_STARTS_MIRROR_LINK_VECTORS_H_
#define QF_EQUIV_LIKELIHOOD_STARTS_MIRROR_LINK_VECTORS_H_

#include <algorithm>
#include <cstdint>

#include "absl/types/span.h"
#include "base/rows.h"
#include "equiv/likelihood/panel.h"
#include "equiv/likelihood/starts/parameters.h"
#include "equiv/likelihood/strengths.h"

namespace qf::likelihood {

// Each node's links as a vector of length 1. The links of one kind to one node are the column
// kind * node_count() + node. The strengths must outlive it.
class LinkVectors {
 public:
  explicit LinkVectors(const Strengths& strengths);

  const Strengths& strengths() const { return strengths_; }
  int32_t node_count() const { return strengths_.node_count(); }
  int64_t column_count() const { return columns_.row_count(); }

  absl::Span<const Term> row(NodeId node) const { return rows_[node]; }
  // The same entries, by node.
  absl::Span<const Term> column(uint32_t column) const { return columns_[column]; }

  // The likeness that two nodes lose for their unlike sizes.
  float Handicap(NodeId a, NodeId b) const {
    const auto in = static_cast<float>(strengths_.sizes(a)[kIn] - strengths_.sizes(b)[kIn]);
    const auto out = static_cast<float>(strengths_.sizes(a)[kOut] - strengths_.sizes(b)[kOut]);
    return kMirror.unlike_strengths * (in * in + out * out);
  }

  float Likeness(NodeId a, NodeId b, float cosine) const {
    return std::max(-1.0F, std::min(1.0F, cosine) - Handicap(a, b));
  }

  // The likeness with nothing mirrored.
  float Resemblance(NodeId a, NodeId b) const;

 private:
  const Strengths& strengths_;
  Rows<Term> rows_;
  Rows<Term> columns_;
};

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_STARTS_MIRROR_LINK_VECTORS_H_
