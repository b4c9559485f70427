#ifndef QF_EQUIV_LIKELIHOOD_STARTS_LINKS_H_
#define QF_EQUIV_LIKELIHOOD_STARTS_LINKS_H_

#include <cstdint>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "base/context.h"
#include "base/prefetch.h"
#include "base/rows.h"
#include "equiv/likelihood/network.h"

namespace qf::likelihood {

// A node or a class, with the kind of arc that leads to it: end * Links::kinds() + kind. The lowest
// bit of a kind is its direction, so `kind ^ 1` is the same arc seen from the other end.
using Feature = uint32_t;

// The neighbours of each node, packed for speed at some loss: labels beyond the eighth share kinds
// with earlier ones, and parallel arcs beyond the fourth are left out.
class Links {
 public:
  static absl::StatusOr<Links> Make(const Network& network, const Context& context);

  const Network& network() const { return *network_; }
  int32_t node_count() const { return network_->node_count(); }
  int64_t link_count() const { return std::ssize(links_.items()); }

  uint32_t kinds() const { return 1U << kind_bits_; }
  int32_t EndOf(Feature feature) const { return static_cast<int32_t>(feature >> kind_bits_); }
  uint32_t KindOf(Feature feature) const { return feature & (kinds() - 1); }
  Feature FeatureOf(int32_t end, uint32_t kind) const {
    return static_cast<Feature>(end) << kind_bits_ | kind;
  }
  // The same link, to the class of its end.
  Feature ToClass(Feature link, const ClassId* classes) const {
    return FeatureOf(classes[EndOf(link)], KindOf(link));
  }

  // Inputs first.
  absl::Span<const Feature> all(NodeId node) const {
    const int64_t first = links_.start(int64_t{2} * node);
    return {links_.items().data() + first,
            static_cast<size_t>(links_.start(int64_t{2} * node + 2) - first)};
  }
  absl::Span<const Feature> inputs(NodeId node) const { return links_[int64_t{2} * node]; }

  // The classes of a node's neighbours lie anywhere in memory.
  void PrefetchClasses(NodeId node, const ClassId* classes) const {
    for (const Feature link : all(node)) Prefetch(classes + EndOf(link));
  }

  // At turn `i` of a loop over scattered nodes: each stage of what later turns will need.
  void PrefetchAhead(absl::Span<const NodeId> nodes, size_t i, const ClassId* classes) const {
    if (i + 12 >= nodes.size()) return;
    Prefetch(links_.start_address(int64_t{2} * nodes[i + 12]));
    const absl::Span<const Feature> later = all(nodes[i + 6]);
    Prefetch(later.begin());
    Prefetch(later.end());
    PrefetchClasses(nodes[i + 2], classes);
  }

 private:
  explicit Links(const Network& network) : network_(&network) {}

  const Network* network_;
  int kind_bits_ = 1;
  Rows<Feature> links_;  // two for each node
};

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_STARTS_LINKS_H_
