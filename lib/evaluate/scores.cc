#include "evaluate/scores.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>
#include <vector>

#include "base/math.h"
#include "base/status.h"

namespace qf {
namespace {

// How many groups there are of each size. Every score depends on nothing more, and a million nodes
// have fewer than 1,500 distinct sizes.
using Sizes = std::map<int64_t, int64_t>;

template <typename Key>
Sizes SizesOfEqualRuns(std::vector<Key> keys) {
  std::sort(keys.begin(), keys.end());
  Sizes sizes;
  for (auto run = keys.begin(); run != keys.end();) {
    const auto end = std::find_if(run, keys.end(), [&](Key key) { return key != *run; });
    ++sizes[end - run];
    run = end;
  }
  return sizes;
}

double Entropy(const Sizes& sizes, double total) {
  double entropy = 0;
  for (const auto& [size, times] : sizes)
    entropy -= times * (size / total) * math::Log(size / total);
  return entropy;
}

int64_t PairsWithin(const Sizes& sizes) {
  int64_t pairs = 0;
  for (const auto& [size, times] : sizes) pairs += times * (size * (size - 1) / 2);
  return pairs;
}

// The mean information in the overlap of random sets of sizes `a` and `b`. The overlap is
// hypergeometric; its weights are built outwards from the mode, so no factorial is needed.
double ExpectedCellInformation(double a, double b, double total) {
  constexpr double kNegligible = 1e-18;
  const auto ratio_up = [&](double k) {
    return (a - k) * (b - k) / ((k + 1) * (total - a - b + k + 1));
  };
  double mass = 0;
  double information = 0;
  const auto add = [&](double k, double weight) {
    mass += weight;
    if (k > 0) information += weight * k / total * math::Log(total * k / (a * b));
  };
  const double mode = std::floor((a + 1) * (b + 1) / (total + 2));
  double weight = 1;
  for (double k = mode; weight > kNegligible; weight *= ratio_up(k++)) add(k, weight);
  weight = 1;
  for (double k = mode; k > std::max(0.0, a + b - total) && weight > kNegligible;) {
    weight /= ratio_up(--k);
    add(k, weight);
  }
  return information / mass;
}

double ExpectedMutualInformation(const Sizes& left, const Sizes& right, double total) {
  double expected = 0;
  for (const auto& [a, a_times] : left) {
    for (const auto& [b, b_times] : right) {
      expected += static_cast<double>(a_times * b_times) * ExpectedCellInformation(a, b, total);
    }
  }
  return expected;
}

}  // namespace

absl::StatusOr<Scores> Compare(const Partition& found, const Partition& truth) {
  const bool same_nodes = found.nodes().SameAs(truth.nodes());
  std::vector<ClassId> lefts;
  std::vector<ClassId> rights;
  std::vector<int64_t> cells;
  for (NodeId node = 0; node < found.node_count(); ++node) {
    const auto other = same_nodes ? node : truth.nodes().Find(found.nodes().name(node));
    if (!other) continue;
    lefts.push_back(found[node]);
    rights.push_back(truth[*other]);
    cells.push_back(int64_t{found[node]} * truth.class_count() + truth[*other]);
  }
  if (cells.empty() && !same_nodes) return InvalidArgument("the partitions have no node in common");

  Scores scores;
  scores.shared_nodes = static_cast<int32_t>(cells.size());
  const Sizes left = SizesOfEqualRuns(std::move(lefts));
  const Sizes right = SizesOfEqualRuns(std::move(rights));
  const Sizes joint = SizesOfEqualRuns(std::move(cells));
  const int64_t agreed = PairsWithin(joint);
  scores.joined_pairs = PairsWithin(left) - agreed;
  scores.split_pairs = PairsWithin(right) - agreed;
  // Equal partitions score 1, also where the formulas would divide 0 by 0.
  if (scores.joined_pairs == 0 && scores.split_pairs == 0) return scores;

  const double total = scores.shared_nodes;
  const double entropy = (Entropy(left, total) + Entropy(right, total)) / 2;
  const double mutual = std::max(0.0, 2 * entropy - Entropy(joint, total));
  const double chance = ExpectedMutualInformation(left, right, total);
  scores.nmi = mutual / entropy;
  scores.ami = (mutual - chance) / (entropy - chance);

  const auto left_pairs = static_cast<double>(PairsWithin(left));
  const auto right_pairs = static_cast<double>(PairsWithin(right));
  const double chance_pairs = left_pairs * right_pairs / (total * (total - 1) / 2);
  scores.ari = (agreed - chance_pairs) / ((left_pairs + right_pairs) / 2 - chance_pairs);
  return scores;
}

}  // namespace qf
