#include "properties/networks.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace qf::testing {
namespace {

double RandomQuarters(Random& random) { return random.Between(1, 12) / 4.0; }

std::map<NodePair, double> RandomPairs(const PlainGraph& graph, Random& random) {
  std::map<NodePair, double> pairs;
  const double share = random.Chance(0.3) ? 0.3 * random.Uniform() : 0;
  for (int source = 0; source < std::ssize(graph.nodes); ++source) {
    for (int target = 0; target < std::ssize(graph.nodes); ++target) {
      if (!random.Chance(share)) continue;
      const double cost = pairs[{source, target}] = RandomQuarters(random);
      if (graph.undirected) pairs[{target, source}] = cost;
    }
  }
  return pairs;
}

void Constrain(const PlainGraph& graph, Request& request, Random& random) {
  if (random.Chance(0.4)) request.noise = random.Chance(0.5) ? QF_NOISE_MISSING : QF_NOISE_SPURIOUS;
  request.surjective = random.Chance(0.2);
  if (random.Chance(0.4)) request.add_cost = RandomQuarters(random);
  if (random.Chance(0.4)) request.remove_cost = RandomQuarters(random);
  request.arc_costs = RandomPairs(graph, random);
  request.forbidden = RandomPairs(graph, random);
  request.kept = RandomPairs(graph, random);
}

// In a weighted graph a target may take its share in two halves, from two sources.
void LiftArc(const std::vector<int>& sources, const std::vector<int>& targets, PlainArc arc,
             double amount, PlainGraph& graph, Random& random) {
  const size_t count = graph.undirected ? std::lcm(sources.size(), targets.size()) : targets.size();
  for (size_t i = 0; i < count; ++i) {
    arc.target = targets[i % targets.size()];
    const int pieces = graph.weighted && !graph.undirected && random.Chance(0.3) ? 2 : 1;
    for (int piece = 0; piece < pieces; ++piece) {
      arc.source = graph.undirected ? sources[i % sources.size()]
                                    : sources[random.Below(static_cast<int32_t>(sources.size()))];
      graph.Add(arc, amount / pieces);
    }
  }
}

}  // namespace

void PlainGraph::Add(PlainArc arc, double amount) {
  const double total = std::max(0.0, arcs[arc] + amount);
  for (int way = 0; way < (undirected ? 2 : 1); ++way, std::swap(arc.source, arc.target)) {
    arcs[arc] = total;
    if (total == 0) arcs.erase(arc);
  }
}

std::pair<PlainGraph, Request> RandomLift(Random& random) {
  PlainGraph graph;
  graph.undirected = random.Chance(0.4);
  graph.weighted = random.Chance(0.5);
  const bool labelled = random.Chance(0.4);
  const bool simple = random.Chance(0.5);
  Request request;
  std::vector<std::vector<int>> fibres(random.Between(1, 5));
  const auto count = static_cast<int32_t>(fibres.size());
  for (int fibre = 0; fibre < count; ++fibre) {
    const char* label = labelled && random.Chance(0.3) ? "glia" : "";
    for (int size = random.Between(1, 4); size > 0; --size) {
      const auto node = static_cast<int>(graph.nodes.size());
      fibres[fibre].push_back(node);
      graph.nodes[node] = label;
      request.classes[node] = fibre;
    }
  }
  for (int arcs = random.Between(1, 2 * count); arcs > 0; --arcs) {
    const PlainArc kind{0, 0, labelled && random.Chance(0.4) ? "gap" : "",
                        graph.weighted && random.Chance(0.2)};
    const std::vector<int>& sources = fibres[random.Below(count)];
    const std::vector<int>& targets = fibres[random.Below(count)];
    LiftArc(sources, targets, kind, graph.weighted ? 2 * RandomQuarters(random) : 1, graph, random);
  }
  if (simple) {
    std::erase_if(graph.arcs, [](auto& entry) { return entry.first.source == entry.first.target; });
    for (auto& [arc, amount] : graph.arcs) amount = graph.weighted ? amount : 1;
  }
  if (random.Chance(0.7)) Constrain(graph, request, random);
  return {graph, request};
}

PlainGraph Disturbed(PlainGraph graph, double share, Random& random) {
  for (const auto& entry : PlainArcs(graph.arcs)) {
    PlainArc arc = entry.first;
    if (!random.Chance(share)) continue;
    const double change = graph.weighted ? RandomQuarters(random) : 1;
    if (random.Chance(0.5)) {
      graph.Add(arc, -change);
      continue;
    }
    arc.source = random.Below(static_cast<int32_t>(graph.nodes.size()));
    if (arc.source != arc.target && (graph.weighted || !graph.arcs.contains(arc))) {
      graph.Add(arc, change);
    }
  }
  return graph;
}

Naming::Naming(const PlainGraph& graph, double unit, Random& random)
    : order_(graph.nodes.size()), unit_(graph.weighted ? unit : 1) {
  constexpr std::array kStems = {"", "n", "AV", "σ"};
  std::iota(order_.begin(), order_.end(), 0);
  for (const int node : order_) names_.push_back(kStems[random.Below(4)] + std::to_string(node));
  random.Shuffle(names_);
  random.Shuffle(order_);
}

Owned<qf_graph> Naming::Give(const PlainGraph& graph) const {
  auto given = Make<qf_graph>(graph.undirected ? qf_graph_new_undirected : qf_graph_new);
  std::map<int, int32_t> ids;
  for (const int node : order_) {
    if (!graph.nodes.contains(node)) continue;
    const char* name = names_[node].c_str();
    const char* label = graph.nodes.at(node).c_str();
    Check(qf_graph_add_nodes(given.get(), &name, &label, 1));
    ids.emplace(node, static_cast<int32_t>(ids.size()));
  }
  for (const auto& [arc, amount] : graph.arcs) {
    const int32_t source = ids.at(arc.source);
    const int32_t target = ids.at(arc.target);
    if (graph.undirected && source > target) continue;
    const double weight = (arc.negative ? -amount : amount) * unit_;
    const auto count = static_cast<int64_t>(amount);
    const char* label = arc.label.c_str();
    Check(graph.weighted
              ? qf_graph_add_weighted_arcs(given.get(), &source, &target, &weight, 1, label)
              : qf_graph_add_arcs(given.get(), &source, &target, &count, 1, label));
  }
  return given;
}

Owned<qf_partition> Naming::GiveClasses(const Request& request, const qf_graph* graph) const {
  std::vector<int32_t> keys;
  for (const int node : NodesOf(graph)) keys.push_back(request.classes.at(node));
  return Make<qf_partition>(qf_partition_new, graph, keys.data(), std::ssize(keys));
}

Owned<qf_options> Naming::GiveOptions(const Request& request, const qf_graph* graph) const {
  auto options = Make<qf_options>(qf_options_new);
  Check(qf_options_set_threads(options.get(), 1));
  Check(qf_options_set_noise(options.get(), request.noise));
  Check(qf_options_set_surjective(options.get(), request.surjective ? 1 : 0));
  Check(qf_options_set_add_cost(options.get(), request.add_cost));
  Check(qf_options_set_remove_cost(options.get(), request.remove_cost));
  std::map<int, int32_t> ids;
  for (const int node : NodesOf(graph)) ids.emplace(node, static_cast<int32_t>(ids.size()));
  const auto give = [&](auto set, const std::map<NodePair, double>& pairs) {
    std::vector<int32_t> sources;
    std::vector<int32_t> targets;
    std::vector<double> costs;
    for (const auto& [pair, cost] : pairs) {
      if (!ids.contains(pair.first) || !ids.contains(pair.second)) continue;
      sources.push_back(ids.at(pair.first));
      targets.push_back(ids.at(pair.second));
      costs.push_back(cost);
    }
    if (costs.empty()) return;
    const auto list = Make<qf_arc_list>(qf_arc_list_new, graph, sources.data(), targets.data(),
                                        nullptr, costs.data(), std::ssize(costs));
    Check(set(options.get(), list.get()));
  };
  give(qf_options_set_arc_costs, request.arc_costs);
  give(qf_options_set_forbid, request.forbidden);
  give(qf_options_set_keep, request.kept);
  return options;
}

std::vector<int> Naming::NodesNamed(const Owned<qf_texts>& names) const {
  std::vector<int> nodes;
  for (const std::string& name : ListTexts(names)) {
    nodes.push_back(static_cast<int>(std::ranges::find(names_, name) - names_.begin()));
  }
  return nodes;
}

std::vector<int> Naming::NodesOf(const qf_graph* graph) const {
  return NodesNamed(Make<qf_texts>(qf_graph_node_names, graph));
}

Groups Naming::GroupsOf(const qf_partition* partition) const {
  const std::vector<int> nodes = NodesNamed(Make<qf_texts>(qf_partition_node_names, partition));
  std::vector<int32_t> classes(nodes.size());
  Check(qf_partition_classes(partition, classes.data(), std::ssize(classes)));
  std::vector<std::set<int>> groups(Get(qf_partition_class_count, partition));
  for (size_t id = 0; id < nodes.size(); ++id) groups[classes[id]].insert(nodes[id]);
  return {groups.begin(), groups.end()};
}

PlainArcs Naming::ArcsOf(const qf_graph* graph, const std::vector<int>& nodes) const {
  const int64_t count = Get(qf_graph_bundle_count, graph);
  std::vector<int32_t> sources(count);
  std::vector<int32_t> targets(count);
  std::vector<int32_t> labels(count);
  std::vector<double> weights(count);
  Check(qf_graph_bundles(graph, sources.data(), targets.data(), labels.data(), nullptr, count));
  Check(qf_graph_weights(graph, weights.data(), count));
  const std::vector<std::string> names = ListTexts(Make<qf_texts>(qf_graph_label_names, graph));
  PlainArcs arcs;
  for (int64_t i = 0; i < count; ++i) {
    arcs[{nodes[sources[i]], nodes[targets[i]], names[labels[i]], weights[i] < 0}] +=
        std::abs(weights[i]) / unit_;
  }
  return arcs;
}

PlainArcs InputsOf(const PlainArcs& arcs, int node, const std::map<int, int>& classes) {
  PlainArcs inputs;
  for (const auto& [arc, amount] : arcs) {
    if (arc.target == node) inputs[{classes.at(arc.source), 0, arc.label, arc.negative}] += amount;
  }
  return inputs;
}

bool AreClose(const PlainArcs& a, const PlainArcs& b) {
  return std::ranges::equal(a, b, [](const auto& x, const auto& y) {
    return x.first == y.first && std::abs(x.second - y.second) <= 1e-9 * x.second;
  });
}

Groups NaiveFibres(const PlainGraph& graph) {
  std::map<int, int> classes;  // each is known by its first node
  for (const auto& [node, label] : graph.nodes) classes[node] = graph.nodes.begin()->first;
  for (std::map<int, int> before; before != classes;) {
    before = classes;
    std::map<int, PlainArcs> inputs;
    for (const auto& entry : graph.nodes) {
      const int node = entry.first;
      inputs[node] = InputsOf(graph.arcs, node, before);
      classes[node] = std::ranges::find_if(inputs, [&](const auto& other) {
                        return graph.nodes.at(other.first) == entry.second &&
                               before[other.first] == before[node] &&
                               AreClose(other.second, inputs[node]);
                      })->first;
    }
  }
  std::map<int, std::set<int>> members;
  for (const auto& [node, first] : classes) members[first].insert(node);
  Groups groups;
  for (const auto& [first, group] : members) groups.insert(group);
  return groups;
}

}  // namespace qf::testing
