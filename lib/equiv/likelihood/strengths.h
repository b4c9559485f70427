#ifndef QF_EQUIV_LIKELIHOOD_STRENGTHS_H_
#define QF_EQUIV_LIKELIHOOD_STRENGTHS_H_

#include <array>
#include <cstdint>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "base/context.h"
#include "base/rows.h"
#include "equiv/likelihood/network.h"
#include "equiv/likelihood/random_walk.h"

namespace qf::likelihood {

// The arcs at each node, with their weights or multiplicities as *strengths*: damped by a power, so
// that a few huge ones do not decide everything, and scaled to a mean of 1.
class Strengths {
 public:
  struct Link {
    NodeId other;
    uint32_t kind;  // twice the label, plus the Direction; an undirected edge is an input
    float strength;
  };

  // Labels past this many share kinds with earlier ones.
  static constexpr size_t kMostLabels = 8;

  static absl::StatusOr<Strengths> Make(const Network& network, const Context& context);

  // Each strength times a factor, where 0 drops it. The factor is told a number in [0, 1), drawn
  // for the arc, and so the same from both ends.
  Strengths Scaled(uint64_t seed, absl::FunctionRef<float(double)> factor) const;
  double Draw(uint64_t seed, NodeId node, const Link& link) const;

  // A node for each class, with the mean strengths of its members. It has no walk().
  Strengths Quotient(const Assignment& assignment) const;

  int32_t node_count() const { return static_cast<int32_t>(totals_.size()); }
  int64_t link_count() const { return std::ssize(links_.items()); }
  int64_t first_link(NodeId node) const { return links_.start(node); }
  absl::Span<const Link> links(NodeId node) const { return links_[node]; }

  // A column stands for the links of one kind to one node, or to one class.
  uint32_t kinds() const { return 1U << kind_bits_; }
  uint32_t ColumnOf(int32_t end, uint32_t kind) const {
    return static_cast<uint32_t>(end) << kind_bits_ | kind;
  }
  int32_t EndOf(uint32_t column) const { return static_cast<int32_t>(column >> kind_bits_); }

  // By Direction.
  const std::array<double, 2>& totals(NodeId node) const { return totals_[node]; }
  double total(NodeId node) const { return totals_[node][kIn] + totals_[node][kOut]; }
  // The logarithms of 1 plus its totals.
  const std::array<double, 2>& sizes(NodeId node) const { return sizes_[node]; }
  const std::array<double, 2>& sums() const { return sums_; }
  double sum() const { return sums_[kIn] + sums_[kOut]; }

  // The variance of a total over its mean, if links fell at random.
  double chance_scatter() const { return squares_ > 0 ? squares_ / sum() : 1; }

  const RandomWalk& walk() const { return walk_; }

 private:
  Strengths(int kind_bits, bool undirected) : kind_bits_(kind_bits), undirected_(undirected) {}

  void EndNode();

  int kind_bits_;
  bool undirected_;
  Rows<Link> links_;
  std::vector<std::array<double, 2>> totals_;
  std::vector<std::array<double, 2>> sizes_;
  std::array<double, 2> sums_{};
  double squares_ = 0;
  RandomWalk walk_;
};

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_STRENGTHS_H_
