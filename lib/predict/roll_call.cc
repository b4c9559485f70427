#include "predict/roll_call.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "base/status.h"

namespace qf::predict {
namespace {

constexpr double kUsualRate = 0.1;
constexpr size_t kLargestPanel = 12;
constexpr int64_t kMostBundles = 4096;  // into one panel
constexpr int32_t kMostPanels = 2000;   // for the error rates

// What it would take to bring the counts to their median, as shares of their sum. Between two
// middle counts, it is as likely that one lacks an arc as that the other has one too many.
ErrorRates Disagreement(std::vector<int64_t> counts) {
  std::ranges::sort(counts);
  const auto sum = static_cast<double>(std::reduce(counts.begin(), counts.end()));
  ErrorRates shares;
  for (const int64_t median : {counts[(counts.size() - 1) / 2], counts[counts.size() / 2]}) {
    for (const int64_t count : counts) {
      (count < median ? shares.missing : shares.spurious) +=
          static_cast<double>(std::abs(count - median)) / sum / 2;
    }
  }
  return shares;
}

}  // namespace

RollCall::RollCall(Graph graph, Partition classes)
    : graph_(std::move(graph)), classes_(std::move(classes)), members_(MembersOf(classes_)) {}

std::vector<NodeId> RollCall::Panel(NodeId node) const {
  const absl::Span<const NodeId> members = members_[classes_[node]];
  const auto rank = [&](NodeId member) { return graph_.nodes().rank(member); };
  const size_t place = std::ranges::lower_bound(members, rank(node), {}, rank) - members.begin();
  std::vector<NodeId> panel;
  int64_t bundles = 0;
  for (size_t i = 0; i < std::min(members.size(), kLargestPanel); ++i) {
    const NodeId member = members[(place + i) % members.size()];
    bundles += graph_.inputs()[member].size();
    if (bundles > kMostBundles) break;
    panel.push_back(member);
  }
  return panel;
}

std::vector<int64_t> RollCall::Counts(NodeId source, NodeId target, LabelId label) const {
  std::vector<int64_t> counts;
  for (const NodeId member : Panel(target)) {
    int64_t& count = counts.emplace_back();
    for (const Bundle bundle : graph_.inputs()[member]) {
      if (bundle.label != label || classes_[bundle.node] != classes_[source]) continue;
      count += bundle.multiplicity;
    }
  }
  return counts;
}

absl::StatusOr<ErrorRates> RollCall::UsualErrorRates(const Context& context) const {
  // A few imaginary arcs at the usual rate keep the rates of a flawless graph above zero.
  double arcs = 5;
  ErrorRates wrong{arcs * kUsualRate, arcs * kUsualRate};
  const int32_t stride = graph_.node_count() / kMostPanels + 1;
  for (int32_t rank = 0; rank < graph_.node_count(); rank += stride) {
    QF_RETURN_IF_ERROR(context.Poll());
    const std::vector<NodeId> panel = Panel(graph_.nodes().at_rank(rank));
    std::map<std::pair<ClassId, LabelId>, std::vector<int64_t>> blocks;
    for (size_t i = 0; i < panel.size(); ++i) {
      for (const Bundle bundle : graph_.inputs()[panel[i]]) {
        const std::pair key{classes_[bundle.node], bundle.label};
        const auto block = i == 0 ? blocks.try_emplace(key, panel.size()).first : blocks.find(key);
        if (block != blocks.end()) block->second[i] += bundle.multiplicity;
      }
    }
    for (const auto& [key, counts] : blocks) {
      const ErrorRates shares =
          counts.size() > 1 ? Disagreement(counts) : ErrorRates{kUsualRate, kUsualRate};
      const auto own = static_cast<double>(counts[0]);
      arcs += own;
      wrong.missing += own * shares.missing;
      wrong.spurious += own * shares.spurious;
    }
  }
  return ErrorRates{std::min(wrong.missing / arcs, kUsualRate),
                    std::min(wrong.spurious / arcs, kUsualRate)};
}

double RollCall::Missing(NodeId source, NodeId target, LabelId label, double rate) const {
  const std::vector<int64_t> counts = Counts(source, target, label);
  int64_t choices = std::ssize(members_[classes_[source]]);
  if (counts.empty()) return rate / static_cast<double>(choices);
  if (!graph_.has_parallel_arcs()) choices -= counts[0];
  if (!graph_.has_loops() && classes_[source] == classes_[target]) --choices;
  const auto more = std::ranges::count_if(counts, [&](int64_t count) { return count > counts[0]; });
  return (static_cast<double>(more) + rate) /
         static_cast<double>(std::ssize(counts) * std::max<int64_t>(choices, 1));
}

double RollCall::Spurious(NodeId source, NodeId target, LabelId label, double rate) const {
  const std::vector<int64_t> counts = Counts(source, target, label);
  if (counts.empty()) return rate;
  const auto fewer =
      std::ranges::count_if(counts, [&](int64_t count) { return count < counts[0]; });
  const double share = graph_.inputs().Multiplicity(target, source, label) /
                       static_cast<double>(std::max<int64_t>(counts[0], 1));
  return (static_cast<double>(fewer) * share + rate) / static_cast<double>(counts.size());
}

}  // namespace qf::predict
