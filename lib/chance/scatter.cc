#include "chance/scatter.h"

#include <algorithm>
#include <functional>
#include <tuple>
#include <utility>
#include <vector>

#include "base/status.h"
#include "chance/runs.h"

namespace qf {
namespace {

constexpr double kPrior = 4;  // squared arcs, added above and below a ratio

// A bundle into the class at hand.
struct Entry {
  ClassId source_class;
  LabelId label;
  int32_t source;  // its rank
  int32_t member;  // the target's place in the class
  double weight;
};

// `skips_one` says that a source is a member, and cannot choose itself.
void AddBlock(absl::Span<Entry> block, double size, bool skips_one, Scatter& scatter) {
  const double largest = std::ranges::max(block, {}, &Entry::weight).weight;
  double total = 0;
  double squares = 0;
  for (Entry& entry : block) {
    entry.weight /= largest;  // so that no square overflows
    total += entry.weight;
    squares += entry.weight * entry.weight;
  }
  const auto squared_sums_by = [&](int32_t Entry::*end) {
    std::ranges::sort(block, {}, [&](const Entry& entry) {
      return std::tuple(entry.*end, entry.source, entry.member);
    });
    double sum = 0;
    ForEachRun(block, std::mem_fn(end), [&](absl::Span<Entry> run) {
      double weight = 0;
      for (const Entry& entry : run) weight += entry.weight;
      sum += weight * weight;
    });
    return sum;
  };
  const double sent = squared_sums_by(&Entry::source);
  const double received = squared_sums_by(&Entry::member);
  const double choices = skips_one ? size - 1 : size;
  double expected = squares - sent / choices;
  // A member that sends more than its classmates has less to receive.
  if (skips_one) expected += (sent - total * total / size) / (choices * choices);

  const double unit = squares / static_cast<double>(block.size());
  scatter.observed += std::max(received - total * total / size, 0.0) / unit;
  scatter.expected += std::max(expected, 0.0) / unit;
  const double allowed = std::max(expected, squares / 2) / unit;
  scatter.allowed += allowed;
  scatter.variance += 2 * allowed * allowed / (size - 1);
}

}  // namespace

double Scatter::Share(double whole) const { return (observed + kPrior) / (whole + kPrior); }

absl::StatusOr<Scatter> ScatterOf(const Graph& graph, const Partition& classes,
                                  const Context& context) {
  const Adjacency& inputs = graph.inputs();
  const Members members = MembersOf(classes);
  Scatter scatter;
  std::vector<Entry> entries;
  for (ClassId id = 0; id < classes.class_count(); ++id) {
    const auto size = static_cast<int32_t>(members[id].size());
    if (size < 2) continue;
    QF_RETURN_IF_ERROR(context.Poll());
    entries.clear();
    for (int32_t member = 0; member < size; ++member) {
      const NodeId node = members[id][member];
      for (int64_t i = inputs.row_begin(node); i < inputs.row_end(node); ++i) {
        const NodeId source = inputs.node(i);
        entries.push_back({classes[source], inputs.label(i), graph.nodes().rank(source), member,
                           inputs.weight(i)});
      }
    }
    std::sort(entries.begin(), entries.end(), [](const Entry& a, const Entry& b) {
      return std::tie(a.source_class, a.label, a.source, a.member) <
             std::tie(b.source_class, b.label, b.source, b.member);
    });
    const auto block_of = [](const Entry& entry) {
      return std::pair(entry.source_class, entry.label);
    };
    ForEachRun(absl::MakeSpan(entries), block_of, [&](absl::Span<Entry> block) {
      AddBlock(block, size, block.front().source_class == id && !graph.has_loops(), scatter);
    });
  }
  return scatter;
}

}  // namespace qf
