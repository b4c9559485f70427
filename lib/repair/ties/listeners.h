#ifndef QF_REPAIR_TIES_LISTENERS_H_
#define QF_REPAIR_TIES_LISTENERS_H_

#include <algorithm>
#include <cstdint>
#include <vector>

#include "repair/block/block.h"

namespace qf::repair {

// What the targets of one block after another make of each source.
class Listeners {
 public:
  // Takes time linear in the block's bundles, however large its classes are.
  void Reset(const Block& block);

  // The targets that have an arc from `source`, and the weight that one of them gets on average.
  int32_t count(Place source) const { return sources_[source].listeners; }
  double usual(Place source) const { return sources_[source].weight / count(source); }

  // Visits the sources while `visit` gives true: first those that `target` has in other specimens,
  // then those with most listeners, and then by name.
  template <typename Visit>
  void ForEachSource(const Block& block, Place target, const Visit& visit) {
    ListWitnessed(block, target);
    if (!std::ranges::all_of(witnessed_, visit)) return;
    const auto go_on = [&](Place source) {
      return std::ranges::binary_search(witnessed_, source) || visit(source);
    };
    for (size_t rank = 0; rank < ranked_.size(); ++rank) {
      if (!go_on(AtRank(rank))) return;
    }
    for (Place place = 0; place < source_count_; ++place) {
      if (count(place) == 0 && !go_on(place)) return;
    }
  }

 private:
  struct Source {
    double weight = 0;
    int32_t listeners = 0;
  };

  Place AtRank(size_t rank);
  void ListWitnessed(const Block& block, Place target);

  int32_t source_count_ = 0;
  std::vector<Source> sources_;   // by place; blank except for those in `ranked_`
  std::vector<Place> ranked_;     // the sources with listeners, those with most first
  size_t sorted_count_ = 0;       // of those; few are ever needed
  std::vector<Place> witnessed_;  // for the target in hand, sorted
};

}  // namespace qf::repair

#endif  // QF_REPAIR_TIES_LISTENERS_H_
