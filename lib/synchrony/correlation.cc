#include "synchrony/correlation.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <utility>

#include "base/option_names.h"
#include "base/parallel.h"
#include "base/random.h"
#include "base/status.h"

namespace qf {
namespace {

constexpr double kLeastDifference = 1e-6;  // between correlations

// A row with mean 0 and length 1, so that the product of two is their correlation.
using Profile = std::vector<double>;

// Empty if the row does not vary.
Profile ProfileOf(const std::vector<double>& row) {
  Profile known;
  std::copy_if(row.begin(), row.end(), std::back_inserter(known),
               [](double value) { return !std::isnan(value); });
  if (std::ssize(known) < Activity::kLeastConditions) return {};
  const auto [least, most] = std::minmax_element(known.begin(), known.end());
  if (*least == *most) return {};
  const double scale = std::max(-*least, *most);  // so that no square overflows
  double mean = 0;
  for (const double value : known) mean += value / scale;
  mean /= static_cast<double>(known.size());
  Profile profile;
  profile.reserve(row.size());
  for (const double value : row) profile.push_back(std::isnan(value) ? 0 : value / scale - mean);
  const double length =
      std::sqrt(std::inner_product(profile.begin(), profile.end(), profile.begin(), 0.0));
  if (length == 0) return {};
  for (double& value : profile) value /= length;
  return profile;
}

// The square of a sum of k profiles is k, plus the correlations of all ordered pairs.
class Group {
 public:
  explicit Group(int64_t conditions) : sum_(conditions) {}

  void Add(const Profile& profile) {
    for (size_t i = 0; i < sum_.size(); ++i) sum_[i] += profile[i];
    ++size_;
  }

  int32_t size() const { return size_; }

  double MeanCorrelation() const {
    const double square = std::inner_product(sum_.begin(), sum_.end(), sum_.begin(), 0.0);
    return std::clamp((square - size_) / size_ / (size_ - 1), -1.0, 1.0);
  }

 private:
  std::vector<double> sum_;
  int32_t size_ = 0;
};

// For each size, the mean correlations of random groups.
using BySize = std::map<int32_t, std::vector<double>>;

// One growing group serves every size. A group that lies within one class is left out: where many
// classes are in step, such groups would pass for chance, and no pair could ever beat them.
absl::Status DrawGroups(const std::vector<Profile>& profiles, const std::vector<ClassId>& class_at,
                        int64_t conditions, int32_t samples, uint64_t seed, const Context& context,
                        BySize& by_size) {
  constexpr int64_t kGrain = 32;
  QF_RETURN_IF_ERROR(context.CheckMemory(8.0 * samples * static_cast<double>(by_size.size()),
                                         "the random groups",
                                         "ask for fewer " + Mention(Option::kSamples)));
  for (auto& [size, correlations] : by_size) correlations.resize(samples);
  const auto draw = [&](Chunk chunk) {
    std::vector<int64_t> last_drawn_in(profiles.size(), -1);
    for (int64_t sample = chunk.begin; sample < chunk.end; ++sample) {
      Random random(seed, sample);
      Group group(conditions);
      ClassId first = 0;
      bool mixed = false;
      for (auto& [size, correlations] : by_size) {
        while (group.size() < size) {
          const size_t place = random.Below(profiles.size());
          if (std::exchange(last_drawn_in[place], sample) == sample) continue;
          if (group.size() == 0) first = class_at[place];
          mixed = mixed || class_at[place] != first;
          group.Add(profiles[place]);
        }
        correlations[sample] = mixed ? group.MeanCorrelation() : kNoFigure;
      }
    }
    return absl::OkStatus();
  };
  QF_RETURN_IF_ERROR(ParallelFor(context, "drawing random groups", samples, kGrain, draw));
  for (auto& [size, correlations] : by_size) {
    std::erase_if(correlations, [](double value) { return std::isnan(value); });
  }
  return absl::OkStatus();
}

// `drawn` are what was kept of `samples` groups from among `nodes`.
Contrast ContrastGroup(const Group& group, const std::vector<double>& drawn, int32_t samples,
                       size_t nodes) {
  const double observed = group.MeanCorrelation();
  if (drawn.empty()) return {observed, observed, 0, 0, 1};
  Contrast contrast = ContrastWith(observed, drawn, Tail::kHigh, kLeastDifference);
  // The class itself was never drawn, yet it is one of the possible groups, which may be few.
  double possible = static_cast<double>(drawn.size()) / samples;
  for (int32_t i = 0; i < group.size(); ++i) possible *= static_cast<double>(nodes - i) / (i + 1);
  contrast.p += (1 - contrast.p) / (possible + 1);
  return contrast;
}

void SetDiscoveryRates(std::vector<ClassCorrelation*> tested) {
  std::sort(tested.begin(), tested.end(),
            [](auto* a, auto* b) { return a->correlation.p < b->correlation.p; });
  double q = 1;
  for (size_t place = tested.size(); place > 0; --place) {
    const double share = static_cast<double>(place) / static_cast<double>(tested.size());
    q = std::min(q, tested[place - 1]->correlation.p / share);
    tested[place - 1]->q = q;
  }
}

}  // namespace

absl::StatusOr<Synchrony> CorrelateClasses(const Activity& activity, const Partition& classes,
                                           int32_t samples, uint64_t seed, const Context& context) {
  QF_RETURN_IF_ERROR(CheckSamples(samples));
  const NodeSet& nodes = classes.nodes();
  std::vector<Profile> profiles;  // in name order
  std::vector<ClassId> class_at;
  std::vector<std::vector<size_t>> places(classes.class_count());
  std::vector<NodeId> flat;
  for (int32_t rank = 0; rank < nodes.size(); ++rank) {
    const NodeId node = nodes.at_rank(rank);
    if (Profile profile = ProfileOf(activity.rows[node]); !profile.empty()) {
      places[classes[node]].push_back(profiles.size());
      profiles.push_back(std::move(profile));
      class_at.push_back(classes[node]);
    } else if (!activity.rows[node].empty()) {
      flat.push_back(node);
    }
  }
  BySize by_size;
  for (const std::vector<size_t>& members : places) {
    if (members.size() > 1) by_size[static_cast<int32_t>(members.size())];
  }
  QF_RETURN_IF_ERROR(
      DrawGroups(profiles, class_at, activity.conditions, samples, seed, context, by_size));

  Synchrony synchrony;
  synchrony.classes.reserve(places.size());
  std::vector<ClassCorrelation*> tested;
  for (const std::vector<size_t>& members : places) {
    QF_RETURN_IF_ERROR(context.Poll());
    const auto size = static_cast<int32_t>(members.size());
    synchrony.classes.push_back({size, kUntested, kNoFigure});
    if (size < 2) continue;
    Group group(activity.conditions);
    for (const size_t place : members) group.Add(profiles[place]);
    tested.push_back(&synchrony.classes.back());
    tested.back()->correlation = ContrastGroup(group, by_size[size], samples, profiles.size());
  }
  if (!flat.empty()) {
    synchrony.notices.push_back(absl::StrCat(
        "left out '", nodes.name(flat.front()), "'",
        flat.size() > 1 ? absl::StrCat(" and ", flat.size() - 1, " more") : "",
        ", whose activity is constant or has fewer than ", Activity::kLeastConditions, " values"));
  }
  if (tested.empty()) synchrony.notices.emplace_back("no class has two nodes that were measured");
  if (tested.size() == 1 && tested[0]->measured == std::ssize(profiles)) {
    synchrony.notices.emplace_back(
        "all the measured nodes are in one class, so there is nothing to set it against");
  }
  SetDiscoveryRates(tested);
  const auto lacks_samples = [&](const ClassCorrelation* row) {
    return row->correlation.p < 1.5 / (samples + 1) && row->q > kSignificanceLevel;
  };
  if (std::ranges::any_of(tested, lacks_samples)) {
    synchrony.notices.push_back(
        absl::StrCat("a class beat every random group, yet its q is above ", kSignificanceLevel,
                     ": to settle it among ", tested.size(), " classes takes ",
                     Mention(Option::kSamples,
                             std::llround(static_cast<double>(tested.size()) / kSignificanceLevel)),
                     " or more"));
  }
  return synchrony;
}

}  // namespace qf
