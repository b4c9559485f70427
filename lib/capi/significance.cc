#include "qf/significance.h"

#include <array>
#include <functional>

#include "capi/boundary.h"
#include "capi/handles.h"
#include "capi/significance_handle.h"

using namespace qf;
using namespace qf::capi;

static_assert(QF_MAX_SAMPLES == kMaxSamples);
static_assert(QF_VERDICT_CHANCE == static_cast<int>(Verdict::kChance) &&
              QF_VERDICT_GROUPS == static_cast<int>(Verdict::kGroups) &&
              QF_VERDICT_SYMMETRY == static_cast<int>(Verdict::kSymmetry));

qf_status qf_test_significance(const qf_graph* graph, int32_t samples, const qf_options* options,
                               qf_significance** out) {
  return NewHandle(out, [&]() -> absl::StatusOr<qf_significance> {
    const Context context = ContextOf(options);
    QF_ASSIGN_OR_RETURN(const Graph value, GraphOf(graph, context));
    QF_ASSIGN_OR_RETURN(Significance significance,
                        TestSignificance(value, OptionsOf(options).equiv, samples, context));
    return qf_significance{std::move(significance)};
  });
}

void qf_significance_free(qf_significance* significance) { delete significance; }

qf_status qf_significance_verdict(const qf_significance* significance, int32_t* out) {
  return GetValue(significance, "significance", out,
                  [](auto& handle) { return static_cast<int32_t>(handle.value.verdict); });
}

qf_status qf_significance_z(const qf_significance* significance, double* out) {
  return GetValue(significance, "significance", out, [](auto& handle) { return handle.value.z; });
}

qf_status qf_significance_p(const qf_significance* significance, double* out) {
  return GetValue(significance, "significance", out, [](auto& handle) { return handle.value.p; });
}

qf_status qf_significance_figures(const qf_significance* significance, double* out_observed,
                                  double* out_means, double* out_deviations, double* out_zs,
                                  double* out_ps, int64_t count) {
  return Guard([&]() -> absl::Status {
    QF_REQUIRE(significance);
    QF_RETURN_IF_ERROR(CheckLength(count, QF_FIGURE_COUNT, "QF_FIGURE_COUNT"));
    std::array<Contrast, QF_FIGURE_COUNT> figures;
    figures[QF_FIGURE_GAIN] = significance->value.gain;
    figures[QF_FIGURE_EDITS] = significance->value.edits;
    figures[QF_FIGURE_SCATTER] = significance->value.scatter.value_or(kUntested);
    FillColumn(figures, out_observed, std::mem_fn(&Contrast::observed));
    FillColumn(figures, out_means, std::mem_fn(&Contrast::mean));
    FillColumn(figures, out_deviations, std::mem_fn(&Contrast::deviation));
    FillColumn(figures, out_zs, std::mem_fn(&Contrast::z));
    FillColumn(figures, out_ps, std::mem_fn(&Contrast::p));
    return absl::OkStatus();
  });
}

qf_status qf_significance_classes(const qf_significance* significance, qf_partition** out) {
  return GetHandle(significance, "significance", out,
                   [](auto& handle) { return qf_partition{handle.value.classes}; });
}

qf_status qf_significance_notices(const qf_significance* significance, qf_texts** out) {
  return GetHandle(significance, "significance", out,
                   [](auto& handle) { return qf_texts{handle.value.notices}; });
}
