#include "equiv/likelihood/naming/known_types.h"

#include <algorithm>
#include <map>
#include <memory>
#include <utility>

#include "base/math.h"
#include "base/random.h"
#include "base/status.h"
#include "equiv/likelihood/naming/belief.h"
#include "equiv/likelihood/naming/kinship.h"
#include "equiv/likelihood/naming/parameters.h"
#include "equiv/likelihood/search/rounds.h"

namespace qf::likelihood {
namespace {

// The number of known nodes of each type, in each class.
std::vector<std::map<int32_t, int32_t>> KnownByClass(const Assignment& assignment,
                                                     const KnownTypes& known) {
  std::vector<std::map<int32_t, int32_t>> counts(assignment.class_count);
  for (NodeId node = 0; node < std::ssize(known.of_node); ++node) {
    if (known.of_node[node] != kUnknownType)
      ++counts[assignment.classes[node]][known.of_node[node]];
  }
  return counts;
}

// The share of the known nodes that disagree with a known classmate.
double Impurity(const Assignment& assignment, const KnownTypes& known) {
  double strangers = kNaming.impurity * kNaming.impurity_weight;
  double nodes = kNaming.impurity_weight;
  for (const auto& counts : KnownByClass(assignment, known)) {
    int32_t total = 0;
    int32_t most = 0;
    for (const auto& [type, count] : counts) {
      total += count;
      most = std::max(most, count);
    }
    strangers += total - most;
    nodes += std::max(0, total - 1);
  }
  return strangers / nodes;
}

// Changes one partition until no class holds two known types.
class Corrector {
 public:
  Corrector(const Solution& solution, const KnownTypes& known, uint64_t seed,
            const Context& context)
      : solution_(solution), known_(known), random_(seed), context_(context) {}

  absl::StatusOr<Assignment> Run(Assignment assignment) {
    // In a class of several known types, each type leaves to start a class, and the rest choose.
    const auto counts = KnownByClass(assignment, known_);
    std::vector<bool> homeless(assignment.classes.size());
    std::map<std::pair<ClassId, int32_t>, ClassId> started;
    for (NodeId node = 0; node < std::ssize(homeless); ++node) {
      ClassId& id = assignment.classes[node];
      if (counts[id].size() < 2) continue;
      homeless[node] = IsFree(node);
      if (IsFree(node)) continue;
      id =
          started
              .try_emplace({id, known_.of_node[node]}, assignment.class_count + std::ssize(started))
              .first->second;
    }
    assignment = Assignment::FromKeys(std::move(assignment.classes));
    if (!started.empty()) {
      const auto named = KnownByClass(assignment, known_);
      QF_RETURN_IF_ERROR(Sweep(assignment, {[&](NodeId node) -> bool { return homeless[node]; },
                                            [&](ClassId id) { return !named[id].empty(); }, true})
                             .status());
    }
    for (int sweep = 0; sweep < kNaming.sweeps && !solution_.settled; ++sweep) {
      QF_ASSIGN_OR_RETURN(const int64_t moved,
                          Sweep(assignment, {[&](NodeId node) { return IsFree(node); }}));
      if (moved == 0) break;
    }
    return assignment;
  }

 private:
  bool IsFree(NodeId node) const { return known_.of_node[node] == kUnknownType; }

  absl::StatusOr<int64_t> Sweep(Assignment& assignment, const NodeRule& rule) {
    QF_ASSIGN_OR_RETURN(const std::unique_ptr<State> state, solution_.fit(assignment, context_));
    QF_ASSIGN_OR_RETURN(const int64_t moved, MoveNodes(*state, rule, random_.Next(), context_));
    assignment = state->ToAssignment();
    return moved;
  }

  const Solution& solution_;
  const KnownTypes& known_;
  Random random_;
  const Context& context_;
};

}  // namespace

absl::StatusOr<Typing> NameNodes(const Network& network, const Solution& solution,
                                 const KnownTypes& known, uint64_t seed, const Context& context) {
  QF_ASSIGN_OR_RETURN(const Strengths strengths, Strengths::Make(network, context));
  QF_ASSIGN_OR_RETURN(std::vector<Assignment> partitions, DrawPartitions(solution, seed, context));
  Beliefs beliefs(network.node_count());
  Typing typing;
  for (Assignment& partition : partitions) {
    const double impurity = Impurity(partition, known);
    const Assignment uncorrected = partition;
    const auto known_before = KnownByClass(uncorrected, known);
    QF_ASSIGN_OR_RETURN(partition,
                        Corrector(solution, known, seed, context).Run(std::move(partition)));
    std::vector<Beliefs::Meaning> meanings;
    std::vector<bool> contested(partition.class_count);
    for (NodeId node = 0; node < network.node_count(); ++node) {
      if (known.of_node[node] != kUnknownType && known_before[uncorrected.classes[node]].size() > 1)
        contested[partition.classes[node]] = true;
    }
    for (const auto& counts : KnownByClass(partition, known)) {
      // Each known node makes it less likely that the class is mainly of another type.
      const auto [type, count] =
          counts.empty() ? std::pair<const int32_t, int32_t>(kUnknownType, 0) : *counts.begin();
      // The members of a tight class are alike, so one speaks for all unless another contests it.
      const double doubt = contested[meanings.size()]
                               ? impurity
                               : std::min(impurity, kNaming.impurity_if_loose * solution.looseness);
      meanings.push_back({type, static_cast<float>(1 - math::Pow(doubt, count))});
    }
    NameByKinship(network, strengths, partition,
                  {known.count, known.most_types, solution.model == Model::kEdits,
                   solution.looseness < kNaming.tight_looseness,
                   solution.model == Model::kTwins ? kNaming.distinct_share_of_twins
                                                   : kNaming.distinct_share},
                  meanings);
    if (typing.types.empty()) {
      for (const ClassId id : partition.classes) typing.types.push_back(meanings[id].answer);
    } else {
      // A new type is the chosen partition's, wherever the two overlap.
      const Members members = MembersOf(partition);
      for (ClassId id = 0; id < partition.class_count; ++id) {
        if (meanings[id].answer < known.count) continue;
        const auto is_new = [&](NodeId node) { return typing.types[node] >= known.count; };
        std::map<int32_t, size_t> held;
        meanings[id] = {};
        for (const NodeId node : members[id]) {
          if (is_new(node) && 2 * ++held[typing.types[node]] > members[id].size())
            meanings[id] = {typing.types[node], 1};
        }
      }
    }
    QF_ASSIGN_OR_RETURN(const std::unique_ptr<State> state, solution.fit(partition, context));
    QF_RETURN_IF_ERROR(beliefs.Add(*state, meanings, context));
  }
  for (NodeId node = 0; node < network.node_count(); ++node) {
    const bool given = known.of_node[node] != kUnknownType;
    if (!given) typing.types[node] = beliefs.Likeliest(node, typing.types[node]);
    typing.confidence.push_back(given ? 1 : beliefs.Probability(node, typing.types[node]));
  }
  return typing;
}

}  // namespace qf::likelihood
