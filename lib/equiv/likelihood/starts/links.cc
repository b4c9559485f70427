#include "equiv/likelihood/starts/links.h"

#include <algorithm>
#include <bit>

#include "base/status.h"

namespace qf::likelihood {

absl::StatusOr<Links> Links::Make(const Network& network, const Context& context) {
  constexpr size_t kMostLabels = 8;  // with kMaxNodes, a Feature has four bits to spare
  constexpr int32_t kMostParallel = 4;
  const size_t labels = network.inputs().labelled() ? network.graph().label_names().size() : 1;
  Links links(network);
  links.kind_bits_ = 1 + static_cast<int>(std::bit_width(std::min(labels, kMostLabels) - 1));
  links.links_.Reserve(
      2 * std::min(network.graph().arc_count(), kMostParallel * network.graph().bundle_count()));
  for (NodeId node = 0; node < network.node_count(); ++node) {
    QF_RETURN_IF_ERROR(context.Tick("listing neighbours", node, network.node_count()));
    for (const Direction direction : {kIn, kOut}) {
      for (const Bundle bundle : (direction == kIn ? network.inputs() : network.outputs())[node]) {
        const uint32_t kind = links.KindOf(2U * bundle.label + direction);
        for (int32_t copy = std::min(bundle.multiplicity, kMostParallel); copy > 0; --copy) {
          links.links_.Append(links.FeatureOf(bundle.node, kind));
        }
      }
      links.links_.EndRow();
    }
  }
  return links;
}

}  // namespace qf::likelihood
