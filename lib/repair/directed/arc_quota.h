#ifndef QF_REPAIR_DIRECTED_ARC_QUOTA_H_
#define QF_REPAIR_DIRECTED_ARC_QUOTA_H_

#include "absl/status/statusor.h"
#include "base/context.h"
#include "repair/block/block.h"
#include "repair/directed/arc_editor.h"
#include "repair/quota/quota_costs.h"

namespace qf::repair {

// Chooses the quota of one directed block after another: the cheapest, and of those the likeliest.
class ArcQuotaChooser {
 public:
  absl::StatusOr<double> Choose(const Block& block, const Context& context);

 private:
  QuotaCosts costs_;
  ArcEditor arcs_;
};

}  // namespace qf::repair

#endif  // QF_REPAIR_DIRECTED_ARC_QUOTA_H_
