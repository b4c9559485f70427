#include "chance/doubts.h"

#include <cmath>

#include "absl/strings/str_cat.h"
#include "base/status.h"
#include "chance/scatter.h"

namespace qf {
namespace {

constexpr double kLeastShareInDoubt = 0.1;  // of the arcs; a lighter repair speaks for itself
// Beyond this share of edited arcs, the symmetry owes as much to the repair as to the data.
constexpr double kMostNoise = 0.25;
constexpr double kLeastArcsToJudge = 40;
// Sparse random graphs have a few exact fibres too, whose bases keep more of the arcs than this.
constexpr double kMostArcsInASymmetricBase = 0.75;

bool IsAsymmetricAsItStands(const Result& result) {
  const auto arcs = static_cast<double>(result.original.arc_count());
  return result.edits.empty() && arcs >= kLeastArcsToJudge &&
         static_cast<double>(result.base.arc_count()) > kMostArcsInASymmetricBase * arcs;
}

// A repair too heavy to be noise does not get the benefit of the doubt.
bool IsLikeChance(const Scatter& scatter, double edited_share) {
  if (scatter.allowed < kLeastArcsToJudge) return false;
  const double error = std::sqrt(scatter.variance) / scatter.allowed;
  return scatter.ratio() >= kMostScatter * (edited_share > kMostNoise ? 1 - 2 * error : 1);
}

std::string TooManyEdits(const Result& result) {
  const Graph& graph = result.original;
  const char* whole = graph.undirected() ? "edges, which is too many" : "arcs, which is too many";
  return absl::StrCat("the edits come to ", std::llround(100 * EditedShare(result)), "% of the ",
                      graph.weighted() ? "weight, which is too much" : whole, " to call noise");
}

}  // namespace

absl::Status NoteLackOfSymmetry(bool speaks_for_search, Result& result, const Context& context) {
  if (speaks_for_search && IsAsymmetricAsItStands(result)) {
    result.notices.emplace_back(
        "the search found no hidden symmetry: no edit makes the network simpler to describe, so it "
        "is left as it was measured");
  }
  if (EditedShare(result) < kLeastShareInDoubt) return absl::OkStatus();
  QF_ASSIGN_OR_RETURN(const Scatter scatter, ScatterOf(result.original, result.classes, context));
  const bool heavy = EditedShare(result) > kMostNoise;
  if (IsLikeChance(scatter, EditedShare(result))) {
    result.notices.push_back(absl::StrCat(
        heavy ? TooManyEdits(result) + ", and " : "",
        "these classes show no hidden symmetry: classmates' inputs scatter ",
        std::round(100 * scatter.ratio()) / 100,
        " times as much as arcs placed at random would. They may be communities or types of node, "
        "but the edits are not a list of errors"));
  } else if (heavy) {
    result.notices.push_back(TooManyEdits(result) +
                             ": the network is far from symmetric under these classes");
  }
  return absl::OkStatus();
}

}  // namespace qf
