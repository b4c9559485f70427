#include <algorithm>
#include <vector>

#include "base/option_names.h"
#include "base/status.h"
#include "views/metrics.h"

namespace qf {
namespace {

// Aligning two forests takes a step for each pair of their nodes, however the trees are shared.
constexpr double kMaxSteps = 0x1p34;

// Drops the trees that two forests share at their backs, which some best script pairs off.
// Gives their size.
int64_t DropCommonBack(const ViewDag& dag, std::vector<Run>& a, std::vector<Run>& b) {
  int64_t size = 0;
  while (!a.empty() && !b.empty() && a.back().type == b.back().type) {
    const int64_t count = std::min(a.back().count, b.back().count);
    size += count * dag.size(a.back().type);
    if ((a.back().count -= count) == 0) a.pop_back();
    if ((b.back().count -= count) == 0) b.pop_back();
  }
  return size;
}

int64_t SizeOf(const ViewDag& dag, const std::vector<Run>& forest) {
  int64_t size = 0;
  for (const Run& run : forest) size += run.count * dag.size(run.type);
  return size;
}

// The nodes of a forest in postorder, one at a time.
class Postorder {
 public:
  Postorder(const ViewDag& dag, absl::Span<const Run> forest) : dag_(dag), path_{{forest}} {}

  struct Node {
    TypeId type;
    int depth;         // 0 for a root
    int first_opened;  // the depth of the highest ancestor-or-self whose first node this is
  };

  bool done() const { return path_.front().runs.empty(); }

  Node Next() {
    const int first_opened = depth() + (children_done_ ? 1 : 0);
    while (!children_done_ && !dag_.children(type()).empty()) {
      path_.push_back({dag_.children(type())});
    }
    const Node node{type(), depth(), first_opened};
    Siblings& siblings = path_.back();
    if (++siblings.visited == siblings.runs.front().count) siblings = {siblings.runs.subspan(1)};
    children_done_ = siblings.runs.empty() && depth() > 0;
    if (children_done_) path_.pop_back();
    return node;
  }

 private:
  struct Siblings {
    absl::Span<const Run> runs;  // those still to finish
    int64_t visited = 0;         // in the first run
  };

  int depth() const { return static_cast<int>(path_.size()) - 1; }
  TypeId type() const { return path_.back().runs.front().type; }

  const ViewDag& dag_;
  std::vector<Siblings> path_;
  bool children_done_ = false;
};

// Zhang and Shasha's forest recurrence. Overlaps of subtrees come from the table, so it runs once
// for a pair of types, and it keeps only the rows that the current path can still refer to.
class alignas(64) Aligner {
 public:
  Aligner(const ViewDag& dag, const Overlaps& overlaps, const Context& context)
      : dag_(dag), overlaps_(overlaps), context_(context), slot_of_type_(dag.type_count(), -1) {}

  absl::StatusOr<int64_t> ForestOverlap(TypeId a, TypeId b) {
    long_.assign(dag_.children(a).begin(), dag_.children(a).end());
    short_.assign(dag_.children(b).begin(), dag_.children(b).end());
    int64_t common = DropCommonBack(dag_, long_, short_);
    // Each end in turn: reversing twice restores the order.
    std::ranges::reverse(long_);
    std::ranges::reverse(short_);
    common += DropCommonBack(dag_, long_, short_);
    std::ranges::reverse(long_);
    std::ranges::reverse(short_);

    if (SizeOf(dag_, long_) < SizeOf(dag_, short_)) std::swap(long_, short_);
    if (short_.empty()) return common * BestPairWorth(dag_);
    const int height = std::max(dag_.height(a), dag_.height(b));
    QF_RETURN_IF_ERROR(CheckAffordable(height));
    QF_ASSIGN_OR_RETURN(const int64_t rest, Align(height));
    return common * BestPairWorth(dag_) + rest;
  }

 private:
  // A node of the short forest. With at most 2^17 of them, their overlaps fit 32 bits.
  struct Column {
    int32_t before;  // the columns that precede its subtree
    int32_t slot;    // of its type in `short_types_`
  };

  absl::Status CheckAffordable(int height) const {
    const int64_t rows = SizeOf(dag_, long_);
    const int64_t columns = SizeOf(dag_, short_);
    if (static_cast<double>(rows) * static_cast<double>(columns) > kMaxSteps) {
      return LimitExceeded(
          "the ordered distance between views that differ in ", rows, " and ", columns,
          " tree nodes would take too long; lower ", Mention(Option::kDepth), ", choose ",
          "another ", Mention(Option::kMetric), ", or use ", Mention(Option::kMethodLikelihood));
    }
    return context_.CheckMemory(
        static_cast<double>(columns) * (height + 4) * sizeof(int32_t) * context_.threads(),
        "the ordered distance",
        absl::StrCat("lower ", Mention(Option::kDepth), ", use ",
                     Mention(Option::kMethodLikelihood)));
  }

  void ListColumns() {
    for (const TypeId type : short_types_) slot_of_type_[type] = -1;
    short_types_.clear();
    columns_.clear();
    for (Postorder nodes(dag_, short_); !nodes.done();) {
      const TypeId type = nodes.Next().type;
      if (slot_of_type_[type] < 0) {
        short_types_.push_back(type);
        slot_of_type_[type] = static_cast<int32_t>(short_types_.size()) - 1;
      }
      const auto before = static_cast<int32_t>(std::ssize(columns_) + 1 - dag_.size(type));
      columns_.push_back({before, slot_of_type_[type]});
    }
  }

  absl::StatusOr<int64_t> Align(int height) {
    ListColumns();
    const size_t width = columns_.size() + 1;
    // row_[j] is the overlap of the nodes so far with the first j columns.
    row_.assign(width, 0);
    rows_before_.resize(width * height);
    worth_.resize(short_types_.size());
    TypeId worth_type = -1;
    for (Postorder nodes(dag_, long_); !nodes.done();) {
      QF_RETURN_IF_ERROR(context_.Poll());
      const Postorder::Node node = nodes.Next();
      for (int depth = node.first_opened; depth <= node.depth; ++depth) {
        std::ranges::copy(row_, rows_before_.begin() + width * depth);
      }
      if (node.type != worth_type) {
        worth_type = node.type;
        for (size_t slot = 0; slot < worth_.size(); ++slot) {
          worth_[slot] = static_cast<int32_t>(overlaps_(node.type, short_types_[slot]).found);
        }
      }
      const int32_t* before = &rows_before_[width * node.depth];
      int32_t* cell = row_.data();
      int32_t best = 0;
      for (const Column column : columns_) {
        ++cell;
        best = std::max(best, std::max(*cell, before[column.before] + worth_[column.slot]));
        *cell = best;
      }
      if (best == std::ssize(columns_) * BestPairWorth(dag_)) break;
    }
    return row_.back();
  }

  const ViewDag& dag_;
  const Overlaps& overlaps_;
  const Context& context_;
  std::vector<Run> long_;
  std::vector<Run> short_;
  std::vector<Column> columns_;
  std::vector<TypeId> short_types_;
  std::vector<int32_t> slot_of_type_;
  std::vector<int32_t> worth_;  // of the current row's subtree with each of `short_types_`
  std::vector<int32_t> row_;
  std::vector<int32_t> rows_before_;  // by depth, the row before that ancestor's subtree began
};

}  // namespace

absl::StatusOr<Overlaps> OrderedOverlaps(const Views& views, const Context& context) {
  Overlaps overlaps(views.dag.type_count());
  std::vector<Aligner> aligners(context.threads(), Aligner(views.dag, overlaps, context));
  const auto forest_overlap = [&](TypeId a, TypeId b, int worker) -> absl::StatusOr<Overlap> {
    QF_ASSIGN_OR_RETURN(const int64_t best, aligners[worker].ForestOverlap(a, b));
    return Overlap{best, best};
  };
  QF_RETURN_IF_ERROR(FillOverlaps(views, Lookups::kBelowBoth, forest_overlap, context, overlaps));
  return overlaps;
}

}  // namespace qf
