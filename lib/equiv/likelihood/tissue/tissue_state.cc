#include "equiv/likelihood/tissue/tissue_state.h"

#include <algorithm>
#include <utility>

#include "absl/memory/memory.h"
#include "base/math.h"
#include "base/parallel.h"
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
      leaving_ = state_.code().Change(state_.totals(from()), movers_, -1);
      summed_at_ = state_.moves_made();
    }
    Score score = state_.score();
    score.classes += (state_.size(to()) == 0) - (SizeAfter(from()) == 0);
    score.nats += leaving_ + state_.code().Change(state_.totals(to()), movers_, 1) +
                  LogFactorial(state_.score().classes) - LogFactorial(score.classes);
    AddWork(std::ssize(movers_.cells) + std::ssize(state_.totals(to()).cells));
    return score;
  }

  const TissueState& state_;
  SparseSums<double> scratch_;
  std::vector<NodeId> summed_;
  Totals movers_;
  double leaving_ = 0;
  int64_t summed_at_ = 0;
};

}  // namespace

TissueState::TissueState(const Network& network, const Assignment& assignment, Columns columns)
    : State(network, assignment), columns_(std::move(columns)), totals_(id_limit()) {}

absl::StatusOr<std::unique_ptr<TissueState>> TissueState::Make(const Network& network,
                                                               const Strengths& strengths,
                                                               const Assignment& assignment,
                                                               const TissueSettings& settings,
                                                               const Context& context) {
  QF_ASSIGN_OR_RETURN(Columns columns,
                      Columns::Make(strengths, assignment, settings.locality.share, context));
  auto state = absl::WrapUnique(new TissueState(network, assignment, std::move(columns)));
  const int32_t count = assignment.class_count;
  std::vector<SparseSums<double>> scratch(context.threads());
  QF_RETURN_IF_ERROR(ParallelFor(
      context, nullptr, count, GrainFor(count, strengths.link_count() / 8), [&](Chunk chunk) {
        for (auto id = static_cast<ClassId>(chunk.begin); id < chunk.end; ++id) {
          state->columns_.Sum(state->members(id), scratch[chunk.worker], state->totals_[id]);
        }
        return absl::OkStatus();
      }));
  const auto classes = absl::MakeConstSpan(state->totals_).first(count);
  QF_ASSIGN_OR_RETURN(state->code_,
                      TissueCode::Learn(state->columns_, assignment, classes, settings, context));
  state->set_score({state->code().Length(classes), count, 0});
  if (count <= kTissueHints.most_ranked_classes) state->ListVotes();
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
  votes_.resize(columns_.count());
  const auto nats = [&](double factor) {
    return static_cast<float>(math::Log(factor) / code().unit());
  };
  for (const ClassId id : classes()) {
    const Totals& own = totals_[id];
    const std::array<float, 2> aversion{nats(code().Aversion(own, kIn)),
                                        nats(code().Aversion(own, kOut))};
    outlines_.push_back(
        {aversion,
         {static_cast<float>(own.moments.mean(kIn)), static_cast<float>(own.moments.mean(kOut))}});
    for (const Cell& cell : own.cells) {
      votes_[cell.column].push_back(
          {id, nats(code().Preference(own, cell)) - aversion[cell.column & 1]});
    }
  }
}

void TissueState::LikelyClasses(absl::Span<const NodeId> nodes, int32_t limit, double reach,
                                Random& random, std::vector<ClassId>& out) const {
  const ClassId home = class_of(nodes[0]);
  const auto ranked = static_cast<ClassId>(outlines_.size());
  if (home >= ranked) return State::LikelyClasses(nodes, limit, reach, random, out);

  // A group is taken for its whole class.
  const bool alone = nodes.size() == 1;
  const Moments moments =
      alone ? Moments::Of(columns_.strengths().totals(nodes[0])) : totals_[home].moments;
  const std::array<float, 2> strengths{static_cast<float>(moments.strengths[kIn]),
                                       static_cast<float>(moments.strengths[kOut])};
  const std::array<float, 2> sizes{static_cast<float>(moments.mean(kIn)),
                                   static_cast<float>(moments.mean(kOut))};
  const auto firmness =
      static_cast<float>(moments.count / (2 * (code().spread(kIn) + code().spread(kOut))));
  std::vector<float> fits(ranked);
  for (ClassId id = 0; id < ranked; ++id) {
    for (const Direction direction : {kIn, kOut}) {
      const float gap = sizes[direction] - outlines_[id].size[direction];
      fits[id] += strengths[direction] * outlines_[id].aversion[direction] - firmness * gap * gap;
    }
  }
  const auto count_votes = [&](const auto& cells) {
    for (const auto [column, strength] : cells) {
      for (const Vote vote : votes_[column])
        fits[vote.id] += static_cast<float>(strength) * vote.nats;
    }
  };
  alone ? count_votes(columns_.row(nodes[0])) : count_votes(totals_[home].cells);

  const double least = fits[home] - (size(home) > kTissueHints.small_class ? reach : kAnyReach);
  out.clear();
  for (ClassId id = 0; id < ranked; ++id) {
    if (fits[id] >= least && id != home && size(id) > 0 &&
        network().MayShareClass(nodes[0], members(id)[0]))
      out.push_back(id);
  }
  const auto kept = out.begin() + std::min<int64_t>(limit, std::ssize(out));
  std::ranges::partial_sort(out, kept, {}, [&](ClassId id) { return std::pair(-fits[id], id); });
  out.erase(kept, out.end());
}

void TissueState::LikelySplits(ClassId id, int32_t limit, Random& random,
                               absl::FunctionRef<void(absl::Span<const NodeId>)> visit) const {
  if (size(id) < 2) return;
  for (const Cut cut : absl::MakeConstSpan(kCuts).subspan(0, limit)) {
    visit(Bisect(columns_, code(), totals_[id], members(id), cut, random));
  }
}

}  // namespace qf::likelihood
