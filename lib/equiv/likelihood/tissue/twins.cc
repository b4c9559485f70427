#include "equiv/likelihood/tissue/twins.h"

#include <algorithm>

#include "base/status.h"
#include "equiv/likelihood/tissue/parameters.h"

namespace qf::likelihood {

absl::StatusOr<std::vector<Twins>> MirrorImages(const Tissue& tissue,
                                                absl::Span<const int32_t> types,
                                                const Context& context) {
  const auto may_pair = [&](NodeId a, NodeId b) {
    return tissue.network.MayShareClass(a, b) &&
           (types.empty() || types[a] == types[b] || std::min(types[a], types[b]) == kUnknownType);
  };
  QF_ASSIGN_OR_RETURN(
      std::vector<Twins> joins,
      FindTwins(tissue.strengths, {may_pair, kTissueSearch.first_solitude, kTissueSearch.solitude},
                context));
  if (joins.empty()) return joins;

  const Assignment pairs = JoinTwins(tissue.network.node_count(), joins);
  const Members members = MembersOf(pairs);
  const auto may_join = [&](ClassId a, ClassId b) {
    return std::ranges::all_of(members[a], [&](NodeId node) {
      return may_pair(node, members[b].front()) && may_pair(node, members[b].back());
    });
  };
  const float solitude = kTissueSearch.solitude_of_pairs;
  const float usual = joins[joins.size() / 2].likeness;
  QF_ASSIGN_OR_RETURN(
      const std::vector<Twins> fours,
      FindTwins(tissue.strengths.Quotient(pairs), {may_join, solitude, solitude}, context));
  for (const Twins& four : fours) {
    // Neighbouring types resemble each other too, but a second mirror makes them no more alike.
    if (four.likeness > std::min(usual, four.resemblance + kTissueSearch.least_gain_of_mirror))
      joins.push_back({members[four.a][0], members[four.b][0], four.likeness});
  }
  return joins;
}

}  // namespace qf::likelihood
