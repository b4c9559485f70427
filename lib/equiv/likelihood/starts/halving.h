#ifndef QF_EQUIV_LIKELIHOOD_STARTS_HALVING_H_
#define QF_EQUIV_LIKELIHOOD_STARTS_HALVING_H_

#include <cstdint>
#include <vector>

#include "absl/status/status.h"
#include "base/context.h"
#include "equiv/likelihood/network.h"
#include "equiv/likelihood/starts/links.h"

namespace qf::likelihood {

struct HalvingRule {
  int levels;                // how many times a class and its halves are cut
  double least_variance;     // of the input counts along the cut
  std::vector<bool> spared;  // classes that stay whole
};

// Cuts each class in two across the principal direction of its members' input counts.
absl::Status Halve(const Links& links, const HalvingRule& rule, Assignment& assignment,
                   uint64_t seed, const Context& context);

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_STARTS_HALVING_H_
