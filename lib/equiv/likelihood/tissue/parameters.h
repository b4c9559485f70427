// The constants of the tissue model and of its search. They were chosen on simulated tissue, with
// real connectomes in view.
#ifndef QF_EQUIV_LIKELIHOOD_TISSUE_PARAMETERS_H_
#define QF_EQUIV_LIKELIHOOD_TISSUE_PARAMETERS_H_

#include <array>
#include <cstdint>

namespace qf::likelihood {

struct NearnessParameters {
  // Of a walk that stays put half the time. Fewer would mistake a type's own partners for its
  // place.
  int steps = 8;
  // The shares of the links that nearness may account for. Some always go anywhere.
  std::array<float, 5> shares = {0.25F, 0.5F, 0.75F, 0.9F, 0.95F};
  // The share is learnt by hiding some arcs, and walking from an end of so many of them.
  double hidden_share = 0.1;
  int32_t probes = 128;
  // Walks take the most time, and are not repeated until this share of the nodes has moved.
  // In a small network single nodes matter too much for that.
  double most_moved = 0.04;
  int32_t fewest_to_keep_walks = 2000;
  // A table of nodes by classes is held to this many entries before padding, and this many classes.
  int64_t most_entries = int64_t{1} << 26;
  int32_t most_classes = 1024;
};

struct TissueCodeParameters {
  // Classes of exact copies have no scatter, but no evidence is infinitely strong.
  double least_scatter = 0.05;
  // The scatter is measured on about this many nodes at the most.
  int32_t nodes_sampled = 16384;
  // The concentration of a class's partners is the best of a geometric series, on a sample of them.
  double least_concentration = 0.5;
  double concentration_step = 1.5;
  int concentration_steps = 16;
  int32_t classes_sampled = 128;
  // The spread of a class's total strengths is drawn towards the spread of all classes as if by so
  // many further members, and is never below a share of it.
  int32_t prior_members = 6;
  double least_spread_share = 0.25;
  double least_variance = 0.002;
  double correlation_kept = 0.9;
  // How common each size up to this one is, is learnt, from a prior worth so many classes.
  int32_t largest_learnt_size = 8;
  double prior_classes = 5;
};

struct TissueHintParameters {
  // In a class up to this size a node's own links flatter its class, so no rival is ruled out.
  int32_t small_class = 30;
  // Past this many classes, or pairs of a column and a class, they are not all ranked for each
  // node.
  int32_t most_ranked_classes = 4096;
  int64_t most_votes = int64_t{1} << 25;
  // A split starts along a direction found by power steps on a sample, and is then refined.
  int32_t largest_sample = 2048;
  int power_steps = 6;
  int refining_steps = 4;
};

struct GrowthParameters {
  int most_rounds = 20;
  int sweeps_for_round = 3;
  double settled_nodes = 0.005;
  // A blind cut of a smaller share of its class is a last resort.
  double least_blind_share = 0.05;
  // While classes grow, their scatter still holds the differences between types, and is taken as it
  // is. That ends when a round adds less than this share of classes, or lowers the scatter by less.
  double least_growth = 0.1;
  double least_progress = 0.01;
  // Then the evidence is divided by this, since real types are not as uniform as the model says.
  double caution = 2;
  int cautious_rounds = 2;
  // Classes that scatter under this share of what chance would give are plainly types. Twins do not
  // replace them, and caution is dropped if its merges raise their scatter by the second factor.
  double plain_scatter = 0.3;
  double most_loosening = 1.2;
  // In a large, tight class even the cells at the rim, or those that lost a partner, differ
  // significantly. So past this size, each node that leaves must gain so many nats for each bit
  // that it takes to name it.
  int32_t largest_free_of_toll = 200;
  double toll = 3.2;
};

// A few classes have too few columns to differ in, so growth begins with rounds that split every
// class blindly. The sweeps in them sharpen a true split, but may also turn it into one by place.
struct BlindStart {
  int rounds = 0;
  int sweeps = 0;
};

struct TissueSearchParameters {
  // As many attempts as this work allows, in nodes plus bundles, and as many draws for confidence.
  int64_t work = 400'000;
  int64_t most_attempts = 4;
  int64_t most_draws = 8;
  // More blind rounds would cut a few large types up by place. But many types of a few cells each
  // show only among many classes, so the deeper starts are tried if nothing is tight.
  BlindStart blind_start = {3, 3};
  std::array<BlindStart, 4> deeper_starts = {{{4, 0}, {5, 1}, {5, 3}, {6, 0}}};
  // Where another model has found the classes of the wiring, and each may split into so many.
  BlindStart blind_start_by_strength = {1, 1};
  int32_t most_splits_by_strength = 16;
  // A draw has failed if it scatters so many times as much as the chosen classes do.
  double failed_draw = 1.5;
  // A draw searches a copy of the network that lacks this share of the arcs, and whose other
  // strengths are off by up to this share.
  double dropped_share = 0.1;
  double jitter = 0.4;
  // Classes are tight if they scatter under this share of what chance would give. If they are not,
  // nearness may have explained away types that keep to themselves, and is put to the test.
  double tight_scatter = 0.4;
  int32_t fewest_rival_classes = 8;
  // The share of the nodes that must have a twin, for the network to be taken as mirrored.
  double least_paired = 0.5;
  // Classes of a smaller mean size are always put to the test against twins.
  int32_t least_plain_size = 6;
  // A large network is mirrored if there are to be this many classes for each node.
  double twins_asked_from = 0.2;
  // The likeness that it takes to pair two nodes, and to join two pairs, as in a worm's four
  // quadrants. Pairs that are less alike than twins usually are must owe this much to the mirror.
  float solitude = 0.3F;
  float solitude_of_pairs = 0.5F;
  float least_gain_of_mirror = 0.1F;
  // At first a node would rather pair with anyone, or the first faint signs of a twin are lost.
  float first_solitude = -0.1F;
};

inline constexpr NearnessParameters kNearness;
inline constexpr TissueCodeParameters kTissueCode;
inline constexpr TissueHintParameters kTissueHints;
inline constexpr GrowthParameters kGrowth;
inline constexpr TissueSearchParameters kTissueSearch;

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_TISSUE_PARAMETERS_H_
