#ifndef QF_REPAIR_BLOCK_BLOCK_WALK_H_
#define QF_REPAIR_BLOCK_BLOCK_WALK_H_

#include <cstdint>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "base/context.h"
#include "repair/block/block.h"

namespace qf::repair {

// A parallel walk over the blocks of a problem, by target class, then source class, then label.
//
// It is cut into shares: runs of target classes that are the same for every thread count. One
// worker walks a whole share in order, so a visitor can keep its output by share and its scratch
// space by worker. A worker holds the inputs of one class at a time, at 16 bytes a bundle.
class BlockWalk {
 public:
  struct Turn {
    int64_t share;
    int worker;  // below Context::threads()
  };
  using Visit = absl::FunctionRef<absl::Status(const Block&, Turn)>;

  explicit BlockWalk(const Problem& problem);

  int64_t share_count() const { return (class_count_ + grain_ - 1) / grain_; }

  // The first target class of a share, or the class count for the share after the last.
  ClassId first_class(int64_t share) const {
    return static_cast<ClassId>(std::min(class_count_, share * grain_));
  }

  // Visits each block that has an arc in the graph or in `base`, which may be null. Takes
  // O(m log m) at worst, whatever the number of classes.
  absl::Status Run(const Adjacency* base, const char* phase, const Context& context,
                   Visit visit) const;

 private:
  const Problem& problem_;
  int64_t class_count_;
  int64_t grain_;
};

}  // namespace qf::repair

#endif  // QF_REPAIR_BLOCK_BLOCK_WALK_H_
