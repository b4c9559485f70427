#include "equiv/likelihood/starts/halving.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "base/parallel.h"
#include "base/random.h"
#include "base/status.h"
#include "equiv/likelihood/starts/parameters.h"

namespace qf::likelihood {
namespace {

// Cuts one class at a time. Its members' inputs are copied out first, with their features numbered
// from 0, so that the iteration stays in the cache.
class alignas(64) Cutter {
 public:
  void Cut(const Links& links, const Assignment& assignment, absl::Span<const NodeId> members,
           const HalvingRule& rule, Random random, std::vector<int32_t>& keys) {
    least_variance_ = rule.least_variance;
    Load(links, assignment, members);
    CutRows(absl::MakeSpan(rows_), rule.levels, random, keys);
  }

 private:
  struct Row {
    NodeId node;
    float position;
    size_t begin;
    size_t end;
  };

  void Load(const Links& links, const Assignment& assignment, absl::Span<const NodeId> members) {
    column_of_.resize(size_t{links.kinds()} * assignment.class_count, -1);
    rows_.clear();
    columns_.clear();
    features_.clear();
    for (size_t i = 0; i < members.size(); ++i) {
      links.PrefetchAhead(members, i, assignment.classes.data());
      const NodeId node = members[i];
      const size_t begin = columns_.size();
      for (const Feature link : links.inputs(node)) {
        const Feature feature = links.ToClass(link, assignment.classes.data());
        if (column_of_[feature] < 0) {
          column_of_[feature] = static_cast<int32_t>(features_.size());
          features_.push_back(feature);
        }
        columns_.push_back(column_of_[feature]);
      }
      rows_.push_back({node, 0, begin, columns_.size()});
    }
    for (const Feature feature : features_) column_of_[feature] = -1;
  }

  void CutRows(absl::Span<Row> rows, int levels, Random& random, std::vector<int32_t>& keys) {
    if (levels > 0 && rows.size() >= kHalving.smallest_class &&
        FindDirection(rows, random) > least_variance_) {
      Project(rows);
      const float border = Border(rows);
      const size_t below = std::partition(rows.begin(), rows.end(),
                                          [&](const Row& row) { return row.position < border; }) -
                           rows.begin();
      if (below > 0 && below < rows.size()) {
        CutRows(rows.first(below), levels - 1, random, keys);
        CutRows(rows.subspan(below), levels - 1, random, keys);
        return;
      }
    }
    for (const Row& row : rows) keys[row.node] = rows[0].node;
  }

  // Sets the positions of `rows` along the direction, about their mean. Gives their variance.
  double Project(absl::Span<Row> rows) const {
    double sum = 0;
    for (Row& row : rows) {
      float position = 0;
      for (size_t i = row.begin; i < row.end; ++i) position += direction_[columns_[i]];
      sum += row.position = position;
    }
    const auto count = static_cast<double>(rows.size());
    const auto mean = static_cast<float>(sum / count);
    double squares = 0;
    for (Row& row : rows) {
      row.position -= mean;
      squares += row.position * row.position;
    }
    return squares / count;
  }

  // Power iteration on a sample of `rows`, which it reorders. Gives the variance along the result.
  double FindDirection(absl::Span<Row> rows, Random& random) {
    const size_t sample_size = std::min<size_t>(rows.size(), kHalving.largest_sample);
    for (size_t i = 0; i < sample_size; ++i) {
      std::swap(rows[i], rows[i + random.Below(rows.size() - i)]);
    }
    const absl::Span<Row> sample = rows.first(sample_size);
    direction_.resize(features_.size());
    for (float& weight : direction_) weight = static_cast<float>(random.Uniform()) - 0.5F;
    double variance = Project(sample);
    for (int step = 0; step < kHalving.power_steps; ++step) {
      std::ranges::fill(direction_, 0);
      for (const Row& row : sample) {
        for (size_t i = row.begin; i < row.end; ++i) direction_[columns_[i]] += row.position;
      }
      float squares = 0;
      for (const float weight : direction_) squares += weight * weight;
      if (squares < 1e-6F) return 0;
      const float scale = 1 / std::sqrt(squares);
      for (float& weight : direction_) weight *= scale;
      variance = Project(sample);
    }
    return variance;
  }

  // Midway between the means of the two sides, as in 2-means.
  static float Border(absl::Span<const Row> rows) {
    double border = 0;
    for (int step = 0; step < 3; ++step) {
      double sums[2] = {};
      double counts[2] = {};
      for (const Row& row : rows) {
        sums[row.position < border] += row.position;
        ++counts[row.position < border];
      }
      if (counts[0] == 0 || counts[1] == 0) break;
      border = (sums[0] / counts[0] + sums[1] / counts[1]) / 2;
    }
    return static_cast<float>(border);
  }

  double least_variance_ = 0;
  std::vector<int32_t> column_of_;  // by feature; -1 between classes
  std::vector<Feature> features_;   // by column
  std::vector<int32_t> columns_;
  std::vector<Row> rows_;
  std::vector<float> direction_;  // by column
};

}  // namespace

absl::Status Halve(const Links& links, const HalvingRule& rule, Assignment& assignment,
                   uint64_t seed, const Context& context) {
  const Members members = MembersOf(assignment);
  std::vector<int32_t> keys(links.node_count());
  std::vector<Cutter> cutters(context.threads());
  const int32_t count = assignment.class_count;
  const int64_t grain = GrainFor(count, links.link_count());
  QF_RETURN_IF_ERROR(ParallelFor(context, nullptr, count, grain, [&](Chunk chunk) {
    for (auto id = static_cast<ClassId>(chunk.begin); id < chunk.end; ++id) {
      if (!rule.spared[id]) {
        cutters[chunk.worker].Cut(links, assignment, members[id], rule, Random(seed, id), keys);
      } else {
        for (const NodeId node : members[id]) keys[node] = members[id][0];
      }
    }
    return absl::OkStatus();
  }));
  assignment = Assignment::FromKeys(std::move(keys));
  return absl::OkStatus();
}

}  // namespace qf::likelihood
