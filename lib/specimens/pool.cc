#include "specimens/pool.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/math.h"
#include "base/status.h"
#include "graph/graph_builder.h"
#include "graph/morphism.h"

namespace qf {
namespace {

using Member = Pool::Member;

constexpr const char* kPoolingPhase = "pooling specimens";

// Adds every name to the builder, in name order, and tells each member where its nodes went.
absl::Status MatchNodes(std::vector<Member>& members, GraphBuilder& builder,
                        const Context& context) {
  NameTable names;
  for (const Member& member : members) {
    for (NodeId node = 0; node < member.graph.node_count(); ++node) {
      QF_RETURN_IF_ERROR(context.Tick(kPoolingPhase, node, member.graph.node_count()));
      names.Intern(member.graph.nodes().name(node));
    }
    if (names.size() > kMaxNodes) {
      return LimitExceeded("the specimens have more than ", kMaxNodes, " nodes between them");
    }
  }
  for (const int32_t id : NameOrder(names)) builder.InternNode(names[id]);
  for (Member& member : members) {
    QF_RETURN_IF_ERROR(context.Poll());
    member.own_nodes.assign(names.size(), Pool::kLacking);
    for (NodeId node = 0; node < member.graph.node_count(); ++node) {
      member.pooled_nodes.push_back(builder.InternNode(member.graph.nodes().name(node)));
      member.own_nodes[member.pooled_nodes.back()] = node;
    }
  }
  return absl::OkStatus();
}

absl::Status LabelNodes(absl::Span<const Member> members, GraphBuilder& builder) {
  for (NodeId node = 0; node < builder.node_count(); ++node) {
    const auto label = [&](const Member& member) -> const std::string& {
      return member.graph.label_names()[member.graph.node_label(member.own_nodes[node])];
    };
    const Member* first = nullptr;
    for (const Member& member : members) {
      if (member.own_nodes[node] == Pool::kLacking) continue;
      if (first == nullptr) {
        first = &member;
        builder.SetNodeLabel(node, builder.InternLabel(label(member)));
      } else if (label(member) != label(*first)) {
        return InvalidArgument("the node '", member.graph.nodes().name(member.own_nodes[node]),
                               "' has the label '", label(*first), "' in the specimen '",
                               first->name, "' and '", label(member), "' in '", member.name, "'");
      }
    }
  }
  return absl::OkStatus();
}

// Visits each bundle's number, and its ends by the pool's ids.
template <typename Visit>
absl::Status ForEachBundle(const Member& member, const Context& context, const Visit& visit) {
  const Adjacency& inputs = member.graph.inputs();
  for (NodeId target = 0; target < inputs.node_count(); ++target) {
    QF_RETURN_IF_ERROR(context.Tick(kPoolingPhase, target, inputs.node_count()));
    for (int64_t i = inputs.row_begin(target); i < inputs.row_end(target); ++i) {
      visit(i, member.pooled_nodes[inputs.node(i)], member.pooled_nodes[target]);
    }
  }
  return absl::OkStatus();
}

// The logarithm of how much heavier `a` is than `b` among the nodes of both. If either has no arc
// there, their mean arcs are compared.
absl::StatusOr<double> LogRatio(const Member& a, const Member& b, const Context& context) {
  const auto add_up = [&](const Member& member, const Member& other, double& total) {
    return ForEachBundle(member, context, [&](int64_t i, NodeId source, NodeId target) {
      if (other.HasBoth(source, target)) total += member.graph.inputs().weight(i);
    });
  };
  double above = 0;
  double below = 0;
  QF_RETURN_IF_ERROR(add_up(a, b, above));
  QF_RETURN_IF_ERROR(add_up(b, a, below));
  if (above > 0 && below > 0) return math::Log(above) - math::Log(below);
  const auto log_of_mean = [](const Graph& graph) {
    return math::Log(graph.total_weight()) - math::Log(graph.bundle_count());
  };
  return log_of_mean(a.graph) - log_of_mean(b.graph);
}

absl::Status FindStrengths(std::vector<Member>& members, const Context& context) {
  std::vector<double> logs(members.size());
  for (size_t a = 0; a < members.size(); ++a) {
    for (size_t b = 0; b < a; ++b) {
      QF_ASSIGN_OR_RETURN(const double ratio, LogRatio(members[a], members[b], context));
      logs[a] += ratio;
      logs[b] -= ratio;
    }
  }
  for (size_t i = 0; i < members.size(); ++i) {
    // Rounded, so that the order of the sums leaves no trace.
    const double mean =
        std::ldexp(std::round(std::ldexp(logs[i] / static_cast<double>(members.size()), 32)), -32);
    members[i].strength = math::Exp(mean);
    if (std::isnormal(members[i].strength)) continue;
    return LimitExceeded("the weights of the specimen '", members[i].name,
                         "' are too far from the others' to be compared");
  }
  return absl::OkStatus();
}

int32_t CountPossible(absl::Span<const Member> members, NodeId source, NodeId target) {
  return static_cast<int32_t>(std::ranges::count_if(
      members, [&](const Member& member) { return member.HasBoth(source, target); }));
}

absl::Status AddShare(const Member& member, absl::Span<const Member> members, GraphBuilder& builder,
                      const Context& context) {
  const Graph& graph = member.graph;
  std::vector<LabelId> labels;
  for (const std::string& name : graph.label_names()) labels.push_back(builder.InternLabel(name));
  return ForEachBundle(member, context, [&](int64_t i, NodeId source, NodeId target) {
    if (graph.undirected() && source > target) return;
    const double weight = graph.signed_weight(i) / member.strength;
    builder.AddWeightedArc(source, target, weight / CountPossible(members, source, target),
                           labels[graph.inputs().label(i)]);
  });
}

}  // namespace

absl::Status CheckNewcomer(const Specimen& newcomer, absl::Span<const Specimen> others) {
  if (newcomer.name.empty()) return InvalidArgument("a specimen needs a name");
  if (newcomer.graph.bundle_count() == 0) {
    return InvalidArgument("the specimen '", newcomer.name, "' has no arcs");
  }
  for (const Specimen& other : others) {
    if (other.name == newcomer.name) {
      return InvalidArgument("two specimens are named '", other.name, "'");
    }
    if (other.graph.undirected() != newcomer.graph.undirected()) {
      return InvalidArgument("only one of the specimens '", other.name, "' and '", newcomer.name,
                             "' is undirected");
    }
  }
  return absl::OkStatus();
}

const char* NameOf(Prevalence prevalence) {
  switch (prevalence) {
    case Prevalence::kEvery: return "every";
    case Prevalence::kSome: return "some";
    case Prevalence::kOne: return "one";
    case Prevalence::kUntested: break;
  }
  return "untested";
}

Prevalence Sighting::prevalence() const {
  if (possible == 1) return Prevalence::kUntested;
  if (present == possible) return Prevalence::kEvery;
  return present == 1 ? Prevalence::kOne : Prevalence::kSome;
}

int64_t Pool::Member::Find(NodeId source, NodeId target, LabelId label) const {
  if (!HasBoth(source, target) || own_labels[label] == kUnknownLabel) return Adjacency::kAbsent;
  return graph.inputs().Find(own_nodes[target], own_nodes[source], own_labels[label]);
}

double Pool::Member::Weight(NodeId source, NodeId target, LabelId label) const {
  const int64_t bundle = Find(source, target, label);
  return bundle == Adjacency::kAbsent ? 0 : graph.inputs().weight(bundle);
}

absl::StatusOr<Pool> Pool::Of(absl::Span<const Specimen> specimens, const Context& context) {
  if (specimens.empty()) return InvalidArgument("there are no specimens");
  std::vector<Member> members;
  for (const Specimen& specimen : specimens) members.push_back({specimen});
  GraphBuilder builder(specimens.front().graph.undirected());
  QF_RETURN_IF_ERROR(MatchNodes(members, builder, context));
  QF_RETURN_IF_ERROR(LabelNodes(members, builder));
  QF_RETURN_IF_ERROR(FindStrengths(members, context));
  for (const Member& member : members) {
    QF_RETURN_IF_ERROR(AddShare(member, members, builder, context));
  }
  QF_ASSIGN_OR_RETURN(Graph graph, builder.Build(context));
  for (Member& member : members) member.own_labels = MatchLabels(graph, member.graph);

  Pool pool(std::move(graph), std::move(members));
  QF_RETURN_IF_ERROR(pool.CheckOverlap());
  QF_RETURN_IF_ERROR(pool.CountSightings(context));
  return pool;
}

int32_t Pool::CountHolders(NodeId node) const { return CountPossible(members_, node, node); }

// Nodes that no other specimen has are mostly names that are spelt in two ways.
absl::Status Pool::CheckOverlap() {
  if (members_.size() == 1) return absl::OkStatus();
  for (const Member& member : members_) {
    std::vector<NodeId> alone;
    for (const NodeId node : member.pooled_nodes) {
      if (CountHolders(node) == 1) alone.push_back(node);
    }
    if (alone.empty()) continue;
    const absl::string_view example = graph_.nodes().name(std::ranges::min(alone));
    if (alone.size() == member.pooled_nodes.size()) {
      return InvalidArgument("no node of the specimen '", member.name, "', such as '", example,
                             "', is in another; nodes are matched by name");
    }
    notices_.push_back(
        absl::StrCat("only the specimen '", member.name, "' has the node '", example, "'",
                     alone.size() > 1 ? " and " : "",
                     alone.size() > 1 ? absl::StrCat(alone.size() - 1, " more") : ""));
  }
  return absl::OkStatus();
}

absl::Status Pool::CountSightings(const Context& context) {
  sightings_.reserve(graph_.bundle_count());
  for (NodeId target = 0; target < graph_.node_count(); ++target) {
    QF_RETURN_IF_ERROR(context.Tick(kPoolingPhase, target, graph_.node_count()));
    for (const Bundle arc : graph_.inputs()[target]) {
      Sighting sighting{0, CountPossible(members_, arc.node, target)};
      for (const Member& member : members_) {
        if (member.Find(arc.node, target, arc.label) != Adjacency::kAbsent) ++sighting.present;
      }
      sightings_.push_back(sighting);
    }
  }
  return absl::OkStatus();
}

}  // namespace qf
