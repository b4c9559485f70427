#include "qf/predict.h"

#include <functional>
#include <optional>

#include "base/option_names.h"
#include "capi/boundary.h"
#include "capi/handles.h"
#include "capi/predictions_handle.h"
#include "repair/problem.h"

using namespace qf;
using namespace qf::capi;

absl::StatusOr<PredictOptions> qf::capi::PredictOptionsOf(const qf_options& options,
                                                          const Graph& graph) {
  QF_RETURN_IF_ERROR(repair::CheckOptions(graph, options.repair));
  PredictOptions predict = options.predict;
  predict.seed = options.equiv.seed;
  predict.noise = options.repair.noise;
  predict.forbid = options.repair.forbid;
  predict.keep = options.repair.keep;
  return predict;
}

namespace {

qf_status SetRate(qf_options* options, Option option, double rate,
                  std::optional<double> PredictOptions::*field) {
  return Guard([&]() -> absl::Status {
    QF_REQUIRE(options);
    if (!(rate > 0 && rate < 1)) {
      return InvalidArgument(Mention(option),
                             " must be a share above 0 and below 1, such as 0.1, not ", rate);
    }
    options->predict.*field = rate;
    return absl::OkStatus();
  });
}

}  // namespace

qf_status qf_options_set_missing_rate(qf_options* options, double rate) {
  return SetRate(options, Option::kMissingRate, rate, &PredictOptions::missing_rate);
}

qf_status qf_options_set_spurious_rate(qf_options* options, double rate) {
  return SetRate(options, Option::kSpuriousRate, rate, &PredictOptions::spurious_rate);
}

qf_status qf_options_set_top(qf_options* options, int64_t top) {
  return Guard([&]() -> absl::Status {
    QF_REQUIRE(options);
    if (top < 1) return InvalidArgument(Mention(Option::kTop), " must be at least 1, not ", top);
    options->predict.top = top;
    return absl::OkStatus();
  });
}

qf_status qf_predict(const qf_graph* graph, const qf_partition* classes, const qf_options* options,
                     qf_predictions** out) {
  return NewHandle(out, [&]() -> absl::StatusOr<qf_predictions> {
    const qf_options settings = OptionsOf(options);
    const Context context(settings.execution);
    QF_ASSIGN_OR_RETURN(const Graph value, GraphOf(graph, context));
    QF_ASSIGN_OR_RETURN(const PredictOptions predict, PredictOptionsOf(settings, value));
    std::optional<Classes> given;
    if (classes != nullptr) {
      QF_RETURN_IF_ERROR(PartitionOf(classes, value, "classes").status());
      given = *classes;
    }
    QF_ASSIGN_OR_RETURN(Forecast forecast,
                        Predict(value, std::move(given), settings.equiv, predict, context));
    return qf_predictions{std::move(forecast)};
  });
}

void qf_predictions_free(qf_predictions* predictions) { delete predictions; }

qf_status qf_predictions_count(const qf_predictions* predictions, int64_t* out) {
  return GetValue(predictions, "predictions", out,
                  [](const qf_predictions& own) { return std::ssize(own.forecast.predictions); });
}

qf_status qf_predictions_edits(const qf_predictions* predictions, int32_t* out_sources,
                               int32_t* out_targets, int32_t* out_labels, int32_t* out_signs,
                               int64_t* out_changes, double* out_probabilities, int64_t count) {
  return Guard([&]() -> absl::Status {
    QF_REQUIRE(predictions);
    const std::vector<Prediction>& list = predictions->forecast.predictions;
    const Signs signs = predictions->forecast.graph.signs();
    QF_RETURN_IF_ERROR(CheckLength(count, std::ssize(list), "the number of predictions"));
    FillColumn(list, out_sources, std::mem_fn(&Prediction::source));
    FillColumn(list, out_targets, std::mem_fn(&Prediction::target));
    FillColumn(list, out_labels, [&](const Prediction& one) { return signs.plain(one.label); });
    FillColumn(list, out_signs,
               [&](const Prediction& one) { return signs.negative(one.label) ? -1 : 1; });
    FillColumn(list, out_changes, [](const Prediction& one) { return one.add ? 1 : -1; });
    FillColumn(list, out_probabilities, std::mem_fn(&Prediction::probability));
    return absl::OkStatus();
  });
}

qf_status qf_predictions_graph(const qf_predictions* predictions, qf_graph** out) {
  return GetHandle(predictions, "predictions", out,
                   [](const qf_predictions& own) { return own.forecast.graph; });
}

qf_status qf_predictions_missing_rate(const qf_predictions* predictions, double* out) {
  return GetValue(predictions, "predictions", out,
                  [](const qf_predictions& own) { return own.forecast.missing_rate; });
}

qf_status qf_predictions_spurious_rate(const qf_predictions* predictions, double* out) {
  return GetValue(predictions, "predictions", out,
                  [](const qf_predictions& own) { return own.forecast.spurious_rate; });
}

qf_status qf_predictions_notices(const qf_predictions* predictions, qf_texts** out) {
  return GetHandle(predictions, "predictions", out,
                   [](const qf_predictions& own) { return qf_texts{own.forecast.notices}; });
}
