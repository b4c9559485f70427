#include "repair/quota/growth.h"

#include "absl/strings/str_cat.h"
#include "base/option_names.h"
#include "repair/edits/edit.h"

namespace qf::repair {

absl::Status Growth::Check(const Graph& original, const Context& context) const {
  // An edit is held twice while the edits are sorted, in vectors with room to grow.
  constexpr double kBytesPerBundle = 3 * sizeof(Edit);
  const int64_t new_arcs = arcs_ - original.arc_count();
  const int64_t new_bundles = std::min(new_arcs, most_bundles_ - original.bundle_count());
  const int64_t added = original.undirected() ? new_arcs / 2 : new_arcs;
  return context.CheckMemory(
      kBytesPerBundle * static_cast<double>(new_bundles),
      absl::StrCat("a repair that adds ", added, original.undirected() ? " edges" : " arcs"),
      absl::StrCat("use smaller classes, or let it remove arcs (", Mention(Option::kNoiseBoth),
                   ", without ", Mention(Option::kSurjective), " or ", Mention(Option::kKeep),
                   ")"));
}

}  // namespace qf::repair
