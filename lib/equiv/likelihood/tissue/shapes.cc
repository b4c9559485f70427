#include "equiv/likelihood/tissue/shapes.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace qf::likelihood {
namespace {

struct Join {
  float cost;
  ClassId from;
  ClassId to;
};

// All the joins of `ids`, by rising cost.
void AddWardJoins(const Shapes& shapes, const Members& members, absl::Span<const NodeId> ids,
                  std::vector<Join>& joins) {
  const size_t count = ids.size();
  if (count < 2) return;
  std::vector<float> sizes;
  for (const ClassId id : ids) sizes.push_back(static_cast<float>(members[id].size()));
  std::vector<std::vector<float>> costs(count, std::vector<float>(count));
  for (size_t a = 0; a < count; ++a) {
    const std::vector<float> cosines = shapes.CosinesOf(ids[a]);
    for (size_t b = 0; b < a; ++b) {
      costs[a][b] = costs[b][a] =
          (1 - cosines[ids[b]]) * sizes[a] * sizes[b] / (sizes[a] + sizes[b]);
    }
  }
  std::vector<size_t> left(count);
  std::iota(left.begin(), left.end(), 0);
  while (left.size() > 1) {
    size_t a = left[1];
    size_t b = left[0];
    for (size_t i = 1; i < left.size(); ++i) {
      for (size_t j = 0; j < i; ++j) {
        if (costs[left[i]][left[j]] < costs[a][b]) std::tie(a, b) = std::pair(left[i], left[j]);
      }
    }
    joins.push_back({costs[a][b], ids[a], ids[b]});
    std::erase(left, a);
    for (const size_t c : left) {  // Lance and Williams's update
      if (c == b) continue;
      costs[b][c] = costs[c][b] = ((sizes[a] + sizes[c]) * costs[a][c] +
                                   (sizes[b] + sizes[c]) * costs[b][c] - sizes[c] * costs[a][b]) /
                                  (sizes[a] + sizes[b] + sizes[c]);
    }
    sizes[b] += sizes[a];
  }
}

}  // namespace

Shapes::Shapes(const Strengths& strengths, const Assignment& assignment)
    : by_class_(assignment.class_count),
      by_column_(size_t{strengths.kinds()} * assignment.class_count),
      whole_(by_column_.size()) {
  const Strengths quotient = strengths.Quotient(assignment);
  const Members members = MembersOf(assignment);
  for (ClassId id = 0; id < assignment.class_count; ++id) {
    for (const Strengths::Link& link : quotient.links(id)) {
      const uint32_t column = quotient.ColumnOf(link.other, link.kind);
      const auto value = static_cast<float>(std::sqrt(link.strength / quotient.total(id)));
      by_class_[id].push_back({column, value});
      by_column_[column].push_back({static_cast<uint32_t>(id), value});
      whole_[column] += link.strength * static_cast<float>(members[id].size());
    }
  }
  for (float& value : whole_)
    value = value > 0 ? static_cast<float>(std::sqrt(value / strengths.sum())) : 0;
}

std::vector<float> Shapes::CosinesOf(ClassId id) const {
  std::vector<float> cosines(by_class_.size());
  for (const auto [column, value] : by_class_[id]) {
    for (const auto [other, its_value] : by_column_[column]) cosines[other] += value * its_value;
  }
  return cosines;
}

float Shapes::CosineWithAll(ClassId id) const {
  float cosine = 0;
  for (const auto [column, value] : by_class_[id]) cosine += value * whole_[column];
  return cosine;
}

Assignment MergeDownTo(const Network& network, const Strengths& strengths,
                       const Assignment& assignment, int32_t class_count) {
  if (assignment.class_count <= class_count) return assignment;
  const Shapes shapes(strengths, assignment);
  const Members members = MembersOf(assignment);
  Assignment parts{{}, network.apart().class_count};  // of the classes
  for (ClassId id = 0; id < assignment.class_count; ++id)
    parts.classes.push_back(network.apart().classes[members[id][0]]);
  const Members classes_of_part = MembersOf(parts);
  std::vector<Join> joins;
  for (int32_t part = 0; part < parts.class_count; ++part)
    AddWardJoins(shapes, members, classes_of_part[part], joins);
  std::ranges::stable_sort(joins, {}, &Join::cost);

  std::vector<ClassId> parent(assignment.class_count);
  std::iota(parent.begin(), parent.end(), 0);
  for (const Join& join :
       absl::MakeConstSpan(joins).subspan(0, assignment.class_count - class_count))
    parent[join.from] = join.to;
  std::vector<int32_t> keys = assignment.classes;
  for (int32_t& key : keys) {
    while (parent[key] != key) key = parent[key];
  }
  return Assignment::FromKeys(std::move(keys));
}

}  // namespace qf::likelihood
