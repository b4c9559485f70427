#include "equiv/likelihood/starts/profiles.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "base/math.h"
#include "base/parallel.h"
#include "base/prefetch.h"
#include "base/status.h"

namespace qf::likelihood {
namespace {

constexpr int64_t kMostVotes = 32;  // for each feature, which bounds the time for each link
constexpr int64_t kFewVotes = 6;
constexpr float kLeastStrayChance = 0.1F;

}  // namespace

absl::Status Profiles::Fit(const Assignment& assignment, const Context& context) {
  const int32_t count = assignment.class_count;
  classes_.resize(count);
  odds_.resize(count);
  shares_.assign(feature_count(), 0);
  vote_offsets_.assign(feature_count() + 1, 0);
  counts_.resize(context.threads());
  const Members members = MembersOf(assignment);
  const int64_t grain = GrainFor(count, links_.link_count() / 4);
  QF_RETURN_IF_ERROR(ParallelFor(context, nullptr, count, grain, [&](Chunk chunk) {
    counts_[chunk.worker].Resize(feature_count());
    for (auto id = static_cast<ClassId>(chunk.begin); id < chunk.end; ++id) {
      CountClass(id, members[id], assignment, counts_[chunk.worker]);
    }
    return absl::OkStatus();
  }));
  std::partial_sum(vote_offsets_.begin(), vote_offsets_.end(), vote_offsets_.begin());
  votes_.resize(vote_offsets_.back());
  return ParallelFor(context, nullptr, count, grain, [&](Chunk chunk) {
    std::vector<Vote> scratch;
    for (auto id = static_cast<ClassId>(chunk.begin); id < chunk.end; ++id) ListVotes(id, scratch);
    return absl::OkStatus();
  });
}

void Profiles::CountClass(ClassId id, absl::Span<const NodeId> members,
                          const Assignment& assignment, SparseSums<int32_t>& counts) {
  Class& counted = classes_[id];
  counted.size = static_cast<int32_t>(members.size());
  counted.part = links_.network().apart().classes[members[0]];
  counted.links = {0, 0};
  for (size_t i = 0; i < members.size(); ++i) {
    if (i + 8 < members.size()) Prefetch(links_.all(members[i + 8]).data());
    if (i + 2 < members.size()) links_.PrefetchClasses(members[i + 2], assignment.classes.data());
    counted.links[kIn] += std::ssize(links_.inputs(members[i]));
    counted.links[kOut] +=
        std::ssize(links_.all(members[i])) - std::ssize(links_.inputs(members[i]));
    for (const Feature link : links_.all(members[i])) {
      counts.Add(links_.ToClass(link, assignment.classes.data()), 1);
    }
  }
  const auto arcs = static_cast<float>(links_.link_count()) / 2;
  counted.entries.clear();
  for (const Feature feature : counts.keys()) {
    counted.entries.push_back({feature, counts[feature]});

    // The other end of these links has this class as a feature.
    const Feature mirror = links_.FeatureOf(id, links_.KindOf(feature) ^ 1);
    shares_[mirror] += static_cast<float>(counts[feature]) / arcs;
    int64_t& voters = vote_offsets_[mirror + 1];
    // A feature that is mere noise in a large class earns it no further vote.
    const bool rare = 500 * int64_t{counts[feature]} < counted.links[feature & 1];
    if (voters < (rare ? kFewVotes : kMostVotes)) ++voters;
  }
  counts.Clear();

  const auto size = static_cast<float>(counted.size);
  counted.usual_degree = std::round(static_cast<float>(counted.links[kIn]) / size);
  float spread = 0;
  for (const NodeId node : members) {
    spread += std::abs(static_cast<float>(links_.inputs(node).size()) - counted.usual_degree);
  }
  counted.degree_spread = (spread + 2) / (size + 2);  // as if two more members were one off

  // A small class has seen little of what its members may draw.
  const float unseen = arcs / static_cast<float>(links_.node_count());
  for (const Direction direction : {kIn, kOut}) {
    const auto seen = static_cast<float>(counted.links[direction]);
    const float stray = kLeastStrayChance + (1 - kLeastStrayChance) * unseen / (seen + unseen);
    counted.stray_chance[direction] = stray;
    odds_[id][direction] = seen > 0 ? (1 - stray) / (stray * seen) : 0;
  }
}

// The classes that have `id` as a feature are those that it has as features, the other way round.
void Profiles::ListVotes(ClassId id, std::vector<Vote>& scratch) {
  for (uint32_t kind = 0; kind < links_.kinds(); ++kind) {
    const Feature feature = links_.FeatureOf(id, kind);
    scratch.clear();
    for (const Entry& entry : classes_[id].entries) {
      if (links_.KindOf(entry.feature) != (kind ^ 1)) continue;
      const ClassId voted = links_.EndOf(entry.feature);
      scratch.push_back({voted, static_cast<float>(entry.count) * odds_[voted][kind & 1]});
    }
    const auto kept = scratch.begin() + std::ssize(VotesOf(feature));
    std::nth_element(scratch.begin(), kept, scratch.end(), [](const Vote& a, const Vote& b) {
      return std::pair(a.weight, a.id) > std::pair(b.weight, b.id);
    });
    std::transform(scratch.begin(), kept, votes_.begin() + vote_offsets_[feature], [&](Vote vote) {
      return Vote{vote.id, std::numeric_limits<float>::epsilon() +
                               math::Log(1 + vote.weight / shares_[feature])};
    });
  }
}

float Profiles::WithoutSelf(const Vote& vote, Feature feature) const {
  const float own = odds_[vote.id][feature & 1] / shares_[feature];
  return math::Log(std::max(1.0F, math::Exp(vote.weight) - own));
}

Profiles::Worth Profiles::Appraise(ClassId id) const {
  const Class& own = classes_[id];
  const auto size = static_cast<float>(own.size);
  const float stray = own.stray_chance[kIn];
  Worth worth;
  worth.entropy = size * math::Log(static_cast<float>(links_.node_count()) / size);
  for (const Entry& entry : own.entries) {
    if ((entry.feature & 1) != kIn) continue;
    // Each link is judged by the others alone.
    const auto count = static_cast<float>(entry.count);
    const float drawn = (count - 1) / static_cast<float>(own.links[kIn]);
    worth.information += count * math::Log(stray + (1 - stray) * drawn / shares_[entry.feature]);
    if (4 * int64_t{entry.count} < 3 * int64_t{own.size}) worth.uncommon_inputs += entry.count;
  }
  return worth;
}

}  // namespace qf::likelihood
