#include "capi/scenes.h"

#include <string>

#include "base/random.h"

namespace qf::testing {
namespace {

// The first `arcs` of the scene's.
Owned<qf_graph> GraphOf(const Scene& scene, char first_name, int32_t nodes, int64_t arcs) {
  auto graph = Make<qf_graph>(scene.undirected ? qf_graph_new_undirected : qf_graph_new);
  for (int32_t node = 0; node < nodes; ++node) {
    const std::string name(1, static_cast<char>(first_name + node));
    const char* text = name.c_str();
    Check(qf_graph_add_nodes(graph.get(), &text, nullptr, 1));
  }
  for (int64_t i = 0; i < arcs; ++i) {
    const int32_t* source = &scene.sources[i];
    const int32_t* target = &scene.targets[i];
    if (*source >= nodes || *target >= nodes) continue;
    const char* label = scene.constrained && i % 3 == 2 ? "-" : nullptr;
    Check(scene.weights.empty() ? qf_graph_add_arcs(graph.get(), source, target, nullptr, 1, label)
                                : qf_graph_add_weighted_arcs(graph.get(), source, target,
                                                             &scene.weights[i], 1, label));
  }
  return graph;
}

void Constrain(const Scene& scene, const qf_graph* graph, qf_options* options) {
  const auto list = [&](int32_t source, int32_t target) {
    const double cost = 3;
    return Make<qf_arc_list>(qf_arc_list_new, graph, &source, &target, nullptr, &cost, 1);
  };
  Check(qf_options_set_keep(options, list(scene.sources[0], scene.targets[0]).get()));
  Check(qf_options_set_arc_costs(options, list(scene.sources[1], scene.targets[1]).get()));
  Check(qf_options_set_forbid(options, list(scene.targets[0], scene.sources[0]).get()));
}

// Has arcs enough for the predictor to learn from.
Scene Crowd() {
  constexpr int32_t kNodes = 16;
  Scene scene{.name = "crowd", .sources = {}, .targets = {}, .classes = {}};
  scene.metric = QF_METRIC_ORDERED;
  Random random(1);
  for (int32_t target = 0; target < kNodes; ++target) {
    scene.classes.push_back(target / 4);
    for (int32_t source = 0; source < kNodes; ++source) {
      if (!random.Chance(source / 4 == (target / 4 + 1) % 4 ? 0.8 : 0.05)) continue;
      scene.sources.push_back(source);
      scene.targets.push_back(target);
    }
  }
  return scene;
}

std::vector<Scene> MakeScenes() {
  const Scene plain{"plain", {0, 0, 1, 1, 2, 3, 4}, {2, 3, 3, 4, 5, 5, 0}, {0, 0, 1, 1, 1, 2}};

  // The two triangles need a matching.
  Scene edges{"edges", {0, 1, 2, 2, 3, 4, 5, 6}, {1, 2, 0, 3, 4, 5, 3, 7}, std::vector(8, 0)};
  edges.undirected = true;
  edges.metric = QF_METRIC_CONSTRAINED;

  Scene edits = plain;
  edits.name = "edits";
  edits.method = QF_METHOD_LIKELIHOOD;
  edits.constrained = true;
  edits.confidence = true;

  Scene tissue = plain;
  tissue.name = "tissue";
  tissue.weights = {2, 3.5, 1, 4, -2, -1, 0.5};
  tissue.method = QF_METHOD_LIKELIHOOD;
  tissue.model = QF_MODEL_TISSUE;
  tissue.known_types = true;

  Scene twins = plain;
  twins.name = "twins";
  twins.weights = {2, 3.5, 1, 4, 2, 1, 0.5};
  twins.undirected = true;
  twins.method = QF_METHOD_LIKELIHOOD;
  twins.model = QF_MODEL_TWINS;
  twins.confidence = true;

  return {plain, edges, Crowd(), edits, tissue, twins};
}

}  // namespace

const std::vector<Scene>& EveryScene() {
  static const std::vector<Scene> scenes = MakeScenes();
  return scenes;
}

Stage::Stage(const Scene& scene, char first_name) : searches(scene.method == QF_METHOD_LIKELIHOOD) {
  const auto nodes = static_cast<int32_t>(scene.classes.size());
  const int64_t arcs = std::ssize(scene.sources);
  graph = GraphOf(scene, first_name, nodes, arcs);
  const Owned<qf_graph> twin = GraphOf(scene, first_name, nodes, arcs);
  classes = MakePartition(twin, scene.classes);
  Check(qf_specimens_add(specimens.get(), twin.get(), "first"));
  Check(qf_specimens_add(specimens.get(), GraphOf(scene, first_name, nodes - 2, arcs - 1).get(),
                         "second"));

  Check(qf_options_set_method(options.get(), scene.method));
  Check(qf_options_set_depth(options.get(), 1));
  Check(qf_options_set_metric(options.get(), scene.metric));
  Check(qf_options_set_model(options.get(), scene.model));
  Check(qf_options_set_confidence(options.get(), scene.confidence ? 1 : 0));
  if (scene.constrained) Constrain(scene, twin.get(), options.get());
  if (scene.known_types) {
    std::vector<const char*> types = {"sensory", nullptr, "motor"};
    types.resize(nodes);
    const auto known = Make<qf_partition>(qf_partition_new_named, twin.get(), types.data(), nodes);
    Check(qf_options_set_known(options.get(), known.get()));
  }
}

}  // namespace qf::testing
