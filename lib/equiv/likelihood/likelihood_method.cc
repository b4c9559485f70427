#include "equiv/likelihood/likelihood_method.h"

#include <algorithm>
#include <memory>
#include <utility>

#include "base/option_names.h"
#include "base/status.h"
#include "equiv/likelihood/choice.h"
#include "equiv/likelihood/edits/census.h"
#include "equiv/likelihood/edits/edit_frontier.h"
#include "equiv/likelihood/edits/edit_search.h"
#include "equiv/likelihood/naming/belief.h"
#include "equiv/likelihood/naming/type_names.h"
#include "equiv/likelihood/search/margins.h"
#include "equiv/likelihood/tissue/tissue_frontier.h"
#include "equiv/likelihood/tissue/tissue_search.h"
#include "fibres/fibres.h"

namespace qf {
namespace {

using namespace likelihood;

absl::StatusOr<Network> NetworkOf(const Graph& graph, const EquivOptions& options,
                                  const Context& context) {
  return Network::Make(graph, StartPartition(graph, options.separate_sources), context);
}

absl::StatusOr<Classes> FindClasses(const Network& network, EquivOptions options,
                                    const Context& context) {
  if (options.class_count > network.node_count()) {
    return Infeasible(Mention(Option::kClassCount, *options.class_count),
                      " is too many: the graph has only ", network.node_count(), " nodes");
  }
  TypeNames names;
  if (options.known) {
    QF_ASSIGN_OR_RETURN(
        names, TypeNames::Make(network, *options.known, std::exchange(options.class_count, {})));
  }
  QF_ASSIGN_OR_RETURN(const Solution solution,
                      Solve(network, options, names.known().of_node, context));
  Classes classes{network.ToPartition(solution.chosen.classes), solution.notices};
  if (options.known) {
    QF_ASSIGN_OR_RETURN(const Typing typing,
                        NameNodes(network, solution, names.known(), options.seed, context));
    Classes named = names.ToClasses(network, typing);
    named.alternatives.push_back(classes.partition);
    named.notices.insert(named.notices.end(), classes.notices.begin(), classes.notices.end());
    classes = std::move(named);
  } else if (options.confidence) {
    QF_ASSIGN_OR_RETURN(const std::vector<double> confidence,
                        Confidence(solution, options.seed, context));
    classes.confidence = network.ById(confidence);
  }
  classes.method = Method::kLikelihood;
  classes.model = solution.model;
  for (const Assignment& other : solution.alternatives) {
    Partition partition = network.ToPartition(other.classes);
    if (partition != classes.partition && std::ranges::count(classes.alternatives, partition) == 0)
      classes.alternatives.push_back(std::move(partition));
  }
  return classes;
}

absl::StatusOr<Fit> FitFor(const Network& network, const EquivOptions& options,
                           const Context& context) {
  if (IsTissue(options.model)) return FitAsTissue(network, options.model, options.seed, context);
  return FitByEdits(network, EditCode(network.graph(), options.noise));
}

}  // namespace

absl::StatusOr<Classes> ClassesByLikelihood(const Graph& graph, const EquivOptions& options,
                                            const Context& context) {
  QF_ASSIGN_OR_RETURN(const Network network, NetworkOf(graph, options, context));
  return FindClasses(network, options, context);
}

absl::StatusOr<Frontier> FrontierByLikelihood(const Graph& graph, const EquivOptions& options,
                                              const Context& context) {
  QF_ASSIGN_OR_RETURN(const Network network, NetworkOf(graph, options, context));
  QF_ASSIGN_OR_RETURN(Classes classes, FindClasses(network, options, context));
  QF_ASSIGN_OR_RETURN(const Assignment exact, FibresOfWiring(network, options, context));
  const auto trace = IsTissue(classes.model) ? TraceTissueFrontier : TraceFrontier;
  QF_ASSIGN_OR_RETURN(Frontier frontier,
                      trace(network, EditCode(graph, options.noise), exact,
                            network.ToAssignment(classes.partition), options.seed, context));
  frontier.choice = std::move(classes);
  return frontier;
}

absl::StatusOr<Description> DescriptionOf(const Graph& graph, const Partition& classes, Noise noise,
                                          const Context& context) {
  QF_ASSIGN_OR_RETURN(const Network network, NetworkOf(graph, {}, context));
  QF_ASSIGN_OR_RETURN(const Score score, ScoreByEdits(network, EditCode(graph, noise),
                                                      network.ToAssignment(classes), context));
  return Description{score.nats, score.edits};
}

absl::StatusOr<double> LengthOf(const Graph& graph, const Partition& classes,
                                const EquivOptions& options, const Context& context) {
  QF_ASSIGN_OR_RETURN(const Network network, NetworkOf(graph, options, context));
  QF_ASSIGN_OR_RETURN(const Fit fit, FitFor(network, options, context));
  QF_ASSIGN_OR_RETURN(const auto state, fit(network.ToAssignment(classes), context));
  return state->score().nats;
}

absl::StatusOr<std::vector<Margin>> Margins(const Graph& graph, const Classes& classes,
                                            EquivOptions options, const Context& context) {
  if (options.model == Model::kAuto) options.model = classes.model;
  QF_ASSIGN_OR_RETURN(const Network network, NetworkOf(graph, options, context));
  QF_ASSIGN_OR_RETURN(const Fit fit, FitFor(network, options, context));
  QF_ASSIGN_OR_RETURN(const auto state, fit(network.ToAssignment(classes.partition), context));
  QF_ASSIGN_OR_RETURN(const std::vector<Margin> margins, FindMargins(*state, context));
  return network.ById(margins);
}

}  // namespace qf
