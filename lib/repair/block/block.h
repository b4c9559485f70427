#ifndef QF_REPAIR_BLOCK_BLOCK_H_
#define QF_REPAIR_BLOCK_BLOCK_H_

#include <algorithm>
#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "base/precise.h"
#include "repair/problem.h"

namespace qf::repair {

// A bundle of the graph, with its ends given by their places in their classes.
struct Arc {
  Place target;
  Place source;
  LabelId label;
  int32_t multiplicity;
};

// The part of a block that ends at one target.
struct Inbox {
  Place target;
  absl::Span<const Arc> arcs;
  absl::Span<const PlacePair> forbidden;
  int32_t count = 0;  // of arcs, with multiplicities
};

// The arcs of one label from one class to another. A repair gives every target the same number of
// them, the block's quota. In a directed graph each block is a problem of its own.
struct Block {
  const Problem& problem;
  ClassId source_class;
  ClassId target_class;
  LabelId label;
  absl::Span<const Arc> arcs;             // sorted by target
  absl::Span<const PlacePair> forbidden;  // sorted

  absl::Span<const NodeId> sources() const { return problem.members(source_class); }
  absl::Span<const NodeId> targets() const { return problem.members(target_class); }
  int32_t source_count() const { return static_cast<int32_t>(sources().size()); }
  int32_t target_count() const { return static_cast<int32_t>(targets().size()); }

  bool within_one_class() const { return source_class == target_class; }

  // Whether a target is one of the sources, but may not be added as its own.
  bool bars_loops() const { return within_one_class() && !problem.may_add_loops(); }

  // In an undirected graph the block from the targets to the sources is this one's mirror image,
  // and has the same edges. One of the two leads, and is repaired for both.
  bool leads() const { return source_class <= target_class; }
  int32_t MirrorQuota(int32_t quota) const {
    return static_cast<int32_t>(int64_t{quota} * target_count() / source_count());
  }
  double MirrorWeight(double quota) const {
    return static_cast<double>(Precise(quota) * target_count() / source_count());
  }
  // Within one class an edge is there as two arcs, of which this picks one.
  bool StandsForEdge(const Arc& arc) const {
    return !within_one_class() || arc.target <= arc.source;
  }

  double Weight(const Arc& arc) const {
    const Adjacency& inputs = problem.graph().inputs();
    if (!inputs.weighted()) return arc.multiplicity;
    return inputs.Weight(targets()[arc.target], sources()[arc.source], label);
  }
  double Chance(Place source, Place target, bool add) const {
    return problem.Chance(sources()[source], targets()[target], label, add);
  }
  double RemovalCost(const Arc& arc) const {
    return problem.RemovalCost(sources()[arc.source], targets()[arc.target], label);
  }

  // The number of sources from which a further arc may be added.
  int32_t CountFreeSources(const Inbox& inbox) const;

  // The number of targets that receive exactly `quota` arcs.
  int32_t CountSupporters(int32_t quota) const;
};

// The mirror image of a block of an undirected graph, which must outlive it.
class Mirror {
 public:
  explicit Mirror(const Block& block);
  Mirror(const Mirror&) = delete;
  Mirror& operator=(const Mirror&) = delete;

  const Block& block() const { return block_; }

 private:
  std::vector<Arc> arcs_;
  std::vector<PlacePair> forbidden_;
  Block block_;
};

struct ChosenQuota {
  double quota;    // a whole number, unless the graph is weighted
  double gap = 0;  // another quota may be this much cheaper
};

// Walks the inboxes of a block in name order.
class Inboxes {
 public:
  // Most blocks of a noisy graph hold one stray arc, and must not cost a walk of a whole class.
  enum Which { kEveryTarget, kSkipBlank };

  Inboxes(const Block& block, Which which)
      : arcs_(block.arcs), forbidden_(block.forbidden), end_(block.target_count()), which_(which) {}

  bool Next(Inbox& inbox) {
    if (which_ == kSkipBlank) next_ = std::min(FirstTarget(arcs_), FirstTarget(forbidden_));
    if (next_ == end_) return false;
    inbox = {next_, TakeRun(arcs_), TakeRun(forbidden_)};
    for (const Arc& arc : inbox.arcs) inbox.count += arc.multiplicity;
    ++next_;
    return true;
  }

 private:
  template <typename Item>
  Place FirstTarget(absl::Span<const Item> items) const {
    return items.empty() ? end_ : items.front().target;
  }

  template <typename Item>
  absl::Span<const Item> TakeRun(absl::Span<const Item>& items) const {
    size_t length = 0;
    while (length < items.size() && items[length].target == next_) ++length;
    const absl::Span<const Item> run(items.data(), length);
    items.remove_prefix(length);
    return run;
  }

  absl::Span<const Arc> arcs_;
  absl::Span<const PlacePair> forbidden_;
  Place next_ = 0;
  Place end_;
  Which which_;
};

}  // namespace qf::repair

#endif  // QF_REPAIR_BLOCK_BLOCK_H_
