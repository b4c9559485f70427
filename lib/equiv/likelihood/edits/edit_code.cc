#include "equiv/likelihood/edits/edit_code.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <numbers>
#include <numeric>
#include <vector>

#include "base/math.h"
#include "equiv/likelihood/logs.h"

namespace qf::likelihood {
namespace {

// In nats for each edit. It says that the user believes the noise to be small; without it, small
// graphs are merged too far.
constexpr double kSurcharge = 0.5;

// The length under an even mixture of two codes.
double Either(double a, double b) {
  const double gap = std::abs(a - b);
  return std::min(a, b) + std::numbers::ln2 - (gap < 40 ? math::Log1p(math::Exp(-gap)) : 0);
}

int32_t Receivers(absl::Span<const Bin> block) {
  int32_t nodes = 0;
  for (const Bin& bin : block) nodes += bin.nodes;
  return nodes;
}

int64_t EditsToReach(absl::Span<const Bin> block, int32_t targets, int64_t quota) {
  int64_t edits = quota * (targets - Receivers(block));
  for (const Bin& bin : block) edits += std::abs(bin.count - quota) * bin.nodes;
  return edits;
}

}  // namespace

EditCode::EditCode(const Graph& graph, Noise noise)
    : noise_(noise),
      node_count_(graph.node_count()),
      undirected_(graph.undirected()),
      symmetric_(graph.undirected()),
      simple_(!graph.has_parallel_arcs()),
      loops_(graph.has_loops()) {
  std::vector<bool> used(graph.label_names().size());
  for (int32_t rank = 0; rank < node_count_; ++rank) {
    // Sums of logarithms are rounded, so they are taken in an order that ids cannot change.
    std::vector<int32_t> repeated;
    for (const Bundle bundle : graph.inputs()[graph.nodes().at_rank(rank)]) {
      used[bundle.label] = true;
      if (bundle.multiplicity > 1) repeated.push_back(bundle.multiplicity);
    }
    std::ranges::sort(repeated);
    for (const int32_t multiplicity : repeated) repeats_ += LogFactorial(multiplicity);
  }
  label_count_ = std::max<int32_t>(1, std::ranges::count(used, true));
}

EditCode EditCode::AsDirected() const {
  EditCode code = *this;
  code.symmetric_ = false;
  return code;
}

EditCode EditCode::WithNoise(Noise noise) const {
  EditCode code = *this;
  code.noise_ = noise;
  return code;
}

int32_t EditCode::Quota(absl::Span<const Bin> block, BlockSizes sizes) const {
  // The quota is the count that stands at this place, from the top, among those of the targets.
  int32_t place = noise_ == Noise::kMissing    ? 1
                  : noise_ == Noise::kSpurious ? sizes.targets
                                               : (sizes.targets + 1) / 2;
  for (auto bin = block.rbegin(); bin != block.rend(); ++bin) {
    place -= bin->nodes;
    if (place <= 0) return symmetric_ ? SymmetricQuota(block, sizes, bin->count) : bin->count;
  }
  return 0;
}

// The edges between two classes are shared evenly by both, and each edge inside a class has two
// ends there. That leaves the multiples of a step, of which the best is next to the free `quota`.
int32_t EditCode::SymmetricQuota(absl::Span<const Bin> block, BlockSizes sizes,
                                 int32_t quota) const {
  const int32_t step = sizes.within_class ? (loops_ || sizes.targets % 2 == 0 ? 1 : 2)
                                          : sizes.sources / std::gcd(sizes.sources, sizes.targets);
  const int32_t below = quota - quota % step;
  const int64_t above = int64_t{below} + step;
  if (below == quota || noise_ == Noise::kSpurious || above > kMaxInDegree) return below;
  const bool rise = noise_ == Noise::kMissing || EditsToReach(block, sizes.targets, above) <=
                                                     EditsToReach(block, sizes.targets, below);
  return rise ? static_cast<int32_t>(above) : below;
}

bool EditCode::AddBlock(absl::Span<const Bin> block, BlockSizes sizes, int sign,
                        Tally& tally) const {
  if (sizes.within_class && !loops_) {
    // A node is not among its own possible sources.
    for (const Bin& bin : block) {
      const double change = simple_ ? Log(sizes.sources - bin.count) - Log(sizes.sources)
                                    : bin.count * (Log(sizes.sources - 1) - Log(sizes.sources));
      tally.source_nats += sign * bin.nodes * change;
    }
  }
  const int64_t quota = Quota(block, sizes);
  int64_t arcs = 0;
  int64_t kept = 0;
  for (const Bin& bin : block) {
    arcs += int64_t{bin.count} * bin.nodes;
    kept += std::min<int64_t>(bin.count, quota) * bin.nodes;
    if (bin.count < quota)
      tally.missing_ways += sign * bin.nodes * LogChoose(static_cast<double>(quota), bin.count);
    // The order of the sources is not told.
    if (bin.count > 1) tally.source_nats -= sign * bin.nodes * LogFactorial(bin.count);
  }
  if (quota == 0) {
    tally.strays += sign * arcs;
    return false;
  }
  tally.base_bundles += sign;
  tally.base_arcs += sign * quota;
  tally.cells += int64_t{sign} * sizes.targets;
  tally.ideal_arcs += sign * quota * sizes.targets;
  tally.missing += sign * (quota * sizes.targets - kept);
  tally.surplus += sign * (arcs - kept);
  return true;
}

double EditCode::DistinctSources(int32_t size, int32_t count) const {
  // A count above the size only occurs in terms that cancel.
  return simple_ ? LogFactorial(size) - LogFactorial(std::max(0, size - count)) - count * Log(size)
                 : 0;
}

double EditCode::BaseLength(const Tally& tally) const {
  const int64_t bundles = tally.base_bundles;
  if (bundles == 0) return LogNumber(0);
  const auto classes = static_cast<double>(tally.classes);
  // Either any set of blocks, or one drawn to match the degrees of the base, which
  // suits hubs.
  const double any = LogChoose(classes * classes * label_count_, bundles);
  const double by_degrees = 2 * LogMultiset(classes, bundles) + LogFactorial(bundles) -
                            tally.degree_orders + static_cast<double>(bundles) * Log(label_count_);
  const int64_t further_arcs = tally.base_arcs - bundles;
  return LogNumber(bundles) + Either(any, by_degrees) + LogNumber(further_arcs) +
         LogMultiset(static_cast<double>(bundles), further_arcs);
}

double EditCode::EditsLength(const Tally& tally) const {
  double nats = kSurcharge * static_cast<double>(tally.edits());
  if (noise_ != Noise::kSpurious) {
    // Either each arc is lost on its own, or some nodes lose many, as cells of unequal growth do.
    const double evenly =
        LogChoose(static_cast<double>(tally.ideal_arcs), tally.missing) - tally.missing_ways;
    const double unevenly = LogMultiset(static_cast<double>(tally.cells), tally.missing);
    nats += LogNumber(tally.missing) + Either(evenly, unevenly);
  }
  if (noise_ != Noise::kMissing) {
    const double all_cells = static_cast<double>(tally.classes) * node_count_ * label_count_;
    nats += LogNumber(tally.surplus) +
            LogMultiset(static_cast<double>(tally.cells), tally.surplus) + LogNumber(tally.strays) +
            LogMultiset(all_cells, tally.strays);
  }
  return nats;
}

Score EditCode::ScoreOf(const Tally& tally) const {
  if (node_count_ == 0) return {};
  const double partition = Log(node_count_) + LogChoose(node_count_ - 1, tally.classes - 1) +
                           LogFactorial(node_count_) - tally.member_orders -
                           LogFactorial(tally.classes);
  const double arcs = BaseLength(tally) + EditsLength(tally) + tally.source_nats + repeats_;
  // An edge is told from both ends. Halving that would drown a small graph in the cost of its
  // classes.
  return {partition + arcs, tally.classes, undirected_ ? (tally.edits() + 1) / 2 : tally.edits()};
}

}  // namespace qf::likelihood
