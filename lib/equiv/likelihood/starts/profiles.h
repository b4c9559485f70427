#ifndef QF_EQUIV_LIKELIHOOD_STARTS_PROFILES_H_
#define QF_EQUIV_LIKELIHOOD_STARTS_PROFILES_H_

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "absl/status/status.h"
#include "absl/types/span.h"
#include "base/context.h"
#include "equiv/likelihood/network.h"
#include "equiv/likelihood/sparse_sums.h"
#include "equiv/likelihood/starts/links.h"
#include "equiv/likelihood/starts/movement.h"

namespace qf::likelihood {

// A relaxed model of a partition, in which each node draws its inputs and its outputs at random
// from the profile of its class. Unlike the description length, it rewards a partition that is only
// partly right, so it can lead a search out of nothing.
class Profiles {
 public:
  struct Entry {
    Feature feature;  // of a class
    int32_t count;
  };

  // What it tells in favour of a class that a node has some feature, in nats.
  struct Vote {
    ClassId id;
    float weight;
    // For its own members, with one link taken out. A node would otherwise vote for itself.
    float weight_at_home = 0;
  };

  struct Class {
    int32_t size = 0;
    int32_t part = 0;                // of Network::apart
    std::array<int64_t, 2> links{};  // by direction
    float usual_degree = 0;          // of inputs
    float degree_spread = 0;         // the mean distance from it
    // The chance that a link is not drawn from the profile, but from the whole graph.
    std::array<float, 2> stray_chance{};
    std::vector<Entry> entries;
  };

  explicit Profiles(const Links& links) : links_(links) {}

  // Quick if few nodes have moved since the last call.
  absl::Status Fit(const Assignment& assignment, const Context& context);

  const Links& links() const { return links_; }
  int32_t class_count() const { return static_cast<int32_t>(classes_.size()); }
  size_t feature_count() const { return classes_.size() * links_.kinds(); }
  const Class& operator[](ClassId id) const { return classes_[id]; }

  // The share of the links of its direction that have this feature.
  float Share(Feature feature) const { return shares_[feature]; }

  // The classes for which a feature tells the most.
  absl::Span<const Vote> VotesOf(Feature feature) const {
    return {votes_.data() + vote_offsets_[feature],
            static_cast<size_t>(vote_offsets_[feature + 1] - vote_offsets_[feature])};
  }

  struct Worth {
    double entropy = 0;           // the nats that it takes to tell who the members are
    double information = 0;       // and those that this saves on their inputs
    int64_t uncommon_inputs = 0;  // with a feature that many members lack
    int64_t uneven_inputs = 0;    // by which the totals differ from those of equal members
  };
  Worth Appraise(ClassId id) const;

 private:
  void Count(absl::Span<const NodeId> members, SparseSums<int32_t>& counts) const;
  void Recount(ClassId id, const Movement& movement, SparseSums<int32_t>& counts) const;
  void ListEntries(ClassId id, SparseSums<int32_t>& counts);
  void MeasureDegrees();
  void ListVotes(ClassId id, std::vector<Vote>& scratch);

  const Links& links_;
  Assignment fitted_;
  std::vector<Class> classes_;
  std::vector<Class> earlier_;
  std::vector<float> shares_;
  std::vector<std::array<float, 2>> odds_;  // what a count is worth, by class and direction
  std::vector<int64_t> vote_offsets_;
  std::vector<Vote> votes_;
  std::vector<SparseSums<int32_t>> counts_;  // for each worker
};

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_STARTS_PROFILES_H_
