#ifndef QF_CAPI_HANDLES_H_
#define QF_CAPI_HANDLES_H_

#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

#include "qf/qf.h"

// Just enough C++ over the C API to keep its tests short.
namespace qf::testing {

struct Free {
  void operator()(qf_activity* handle) const { qf_activity_free(handle); }
  void operator()(qf_arc_list* handle) const { qf_arc_list_free(handle); }
  void operator()(qf_blocks* handle) const { qf_blocks_free(handle); }
  void operator()(qf_cancel* handle) const { qf_cancel_free(handle); }
  void operator()(qf_distances* handle) const { qf_distances_free(handle); }
  void operator()(qf_frontier* handle) const { qf_frontier_free(handle); }
  void operator()(qf_graph* handle) const { qf_graph_free(handle); }
  void operator()(qf_morphism* handle) const { qf_morphism_free(handle); }
  void operator()(qf_options* handle) const { qf_options_free(handle); }
  void operator()(qf_partition* handle) const { qf_partition_free(handle); }
  void operator()(qf_predictions* handle) const { qf_predictions_free(handle); }
  void operator()(qf_read_options* handle) const { qf_read_options_free(handle); }
  void operator()(qf_repairs* handle) const { qf_repairs_free(handle); }
  void operator()(qf_report_options* handle) const { qf_report_options_free(handle); }
  void operator()(qf_result* handle) const { qf_result_free(handle); }
  void operator()(qf_significance* handle) const { qf_significance_free(handle); }
  void operator()(qf_specimens* handle) const { qf_specimens_free(handle); }
  void operator()(qf_synchrony* handle) const { qf_synchrony_free(handle); }
  void operator()(qf_texts* handle) const { qf_texts_free(handle); }
};

template <typename Handle>
using Owned = std::unique_ptr<Handle, Free>;

inline void Check(qf_status status) {
  if (status != QF_OK) throw std::runtime_error(qf_last_error());
}

// The handle that `function` makes of the arguments. Throws if it fails.
template <typename Handle, typename Function, typename... Arguments>
Owned<Handle> Make(Function function, Arguments... arguments) {
  Handle* handle = nullptr;
  Check(function(arguments..., &handle));
  return Owned<Handle>(handle);
}

// The value that `function` gives for a handle.
template <typename Handle, typename Value>
Value Get(qf_status (*function)(const Handle*, Value*), const Handle* handle) {
  Value value{};
  Check(function(handle, &value));
  return value;
}

template <typename Handle, typename Value>
Value Get(qf_status (*function)(const Handle*, Value*), const Owned<Handle>& handle) {
  return Get<Handle>(function, handle.get());
}

inline std::vector<std::string> ListTexts(const qf_texts* texts) {
  std::vector<std::string> list;
  for (int64_t i = 0; i < Get(qf_texts_count, texts); ++i) {
    const char* text = nullptr;
    Check(qf_texts_get(texts, i, &text));
    list.emplace_back(text);
  }
  return list;
}

inline std::vector<std::string> ListTexts(const Owned<qf_texts>& texts) {
  return ListTexts(texts.get());
}

inline std::vector<int32_t> ListClasses(const Owned<qf_partition>& partition) {
  std::vector<int32_t> classes(Get(qf_partition_node_count, partition));
  Check(qf_partition_classes(partition.get(), classes.data(), std::ssize(classes)));
  return classes;
}

// Nodes without `names` are named by their ids.
inline Owned<qf_graph> MakeGraph(int32_t nodes, const std::vector<int32_t>& sources,
                                 const std::vector<int32_t>& targets, bool undirected = false,
                                 const char* const* names = nullptr) {
  Owned<qf_graph> graph = Make<qf_graph>(undirected ? qf_graph_new_undirected : qf_graph_new);
  Check(qf_graph_add_nodes(graph.get(), names, nullptr, nodes));
  Check(qf_graph_add_arcs(graph.get(), sources.data(), targets.data(), nullptr, std::ssize(sources),
                          nullptr));
  return graph;
}

inline Owned<qf_partition> MakePartition(const Owned<qf_graph>& graph,
                                         const std::vector<int32_t>& keys) {
  return Make<qf_partition>(qf_partition_new, graph.get(), keys.data(), std::ssize(keys));
}

}  // namespace qf::testing

#endif  // QF_CAPI_HANDLES_H_
