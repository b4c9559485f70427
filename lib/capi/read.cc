#include "qf/read.h"

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "capi/activity_handle.h"
#include "capi/boundary.h"
#include "capi/handles.h"
#include "capi/read_options_handle.h"
#include "io/activity_table.h"
#include "io/read.h"
#include "qf/synchrony.h"

using namespace qf;
using namespace qf::capi;

namespace {

// Each gives a function that checks its arguments and makes the input, to be run under a guard.

auto FromPath(const char* path) {
  return [=]() -> absl::StatusOr<io::Input> {
    QF_REQUIRE(path);
    return io::Input{path, std::nullopt};
  };
}

auto FromBytes(const uint8_t* bytes, int64_t count, const char* name) {
  return [=]() -> absl::StatusOr<io::Input> {
    QF_RETURN_IF_ERROR(CheckCount(count));
    if (count > 0) QF_REQUIRE(bytes);
    return io::Input{name ? name : "the input",
                     absl::string_view(reinterpret_cast<const char*>(bytes), count)};
  };
}

using MakeInput = absl::FunctionRef<absl::StatusOr<io::Input>()>;

qf_status ReadGraph(MakeInput make_input, const qf_read_options* read_options,
                    const qf_options* options, qf_graph** out) {
  return NewHandle(out, [&]() -> absl::StatusOr<qf_graph::Contents> {
    QF_ASSIGN_OR_RETURN(const io::Input input, make_input());
    const Context context = options ? ContextOf(options) : ReadContextOf(read_options);
    QF_ASSIGN_OR_RETURN(auto read, io::ReadGraph(input, ReadOptionsOf(read_options), context));
    return qf_graph::Contents{read.value, std::move(read.notices), std::move(read.decisions)};
  });
}

qf_status ReadPartition(MakeInput make_input, const qf_graph* graph,
                        const qf_read_options* read_options, qf_partition** out) {
  return NewHandle(out, [&]() -> absl::StatusOr<qf_partition> {
    QF_ASSIGN_OR_RETURN(const io::Input input, make_input());
    const Context context = ReadContextOf(read_options);
    SharedNodes nodes;
    if (graph != nullptr) {
      QF_ASSIGN_OR_RETURN(const Graph value, GraphOf(graph, context));
      nodes = value.shared_nodes();
    }
    QF_ASSIGN_OR_RETURN(auto read,
                        io::ReadPartition(input, nodes, ReadOptionsOf(read_options), context));
    return qf_partition{{.partition = read.value.partition,
                         .notices = std::move(read.notices),
                         .names = std::move(read.value.class_names)}};
  });
}

qf_status ReadArcList(MakeInput make_input, const qf_graph* graph,
                      const qf_read_options* read_options, qf_arc_list** out) {
  return NewHandle(out, [&]() -> absl::StatusOr<qf_arc_list> {
    QF_ASSIGN_OR_RETURN(const io::Input input, make_input());
    const Context context = ReadContextOf(read_options);
    QF_ASSIGN_OR_RETURN(const Graph value, GraphOf(graph, context));
    QF_ASSIGN_OR_RETURN(auto read,
                        io::ReadArcList(input, value, ReadOptionsOf(read_options), context));
    return qf_arc_list{std::make_shared<ArcList>(std::move(read.value)), std::move(read.notices)};
  });
}

qf_status ReadActivity(MakeInput make_input, const qf_graph* graph,
                       const qf_read_options* read_options, qf_activity** out) {
  return NewHandle(out, [&]() -> absl::StatusOr<qf_activity> {
    QF_ASSIGN_OR_RETURN(const io::Input input, make_input());
    const Context context = ReadContextOf(read_options);
    QF_ASSIGN_OR_RETURN(const Graph value, GraphOf(graph, context));
    QF_ASSIGN_OR_RETURN(
        auto read, io::ReadActivity(input, value.nodes(), ReadOptionsOf(read_options), context));
    return qf_activity{value, std::move(read.value), std::move(read.notices)};
  });
}

}  // namespace

qf_status qf_graph_read(const char* path, const qf_read_options* read_options,
                        const qf_options* options, qf_graph** out) {
  return ReadGraph(FromPath(path), read_options, options, out);
}

qf_status qf_graph_read_bytes(const uint8_t* bytes, int64_t count, const char* name,
                              const qf_read_options* read_options, const qf_options* options,
                              qf_graph** out) {
  return ReadGraph(FromBytes(bytes, count, name), read_options, options, out);
}

qf_status qf_graph_read_decisions(const qf_graph* graph, qf_texts** out) {
  return GetHandle(graph, "graph", out,
                   [](const qf_graph& handle) { return qf_texts{handle.decisions()}; });
}

qf_status qf_partition_read(const char* path, const qf_graph* graph,
                            const qf_read_options* read_options, qf_partition** out) {
  return ReadPartition(FromPath(path), graph, read_options, out);
}

qf_status qf_partition_read_bytes(const uint8_t* bytes, int64_t count, const char* name,
                                  const qf_graph* graph, const qf_read_options* read_options,
                                  qf_partition** out) {
  return ReadPartition(FromBytes(bytes, count, name), graph, read_options, out);
}

qf_status qf_arc_list_read(const char* path, const qf_graph* graph,
                           const qf_read_options* read_options, qf_arc_list** out) {
  return ReadArcList(FromPath(path), graph, read_options, out);
}

qf_status qf_arc_list_read_bytes(const uint8_t* bytes, int64_t count, const char* name,
                                 const qf_graph* graph, const qf_read_options* read_options,
                                 qf_arc_list** out) {
  return ReadArcList(FromBytes(bytes, count, name), graph, read_options, out);
}

qf_status qf_activity_read(const char* path, const qf_graph* graph,
                           const qf_read_options* read_options, qf_activity** out) {
  return ReadActivity(FromPath(path), graph, read_options, out);
}

qf_status qf_activity_read_bytes(const uint8_t* bytes, int64_t count, const char* name,
                                 const qf_graph* graph, const qf_read_options* read_options,
                                 qf_activity** out) {
  return ReadActivity(FromBytes(bytes, count, name), graph, read_options, out);
}

qf_status qf_coordinates_read(const char* path, const qf_graph* graph,
                              const qf_read_options* read_options, double* out_xs, double* out_ys,
                              int64_t count) {
  return Guard([&]() -> absl::Status {
    QF_ASSIGN_OR_RETURN(const io::Input input, FromPath(path)());
    const Context context = ReadContextOf(read_options);
    QF_ASSIGN_OR_RETURN(const Graph value, GraphOf(graph, context));
    QF_RETURN_IF_ERROR(CheckLength(count, value.node_count(), "the node count"));
    QF_ASSIGN_OR_RETURN(
        const std::vector<io::Point> points,
        io::ReadCoordinates(input, value.nodes(), ReadOptionsOf(read_options), context));
    FillColumn(points, out_xs, [](io::Point point) { return point.x; });
    FillColumn(points, out_ys, [](io::Point point) { return point.y; });
    return absl::OkStatus();
  });
}
