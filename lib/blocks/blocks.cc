#include "blocks/blocks.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "base/option_names.h"
#include "base/status.h"
#include "blocks/branching.h"
#include "blocks/breaks.h"
#include "fibres/fibres.h"

namespace qf {
namespace {

constexpr double kShownError = 5e-7;  // half of the last decimal that is printed

absl::StatusOr<Partition> FibresOf(const Graph& graph, bool separate_sources,
                                   const Context& context) {
  return ExactFibres(graph, StartPartition(graph, separate_sources), kAnyDepth, context);
}

std::vector<NodeId> RegulatorsOf(const Graph& graph, const Partition& fibres,
                                 absl::Span<const NodeId> nodes) {
  std::vector<NodeId> regulators;
  for (const NodeId node : nodes) {
    for (const Bundle bundle : graph.inputs()[node]) {
      if (fibres[bundle.node] != fibres[node])
        regulators.push_back(graph.nodes().rank(bundle.node));
    }
  }
  std::sort(regulators.begin(), regulators.end());
  regulators.erase(std::unique(regulators.begin(), regulators.end()), regulators.end());
  for (NodeId& regulator : regulators) regulator = graph.nodes().at_rank(regulator);
  return regulators;
}

BlockKind KindOf(const Skeleton& skeleton, ClassId fibre, size_t regulators) {
  if (skeleton.feeds_back(fibre)) return BlockKind::kFibonacci;
  const int32_t loops = skeleton.loops(fibre);
  const size_t regulating_fibres = skeleton.inputs(fibre).size() - (loops > 0 ? 1 : 0);
  if (regulators > regulating_fibres) return BlockKind::kComposite;
  if (loops == 0) return BlockKind::kStar;
  if (loops > 1) return BlockKind::kTwoLoops;
  return regulators == 0 ? BlockKind::kChain : BlockKind::kFeedForward;
}

// All but the branching ratios, which cost the most.
absl::StatusOr<Blocks> Classify(const Graph& graph, const Partition& fibres,
                                const Context& context) {
  const Members members = MembersOf(fibres);
  Blocks found{graph, fibres, Skeleton(graph, fibres, members), {}, {}};
  for (ClassId fibre = 0; fibre < fibres.class_count(); ++fibre) {
    QF_RETURN_IF_ERROR(context.Tick("naming blocks", fibre, fibres.class_count()));
    const absl::Span<const NodeId> nodes = members[fibre];
    if (nodes.size() < 2) continue;
    std::vector<NodeId> regulators = RegulatorsOf(graph, fibres, nodes);
    const BlockKind kind = KindOf(found.skeleton, fibre, regulators.size());
    found.blocks.push_back({fibre, kind, 0, {nodes.begin(), nodes.end()}, std::move(regulators)});
  }
  return found;
}

absl::Status SetBranching(Blocks& found, const Context& context) {
  std::vector<std::optional<Branching>> by_circuit(found.skeleton.circuit_count());
  double error = 0;
  for (BuildingBlock& block : found.blocks) {
    const int32_t circuit = found.skeleton.circuit_of(block.fibre);
    std::optional<Branching>& branching = by_circuit[circuit];
    if (!branching) {
      QF_ASSIGN_OR_RETURN(branching, BranchingOf(found.skeleton, circuit, context));
    }
    block.branching = branching->ratio;
    error = std::max(error, branching->error);
  }
  if (error > kShownError) {
    found.notices.push_back(absl::StrCat(
        "a feedback circuit is too long to work out its n exactly: it may be off by ", error));
  }
  return absl::OkStatus();
}

void NoticeMisfits(Blocks& found) {
  const Graph& graph = found.graph;
  if (graph.undirected() && !found.blocks.empty()) {
    found.notices.emplace_back(
        "the kinds of block are meant for directed graphs: every edge feeds back, so any fibre "
        "with a neighbour is called Fibonacci");
  }
  size_t sources = 0;
  for (const BuildingBlock& block : found.blocks) {
    if (found.skeleton.inputs(block.fibre).empty()) sources += block.nodes.size();
  }
  if (sources > 0 && !graph.undirected()) {
    found.notices.push_back(absl::StrCat(
        sources, " nodes share a fibre only because they have no inputs, which also joins their ",
        "targets; ", Mention(Option::kSeparateSources),
        " keeps them apart, as studies of gene regulation do"));
  }
}

absl::StatusOr<Blocks> BlocksOf(const Graph& graph, const Partition& fibres,
                                const Context& context) {
  QF_ASSIGN_OR_RETURN(Blocks found, Classify(graph, fibres, context));
  QF_RETURN_IF_ERROR(SetBranching(found, context));
  NoticeMisfits(found);
  return found;
}

}  // namespace

const char* NameOf(BlockKind kind) {
  constexpr std::array<const char*, kBlockKindCount> kNames = {"star",      "chain", "feed-forward",
                                                               "Fibonacci", "n=2",   "composite"};
  return kNames[static_cast<int>(kind)];
}

absl::StatusOr<Blocks> FindBlocks(const Graph& graph, bool separate_sources,
                                  const Context& context) {
  QF_ASSIGN_OR_RETURN(const Partition fibres, FibresOf(graph, separate_sources, context));
  return BlocksOf(graph, fibres, context);
}

absl::StatusOr<Blocks> BlocksOfRepair(const Result& result, const Context& context) {
  QF_ASSIGN_OR_RETURN(Blocks found, BlocksOf(result.repaired, result.fibres, context));
  QF_RETURN_IF_ERROR(TraceBreaks(result, found.blocks, context));
  return found;
}

absl::StatusOr<KindCounts> CountKinds(const Graph& graph, bool separate_sources,
                                      const Context& context) {
  QF_ASSIGN_OR_RETURN(const Partition fibres, FibresOf(graph, separate_sources, context));
  QF_ASSIGN_OR_RETURN(const Blocks found, Classify(graph, fibres, context));
  KindCounts counts{};
  for (const BuildingBlock& block : found.blocks) ++counts[static_cast<int>(block.kind)];
  return counts;
}

}  // namespace qf
