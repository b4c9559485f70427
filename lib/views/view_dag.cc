#include "views/view_dag.h"

#include <algorithm>

#include "base/check.h"
#include "base/option_names.h"
#include "base/status.h"

namespace qf {

absl::StatusOr<int64_t> GrowView(int64_t size, int64_t count, int64_t subtree_size) {
  if (count > (kMaxViewSize - size) / subtree_size) {
    return LimitExceeded("a view would have more than 2^52 tree nodes; lower ",
                         Mention(Option::kDepth), ", or use ", Mention(Option::kMethodLikelihood));
  }
  return size + count * subtree_size;
}

absl::StatusOr<TypeId> ViewDag::Add(int64_t label, absl::Span<const Run> children) {
  Type type{label, 1, std::ssize(runs_), std::ssize(runs_) + std::ssize(children), 0};
  for (const Run& run : children) {
    QF_CHECK(run.type >= 0 && run.type < type_count() && run.count > 0);
    QF_ASSIGN_OR_RETURN(type.size, GrowView(type.size, run.count, size(run.type)));
    type.height = std::max(type.height, height(run.type) + 1);
  }
  QF_CHECK(types_.empty() || type.height >= types_.back().height);
  runs_.insert(runs_.end(), children.begin(), children.end());
  types_.push_back(type);
  labelled_ |= label != types_.front().label;
  return type_count() - 1;
}

}  // namespace qf
