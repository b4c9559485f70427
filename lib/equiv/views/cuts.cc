#include "equiv/views/cuts.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <vector>

#include "base/option_names.h"
#include "base/status.h"
#include "equiv/views/linkage.h"
#include "equiv/views/silhouette.h"

namespace qf {
namespace {

constexpr int32_t kDefaultMinClasses = 4;

// Silhouettes that differ by less than this are equal but for rounding.
constexpr double kSilhouetteTolerance = 1e-12;

// A cut is the number of merges made before it.
struct Cuts {
  int32_t view_count;
  std::vector<Merge> merges;
  std::vector<double> silhouettes;

  int32_t last() const { return static_cast<int32_t>(merges.size()); }
  int32_t class_count(int32_t cut) const { return view_count - cut; }
  bool splits_a_tie(int32_t cut) const {
    return cut > 0 && cut < last() && merges[cut - 1].height == merges[cut].height;
  }
};

// The cut between distinct heights with the best silhouette in the range; the finest on a tie.
std::optional<int32_t> BestCut(const Cuts& cuts, int32_t min_classes, int32_t max_classes) {
  std::optional<int32_t> best;
  for (int32_t cut = 0; cut <= cuts.last(); ++cut) {
    const int32_t classes = cuts.class_count(cut);
    const double silhouette = cuts.silhouettes[cut];
    if (classes < min_classes || classes > max_classes) continue;
    if (cuts.splits_a_tie(cut) || std::isnan(silhouette)) continue;
    if (!best || silhouette > cuts.silhouettes[*best] + kSilhouetteTolerance) best = cut;
  }
  return best;
}

int32_t ChooseCut(const Cuts& cuts, const EquivOptions& options,
                  std::vector<std::string>& notices) {
  if (options.class_count) return cuts.view_count - *options.class_count;
  const int32_t most = std::min(options.max_classes.value_or(cuts.view_count), cuts.view_count);
  const int32_t least = options.min_classes.value_or(std::min(kDefaultMinClasses, most));
  if (const std::optional<int32_t> best = BestCut(cuts, least, most)) return *best;
  if (least > most) {
    notices.push_back(absl::StrCat(Mention(Option::kMinClasses), " is ", least,
                                   ", but the graph has only ", most,
                                   " distinct views at this depth; each is a class"));
  } else if (most > 1) {
    notices.push_back(absl::StrCat("no cut into ", least, " to ", most,
                                   " classes has a silhouette, so the finest was taken"));
  }
  return cuts.view_count - most;
}

}  // namespace

absl::Status CheckClassCounts(const EquivOptions& options, const Partition& apart) {
  if (options.min_classes && options.max_classes && *options.min_classes > *options.max_classes) {
    return InvalidArgument(Mention(Option::kMinClasses, *options.min_classes), " is above ",
                           Mention(Option::kMaxClasses, *options.max_classes));
  }
  const std::optional<int32_t> most =
      options.class_count ? options.class_count : options.max_classes;
  if (most && *most < apart.class_count()) {
    return Infeasible(
        Mention(options.class_count ? Option::kClassCount : Option::kMaxClasses, *most),
        " is too few: node labels",
        options.separate_sources ? " and " + Mention(Option::kSeparateSources) : "", " keep ",
        apart.class_count(), " classes apart");
  }
  return absl::OkStatus();
}

absl::StatusOr<Frontier> CutClustering(const Distances& distances, const Partition& apart,
                                       const EquivOptions& options, const Context& context) {
  Cuts cuts{distances.view_count(), {}, {}};
  if (options.class_count > cuts.view_count) {
    return Infeasible(Mention(Option::kClassCount, *options.class_count),
                      " is too many: the graph has only ", cuts.view_count, " distinct views at ",
                      Mention(Option::kDepth, options.distance.depth));
  }
  QF_ASSIGN_OR_RETURN(cuts.merges, Agglomerate(distances, apart, options.linkage, context));
  QF_ASSIGN_OR_RETURN(cuts.silhouettes, Silhouettes(distances, cuts.merges, context));

  Frontier frontier;
  std::vector<std::string> notices;
  const int32_t chosen = ChooseCut(cuts, options, notices);
  if (cuts.splits_a_tie(chosen)) {
    notices.push_back(absl::StrCat("other ways to form ", cuts.class_count(chosen),
                                   " classes are as good; names broke the tie"));
  }
  std::vector<int32_t> point_cuts;
  for (int32_t cut = 0; cut <= cuts.last(); ++cut) {
    if (cut != chosen && cuts.splits_a_tie(cut)) continue;
    if (cut == chosen) frontier.chosen = static_cast<int32_t>(point_cuts.size());
    point_cuts.push_back(cut);
    frontier.points.push_back({cuts.class_count(cut), 0, cuts.silhouettes[cut]});
  }
  frontier.partition_at = [views = distances.views(), merges = std::move(cuts.merges),
                           point_cuts = std::move(point_cuts)](int32_t point) {
    return ClustersAfter(views, absl::MakeConstSpan(merges).first(point_cuts[point]));
  };
  frontier.choice = {.partition = frontier.partition_at(frontier.chosen),
                     .notices = std::move(notices),
                     .method = Method::kViews};
  return frontier;
}

}  // namespace qf
