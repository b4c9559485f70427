#include "equiv/likelihood/naming/kinship.h"

#include <algorithm>
#include <limits>
#include <map>

#include "equiv/likelihood/naming/parameters.h"
#include "equiv/likelihood/tissue/shapes.h"

namespace qf::likelihood {
namespace {

// The named class that a class is most like, leaving aside those of its own type.
struct Kin {
  ClassId id = -1;
  float cosine = -1;
  float rival_cosine = 0;  // with the next type
};

template <typename Value>
Value Quantile(std::vector<Value> values, double share) {
  if (values.empty()) return {};
  const auto place =
      values.begin() + static_cast<int64_t>(share * static_cast<double>(values.size()));
  std::ranges::nth_element(values, place);
  return *place;
}

}  // namespace

void NameByKinship(const Network& network, const Strengths& strengths, const Assignment& assignment,
                   const KinshipRule& rule, std::vector<Beliefs::Meaning>& meanings) {
  std::vector<ClassId> named;
  std::vector<ClassId> unnamed;
  for (ClassId id = 0; id < assignment.class_count; ++id)
    (meanings[id].answer == kUnknownType ? unnamed : named).push_back(id);
  int32_t types = rule.known_types;
  if (rule.classes_are_types && !rule.most_types) {
    for (const ClassId id : unnamed) meanings[id] = {types++, 1};
    return;
  }

  const Shapes shapes(strengths, assignment);
  const Members members = MembersOf(assignment);
  const auto kin_of = [&](ClassId id) {
    const std::vector<float> cosines = shapes.CosinesOf(id);
    Kin kin;
    for (const ClassId other : named) {
      if (meanings[other].answer == meanings[id].answer ||
          !network.MayShareClass(members[id][0], members[other][0]))
        continue;
      const bool rival = kin.id >= 0 && meanings[other].answer != meanings[kin.id].answer;
      if (rival)
        kin.rival_cosine = std::max(kin.rival_cosine, std::min(kin.cosine, cosines[other]));
      if (cosines[other] > kin.cosine) kin = {other, cosines[other], kin.rival_cosine};
    }
    return kin;
  };
  std::vector<Kin> kin(assignment.class_count);
  for (const ClassId id : unnamed) kin[id] = kin_of(id);
  std::vector<float> named_cosines;
  std::vector<double> named_sizes;
  double covered = 0;
  for (const ClassId id : named) {
    named_cosines.push_back(kin_of(id).cosine);
    covered += named_sizes.emplace_back(static_cast<double>(members[id].size()));
  }
  const bool complete = covered >= kNaming.coverage * network.node_count();
  const float usual_cosine = Quantile(named_cosines, rule.distinct_share);
  const double least_size = kNaming.least_size_share * Quantile(named_sizes, 0.5);

  // The strangest have the first claim to a new type. One that the labels keep from every known
  // type must have one, and shares it with the others of its label if there is no room for more.
  std::ranges::stable_sort(unnamed, {}, [&](ClassId id) { return kin[id].cosine; });
  std::map<int32_t, int32_t> type_of_part;
  const auto part_of = [&](ClassId id) { return network.apart().classes[members[id][0]]; };
  std::erase_if(unnamed, [&](ClassId id) {
    if (kin[id].id >= 0 || !type_of_part.try_emplace(part_of(id), types).second) return false;
    meanings[id] = {types++, 1};
    return true;
  });
  for (const ClassId id : unnamed) {
    const auto [nearest, cosine, rival_cosine] = kin[id];
    const bool strange = cosine < kNaming.strangeness * shapes.CosineWithAll(id);
    const bool distinct =
        complete ? cosine < usual_cosine && static_cast<double>(members[id].size()) >= least_size
                 : rule.tight && cosine < kNaming.least_cosine_if_tight;
    if ((rule.classes_are_types || strange || distinct) &&
        types < rule.most_types.value_or(std::numeric_limits<int32_t>::max())) {
      meanings[id] = {types++, 1};
    } else if (nearest < 0) {
      meanings[id] = {type_of_part[part_of(id)], 0.5F};
    } else {
      // Two types as near are even odds, and the same shape is certainty.
      const float gap = 1 - std::min(cosine, 0.999F);
      const float rival_gap = 1 - std::min(rival_cosine, 0.999F);
      meanings[id] = {meanings[nearest].answer,
                      meanings[nearest].trust * rival_gap / (gap + rival_gap)};
    }
  }
}

}  // namespace qf::likelihood
