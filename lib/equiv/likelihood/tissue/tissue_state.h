#ifndef QF_EQUIV_LIKELIHOOD_TISSUE_TISSUE_STATE_H_
#define QF_EQUIV_LIKELIHOOD_TISSUE_TISSUE_STATE_H_

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "absl/status/statusor.h"
#include "equiv/likelihood/model.h"
#include "equiv/likelihood/strengths.h"
#include "equiv/likelihood/tissue/columns.h"
#include "equiv/likelihood/tissue/tissue_code.h"
#include "equiv/likelihood/tissue/totals.h"

namespace qf::likelihood {

// The tissue model: classmates share their strength among the classes in like proportions, though
// with scatter, and mostly with partners that are near.
//
// The columns stay those of the partition that it was made for, so a move is priced by what the
// movers gain alone. That is the point. Any lift of a good partition, such as each type cut into
// left and right, predicts partners better still; but its halves differ only in which halves they
// meet, so here no split leads to it. Like exact fibres, the classes are the coarsest that balance.
// Make a new state after each round of moves.
class TissueState final : public State {
 public:
  // The strengths must outlive it. A `spent` state of the same strengths and locality hands on its
  // memory, and its nearness if that still serves.
  static absl::StatusOr<std::unique_ptr<TissueState>> Make(
      const Network& network, const Strengths& strengths, const Assignment& assignment,
      const TissueSettings& settings, const Context& context,
      std::unique_ptr<TissueState> spent = nullptr);

  const Columns& columns() const { return columns_; }
  const TissueCode& code() const { return *code_; }
  const Totals& totals(ClassId id) const { return totals_[id]; }

  // TissueCode::Gain, before any move.
  double Gain() const { return code().Gain(absl::MakeConstSpan(totals_).first(score().classes)); }

  std::unique_ptr<Move> NewMove() const override;

  // The best first, by their preferences when the state was made.
  void LikelyClasses(absl::Span<const NodeId> nodes, int32_t limit, double reach, Random& random,
                     std::vector<ClassId>& out) const override;
  void LikelySplits(ClassId id, int32_t limit, Random& random,
                    absl::FunctionRef<void(absl::Span<const NodeId>)> visit) const override;

 private:
  // Of a panel of classes, by direction.
  struct Outlines {
    std::array<PanelRow, 2> aversion;  // the vote of every link
    std::array<PanelRow, 2> size;
  };

  TissueState(const Network& network, const Assignment& assignment, Columns columns);

  void ListVotes();
  void RankClasses(const Moments& moments, absl::Span<const Term> row, PanelRow* fits) const;
  void UpdateStatistics(const Move& priced) override;

  Columns columns_;
  std::vector<Totals> totals_;
  std::optional<TissueCode> code_;
  ClassId ranked_ = 0;  // none if there are too many
  std::vector<Outlines> outlines_;
  // What a link of strength 1 says for a class beyond its aversion, in nats, by panel and column.
  std::vector<PanelRow> votes_;
};

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_TISSUE_TISSUE_STATE_H_
