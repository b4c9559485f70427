#include "repair/undirected/edge_quota.h"

#include <algorithm>
#include <map>
#include <optional>

#include "absl/functional/function_ref.h"
#include "base/precise.h"
#include "base/status.h"
#include "repair/ties/odds.h"
#include "repair/undirected/balance.h"
#include "repair/undirected/edge_editor.h"
#include "repair/undirected/trim.h"
#include "repair/undirected/two_sides.h"
#include "repair/undirected/unbalanced.h"
#include "repair/undirected/window.h"

namespace qf::repair {
namespace {

// How many quotas a bound may propose before a better and slower one takes over.
constexpr int64_t kFewTries = 4;
constexpr int64_t kManyTries = 16;
constexpr int64_t kEveryTry = kMaxInDegree;

using Bound = Window::Bound;

// A convex bound on the cost of each multiple of the step.
using BoundOf = absl::FunctionRef<absl::StatusOr<Bound>(int32_t multiple)>;

// The greatest multiple with the least bound. It gallops, since that is mostly near the `hint`.
absl::StatusOr<int32_t> FindLowest(TwoSides::Quotas quotas, int32_t hint, BoundOf bound_of) {
  int64_t low = quotas.first;
  int64_t high = quotas.last;
  int64_t probe = hint + int64_t{1};
  for (int64_t stride = 1; low < high; stride *= 2) {
    probe = std::clamp(probe, low + 1, high);
    QF_ASSIGN_OR_RETURN(const Bound before, bound_of(static_cast<int32_t>(probe - 1)));
    QF_ASSIGN_OR_RETURN(const Bound here, bound_of(static_cast<int32_t>(probe)));
    const bool falls = here.imbalance == before.imbalance ? NoDearer(here.cost, before.cost)
                                                          : here.imbalance < before.imbalance;
    (falls ? low : high) = falls ? probe : probe - 1;
    stride = std::min(stride, (high - low + 1) / 2);
    probe += falls ? stride : -stride;
  }
  return static_cast<int32_t>(low);
}

// The true cost is not convex in the quota, as parity comes into it. So quotas are tried outwards
// from the lowest point of a convex bound, until that passes the best repair found. There are
// three such bounds, and most blocks need only the quickest.
class QuotaSearch {
 public:
  QuotaSearch(const TwoSides& sides, TwoSides::Quotas quotas, const Context& context)
      : sides_(sides), quotas_(quotas), context_(context) {}

  absl::StatusOr<ChosenQuota> Run() {
    const auto floor = [&](int32_t multiple) { return Bound{0, sides_.Floor(Quota(multiple))}; };
    QF_RETURN_IF_ERROR(Scan(floor, 1));
    if (untried_ < kNever) {
      QF_RETURN_IF_ERROR(TrimsByFlow(Edges()) ? ScanByTrimming() : Scan(floor, kManyTries));
    }
    if (best_.cost == kNever) QF_RETURN_IF_ERROR(Try(quotas_.first));
    if (best_.cost == kNever) InsistOnAnAnswer();
    if (untried_ < kNever && (!most_pairs_ || Window(Edges()).Within(kMostProvedPairs))) {
      QF_RETURN_IF_ERROR(ScanByFlow());
    }
    if (best_.cost == kNever) return ExplainUnbalanced(Edges(), Quota(first_tried_), context_);

    double least = untried_;
    for (const auto& [multiple, bound] : tried_) least = std::min(least, bound);
    const double gap = NoDearer(best_.bound, least) ? 0 : best_.bound - least;
    QF_ASSIGN_OR_RETURN(const double quota, BreakTie());
    return ChosenQuota{quota, gap};
  }

 private:
  struct Candidate {
    int32_t multiple = 0;
    double cost = kNever;
    double bound = kNever;
  };

  int32_t Quota(int32_t multiple) const { return multiple * quotas_.step; }

  const EdgeBlock& Edges() {
    if (!edges_) edges_.emplace(sides_.block());
    return *edges_;
  }

  bool Beats(double cost, int64_t multiple) const {
    if (cost == kNever) return false;
    return multiple > best_.multiple ? NoDearer(cost, best_.cost) : !NoDearer(best_.cost, cost);
  }

  absl::Status Scan(BoundOf bound_of, int64_t tries) {
    const auto promise = [&](int64_t multiple) -> absl::StatusOr<double> {
      if (multiple < quotas_.first || multiple > quotas_.last) return kNever;
      QF_ASSIGN_OR_RETURN(const Bound bound, bound_of(static_cast<int32_t>(multiple)));
      return Beats(bound.cost, multiple) ? bound.cost : kNever;
    };
    QF_ASSIGN_OR_RETURN(lowest_, FindLowest(quotas_, lowest_, bound_of));
    for (int64_t up = lowest_, down = up - 1;; --tries) {
      QF_ASSIGN_OR_RETURN(const double above, promise(up));
      QF_ASSIGN_OR_RETURN(const double below, promise(down));
      untried_ = std::min(above, below);
      if (untried_ == kNever || tries == 0) return absl::OkStatus();
      QF_RETURN_IF_ERROR(Try(static_cast<int32_t>(NoDearer(above, below) ? up++ : down--)));
    }
  }

  // For a bound that is slow enough to be worth remembering.
  absl::Status ScanOnce(BoundOf bound_of, int64_t tries) {
    std::map<int32_t, Bound> known;
    const auto remember = [&](int32_t multiple) -> absl::StatusOr<Bound> {
      if (!known.contains(multiple)) {
        QF_ASSIGN_OR_RETURN(known[multiple], bound_of(multiple));
      }
      return known[multiple];
    };
    return Scan(remember, tries);
  }

  absl::Status ScanByTrimming() {
    const auto trim = [&](int32_t multiple) -> absl::StatusOr<Bound> {
      QF_ASSIGN_OR_RETURN(const auto trimmed, Trim(Edges(), Quota(multiple), context_));
      if (!trimmed) return Bound{0, kNever};
      return Bound{0, std::max(trimmed->fractional_bound, sides_.Floor(Quota(multiple)))};
    };
    return ScanOnce(trim, Window(Edges()).Within(kMostProvedPairs) ? kFewTries : kManyTries);
  }

  absl::Status ScanByFlow() {
    const Window whole(Edges());
    return ScanOnce([&](int32_t multiple) { return whole.Relax(Quota(multiple), context_); },
                    kEveryTry);
  }

  // Lifts the limit on windows, and forgets the quotas that it left undecided.
  void InsistOnAnAnswer() {
    most_pairs_ = std::nullopt;
    if (std::erase_if(tried_, [](const auto& each) { return each.second < kNever; }) > 0) {
      untried_ = 0;
    }
  }

  absl::StatusOr<Candidate> Weigh(int32_t multiple) {
    QF_RETURN_IF_ERROR(context_.Poll());
    const int32_t quota = Quota(multiple);
    Candidate candidate{multiple, 0, 0};
    if (quota == 0) {
      candidate.cost = candidate.bound = CostOfRemovingAll();
    } else if (!sides_.IsBalanced(quota)) {
      const BalanceLimits limits{sides_.Floor(quota), best_.cost, most_pairs_};
      QF_ASSIGN_OR_RETURN(const Balance balance, BalanceEdges(Edges(), quota, limits, context_));
      candidate = {multiple, balance.cost, balance.bound};
    }
    return candidate;
  }

  absl::Status Try(int32_t multiple) {
    if (tried_.contains(multiple)) return absl::OkStatus();
    if (first_tried_ < 0) first_tried_ = multiple;
    QF_ASSIGN_OR_RETURN(const Candidate candidate, Weigh(multiple));
    tried_[multiple] = candidate.bound;
    if (Beats(candidate.cost, multiple)) best_ = candidate;
    return absl::OkStatus();
  }

  // The search ends on the greatest of the cheapest quotas, so any others lie below it.
  absl::StatusOr<double> BreakTie() {
    const Block& block = sides_.block();
    std::vector<double> tied = {static_cast<double>(Quota(best_.multiple))};
    if (!block.problem.weighs_odds() || best_.cost != best_.bound) return tied.front();
    const int32_t lowest = std::max(quotas_.first, best_.multiple - kMostTiedQuotas + 1);
    for (int32_t multiple = best_.multiple - 1; multiple >= lowest; --multiple) {
      if (!NoDearer(sides_.Floor(Quota(multiple)), best_.cost)) break;
      QF_ASSIGN_OR_RETURN(const Candidate other, Weigh(multiple));
      if (other.cost == other.bound && NoDearer(other.cost, best_.cost))
        tied.push_back(Quota(multiple));
    }
    return LikeliestQuota(block.problem, tied, [&](double quota, std::vector<Edit>& edits) {
      return EditEdges(block, static_cast<int32_t>(quota), context_, edits).status();
    });
  }

  double CostOfRemovingAll() const {
    const Block& block = sides_.block();
    Precise total = 0;
    for (const Arc& arc : block.arcs) {
      if (block.StandsForEdge(arc)) total += block.RemovalCost(arc) * arc.multiplicity;
    }
    return static_cast<double>(total);
  }

  const TwoSides& sides_;
  TwoSides::Quotas quotas_;
  const Context& context_;
  std::optional<EdgeBlock> edges_;  // not made for a stray edge between large classes
  Candidate best_;
  std::map<int32_t, double> tried_;  // the bound of each multiple
  double untried_ = kNever;          // the least bound of the others, if any is promising
  int32_t lowest_ = quotas_.first;   // by the latest bound
  int32_t first_tried_ = -1;
  std::optional<int64_t> most_pairs_ = kMostProvedPairs;
};

}  // namespace

absl::StatusOr<ChosenQuota> ChooseEdgeQuota(const Block& block, const Context& context) {
  const TwoSides sides(block);
  QF_ASSIGN_OR_RETURN(const TwoSides::Quotas quotas, sides.AllowedMultiples());
  return QuotaSearch(sides, quotas, context).Run();
}

absl::StatusOr<int32_t> GuessEdgeQuota(const Block& block) {
  const TwoSides sides(block);
  QF_ASSIGN_OR_RETURN(const TwoSides::Quotas quotas, sides.AllowedMultiples());
  const auto floor = [&](int32_t multiple) {
    return Bound{0, sides.Floor(multiple * quotas.step)};
  };
  QF_ASSIGN_OR_RETURN(const int32_t multiple, FindLowest(quotas, quotas.first, floor));
  return multiple * quotas.step;
}

}  // namespace qf::repair
