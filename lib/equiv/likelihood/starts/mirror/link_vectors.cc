#include "equiv/likelihood/starts/mirror/link_vectors.h"

#include <cmath>

#include "base/math.h"

namespace qf::likelihood {

LinkVectors::LinkVectors(const Strengths& strengths)
    : strengths_(strengths), columns_(int64_t{strengths.kinds()} * strengths.node_count()) {
  for (NodeId node = 0; node < node_count(); ++node) {
    float squares = 0;
    for (const Strengths::Link& link : strengths.links(node)) {
      const std::array<double, 2>& totals = strengths.totals(link.other);
      const double towards = strengths.sums()[kOut] > 0 ? totals[(link.kind & 1) ^ 1] : totals[kIn];
      const float weight = math::Pow(link.strength, kMirror.strength_power) /
                           math::Pow(static_cast<float>(1 + towards), kMirror.hub_power);
      rows_.Append({link.kind * node_count() + link.other, weight});
      squares += weight * weight;
    }
    for (Term& entry : rows_.open_row()) entry.weight /= std::sqrt(squares);
    rows_.EndRow();
  }
  columns_.Fill([&](const auto& put) {
    for (NodeId node = 0; node < node_count(); ++node) {
      for (const Term entry : row(node))
        put(entry.row, {static_cast<uint32_t>(node), entry.weight});
    }
  });
}

float LinkVectors::Resemblance(NodeId a, NodeId b) const {
  const auto other = static_cast<uint32_t>(b);
  float cosine = 0;
  for (const Term entry : row(a)) {
    const absl::Span<const Term> holders = column(entry.row);
    const Term* holder = std::ranges::lower_bound(holders, other, {}, &Term::row);
    for (; holder != holders.end() && holder->row == other; ++holder)
      cosine += entry.weight * holder->weight;
  }
  return Likeness(a, b, cosine);
}

}  // namespace qf::likelihood
