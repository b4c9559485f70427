#ifndef QF_CAPI_GRAPH_HANDLE_H_
#define QF_CAPI_GRAPH_HANDLE_H_

#include <mutex>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "base/context.h"
#include "graph/graph.h"
#include "graph/graph_builder.h"

// The one handle that can change. It holds a builder while it is being changed, and the immutable
// graph once it has been read; results keep the graph they were made from.
struct qf_graph {
 public:
  // A graph, and what its reader had to say.
  struct Contents {
    qf::Graph graph;
    std::vector<std::string> notices = {};
    std::vector<std::string> decisions = {};
  };

  explicit qf_graph(qf::GraphBuilder builder) : builder_(std::move(builder)) {}
  explicit qf_graph(qf::Graph graph) : graph_(std::move(graph)) {}
  explicit qf_graph(Contents contents)
      : graph_(std::move(contents.graph)),
        notices_(std::move(contents.notices)),
        decisions_(std::move(contents.decisions)) {}

  // The graph as it stands. Any thread may ask.
  absl::StatusOr<qf::Graph> Snapshot(const qf::Context& context) const;

  // Runs `change`, and undoes it if it fails or throws.
  absl::Status Change(absl::FunctionRef<absl::Status(qf::GraphBuilder&)> change);

  // Does not sort the arcs, so it is cheap between changes.
  int32_t node_count() const;

  const std::vector<std::string>& notices() const { return notices_; }
  const std::vector<std::string>& decisions() const { return decisions_; }

 private:
  mutable std::mutex mutex_;
  // At least one is set, and where both are, they agree.
  mutable std::optional<qf::GraphBuilder> builder_;
  mutable std::optional<qf::Graph> graph_;
  std::vector<std::string> notices_;
  std::vector<std::string> decisions_;
};

namespace qf::capi {

// The graph of a handle, or an error if the argument called `name` is null.
absl::StatusOr<Graph> GraphOf(const qf_graph* handle,
                              const Context& context = Context().SingleThreaded(),
                              absl::string_view name = "graph");

}  // namespace qf::capi

#endif  // QF_CAPI_GRAPH_HANDLE_H_
