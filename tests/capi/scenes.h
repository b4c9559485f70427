#ifndef QF_CAPI_SCENES_H_
#define QF_CAPI_SCENES_H_

#include <cstdint>
#include <vector>

#include "capi/handles.h"

namespace qf::testing {

// A small network, and what to ask of it. Between them the scenes reach each method, model, metric
// and kind of repair.
struct Scene {
  const char* name;
  std::vector<int32_t> sources;
  std::vector<int32_t> targets;
  std::vector<int32_t> classes;      // by node; fewer than 20, which is the greatest count tried
  std::vector<double> weights = {};  // by arc, or none
  bool undirected = false;
  bool constrained = false;  // with labels, costs, and arcs to keep and to forbid
  qf_method method = QF_METHOD_VIEWS;
  qf_metric metric = QF_METRIC_UNORDERED;
  qf_model model = QF_MODEL_AUTO;
  bool confidence = false;
  bool known_types = false;
};

// The first is the plainest.
const std::vector<Scene>& EveryScene();

// The handles that stage a scene. Its nodes are named by single letters from `first_name` on.
struct Stage {
  explicit Stage(const Scene& scene, char first_name = 'a');

  bool searches;          // by the likelihood method
  Owned<qf_graph> graph;  // not yet read, so its arcs are still to be sorted
  Owned<qf_partition> classes;
  Owned<qf_options> options = Make<qf_options>(qf_options_new);
  Owned<qf_specimens> specimens = Make<qf_specimens>(qf_specimens_new);
};

}  // namespace qf::testing

#endif  // QF_CAPI_SCENES_H_
