// The building blocks of Morone, Leifer and Makse: each fibre of two nodes or more with its
// regulators, named after the loops that feed it. docs/analyses.md has the definitions.
#ifndef QF_BLOCKS_BLOCKS_H_
#define QF_BLOCKS_BLOCKS_H_

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "base/context.h"
#include "blocks/skeleton.h"
#include "graph/graph.h"
#include "graph/partition.h"
#include "repair/result.h"

namespace qf {

enum class BlockKind { kStar, kChain, kFeedForward, kFibonacci, kTwoLoops, kComposite };
inline constexpr int kBlockKindCount = 6;

// The published name.
const char* NameOf(BlockKind kind);

struct BuildingBlock {
  static constexpr int32_t kNoCause = -1;

  ClassId fibre;
  BlockKind kind;
  double branching;                // the papers' n
  std::vector<NodeId> nodes;       // in name order
  std::vector<NodeId> regulators;  // the other nodes with an arc to one, likewise; l counts them

  // What the measured graph made of a repair's block.
  int32_t pieces = 1;               // it was broken if it fell into more
  std::vector<int64_t> edits = {};  // of the arcs into it, as places in Result::edits
  // The nearest block, this one first, that has edits and whose breaking broke this one.
  int32_t cause = kNoCause;

  bool broken() const { return pieces > 1; }
};

struct Blocks {
  Graph graph;
  Partition fibres;
  Skeleton skeleton;
  std::vector<BuildingBlock> blocks;  // by fibre
  std::vector<std::string> notices;
};

// Those of the exact fibres.
absl::StatusOr<Blocks> FindBlocks(const Graph& graph, bool separate_sources,
                                  const Context& context);

// Those of the repaired graph, with what had broken them.
absl::StatusOr<Blocks> BlocksOfRepair(const Result& result, const Context& context);

// How many exact fibres make a block of each kind.
using KindCounts = std::array<int32_t, kBlockKindCount>;
absl::StatusOr<KindCounts> CountKinds(const Graph& graph, bool separate_sources,
                                      const Context& context);

}  // namespace qf

#endif  // QF_BLOCKS_BLOCKS_H_
