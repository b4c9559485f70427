#include "equiv/likelihood/search/agglomerate.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <memory>
#include <vector>

#include "base/parallel.h"
#include "base/random.h"
#include "base/status.h"
#include "equiv/likelihood/search/proposals.h"

namespace qf::likelihood {
namespace {

constexpr int32_t kClassesToTry = 6;
// Prices go stale as classes merge, so a round makes only this fraction of the merges that remain.
constexpr int64_t kRoundsPerFold = 6;

struct Merge {
  ClassId from = 0;
  ClassId to = 0;
  double length = std::numeric_limits<double>::infinity();
};

Merge BestMerge(const State& state, ClassId id, const Assignment& coarse, const Members& groups,
                Random random, Move& move) {
  const std::vector<NodeId>& members = state.members(id);
  const ClassId group = coarse.classes[members[0]];
  std::vector<ClassId> classes;
  state.LikelyClasses(members, kClassesToTry, State::kAnyReach, random, classes);
  std::erase_if(classes, [&](ClassId to) { return coarse.classes[state.members(to)[0]] != group; });
  // The group has another class, if it has any, on a way round it from anywhere.
  const absl::Span<const NodeId> roster = groups[group];
  const size_t start = random.Below(roster.size());
  for (size_t i = 0; i < roster.size() && std::ssize(classes) <= kClassesToTry; ++i) {
    const ClassId other = state.class_of(roster[(start + i) % roster.size()]);
    if (other != id && std::ranges::count(classes, other) == 0) classes.push_back(other);
  }
  Merge best{id};
  for (const ClassId to : classes) {
    // Either way round gives the same partition, and the smaller class is the quicker to move.
    const bool smaller = state.size(id) <= state.size(to);
    const double length = move.Price(state.members(smaller ? id : to), smaller ? to : id).nats;
    if (length < best.length) best = {move.from(), move.to(), length};
  }
  return best;
}

}  // namespace

absl::Status Agglomerate(State& state, const Assignment& coarse, uint64_t seed,
                         absl::FunctionRef<void(NodeId, NodeId)> merged, const Context& context) {
  const Members groups = MembersOf(coarse);
  Random random(seed);
  while (state.score().classes > coarse.class_count) {
    const int64_t count = state.score().classes;
    const uint64_t round_seed = random.Next();
    std::vector<Merge> merges(count);
    const int64_t grain = GrainFor(count, kClassesToTry * state.network().size());
    QF_RETURN_IF_ERROR(ParallelFor(context, "merging classes", count, grain, [&](Chunk chunk) {
      const std::unique_ptr<Move> move = state.NewMove();
      for (int64_t i = chunk.begin; i < chunk.end; ++i) {
        merges[i] =
            BestMerge(state, state.classes()[i], coarse, groups, Random(round_seed, i), *move);
      }
      return absl::OkStatus();
    }));
    std::erase_if(merges, [](const Merge& merge) { return std::isinf(merge.length); });
    std::ranges::stable_sort(merges, {}, &Merge::length);

    const int64_t target = count - 1 - (count - coarse.class_count) / kRoundsPerFold;
    std::vector<bool> changed(std::ranges::max(state.classes()) + 1);
    const std::unique_ptr<Move> move = state.NewMove();
    for (const Merge& merge : merges) {
      if (state.score().classes <= target) break;
      if (changed[merge.from] || changed[merge.to]) continue;
      changed[merge.from] = changed[merge.to] = true;
      const NodeId beside = state.members(merge.to)[0];
      move->Price(state.members(merge.from), merge.to);
      state.Apply(*move);
      merged(move->nodes()[0], beside);
    }
  }
  return absl::OkStatus();
}

}  // namespace qf::likelihood
