#include "equiv/likelihood/tissue/tissue_state.h"

#include <algorithm>
#include <functional>
#include <utility>

#include "absl/memory/memory.h"
#include "base/lanes.h"
#include "base/math.h"
#include "base/status.h"
#include "equiv/likelihood/logs.h"
#include "equiv/likelihood/tissue/bisect.h"
#include "equiv/likelihood/tissue/parameters.h"

namespace qf::likelihood {
namespace {

class TissueMove final : public Move {
 public:
  explicit TissueMove(const TissueState& state) : Move(state), state_(state) {}

  const Totals& movers() const { return movers_; }

 private:
  Score ScoreAfter() override {
    // The same nodes are often priced for several classes in a row.
    if (nodes() != summed_ || summed_at_ != state_.moves_made()) {
      summed_.assign(nodes().begin(), nodes().end());
      state_.columns().Sum(nodes(), scratch_, movers_);
      leaving_ = state_.code().Change(state_.totals(from()), movers_, -1, held_);
      summed_at_ = state_.moves_made();
    }
    Score score = state_.score();
    score.classes += (state_.size(to()) == 0) - (SizeAfter(from()) == 0);
    score.nats += leaving_ + state_.code().Change(state_.totals(to()), movers_, 1, held_) +
                  LogFactorial(state_.score().classes) - LogFactorial(score.classes);
    AddWork(std::ssize(movers_.cells) + std::ssize(state_.totals(to()).cells));
    return score;
  }

  const TissueState& state_;
  SparseSums<double> scratch_;
  std::vector<double> held_;
  std::vector<NodeId> summed_;
  Totals movers_;
  double leaving_ = 0;
  int64_t summed_at_ = 0;
};

}  // namespace

TissueState::TissueState(const Network& network, const Assignment& assignment, Columns columns)
    : State(network, assignment), columns_(std::move(columns)) {}

absl::StatusOr<std::unique_ptr<TissueState>> TissueState::Make(
    const Network& network, const Strengths& strengths, const Assignment& assignment,
    const TissueSettings& settings, const Context& context, std::unique_ptr<TissueState> spent) {
  auto state = absl::WrapUnique(new TissueState(
      network, assignment, spent ? std::move(spent->columns_) : Columns(strengths)));
  spent.reset();
  QF_ASSIGN_OR_RETURN(state->totals_,
                      state->columns_.Fit(assignment, settings.locality.share, context));
  QF_ASSIGN_OR_RETURN(state->code_, TissueCode::Learn(state->columns_, assignment, state->totals_,
                                                      settings, context));
  const int32_t count = assignment.class_count;
  state->set_score({state->code().Length(state->totals_), count, 0});
  state->totals_.resize(state->id_limit());
  if (count <= kTissueHints.most_ranked_classes &&
      static_cast<int64_t>(state->columns_.count()) * count <= kTissueHints.most_votes)
    state->ListVotes();
  return state;
}

std::unique_ptr<Move> TissueState::NewMove() const { return std::make_unique<TissueMove>(*this); }

void TissueState::UpdateStatistics(const Move& priced) {
  const auto& move = static_cast<const TissueMove&>(priced);
  totals_[move.from()].Add(move.movers(), -1);
  totals_[move.to()].Add(move.movers(), 1);
  totals_.resize(id_limit() + 1);
}

void TissueState::ListVotes() {
  ranked_ = static_cast<ClassId>(score().classes);
  outlines_.resize(PanelsFor(ranked_));
  votes_.resize(outlines_.size() * columns_.count());
  const auto nats = [per_unit = static_cast<float>(1 / code().unit())](double factor) {
    return math::Log(static_cast<float>(factor)) * per_unit;
  };
  for (const ClassId id : classes()) {
    const Totals& own = totals_[id];
    Outlines& outlines = outlines_[id / kPanelWidth];
    const int32_t lane = id % kPanelWidth;
    for (const Direction direction : {kIn, kOut}) {
      outlines.aversion[direction][lane] = nats(code().Aversion(own, direction));
      outlines.size[direction][lane] = static_cast<float>(own.moments.mean(direction));
    }
    for (const Cell& cell : own.cells) {
      votes_[id / kPanelWidth * columns_.count() + cell.column][lane] =
          nats(code().Preference(own, cell)) - outlines.aversion[cell.column & 1][lane];
    }
  }
}

void TissueState::RankClasses(const Moments& moments, absl::Span<const Term> row,
                              PanelRow* fits) const {
  const auto firmness =
      static_cast<float>(moments.count / (2 * (code().spread(kIn) + code().spread(kOut))));
  WithWideLanes([&] {
    for (size_t panel = 0; panel < outlines_.size(); ++panel) {
      PanelRow fit;
      Combine(row, &votes_[panel * columns_.count()], fit);
      for (const Direction direction : {kIn, kOut}) {
        const auto strength = static_cast<float>(moments.strengths[direction]);
        const auto size = static_cast<float>(moments.mean(direction));
        for (int32_t lane = 0; lane < kPanelWidth; ++lane) {
          const float gap = size - outlines_[panel].size[direction][lane];
          fit[lane] += strength * outlines_[panel].aversion[direction][lane] - firmness * gap * gap;
        }
      }
      fits[panel] = fit;
    }
  });
}

void TissueState::LikelyClasses(absl::Span<const NodeId> nodes, int32_t limit, double reach,
                                Random& random, std::vector<ClassId>& out) const {
  const ClassId home = class_of(nodes[0]);
  if (home >= ranked_) return State::LikelyClasses(nodes, limit, reach, random, out);

  std::array<PanelRow, PanelsFor(kTissueHints.most_ranked_classes)> panels;
  if (nodes.size() == 1) {
    RankClasses(Moments::Of(columns_.strengths(), nodes[0]), columns_.row(nodes[0]), panels.data());
  } else {  // a group is taken for its whole class
    std::vector<Term> row;
    for (const auto [column, strength] : totals_[home].cells)
      row.push_back({column, static_cast<float>(strength)});
    RankClasses(totals_[home].moments, row, panels.data());
  }
  const auto fit = [&](ClassId id) { return ColumnIn(panels.data(), id); };

  // `out` holds the best so far, in order, and most classes fall at the bar.
  out.clear();
  auto bar =
      static_cast<float>(fit(home) - (size(home) > kTissueHints.small_class ? reach : kAnyReach));
  for (ClassId id = 0; id < ranked_ && limit > 0; ++id) {
    if (fit(id) <= bar || id == home || size(id) == 0 ||
        !network().MayShareClass(nodes[0], members(id)[0]))
      continue;
    if (std::ssize(out) == limit) out.pop_back();
    out.insert(std::ranges::upper_bound(out, fit(id), std::greater(), fit), id);
    if (std::ssize(out) == limit) bar = fit(out.back());
  }
}

void TissueState::LikelySplits(ClassId id, int32_t limit, Random& random,
                               absl::FunctionRef<void(absl::Span<const NodeId>)> visit) const {
  if (size(id) < 2) return;
  for (const Cut cut : absl::MakeConstSpan(kCuts).subspan(0, limit)) {
    visit(Bisect(columns_, code(), totals_[id], members(id), cut, random));
  }
}

}  // namespace qf::likelihood
