#include "equiv/likelihood/edits/edit_move.h"

#include <algorithm>
#include <limits>

#include "equiv/likelihood/logs.h"
#include "equiv/likelihood/sort_and_sum.h"

namespace qf::likelihood {
namespace {

using Shift = EditMove::Shift;

constexpr int64_t kNoBlock = std::numeric_limits<int64_t>::max();

bool Precedes(const Bin& a, const Bin& b) {
  return a.block() != b.block() ? a.block() < b.block() : a.count < b.count;
}

// Takes the items of `block` off the front of `items`.
template <typename Item, typename BlockOf>
absl::Span<const Item> TakeBlock(absl::Span<const Item>& items, int64_t block, BlockOf block_of) {
  size_t size = 0;
  while (size < items.size() && block_of(items[size]) == block) ++size;
  const absl::Span<const Item> taken(items.data(), size);
  items.remove_prefix(size);
  return taken;
}

}  // namespace

void AddShifts(absl::Span<const Bin> bins, absl::Span<const Shift> shifts, std::vector<Bin>& out) {
  out.clear();
  const Bin* bin = bins.begin();
  for (const Shift* shift = shifts.begin(); shift != shifts.end();) {
    Bin sum = shift->bin;
    while (++shift != shifts.end() && !Precedes(sum, shift->bin)) sum.nodes += shift->bin.nodes;
    while (bin != bins.end() && Precedes(*bin, sum)) out.push_back(*bin++);
    if (bin != bins.end() && !Precedes(sum, *bin)) sum.nodes += bin++->nodes;
    if (sum.nodes != 0) out.push_back(sum);
  }
  while (bin != bins.end()) out.push_back(*bin++);
}

absl::Span<const Shift> FirstTarget(absl::Span<const Shift> shifts) {
  size_t size = 1;
  while (size < shifts.size() && shifts[size].target == shifts[0].target) ++size;
  return shifts.first(size);
}

Score EditMove::ScoreAfter() {
  tally_ = state_.tally();
  ListRecounts();
  ListShifts();

  degree_changes_.clear();
  for (absl::Span<const Shift> rest = shifts_; !rest.empty();) {
    const absl::Span<const Shift> shifts = FirstTarget(rest);
    rest.remove_prefix(shifts.size());
    PriceTarget(shifts[0].target, shifts);
  }
  PriceBaseDegrees();
  PriceSizes();
  PriceSources();

  constexpr int64_t kFixedWork = 16;
  AddWork(kFixedWork + std::ssize(nodes()) + 2 * std::ssize(shifts_) +
          std::ssize(state_[from()].bins) + std::ssize(state_[to()].bins));
  return state_.code().ScoreOf(tally_);
}

void EditMove::ListRecounts() {
  recounts_.clear();
  arcs_out_ = 0;
  for (const NodeId node : nodes()) {
    for (const Bundle bundle : state_.network().outputs()[node]) {
      recounts_.push_back({bundle.node, bundle.label, bundle.multiplicity, 0, 0});
      arcs_out_ += bundle.multiplicity;
      state_.PrefetchPlaceOfRow(bundle.node);
    }
  }
  if (nodes().size() > 1) {
    const auto key = [](const Recount& r) { return int64_t{r.node} << 32 | r.label; };
    SortAndSum(recounts_, key, &Recount::arcs);
  }
  for (const Recount& recount : recounts_) Prefetch(state_.row(recount.node).data());
  for (Recount& recount : recounts_) {
    recount.from_count = state_.Count(recount.node, from(), recount.label);
    recount.to_count = state_.Count(recount.node, to(), recount.label);
  }
}

void EditMove::ListShifts() {
  // Shifts of no nodes only ask for a block to be priced. Both classes change size, so these two
  // see to it that they are visited.
  shifts_.assign({{from(), {from(), kNoLabel, 0, 0}}, {to(), {to(), kNoLabel, 0, 0}}});
  if (state_.code().symmetric()) {
    for (const ClassId resized : {from(), to()}) {
      for (const Bin& bin : state_[resized].bins) {
        shifts_.push_back({bin.source, {resized, bin.label, 0, 0}});
      }
    }
  }
  // First the movers take their rows along. Then every row is corrected for their new class.
  for (const NodeId node : nodes()) {
    for (const Bundle& count : state_.row(node)) {
      shifts_.push_back({from(), {count.node, count.label, count.multiplicity, -1}});
      shifts_.push_back({to(), {count.node, count.label, count.multiplicity, 1}});
    }
  }
  for (const Recount& recount : recounts_) {
    ClassId target = state_.class_of(recount.node);
    if (target == from() && std::ranges::binary_search(nodes(), recount.node)) target = to();
    const auto shift = [&](ClassId source, int32_t count, int32_t nodes) {
      if (count > 0) shifts_.push_back({target, {source, recount.label, count, nodes}});
    };
    shift(from(), recount.from_count, -1);
    shift(from(), recount.from_count - recount.arcs, 1);
    shift(to(), recount.to_count, -1);
    shift(to(), recount.to_count + recount.arcs, 1);
  }
  std::ranges::sort(shifts_, {}, [](const Shift& shift) {
    __extension__ using Wide = __int128;
    return Wide{int64_t{shift.target} << 32 | shift.bin.source} << 64 |
           (int64_t{shift.bin.label} << 32 | shift.bin.count);
  });
}

void EditMove::PriceTarget(ClassId target, absl::Span<const Shift> shifts) {
  const bool resized = target == from() || target == to();
  absl::Span<const Bin> bins = state_[target].bins;
  while (!shifts.empty() || (resized && !bins.empty())) {
    int64_t block = shifts.empty() ? kNoBlock : shifts[0].bin.block();
    if (!resized) {
      bins.remove_prefix(
          std::ranges::lower_bound(bins, block, {}, [](const Bin& bin) { return bin.block(); }) -
          bins.begin());
    } else if (!bins.empty()) {
      block = std::min(block, bins[0].block());
    }
    const auto source = static_cast<ClassId>(block >> 32);
    const auto before = TakeBlock(bins, block, [](const Bin& bin) { return bin.block(); });
    const auto changes = TakeBlock(shifts, block, [](const Shift& s) { return s.bin.block(); });
    if (changes.empty()) {
      PriceBlock(source, target, before, before);
    } else {
      AddShifts(before, changes, shifted_);
      PriceBlock(source, target, before, shifted_);
    }
  }
}

void EditMove::PriceBlock(ClassId source, ClassId target, absl::Span<const Bin> before,
                          absl::Span<const Bin> after) {
  const BlockSizes old_sizes{state_.size(source), state_.size(target), source == target};
  const BlockSizes new_sizes{SizeAfter(source), SizeAfter(target), source == target};
  const bool had_quota = !before.empty() && state_.code().AddBlock(before, old_sizes, -1, tally_);
  const bool has_quota = !after.empty() && state_.code().AddBlock(after, new_sizes, 1, tally_);
  if (had_quota == has_quota) return;
  const int32_t change = has_quota ? 1 : -1;
  degree_changes_.push_back({source, 0, change});
  degree_changes_.push_back({target, change, 0});
}

void EditMove::PriceBaseDegrees() {
  std::ranges::sort(degree_changes_, {}, &DegreeChange::id);
  for (auto change = degree_changes_.begin(); change != degree_changes_.end();) {
    const ClassId id = change->id;
    const ClassTotals& totals = state_[id].totals;
    int32_t in = totals.base_in_degree;
    int32_t out = totals.base_out_degree;
    tally_.degree_orders -= LogFactorial(in) + LogFactorial(out);
    for (; change != degree_changes_.end() && change->id == id; ++change) {
      in += change->in;
      out += change->out;
    }
    tally_.degree_orders += LogFactorial(in) + LogFactorial(out);
  }
}

void EditMove::PriceSizes() {
  for (const ClassId id : {from(), to()}) {
    const int32_t before = state_.size(id);
    const int32_t after = SizeAfter(id);
    tally_.classes += (after > 0) - (before > 0);
    tally_.member_orders += LogFactorial(after) - LogFactorial(before);
  }
}

void EditMove::PriceSources() {
  const EditCode& code = state_.code();
  for (const ClassId id : {from(), to()}) {
    const int32_t old_size = state_.size(id);
    const int32_t size = SizeAfter(id);
    const int sign = id == to() ? 1 : -1;
    const int64_t arcs = state_[id].totals.arcs_out;
    tally_.source_nats += static_cast<double>(arcs + sign * arcs_out_) * Log(size) -
                          static_cast<double>(arcs) * Log(old_size);
    if (!code.simple()) continue;
    for (const EditState::Repeat& repeat : state_[id].repeats) {
      tally_.source_nats += repeat.times * (code.DistinctSources(size, repeat.count) -
                                            code.DistinctSources(old_size, repeat.count));
    }
    for (const Recount& recount : recounts_) {
      const int32_t before = id == to() ? recount.to_count : recount.from_count;
      const int32_t after = before + sign * recount.arcs;
      if (before > 1) tally_.source_nats -= code.DistinctSources(size, before);
      if (after > 1) tally_.source_nats += code.DistinctSources(size, after);
    }
  }
}

}  // namespace qf::likelihood
