#include "equiv/likelihood/starts/movement.h"

#include <utility>

namespace qf::likelihood {
namespace {

constexpr int32_t kNodesForMover = 12;

template <typename Item>
Rows<Item> ByClass(int32_t class_count, const std::vector<std::pair<ClassId, Item>>& items) {
  Rows<Item> rows(class_count);
  rows.Fill([&](const auto& put) {
    for (const auto& [id, item] : items) put(id, item);
  });
  return rows;
}

}  // namespace

std::optional<Movement> Movement::Between(const Links& links, const Assignment& before,
                                          const Assignment& after) {
  if (before.classes.empty()) return std::nullopt;
  std::vector<ClassId> heirs = HeirsOf(before, after);
  std::vector<NodeId> movers;
  for (NodeId node = 0; node < links.node_count(); ++node) {
    if (heirs[before.classes[node]] == after.classes[node]) continue;
    movers.push_back(node);
    if (std::ssize(movers) > links.node_count() / kNodesForMover) return std::nullopt;
  }

  std::vector<std::pair<ClassId, Feature>> gained;
  std::vector<std::pair<ClassId, Feature>> lost;
  for (size_t i = 0; i < movers.size(); ++i) {
    links.PrefetchAhead(movers, i, before.classes.data());
    links.PrefetchAhead(movers, i, after.classes.data());
    const ClassId from = heirs[before.classes[movers[i]]];
    const ClassId to = after.classes[movers[i]];
    for (const Feature link : links.all(movers[i])) {
      const ClassId other_from = heirs[before.classes[links.EndOf(link)]];
      const ClassId other_to = after.classes[links.EndOf(link)];
      const uint32_t kind = links.KindOf(link);
      lost.emplace_back(from, links.FeatureOf(other_from, kind));
      gained.emplace_back(to, links.FeatureOf(other_to, kind));
      if (other_from != other_to) continue;  // a mover tells of its own end
      lost.emplace_back(other_to, links.FeatureOf(from, kind ^ 1));
      gained.emplace_back(other_to, links.FeatureOf(to, kind ^ 1));
    }
  }
  std::vector<std::pair<ClassId, ClassId>> ancestors;
  ancestors.reserve(before.class_count);
  for (ClassId old = 0; old < before.class_count; ++old) ancestors.emplace_back(heirs[old], old);
  return Movement{std::move(heirs), ByClass(after.class_count, ancestors),
                  ByClass(after.class_count, gained), ByClass(after.class_count, lost)};
}

}  // namespace qf::likelihood
