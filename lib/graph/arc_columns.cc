#include "graph/arc_columns.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <type_traits>
#include <utility>

#include "base/parallel.h"
#include "base/prefetch.h"
#include "base/status.h"
#include "graph/graph.h"

namespace qf {
namespace {

constexpr const char* kSortingPhase = "sorting arcs";
constexpr int64_t kLeastShareArcs = int64_t{1} << 17;
// Every share walks all the arcs, so more of them would gain little.
constexpr int64_t kMostShares = 8;
constexpr size_t kBatchEnds = 1024;
constexpr size_t kShortRow = 24;

// An input is one of these, a Bundle, or just its source if that is all there is to know.
struct WeightedInput {
  NodeId source;
  LabelId label;
  double weight;

  auto operator<=>(const WeightedInput&) const = default;
};

Bundle AsBundle(NodeId source) { return {source, kNoLabel, 1}; }
Bundle AsBundle(Bundle bundle) { return bundle; }

NodeId SourceOf(Bundle input) { return input.node; }
NodeId SourceOf(const WeightedInput& input) { return input.source; }
NodeId SourceOf(NodeId input) { return input; }

// Repeats will be added from the lightest up, so their sum does not depend on the order of the
// input.
bool Precedes(const WeightedInput& a, const WeightedInput& b) { return a < b; }
bool Precedes(Bundle a, Bundle b) {
  return std::pair(a.node, a.label) < std::pair(b.node, b.label);
}
bool Precedes(NodeId a, NodeId b) { return a < b; }

// Most rows are short, and comparison sorts mispredict a branch for each of their items. So such a
// row is first put in order of source by counting, without a branch.
template <typename Input>
void SortRow(absl::Span<Input> row) {
  const auto precedes = [](const Input& a, const Input& b) { return Precedes(a, b); };
  if (row.size() < 2) return;
  if (row.size() <= kShortRow) {
    std::array<Input, kShortRow> inputs;
    std::array<NodeId, kShortRow> sources;
    sources.fill(kMaxNodes);
    for (size_t i = 0; i < row.size(); ++i) sources[i] = SourceOf(inputs[i] = row[i]);
    std::array<uint8_t, kShortRow> repeats = {};  // by the first place of a source
    for (size_t i = 0; i < row.size(); ++i) {
      int32_t place = 0;
      for (const NodeId other : sources) place += other < sources[i] ? 1 : 0;
      row[place + repeats[place]++] = inputs[i];
    }
  }
  if (!std::is_sorted(row.begin(), row.end(), precedes))
    std::sort(row.begin(), row.end(), precedes);
}

// Appends a sorted row with its repeats added up; false if a sum overflows.
template <typename Input>
bool AppendRow(absl::Span<Input> row, Adjacency& inputs) {
  for (size_t i = 0; i < row.size();) {
    const Input first = row[i];
    int64_t sum = 0;
    for (; i < row.size() && !Precedes(first, row[i]); ++i) sum += AsBundle(row[i]).multiplicity;
    if (sum > kMaxInDegree) return false;
    inputs.Append({AsBundle(first).node, AsBundle(first).label, static_cast<int32_t>(sum)});
  }
  inputs.EndRow();
  return true;
}

bool AppendRow(absl::Span<WeightedInput> row, Adjacency& inputs) {
  for (size_t i = 0; i < row.size();) {
    const WeightedInput first = row[i];
    double sum = 0;
    for (; i < row.size() && row[i].source == first.source && row[i].label == first.label; ++i) {
      sum += row[i].weight;
    }
    inputs.AppendWeighted(first.source, first.label, sum);
  }
  inputs.EndRow();
  return true;
}

// The rows of a range of targets, which one thread sorts.
template <typename Input>
class Share {
 public:
  Share(NodeId begin, NodeId end) : begin_(begin), count_(end - begin) {}

  // A counting sort. `input_at(place)` is what arrives at the node in that place of `arcs.ends`.
  template <typename InputAt>
  absl::Status Sort(const ArcColumns& arcs, bool undirected, const InputAt& input_at,
                    const Context& context) {
    row_ends_.resize(count_ + 1);
    const auto row_of = [&](int64_t place) { return arcs.ends[place] - begin_; };
    QF_RETURN_IF_ERROR(ForEachBatch(arcs, undirected, context, [&](absl::Span<int64_t> places) {
      for (const int64_t place : places) ++row_ends_[row_of(place) + 1];
    }));
    std::partial_sum(row_ends_.begin(), row_ends_.end(), row_ends_.begin());
    inputs_.resize(row_ends_.back());
    QF_RETURN_IF_ERROR(ForEachBatch(arcs, undirected, context, [&](absl::Span<int64_t> places) {
      std::array<Input*, kBatchEnds> rooms;
      for (size_t i = 0; i < places.size(); ++i) {
        rooms[i] = &inputs_[row_ends_[row_of(places[i])]++];
        Prefetch(rooms[i]);
      }
      for (size_t i = 0; i < places.size(); ++i) *rooms[i] = input_at(places[i]);
    }));
    for (int32_t row = 0; row < count_; ++row) {
      QF_RETURN_IF_ERROR(context.Tick(kSortingPhase, row, count_));
      SortRow(Row(row));
    }
    return absl::OkStatus();
  }

  int64_t size() const { return std::ssize(inputs_); }

  // Leaves the share without its rows.
  absl::Status MoveTo(Adjacency& inputs, const NodeSet& nodes, const Context& context) {
    for (int32_t row = 0; row < count_; ++row) {
      QF_RETURN_IF_ERROR(context.Tick(kSortingPhase, begin_ + row, nodes.size()));
      if (!AppendRow(Row(row), inputs)) return TooManyInputs(nodes.name(begin_ + row));
    }
    *this = {begin_, begin_};
    return absl::OkStatus();
  }

 private:
  absl::Span<Input> Row(int32_t row) {
    const int64_t begin = row == 0 ? 0 : row_ends_[row - 1];
    return absl::MakeSpan(inputs_.data() + begin, row_ends_[row] - begin);
  }

  // Visits the places of `arcs.ends` at which an arc arrives in this share. They are picked without
  // a branch and come in batches, so that the visitor's waits for memory overlap.
  template <typename Visit>
  absl::Status ForEachBatch(const ArcColumns& arcs, bool undirected, const Context& context,
                            const Visit& visit) const {
    const auto ours = [&](NodeId node) {
      return static_cast<uint32_t>(node - begin_) < static_cast<uint32_t>(count_);
    };
    const NodeId* const ends = arcs.ends.data();
    const int64_t size = std::ssize(arcs.ends);
    std::array<int64_t, kBatchEnds> places;
    for (int64_t start = 0; start < size; start += kBatchEnds) {
      QF_RETURN_IF_ERROR(context.Tick(kSortingPhase, start / 2, size / 2));
      size_t count = 0;
      for (int64_t at = start, end = std::min<int64_t>(size, at + kBatchEnds); at < end; at += 2) {
        places[count] = at + 1;
        count += ours(ends[at + 1]) ? 1 : 0;
        if (!undirected) continue;
        places[count] = at;
        count += ours(ends[at]) && ends[at] != ends[at + 1] ? 1 : 0;
      }
      visit(absl::MakeSpan(places.data(), count));
    }
    return absl::OkStatus();
  }

  NodeId begin_;
  int32_t count_;
  std::vector<int64_t> row_ends_;  // while a row is filled, its next free place
  std::vector<Input> inputs_;
};

template <typename InputAt>
absl::StatusOr<Adjacency> SortInputs(const ArcColumns& arcs, const ArcMeaning& meaning,
                                     const InputAt& input_at,
                                     absl::FunctionRef<void()> done_with_arcs,
                                     const Context& context) {
  using Input = std::invoke_result_t<InputAt, int64_t>;
  const int64_t nodes = meaning.nodes.size();
  const int64_t count = std::clamp<int64_t>(std::ssize(arcs) / kLeastShareArcs, 1,
                                            std::min<int64_t>(context.threads(), kMostShares));
  std::vector<Share<Input>> shares;
  shares.reserve(count);
  for (int64_t i = 0; i < count; ++i)
    shares.emplace_back(nodes * i / count, nodes * (i + 1) / count);
  QF_RETURN_IF_ERROR(ParallelFor(context, nullptr, count, 1, [&](Chunk chunk) {
    return shares[chunk.begin].Sort(arcs, meaning.undirected, input_at, context);
  }));
  done_with_arcs();

  int64_t size = 0;
  for (const Share<Input>& share : shares) size += share.size();
  Adjacency inputs(meaning.weighted);
  inputs.Reserve(meaning.nodes.size(), size);
  for (Share<Input>& share : shares)
    QF_RETURN_IF_ERROR(share.MoveTo(inputs, meaning.nodes, context));
  return inputs;
}

}  // namespace

absl::StatusOr<Adjacency> SortByTarget(const ArcColumns& arcs, const ArcMeaning& meaning,
                                       absl::FunctionRef<void()> done_with_arcs,
                                       const Context& context) {
  const auto source_at = [&](int64_t place) { return arcs.ends[place ^ 1]; };
  const auto bundle_at = [&](int64_t place) {
    const int64_t arc = place / 2;
    return Bundle{source_at(place),
                  arc < std::ssize(arcs.labels) ? meaning.label_rank[arcs.labels[arc]] : kNoLabel,
                  arc < std::ssize(arcs.multiplicities) ? arcs.multiplicities[arc] : 1};
  };
  const auto weighted_at = [&](int64_t place) {
    const int64_t arc = place / 2;
    const auto [source, label, multiplicity] = bundle_at(place);
    const double weight = multiplicity * (arc < std::ssize(arcs.weights) ? arcs.weights[arc] : 1);
    const auto negative = static_cast<LabelId>(weight < 0 ? meaning.label_rank.size() : 0);
    return WeightedInput{source, label + negative, std::abs(weight)};
  };
  if (meaning.weighted) return SortInputs(arcs, meaning, weighted_at, done_with_arcs, context);
  if (arcs.labels.empty() && arcs.multiplicities.empty()) {
    return SortInputs(arcs, meaning, source_at, done_with_arcs, context);
  }
  return SortInputs(arcs, meaning, bundle_at, done_with_arcs, context);
}

}  // namespace qf
