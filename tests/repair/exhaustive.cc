#include "repair/exhaustive.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace qf::testing {
namespace {

constexpr double kInfinity = HUGE_VAL;

}  // namespace

ExhaustiveRepair::ExhaustiveRepair(Graph graph, Partition classes, RepairOptions options)
    : graph_(std::move(graph)),
      classes_(std::move(classes)),
      members_(MembersOf(classes_)),
      options_(std::move(options)) {}

std::optional<double> ExhaustiveRepair::Lookup(const ArcList* list, ArcKey arc) const {
  if (list == nullptr) return std::nullopt;
  const auto [source, target, label] = arc;
  std::optional<double> cost;
  for (const ArcList::Entry& entry : list->entries) {
    const bool same = entry.source == source && entry.target == target;
    const bool reverse = entry.source == target && entry.target == source;
    if (!same && !(reverse && graph_.undirected())) continue;
    if (entry.label == label || entry.label == kEveryLabel) {
      cost = std::max(cost.value_or(0), entry.cost);
    }
  }
  return cost;
}

double ExhaustiveRepair::CostOf(ArcKey arc, int multiplicity) const {
  const auto [source, target, label] = arc;
  const int change = multiplicity - graph_.inputs().Multiplicity(target, source, label);
  if (change == 0) return 0;
  if (change < 0) {
    if (options_.noise == Noise::kMissing || Lookup(options_.keep.get(), arc)) return kInfinity;
    return -change * options_.remove_cost * Lookup(options_.arc_costs.get(), arc).value_or(1);
  }
  if (options_.noise == Noise::kSpurious || Lookup(options_.forbid.get(), arc) ||
      (source == target && !graph_.has_loops()) ||
      (multiplicity > 1 && !graph_.has_parallel_arcs())) {
    return kInfinity;
  }
  return change * options_.add_cost;
}

double ExhaustiveRepair::CheapestFor(ClassId source, ClassId target, LabelId label, int quota,
                                     std::optional<ArcKey> frozen) const {
  // A character for each node: the arcs that it still lacks.
  std::string lacking(graph_.node_count(), 0);
  const auto targets = members_[target];
  const auto sources = members_[source];
  for (const NodeId node : targets) lacking[node] = static_cast<char>(quota);
  if (graph_.undirected()) {
    if (quota * targets.size() % sources.size() != 0) return kInfinity;
    const auto share = static_cast<char>(quota * targets.size() / sources.size());
    for (const NodeId node : sources) lacking[node] = share;
  }
  std::vector<std::pair<NodeId, NodeId>> pairs;
  for (size_t t = 0; t < targets.size(); ++t) {
    for (size_t s = graph_.undirected() && source == target ? t : 0; s < sources.size(); ++s) {
      pairs.emplace_back(sources[s], targets[t]);
    }
  }

  // Tries every multiplicity for every pair, remembering the states that it has seen.
  std::vector<std::map<std::string, double>> seen(pairs.size());
  const std::function<double(size_t, const std::string&)> search = [&](size_t next,
                                                                       const std::string& state) {
    if (next == pairs.size()) return state == std::string(state.size(), 0) ? 0 : kInfinity;
    const auto [from, to] = pairs[next];
    if (next > 0 && pairs[next - 1].second != to && state[pairs[next - 1].second] != 0) {
      return kInfinity;
    }
    if (const auto found = seen[next].find(state); found != seen[next].end()) return found->second;
    const bool is_frozen = frozen == ArcKey(from, to, label) ||
                           (graph_.undirected() && frozen == ArcKey(to, from, label));
    double best = kInfinity;
    std::string after = state;
    for (int count = 0; std::min<signed char>(after[from], after[to]) >= 0; ++count) {
      const double cost = CostOf({from, to, label}, count);
      const bool changed = count != graph_.inputs().Multiplicity(to, from, label);
      if (cost < best && !(is_frozen && changed)) {
        best = std::min(best, cost + search(next + 1, after));
      }
      --after[to];
      if (graph_.undirected() && from != to) --after[from];
    }
    return seen[next][state] = best;
  };
  return search(0, lacking);
}

int ExhaustiveRepair::CountArcs(ClassId source, ClassId target, LabelId label) const {
  int count = 0;
  for (const NodeId to : members_[target]) {
    for (const NodeId from : members_[source])
      count += graph_.inputs().Multiplicity(to, from, label);
  }
  return count;
}

double ExhaustiveRepair::Cheapest() const {
  double total = 0;
  for (LabelId label = 0; label < std::ssize(graph_.label_names()); ++label) {
    for (ClassId target = 0; target < classes_.class_count(); ++target) {
      for (ClassId source = 0; source < classes_.class_count(); ++source) {
        if (graph_.undirected() && source > target) continue;
        const int arcs = CountArcs(source, target, label);
        const auto size = static_cast<int>(members_[target].size());
        double best = kInfinity;
        // If a repair needed more, the library would disagree with this search.
        const int most = 2 * arcs + static_cast<int>(members_[source].size());
        for (int quota = options_.surjective && arcs > 0 ? 1 : 0; quota <= most; ++quota) {
          if ((quota * size - arcs) * options_.add_cost / 2 > best) break;
          best = std::min(best, CheapestFor(source, target, label, quota));
        }
        total += best;
      }
    }
  }
  return total;
}

}  // namespace qf::testing
