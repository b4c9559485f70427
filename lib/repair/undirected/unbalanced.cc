#include "repair/undirected/unbalanced.h"

#include <string>
#include <vector>

#include "absl/strings/str_join.h"
#include "base/option_names.h"
#include "base/status.h"
#include "repair/edits/wording.h"
#include "repair/quota/quota_range.h"
#include "repair/undirected/window.h"

namespace qf::repair {
namespace {

std::string ListConstraints(const Block& block) {
  const RepairOptions& options = block.problem.options();
  std::vector<std::string> constraints;
  if (options.noise == Noise::kMissing) constraints.emplace_back(Mention(Option::kNoiseMissing));
  if (options.noise == Noise::kSpurious) constraints.emplace_back(Mention(Option::kNoiseSpurious));
  if (options.surjective) constraints.emplace_back(Mention(Option::kSurjective));
  if (options.keep) constraints.emplace_back(Mention(Option::kKeep));
  if (!block.forbidden.empty()) constraints.emplace_back(Mention(Option::kForbid));
  return constraints.empty() ? "" : absl::StrCat(" (", absl::StrJoin(constraints, ", "), ")");
}

}  // namespace

absl::Status ExplainUnbalanced(const EdgeBlock& block, int32_t quota, const Context& context) {
  QF_ASSIGN_OR_RETURN(const std::vector<End> ends, Window(block).Unbalanced(quota, context));
  std::vector<NodeId> nodes;
  nodes.reserve(ends.size());
  for (const End end : ends) nodes.push_back(block.node(end));
  const Block& arcs = block.block();
  const Graph& graph = arcs.problem.graph();
  return NoRepair(
      arcs, absl::StrCat("the allowed edits cannot serve all nodes at once", ListConstraints(arcs),
                         "; the closest they come to ", DescribeArcs(graph, quota, arcs.label),
                         " at each of ", DescribeNodes(graph, arcs.targets()), " leaves ",
                         DescribeNodes(graph, nodes), " unbalanced"));
}

}  // namespace qf::repair
