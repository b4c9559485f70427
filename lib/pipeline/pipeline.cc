#include "pipeline/pipeline.h"

#include <utility>
#include <vector>

#include "absl/strings/str_join.h"
#include "base/option_names.h"
#include "base/status.h"
#include "chance/doubts.h"
#include "equiv/equiv.h"
#include "fibres/fibres.h"
#include "pipeline/likeliest.h"
#include "pipeline/origin.h"
#include "repair/build_qf.h"
#include "repair/graph_repair.h"
#include "repair/problem.h"

namespace qf {
namespace {

using repair::Problem;
using repair::Quasifibration;
using repair::Repaired;

absl::StatusOr<Problem> PoseProblem(const Graph& graph, const Partition& classes,
                                    const RepairOptions& options, const Context& context) {
  QF_ASSIGN_OR_RETURN(const RepairOptions weighing, WithChances(options, graph, classes, context));
  return Problem::Make(graph, classes, weighing, context);
}

struct MinimumBase {
  Partition fibres;
  Graph base;
};

// Step 4. The repaired graph is fibred over `base`, so the two have the same minimum base, and the
// smaller one is refined. That also keeps whole a class without inputs under separate_sources.
absl::StatusOr<MinimumBase> Minimise(const Problem& problem, const Graph& base,
                                     const Context& context) {
  const Partition start = StartPartition(base, problem.options().separate_sources);
  QF_ASSIGN_OR_RETURN(const Partition merged, ExactFibres(base, start, kAnyDepth, context));
  QF_ASSIGN_OR_RETURN(Graph minimum, BaseOf(base, merged, context));
  std::vector<int32_t> keys;
  keys.reserve(problem.graph().node_count());
  for (const ClassId id : problem.classes().classes()) keys.push_back(merged[id]);
  return MinimumBase{{problem.graph().shared_nodes(), std::move(keys)}, std::move(minimum)};
}

absl::StatusOr<Result> RepairAndMinimise(const Problem& problem,
                                         const Quasifibration& quasifibration,
                                         const Context& context) {
  QF_ASSIGN_OR_RETURN(Repaired repaired, GraphRepair(problem, quasifibration, context));
  QF_ASSIGN_OR_RETURN(const MinimumBase minimum, Minimise(problem, quasifibration.base, context));
  Result result{problem.graph(), problem.classes(), std::move(repaired.edits),
                repaired.graph,  minimum.fibres,    minimum.base};
  Summarise(repaired.gap, result);
  return result;
}

// The search counts plain edits of single arcs, so names whatever made this repair differ.
void NoteExtraEdits(int64_t max_edits, const RepairOptions& options, Result& result) {
  const int64_t edits = result.excess + result.deficiency;
  if (edits <= max_edits) return;
  std::vector<std::string> causes;
  if (options.surjective) causes.emplace_back(Mention(Option::kSurjective));
  if (options.add_cost != options.remove_cost || options.arc_costs) causes.emplace_back("costs");
  if (options.forbid) causes.emplace_back(Mention(Option::kForbid));
  if (options.keep) causes.emplace_back(Mention(Option::kKeep));
  if (result.original.weighted()) causes.emplace_back("weights");
  if (result.original.undirected()) causes.emplace_back("undirected edges");
  result.notices.push_back(absl::StrCat(
      "the repair makes ", edits, edits == 1 ? " edit" : " edits", ", more than ",
      Mention(Option::kMaxEdits), causes.empty() ? "" : ", since the search does not allow for ",
      absl::StrJoin(causes, " or ")));
}

}  // namespace

absl::StatusOr<Result> Repair(const Graph& graph, std::optional<Classes> classes,
                              const EquivOptions& search, const RepairOptions& options,
                              const Context& context) {
  QF_RETURN_IF_ERROR(repair::CheckOptions(graph, options));  // before a long search
  if (!classes) {
    QF_ASSIGN_OR_RETURN(classes, BuildEquiv(graph, search, context));
  }
  QF_ASSIGN_OR_RETURN(const Problem problem,
                      PoseProblem(graph, classes->partition, options, context));
  QF_ASSIGN_OR_RETURN(const Quasifibration quasifibration, BuildQF(problem, context));
  QF_ASSIGN_OR_RETURN(Result result, RepairAndMinimise(problem, quasifibration, context));
  result.notices.insert(result.notices.begin(), classes->notices.begin(), classes->notices.end());
  const bool speaks_for_search = classes->method == Method::kLikelihood && !search.class_count &&
                                 !search.max_edits && classes->notices.empty();
  QF_RETURN_IF_ERROR(NoteLackOfSymmetry(speaks_for_search, result, context));
  if (classes->method == Method::kLikelihood && search.max_edits) {
    NoteExtraEdits(*search.max_edits, options, result);
  }
  result.origin = std::make_shared<Origin>(Origin{*std::move(classes), search, options});
  return result;
}

absl::StatusOr<Morphism> BuildQuasifibration(const Graph& graph, const Partition& classes,
                                             const RepairOptions& options, const Context& context) {
  QF_ASSIGN_OR_RETURN(const Problem problem, PoseProblem(graph, classes, options, context));
  QF_ASSIGN_OR_RETURN(const Quasifibration quasifibration, BuildQF(problem, context));
  return MapOntoBase(graph, classes, quasifibration.base, context);
}

absl::StatusOr<Result> RepairMorphism(const Morphism& morphism, const RepairOptions& options,
                                      const Context& context) {
  const Graph& graph = morphism.graph;
  const Partition fibres(graph.shared_nodes(), morphism.images);
  QF_ASSIGN_OR_RETURN(const Problem problem, PoseProblem(graph, fibres, options, context));
  QF_ASSIGN_OR_RETURN(const Quasifibration quasifibration, AdoptBase(problem, morphism, context));
  QF_ASSIGN_OR_RETURN(Result result, RepairAndMinimise(problem, quasifibration, context));
  QF_RETURN_IF_ERROR(NoteLackOfSymmetry(/*speaks_for_search=*/false, result, context));
  if (const int64_t spared = morphism.excess - result.excess; spared > 0 && !graph.undirected()) {
    result.notices.push_back(absl::StrCat(
        "an excess of ", spared, " and an equal deficiency needed no edit: it was enough to send ",
        "arcs to other parallel arcs of the base"));
  }
  result.origin = std::make_shared<Origin>(Origin{{result.classes}, {}, options});
  return result;
}

}  // namespace qf
