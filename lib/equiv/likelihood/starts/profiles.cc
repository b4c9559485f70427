#include "equiv/likelihood/starts/profiles.h"

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <numeric>
#include <utility>

#include "base/math.h"
#include "base/parallel.h"
#include "base/status.h"

namespace qf::likelihood {
namespace {

constexpr int64_t kMostVotes = 32;  // for each feature, which bounds the time for each link
constexpr int64_t kFewVotes = 6;
constexpr float kLeastStrayChance = 0.1F;

}  // namespace

absl::Status Profiles::Fit(const Assignment& assignment, const Context& context) {
  const std::optional<Movement> movement = Movement::Between(links_, fitted_, assignment);
  fitted_ = assignment;
  const int32_t count = assignment.class_count;
  classes_.swap(earlier_);
  classes_.resize(count);
  odds_.resize(count);
  shares_.assign(feature_count(), 0);
  vote_offsets_.assign(feature_count() + 1, 0);
  counts_.resize(context.threads());
  const Members members = movement ? Members() : MembersOf(assignment);
  const int64_t grain = GrainFor(count, links_.link_count() / (movement ? 32 : 4));
  QF_RETURN_IF_ERROR(ParallelFor(context, nullptr, count, grain, [&](Chunk chunk) {
    SparseSums<int32_t>& counts = counts_[chunk.worker];
    counts.Resize(feature_count());
    for (auto id = static_cast<ClassId>(chunk.begin); id < chunk.end; ++id) {
      movement ? Recount(id, *movement, counts) : Count(members[id], counts);
      ListEntries(id, counts);
    }
    return absl::OkStatus();
  }));
  MeasureDegrees();
  std::partial_sum(vote_offsets_.begin(), vote_offsets_.end(), vote_offsets_.begin());
  votes_.resize(vote_offsets_.back());
  return ParallelFor(context, nullptr, count, grain, [&](Chunk chunk) {
    std::vector<Vote> scratch;
    for (auto id = static_cast<ClassId>(chunk.begin); id < chunk.end; ++id) ListVotes(id, scratch);
    return absl::OkStatus();
  });
}

void Profiles::Count(absl::Span<const NodeId> members, SparseSums<int32_t>& counts) const {
  for (size_t i = 0; i < members.size(); ++i) {
    links_.PrefetchAhead(members, i, fitted_.classes.data());
    counts.AddAll(links_.all(members[i]),
                  [&links = links_, classes = fitted_.classes.data()](Feature link) {
                    return std::pair(links.ToClass(link, classes), 1);
                  });
  }
}

void Profiles::Recount(ClassId id, const Movement& movement, SparseSums<int32_t>& counts) const {
  for (const ClassId old : movement.ancestors[id]) {
    for (const auto [feature, count] : earlier_[old].entries)
      counts.Add(links_.ToClass(feature, movement.heirs.data()), count);
  }
  for (const Feature feature : movement.gained[id]) counts.Add(feature, 1);
  for (const Feature feature : movement.lost[id]) counts.TakeBack(feature, 1);
}

void Profiles::ListEntries(ClassId id, SparseSums<int32_t>& counts) {
  Class& counted = classes_[id];
  counted.links = {0, 0};
  counted.entries.clear();
  counts.Drain([&](Feature feature, int32_t count) {
    if (count > 0) counted.entries.push_back({feature, count});
    counted.links[feature & 1] += count;
  });
  const auto arcs = static_cast<float>(links_.link_count()) / 2;
  for (const auto [feature, count] : counted.entries) {
    // The other end of these links has this class as a feature.
    const Feature mirror = links_.FeatureOf(id, links_.KindOf(feature) ^ 1);
    shares_[mirror] += static_cast<float>(count) / arcs;
    int64_t& voters = vote_offsets_[mirror + 1];
    // A feature that is mere noise in a large class earns it no further vote.
    const bool rare = 500 * int64_t{count} < counted.links[feature & 1];
    if (voters < (rare ? kFewVotes : kMostVotes)) ++voters;
  }

  // A small class has seen little of what its members may draw.
  const float unseen = arcs / static_cast<float>(links_.node_count());
  for (const Direction direction : {kIn, kOut}) {
    const auto seen = static_cast<float>(counted.links[direction]);
    const float stray = kLeastStrayChance + (1 - kLeastStrayChance) * unseen / (seen + unseen);
    counted.stray_chance[direction] = stray;
    odds_[id][direction] = seen > 0 ? (1 - stray) / (stray * seen) : 0;
  }
}

void Profiles::MeasureDegrees() {
  std::vector<int32_t> sizes(classes_.size());
  for (NodeId node = 0; node < links_.node_count(); ++node) {
    const ClassId id = fitted_.classes[node];
    if (sizes[id]++ == 0) classes_[id].part = links_.network().apart().classes[node];
  }
  std::vector<int64_t> usual(classes_.size());
  for (size_t id = 0; id < usual.size(); ++id)
    usual[id] = (classes_[id].links[kIn] + sizes[id] / 2) / sizes[id];
  std::vector<int64_t> spreads(classes_.size());
  for (NodeId node = 0; node < links_.node_count(); ++node) {
    const ClassId id = fitted_.classes[node];
    spreads[id] += std::abs(std::ssize(links_.inputs(node)) - usual[id]);
  }
  for (size_t id = 0; id < usual.size(); ++id) {
    classes_[id].size = sizes[id];
    classes_[id].usual_degree = static_cast<float>(usual[id]);
    // As if two more members were one off.
    classes_[id].degree_spread =
        static_cast<float>(spreads[id] + 2) / static_cast<float>(sizes[id] + 2);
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
      const float odds = 1 + vote.weight / shares_[feature];
      const float own = odds_[vote.id][kind & 1] / shares_[feature];
      return Vote{vote.id, std::numeric_limits<float>::epsilon() + math::Log(odds),
                  math::Log(std::max(1.0F, odds - own))};
    });
  }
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
    const int32_t odd = entry.count % own.size;
    worth.uneven_inputs += std::min(odd, own.size - odd);
  }
  return worth;
}

}  // namespace qf::likelihood
