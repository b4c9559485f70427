#ifndef QF_EQUIV_LIKELIHOOD_STARTS_MOVEMENT_H_
#define QF_EQUIV_LIKELIHOOD_STARTS_MOVEMENT_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "base/rows.h"
#include "equiv/likelihood/network.h"
#include "equiv/likelihood/starts/links.h"

namespace qf::likelihood {

// What became of the links of each class between two partitions. Each old class has an *heir* among
// the new ones, which took most of it, and the nodes that went elsewhere *moved*.
struct Movement {
  // Nothing if so many moved that it is quicker to count all links again.
  static std::optional<Movement> Between(const Links& links, const Assignment& before,
                                         const Assignment& after);

  std::vector<ClassId> heirs;
  // By new class: its old ones, and the features that it gains and loses beyond theirs.
  Rows<ClassId> ancestors;
  Rows<Feature> gained;
  Rows<Feature> lost;
};

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_STARTS_MOVEMENT_H_
