// The constants of the search under the edits model. They were chosen on planted graphs of many
// shapes. Sizes are nodes plus bundles, and work is in the steps that Move counts.
#ifndef QF_EQUIV_LIKELIHOOD_EDITS_PARAMETERS_H_
#define QF_EQUIV_LIKELIHOOD_EDITS_PARAMETERS_H_

#include <cstdint>

namespace qf::likelihood {

struct AttemptParameters {
  // Pricing one move of a node takes about this work, and this much more for each of its bundles.
  int64_t work_for_move = 30;
  int64_t work_for_bundle = 6;
  // The moves for each node: for those that a polish leaves loose, or for all. A tiny network has
  // fewer, from the least, by so many for each node.
  int64_t quick_moves = 50;
  int64_t thorough_moves = 500;
  int64_t least_thorough_moves = 100;
  int64_t further_moves_for_node = 4;
  int64_t most_work = 30'000'000;  // about a second
  // At a temperature of 1 a partition is as likely as its description says.
  double first_temperature = 1.2;
  double last_temperature = 0.4;
  // The exact fibres lie in a deep well, and so does any undirected partition.
  double heat_from_exact = 1.5;
  double heat_if_undirected = 2;
  // A class is hopeless for a node if it shares so many fewer of its blocks. Each takes two edits.
  double hopeless_blocks = 2.4;
  // A quick annealing that gains fewer nats than this is not polished again.
  double least_gain = 1;
};

struct EditSearchParameters {
  // Between these two sizes, thorough attempts follow if the quick ones are not decisive.
  int64_t smallest_for_quick = 1'000;
  int64_t largest_for_thorough = 100'000;
  // An attempt is decisive if it edits under this share of the arcs, and its description is this
  // share of that by the exact fibres.
  double decisive_edits = 0.2;
  double decisive_length = 0.9;
  // A circuit of this size has many partitions that nearly tie, and attempts are cheap. So every
  // start is tried again for each so many nodes.
  int64_t circuit_size = 300;
  int32_t nodes_for_round = 7;
  int32_t most_rounds = 4;
  // Any noise would probably have broken the symmetries that a graph still has. So each arc that
  // they make redundant, past those that chance gives, is so many nats against editing it.
  int64_t redundant_by_chance = 10;
  double nats_for_redundant_arc = 0.25;
  double most_nats_against_editing = 10;
  // The draws from which a small network's confidence is taken.
  int32_t draws = 16;
};

inline constexpr AttemptParameters kAttempt;
inline constexpr EditSearchParameters kEditSearch;

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_EDITS_PARAMETERS_H_
