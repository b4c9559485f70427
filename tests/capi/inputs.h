#ifndef QF_CAPI_INPUTS_H_
#define QF_CAPI_INPUTS_H_

#include <cstdint>
#include <vector>

#include "base/random.h"
#include "capi/handles.h"

// Inputs larger than a scene, for work that is cut into chunks.
namespace qf::testing {

// A graph, classes for it, and options.
struct Input {
  Owned<qf_graph> graph;
  Owned<qf_partition> classes;
  Owned<qf_options> options = Make<qf_options>(qf_options_new);
};

inline Input RandomInput(int32_t nodes, int32_t arcs, int32_t classes, bool undirected = false) {
  Random random(1);
  const auto draw = [&](int32_t count, int32_t bound) {
    std::vector<int32_t> values(count);
    for (int32_t& value : values) value = random.Below(bound);
    return values;
  };
  const std::vector<int32_t> sources = draw(arcs, nodes);
  Input input{MakeGraph(nodes, sources, draw(arcs, nodes), undirected), nullptr};
  input.classes = MakePartition(input.graph, draw(nodes, classes));
  return input;
}

// The status of a call that makes a handle, which is dropped.
template <typename Handle, typename Function, typename... Arguments>
qf_status Try(Function function, Arguments... arguments) {
  Handle* handle = nullptr;
  const qf_status status = function(arguments..., &handle);
  Free()(handle);
  return status;
}

inline qf_status TryRepair(const Input& input, bool given_classes) {
  return Try<qf_result>(qf_repair, input.graph.get(), given_classes ? input.classes.get() : nullptr,
                        input.options.get());
}

}  // namespace qf::testing

#endif  // QF_CAPI_INPUTS_H_
