#include "fibres/weighted_refinement.h"

#include <algorithm>
#include <memory>
#include <tuple>
#include <utility>
#include <vector>

#include "base/status.h"
#include "fibres/splittable_partition.h"
#include "graph/tolerance.h"
#include "graph/totals.h"

namespace qf {
namespace {

constexpr size_t kWorkBetweenReports = 1 << 16;

// What one node receives from the class in hand.
struct Receipt {
  ClassId class_id;
  LabelId label;
  int32_t rank;
  double weight;

  auto operator<=>(const Receipt&) const = default;
};

// The partition is kept over ranks, so that not even its ties depend on the order of the input.
std::vector<ClassId> ByRank(const Partition& start) {
  std::vector<ClassId> classes(start.node_count());
  for (NodeId node = 0; node < start.node_count(); ++node) {
    classes[start.nodes().rank(node)] = start[node];
  }
  return classes;
}

// For each gap of a sorted run, the farthest receipt that is reached from it, going by `step`,
// without crossing a wider gap. Gap i lies between receipts i and i + 1.
std::vector<int64_t> Reaches(absl::Span<const Receipt> run, int step) {
  const int64_t gaps = std::ssize(run) - 1;
  const auto width = [&](int64_t gap) { return 1 - run[gap].weight / run[gap + 1].weight; };
  std::vector<int64_t> beyond(gaps);  // the first wider gap
  for (int64_t gap = step < 0 ? 0 : gaps - 1; gap >= 0 && gap < gaps; gap -= step) {
    int64_t other = gap + step;
    while (other >= 0 && other < gaps && width(other) <= width(gap) + kRounding) {
      other = beyond[other];
    }
    beyond[gap] = other;
  }
  if (step < 0) std::ranges::for_each(beyond, [](int64_t& gap) { ++gap; });
  return beyond;
}

class WeightRefiner {
 public:
  WeightRefiner(const Graph& graph, const Partition& start, double tolerance,
                const Context& context)
      : nodes_(graph.nodes()),
        partition_(ByRank(start), start.class_count()),
        tolerance_(tolerance),
        context_(context) {}

  absl::Status IndexOutputs(const Graph& graph) {
    QF_ASSIGN_OR_RETURN(outputs_, graph.inputs().Transposed(context_));
    return absl::OkStatus();
  }

  // From now on, runs of totals that only a chain of near ones holds together are cut too.
  void BreakChains() { break_chains_ = true; }
  bool met_chain() const { return met_chain_; }

  // Splits by every class, and tells whether any class split.
  absl::StatusOr<bool> FullRound() {
    partition_.TakePending(splitters_);
    splitters_.clear();
    for (ClassId id = 0; id < partition_.class_count(); ++id) {
      splitters_.push_back(partition_.range(id));
    }
    met_chain_ = false;
    return Split();
  }

  // Hopcroft's rule spares the largest part of a split class, which keeps long paths near-linear.
  // With a tolerance that part does not follow from the others, so a full round has the last word.
  absl::Status Settle() {
    while (true) {
      QF_ASSIGN_OR_RETURN(bool split, FullRound());
      if (!split) return absl::OkStatus();
      while (split) {
        partition_.TakePending(splitters_);
        QF_ASSIGN_OR_RETURN(split, Split());
      }
    }
  }

  std::vector<int32_t> Keys() const {
    std::vector<int32_t> keys(nodes_.size());
    for (NodeId node = 0; node < nodes_.size(); ++node) {
      keys[node] = partition_.class_of(nodes_.rank(node));
    }
    return keys;
  }

 private:
  // The nodes of one run, each with the number of its group from 1, and then kEndOfRun.
  struct Mark {
    int32_t rank;
    int32_t group;
  };
  static constexpr Mark kEndOfRun = {0, 0};

  // Every cut is found before any is made, so the order of the splitters does not matter.
  absl::StatusOr<bool> Split() {
    marks_.clear();
    for (const SplittablePartition::Range splitter : splitters_) {
      QF_RETURN_IF_ERROR(ListReceipts(splitter));
      for (auto begin = receipts_.begin(); begin != receipts_.end();) {
        const auto end = std::find_if(begin, receipts_.end(), [&](const Receipt& each) {
          return each.class_id != begin->class_id || each.label != begin->label;
        });
        MarkRun(absl::MakeSpan(&*begin, end - begin));
        begin = end;
      }
    }
    const int32_t before = partition_.class_count();
    for (const Mark mark : marks_) {
      mark.group == kEndOfRun.group ? partition_.SplitByCounts()
                                    : partition_.Count(mark.rank, mark.group);
    }
    return partition_.class_count() > before;
  }

  absl::Status ListReceipts(SplittablePartition::Range splitter) {
    receipts_.clear();
    for (int32_t at = splitter.begin; at < splitter.end; ++at) {
      const NodeId sender = nodes_.at_rank(partition_.node_at(at));
      for (int64_t i = outputs_.row_begin(sender); i < outputs_.row_end(sender); ++i) {
        const int32_t rank = nodes_.rank(outputs_.node(i));
        if (partition_.alone(rank)) continue;
        receipts_.push_back(
            {partition_.class_of(rank), outputs_.label(i), rank, outputs_.weight(i)});
      }
      work_ += 1 + outputs_[sender].size();
      if (work_ < kWorkBetweenReports) continue;
      work_ = 0;
      QF_RETURN_IF_ERROR(context_.Report("refining fibres", partition_.class_count(), 0));
    }
    AddUp(receipts_, [](const Receipt& a, const Receipt& b) {
      return a.rank == b.rank && a.label == b.label;
    });
    return absl::OkStatus();
  }

  // The receipts of one class and label. Classmates that have none stay unmarked, and so apart.
  void MarkRun(absl::Span<Receipt> run) {
    std::sort(run.begin(), run.end(), [](const Receipt& a, const Receipt& b) {
      return std::tie(a.weight, a.rank) < std::tie(b.weight, b.rank);
    });
    const auto near = [&](int64_t a, int64_t b) {
      return Near(run[a].weight, run[b].weight, tolerance_);
    };
    // Cutting at the widest gap, again and again, cuts a gap if the stretch in which it is the
    // widest is too long.
    const bool breaks = break_chains_ && !near(0, std::ssize(run) - 1);
    const std::vector<int64_t> lows = breaks ? Reaches(run, -1) : std::vector<int64_t>();
    const std::vector<int64_t> highs = breaks ? Reaches(run, 1) : std::vector<int64_t>();
    int32_t group = 1;
    for (int64_t i = 0, first = 0; i < std::ssize(run); ++i) {
      if (i > 0 && !(breaks ? near(lows[i - 1], highs[i - 1]) : near(i - 1, i))) {
        ++group;
        first = i;
      }
      met_chain_ |= !near(first, i);
      marks_.push_back({run[i].rank, group});
    }
    marks_.push_back(kEndOfRun);
  }

  const NodeSet& nodes_;
  SplittablePartition partition_;
  double tolerance_;
  const Context& context_;
  Adjacency outputs_;
  bool break_chains_ = false;
  bool met_chain_ = false;  // since the last full round began
  std::vector<SplittablePartition::Range> splitters_;
  std::vector<Receipt> receipts_;
  std::vector<Mark> marks_;
  size_t work_ = 0;  // since the last report
};

}  // namespace

absl::StatusOr<Partition> RefineByWeight(const Graph& graph, const Partition& start, int32_t rounds,
                                         double tolerance, const Context& context) {
  WeightRefiner refiner(graph, start, tolerance, context);
  QF_RETURN_IF_ERROR(refiner.IndexOutputs(graph));
  if (rounds < 0 || rounds >= graph.node_count()) {
    QF_RETURN_IF_ERROR(refiner.Settle());
    refiner.BreakChains();
    if (refiner.met_chain()) QF_RETURN_IF_ERROR(refiner.Settle());
  } else {
    refiner.BreakChains();
    for (bool split = true; split && rounds > 0; --rounds) {
      QF_ASSIGN_OR_RETURN(split, refiner.FullRound());
    }
  }
  return Partition(graph.shared_nodes(), refiner.Keys());
}

}  // namespace qf
