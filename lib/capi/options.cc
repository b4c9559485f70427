#include "qf/options.h"

#include <array>
#include <cmath>
#include <limits>

#include "base/option_names.h"
#include "capi/boundary.h"
#include "capi/handles.h"

using namespace qf;
using namespace qf::capi;

namespace {

// Runs `assign` on the options, if the value passed its check.
template <typename Check, typename Assign>
qf_status Set(qf_options* options, const Check& check, const Assign& assign) {
  return Guard([&]() -> absl::Status {
    QF_REQUIRE(options);
    QF_RETURN_IF_ERROR(check());
    assign();
    return absl::OkStatus();
  });
}

auto Within(Option option, int64_t value, int64_t least,
            int64_t most = std::numeric_limits<int64_t>::max()) {
  return [=] {
    if (value < least)
      return InvalidArgument(Mention(option), " must be at least ", least, ", not ", value);
    if (value > most)
      return InvalidArgument(Mention(option), " must be at most ", most, ", not ", value);
    return absl::OkStatus();
  };
}

auto PositiveCost(Option option, double cost) {
  return [=] {
    if (std::isfinite(cost) && cost > 0) return absl::OkStatus();
    return InvalidArgument(Mention(option), " must be a positive number, not ", cost);
  };
}

template <typename Number>
std::optional<Number> Unless(Number value, int unset) {
  return value == unset ? std::nullopt : std::optional(value);
}

std::shared_ptr<const ArcList> ArcsOf(const qf_arc_list* handle) {
  return handle ? handle->arcs : nullptr;
}

// Indexed by the values of the C constants.
constexpr std::array kMethods = {Method::kLikelihood, Method::kViews};
constexpr std::array kModels = {Model::kAuto, Model::kEdits, Model::kTissue, Model::kTwins};
constexpr std::array kNoises = {Noise::kBoth, Noise::kMissing, Noise::kSpurious};
constexpr std::array kMetrics = {Metric::kUnordered, Metric::kConstrained, Metric::kOrdered};
constexpr std::array kLinkages = {Linkage::kSingle, Linkage::kAverage, Linkage::kComplete};

constexpr int kMaxThreads = 1024;

}  // namespace

qf_status qf_options_new(qf_options** out) {
  return NewHandle(out, [] { return absl::StatusOr<qf_options>(qf_options{}); });
}

void qf_options_free(qf_options* options) { delete options; }

qf_status qf_options_set_method(qf_options* options, qf_method method) {
  return Set(options, Within(Option::kMethod, method, 0, std::ssize(kMethods) - 1),
             [&] { options->equiv.method = kMethods[method]; });
}

qf_status qf_options_set_class_count(qf_options* options, int32_t class_count) {
  return Set(options, Within(Option::kClassCount, class_count, 0),
             [&] { options->equiv.class_count = Unless(class_count, 0); });
}

qf_status qf_options_set_seed(qf_options* options, int64_t seed) {
  return Set(options, absl::OkStatus, [&] { options->equiv.seed = static_cast<uint64_t>(seed); });
}

qf_status qf_options_set_separate_sources(qf_options* options, int32_t enabled) {
  return Set(options, absl::OkStatus, [&] {
    options->equiv.separate_sources = options->repair.separate_sources = enabled != 0;
  });
}

qf_status qf_options_set_tolerance(qf_options* options, double tolerance) {
  const auto check = [=] {
    if (tolerance >= 0 && tolerance < 1) return absl::OkStatus();
    return InvalidArgument(Mention(Option::kTolerance), " must be at least 0 and below 1, not ",
                           tolerance);
  };
  return Set(options, check, [&] { options->repair.tolerance = tolerance; });
}

qf_status qf_options_set_model(qf_options* options, qf_model model) {
  return Set(options, Within(Option::kModel, model, 0, std::ssize(kModels) - 1),
             [&] { options->equiv.model = kModels[model]; });
}

qf_status qf_options_set_known(qf_options* options, const qf_partition* known) {
  return Set(options, absl::OkStatus,
             [&] { options->equiv.known = known ? std::make_shared<Classes>(*known) : nullptr; });
}

qf_status qf_options_set_confidence(qf_options* options, int32_t enabled) {
  return Set(options, absl::OkStatus, [&] { options->equiv.confidence = enabled != 0; });
}

qf_status qf_options_set_noise(qf_options* options, qf_noise noise) {
  return Set(options, Within(Option::kNoise, noise, 0, std::ssize(kNoises) - 1),
             [&] { options->equiv.noise = options->repair.noise = kNoises[noise]; });
}

qf_status qf_options_set_max_edits(qf_options* options, int64_t max_edits) {
  return Set(options, Within(Option::kMaxEdits, max_edits, -1),
             [&] { options->equiv.max_edits = Unless(max_edits, -1); });
}

qf_status qf_options_set_depth(qf_options* options, int32_t depth) {
  return Set(options, Within(Option::kDepth, depth, 0),
             [&] { options->equiv.distance.depth = depth; });
}

qf_status qf_options_set_metric(qf_options* options, qf_metric metric) {
  return Set(options, Within(Option::kMetric, metric, 0, std::ssize(kMetrics) - 1),
             [&] { options->equiv.distance.metric = kMetrics[metric]; });
}

qf_status qf_options_set_linkage(qf_options* options, qf_linkage linkage) {
  return Set(options, Within(Option::kLinkage, linkage, 0, std::ssize(kLinkages) - 1),
             [&] { options->equiv.linkage = kLinkages[linkage]; });
}

qf_status qf_options_set_min_classes(qf_options* options, int32_t min_classes) {
  return Set(options, Within(Option::kMinClasses, min_classes, 0),
             [&] { options->equiv.min_classes = Unless(min_classes, 0); });
}

qf_status qf_options_set_max_classes(qf_options* options, int32_t max_classes) {
  return Set(options, Within(Option::kMaxClasses, max_classes, 0),
             [&] { options->equiv.max_classes = Unless(max_classes, 0); });
}

qf_status qf_options_set_work_budget(qf_options* options, int64_t work_budget) {
  return Set(options, Within(Option::kWorkBudget, work_budget, -1),
             [&] { options->equiv.distance.work_budget = Unless(work_budget, -1); });
}

qf_status qf_options_set_surjective(qf_options* options, int32_t enabled) {
  return Set(options, absl::OkStatus, [&] { options->repair.surjective = enabled != 0; });
}

qf_status qf_options_set_add_cost(qf_options* options, double cost) {
  return Set(options, PositiveCost(Option::kAddCost, cost),
             [&] { options->repair.add_cost = cost; });
}

qf_status qf_options_set_remove_cost(qf_options* options, double cost) {
  return Set(options, PositiveCost(Option::kRemoveCost, cost),
             [&] { options->repair.remove_cost = cost; });
}

qf_status qf_options_set_arc_costs(qf_options* options, const qf_arc_list* arcs) {
  return Set(options, absl::OkStatus, [&] { options->repair.arc_costs = ArcsOf(arcs); });
}

qf_status qf_options_set_forbid(qf_options* options, const qf_arc_list* arcs) {
  return Set(options, absl::OkStatus, [&] { options->repair.forbid = ArcsOf(arcs); });
}

qf_status qf_options_set_keep(qf_options* options, const qf_arc_list* arcs) {
  return Set(options, absl::OkStatus, [&] { options->repair.keep = ArcsOf(arcs); });
}

qf_status qf_options_set_threads(qf_options* options, int32_t threads) {
  return Set(options, Within(Option::kThreads, threads, 0, kMaxThreads),
             [&] { options->execution.threads = threads; });
}

qf_status qf_options_set_memory_limit(qf_options* options, int64_t bytes) {
  return Set(options, Within(Option::kMemoryLimit, bytes, 1),
             [&] { options->execution.memory_limit = bytes; });
}

qf_status qf_options_set_progress(qf_options* options, qf_progress_fn progress, void* user_data) {
  const auto report = [=](const char* phase, int64_t done, int64_t total) {
    return progress == nullptr || progress(user_data, phase, done, total) == 0;
  };
  return Set(options, absl::OkStatus, [&] { options->execution.progress = report; });
}

qf_status qf_options_set_cancel(qf_options* options, const qf_cancel* cancel) {
  return Set(options, absl::OkStatus,
             [&] { options->execution.cancel = cancel ? cancel->requested : nullptr; });
}

qf_status qf_cancel_new(qf_cancel** out) {
  return NewHandle(out, [] { return absl::StatusOr<qf_cancel>(qf_cancel{}); });
}

void qf_cancel_request(qf_cancel* cancel) {
  static_assert(std::atomic<bool>::is_always_lock_free, "a signal handler may call this");
  if (cancel != nullptr) cancel->requested->store(true, std::memory_order_relaxed);
}

void qf_cancel_free(qf_cancel* cancel) { delete cancel; }
