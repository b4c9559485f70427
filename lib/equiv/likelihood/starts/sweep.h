#ifndef QF_EQUIV_LIKELIHOOD_STARTS_SWEEP_H_
#define QF_EQUIV_LIKELIHOOD_STARTS_SWEEP_H_

#include <cstdint>
#include <optional>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "base/context.h"
#include "equiv/likelihood/network.h"
#include "equiv/likelihood/starts/profiles.h"

namespace qf::likelihood {

struct SweepRule {
  // At 0 each node takes its best class, and otherwise a random one, the better the likelier.
  float temperature = 0;
  // What a class of its own is worth to a node, in nats. If there is none, no node starts a class.
  std::optional<float> solitude;
  // Unless empty, the nodes marked here are passed over, and those that are plainly at home get
  // marked.
  absl::Span<uint8_t> firm = {};
};

// Moves most nodes at once, each to the class whose profile best explains its inputs, its outputs
// and its in-degree. `profiles` must fit `assignment`. Gives the number that moved.
absl::StatusOr<int64_t> Sweep(const Profiles& profiles, Assignment& assignment, SweepRule rule,
                              uint64_t seed, const Context& context);

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_STARTS_SWEEP_H_
