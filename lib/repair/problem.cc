#include "repair/problem.h"

#include <algorithm>
#include <tuple>

#include "base/option_names.h"
#include "base/status.h"

namespace qf::repair {
namespace {

constexpr const char* kIndexingPhase = "indexing constraints";

// Two such factors times any count of arcs stay finite.
constexpr double kMaxCost = 1e100;

constexpr int64_t kChoiceBudget = 1 << 22;  // spare choices times bundles

absl::Status CheckCost(double cost, absl::string_view what) {
  if (cost <= kMaxCost) return absl::OkStatus();
  return InvalidArgument(what, " must be at most ", kMaxCost, ", not ", cost);
}

absl::Status CheckList(const ArcList* list, const Graph& graph, absl::string_view what) {
  if (list == nullptr) return absl::OkStatus();
  if (list->nodes->SameAs(graph.nodes()) && *list->label_names == graph.label_names()) {
    return absl::OkStatus();
  }
  return InvalidArgument("the list of ", what, " was made for another graph");
}

absl::Status CheckNodeLabels(const Problem& problem) {
  const Graph& graph = problem.graph();
  const auto describe = [&](NodeId node) {
    const std::string& label = graph.label_names()[graph.node_label(node)];
    return absl::StrCat("'", graph.nodes().name(node), "' (", label.empty() ? "no label" : label,
                        ")");
  };
  for (ClassId id = 0; graph.has_node_labels() && id < problem.classes().class_count(); ++id) {
    const NodeId first = problem.members(id).front();
    for (const NodeId node : problem.members(id)) {
      if (graph.node_label(node) == graph.node_label(first)) continue;
      return InvalidArgument(describe(first), " and ", describe(node),
                             " share a class, but no repair can make nodes of different labels ",
                             "alike; split the class, or leave out ", Mention(Option::kNodeLabels));
    }
  }
  return absl::OkStatus();
}

// Visits the entries of a list, if there is one, and both ways round in an undirected graph.
template <typename Visit>
absl::Status ForEachEntry(const ArcList* list, const Graph& graph, const Context& context,
                          const Visit& visit) {
  for (int64_t i = 0; list != nullptr && i < std::ssize(list->entries); ++i) {
    QF_RETURN_IF_ERROR(context.Tick(kIndexingPhase, i, std::ssize(list->entries)));
    ArcList::Entry entry = list->entries[i];
    visit(entry);
    std::swap(entry.source, entry.target);
    if (graph.undirected()) visit(entry);
  }
  return absl::OkStatus();
}

}  // namespace

absl::Status CheckOptions(const Graph& graph, const RepairOptions& options) {
  QF_RETURN_IF_ERROR(CheckList(options.arc_costs.get(), graph, "arc costs"));
  QF_RETURN_IF_ERROR(CheckList(options.forbid.get(), graph, Mention(Option::kForbid)));
  QF_RETURN_IF_ERROR(CheckList(options.keep.get(), graph, Mention(Option::kKeep)));
  QF_RETURN_IF_ERROR(CheckCost(options.add_cost, Mention(Option::kAddCost)));
  QF_RETURN_IF_ERROR(CheckCost(options.remove_cost, Mention(Option::kRemoveCost)));
  if (options.arc_costs == nullptr) return absl::OkStatus();
  for (const ArcList::Entry& entry : options.arc_costs->entries) {
    QF_RETURN_IF_ERROR(CheckCost(entry.cost, "the cost of an arc"));
  }
  return absl::OkStatus();
}

Problem::Problem(const Graph& graph, const Partition& classes, const RepairOptions& options)
    : graph_(graph),
      classes_(classes),
      options_(options),
      members_(MembersOf(classes)),
      seats_(graph.node_count()),
      usual_removal_cost_(options.noise == Noise::kMissing ? kNever : options.remove_cost) {
  if (weighs_odds()) {
    spare_choices_ = static_cast<int32_t>(
        std::min<int64_t>(options.spare_choices, kChoiceBudget / (graph.bundle_count() + 1)));
  }
  for (ClassId id = 0; id < classes.class_count(); ++id) {
    Place place = 0;
    for (const NodeId node : members_[id]) seats_[node] = {id, place++};
  }
}

absl::StatusOr<Problem> Problem::Make(const Graph& graph, const Partition& classes,
                                      const RepairOptions& options, const Context& context) {
  QF_RETURN_IF_ERROR(CheckOptions(graph, options));
  Problem problem(graph, classes, options);
  QF_RETURN_IF_ERROR(CheckNodeLabels(problem));
  QF_RETURN_IF_ERROR(problem.PriceRemovals(context));
  QF_RETURN_IF_ERROR(problem.IndexForbidden(context));
  return problem;
}

absl::Status Problem::PriceRemovals(const Context& context) {
  if (usual_removal_cost_ == kNever || (!options_.arc_costs && !options_.keep)) {
    return absl::OkStatus();
  }
  constexpr double kUnlisted = -1;
  removal_costs_.assign(graph_.bundle_count(), kUnlisted);
  const auto raise_to = [&](double cost, const ArcList::Entry& entry) {
    auto [begin, end] = graph_.inputs().FindAll(entry.target, entry.source);
    for (; begin < end; ++begin) {
      if (entry.label != kEveryLabel && entry.label != graph_.plain_label(begin)) continue;
      removal_costs_[begin] = std::max(removal_costs_[begin], cost);
    }
  };
  QF_RETURN_IF_ERROR(ForEachEntry(
      options_.arc_costs.get(), graph_, context,
      [&](const ArcList::Entry& entry) { raise_to(entry.cost * usual_removal_cost_, entry); }));
  QF_RETURN_IF_ERROR(ForEachEntry(options_.keep.get(), graph_, context,
                                  [&](const ArcList::Entry& entry) { raise_to(kNever, entry); }));
  std::replace(removal_costs_.begin(), removal_costs_.end(), kUnlisted, usual_removal_cost_);
  return absl::OkStatus();
}

absl::Status Problem::IndexForbidden(const Context& context) {
  const auto index = [&](const ArcList::Entry& entry) {
    if (entry.source == entry.target && !may_add_loops()) return;  // barred already
    const Seat source = seats_[entry.source];
    const Seat target = seats_[entry.target];
    forbidden_.push_back(
        {{target.class_id, source.class_id}, entry.label, {target.place, source.place}});
  };
  QF_RETURN_IF_ERROR(ForEachEntry(options_.forbid.get(), graph_, context, index));
  std::sort(forbidden_.begin(), forbidden_.end());
  return absl::OkStatus();
}

void Problem::ListForbidden(ClassId source_class, ClassId target_class, LabelId label,
                            std::vector<PlacePair>& pairs) const {
  pairs.clear();
  if (forbidden_.empty()) return;
  for (const LabelId listed : {kEveryLabel, graph_.signs().plain(label)}) {
    const Forbidden first{{target_class, source_class}, listed, {0, 0}};
    for (auto next = std::lower_bound(forbidden_.begin(), forbidden_.end(), first);
         next != forbidden_.end() && next->classes == first.classes && next->label == listed;
         ++next) {
      pairs.push_back(next->places);
    }
  }
  std::sort(pairs.begin(), pairs.end());
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
}

}  // namespace qf::repair
