// What EditState tells the search of the moves worth pricing.
#include <algorithm>
#include <functional>
#include <utility>
#include <vector>

#include "equiv/likelihood/edits/edit_state.h"
#include "equiv/likelihood/edits/parameters.h"

namespace qf::likelihood {

std::vector<Bundle> EditState::BaseRow(ClassId id) const {
  std::vector<Bundle> base_row;
  for (absl::Span<const Bin> bins = classes_[id].bins; !bins.empty();) {
    const absl::Span<const Bin> block = FirstBlock(bins);
    bins.remove_prefix(block.size());
    const ClassId source = block[0].source;
    const int32_t quota = code_.Quota(block, {size(source), size(id), source == id});
    if (quota > 0) base_row.push_back({source, block[0].label, quota});
  }
  return base_row;
}

void EditState::MembersWithCount(ClassId id, const Bin& block, int32_t count,
                                 std::vector<NodeId>& out) const {
  out.clear();
  for (const NodeId member : members(id)) {
    if (Count(member, block.source, block.label) == count) out.push_back(member);
  }
}

double EditState::BlocksInCommon(NodeId node, ClassId id) const {
  const int32_t self = class_of(node) == id;
  const std::vector<Bin>& bins = classes_[id].bins;
  int64_t common = 0;
  for (const Bundle& count : row(node)) {
    const int64_t block = Bin{count.node, count.label, 0, 0}.block();
    auto bin =
        std::ranges::lower_bound(bins, block, {}, [](const Bin& each) { return each.block(); });
    for (common -= self; bin != bins.end() && bin->block() == block; ++bin) common += bin->nodes;
  }
  return static_cast<double>(common) / std::max(1, size(id) - self);
}

bool EditState::IsHopeless(NodeId node, ClassId to) const {
  if (size(to) == 0 || size(class_of(node)) == 1 || network().size() <= kEditSearch.circuit_size)
    return false;
  return BlocksInCommon(node, to) < BlocksInCommon(node, class_of(node)) - kAttempt.hopeless_blocks;
}

void EditState::LikelySplits(ClassId id, int32_t limit, Random& /*random*/,
                             absl::FunctionRef<void(absl::Span<const NodeId>)> visit) const {
  std::vector<Bin> groups;
  const auto consider = [&](const Bin& bin) {
    if (bin.nodes >= 2 && 2 * bin.nodes <= size(id)) groups.push_back(bin);
  };
  for (absl::Span<const Bin> bins = classes_[id].bins; !bins.empty();) {
    const absl::Span<const Bin> block = FirstBlock(bins);
    bins.remove_prefix(block.size());
    Bin none{block[0].source, block[0].label, 0, size(id)};
    for (const Bin& bin : block) {
      none.nodes -= bin.nodes;
      consider(bin);
    }
    consider(none);
  }
  std::ranges::stable_sort(groups, std::greater(), &Bin::nodes);
  std::vector<NodeId> part;
  for (const Bin& bin : absl::MakeConstSpan(groups).subspan(0, limit)) {
    MembersWithCount(id, bin, bin.count, part);
    visit(part);
  }
}

void EditState::AddCompanions(Random& random, std::vector<NodeId>& group) const {
  const NodeId node = group[0];
  const std::vector<Bin>& bins = classes_[class_of(node)].bins;
  if (bins.empty()) return;
  const Bin& block = bins[random.Below(bins.size())];
  MembersWithCount(class_of(node), block, Count(node, block.source, block.label), group);
}

std::vector<NodeId> EditState::Misfits(ClassId id) const {
  const std::vector<Bundle> base_row = BaseRow(id);
  std::vector<NodeId> misfits;
  for (const NodeId node : members(id)) {
    if (row(node) != base_row) misfits.push_back(node);
  }
  return misfits;
}

bool EditState::Resemble(ClassId a, ClassId b) const {
  const auto block = [](const Bundle& bundle) { return std::pair(bundle.node, bundle.label); };
  const std::vector<Bundle> other = BaseRow(b);
  int64_t total = 0;
  int64_t common = 0;
  for (const Bundle& bundle : other) total += bundle.multiplicity;
  for (const Bundle& bundle : BaseRow(a)) {
    total += bundle.multiplicity;
    const auto twin = std::ranges::lower_bound(other, block(bundle), {}, block);
    if (twin == other.end() || block(*twin) != block(bundle)) continue;
    common += std::min(bundle.multiplicity, twin->multiplicity);
  }
  return total <= 4 * common + 2;
}

}  // namespace qf::likelihood
