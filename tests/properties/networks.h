#ifndef QF_PROPERTIES_NETWORKS_H_
#define QF_PROPERTIES_NETWORKS_H_

#include <compare>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "base/random.h"
#include "capi/handles.h"

// Random problems in plain containers, which share no code with the library, and their way through
// the C API and back.
namespace qf::testing {

// Nodes are numbered from 0, whatever the library calls them.
struct PlainArc {
  int source;
  int target;
  std::string label;
  bool negative;

  auto operator<=>(const PlainArc&) const = default;
};

using PlainArcs = std::map<PlainArc, double>;  // a multiplicity, or the size of a weight
using NodePair = std::pair<int, int>;
using Groups = std::set<std::set<int>>;

struct PlainGraph {
  std::map<int, std::string> nodes;  // with their labels
  PlainArcs arcs;                    // an edge is there both ways round
  bool undirected = false;
  bool weighted = false;

  void Add(PlainArc arc, double amount);
};

// What a repair is asked for. In an undirected graph each pair is listed both ways round.
struct Request {
  std::map<int, int> classes;
  qf_noise noise = QF_NOISE_BOTH;
  bool surjective = false;
  double add_cost = 1;
  double remove_cost = 1;
  std::map<NodePair, double> arc_costs = {};
  std::map<NodePair, double> forbidden = {};
  std::map<NodePair, double> kept = {};
};

// A lift of a random base, with its fibres as the classes, and random costs and constraints. It
// has any mixture of directions, weights, signs, labels, loops and parallel arcs. Weights are whole
// quarters, so their sums are exact.
std::pair<PlainGraph, Request> RandomLift(Random& random);

// With about `share` of the arcs lost, gained or reweighted.
PlainGraph Disturbed(PlainGraph graph, double share, Random& random);

// Random names and ids for the nodes, and a unit for the weights.
class Naming {
 public:
  Naming(const PlainGraph& graph, double unit, Random& random);

  double unit() const { return unit_; }

  // The graph may lack some of the nodes.
  Owned<qf_graph> Give(const PlainGraph& graph) const;
  Owned<qf_partition> GiveClasses(const Request& request, const qf_graph* graph) const;
  Owned<qf_options> GiveOptions(const Request& request, const qf_graph* graph) const;

  // The node that has each id.
  std::vector<int> NodesOf(const qf_graph* graph) const;
  Groups GroupsOf(const qf_partition* partition) const;
  // `nodes` has the node to write for each id.
  PlainArcs ArcsOf(const qf_graph* graph, const std::vector<int>& nodes) const;

 private:
  std::vector<int> NodesNamed(const Owned<qf_texts>& names) const;

  std::vector<std::string> names_;  // by node
  std::vector<int> order_;          // in which the nodes are given
  double unit_;
};

// The total that a node receives from each class, which stands for the arc's source.
PlainArcs InputsOf(const PlainArcs& arcs, int node, const std::map<int, int>& classes);

// Whether both have the same arcs, of sizes that differ only by rounding.
bool AreClose(const PlainArcs& a, const PlainArcs& b);

// The exact fibres, by comparing nodes two at a time until no class splits.
Groups NaiveFibres(const PlainGraph& graph);

}  // namespace qf::testing

#endif  // QF_PROPERTIES_NETWORKS_H_
