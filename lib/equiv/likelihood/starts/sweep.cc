#include "equiv/likelihood/starts/sweep.h"

#include <algorithm>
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
  DegreeTerms() = default;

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

  void RiseTo(const DegreeTerms& other) {
    constant = std::max(constant, other.constant);
    per_input = std::max(per_input, other.per_input);
    per_output = std::max(per_output, other.per_output);
  }

  float constant = std::numeric_limits<float>::lowest();
  float per_input = constant;
  float per_output = constant;
  float per_step = 0;
  float usual = 0;
  int32_t part = 0;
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
      ceiling_.RiseTo(terms_.emplace_back(profiles[id], mean_degree_));
    }
  }

  struct Choice {
    ClassId id;
    bool firm;
  };

  Choice Choose(NodeId node, SparseSums<float>& votes, Random& random) const {
    const Links& links = profiles_.links();
    const ClassId home = classes_[node];
    float home_votes = 0;
    for (const Feature link : links.all(node)) {
      static constexpr Profiles::Vote kNone{};
      const Profiles::Vote* own = &kNone;
      votes.AddAll(profiles_.VotesOf(links.ToClass(link, classes_)),
                   [&](const Profiles::Vote& vote) {
                     own = vote.id == home ? &vote : own;
                     return std::pair(vote.id, vote.weight);
                   });
      home_votes += own->weight_at_home;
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
    const float firm_below = best_score - kSweep.firm_lead;
    bool firm = !alone;
    // Most classes have too few votes to matter, whatever their degrees.
    const float least_votes = best_score -
                              std::max(kSweep.firm_lead, kSweep.hopeless * rule_.temperature) -
                              ceiling_.At(inputs, outputs);
    votes.Drain([&](uint32_t key, float sum) {
      const auto id = static_cast<ClassId>(key);
      if (sum < least_votes || id == home || terms_[key].part != terms_[home].part) return;
      const float score = sum + terms_[key].At(inputs, outputs);
      firm &= score < firm_below;
      // Two lone nodes would only change places.
      if (!(alone && id > home && profiles_[id].size == 1)) offer(id, score);
    });
    return {best, firm};
  }

 private:
  SweepRule rule_;
  const Profiles& profiles_;
  const ClassId* classes_;
  float mean_degree_;
  float log_mean_degree_;
  std::vector<DegreeTerms> terms_;
  DegreeTerms ceiling_;  // no class has more at any degrees
};

}  // namespace

absl::StatusOr<int64_t> Sweep(const Profiles& profiles, Assignment& assignment, SweepRule rule,
                              uint64_t seed, const Context& context) {
  const Chooser chooser(profiles, assignment, rule);
  const int32_t count = profiles.links().node_count();
  std::vector<ClassId> chosen = assignment.classes;
  std::vector<SparseSums<float>> votes(context.threads());
  std::atomic<int64_t> moved{0};
  const auto is_firm = [&](NodeId node) { return !rule.firm.empty() && rule.firm[node]; };
  const int64_t grain = GrainFor(count, profiles.links().link_count());
  QF_RETURN_IF_ERROR(ParallelFor(context, nullptr, count, grain, [&](Chunk chunk) {
    votes[chunk.worker].Resize(profiles.class_count());
    Random random(seed, chunk.begin);
    int64_t moved_here = 0;
    for (auto node = static_cast<NodeId>(chunk.begin); node < chunk.end; ++node) {
      if (node + 2 < chunk.end && !is_firm(node + 2))
        profiles.links().PrefetchClasses(node + 2, assignment.classes.data());
      if (is_firm(node)) continue;
      if (!random.Chance(rule.temperature > 0 ? kSweep.share_moved_at_random : kSweep.share_moved))
        continue;
      const Chooser::Choice choice = chooser.Choose(node, votes[chunk.worker], random);
      chosen[node] = choice.id;
      if (!rule.firm.empty()) rule.firm[node] = choice.firm;
      moved_here += chosen[node] != assignment.classes[node];
    }
    moved += moved_here;
    return absl::OkStatus();
  }));
  assignment = Assignment::FromKeys(std::move(chosen));
  return moved.load();
}

}  // namespace qf::likelihood
