#include "repair/weighted/weight_editor.h"

#include <algorithm>
#include <array>
#include <functional>

#include "base/status.h"
#include "graph/tolerance.h"
#include "repair/ties/odds.h"

namespace qf::repair {

absl::StatusOr<double> WeightEditor::ChooseQuota(const Block& block, const Context& context) {
  loads_.Reset(block);
  QF_ASSIGN_OR_RETURN(const Loads::Range allowed, loads_.Allowed());
  const Loads::Range cheapest = loads_.Cheapest(allowed);
  if (loads_.Meets(cheapest.least, cheapest.most)) return cheapest.most;
  // A quota between the two would need the edits of both.
  return LikeliestQuota(block.problem, std::array{cheapest.least, cheapest.most},
                        [&](double quota, std::vector<Edit>& edits) {
                          return EditTargets(block, quota, context, edits);
                        });
}

absl::Status WeightEditor::Balance(const Block& block, double quota, const Context& context,
                                   std::vector<Edit>& edits) {
  loads_.Reset(block);
  QF_RETURN_IF_ERROR(loads_.CheckQuota(quota));
  return EditTargets(block, quota, context, edits);
}

absl::Status WeightEditor::EditTargets(const Block& block, double quota, const Context& context,
                                       std::vector<Edit>& edits) {
  if (quota > 0) listeners_.Reset(block);
  if (std::ssize(taken_) < block.source_count()) taken_.resize(block.source_count());
  const auto edit = [&](const Loads::Load& load) {
    if (loads_.Meets(load.total(), quota)) return absl::OkStatus();
    load.total() > quota ? Remove(block, load, quota, edits) : Add(block, load, quota, edits);
    return context.Poll();
  };
  Place next = 0;
  const auto edit_blanks_before = [&](Place end) {
    for (; quota > 0 && next < end; ++next) QF_RETURN_IF_ERROR(edit({{next, {}, {}}, {}}));
    next = end + 1;
    return absl::OkStatus();
  };
  for (const Loads::Load& load : loads_.loads()) {
    QF_RETURN_IF_ERROR(edit_blanks_before(load.inbox.target));
    QF_RETURN_IF_ERROR(edit(load));
  }
  return edit_blanks_before(block.target_count());
}

void WeightEditor::Remove(const Block& block, const Loads::Load& load, double quota,
                          std::vector<Edit>& edits) {
  const Place target = load.inbox.target;
  const auto set = [&](Place source, double before, double after, int32_t choices) {
    edits.push_back(loads_.MakeEdit(source, target, before, after, load.total(), quota));
    edits.back().choices = choices;
  };

  // The lots that cost as much as the lowest one to be touched share what room is left below the
  // quota. Those above them go whole.
  const double rounding = kRounding * quota;
  const auto touched = std::find_if(load.lots.begin(), load.lots.end(), [&](const Loads::Lot& lot) {
    return lot.top > quota + rounding && lot.cost < kNever;
  });
  if (touched == load.lots.end()) return;
  const auto first =
      std::ranges::lower_bound(load.lots, touched->cost, std::greater(), &Loads::Lot::cost);
  const auto last =
      std::ranges::upper_bound(load.lots, touched->cost, std::greater(), &Loads::Lot::cost);
  for (auto lot = last; lot != load.lots.end(); ++lot) set(lot->source, lot->weight, 0, 1);
  double room = quota - (first == load.lots.begin() ? 0 : (first - 1)->top);

  choices_.clear();
  for (auto lot = first; lot != last; ++lot) choices_.push_back({lot->source, lot->weight});
  const auto weighed =
      choices_.begin() + std::max<int64_t>(0, touched - first - block.problem.spare_choices());
  if (room > rounding && block.problem.spare_choices() > 0 && choices_.size() > 1) {
    for (auto choice = weighed; choice != choices_.end(); ++choice) {
      choice->chance = block.Chance(choice->source, target, /*add=*/false);
    }
    std::ranges::stable_sort(weighed, choices_.end(), {}, &Choice::chance);
  }

  const double all_room = room;
  for (const Choice& choice : choices_) {
    if (choice.weight > room + rounding) {
      const bool forced = choice.weight > all_room + rounding;
      set(choice.source, choice.weight, room > rounding ? room : 0,
          forced ? 1 : static_cast<int32_t>(choices_.size()));
    }
    room -= choice.weight;
  }
}

// Each source that is passed over has an arc or a ban in this inbox, so no class is scanned whole.
void WeightEditor::ListNewSources(const Block& block, const Loads::Load& load, double shortfall) {
  const Inbox& inbox = load.inbox;
  const auto mark = [&](uint8_t on) {
    for (const Arc& arc : inbox.arcs) taken_[arc.source] = on;
    for (const PlacePair pair : inbox.forbidden) taken_[pair.source] = on;
    if (block.bars_loops()) taken_[inbox.target] = on;
  };
  mark(1);
  listeners_.ForEachSource(block, inbox.target, [&](Place source) {
    if (taken_[source] != 0) return true;
    choices_.push_back({source, listeners_.count(source) > 0 ? listeners_.usual(source) : shortfall,
                        block.Chance(source, inbox.target, /*add=*/true)});
    return std::ssize(choices_) <= block.problem.spare_choices();
  });
  mark(0);
  std::ranges::stable_sort(choices_, std::greater(), &Choice::chance);
}

void WeightEditor::Add(const Block& block, const Loads::Load& load, double quota,
                       std::vector<Edit>& edits) {
  const Inbox& inbox = load.inbox;
  const auto set = [&](Place source, double before, double after) {
    edits.push_back(loads_.MakeEdit(source, inbox.target, before, after, load.total(), quota));
    edits.back().choices = block.CountFreeSources(inbox);
  };

  const Loads::Lot* heaviest = nullptr;
  for (const Loads::Lot& lot : load.lots) {
    if (std::ranges::binary_search(inbox.forbidden, PlacePair{inbox.target, lot.source})) continue;
    if (heaviest == nullptr || lot.weight > heaviest->weight) heaviest = &lot;
  }
  double shortfall = quota - load.total();
  const bool few_arcs = inbox.arcs.size() * block.target_count() < block.arcs.size();
  choices_.clear();
  if (heaviest == nullptr || few_arcs) ListNewSources(block, load, shortfall);

  // Without an arc to strengthen, the likeliest new one takes what the others leave.
  const double rounding = kRounding * quota;
  const bool first_takes_rest = heaviest == nullptr;
  const double reserved = first_takes_rest ? std::min(choices_.front().weight, shortfall) : 0;
  shortfall -= reserved;
  for (size_t i = first_takes_rest ? 1 : 0; i < choices_.size(); ++i) {
    if (shortfall <= rounding || choices_[i].chance <= kEvenChance) break;
    const double weight =
        choices_[i].weight + rounding < shortfall ? choices_[i].weight : shortfall;
    set(choices_[i].source, 0, weight);
    shortfall -= weight;
  }
  if (first_takes_rest) {
    set(choices_.front().source, 0, reserved + shortfall);
  } else if (shortfall > rounding) {
    set(heaviest->source, heaviest->weight, heaviest->weight + shortfall);
  }
}

}  // namespace qf::repair
