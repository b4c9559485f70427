#include "predict/shortlist.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/random.h"

namespace qf::predict {
namespace {

constexpr int64_t kMostLabels = 3;  // tried between two nodes

float Cube(float value) { return value * value * value; }

}  // namespace

Shortlister::Shortlister(const Evidence& evidence, int64_t total)
    : evidence_(evidence),
      wiring_(evidence.wiring()),
      sites_per_bundle_(static_cast<double>(total) /
                        static_cast<double>(wiring_.graph().bundle_count() + 1)) {}

const std::vector<Site>& Shortlister::Into(NodeId target) {
  const int32_t nodes = wiring_.node_count();
  const absl::Span<const Link> inputs = wiring_.links(kTarget, target);
  const double mean = static_cast<double>(wiring_.graph().bundle_count()) / nodes;
  const auto wanted = static_cast<int64_t>(
      std::ceil(sites_per_bundle_ * (static_cast<double>(inputs.size()) + mean) / 2));
  for (SparseScores* scores : {&nominations_, &votes_, &joined_}) scores->Clear(nodes);
  if (!wiring_.graph().has_parallel_arcs() && wiring_.arc_labels().size() == 1) {
    for (const Link& link : inputs) joined_.Add(link.node, 1);
  }

  NominateByPeers(target);
  NominateByNearness(target);
  for (const Habits& habits : evidence_.habits()) NominateByHabit(target, habits, wanted);
  for (const Contact& contact : wiring_.contacts(target)) nominations_.Add(contact.node, 1);
  CountNominations(target, 0.5);
  votes_.Add(target, 1);
  VoteAsWitnesses(target);
  for (const NodeId node : wiring_.busiest_sources().subspan(0, wanted + inputs.size())) {
    nominations_.Add(node, wiring_.totals(kSource, node).count + 1);
  }
  CountNominations(target, 0.02F);

  std::vector<std::pair<float, NodeId>> ranked;
  for (const NodeId node : votes_.touched()) ranked.emplace_back(-votes_[node], node);
  if (wanted < std::ssize(ranked)) {
    std::ranges::nth_element(ranked, ranked.begin() + wanted);
    ranked.resize(wanted);
  }
  std::ranges::sort(ranked);
  sites_.clear();
  for (const auto& [votes, source] : ranked) AddSitesFrom(source, target);
  return sites_;
}

// The sources that the target has in other specimens. Each gets more than any nomination is worth.
void Shortlister::VoteAsWitnesses(NodeId target) {
  if (evidence_.witnesses() == nullptr) return;
  const NodeSet& nodes = wiring_.graph().nodes();
  for (const Bundle arc : evidence_.witnesses()->arcs()[nodes.at_rank(target)]) {
    if (joined_[nodes.rank(arc.node)] == 0) votes_.Add(nodes.rank(arc.node), 4);
  }
}

// The sources of the target's peers, and the peers of its sources.
void Shortlister::NominateByPeers(NodeId target) {
  const Peers& peers = evidence_.peers();
  for (const Peers::Peer& peer : peers[target]) {
    if (wiring_.is_hub(peer.node)) continue;
    for (const Link& link : wiring_.links(kTarget, peer.node)) {
      nominations_.Add(link.node, Cube(peer.likeness) * link.strength);
    }
  }
  CountNominations(target, 1);
  for (const Link& link : wiring_.links(kTarget, target)) {
    for (const Peers::Peer& peer : peers[link.node]) {
      nominations_.Add(peer.node, Cube(peer.likeness) * link.strength);
    }
  }
  CountNominations(target, 1);
}

// Nodes two steps away, as far as their class sends to the target's.
void Shortlister::NominateByNearness(NodeId target) {
  for (const Contact& first : wiring_.contacts(target)) {
    if (wiring_.is_hub(first.node)) continue;
    const absl::Span<const Contact> seconds = wiring_.contacts(first.node);
    const float share = 1 / static_cast<float>(seconds.size());
    for (const Contact& second : seconds) nominations_.Add(second.node, share);
  }
  const Habits& habits = evidence_.habits().front();
  const auto size = [&](ClassId id) { return static_cast<float>(habits.members(id).size()); };
  class_odds_.Clear(habits.class_count());
  const ClassId own = habits.class_of(target);
  for (const Habits::Traffic& usual : habits.usual_inputs(own)) {
    class_odds_.Add(usual.partner,
                    static_cast<float>(usual.count) / size(own) / size(usual.partner));
  }
  const float density = static_cast<float>(wiring_.links(kTarget, target).size() + 1) /
                        static_cast<float>(wiring_.node_count());
  for (const NodeId node : nominations_.touched()) {
    const float near = nominations_[node];
    nominations_.Set(
        node, near * near * (0.1F + std::min(class_odds_[habits.class_of(node)] / density, 3.F)));
  }
  CountNominations(target, 1);
}

// The members of the classes from which the target has less than its classmates.
void Shortlister::NominateByHabit(NodeId target, const Habits& habits, int64_t wanted) {
  std::vector<std::pair<double, ClassId>> ranked;
  for (const Habits::Traffic& usual : habits.usual_inputs(habits.class_of(target))) {
    ranked.emplace_back(-habits.OddsOfInput(wiring_, target, usual.partner, usual.label),
                        usual.partner);
  }
  std::ranges::sort(ranked);
  for (const auto& [minus_odds, id] : ranked) {
    const absl::Span<const NodeId> members = habits.members(id);
    const uint64_t start = Mix(target) % members.size();  // so that no member is always left out
    for (size_t i = 0; i < members.size() && wanted > 0; ++i, --wanted) {
      // Unlike the other scores, odds need no scale: most nodes lack nothing.
      const NodeId node = members[(start + i) % members.size()];
      const double votes = -minus_odds / static_cast<double>(evidence_.habits().size()) /
                           (wiring_.totals(kTarget, target).count + 1);
      if (joined_[node] == 0) votes_.Add(node, static_cast<float>(votes));
    }
  }
}

// Shares out `worth` among the nominees, and forgets them.
void Shortlister::CountNominations(NodeId target, float worth) {
  const auto eligible = [&](NodeId node) { return node != target && joined_[node] == 0; };
  float total = 0;
  for (const NodeId node : nominations_.touched()) total += nominations_[node];
  for (const NodeId node : nominations_.touched()) {
    if (eligible(node)) votes_.Add(node, worth * (nominations_[node] / total));
  }
  nominations_.Clear(wiring_.node_count());
}

// Tries the labels that the two nodes use most.
void Shortlister::AddSitesFrom(NodeId source, NodeId target) {
  const auto add = [&](LabelId label) {
    const Site site{{source, target}, label};
    if (wiring_.HasRoomAt(site)) sites_.push_back(site);
  };
  if (std::ssize(wiring_.arc_labels()) <= kMostLabels) {
    for (const LabelId label : wiring_.arc_labels()) add(label);
    return;
  }
  const auto uses = [&](End end, NodeId node, LabelId label) {
    const Wiring::LabelCount* entry = FindIn(wiring_.labels(end, node), label);
    return entry == nullptr ? 0.1 : entry->count;
  };
  std::vector<std::pair<double, LabelId>> ranked;
  const auto rank = [&](LabelId label) {
    ranked.emplace_back(-uses(kSource, source, label) * uses(kTarget, target, label), label);
  };
  constexpr size_t kMostRanked = 16;
  for (const auto& entry : wiring_.labels(kSource, source).subspan(0, kMostRanked))
    rank(entry.label);
  for (const auto& entry : wiring_.labels(kTarget, target).subspan(0, kMostRanked))
    rank(entry.label);
  std::ranges::sort(ranked);
  ranked.erase(std::unique(ranked.begin(), ranked.end()), ranked.end());
  ranked.resize(std::min(std::ssize(ranked), kMostLabels));
  for (const auto& [minus_uses, label] : ranked) add(label);
}

}  // namespace qf::predict
