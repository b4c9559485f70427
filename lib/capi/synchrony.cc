#include "qf/synchrony.h"

#include <functional>
#include <vector>

#include "capi/activity_handle.h"
#include "capi/boundary.h"
#include "capi/handles.h"
#include "capi/result_handle.h"
#include "synchrony/correlation.h"
#include "synchrony/simulation.h"

using namespace qf;
using namespace qf::capi;

struct qf_synchrony {
  Synchrony value;
};

qf_status qf_activity_new(const qf_graph* graph, const double* values, int64_t count,
                          qf_activity** out) {
  return NewHandle(out, [&]() -> absl::StatusOr<qf_activity> {
    QF_ASSIGN_OR_RETURN(const Graph value, GraphOf(graph));
    QF_RETURN_IF_ERROR(CheckCount(count));
    if (count > 0) QF_REQUIRE(values);
    QF_ASSIGN_OR_RETURN(Activity activity,
                        ActivityFromValues(value.node_count(), absl::MakeConstSpan(values, count)));
    return qf_activity{value, std::move(activity)};
  });
}

void qf_activity_free(qf_activity* activity) { delete activity; }

qf_status qf_activity_notices(const qf_activity* activity, qf_texts** out) {
  return GetHandle(activity, "activity", out,
                   [](const qf_activity& handle) { return qf_texts{handle.notices}; });
}

qf_status qf_test_synchrony(const qf_activity* activity, const qf_partition* classes,
                            int32_t samples, const qf_options* options, qf_synchrony** out) {
  return NewHandle(out, [&]() -> absl::StatusOr<qf_synchrony> {
    QF_REQUIRE(activity);
    QF_ASSIGN_OR_RETURN(const Partition partition,
                        PartitionOf(classes, activity->graph, "classes"));
    QF_ASSIGN_OR_RETURN(Synchrony synchrony,
                        CorrelateClasses(activity->value, partition, samples,
                                         OptionsOf(options).equiv.seed, ContextOf(options)));
    return qf_synchrony{std::move(synchrony)};
  });
}

void qf_synchrony_free(qf_synchrony* synchrony) { delete synchrony; }

qf_status qf_synchrony_table(const qf_synchrony* synchrony, int32_t* out_measured,
                             double* out_correlations, double* out_means, double* out_zs,
                             double* out_ps, double* out_qs, int64_t count) {
  return Guard([&]() -> absl::Status {
    QF_REQUIRE(synchrony);
    const std::vector<ClassCorrelation>& rows = synchrony->value.classes;
    QF_RETURN_IF_ERROR(CheckLength(count, std::ssize(rows), "the class count"));
    FillColumn(rows, out_measured, std::mem_fn(&ClassCorrelation::measured));
    FillColumn(rows, out_correlations, [](auto& row) { return row.correlation.observed; });
    FillColumn(rows, out_means, [](auto& row) { return row.correlation.mean; });
    FillColumn(rows, out_zs, [](auto& row) { return row.correlation.z; });
    FillColumn(rows, out_ps, [](auto& row) { return row.correlation.p; });
    FillColumn(rows, out_qs, std::mem_fn(&ClassCorrelation::q));
    return absl::OkStatus();
  });
}

qf_status qf_synchrony_notices(const qf_synchrony* synchrony, qf_texts** out) {
  return GetHandle(synchrony, "synchrony", out,
                   [](const qf_synchrony& handle) { return qf_texts{handle.value.notices}; });
}

qf_status qf_simulate_synchrony(const qf_result* result, const qf_options* options,
                                double* out_measured, double* out_repaired, double* out_shuffled,
                                int64_t count) {
  return Guard([&]() -> absl::Status {
    QF_REQUIRE(result);
    const Result& repair = result->result;
    const EquivOptions search = OptionsOf(options).equiv;
    QF_RETURN_IF_ERROR(CheckLength(count, repair.classes.class_count(), "the class count"));
    QF_ASSIGN_OR_RETURN(const std::vector<Spreads> spreads,
                        SimulateClasses(repair.original, repair.repaired, repair.classes,
                                        search.separate_sources, search.seed, ContextOf(options)));
    FillColumn(spreads, out_measured, std::mem_fn(&Spreads::measured));
    FillColumn(spreads, out_repaired, std::mem_fn(&Spreads::repaired));
    FillColumn(spreads, out_shuffled, std::mem_fn(&Spreads::shuffled));
    return absl::OkStatus();
  });
}
