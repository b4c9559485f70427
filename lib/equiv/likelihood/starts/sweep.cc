#include "equiv/likelihood/starts/sweep.h"

#include <atomic>
#include <cmath>
#include <limits>
#include <utility>
#include <vector>

#include "base/math.h"
#include "base/parallel.h"
#include "base/random.h"
#include "base/status.h"
#include "equiv/likelihood/starts/parameters.h"

namespace qf::likelihood {
namespace {

// The part of the log-likelihood of a node in a class that depends on its degrees alone. In-degrees
// fall away geometrically on both sides of the usual one, and out-degrees are Poisson.
struct DegreeTerms {
  DegreeTerms(const Profiles::Class& profile, float mean_degree)
      : usual(profile.usual_degree), part(profile.part) {
    const auto size = static_cast<float>(profile.size);
    const float spread = profile.degree_spread;
    const float ratio = (std::sqrt(1 + spread * spread) - 1) / spread;
    const float outputs = (static_cast<float>(profile.links[kOut]) + mean_degree) / (size + 1);
    constant = math::Log(size * (1 - ratio) / (1 + ratio)) - outputs;
    per_step = math::Log(ratio);
    per_input = math::Log(profile.stray_chance[kIn]);
    per_output = math::Log(profile.stray_chance[kOut] * outputs);
  }

  float At(float inputs, float outputs) const {
    return constant + per_input * inputs + per_output * outputs +
           per_step * std::abs(inputs - usual);
  }

  float constant;
  float per_input;
  float per_output;
  float per_step;
  float usual;
  int32_t part;
};

class Chooser {
 public:
  Chooser(const Profiles& profiles, const Assignment& assignment, SweepRule rule)
      : rule_(rule),
        profiles_(profiles),
        classes_(assignment.classes.data()),
        mean_degree_(static_cast<float>(profiles.links().link_count()) / 2 /
                     static_cast<float>(profiles.links().node_count())),
        log_mean_degree_(math::Log(mean_degree_)) {
    terms_.reserve(profiles.class_count());
    for (ClassId id = 0; id < profiles.class_count(); ++id) {
      terms_.emplace_back(profiles[id], mean_degree_);
    }
  }

  ClassId Choose(NodeId node, SparseSums<float>& votes, Random& random) const {
    const Links& links = profiles_.links();
    const ClassId home = classes_[node];
    float home_votes = 0;
    for (const Feature link : links.all(node)) {
      const Feature feature = links.ToClass(link, classes_);
      const float before = votes[home];
      for (const Profiles::Vote& vote : profiles_.VotesOf(feature)) votes.Add(vote.id, vote.weight);
      const float weight = votes[home] - before;
      if (weight > 0) home_votes += profiles_.WithoutSelf({home, weight}, feature);
    }
    const auto inputs = static_cast<float>(links.inputs(node).size());
    const auto outputs = static_cast<float>(links.all(node).size()) - inputs;
    const bool alone = profiles_[home].size == 1;
    ClassId best = home;
    float best_score = -std::numeric_limits<float>::infinity();
    const auto offer = [&](ClassId id, float score) {
      // The best score under Gumbel noise is a fair draw. Hopeless classes are spared it.
      if (rule_.temperature > 0 && score > best_score - kSweep.hopeless * rule_.temperature) {
        score -= rule_.temperature *
                 math::Log(-math::Log(0.999F * static_cast<float>(random.Uniform()) + 1e-6F));
      }
      if (score <= best_score) return;
      best_score = score;
      best = id;
    };
    if (!alone) offer(home, home_votes + terms_[home].At(inputs, outputs));
    if (alone || rule_.solitude) {
      // The links of a class not yet seen are drawn from the whole graph.
      offer(alone ? home : profiles_.class_count() + node,
            rule_.solitude.value_or(0) + outputs * log_mean_degree_ - mean_degree_);
    }
    for (const uint32_t key : votes.keys()) {
      const auto id = static_cast<ClassId>(key);
      const float score = votes[key] + terms_[key].At(inputs, outputs);
      if (score <= best_score - kSweep.hopeless * rule_.temperature || id == home ||
          terms_[key].part != terms_[home].part)
        continue;
      // Two lone nodes would only change places.
      if (!(alone && id > home && profiles_[id].size == 1)) offer(id, score);
    }
    votes.Clear();
    return best;
  }

 private:
  SweepRule rule_;
  const Profiles& profiles_;
  const ClassId* classes_;
  float mean_degree_;
  float log_mean_degree_;
  std::vector<DegreeTerms> terms_;
};

}  // namespace

absl::StatusOr<int64_t> Sweep(const Profiles& profiles, Assignment& assignment, SweepRule rule,
                              uint64_t seed, const Context& context) {
  const Chooser chooser(profiles, assignment, rule);
  const int32_t count = profiles.links().node_count();
  std::vector<ClassId> chosen = assignment.classes;
  std::vector<SparseSums<float>> votes(context.threads());
  std::atomic<int64_t> moved{0};
  const int64_t grain = GrainFor(count, profiles.links().link_count());
  QF_RETURN_IF_ERROR(ParallelFor(context, nullptr, count, grain, [&](Chunk chunk) {
    votes[chunk.worker].Resize(profiles.class_count());
    Random random(seed, chunk.begin);
    int64_t moved_here = 0;
    for (auto node = static_cast<NodeId>(chunk.begin); node < chunk.end; ++node) {
      if (node + 2 < count) profiles.links().PrefetchClasses(node + 2, assignment.classes.data());
      if (!random.Chance(rule.temperature > 0 ? kSweep.share_moved_at_random : kSweep.share_moved))
        continue;
      chosen[node] = chooser.Choose(node, votes[chunk.worker], random);
      moved_here += chosen[node] != assignment.classes[node];
    }
    moved += moved_here;
    return absl::OkStatus();
  }));
  assignment = Assignment::FromKeys(std::move(chosen));
  return moved.load();
}

}  // namespace qf::likelihood
