#include "graph/renumbering.h"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "base/prefetch.h"
#include "base/random.h"
#include "base/rows.h"
#include "base/status.h"

namespace qf {
namespace {

constexpr const char* kOrdering = "ordering nodes";
constexpr int32_t kRegionSize = 1024;  // on average

// At turn `i` of a loop that reads the rows of `nodes`, and the value of each other end.
void PrefetchRows(const Adjacency& arcs, absl::Span<const NodeId> nodes, size_t i,
                  const std::vector<int32_t>& values) {
  constexpr size_t kAhead = 12;  // for each of three loads, of which each needs the last
  if (i + 3 * kAhead >= nodes.size()) return;
  arcs.PrefetchPlace(nodes[i + 3 * kAhead]);
  arcs.PrefetchRow(nodes[i + 2 * kAhead]);
  const NodeId soon = nodes[i + kAhead];
  for (int64_t at = arcs.row_begin(soon); at < arcs.row_end(soon); ++at) {
    Prefetch(&values[arcs.node(at)]);
  }
}

}  // namespace

// Regions grow from random seeds all at once. One search would wait for each load along a path,
// where many can have theirs under way together.
absl::StatusOr<Renumbering> Renumbering::ByRegion(const Adjacency& arcs, const Context& context) {
  const int32_t count = arcs.node_count();
  const int32_t seeds = count / kRegionSize;
  const int32_t unreached = seeds;
  std::vector<int32_t> regions(count, unreached);
  std::vector<NodeId> queue;
  queue.reserve(count);
  const auto reach = [&](NodeId node, int32_t region) {
    if (regions[node] != unreached) return;
    regions[node] = region;
    queue.push_back(node);
  };
  Random random(0);
  for (int32_t region = 0; region < seeds; ++region) reach(random.Below(count), region);
  for (size_t i = 0; i < queue.size(); ++i) {
    QF_RETURN_IF_ERROR(context.Tick(kOrdering, static_cast<int64_t>(i), count));
    PrefetchRows(arcs, queue, i, regions);
    const NodeId node = queue[i];
    for (int64_t at = arcs.row_begin(node); at < arcs.row_end(node); ++at) {
      reach(arcs.node(at), regions[node]);
    }
  }
  for (NodeId node = 0; node < count; ++node) {
    if (regions[node] == unreached) queue.push_back(node);
  }

  Rows<NodeId, int32_t> by_region(seeds + 1);
  for (const int32_t region : regions) by_region.Count(region);
  by_region.Allocate();
  for (const NodeId node : queue) by_region.Put(regions[node], node);
  Renumbering renumbering{std::move(regions), by_region.TakeItems()};
  for (NodeId id = 0; id < count; ++id) renumbering.new_ids[renumbering.old_ids[id]] = id;
  return renumbering;
}

absl::StatusOr<Adjacency> Renumbering::Apply(const Adjacency& arcs, const Context& context) const {
  Adjacency renumbered(arcs.weighted());
  renumbered.Reserve(arcs.node_count(), arcs.bundle_count());
  std::vector<std::pair<NodeId, int64_t>> row;  // each other end, and its bundle
  for (NodeId id = 0; id < arcs.node_count(); ++id) {
    QF_RETURN_IF_ERROR(context.Tick(kOrdering, id, arcs.node_count()));
    PrefetchRows(arcs, old_ids, id, new_ids);
    row.clear();
    for (int64_t i = arcs.row_begin(old_ids[id]); i < arcs.row_end(old_ids[id]); ++i) {
      row.emplace_back(new_ids[arcs.node(i)], i);
    }
    if (row.size() > 1) std::ranges::sort(row);
    for (const auto& [other, i] : row)
      renumbered.AppendWeighted(other, arcs.label(i), arcs.weight(i));
    renumbered.EndRow();
  }
  return renumbered;
}

}  // namespace qf
