#ifndef QF_EQUIV_LIKELIHOOD_EDITS_EDIT_STATE_H_
#define QF_EQUIV_LIKELIHOOD_EDITS_EDIT_STATE_H_

#include <cstdint>
#include <memory>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "base/context.h"
#include "base/prefetch.h"
#include "equiv/likelihood/edits/census.h"
#include "equiv/likelihood/edits/edit_code.h"
#include "equiv/likelihood/model.h"
#include "equiv/likelihood/network.h"

namespace qf::likelihood {

class EditMove;

// The edits model: classmates had equal inputs, before a few arcs were lost or gained. It takes
// memory linear in the graph.
class EditState final : public State {
 public:
  // How often one node receives `count` arcs, above 1, from a class in one block.
  struct Repeat {
    int32_t count;
    int32_t times;
  };

  struct Class {
    std::vector<Bin> bins;        // of the blocks into this class
    std::vector<Repeat> repeats;  // of the blocks out of it, by count, if the code is simple
    ClassTotals totals;
  };

  static absl::StatusOr<std::unique_ptr<EditState>> Make(const Network& network,
                                                         const EditCode& code,
                                                         const Assignment& assignment,
                                                         const Context& context);

  const EditCode& code() const { return code_; }
  const Tally& tally() const { return tally_; }

  const Class& operator[](ClassId id) const { return classes_[id]; }

  // What `node` receives in each block, in order. A bundle's other end is the source class.
  absl::Span<const Bundle> row(NodeId node) const {
    return {rows_.data() + network().inputs().row_begin(node),
            static_cast<size_t>(row_sizes_[node])};
  }
  void PrefetchPlaceOfRow(NodeId node) const {
    network().inputs().PrefetchPlace(node);
    Prefetch(&row_sizes_[node]);
  }
  int32_t Count(NodeId node, ClassId source, LabelId label) const;

  std::unique_ptr<Move> NewMove() const override;

  // The members that depart from a quota in the same way, the largest groups first.
  void LikelySplits(ClassId id, int32_t limit, Random& random,
                    absl::FunctionRef<void(absl::Span<const NodeId>)> visit) const override;
  // The classmates with the same count in one block.
  void AddCompanions(Random& random, std::vector<NodeId>& group) const override;
  // The members whose inputs need an edit.
  std::vector<NodeId> Misfits(ClassId id) const override;
  // If its members have few of the inputs that the node shares with its own class.
  bool IsHopeless(NodeId node, ClassId to) const override;
  // Whether their rows of the base have about half of their arcs in common.
  bool Resemble(ClassId a, ClassId b) const override;

 private:
  EditState(const Network& network, const EditCode& code, const Assignment& assignment)
      : State(network, assignment), code_(code) {}

  // The row that every member of a class has after the repair.
  std::vector<Bundle> BaseRow(ClassId id) const;
  // How many of the blocks of a node's row the other members of a class have, on average.
  double BlocksInCommon(NodeId node, ClassId id) const;
  // Replaces `out` by the members of a class that receive `count` arcs, which may be 0, in a block.
  void MembersWithCount(ClassId id, const Bin& block, int32_t count,
                        std::vector<NodeId>& out) const;

  void UpdateStatistics(const Move& priced) override;
  void AddToRow(NodeId node, ClassId source, LabelId label, int32_t change);
  void AddRepeats(ClassId source, int32_t count, int32_t change);
  void ShiftBins(const EditMove& move);

  EditCode code_;
  Tally tally_;
  std::vector<Class> classes_;
  std::vector<Bundle> rows_;  // each row starts where the node's inputs do, and is no longer
  std::vector<int32_t> row_sizes_;
  std::vector<Bin> merged_;  // scratch
};

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_EDITS_EDIT_STATE_H_
