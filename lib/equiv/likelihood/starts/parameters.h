// The constants of the sketches. They were chosen on planted graphs of many shapes.
//
// A class *earns* the nats that it saves on its members' inputs, and *costs* those that it takes to
// tell who they are. A price is a factor on that cost.
#ifndef QF_EQUIV_LIKELIHOOD_STARTS_PARAMETERS_H_
#define QF_EQUIV_LIKELIHOOD_STARTS_PARAMETERS_H_

#include <cstddef>
#include <cstdint>

namespace qf::likelihood {

struct TopDownParameters {
  // Groups with equal inputs seed classes: the largest, of at least this size, until they hold this
  // share of the nodes. The smaller ones are mostly those of one fibre, disturbed in the same way.
  size_t smallest_core = 4;
  double share_in_cores = 0.4;
  // Cores that do not pay at this price were destroyed by the noise.
  double core_price = 0.5;

  int most_rounds = 12;
  // A class is cut blindly, twice over, until it pays this price, or the lower one if its inputs
  // look uniform; but not if it is small, nor if such classes hold too few of the nodes.
  double blind_price = 2;
  double blind_price_if_uniform = 0.5;
  int32_t smallest_blind_cut = 12;
  double least_share_to_cut = 0.1;
  // Later a class is cut if its inputs vary this much along some direction. A source class that was
  // split in two for no reason gives only a half.
  double mixed_variance = 0.6;
  // That is not even tried if the totals are those of equal members, to within this for each.
  double least_uneven = 0.25;
  // Rounds end when one adds less than this share to the gain.
  double least_progress = 0.003;

  // Sweeps end when this share of the nodes moves, and merges when this share of the classes does.
  double settled_nodes = 0.01;
  double settled_classes = 0.02;
  // If a sweep moves more than this share, what was plain to it may not stay so.
  double calm_nodes = 0.15;
};

struct BottomUpParameters {
  // Each rung of the ladder has about this share fewer classes.
  double step = 0.25;
  // A rung gets as many sweeps as this work allows, within bounds.
  int64_t work_for_rung = 300'000;
  int fewest_sweeps = 3;
  int most_sweeps = 30;
  float temperature = 0.5F;
  // The nats by which solitude gets dearer when there are e times too many classes.
  float steering = 4;
  // A rung that is half right has paid for its classes in full, and has only begun to earn.
  double price = 0.3;
};

struct HalvingParameters {
  size_t smallest_class = 4;
  // The direction of a cut is found by so many power steps, on a sample of the members.
  int power_steps = 4;
  size_t largest_sample = 2048;
};

struct PairingParameters {
  // The weight of the prior on a profile, in links.
  double prior_links = 8;
  // A needless split shows in the inputs of the halves, and again in their outputs once a class
  // downstream is split along it. So it has to pay for itself this many times more.
  double extra_price = 1.5;
  // In a profile of more entries than this, those below this share propose no partner: they would
  // take the most time and tell the least.
  size_t long_profile = 200;
  double rare_share = 0.01;
};

struct SweepParameters {
  // If every node moved at once, neighbours could chase each other for ever.
  double share_moved = 0.9;
  double share_moved_at_random = 0.6;
  // A class this many temperatures below the best is never drawn.
  float hopeless = 5;
  // A node is plainly at home if its class leads every other by so many nats.
  float firm_lead = 12;
};

struct MirrorParameters {
  int steps = 60;
  // Up to this size every pair is weighed.
  int32_t most_nodes_for_all_pairs = 1000;
  // Beyond it, the candidates of all nodes together, and the fewest for one.
  int64_t pairs_weighed = 30'000;
  int64_t least_candidates = 16;
  int64_t nodes_for_chunk = 64;
  // A node's belief in itself before the first step.
  float first_belief = 0.1F;
  // A candidate is dropped with less than this share of the belief that all would have if equal.
  float negligible = 0.5F;
  // Solitude rises as this power of the steps done, since true twins look unlike until late.
  float solitude_power = 5;
  // A pair has to stand out from as many rivals as there are nodes, so the first sharpness is this
  // times the logarithm of their number. It then grows by the second factor, and slowly: firm signs
  // lock in errors if it starts high, and faint ones need it to end high.
  float sharpness = 2;
  float sharpening = 4;
  // The share of its old beliefs that a step keeps.
  float memory = 0.3F;
  int balancing_rounds = 20;
  // A link counts as a power of its strength, over a power of its other end's: twins differ more in
  // strength than in partners, and a hub says little about each of its many neighbours.
  float strength_power = 0.4F;
  float hub_power = 0.25F;
  // The likeness lost for a squared difference in the logarithms of two nodes' total strengths.
  float unlike_strengths = 0.2F;
  // A pair with less belief than this is none.
  float least_belief = 0.01F;
};

inline constexpr TopDownParameters kTopDown;
inline constexpr BottomUpParameters kBottomUp;
inline constexpr HalvingParameters kHalving;
inline constexpr PairingParameters kPairing;
inline constexpr SweepParameters kSweep;
inline constexpr MirrorParameters kMirror;

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_STARTS_PARAMETERS_H_
