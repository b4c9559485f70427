#include "repair/directed/arc_editor.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <tuple>
#include <utility>

#include "base/check.h"
#include "base/status.h"
#include "repair/quota/quota_range.h"

namespace qf::repair {

absl::Status ArcEditor::Balance(const Block& block, int32_t quota, const Context& context,
                                std::vector<Edit>& edits) {
  Edit edit{};
  edit.label = block.label;
  edit.quota = quota;
  edit.supporters = block.CountSupporters(quota);
  edit.class_size = block.target_count();
  if (edit.supporters == edit.class_size) return absl::OkStatus();
  QF_RETURN_IF_ERROR(CheckQuota(block, quota));

  listeners_.Reset(block);
  if (std::ssize(sources_) < block.source_count()) sources_.resize(block.source_count());
  Inboxes inboxes(block, quota > 0 ? Inboxes::kEveryTarget : Inboxes::kSkipBlank);
  for (Inbox inbox{}; inboxes.Next(inbox);) {
    if (inbox.count == quota) continue;
    QF_RETURN_IF_ERROR(context.Poll());
    edit.target = block.targets()[inbox.target];
    if (inbox.count > quota) {
      Remove(block, inbox, edit, edits);
    } else {
      Add(block, inbox, edit, edits);
    }
  }
  return absl::OkStatus();
}

// The parallel arcs that a listener gets from it, on average.
int32_t ArcEditor::Usual(Place source) const {
  return static_cast<int32_t>(std::llround(listeners_.usual(source)));
}

void ArcEditor::ListLots(const Block& block, const Inbox& inbox, int32_t surplus) {
  lots_.clear();
  for (const Arc& arc : inbox.arcs) {
    // No classmate vouches for parallel arcs beyond the usual number.
    const double cost = block.RemovalCost(arc);
    const int32_t usual = std::min(arc.multiplicity, Usual(arc.source));
    lots_.push_back({cost, listeners_.count(arc.source), arc.source, usual});
    if (usual < arc.multiplicity) lots_.push_back({cost, 0, arc.source, arc.multiplicity - usual});
  }
  std::sort(lots_.begin(), lots_.end(), [](const Lot& a, const Lot& b) {
    return std::tie(a.cost, a.listeners, a.source) < std::tie(b.cost, b.listeners, b.source);
  });

  // Only the lots that are level with the last one needed can change places with it.
  auto last = lots_.begin();
  for (; surplus > last->arcs; ++last) surplus -= last->arcs;
  const auto level = [](const Lot& lot) { return std::pair(lot.cost, lot.listeners > 0); };
  const auto first_tied = std::ranges::lower_bound(lots_, level(*last), {}, level);
  const auto past_tied = std::ranges::upper_bound(lots_, level(*last), {}, level);
  const auto end =
      last + 1 + std::min<int64_t>(past_tied - last - 1, block.problem.spare_choices());
  if (end == last + 1) return;
  for (auto lot = first_tied; lot != end; ++lot) {
    lot->chance = block.Chance(lot->source, inbox.target, /*add=*/false);
  }
  std::ranges::stable_sort(first_tied, end, std::greater(), &Lot::chance);
}

void ArcEditor::Remove(const Block& block, const Inbox& inbox, Edit edit,
                       std::vector<Edit>& edits) {
  QF_CHECK(std::ranges::all_of(inbox.arcs,
                               [&](const Arc& arc) { return sources_[arc.source].sent == 0; }));
  ListLots(block, inbox, inbox.count - edit.quota);

  // `sent` counts the arcs that each source loses.
  int32_t surplus = inbox.count - edit.quota;
  double dearest = 0;
  for (auto lot = lots_.begin(); surplus > 0; ++lot) {
    const int32_t arcs = std::min(surplus, lot->arcs);
    sources_[lot->source].sent += arcs;
    surplus -= arcs;
    dearest = lot->cost;
  }

  // Only among the dearest removals is there a choice, and only if the others that cost as much
  // have enough arcs left to stand in.
  int32_t tied_sources = 0;
  int32_t tied_arcs_left = 0;
  for (const Arc& arc : inbox.arcs) {
    if (block.RemovalCost(arc) != dearest) continue;
    ++tied_sources;
    tied_arcs_left += arc.multiplicity - sources_[arc.source].sent;
  }
  for (const Arc& arc : inbox.arcs) {
    const int32_t removed = std::exchange(sources_[arc.source].sent, 0);
    if (removed == 0) continue;
    const double cost = block.RemovalCost(arc);
    edit.source = block.sources()[arc.source];
    edit.change = -removed;
    edit.cost = cost * removed;
    edit.choices = cost == dearest && tied_arcs_left >= arc.multiplicity ? tied_sources : 1;
    edits.push_back(edit);
  }
}

void ArcEditor::MarkSources(const Block& block, const Inbox& inbox, bool on) {
  for (const Arc& arc : inbox.arcs) {
    sources_[arc.source].sent = on ? arc.multiplicity : 0;
    sources_[arc.source].barred = on && !block.problem.may_add_parallel_arcs();
  }
  for (const PlacePair pair : inbox.forbidden) sources_[pair.source].barred = on;
  if (block.bars_loops()) sources_[inbox.target].barred = on;
}

// Each source that is passed over has an arc or a ban in this inbox, so no class is scanned whole
// for one edit.
void ArcEditor::ListOffers(const Block& block, const Inbox& inbox, int32_t shortfall) {
  const bool parallel = block.problem.may_add_parallel_arcs();
  offers_.clear();
  int32_t spare = block.problem.spare_choices();
  int64_t lacking = shortfall;
  MarkSources(block, inbox, true);
  listeners_.ForEachSource(block, inbox.target, [&](Place source) {
    if (sources_[source].barred) return true;
    const bool heard = listeners_.count(source) > 0;
    const int32_t usual = heard ? Usual(source) : parallel ? 0 : 1;
    const bool enough = lacking <= 0 || (parallel && !heard && !offers_.empty());
    if (enough && spare-- == 0) return false;
    offers_.push_back({source, std::max(0, usual - sources_[source].sent)});
    lacking -= offers_.back().arcs;
    return true;
  });
  MarkSources(block, inbox, false);
  if (parallel)
    std::stable_partition(offers_.begin(), offers_.end(),
                          [](Offer offer) { return offer.arcs > 0; });

  if (spare == block.problem.spare_choices() && !parallel) return;  // all are needed
  if (block.problem.spare_choices() == 0 || offers_.size() == 1) return;
  for (Offer& offer : offers_)
    offer.chance = block.Chance(offer.source, inbox.target, /*add=*/true);
  std::ranges::stable_sort(offers_, std::greater(), &Offer::chance);
}

void ArcEditor::Add(const Block& block, const Inbox& inbox, Edit edit, std::vector<Edit>& edits) {
  int32_t shortfall = edit.quota - inbox.count;
  const int32_t free_sources = block.CountFreeSources(inbox);
  const bool all_needed = !block.problem.may_add_parallel_arcs() && free_sources == shortfall;
  edit.choices = all_needed ? 1 : free_sources;
  ListOffers(block, inbox, shortfall);
  QF_CHECK(!offers_.empty());  // since the quota is in the block's range

  // With parallel arcs, the first offer takes what is left when each has what is usual.
  if (offers_.front().arcs == 0) offers_.front().arcs = shortfall;
  for (Offer& offer : offers_) {
    offer.arcs = std::min(offer.arcs, shortfall);
    shortfall -= offer.arcs;
  }
  offers_.front().arcs += shortfall;
  for (const Offer& offer : offers_) {
    if (offer.arcs == 0) continue;
    edit.source = block.sources()[offer.source];
    edit.change = offer.arcs;
    edit.cost = block.problem.options().add_cost * offer.arcs;
    edits.push_back(edit);
  }
}

}  // namespace qf::repair
