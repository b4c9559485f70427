#ifndef QF_REPAIR_DIRECTED_ARC_EDITOR_H_
#define QF_REPAIR_DIRECTED_ARC_EDITOR_H_

#include <cstdint>
#include <vector>

#include "absl/status/status.h"
#include "base/context.h"
#include "repair/block/block.h"
#include "repair/edits/edit.h"
#include "repair/ties/listeners.h"

namespace qf::repair {

// Chooses the edits of one directed block after another. Equally cheap edits are ranked by how like
// its classmates they make a target, and then by name. Of the first few, the likeliest are taken.
class ArcEditor {
 public:
  // Appends the cheapest edits that give every target `quota` arcs. Takes O(b log b) for b bundles
  // and forbidden arcs, and constant time for each edit.
  absl::Status Balance(const Block& block, int32_t quota, const Context& context,
                       std::vector<Edit>& edits);

 private:
  // What the target in hand has of one source.
  struct Source {
    int32_t sent = 0;
    bool barred = false;
  };

  // Arcs of one bundle that are equally fit to be removed.
  struct Lot {
    double cost;
    int32_t listeners;
    Place source;
    int32_t arcs;
    double chance = 0;
  };

  // A source that may be added, and the arcs that the target lacks of what is usual from it.
  struct Offer {
    Place source;
    int32_t arcs;
    double chance = 0;
  };

  int32_t Usual(Place source) const;
  void ListLots(const Block& block, const Inbox& inbox, int32_t surplus);
  void Remove(const Block& block, const Inbox& inbox, Edit edit, std::vector<Edit>& edits);
  void MarkSources(const Block& block, const Inbox& inbox, bool on);
  void ListOffers(const Block& block, const Inbox& inbox, int32_t shortfall);
  void Add(const Block& block, const Inbox& inbox, Edit edit, std::vector<Edit>& edits);

  Listeners listeners_;
  std::vector<Source> sources_;  // by place; blank between targets
  std::vector<Lot> lots_;
  std::vector<Offer> offers_;
};

}  // namespace qf::repair

#endif  // QF_REPAIR_DIRECTED_ARC_EDITOR_H_
