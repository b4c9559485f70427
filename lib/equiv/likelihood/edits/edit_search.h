#ifndef QF_EQUIV_LIKELIHOOD_EDITS_EDIT_SEARCH_H_
#define QF_EQUIV_LIKELIHOOD_EDITS_EDIT_SEARCH_H_

#include <cstdint>
#include <map>
#include <memory>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "base/context.h"
#include "base/random.h"
#include "equiv/likelihood/edits/attempt.h"
#include "equiv/likelihood/solution.h"

namespace qf::likelihood {

// The search under the edits model.
class EditSearch {
 public:
  // `exact` are the exact fibres of the wiring. The class count of the goal must be possible.
  static absl::StatusOr<std::unique_ptr<EditSearch>> Make(const Network& network, Noise noise,
                                                          Assignment exact, const Goal& goal,
                                                          uint64_t seed, const Context& context);

  // The share of the arcs that the first draft from a start would edit, either way. It is a cheap
  // sign of whether the model suits, and Run takes the draft up.
  absl::StatusOr<double> Glance(Start start);

  // Once only. Gives the exact fibres unless the best partition is worth its edits.
  absl::StatusOr<Solution> Run(bool hasty);

  // Of the best Merit so far, which is never worse than that of the exact fibres.
  const Candidate& best() const { return best_; }
  // The share of the arcs that it edits.
  double EditedShare() const { return EditedShare(best_.score); }

 private:
  EditSearch(Task task, const Tally& exact, uint64_t seed, const Context& context);

  absl::Status MakeDraft(Start start);
  absl::Status MakeAttempts(bool hasty);
  absl::Status TryQuickly(Start start, Effort effort);
  absl::Status TryThoroughly();
  absl::Status KeepFibresWhole();
  void Consider(Candidate found);
  bool IsWorthEditing() const;
  double EditedShare(const Score& score) const;

  Task task_;
  Tally exact_;
  Candidate best_;
  std::map<Start, std::pair<Assignment, Random>> drafts_;
  std::vector<Assignment> ends_;
  bool decided_ = false;
  Random random_;
  const Context& context_;
};

Fit FitByEdits(const Network& network, const EditCode& code);

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_EDITS_EDIT_SEARCH_H_
