#include "equiv/likelihood/tissue/nearness.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "base/math.h"
#include "base/parallel.h"
#include "base/random.h"
#include "base/status.h"
#include "equiv/likelihood/tissue/parameters.h"

namespace qf::likelihood {
namespace {

constexpr int64_t kNodesForChunk = 1 << 11;

std::vector<double> StrengthsOfClasses(const Strengths& strengths, const Assignment& assignment) {
  std::vector<double> totals(assignment.class_count);
  for (NodeId node = 0; node < strengths.node_count(); ++node)
    totals[assignment.classes[node]] += strengths.total(node);
  return totals;
}

// Whether each class of `after` is a union of those of `before`, but for a few nodes.
bool HasBarelyMoved(const Assignment& before, const std::vector<ClassId>& heirs,
                    const Assignment& after) {
  std::vector<bool> orphans(after.class_count, true);
  for (const ClassId heir : heirs) orphans[heir] = false;
  double moved = 0;
  for (size_t node = 0; node < after.classes.size(); ++node)
    moved += heirs[before.classes[node]] != after.classes[node];
  return moved <= kNearness.most_moved * static_cast<double>(after.classes.size()) &&
         std::count(orphans.begin(), orphans.end(), true) == 0;
}

struct HiddenLink {
  NodeId node;
  Strengths::Link link;
};

// The hidden links at the first so many nodes of a random order, grouped by node.
std::vector<std::vector<HiddenLink>> ChooseProbes(const Strengths& strengths, uint64_t seed) {
  std::vector<NodeId> nodes(strengths.node_count());
  std::iota(nodes.begin(), nodes.end(), 0);
  Random(seed).Shuffle(nodes);
  std::vector<std::vector<HiddenLink>> probes;
  for (const NodeId node : nodes) {
    std::vector<HiddenLink> hidden;
    for (const Strengths::Link& link : strengths.links(node)) {
      if (strengths.Draw(seed, node, link) < kNearness.hidden_share && link.other != node)
        hidden.push_back({node, link});
    }
    if (!hidden.empty()) probes.push_back(std::move(hidden));
    if (std::ssize(probes) == kNearness.probes) break;
  }
  return probes;
}

}  // namespace

absl::StatusOr<Locality> LearnLocality(const Strengths& strengths, uint64_t seed,
                                       const Context& context) {
  const Strengths rest = strengths.Scaled(
      seed, [](double draw) { return draw < kNearness.hidden_share ? 0.0F : 1.0F; });
  const std::vector<std::vector<HiddenLink>> probes = ChooseProbes(strengths, seed);
  std::array<double, kNearness.shares.size()> saved{};
  double total = 0;
  std::vector<PanelRow> values;
  std::vector<PanelRow> scratch;
  const RandomWalk& walk = rest.walk();
  for (size_t first = 0; first < probes.size(); first += kPanelWidth) {
    const auto some = absl::MakeConstSpan(probes).subspan(first, kPanelWidth);
    values.assign(strengths.node_count(), {});
    for (size_t i = 0; i < some.size(); ++i) values[walk.place(some[i][0].node)][i] = 1;
    QF_RETURN_IF_ERROR(walk.Spread(kNearness.steps, values, scratch, context));
    for (size_t i = 0; i < some.size(); ++i) {
      for (const auto& [node, link] : some[i]) {
        if (rest.links(node).empty() || rest.links(link.other).empty()) continue;
        const double nearness = values[walk.place(link.other)][i] * rest.sum() / rest.total(node);
        total += link.strength;
        for (size_t k = 0; k < saved.size(); ++k) {
          saved[k] += link.strength * math::Log1p(kNearness.shares[k] * (nearness - 1));
        }
      }
    }
  }
  const size_t best = std::ranges::max_element(saved) - saved.begin();
  return saved[best] > 0 ? Locality{kNearness.shares[best], saved[best] / total} : Locality{};
}

int32_t MostClassesWithNearness(int32_t node_count) {
  return static_cast<int32_t>(
      std::min<int64_t>(kNearness.most_classes, kNearness.most_entries / std::max(1, node_count)));
}

absl::Status Nearness::Fit(const Strengths& strengths, const Assignment& assignment, float share,
                           const Context& context) {
  if (class_count() >= assignment.class_count &&
      strengths.node_count() >= kNearness.fewest_to_keep_walks) {
    const std::vector<ClassId> heirs = HeirsOf(walked_, assignment);
    if (HasBarelyMoved(walked_, heirs, assignment))
      return Merge(strengths, heirs, assignment.class_count, context);
  }
  walked_ = assignment;
  return Walk(strengths, share, context);
}

// A walk is linear in its classes.
absl::Status Nearness::Merge(const Strengths& strengths, const std::vector<ClassId>& heirs,
                             int32_t heir_count, const Context& context) {
  std::vector<double> shares = StrengthsOfClasses(strengths, walked_);
  for (ClassId& id : walked_.classes) id = heirs[id];
  walked_.class_count = heir_count;
  const std::vector<double> totals = StrengthsOfClasses(strengths, walked_);
  for (size_t old = 0; old < heirs.size(); ++old)
    shares[old] = totals[heirs[old]] > 0 ? shares[old] / totals[heirs[old]] : 1;
  return ParallelFor(context, nullptr, strengths.node_count(), kNodesForChunk, [&](Chunk chunk) {
    std::vector<PanelRow> before;
    for (int64_t node = chunk.begin; node < chunk.end; ++node) {
      PanelRow* const after = &table_[node * panels_];
      before.assign(after, after + panels_);
      std::fill_n(after, panels_, PanelRow{});
      for (size_t old = 0; old < heirs.size(); ++old)
        ColumnIn(after, heirs[old]) +=
            static_cast<float>(shares[old]) * ColumnIn(before.data(), old);
    }
    return absl::OkStatus();
  });
}

absl::Status Nearness::Walk(const Strengths& strengths, float share, const Context& context) {
  const int32_t count = strengths.node_count();
  const std::vector<double> totals = StrengthsOfClasses(strengths, walked_);
  panels_ = PanelsFor(class_count());
  table_.resize(int64_t{count} * panels_);
  values_.resize(count);
  const RandomWalk& walk = strengths.walk();
  const auto for_each_node = [&](const auto& visit) {
    return ParallelFor(context, nullptr, count, kNodesForChunk, [&](Chunk chunk) {
      for (auto node = static_cast<NodeId>(chunk.begin); node < chunk.end; ++node)
        visit(node, values_[walk.place(node)]);
      return absl::OkStatus();
    });
  };
  for (int32_t panel = 0; panel < panels_; ++panel) {
    QF_RETURN_IF_ERROR(for_each_node([&](NodeId node, PanelRow& values) {
      const ClassId id = walked_.classes[node];
      values = {};
      if (id / kPanelWidth == panel && totals[id] > 0)
        values[id % kPanelWidth] = static_cast<float>(strengths.sum() / totals[id]);
    }));
    QF_RETURN_IF_ERROR(walk.Spread(kNearness.steps, values_, scratch_, context));
    QF_RETURN_IF_ERROR(for_each_node([&, share](NodeId node, const PanelRow& values) {
      PanelRow& row = table_[int64_t{node} * panels_ + panel];
      for (int32_t i = 0; i < kPanelWidth; ++i) row[i] = 1 - share + share * values[i];
    }));
  }
  return absl::OkStatus();
}

}  // namespace qf::likelihood
