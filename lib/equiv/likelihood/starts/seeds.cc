#include "equiv/likelihood/starts/seeds.h"

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "base/parallel.h"
#include "base/random.h"
#include "base/status.h"
#include "equiv/likelihood/starts/parameters.h"

namespace qf::likelihood {

namespace {

using Signed = std::pair<uint64_t, NodeId>;

// The nodes, sorted by a hash of their class and their inputs' classes. A collision would only make
// a poorer sketch.
absl::StatusOr<std::vector<Signed>> BySignature(const Links& links, const Assignment& coarse,
                                                const Context& context) {
  const int32_t count = links.node_count();
  std::vector<uint64_t> signatures(count);
  QF_RETURN_IF_ERROR(ParallelFor(
      context, nullptr, count, GrainFor(count, links.link_count() / 16), [&](Chunk chunk) {
        for (auto node = static_cast<NodeId>(chunk.begin); node < chunk.end; ++node) {
          uint64_t signature = Mix(~uint64_t{0} - coarse.classes[node]);
          for (const Feature link : links.inputs(node)) {
            signature += Mix(uint64_t{1} + links.ToClass(link, coarse.classes.data()));
          }
          signatures[node] = signature;
        }
        return absl::OkStatus();
      }));
  constexpr int kBucketBits = 8;
  Rows<Signed> buckets(1 << kBucketBits);
  buckets.Fill([&](const auto& put) {
    for (NodeId node = 0; node < count; ++node)
      put(static_cast<int64_t>(signatures[node] >> (64 - kBucketBits)), {signatures[node], node});
  });
  QF_RETURN_IF_ERROR(ParallelFor(context, nullptr, buckets.row_count(),
                                 GrainFor(buckets.row_count(), count), [&](Chunk chunk) {
                                   for (int64_t bucket = chunk.begin; bucket < chunk.end; ++bucket)
                                     std::sort(buckets[bucket].begin(), buckets[bucket].end());
                                   return absl::OkStatus();
                                 }));
  return buckets.TakeItems();
}

}  // namespace

Assignment ByInDegree(const Network& network) {
  std::vector<int32_t> keys(network.node_count());
  NodeId first = 0;
  for (const NodeId node : network.by_degree()) {
    const bool alike =
        network.MayShareClass(node, first) && network.in_degree(node) == network.in_degree(first);
    if (!alike) first = node;
    keys[node] = first;
  }
  return Assignment::FromKeys(std::move(keys));
}

absl::StatusOr<Assignment> WithCores(const Links& links, Assignment coarse,
                                     const Context& context) {
  QF_ASSIGN_OR_RETURN(const std::vector<Signed> nodes, BySignature(links, coarse, context));
  std::vector<absl::Span<const Signed>> groups;
  for (size_t begin = 0, end = 0; begin < nodes.size(); begin = end) {
    const auto [signature, first] = nodes[begin];
    while (end < nodes.size() && nodes[end].first == signature &&
           links.network().MayShareClass(first, nodes[end].second)) {
      ++end;
    }
    if (end - begin >= kTopDown.smallest_core) groups.emplace_back(&nodes[begin], end - begin);
  }
  std::ranges::stable_sort(groups, std::greater(), [](const auto& group) { return group.size(); });
  auto room = static_cast<int64_t>(kTopDown.share_in_cores * links.node_count());
  for (const absl::Span<const Signed> group : groups) {
    if (room <= 0) break;
    room -= std::ssize(group);
    for (const auto& [signature, node] : group) coarse.classes[node] = coarse.class_count;
    ++coarse.class_count;
  }
  return Assignment::FromKeys(std::move(coarse.classes));
}

}  // namespace qf::likelihood
