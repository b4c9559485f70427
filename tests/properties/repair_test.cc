// Every repair passes a check that knows only what the public headers promise.

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "properties/networks.h"

namespace qf::testing {
namespace {

double AmountOf(const PlainArcs& arcs, const PlainArc& arc) {
  return arcs.contains(arc) ? arcs.at(arc) : 0;
}

void ExpectAllowed(const PlainGraph& graph, const Request& request, const PlainArc& arc,
                   double before, double after) {
  const auto any_arc = [&](auto is) { return std::ranges::any_of(graph.arcs, is); };
  const NodePair pair(arc.source, arc.target);
  if (after < before) {
    EXPECT_NE(request.noise, QF_NOISE_MISSING);
    EXPECT_FALSE(request.kept.contains(pair));
    return;
  }
  EXPECT_NE(request.noise, QF_NOISE_SPURIOUS);
  EXPECT_FALSE(request.forbidden.contains(pair));
  if (arc.source == arc.target) {
    EXPECT_TRUE(any_arc([](const auto& one) { return one.first.source == one.first.target; }));
  }
  if (after > 1 && !graph.weighted) {
    EXPECT_TRUE(any_arc([](const auto& one) { return one.second > 1; }));
  }
}

// The graph after the edits that the result lists.
PlainArcs Edited(PlainGraph graph, const Naming& naming, const qf_result* result) {
  const auto repaired = Make<qf_graph>(qf_result_repaired, result);
  const std::vector<int> nodes = naming.NodesOf(repaired.get());
  const auto names = ListTexts(Make<qf_texts>(qf_graph_label_names, repaired.get()));
  const int64_t count = Get(qf_result_edit_count, result);
  std::vector<int32_t> sources(count);
  std::vector<int32_t> targets(count);
  std::vector<int32_t> labels(count);
  std::vector<double> before(count);
  std::vector<double> after(count);
  std::vector<double> probabilities(count);
  Check(qf_result_edits(result, sources.data(), targets.data(), labels.data(), nullptr, nullptr,
                        count));
  Check(qf_result_edit_weights(result, before.data(), after.data(), nullptr, count));
  Check(qf_result_edit_probabilities(result, probabilities.data(), count));
  for (int64_t i = 0; i < count; ++i) {
    const PlainArc arc{nodes[sources[i]], nodes[targets[i]], names[labels[i]],
                       before[i] + after[i] < 0};
    EXPECT_NE(before[i], after[i]);
    EXPECT_EQ(std::abs(before[i]), AmountOf(graph.arcs, arc));
    EXPECT_TRUE(probabilities[i] >= 0 && probabilities[i] <= 1) << probabilities[i];
    graph.Add(arc, -std::abs(before[i]));
    graph.Add(arc, std::abs(after[i]));
  }
  return graph.arcs;
}

void ExpectBalanced(const PlainGraph& graph, const PlainArcs& repaired, const Request& request) {
  std::map<int, PlainArcs> inputs_of_class;
  for (const auto& [node, label] : graph.nodes) {
    const PlainArcs inputs = InputsOf(repaired, node, request.classes);
    const PlainArcs& usual =
        inputs_of_class.emplace(request.classes.at(node), inputs).first->second;
    EXPECT_TRUE(AreClose(inputs, usual)) << "at node " << node;
    for (const auto& [arc, amount] : InputsOf(graph.arcs, node, request.classes)) {
      EXPECT_TRUE(!request.surjective || inputs.contains(arc)) << "at node " << node;
    }
  }
}

void ExpectSound(const PlainGraph& graph, const Request& request, const Naming& naming,
                 const qf_result* result) {
  const auto given = Make<qf_graph>(qf_result_repaired, result);
  PlainGraph repaired = graph;
  repaired.arcs = naming.ArcsOf(given.get(), naming.NodesOf(given.get()));
  EXPECT_TRUE(repaired.arcs == Edited(graph, naming, result));
  ExpectBalanced(graph, repaired.arcs, request);
  EXPECT_EQ(naming.GroupsOf(Make<qf_partition>(qf_result_fibres, result).get()),
            NaiveFibres(repaired));

  double added = 0;
  double removed = 0;
  double cost = 0;
  PlainArcs either = graph.arcs;
  either.insert(repaired.arcs.begin(), repaired.arcs.end());
  for (const auto& [arc, amount] : either) {
    const double before = AmountOf(graph.arcs, arc);
    const double after = AmountOf(repaired.arcs, arc);
    if (before == after || (graph.undirected && arc.source > arc.target)) continue;
    ExpectAllowed(graph, request, arc, before, after);
    const auto listed = request.arc_costs.find({arc.source, arc.target});
    const double factor = listed == request.arc_costs.end() ? 1 : listed->second;
    (after > before ? added : removed) += std::abs(after - before);
    cost += (after - before) * (after > before ? request.add_cost : -request.remove_cost * factor);
  }
  EXPECT_NEAR(Get(qf_result_weight_added, result), added, 1e-9);
  EXPECT_NEAR(Get(qf_result_weight_removed, result), removed, 1e-9);
  EXPECT_NEAR(Get(qf_result_cost, result), cost, 1e-9);
}

// Whether the call made a repair. It may refuse only if removing every arc is not one.
bool Repaired(qf_status status, const Request& request) {
  if (status == QF_OK) return true;
  EXPECT_EQ(status, QF_INFEASIBLE) << qf_last_error();
  EXPECT_TRUE(request.noise == QF_NOISE_MISSING || request.surjective || !request.kept.empty())
      << qf_last_error();
  return false;
}

// Expects most cases to end in a repair. `run` tells whether one did.
template <typename Run>
void ForEachLift(int cases, const Run& run) {
  int repairs = 0;
  for (int seed = 0; seed < cases && !::testing::Test::HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto [lift, request] = RandomLift(random);
    repairs += run(lift, request, Naming(lift, 1, random), random) ? 1 : 0;
  }
  EXPECT_GT(repairs, cases / 2);
}

TEST(EveryRepair, OfGivenClassesIsSound) {
  ForEachLift(1000, [](auto& lift, auto& request, const Naming& naming, Random& random) {
    const PlainGraph plain = Disturbed(lift, 0.5 * random.Uniform(), random);
    const auto graph = naming.Give(plain);
    qf_result* made = nullptr;
    const qf_status status = qf_repair(graph.get(), naming.GiveClasses(request, graph.get()).get(),
                                       naming.GiveOptions(request, graph.get()).get(), &made);
    const Owned<qf_result> result(made);
    if (result) ExpectSound(plain, request, naming, result.get());
    return Repaired(status, request);
  });
}

TEST(EveryRepair, OfTheClassesThatASearchFindsIsSound) {
  ForEachLift(60, [](auto& lift, Request request, const Naming& naming, Random& random) {
    const PlainGraph plain = Disturbed(lift, 0.2, random);
    const auto graph = naming.Give(plain);
    const auto options = naming.GiveOptions(request, graph.get());
    Check(qf_options_set_model(options.get(), random.Between(QF_MODEL_AUTO, QF_MODEL_TWINS)));
    qf_result* made = nullptr;
    const qf_status status = qf_repair(graph.get(), nullptr, options.get(), &made);
    const Owned<qf_result> result(made);
    if (!Repaired(status, request)) return false;
    for (const auto& group : naming.GroupsOf(Make<qf_partition>(qf_result_classes, made).get())) {
      for (const int node : group) request.classes[node] = *group.begin();
    }
    ExpectSound(plain, request, naming, made);
    return true;
  });
}

// Each but the first lacks one node.
std::vector<PlainGraph> SpecimensOf(const PlainGraph& lift, Random& random) {
  std::vector<PlainGraph> specimens;
  for (int count = random.Between(2, 3); count > 0; --count) {
    PlainGraph graph = Disturbed(lift, 0.3, random);
    const int lost = specimens.empty() ? -1 : random.Below(static_cast<int32_t>(lift.nodes.size()));
    graph.nodes.erase(lost);
    std::erase_if(graph.arcs, [&](const auto& entry) {
      return entry.first.source == lost || entry.first.target == lost;
    });
    if (!graph.arcs.empty()) specimens.push_back(graph);
  }
  return specimens;
}

TEST(EveryRepair, OfSeveralSpecimensIsSound) {
  ForEachLift(300, [](auto& lift, auto& request, const Naming& naming, Random& random) {
    const std::vector<PlainGraph> plain = SpecimensOf(lift, random);
    if (plain.empty()) return false;
    const auto specimens = Make<qf_specimens>(qf_specimens_new);
    for (size_t i = 0; i < plain.size(); ++i) {
      Check(qf_specimens_add(specimens.get(), naming.Give(plain[i]).get(),
                             std::to_string(i).c_str()));
    }
    const auto pooled = Make<qf_graph>(qf_specimens_pooled, specimens.get(), nullptr);
    qf_repairs* made = nullptr;
    const qf_status status =
        qf_specimens_repair(specimens.get(), naming.GiveClasses(request, pooled.get()).get(),
                            naming.GiveOptions(request, pooled.get()).get(), &made);
    const Owned<qf_repairs> repairs(made);
    for (int32_t i = 0; repairs && i < std::ssize(plain); ++i) {
      ExpectSound(plain[i], request, naming, Make<qf_result>(qf_repairs_result, made, i).get());
    }
    return Repaired(status, request);
  });
}

}  // namespace
}  // namespace qf::testing
