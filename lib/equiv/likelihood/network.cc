#include "equiv/likelihood/network.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/parallel.h"
#include "base/status.h"
#include "graph/renumbering.h"

namespace qf::likelihood {
namespace {

Renumbering ByName(const NodeSet& nodes) {
  Renumbering renumbering;
  for (NodeId node = 0; node < nodes.size(); ++node) {
    renumbering.new_ids.push_back(nodes.rank(node));
    renumbering.old_ids.push_back(nodes.at_rank(node));
  }
  return renumbering;
}

}  // namespace

Assignment Assignment::FromKeys(std::vector<int32_t> keys) {
  Assignment assignment{std::move(keys), 0};
  if (assignment.classes.empty()) return assignment;
  std::vector<ClassId> class_of_key(std::ranges::max(assignment.classes) + 1, -1);
  for (int32_t& key : assignment.classes) {
    if (class_of_key[key] < 0) class_of_key[key] = assignment.class_count++;
    key = class_of_key[key];
  }
  return assignment;
}

Members MembersOf(const Assignment& assignment) {
  Members members(assignment.class_count);
  members.Fill([&](const auto& put) {
    for (NodeId node = 0; node < std::ssize(assignment.classes); ++node) {
      put(assignment.classes[node], node);
    }
  });
  return members;
}

// Boyer and Moore's vote.
std::vector<ClassId> HeirsOf(const Assignment& before, const Assignment& after) {
  std::vector<ClassId> heirs(before.class_count);
  std::vector<int32_t> leads(before.class_count);
  for (size_t node = 0; node < before.classes.size(); ++node) {
    const ClassId old = before.classes[node];
    if (leads[old] == 0) heirs[old] = after.classes[node];
    leads[old] += heirs[old] == after.classes[node] ? 1 : -1;
  }
  return heirs;
}

absl::StatusOr<Network> Network::Make(const Graph& graph, const Partition& apart,
                                      const Context& context) {
  Network network(graph);
  if (!graph.nodes().ids_are_ranks()) {
    QF_ASSIGN_OR_RETURN(network.ranked_inputs_,
                        ByName(graph.nodes()).Apply(graph.inputs(), context));
  }
  network.apart_ = network.ToAssignment(apart);
  QF_RETURN_IF_ERROR(ParallelFor(
      context, nullptr, 2, GrainFor(2, network.size() / 16), [&](Chunk tasks) -> absl::Status {
        if (tasks.begin == 0 && !graph.undirected()) {
          QF_ASSIGN_OR_RETURN(network.outputs_, network.inputs().Transposed(context));
        }
        if (tasks.end == 2) network.OrderByDegree();
        return absl::OkStatus();
      }));
  return network;
}

void Network::OrderByDegree() {
  in_degrees_.resize(node_count());
  for (NodeId node = 0; node < node_count(); ++node) {
    for (const Bundle bundle : inputs()[node]) in_degrees_[node] += bundle.multiplicity;
  }
  by_degree_.resize(node_count());
  std::iota(by_degree_.begin(), by_degree_.end(), 0);
  std::ranges::stable_sort(by_degree_, {}, [&](NodeId node) {
    return int64_t{apart_.classes[node]} << 32 | in_degrees_[node];
  });
  place_by_degree_.resize(node_count());
  for (int32_t place = 0; place < node_count(); ++place) {
    place_by_degree_[by_degree_[place]] = place;
  }
}

Assignment Network::ToAssignment(const Partition& partition) const {
  // A Partition numbers its classes in name order already.
  Assignment assignment{std::vector<ClassId>(node_count()), partition.class_count()};
  for (int32_t rank = 0; rank < node_count(); ++rank) {
    assignment.classes[rank] = partition[graph_.nodes().at_rank(rank)];
  }
  return assignment;
}

Partition Network::ToPartition(absl::Span<const ClassId> classes) const {
  std::vector<int32_t> keys(node_count());
  for (NodeId node = 0; node < node_count(); ++node) {
    keys[node] = classes[graph_.nodes().rank(node)];
  }
  return {graph_.shared_nodes(), std::move(keys)};
}

}  // namespace qf::likelihood
