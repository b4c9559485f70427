#include "predict/habits.h"

#include <algorithm>
#include <limits>
#include <tuple>

#include "base/status.h"

namespace qf::predict {
namespace {

constexpr const char* kPhase = "tallying classes";

// The Poisson count weighs at least as much as this many classmates.
constexpr double kDoubt = 0.25;

constexpr int64_t kMostUsualInputs = 64;

int32_t Saturated(double count) {
  return static_cast<int32_t>(std::min<double>(count, std::numeric_limits<int32_t>::max()));
}

}  // namespace

void Standing::Include(double number, double theirs) {
  classmates += number;
  their_total += number * theirs;
  their_squares += number * theirs * theirs;
  if (theirs == count) level += number;
  if (theirs == count + 1) one_more += number;
  if (theirs <= count) return;
  above += number;
  lack += number * (theirs - count);
}

double Standing::OddsOfOneMore(double chance) const {
  const double mean = (their_total + chance) / (classmates + 1);
  const double scatter = their_squares - their_total * their_total / std::max(classmates, 1.);
  const double doubt = kDoubt + scatter * scatter / std::max(classmates, 1.);
  return ((count + 1) * one_more + doubt * mean) / (level + doubt);
}

absl::StatusOr<Habits> Habits::Of(const Wiring& wiring, const Partition& partition,
                                  const Context& context) {
  const NodeSet& nodes = wiring.graph().nodes();
  Habits habits;
  habits.classes_.resize(nodes.size());
  const Members members = MembersOf(partition);
  for (ClassId id = 0; id < partition.class_count(); ++id) {
    for (const NodeId node : members[id]) {
      habits.classes_[nodes.rank(node)] = id;
      habits.members_.Append(nodes.rank(node));
    }
    habits.members_.EndRow();
  }
  std::vector<Traffic> scratch;
  for (const End end : kEnds) {
    habits.volumes_[end].resize(partition.class_count());
    for (NodeId node = 0; node < nodes.size(); ++node) {
      QF_RETURN_IF_ERROR(context.Tick(kPhase, node, nodes.size()));
      habits.AddTraffic(wiring, end, node, scratch);
    }
    for (ClassId id = 0; id < partition.class_count(); ++id) {
      QF_RETURN_IF_ERROR(context.Poll());
      habits.AddBlocks(end, id, scratch);
    }
  }
  for (ClassId id = 0; id < partition.class_count(); ++id) habits.AddUsualInputs(id);
  return habits;
}

void Habits::AddTraffic(const Wiring& wiring, End end, NodeId node, std::vector<Traffic>& scratch) {
  volumes_[end][class_of(node)] += wiring.totals(end, node).count;
  scratch.clear();
  for (const Link& link : wiring.links(end, node)) {
    scratch.push_back({link.label, class_of(link.node), link.count, link.strength});
  }
  std::ranges::sort(scratch, {}, [](const Traffic& t) { return std::pair(t.key(), t.strength); });
  for (auto next = scratch.begin(); next != scratch.end();) {
    Traffic sum = *next;
    while (++next != scratch.end() && next->key() == sum.key()) {
      sum.count = Saturated(static_cast<double>(sum.count) + next->count);
      sum.strength += next->strength;
    }
    traffic_[end].Append(sum);
  }
  traffic_[end].EndRow();
}

void Habits::AddBlocks(End end, ClassId id, std::vector<Traffic>& scratch) {
  scratch.clear();
  for (const NodeId node : members(id)) {
    scratch.insert(scratch.end(), traffic_[end][node].begin(), traffic_[end][node].end());
  }
  std::ranges::sort(scratch, {},
                    [](const Traffic& t) { return std::tuple(t.key(), t.count, t.strength); });
  for (auto next = scratch.begin(); next != scratch.end();) {
    Block block{next->label, next->partner, histogram_count_++, 0, 0};
    double count = 0;
    double strength = 0;
    const auto in_block = [&] { return next != scratch.end() && next->key() == block.key(); };
    while (in_block()) {
      Bar bar{next->count, 0};
      for (; in_block() && next->count == bar.count; ++next) {
        ++bar.members;
        count += next->count;
        strength += next->strength;
      }
      histograms_.Append(bar);
    }
    histograms_.EndRow();
    block.count = static_cast<float>(count);
    block.strength = static_cast<float>(strength);
    blocks_[end].Append(block);
  }
  blocks_[end].EndRow();
}

void Habits::AddUsualInputs(ClassId id) {
  std::vector<Traffic> inputs;
  for (const Block& block : blocks_[kTarget][id]) {
    if (members(id).size() == 1) break;
    inputs.push_back({block.label, block.partner, Saturated(block.count), block.strength});
  }
  std::ranges::sort(inputs, {}, [](const Traffic& t) { return std::pair(-t.count, t.key()); });
  inputs.resize(std::min(std::ssize(inputs), kMostUsualInputs));
  usual_inputs_.AppendRow(inputs);
}

Habits::Traffic Habits::TrafficOf(End end, NodeId node, ClassId partner, LabelId label) const {
  const Traffic* traffic = FindIn(traffic_[end][node], KeyOf(partner, label));
  return traffic == nullptr ? Traffic{label, partner, 0, 0} : *traffic;
}

Habits::View Habits::ViewFrom(const Wiring& wiring, const Probe& probe, End end) const {
  const NodeId node = probe.ends[end];
  const ClassId own = class_of(node);
  const ClassId partner = class_of(probe.ends[Other(end)]);
  View view;
  Standing& standing = view.standing;
  auto without_arcs = static_cast<double>(members(own).size());
  Traffic traffic{};
  if (const Block* block = FindIn(blocks_[end][own], KeyOf(partner, probe.label))) {
    traffic = TrafficOf(end, node, partner, probe.label);
    standing.count = traffic.count - probe.hidden;
    for (const Bar& bar : histograms_[block->histogram]) {
      standing.Include(bar.members, bar.count);
      without_arcs -= bar.members;
    }
    view.own_strength = std::max(traffic.strength - probe.lost, 0.F);
    view.their_strength = block->strength - traffic.strength;
  }
  standing.Include(without_arcs, 0);
  standing.Include(-1, traffic.count);
  const bool joins_classmates = own == partner && !probe.loop();
  const int32_t hidden_twice = joins_classmates && wiring.undirected() ? probe.hidden : 0;
  if (hidden_twice > 0) {
    const int32_t theirs = TrafficOf(end, probe.ends[Other(end)], own, probe.label).count;
    standing.Include(-1, theirs);
    standing.Include(1, theirs - 1);
    view.their_strength -= probe.lost;
  }
  view.their_strength = std::max(view.their_strength, 0.F);

  const auto size = static_cast<double>(members(partner).size());
  view.partner_volume = volumes_[Other(end)][partner] - probe.hidden - hidden_twice;
  const double chance = (wiring.TotalsAt(probe, end, end).count + 0.5) *
                        (view.partner_volume + size / 2) /
                        static_cast<double>(wiring.graph().arc_count() + wiring.node_count()) /
                        static_cast<double>(wiring.arc_labels().size());
  const double taken = wiring.graph().has_parallel_arcs() ? 0 : standing.count;
  view.vacancies = std::max(size - taken - (joins_classmates ? 1 : 0), 1.);
  view.odds = standing.OddsOfOneMore(chance) / view.vacancies;
  return view;
}

double Habits::OddsOfInput(const Wiring& wiring, NodeId target, ClassId from, LabelId label) const {
  const NodeId source = members(from).front() == target ? members(from).back() : members(from)[0];
  return ViewFrom(wiring, {{{source, target}, label}, 0, 0, 0, 0}, kTarget).odds;
}

int64_t Habits::Lacking(const Site& site, End end) const {
  const ClassId partner = class_of(site.ends[Other(end)]);
  const Block* block = FindIn(blocks_[end][class_of(site.ends[end])], KeyOf(partner, site.label));
  if (block == nullptr) return 0;
  return histograms_[block->histogram].back().count -
         TrafficOf(end, site.ends[end], partner, site.label).count;
}

Habits::Verdict Habits::Judge(const Wiring& wiring, const Probe& probe) const {
  const std::array<View, 2> views{ViewFrom(wiring, probe, kSource),
                                  ViewFrom(wiring, probe, kTarget)};
  const double usual = wiring.usual_strength();
  Verdict verdict;
  double shares = 1;
  for (const End end : kEnds) {
    const View& view = views[end];
    const double classmates = view.standing.classmates;
    const double their_mean = view.their_strength / std::max(classmates, 1.);
    const double others = views[Other(end)].standing.classmates;
    verdict.halves[end] = {
        .odds = static_cast<float>(view.odds),
        .above = static_cast<float>(view.standing.above / (classmates + kDoubt)),
        .lack = static_cast<float>(view.standing.lack / std::max(classmates, 1.) / view.vacancies),
        .shortfall = static_cast<float>((their_mean + usual / 2) / (view.own_strength + usual / 2)),
        .coverage = static_cast<float>((view.standing.count - probe.count) / (others + kDoubt)),
        .classmates = static_cast<float>(classmates)};
    shares *= (wiring.TotalsAt(probe, end, end).count + 1) /
              (views[Other(end)].partner_volume + classmates + 1);
  }
  const Standing& source = views[kSource].standing;
  const Standing& target = views[kTarget].standing;
  const double arcs = target.their_total + target.count;
  const double apart = std::max(target.their_total - source.count + probe.count, 0.);
  verdict.density = static_cast<float>(arcs * shares);
  verdict.mirrored = static_cast<float>(apart / (source.classmates * target.classmates + kDoubt));
  verdict.strength = static_cast<float>(
      (views[kTarget].their_strength + views[kTarget].own_strength + usual / 2) / (arcs + 1));
  return verdict;
}

}  // namespace qf::predict
