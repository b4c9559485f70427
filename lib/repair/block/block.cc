#include "repair/block/block.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace qf::repair {
namespace {

template <typename Item>
std::vector<Item> Mirrored(absl::Span<const Item> items) {
  std::vector<Item> mirrored(items.begin(), items.end());
  for (Item& item : mirrored) std::swap(item.target, item.source);
  std::sort(mirrored.begin(), mirrored.end(), [](const Item& a, const Item& b) {
    return std::tie(a.target, a.source) < std::tie(b.target, b.source);
  });
  return mirrored;
}

}  // namespace

Mirror::Mirror(const Block& block) : block_(block) {
  if (block.within_one_class()) return;
  std::swap(block_.source_class, block_.target_class);
  block_.arcs = arcs_ = Mirrored(block.arcs);
  block_.forbidden = forbidden_ = Mirrored(block.forbidden);
}

int32_t Block::CountFreeSources(const Inbox& inbox) const {
  if (!problem.may_add()) return 0;
  auto barred = static_cast<int32_t>(inbox.forbidden.size()) + (bars_loops() ? 1 : 0);
  if (!problem.may_add_parallel_arcs()) {
    for (const Arc& arc : inbox.arcs) {
      const PlacePair ends{arc.target, arc.source};
      if (!std::binary_search(inbox.forbidden.begin(), inbox.forbidden.end(), ends)) ++barred;
    }
  }
  return source_count() - barred;
}

int32_t Block::CountSupporters(int32_t quota) const {
  int32_t receivers = 0;
  int32_t supporters = 0;
  Inboxes inboxes(*this, Inboxes::kSkipBlank);
  for (Inbox inbox{}; inboxes.Next(inbox);) {
    if (inbox.count > 0) ++receivers;
    if (inbox.count == quota) ++supporters;
  }
  return quota == 0 ? target_count() - receivers : supporters;
}

}  // namespace qf::repair
