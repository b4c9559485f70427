#ifndef QF_REPAIR_QUOTA_GROWTH_H_
#define QF_REPAIR_QUOTA_GROWTH_H_

#include <algorithm>
#include <cstdint>

#include "absl/status/status.h"
#include "base/context.h"
#include "graph/graph.h"

namespace qf::repair {

// Adds up the size of a repaired graph from its quotas, so that a repair that would fill the
// memory is refused before any edit is made.
class Growth {
 public:
  void AddBlock(int32_t quota, int32_t source_count, int32_t target_count) {
    arcs_ += int64_t{quota} * target_count;
    most_bundles_ += int64_t{std::min(quota, source_count)} * target_count;
  }

  void Add(const Growth& other) {
    arcs_ += other.arcs_;
    most_bundles_ += other.most_bundles_;
  }

  absl::Status Check(const Graph& original, const Context& context) const;

 private:
  int64_t arcs_ = 0;
  int64_t most_bundles_ = 0;
};

}  // namespace qf::repair

#endif  // QF_REPAIR_QUOTA_GROWTH_H_
