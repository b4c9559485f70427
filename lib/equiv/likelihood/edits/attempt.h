#ifndef QF_EQUIV_LIKELIHOOD_EDITS_ATTEMPT_H_
#define QF_EQUIV_LIKELIHOOD_EDITS_ATTEMPT_H_

#include <cstdint>

#include "absl/status/statusor.h"
#include "base/context.h"
#include "base/random.h"
#include "equiv/likelihood/edits/edit_code.h"
#include "equiv/likelihood/network.h"
#include "equiv/likelihood/search/goal.h"
#include "equiv/likelihood/starts/links.h"

namespace qf::likelihood {

// What the attempts of one search share.
struct Task {
  const Network& network;
  Links links;
  EditCode code;
  Assignment exact;
  Goal goal;
};

// Where an attempt begins. The exact fibres and the single class are both traps, with the answer in
// a narrow well between them, so most begin at a sketch.
enum class Start {
  kExact,
  kTopDown,
  kMirror,
  kShortestRung,  // the bottom-up sketch with the shortest description
  kRichestRung,   // the one that the relaxed model likes best, which can be half right
};

enum class Effort {
  kHasty,     // as the next, with the polish of a large network
  kQuick,     // anneals only the nodes that a polish leaves in doubt
  kThorough,  // anneals them all
};

absl::StatusOr<Assignment> Draft(const Task& task, Start start, uint64_t seed,
                                 const Context& context);

// Anneals and polishes the `draft` from that start.
absl::StatusOr<Candidate> Attempt(const Task& task, Assignment draft, Start start, Effort effort,
                                  Random random, const Context& context);

// A draw from the posterior around `assignment`.
absl::StatusOr<Assignment> Wander(const Network& network, const EditCode& code, const Goal& goal,
                                  const Assignment& assignment, uint64_t seed,
                                  const Context& context);

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_EDITS_ATTEMPT_H_
