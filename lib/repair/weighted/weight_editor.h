#ifndef QF_REPAIR_WEIGHTED_WEIGHT_EDITOR_H_
#define QF_REPAIR_WEIGHTED_WEIGHT_EDITOR_H_

#include <cstdint>
#include <vector>

#include "absl/status/statusor.h"
#include "base/context.h"
#include "repair/block/block.h"
#include "repair/edits/edit.h"
#include "repair/ties/listeners.h"
#include "repair/weighted/loads.h"

namespace qf::repair {

// Repairs one directed, weighted block after another, each in O(b log b) for b arcs and edits.
//
// A change is put on few arcs, and not spread over all. Weight is taken from the arcs that are
// likeliest to be spurious. It is given to arcs that are more likely missing than not, and the rest
// to the target's heaviest arc.
class WeightEditor {
 public:
  // The total weight for each target whose repair is cheapest.
  absl::StatusOr<double> ChooseQuota(const Block& block, const Context& context);

  // Appends the cheapest edits that give every target that weight.
  absl::Status Balance(const Block& block, double quota, const Context& context,
                       std::vector<Edit>& edits);

 private:
  struct Choice {
    Place source;
    double weight;
    double chance = 0;
  };

  absl::Status EditTargets(const Block& block, double quota, const Context& context,
                           std::vector<Edit>& edits);
  void Remove(const Block& block, const Loads::Load& load, double quota, std::vector<Edit>& edits);
  void ListNewSources(const Block& block, const Loads::Load& load, double shortfall);
  void Add(const Block& block, const Loads::Load& load, double quota, std::vector<Edit>& edits);

  Loads loads_;
  Listeners listeners_;
  std::vector<uint8_t> taken_;  // by place: no new arc may come from it; blank between targets
  std::vector<Choice> choices_;
};

}  // namespace qf::repair

#endif  // QF_REPAIR_WEIGHTED_WEIGHT_EDITOR_H_
