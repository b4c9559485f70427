#ifndef QF_EQUIV_LIKELIHOOD_STARTS_MIRROR_BELIEFS_H_
#define QF_EQUIV_LIKELIHOOD_STARTS_MIRROR_BELIEFS_H_

#include <memory>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "base/context.h"
#include "equiv/likelihood/starts/mirror/link_vectors.h"

namespace qf::likelihood {

// How firmly each node believes that each other is its twin. At first it believes only in itself,
// so twins are known by the neighbours that they share.
class TwinBeliefs {
 public:
  struct Candidate {
    NodeId twin;
    float likeness;
    float belief = 0;
  };

  struct Turn {
    float sharpness;
    float solitude;  // the likeness of a node to itself; its own would make the identity win
    float memory;    // the share of the old beliefs that stays
  };

  virtual ~TwinBeliefs() = default;

  // Mirrors each node's links by the beliefs, and compares the image with the other nodes' links.
  // The exponential of that likeness, scaled by Sinkhorn's iteration so that each node's sum to 1,
  // gives the new beliefs. They are mutual, or rounding would grow into chains of one-sided ones.
  virtual absl::Status Step(const Turn& turn, const Context& context) = 0;

  // Those that are not negligible.
  virtual std::vector<Candidate> Of(NodeId node) const = 0;
};

using MayPair = absl::FunctionRef<bool(NodeId, NodeId)>;

// The candidates that the sparse form keeps for each node.
inline int64_t CandidatesAmong(int32_t node_count) {
  return std::max(kMirror.least_candidates, kMirror.pairs_weighed / node_count);
}

// Every pair is weighed, in vector lanes: some ten times as fast where it can be afforded.
std::unique_ptr<TwinBeliefs> DenseBeliefs(const LinkVectors& vectors, MayPair may_pair);
// Only each node's likeliest are. Both arguments must outlive it.
std::unique_ptr<TwinBeliefs> SparseBeliefs(const LinkVectors& vectors, MayPair may_pair);

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_STARTS_MIRROR_BELIEFS_H_
