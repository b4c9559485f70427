// Partitions from which a top-down sketch may grow.
#ifndef QF_EQUIV_LIKELIHOOD_STARTS_SEEDS_H_
#define QF_EQUIV_LIKELIHOOD_STARTS_SEEDS_H_

#include "equiv/likelihood/network.h"
#include "equiv/likelihood/starts/links.h"

namespace qf::likelihood {

Assignment ByInDegree(const Network& network);

// Takes out of the classes of `coarse` the largest groups of nodes whose inputs from those classes
// are equal. Under light noise each such group is the undisturbed core of one fibre, even where
// there are too many fibres for any other cut to tell them apart.
absl::StatusOr<Assignment> WithCores(const Links& links, Assignment coarse, const Context& context);

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_STARTS_SEEDS_H_
