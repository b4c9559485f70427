// The score of the edits model. docs/algorithms.md derives it.
//
// A block is the arcs of one label from one class to another. Its quota is the number that each
// target receives after the repair. A graph is described by
//   1. the partition;
//   2. the base: which blocks have a quota, and how large;
//   3. the edits: how each target's count in each block departs from the quota;
//   4. for each arc, which member of its source class it comes from.
// Every rate is integrated out, so the length is a function of a few sums, kept in a Tally.
#ifndef QF_EQUIV_LIKELIHOOD_EDITS_EDIT_CODE_H_
#define QF_EQUIV_LIKELIHOOD_EDITS_EDIT_CODE_H_

#include <cstdint>

#include "absl/types/span.h"
#include "equiv/likelihood/model.h"
#include "graph/graph.h"
#include "graph/noise.h"

namespace qf::likelihood {

// `nodes` members of a class each receive `count` arcs, a positive number, in one block.
struct Bin {
  ClassId source;
  LabelId label;
  int32_t count;
  int32_t nodes;

  // Bins are kept in order of block, and then of count.
  int64_t block() const { return int64_t{source} << 32 | label; }
};

// The bins of the first block of `bins`.
inline absl::Span<const Bin> FirstBlock(absl::Span<const Bin> bins) {
  size_t size = 1;
  while (size < bins.size() && bins[size].block() == bins[0].block()) ++size;
  return bins.first(size);
}

struct BlockSizes {
  int32_t sources;
  int32_t targets;
  bool within_class;
};

struct Tally {
  int64_t classes = 0;
  int64_t base_bundles = 0;  // blocks with a quota
  int64_t base_arcs = 0;     // the sum of the quotas
  int64_t cells = 0;         // pairs of such a block and one of its targets
  int64_t ideal_arcs = 0;    // arcs after the repair
  int64_t missing = 0;       // arcs to add
  int64_t surplus = 0;       // arcs to remove from blocks with a quota
  int64_t strays = 0;        // arcs to remove from the others
  double missing_ways = 0;   // the sum of log C(quota, count) over the cells that lack arcs
  double source_nats = 0;    // part 4
  double member_orders = 0;  // the sum of log(size!) over the classes
  double degree_orders = 0;  // the sum of log(in-degree!) + log(out-degree!) over the base

  int64_t edits() const { return missing + surplus + strays; }
};

class EditCode {
 public:
  EditCode(const Graph& graph, Noise noise);

  // The same code for quotas that need not suit an undirected repair, which makes it smoother.
  EditCode AsDirected() const;
  EditCode WithNoise(Noise noise) const;

  // Whether a quota depends on the size of the source class.
  bool symmetric() const { return symmetric_; }
  // Whether no source can be chosen twice.
  bool simple() const { return simple_; }

  // The quota that takes the fewest edits; of two, the greater.
  int32_t Quota(absl::Span<const Bin> block, BlockSizes sizes) const;

  // Adds `sign` times the terms of a block to `tally`. Returns whether it has a quota.
  bool AddBlock(absl::Span<const Bin> block, BlockSizes sizes, int sign, Tally& tally) const;

  // Part 4 takes log(size) for each arc from a class, plus this for each `count` of them that one
  // node receives in one block.
  double DistinctSources(int32_t size, int32_t count) const;

  // The length, and the edits as the user counts them: an edge is one.
  Score ScoreOf(const Tally& tally) const;

 private:
  int32_t SymmetricQuota(absl::Span<const Bin> block, BlockSizes sizes, int32_t quota) const;
  double BaseLength(const Tally& tally) const;
  double EditsLength(const Tally& tally) const;

  Noise noise_;
  int32_t node_count_;
  int32_t label_count_ = 0;
  bool undirected_;
  bool symmetric_;
  bool simple_;
  bool loops_;
  double repeats_ = 0;  // the sum of log(multiplicity!)
};

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_EDITS_EDIT_CODE_H_
