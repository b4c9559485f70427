#include "equiv/views/linkage.h"

#include <algorithm>
#include <limits>
#include <numeric>

#include "base/status.h"

namespace qf {
namespace {

constexpr char kPhase[] = "clustering views";

// Prim's algorithm. Ties are broken within the order of pairs, so the tree is unique.
absl::Status LinkSingle(const Distances& distances, absl::Span<const ClassId> views,
                        const Context& context, std::vector<Merge>& merges) {
  struct Outsider {
    int64_t distance;  // to the tree
    ClassId view;
    ClassId nearest;  // the first view of the tree at that distance

    Merge AsMerge() const {
      return {static_cast<double>(distance), std::min(view, nearest), std::max(view, nearest)};
    }
  };
  std::vector<Outsider> outsiders;
  for (const ClassId view : views.subspan(1)) {
    outsiders.push_back({std::numeric_limits<int64_t>::max(), view, view});
  }
  for (ClassId newest = views.front(); !outsiders.empty();) {
    QF_RETURN_IF_ERROR(context.Poll());
    const absl::Span<const int64_t> row = distances.ViewRow(newest);
    auto best = outsiders.begin();
    for (auto it = outsiders.begin(); it != outsiders.end(); ++it) {
      const int64_t distance = row[it->view];
      if (distance < it->distance || (distance == it->distance && newest < it->nearest)) {
        *it = {distance, it->view, newest};
      }
      if (it->distance <= best->distance && it->AsMerge() < best->AsMerge()) best = it;
    }
    merges.push_back(best->AsMerge());
    newest = best->view;
    outsiders.erase(best);
  }
  return absl::OkStatus();
}

// Average or complete linkage, by following nearest neighbours until two are each other's.
class NeighbourChain {
 public:
  NeighbourChain(absl::Span<const ClassId> views, const std::vector<double>& sizes, bool average)
      : views_(views), average_(average), alive_(views.size()) {
    std::iota(alive_.begin(), alive_.end(), 0);
    for (const ClassId view : views) weights_.push_back(average ? sizes[view] : 1);
  }

  absl::Status Link(const Distances& distances, const Context& context,
                    std::vector<Merge>& merges) {
    links_.reserve(views_.size() * views_.size());
    for (const int a : alive_) {
      QF_RETURN_IF_ERROR(context.Poll());
      const absl::Span<const int64_t> row = distances.ViewRow(views_[a]);
      for (const int b : alive_) {
        links_.push_back(static_cast<double>(row[views_[b]]) * (weights_[a] * weights_[b]));
      }
    }
    std::vector<int> chain;
    while (alive_.size() > 1) {
      QF_RETURN_IF_ERROR(context.Poll());
      if (chain.empty()) chain.push_back(alive_.front());
      const int last = chain.back();
      const int nearest = Nearest(last);
      // It can only be the last but one, unless sums above 2^53 have been rounded.
      const auto found = std::ranges::find(chain, nearest);
      if (found == chain.end()) {
        chain.push_back(nearest);
        continue;
      }
      chain.erase(found, chain.end());
      const auto [first, second] = std::minmax(last, nearest);
      merges.push_back({Height(first, second), views_[first], views_[second]});
      Join(first, second);
    }
    return absl::OkStatus();
  }

 private:
  double& link(int a, int b) { return links_[a * views_.size() + b]; }

  // One division of whole numbers, so that equal means are equal doubles.
  double Height(int a, int b) { return link(a, b) / (weights_[a] * weights_[b]); }

  int Nearest(int cluster) {
    int nearest = 0;
    double least = std::numeric_limits<double>::infinity();
    for (const int other : alive_) {
      const double height = Height(cluster, other);
      if (height < least && other != cluster) {
        least = height;
        nearest = other;
      }
    }
    return nearest;
  }

  void Join(int kept, int gone) {
    alive_.erase(std::ranges::lower_bound(alive_, gone));
    for (const int other : alive_) {
      double& joined = link(kept, other);
      joined = average_ ? joined + link(gone, other) : std::max(joined, link(gone, other));
      link(other, kept) = joined;
    }
    if (average_) weights_[kept] += weights_[gone];
  }

  // A cluster is known by the place of its first view in `views_`.
  const absl::Span<const ClassId> views_;
  const bool average_;
  std::vector<int> alive_;       // in order
  std::vector<double> weights_;  // node counts, or 1 for complete linkage
  std::vector<double> links_;    // the sum or the greatest of the distances between two clusters
};

}  // namespace

absl::StatusOr<std::vector<Merge>> Agglomerate(const Distances& distances, const Partition& apart,
                                               Linkage linkage, const Context& context) {
  std::vector<std::vector<ClassId>> groups(apart.class_count());
  const Members members = MembersOf(distances.views());
  for (ClassId view = 0; view < distances.view_count(); ++view) {
    groups[apart[members[view].front()]].push_back(view);
  }
  const std::vector<double> sizes = ClassSizes(distances.views());
  std::vector<Merge> merges;
  QF_RETURN_IF_ERROR(context.Report(kPhase, 0, 0));
  for (const std::vector<ClassId>& views : groups) {
    if (linkage == Linkage::kSingle) {
      QF_RETURN_IF_ERROR(LinkSingle(distances, views, context, merges));
    } else {
      NeighbourChain chain(views, sizes, linkage == Linkage::kAverage);
      QF_RETURN_IF_ERROR(chain.Link(distances, context, merges));
    }
  }
  std::sort(merges.begin(), merges.end());
  return merges;
}

Partition ClustersAfter(const Partition& views, absl::Span<const Merge> merges) {
  Clusters clusters(views.class_count());
  for (const Merge& merge : merges) clusters.Join(merge.first, merge.second);
  std::vector<int32_t> keys;
  keys.reserve(views.node_count());
  for (const ClassId view : views.classes()) keys.push_back(clusters.Find(view));
  return {views.shared_nodes(), std::move(keys)};
}

Clusters::Clusters(int32_t view_count) : earlier_(view_count) {
  std::iota(earlier_.begin(), earlier_.end(), 0);
}

ClassId Clusters::Find(ClassId view) {
  while (earlier_[view] != view) view = earlier_[view] = earlier_[earlier_[view]];
  return view;
}

ClassId Clusters::Join(ClassId a, ClassId b) {
  a = Find(a);
  b = Find(b);
  return earlier_[std::max(a, b)] = std::min(a, b);
}

std::vector<double> ClassSizes(const Partition& partition) {
  std::vector<double> sizes(partition.class_count());
  for (const ClassId id : partition.classes()) ++sizes[id];
  return sizes;
}

}  // namespace qf
