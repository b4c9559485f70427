#ifndef QF_EQUIV_LIKELIHOOD_TISSUE_TWINS_H_
#define QF_EQUIV_LIKELIHOOD_TISSUE_TWINS_H_

#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "base/context.h"
#include "equiv/likelihood/starts/mirror/mirror.h"
#include "equiv/likelihood/tissue/growth.h"

namespace qf::likelihood {

// The joins that make classes of mirror images: first the pairs, and then the pairs of pairs, each
// from the most alike down. `types` is by node or empty, and nodes of two known types never join.
absl::StatusOr<std::vector<Twins>> MirrorImages(const Tissue& tissue,
                                                absl::Span<const int32_t> types,
                                                const Context& context);

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_TISSUE_TWINS_H_
