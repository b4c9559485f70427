#include "repair/build_qf.h"

#include <algorithm>
#include <array>
#include <memory>
#include <utility>
#include <vector>

#include "base/status.h"
#include "graph/totals.h"
#include "repair/block/block_walk.h"
#include "repair/directed/arc_quota.h"
#include "repair/edits/wording.h"
#include "repair/quota/growth.h"
#include "repair/undirected/edge_quota.h"
#include "repair/weighted/edge_weights.h"
#include "repair/weighted/weight_editor.h"

namespace qf::repair {
namespace {

constexpr const char* kPhase = "building the base";

// Chooses the quota of one block after another, on one thread.
class QuotaChooser {
 public:
  absl::StatusOr<ChosenQuota> Choose(const Block& block, const Context& context) {
    const Graph& graph = block.problem.graph();
    if (graph.undirected()) {
      return (graph.weighted() ? ChooseEdgeWeight : ChooseEdgeQuota)(block, context);
    }
    QF_ASSIGN_OR_RETURN(const double quota, graph.weighted() ? weights_.ChooseQuota(block, context)
                                                             : arcs_.Choose(block, context));
    return ChosenQuota{quota};
  }

 private:
  ArcQuotaChooser arcs_;
  WeightEditor weights_;
};

// The fewest edges that a target, and a source, is expected to have afterwards.
absl::StatusOr<std::array<int32_t, 2>> GuessEdges(const Block& block) {
  if (block.problem.graph().weighted()) {
    QF_ASSIGN_OR_RETURN(const bool any, ExpectsEdgeWeight(block));
    return any ? std::array{1, 1} : std::array{0, 0};
  }
  QF_ASSIGN_OR_RETURN(const int32_t quota, GuessEdgeQuota(block));
  return std::array{quota, block.MirrorQuota(quota)};
}

// Choosing an undirected quota makes edits, so a repair that would fill the memory is refused
// first.
absl::Status CheckEdgeGrowth(const Problem& problem, const BlockWalk& walk,
                             const Context& context) {
  std::vector<Growth> growths(context.threads());
  const auto guess = [&](const Block& block, BlockWalk::Turn turn) -> absl::Status {
    if (!block.leads()) return absl::OkStatus();
    QF_ASSIGN_OR_RETURN(const auto edges, GuessEdges(block));
    Growth& growth = growths[turn.worker];
    growth.AddBlock(edges[0], block.source_count(), block.target_count());
    if (block.within_one_class()) return absl::OkStatus();
    growth.AddBlock(edges[1], block.target_count(), block.source_count());
    return absl::OkStatus();
  };
  QF_RETURN_IF_ERROR(walk.Run(nullptr, "sizing the repair", context, guess));
  Growth total;
  for (const Growth& growth : growths) total.Add(growth);
  return total.Check(problem.graph(), context);
}

// The rows of the base that one share of a walk finds.
struct Share {
  Adjacency rows;
  double gap = 0;

  void EndRowsBefore(int32_t row) {
    while (rows.node_count() < row) rows.EndRow();
  }
};

void CopyRow(const Adjacency& from, int32_t row, Adjacency& to) {
  for (int64_t i = from.row_begin(row); i < from.row_end(row); ++i) {
    to.AppendWeighted(from.node(i), from.label(i), from.weight(i));
  }
}

Adjacency JoinShares(const BlockWalk& walk, bool weighted, std::vector<Share>& shares) {
  int64_t bundles = 0;
  for (int64_t i = 0; i < std::ssize(shares); ++i) {
    shares[i].EndRowsBefore(walk.first_class(i + 1) - walk.first_class(i));
    bundles += shares[i].rows.bundle_count();
  }
  Adjacency joined(weighted);
  joined.Reserve(walk.first_class(walk.share_count()), bundles);
  for (Share& share : shares) {
    const Adjacency rows = std::move(share.rows);
    for (int32_t row = 0; row < rows.node_count(); ++row) {
      CopyRow(rows, row, joined);
      joined.EndRow();
    }
  }
  return joined;
}

// Completes the quotas of the leading blocks with those of their mirror images.
absl::StatusOr<Adjacency> WithMirrors(const Problem& problem, const Adjacency& leading,
                                      const Context& context) {
  QF_ASSIGN_OR_RETURN(const Adjacency mirrors, leading.Transposed(context));
  Adjacency quotas(leading.weighted());
  quotas.Reserve(leading.node_count(), 2 * leading.bundle_count());
  for (ClassId id = 0; id < leading.node_count(); ++id) {
    CopyRow(leading, id, quotas);
    for (int64_t i = mirrors.row_begin(id); i < mirrors.row_end(id); ++i) {
      if (mirrors.node(i) == id) continue;
      const Block block{problem, id, mirrors.node(i), mirrors.label(i), {}, {}};
      quotas.AppendWeighted(block.target_class, block.label, block.MirrorWeight(mirrors.weight(i)));
    }
    quotas.EndRow();
  }
  return quotas;
}

absl::StatusOr<Graph> MakeBase(const Problem& problem, Adjacency quotas) {
  const Graph& graph = problem.graph();
  std::vector<LabelId> node_labels;
  for (ClassId id = 0; id < quotas.node_count(); ++id) {
    const NodeId first = problem.members(id).front();
    if (graph.has_node_labels()) node_labels.push_back(graph.node_label(first));
    int64_t in_degree = 0;
    for (const Bundle bundle : quotas[id]) in_degree += bundle.multiplicity;
    if (in_degree > kMaxInDegree) return TooManyInputs(graph.nodes().name(first));
  }
  SharedNodes nodes = std::make_shared<NodeSet>(quotas.node_count());
  return Graph::FromParts(
      {std::move(nodes), std::move(quotas), graph.shared_label_names(), std::move(node_labels)});
}

}  // namespace

absl::StatusOr<Quasifibration> BuildQF(const Problem& problem, const Context& context) {
  const bool undirected = problem.graph().undirected();
  const bool weighted = problem.graph().weighted();
  const BlockWalk walk(problem);
  if (undirected) QF_RETURN_IF_ERROR(CheckEdgeGrowth(problem, walk, context));

  std::vector<Share> shares(walk.share_count(), Share{Adjacency(weighted)});
  std::vector<QuotaChooser> choosers(context.threads());
  const auto choose = [&](const Block& block, BlockWalk::Turn turn) -> absl::Status {
    if (undirected && !block.leads()) return absl::OkStatus();
    QF_ASSIGN_OR_RETURN(const ChosenQuota chosen, choosers[turn.worker].Choose(block, context));
    Share& share = shares[turn.share];
    share.EndRowsBefore(block.target_class - walk.first_class(turn.share));
    if (chosen.quota > 0) share.rows.AppendWeighted(block.source_class, block.label, chosen.quota);
    share.gap += chosen.gap;
    return absl::OkStatus();
  };
  QF_RETURN_IF_ERROR(walk.Run(nullptr, kPhase, context, choose));

  double gap = 0;
  for (const Share& share : shares) gap += share.gap;
  Adjacency quotas = JoinShares(walk, weighted, shares);
  if (undirected) {
    QF_ASSIGN_OR_RETURN(quotas, WithMirrors(problem, quotas, context));
  }
  QF_ASSIGN_OR_RETURN(Graph base, MakeBase(problem, std::move(quotas)));
  return Quasifibration{std::move(base), gap};
}

absl::StatusOr<Quasifibration> AdoptBase(const Problem& problem, const Morphism& morphism,
                                         const Context& context) {
  constexpr ClassId kEmptyFibre = -1;
  const Graph& graph = problem.graph();
  const Graph& base = morphism.base;
  const std::vector<LabelId> labels = MatchLabels(base, graph);
  std::vector<ClassId> class_above(base.node_count(), kEmptyFibre);
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    class_above[morphism.images[node]] = problem.classes()[node];
  }

  Adjacency quotas(graph.weighted());
  std::vector<Total> row;
  for (ClassId id = 0; id < problem.classes().class_count(); ++id) {
    QF_RETURN_IF_ERROR(context.Tick(kPhase, id, problem.classes().class_count()));
    const NodeId image = morphism.images[problem.members(id).front()];
    row.clear();
    for (int64_t i = base.inputs().row_begin(image); i < base.inputs().row_end(image); ++i) {
      const Bundle arc = base.inputs().bundle(i);
      const auto no_lifting = [&](const auto&... reason) {
        return Infeasible("no repair can lift the base arc from '", base.nodes().name(arc.node),
                          "' to '", base.nodes().name(image), "' to the nodes ",
                          DescribeNodes(graph, problem.members(id)), ": ", reason...);
      };
      if (class_above[arc.node] == kEmptyFibre) return no_lifting("no node goes to its source");
      if (labels[arc.label] == kUnknownLabel) {
        if (base.signs().negative(arc.label) && !graph.signs().any_negative()) {
          return no_lifting("the graph has no negative weight");
        }
        return no_lifting("the graph has no label '", base.label_names()[arc.label], "'");
      }
      row.push_back({class_above[arc.node], labels[arc.label], base.inputs().weight(i)});
    }
    std::sort(row.begin(), row.end());
    for (const Total& total : row) quotas.AppendWeighted(total.from, total.label, total.weight);
    quotas.EndRow();
  }
  QF_ASSIGN_OR_RETURN(Graph adopted, MakeBase(problem, std::move(quotas)));
  return Quasifibration{std::move(adopted)};
}

}  // namespace qf::repair
