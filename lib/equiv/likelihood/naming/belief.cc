#include "equiv/likelihood/naming/belief.h"

#include <algorithm>
#include <memory>

#include "base/math.h"
#include "base/parallel.h"
#include "base/random.h"
#include "base/status.h"
#include "equiv/likelihood/naming/parameters.h"

namespace qf::likelihood {
namespace {

// A class stands for the chosen class that holds most of it. A node alone stands only for itself
// alone.
std::vector<Beliefs::Meaning> MatchTo(const Assignment& chosen, const Assignment& drawn) {
  const Members chosen_members = MembersOf(chosen);
  const Members members = MembersOf(drawn);
  std::vector<Beliefs::Meaning> meanings(drawn.class_count);
  std::vector<size_t> held(chosen.class_count);
  for (ClassId id = 0; id < drawn.class_count; ++id) {
    for (const NodeId node : members[id]) {
      const ClassId match = chosen.classes[node];
      const bool stranded = members[id].size() == 1 && chosen_members[match].size() > 1;
      if (2 * ++held[match] > members[id].size() && !stranded) meanings[id] = {match, 1};
    }
    for (const NodeId node : members[id]) held[chosen.classes[node]] = 0;
  }
  return meanings;
}

}  // namespace

absl::StatusOr<std::vector<Assignment>> DrawPartitions(const Solution& solution, uint64_t seed,
                                                       const Context& context) {
  std::vector<Assignment> partitions(1 + solution.draw_count, solution.chosen);
  const Context alone = context.SingleThreaded();
  QF_RETURN_IF_ERROR(
      ParallelFor(context, nullptr, solution.draw_count, 1, [&](Chunk chunk) -> absl::Status {
        QF_ASSIGN_OR_RETURN(partitions[1 + chunk.begin],
                            solution.draw(Random(~seed, chunk.begin).Next(),
                                          solution.draw_count > 1 ? alone : context));
        return absl::OkStatus();
      }));
  return partitions;
}

absl::Status Beliefs::Add(const State& state, absl::Span<const Meaning> meanings,
                          const Context& context) {
  const int32_t count = state.network().node_count();
  ++partitions_;
  return ParallelFor(
      context, "weighing classes", count, GrainFor(count, state.network().size()),
      [&](Chunk chunk) {
        const std::unique_ptr<Move> move = state.NewMove();
        std::vector<ClassId> classes;
        std::vector<double> odds;
        for (auto node = static_cast<NodeId>(chunk.begin); node < chunk.end; ++node) {
          Random random(0, node);
          state.LikelyClasses({node}, kBelief.rivals, kBelief.reach, random, classes);
          odds.clear();
          for (const ClassId to : classes)
            odds.push_back(state.score().nats - move->Price({node}, to).nats);
          classes.push_back(state.class_of(node));
          odds.push_back(0);
          const double most = std::ranges::max(odds);
          double total = 0;
          for (double& each : odds) total += each = math::Exp(each - most);
          for (size_t i = 0; i < classes.size(); ++i) {
            const Meaning meaning = meanings[classes[i]];
            const auto probability = static_cast<float>(meaning.trust * odds[i] / total);
            if (probability < kBelief.negligible) continue;
            auto sum = std::ranges::find(sums_[node], meaning.answer, &Sum::answer);
            if (sum == sums_[node].end()) sum = sums_[node].insert(sum, {meaning.answer, 0});
            sum->probability += probability;
          }
        }
        return absl::OkStatus();
      });
}

double Beliefs::Probability(NodeId node, int32_t answer) const {
  const auto sum = std::ranges::find(sums_[node], answer, &Sum::answer);
  return sum == sums_[node].end() ? 0
                                  : sum->probability / (partitions_ + kBelief.unseen_partitions);
}

int32_t Beliefs::Likeliest(NodeId node, int32_t otherwise) const {
  int32_t best = otherwise;
  for (const Sum& sum : sums_[node]) {
    if (Probability(node, sum.answer) > Probability(node, best)) best = sum.answer;
  }
  return best;
}

absl::StatusOr<std::vector<double>> Confidence(const Solution& solution, uint64_t seed,
                                               const Context& context) {
  QF_ASSIGN_OR_RETURN(const std::vector<Assignment> partitions,
                      DrawPartitions(solution, seed, context));
  const auto count = static_cast<int32_t>(solution.chosen.classes.size());
  Beliefs beliefs(count);
  for (const Assignment& partition : partitions) {
    QF_ASSIGN_OR_RETURN(const std::unique_ptr<State> state, solution.fit(partition, context));
    QF_RETURN_IF_ERROR(beliefs.Add(*state, MatchTo(solution.chosen, partition), context));
  }
  std::vector<double> confidence(count);
  for (NodeId node = 0; node < count; ++node)
    confidence[node] = beliefs.Probability(node, solution.chosen.classes[node]);
  return confidence;
}

}  // namespace qf::likelihood
