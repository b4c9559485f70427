// Pairing nodes so that swapping each pair keeps as many arcs as it can, as the two sides of a
// nervous system do. Such twins may share no neighbour, and no pair is an improvement until many
// others are made, so a local search does not find them.
#ifndef QF_EQUIV_LIKELIHOOD_STARTS_MIRROR_MIRROR_H_
#define QF_EQUIV_LIKELIHOOD_STARTS_MIRROR_MIRROR_H_

#include <cstdint>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "base/context.h"
#include "equiv/likelihood/network.h"
#include "equiv/likelihood/strengths.h"

namespace qf::likelihood {

// A larger network is mirrored only on request. It takes longer, and its types are what is sought.
inline constexpr int32_t kMostNodesToMirror = 1000;

struct Twins {
  NodeId a;
  NodeId b;
  float likeness;  // at most 1: about the cosine between the links of one and the other's mirrored
  float resemblance = 0;  // the same with nothing mirrored
};

struct MirrorRule {
  absl::FunctionRef<bool(NodeId, NodeId)> may_pair;
  // What it is worth to a node to stay alone, as a likeness, at the first step and at the last.
  float first_solitude = 0;
  float last_solitude = 0;
};

// The most alike first.
absl::StatusOr<std::vector<Twins>> FindTwins(const Strengths& strengths, const MirrorRule& rule,
                                             const Context& context);

// Twins share a class, and so do the twins of twins.
Assignment JoinTwins(int32_t node_count, absl::Span<const Twins> pairs);

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_STARTS_MIRROR_MIRROR_H_
