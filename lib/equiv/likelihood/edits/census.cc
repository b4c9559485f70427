#include "equiv/likelihood/edits/census.h"

#include <algorithm>
#include <atomic>
#include <utility>

#include "base/parallel.h"
#include "base/prefetch.h"
#include "base/status.h"
#include "equiv/likelihood/logs.h"
#include "equiv/likelihood/sort_and_sum.h"

namespace qf::likelihood {
namespace {

class Counter {
 public:
  Counter(const Network& network, const Assignment& assignment, const CensusObserver* observer)
      : network_(network), assignment_(assignment), observer_(observer) {}

  absl::Span<const Bin> BinsOf(ClassId id, absl::Span<const NodeId> members) {
    bins_.clear();
    previous_.clear();
    size_t previous_begin = 0;
    for (size_t place = 0; place < members.size(); ++place) {
      PrefetchAhead(members, place);
      CountRow(members[place], members.size() == 1);
      if (row_ == previous_) {  // as classmates usually are
        for (size_t i = previous_begin; i < bins_.size(); ++i) ++bins_[i].nodes;
        continue;
      }
      previous_begin = bins_.size();
      for (const Bundle& b : row_) bins_.push_back({b.node, b.label, b.multiplicity, 1});
      previous_.swap(row_);
    }
    SortAndSum(
        bins_, [](const Bin& b) { return std::pair(b.block(), b.count); }, &Bin::nodes);
    if (observer_) observer_->bins(id, bins_);
    return bins_;
  }

 private:
  // The members of a class lie far apart, and so do their sources.
  void PrefetchAhead(absl::Span<const NodeId> members, size_t place) const {
    if (place + 12 >= members.size()) return;
    const Adjacency& inputs = network_.inputs();
    inputs.PrefetchPlace(members[place + 12]);
    inputs.PrefetchRow(members[place + 6]);
    const NodeId soon = members[place + 2];
    for (int64_t i = inputs.row_begin(soon); i < inputs.row_end(soon); ++i)
      Prefetch(&assignment_.classes[inputs.node(i)]);
  }

  // Classes of one come in the order of their nodes.
  void CountRow(NodeId node, bool in_order) {
    row_.clear();
    const Adjacency& inputs = network_.inputs();
    for (int64_t i = inputs.row_begin(node); i < inputs.row_end(node); ++i) {
      if (in_order) inputs.PrefetchAhead(i, absl::MakeConstSpan(assignment_.classes));
      row_.push_back(
          {assignment_.classes[inputs.node(i)], inputs.label(i), inputs.multiplicity(i)});
    }
    SortAndSum(
        row_, [](const Bundle& b) { return int64_t{b.node} << 32 | b.label; },
        &Bundle::multiplicity);
    if (observer_) observer_->row(node, row_);
  }

  const Network& network_;
  const Assignment& assignment_;
  const CensusObserver* observer_;
  std::vector<Bundle> row_;
  std::vector<Bundle> previous_;
  std::vector<Bin> bins_;
};

void AddBlockSums(const Tally& part, Tally& whole) {
  whole.base_bundles += part.base_bundles;
  whole.base_arcs += part.base_arcs;

  whole.missing += part.missing;
  whole.surplus += part.surplus;
  whole.strays += part.strays;
  whole.cells += part.cells;
  whole.ideal_arcs += part.ideal_arcs;
  whole.missing_ways += part.missing_ways;

  whole.source_nats += part.source_nats;
}

void AddClassTerms(const Members& members, Census& census) {
  Tally& tally = census.tally;

  for (ClassId id = 0; id < std::ssize(census.totals); ++id) {
    const ClassTotals& totals = census.totals[id];
    const int64_t size = std::ssize(members[id]);
    ++tally.classes;
    tally.member_orders += LogFactorial(size);

    tally.source_nats += static_cast<double>(totals.arcs_out) * Log(size);
    tally.degree_orders +=
        LogFactorial(totals.base_in_degree) + LogFactorial(totals.base_out_degree);
  }
}

}  // namespace

absl::StatusOr<Census> TakeCensus(const Network& network, const EditCode& code,
                                  const Assignment& assignment, const Context& context,
                                  const CensusObserver* observer) {
  const Members members = MembersOf(assignment);
  const int32_t count = assignment.class_count;
  const auto size_of = [&](ClassId id) { return static_cast<int32_t>(members[id].size()); };
  const int64_t grain = GrainFor(count, network.size());
  std::vector<Tally> parts((count + grain - 1) / grain);
  Census census{{}, std::vector<ClassTotals>(count)};
  QF_RETURN_IF_ERROR(ParallelFor(context, "scoring classes", count, grain, [&](Chunk chunk) {
    Counter counter(network, assignment, observer);
    Tally part;
    for (auto target = static_cast<ClassId>(chunk.begin); target < chunk.end; ++target) {
      ClassTotals& totals = census.totals[target];

      for (absl::Span<const Bin> bins = counter.BinsOf(target, members[target]); !bins.empty();) {
        const absl::Span<const Bin> block = FirstBlock(bins);
        bins.remove_prefix(block.size());
        const ClassId source = block[0].source;
        if (code.AddBlock(block, {size_of(source), size_of(target), source == target}, 1, part)) {
          ++totals.base_in_degree;
          std::atomic_ref(census.totals[source].base_out_degree)
              .fetch_add(1, std::memory_order_relaxed);
        }
        int64_t arcs = 0;
        for (const Bin& bin : block) {
          arcs += int64_t{bin.nodes} * bin.count;
          if (bin.count > 1)
            part.source_nats += bin.nodes * code.DistinctSources(size_of(source), bin.count);
        }
        std::atomic_ref(census.totals[source].arcs_out).fetch_add(arcs, std::memory_order_relaxed);
      }
    }
    parts[chunk.begin / grain] = part;
    return absl::OkStatus();
  }));
  for (const Tally& part : parts) AddBlockSums(part, census.tally);
  AddClassTerms(members, census);
  return census;
}

absl::StatusOr<Score> ScoreByEdits(const Network& network, const EditCode& code,
                                   const Assignment& assignment, const Context& context) {
  QF_ASSIGN_OR_RETURN(const Census census, TakeCensus(network, code, assignment, context));
  return code.ScoreOf(census.tally);
}

}  // namespace qf::likelihood
