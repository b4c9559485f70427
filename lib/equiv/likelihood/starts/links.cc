#include "equiv/likelihood/starts/links.h"

#include <algorithm>
#include <bit>

#include "base/parallel.h"
#include "base/status.h"

namespace qf::likelihood {

absl::StatusOr<Links> Links::Make(const Network& network, const Context& context) {
  constexpr size_t kMostLabels = 8;  // with kMaxNodes, a Feature has four bits to spare
  constexpr int32_t kMostParallel = 4;
  const size_t labels = network.inputs().labelled() ? network.graph().label_names().size() : 1;
  Links links(network);
  links.kind_bits_ = 1 + static_cast<int>(std::bit_width(std::min(labels, kMostLabels) - 1));
  const int32_t count = network.node_count();
  links.links_ = Rows<Feature>(int64_t{2} * count);
  // Each row is written by one thread.
  const auto list = [&](const auto& put) {
    return ParallelFor(
        context, "listing neighbours", count, GrainFor(count, network.size() / 16),
        [&](Chunk chunk) {
          for (int64_t row = 2 * chunk.begin; row < 2 * chunk.end; ++row) {
            const auto direction = static_cast<uint32_t>(row % 2);
            for (const Bundle bundle :
                 (direction == kIn ? network.inputs()
                                   : network.outputs())[static_cast<NodeId>(row / 2)]) {
              const Feature link =
                  links.FeatureOf(bundle.node, links.KindOf(2U * bundle.label + direction));
              for (int32_t copy = 0; copy < bundle.multiplicity && copy < kMostParallel; ++copy)
                put(row, link);
            }
          }
          return absl::OkStatus();
        });
  };
  QF_RETURN_IF_ERROR(list([&](int64_t row, Feature) { links.links_.Count(row); }));
  links.links_.Allocate();
  QF_RETURN_IF_ERROR(list([&](int64_t row, Feature link) { links.links_.Put(row, link); }));
  return links;
}

}  // namespace qf::likelihood
