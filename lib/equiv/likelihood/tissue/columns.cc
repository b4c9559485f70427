#include "equiv/likelihood/tissue/columns.h"

#include <functional>
#include <utility>

#include "base/lanes.h"
#include "base/math.h"
#include "base/parallel.h"
#include "base/prefetch.h"
#include "base/status.h"

namespace qf::likelihood {

absl::StatusOr<std::vector<Totals>> Columns::Fit(const Assignment& assignment, float locality,
                                                 const Context& context) {
  const int32_t classes = assignment.class_count;
  shares_.assign(size_t{strengths_->kinds()} * classes, 0);
  QF_RETURN_IF_ERROR(FillRows(assignment, context));

  if (locality > 0 && classes > 1 && classes <= MostClassesWithNearness(strengths_->node_count())) {
    QF_RETURN_IF_ERROR(nearness_.Fit(*strengths_, assignment, locality, context));
  } else {
    nearness_.Forget();
  }
  const Members members = MembersOf(assignment);
  std::vector<Totals> totals(classes);
  std::vector<SparseSums<double>> scratch(context.threads());
  QF_RETURN_IF_ERROR(ParallelFor(context, nullptr, classes,
                                 GrainFor(classes, strengths_->link_count() / 8), [&](Chunk chunk) {
                                   for (int64_t id = chunk.begin; id < chunk.end; ++id)
                                     Sum(members[id], scratch[chunk.worker], totals[id]);
                                   return absl::OkStatus();
                                 }));
  FindShares(totals);
  return totals;
}

absl::Status Columns::FillRows(const Assignment& assignment, const Context& context) {
  const Strengths& strengths = *strengths_;
  const int32_t nodes = strengths.node_count();
  entries_.resize(strengths.link_count());
  row_sizes_.resize(nodes);
  std::vector<SparseSums<float>> scratch(context.threads());
  return ParallelFor(
      context, "scoring classes", nodes, GrainFor(nodes, strengths.link_count() / 8),
      [&](Chunk chunk) {
        SparseSums<float>& sums = scratch[chunk.worker];
        sums.Resize(count());
        for (auto node = static_cast<NodeId>(chunk.begin); node < chunk.end; ++node) {
          sums.AddAll(strengths.links(node),
                      [kinds = strengths.kinds(),
                       classes = assignment.classes.data()](const Strengths::Link& link) {
                        return std::pair(classes[link.other] * kinds + link.kind, link.strength);
                      });
          Term* entry = entries_.data() + strengths.first_link(node);
          row_sizes_[node] = static_cast<int32_t>(sums.keys().size());
          sums.Drain([&](uint32_t column, float strength) { *entry++ = {column, strength}; });
        }
        return absl::OkStatus();
      });
}

void Columns::FindShares(absl::Span<const Totals> classes) {
  for (const Totals& totals : classes) {
    for (const auto [column, strength] : totals.cells)
      shares_[column] += strength / strengths_->sums()[column & 1];
  }
  log_shares_.clear();
  for (const double share : shares_) log_shares_.push_back(share > 0 ? math::Log(share) : 0);
}

void Columns::Sum(absl::Span<const NodeId> nodes, SparseSums<double>& scratch, Totals& out) const {
  const int32_t panels = nearness_.panels();
  scratch.Resize(count());
  out.moments = {};
  out.exposure.assign(size_t{2} * panels * kPanelWidth, 0);
  WithWideLanes([&] {
    for (size_t i = 0; i < nodes.size(); ++i) {
      if (i + kAhead < nodes.size()) PrefetchRows(nodes[i + kAhead]);
      const Moments own = Moments::Of(*strengths_, nodes[i]);
      out.moments.Add(own, 1);
      scratch.AddAll(row(nodes[i]), std::identity());
      double* exposure = out.exposure.data();
      for (const double total : own.strengths) {
        for (const PanelRow& near : absl::MakeConstSpan(nearness_.row(nodes[i]), panels)) {
          for (const float each : near) *exposure++ += total * each;
        }
      }
    }
  });
  out.cells.resize(scratch.keys().size());
  scratch.SortKeys();
  Cell* cell = out.cells.data();
  scratch.Drain([&](uint32_t column, double strength) { *cell++ = {column, strength}; });
}

void Columns::PrefetchRows(NodeId node) const {
  constexpr size_t kTermsInLine = 64 / sizeof(Term);
  for (size_t i = 0; i < row(node).size(); i += kTermsInLine) Prefetch(&row(node)[i]);
  for (int32_t id = 0; id < nearness_.class_count(); id += kPanelWidth / 2)
    Prefetch(&nearness_.row(node)[id / kPanelWidth][id % kPanelWidth]);
}

}  // namespace qf::likelihood
