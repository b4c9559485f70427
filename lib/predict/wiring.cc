#include "predict/wiring.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "base/math.h"
#include "base/status.h"

namespace qf::predict {
namespace {

constexpr const char* kIndexing = "indexing arcs";

// The walks of two steps that may be taken: so many in any graph, and so many more for each bundle.
constexpr int64_t kFreeWalks = 20'000'000;
constexpr int64_t kWalksPerBundle = 400;

// The weight at the lowest tenth, so that strengths do not depend on the unit of the weights.
double WeakWeight(const Graph& graph) {
  if (!graph.weighted() || graph.bundle_count() == 0) return 1;
  std::vector<double> weights(graph.bundle_count());
  for (int64_t i = 0; i < graph.bundle_count(); ++i) weights[i] = graph.inputs().weight(i);
  const auto weak = weights.begin() + std::ssize(weights) / 10;
  std::nth_element(weights.begin(), weak, weights.end());
  return *weak;
}

float Strength(double units) {
  return static_cast<float>(math::Log1p(std::clamp(units, 1e-3, 1e9)));
}

}  // namespace

absl::StatusOr<Wiring> Wiring::Of(const Graph& graph, const Context& context) {
  Wiring wiring(graph);
  const double unit = WeakWeight(graph);
  QF_ASSIGN_OR_RETURN(const Adjacency outputs, graph.inputs().Transposed(context));
  QF_RETURN_IF_ERROR(wiring.AddLinks(kSource, outputs, unit, context));
  QF_RETURN_IF_ERROR(wiring.AddLinks(kTarget, graph.inputs(), unit, context));
  QF_RETURN_IF_ERROR(wiring.AddContacts(context));
  wiring.ChooseHubDegree();
  wiring.busiest_sources_.resize(graph.node_count());
  std::iota(wiring.busiest_sources_.begin(), wiring.busiest_sources_.end(), 0);
  std::ranges::sort(wiring.busiest_sources_, {}, [&](NodeId node) {
    return std::pair(-wiring.totals(kSource, node).count, node);
  });

  double strength = 0;
  std::vector<bool> used(graph.label_names().size());
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    strength += wiring.totals(kTarget, node).strength;
    for (const LabelCount& entry : wiring.labels(kTarget, node)) used[entry.label] = true;
  }
  for (LabelId label = 0; label < std::ssize(used); ++label) {
    if (used[label]) wiring.arc_labels_.push_back(label);
  }
  if (strength > 0) {
    wiring.usual_strength_ = static_cast<float>(strength / static_cast<double>(graph.arc_count()));
  }
  return wiring;
}

absl::Status Wiring::AddLinks(End end, const Adjacency& rows, double unit, const Context& context) {
  const NodeSet& nodes = graph_.nodes();
  links_[end].Reserve(rows.bundle_count());
  sieves_[end].resize(node_count());
  totals_[end].resize(node_count());
  std::vector<Link> row;
  std::map<LabelId, int64_t> by_label;
  for (NodeId node = 0; node < node_count(); ++node) {
    QF_RETURN_IF_ERROR(context.Tick(kIndexing, node, node_count()));
    row.clear();
    by_label.clear();
    const NodeId id = nodes.at_rank(node);
    for (int64_t i = rows.row_begin(id); i < rows.row_end(id); ++i) {
      row.push_back({rows.label(i), nodes.rank(rows.node(i)), rows.multiplicity(i),
                     Strength(rows.weight(i) / unit)});
    }
    std::ranges::sort(row, {}, &Link::key);
    links_[end].AppendRow(row);
    Totals& totals = totals_[end][node];
    for (const Link& link : row) {
      sieves_[end][node].Add(link.node);
      totals.count += static_cast<float>(link.count);
      totals.strength += link.strength;
      if (link.node != node) totals.squares += link.strength * link.strength;
      ++by_label[link.label];
    }
    for (const auto& [label, count] : by_label) {
      labels_[end].Append({label, static_cast<int32_t>(count)});
    }
    labels_[end].EndRow();
  }
  return absl::OkStatus();
}

absl::Status Wiring::AddContacts(const Context& context) {
  for (NodeId node = 0; node < node_count(); ++node) {
    QF_RETURN_IF_ERROR(context.Tick(kIndexing, node, node_count()));
    std::array<absl::Span<const Link>, 2> rest{links(kSource, node), links(kTarget, node)};
    const auto next = [&](End end) { return rest[end].empty() ? kMaxNodes : rest[end][0].node; };
    while (!rest[kSource].empty() || !rest[kTarget].empty()) {
      Contact contact{std::min(next(kSource), next(kTarget)), {0, 0}};
      for (const End end : kEnds) {
        for (; next(end) == contact.node; rest[end].remove_prefix(1)) {
          contact.strength[end] += rest[end][0].strength;
        }
      }
      if (contact.node != node) contacts_.Append(contact);
    }
    contacts_.EndRow();
  }
  return absl::OkStatus();
}

void Wiring::ChooseHubDegree() {
  std::vector<int64_t> degrees(node_count());
  for (NodeId node = 0; node < node_count(); ++node) degrees[node] = std::ssize(contacts(node));
  std::ranges::sort(degrees);
  int64_t walks_left = kFreeWalks + kWalksPerBundle * graph_.bundle_count();
  for (const int64_t degree : degrees) {
    walks_left -= degree * degree;
    hub_degree_ = walks_left < 0 ? degree - 1 : degree;
    if (walks_left < 0) return;
  }
}

bool Wiring::HasRoomAt(const Site& site) const {
  if (site.loop() && !graph_.has_loops()) return false;
  return graph_.has_parallel_arcs() || Find(site) == nullptr;
}

Probe Wiring::AsSeen(const Site& site) const {
  const Link* link = Find(site);
  return link == nullptr ? Probe{site, 0, 0, 0, 0} : Probe{site, 0, link->count, link->strength, 0};
}

Probe Wiring::WithOneHidden(const Site& site) const {
  const Link& link = *Find(site);
  const float left = link.count > 1 ? Strength(link.count - 1) : 0;
  return {site, 1, link.count - 1, left, link.strength - left};
}

Wiring::Totals Wiring::TotalsAt(const Probe& probe, End end, End side) const {
  Totals left = totals(side, probe.ends[end]);
  if (side != end && !undirected() && !probe.loop()) return left;
  left.count -= static_cast<float>(probe.hidden);
  left.strength -= probe.lost;
  if (!probe.loop()) left.squares -= probe.lost * (probe.lost + 2 * probe.strength);
  // What rounding leaves of the only arc must not give it away.
  return left.count > 0 ? Totals{left.count, left.strength, std::max(left.squares, 0.F)} : Totals{};
}

}  // namespace qf::predict
