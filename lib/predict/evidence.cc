#include "predict/evidence.h"

#include <algorithm>
#include <cmath>

#include "base/math.h"
#include "base/status.h"

namespace qf::predict {
namespace {

constexpr int64_t kMostPartitions = 8;
constexpr int64_t kMostTraffic = 6'000'000;  // bundles times partitions
constexpr int kTiers = 3;

// The first guess at the odds of an arc that every peer votes for, and no class.
constexpr double kWorthOfVotes = 0.15;

// The chosen partition, then alternatives: each time the one whose class count is furthest from
// those taken, so that a few span every fineness.
std::vector<Partition> ChoosePartitions(const Graph& graph, const Classes& classes) {
  const int64_t most = std::min(kMostPartitions, kMostTraffic / (graph.bundle_count() + 1));
  std::vector<Partition> taken{classes.partition};
  const auto novelty = [&](const Partition& other) {
    double least = HUGE_VAL;
    for (const Partition& partition : taken) {
      if (partition == other) return -1.;
      least =
          std::min(least, std::abs(math::Log(1. * other.class_count() / partition.class_count())));
    }
    return least;
  };
  while (std::ssize(taken) < most && !classes.alternatives.empty()) {
    const Partition& next = *std::ranges::max_element(classes.alternatives, {}, novelty);
    if (novelty(next) < 0) break;
    taken.push_back(next);
  }
  return taken;
}

// Cuts the range of the logarithms of the class counts into equal parts, each at least 1 wide.
std::vector<std::vector<int>> GroupByFineness(absl::Span<const Habits> habits) {
  const auto fineness = [](const Habits& one) { return math::Log(std::max(one.class_count(), 1)); };
  const auto [coarsest, finest] = std::ranges::minmax_element(habits, {}, fineness);
  const double width = std::max((fineness(*finest) - fineness(*coarsest)) / kTiers, 0.5);
  std::vector<std::vector<int>> groups(kTiers);
  for (int i = 0; i < std::ssize(habits); ++i) {
    const auto tier = static_cast<int>((fineness(habits[i]) - fineness(*coarsest)) / width);
    groups[std::min(tier, kTiers - 1)].push_back(i);
  }
  std::erase(groups, std::vector<int>{});
  return groups;
}

void Accumulate(const Habits::Verdict& one, float share, Habits::Verdict& mean) {
  for (const End end : kEnds) {
    mean.halves[end].odds += share * one.halves[end].odds;
    mean.halves[end].above += share * one.halves[end].above;
    mean.halves[end].lack += share * one.halves[end].lack;
    mean.halves[end].shortfall += share * one.halves[end].shortfall;
    mean.halves[end].coverage += share * one.halves[end].coverage;
    mean.halves[end].classmates += share * one.halves[end].classmates;
  }
  mean.density += share * one.density;
  mean.mirrored += share * one.mirrored;
  mean.strength += share * one.strength;
}

void AddVerdict(const Habits::Verdict& verdict, double floor, Clues& clues) {
  for (const Habits::Verdict::Half& half : verdict.halves) {
    clues.AddLog(half.odds, floor);
    clues.Add(half.above);
    clues.AddLog(half.lack, floor);
    clues.AddLog(half.shortfall, 0);
    clues.AddLog(half.coverage, 0.05);
    clues.AddLog(half.classmates, 1);
  }
  clues.AddLog(verdict.density, floor);
  clues.AddLog(verdict.mirrored, floor);
  clues.Add(verdict.strength);
}

}  // namespace

absl::StatusOr<Evidence> Evidence::Of(const Graph& graph, const Classes& classes,
                                      std::shared_ptr<const Witnesses> witnesses, uint64_t seed,
                                      const Context& context) {
  QF_ASSIGN_OR_RETURN(Wiring wiring, Wiring::Of(graph, context));
  QF_ASSIGN_OR_RETURN(Peers peers, Peers::Of(wiring, context));
  Evidence evidence(std::move(wiring), std::move(peers));
  evidence.witnesses_ = std::move(witnesses);
  for (const Partition& partition : ChoosePartitions(graph, classes)) {
    QF_ASSIGN_OR_RETURN(Habits habits, Habits::Of(evidence.wiring_, partition, context));
    evidence.habits_.push_back(std::move(habits));
  }
  for (std::vector<int>& group : GroupByFineness(evidence.habits_)) {
    QF_ASSIGN_OR_RETURN(Triangles triangles,
                        Triangles::Of(evidence.wiring_, evidence.habits_[group[0]], seed, context));
    evidence.tiers_.push_back({std::move(group), std::move(triangles)});
  }
  return evidence;
}

void Evidence::Gather(const Probe& probe, Sheet& sheet) const {
  Clues& clues = sheet.clues;
  clues.Clear();
  FindBridges(wiring_, probe, sheet.bridges);
  AddSurroundings(wiring_, probe, sheet.bridges, clues);
  const double vote = peers_.AddClues(wiring_, probe, clues);

  const double nodes = wiring_.node_count();
  const double floor = 0.1 * static_cast<double>(wiring_.graph().arc_count()) / nodes / nodes;
  double odds = probe.count == 0 ? kWorthOfVotes * vote : 0;
  for (const Tier& tier : tiers_) {
    Habits::Verdict mean;
    for (const int i : tier.partitions) {
      const Habits::Verdict verdict = habits_[i].Judge(wiring_, probe);
      Accumulate(verdict, 1 / static_cast<float>(tier.partitions.size()), mean);
      // The chosen partition counts as much as all the others together.
      const double share = i == 0 ? 1 : 0;
      odds += verdict.halves[kTarget].odds * (share + 1. / static_cast<double>(habits_.size())) / 2;
    }
    AddVerdict(mean, floor, clues);
    tier.triangles.AddClues(wiring_, habits_[tier.partitions[0]], probe, sheet.bridges, sheet.kinds,
                            clues);
  }
  if (witnesses_) {
    const NodeId source = wiring_.graph().nodes().at_rank(probe.ends[kSource]);
    const NodeId target = wiring_.graph().nodes().at_rank(probe.ends[kTarget]);
    witnesses_->AddClues(source, target, probe.label, clues);
    if (probe.count == 0) odds = witnesses_->Odds(source, target, probe.label, odds);
  }
  sheet.first_guess = math::Log(odds);
  clues.Add(sheet.first_guess);
}

}  // namespace qf::predict
