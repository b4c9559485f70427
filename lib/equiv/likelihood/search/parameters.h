// The constants of the phases in this folder. They were chosen on planted graphs of many shapes.
#ifndef QF_EQUIV_LIKELIHOOD_SEARCH_PARAMETERS_H_
#define QF_EQUIV_LIKELIHOOD_SEARCH_PARAMETERS_H_

#include <cstdint>

namespace qf::likelihood {

struct AnnealingParameters {
  // The temperature, and the prices of a goal, change this many times.
  int stages = 400;
  // Of the steps, the share that try a class of their own.
  double new_class_chance = 0.1;
  // How often each class moves as a group, in one sweep over the nodes. Half are whole classes.
  double groups_per_class = 0.6;
  // A move that is too dear by less than `swap_reach` nats is tried as half of a swap, this often.
  double swap_chance = 0.2;
  double swap_reach = 10;
  // Each stage raises the price of a class by this for each one too many, up to `most_extra`.
  double class_price_step = 0.5;
  double most_extra_classes = 4;
  // The price of an edit past the limit grows or falls by this factor, down to the least price.
  double edit_price_factor = 1.05;
  double least_edit_price = 0.5;
  // The share of the stages for which Schedule::hold_class_count holds.
  double held_share = 0.5;
};

struct PolishParameters {
  // Not counting those that bring the class count closer.
  int most_rounds = 40;
  // A node is loose if it has a move that is worse by less than this, in nats.
  double loose_nats = 4;
  // The classes and splits priced for one node or class.
  int32_t tries_if_wide = 12;
  int32_t tries_otherwise = 2;
  // While the class count is wrong, any step towards it is an improvement, however poor. So a round
  // takes only the best, and leaves this share of the difference.
  double difference_left = 0.75;
  // A move of this share of a class has all of its members looked at again.
  double reshaping_share = 0.25;
};

struct RoundParameters {
  // The classes priced for each node in a sweep, among those within `reach` nats of its own.
  int32_t tries_for_node = 3;
  double reach = 6;
  // The merges and the splits priced for each class.
  int32_t tries_for_merge = 4;
  int32_t tries_for_split = 2;
};

inline constexpr AnnealingParameters kAnnealing;
inline constexpr PolishParameters kPolish;
inline constexpr RoundParameters kRounds;

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_SEARCH_PARAMETERS_H_
