#include "cli/inputs.h"

#include "cli/failure.h"
#include "cli/files.h"
#include "cli/flags.h"
#include "cli/options.h"
#include "cli/system.h"
#include "cli/text.h"

namespace qf::cli {

Input::Input(const Invocation& invocation, std::string path)
    : invocation_(invocation), name_(std::move(path)) {
  if (name_ == "-") {
    name_ = "standard input";
    bytes_ = ReadAll(os::kInput, name_);
  } else if (os::IsPipe(name_)) {
    bytes_ = ReadFile(name_);
  }
}

Owned<qf_graph> Input::ReadGraph() const {
  const Owned read_options = MakeReadOptions(invocation_);
  Owned graph = bytes_ ? Call(qf_graph_read_bytes, data(), std::ssize(*bytes_), name_.c_str(),
                              read_options, invocation_.options)
                       : Call(qf_graph_read, name_.c_str(), read_options, invocation_.options);
  invocation_.console.Notices(Call(qf_graph_notices, graph));
  return graph;
}

Owned<qf_arc_list> Input::ReadArcList(const qf_graph* graph,
                                      const qf_read_options* read_options) const {
  Owned arcs = bytes_ ? Call(qf_arc_list_read_bytes, data(), std::ssize(*bytes_), name_.c_str(),
                             graph, read_options)
                      : Call(qf_arc_list_read, name_.c_str(), graph, read_options);
  invocation_.console.Notices(Call(qf_arc_list_notices, arcs));
  return arcs;
}

Owned<qf_activity> Input::ReadActivity(const qf_graph* graph) const {
  const Owned read_options = MakeTableOptions(invocation_);
  Owned activity = bytes_ ? Call(qf_activity_read_bytes, data(), std::ssize(*bytes_), name_.c_str(),
                                 graph, read_options)
                          : Call(qf_activity_read, name_.c_str(), graph, read_options);
  invocation_.console.Notices(Call(qf_activity_notices, activity));
  return activity;
}

Owned<qf_partition> Input::ReadPartition(const qf_graph* graph, const Flag* column,
                                         Coverage coverage) const {
  const Arguments& arguments = invocation_.arguments;
  const Owned read_options = MakeTableOptions(invocation_);
  Check(qf_read_options_set_partial(read_options, coverage == Coverage::kPartial));
  if (column != nullptr && arguments.Has(*column)) {
    CheckUsage(qf_read_options_set_target(read_options, arguments.Text(*column).c_str()));
  }
  Owned partition = bytes_ ? Call(qf_partition_read_bytes, data(), std::ssize(*bytes_),
                                  name_.c_str(), graph, read_options)
                           : Call(qf_partition_read, name_.c_str(), graph, read_options);
  invocation_.console.Notices(Call(qf_partition_notices, partition));
  return partition;
}

Owned<qf_graph> ReadGraph(const Invocation& invocation) {
  return Input(invocation, kGraph).ReadGraph();
}

void ReadKnownTypes(const Invocation& invocation, const qf_graph* graph) {
  if (!invocation.arguments.Has(kKnown))
    return NoteIgnored(invocation, {&kKnownColumn}, "without --known");
  Check(qf_options_set_known(
      invocation.options,
      Input(invocation, kKnown).ReadPartition(graph, &kKnownColumn, Coverage::kPartial)));
}

void CheckStandardInputIsReadOnce(const Arguments& arguments) {
  const Flag* first = nullptr;
  for (const auto& [flag, value] : arguments.entries()) {
    if (flag->role != Flag::kInput || value != "-") continue;
    if (first != nullptr) {
      throw UsageError(Cat(first->name, " and ", flag->name, " cannot both be standard input"));
    }
    first = flag;
  }
}

}  // namespace qf::cli
