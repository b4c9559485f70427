#include "cli/options.h"

#include <algorithm>
#include <type_traits>

#include "cli/failure.h"
#include "cli/files.h"
#include "cli/flags.h"
#include "cli/text.h"

namespace qf::cli {
namespace {

// Passes a flag's value, if it was given, to its setter, as the type that the setter takes.
template <typename Handle>
class Setter {
 public:
  Setter(const Arguments& arguments, const Owned<Handle>& handle)
      : arguments_(arguments), handle_(handle) {}

  template <typename Value>
  void operator()(const Flag& flag, qf_status (*set)(Handle*, Value)) const {
    if (arguments_.Has(flag)) CheckUsage(set(handle_, ValueOf<Value>(flag)));
  }

 private:
  template <typename Value>
  Value ValueOf(const Flag& flag) const {
    if constexpr (std::is_same_v<Value, const char*>) {
      return arguments_.Text(flag).c_str();
    } else if constexpr (std::is_same_v<Value, double>) {
      return arguments_.Number(flag);
    } else if constexpr (std::is_same_v<Value, int64_t>) {
      return arguments_.Int64(flag);
    } else {
      if (flag.value.empty()) return 1;  // a switch
      return flag.choices.empty() ? arguments_.Int32(flag) : arguments_.Chosen(flag);
    }
  }

  const Arguments& arguments_;
  Handle* handle_;
};

void AddWhere(const std::string& condition, qf_read_options* read_options) {
  const size_t equals = condition.find('=');
  if (equals == 0 || equals == std::string::npos) {
    throw UsageError(Cat("--where must look like COL=V1,V2, not '", condition, "'"));
  }
  const std::vector<std::string> values = Split(condition.substr(equals + 1), ',');
  std::vector<const char*> texts(values.size());
  std::ranges::transform(values, texts.begin(), [](const auto& value) { return value.c_str(); });
  CheckUsage(qf_read_options_add_where(read_options, condition.substr(0, equals).c_str(),
                                       texts.data(), std::ssize(texts)));
}

}  // namespace

Owned<qf_options> MakeOptions(const Arguments& arguments) {
  Owned options = Call(qf_options_new);
  const Setter set(arguments, options);
  set(kMethod, qf_options_set_method);
  set(kModel, qf_options_set_model);
  set(kConfidence, qf_options_set_confidence);
  set(kClassCount, qf_options_set_class_count);
  set(kNoise, qf_options_set_noise);
  set(kSeparateSources, qf_options_set_separate_sources);
  set(kSeed, qf_options_set_seed);
  set(kMaxEdits, qf_options_set_max_edits);
  set(kDepth, qf_options_set_depth);
  set(kMetric, qf_options_set_metric);
  set(kWorkBudget, qf_options_set_work_budget);
  set(kLinkage, qf_options_set_linkage);
  set(kMinClasses, qf_options_set_min_classes);
  set(kMaxClasses, qf_options_set_max_classes);
  set(kSurjective, qf_options_set_surjective);
  set(kTolerance, qf_options_set_tolerance);
  set(kAddCost, qf_options_set_add_cost);
  set(kRemoveCost, qf_options_set_remove_cost);
  set(kThreads, qf_options_set_threads);
  if (arguments.Has(kMemoryLimit)) {
    CheckUsage(qf_options_set_memory_limit(options, arguments.Bytes(kMemoryLimit)));
  }
  if (arguments.Has(kMaxClasses) && arguments.Int32(kMinClasses) > arguments.Int32(kMaxClasses)) {
    throw UsageError("--min-classes must not be above --max-classes");
  }
  return options;
}

Owned<qf_read_options> MakeTableOptions(const Invocation& invocation) {
  Owned read_options = Call(qf_read_options_new);
  Check(qf_read_options_set_execution(read_options, invocation.options));
  const Setter set(invocation.arguments, read_options);
  set(kFoldCase, qf_read_options_set_fold_case);
  return read_options;
}

Owned<qf_read_options> MakeArcListOptions(const Invocation& invocation) {
  Owned read_options = MakeTableOptions(invocation);
  const Setter set(invocation.arguments, read_options);
  set(kUndirected, qf_read_options_set_undirected);
  set(kReverse, qf_read_options_set_reverse);
  return read_options;
}

Owned<qf_read_options> MakeReadOptions(const Invocation& invocation) {
  const Arguments& arguments = invocation.arguments;
  Owned read_options = MakeArcListOptions(invocation);
  const Setter set(arguments, read_options);
  set(kFormat, qf_read_options_set_format);
  set(kHeader, qf_read_options_set_header);
  set(kSeparator, qf_read_options_set_separator);
  set(kEncoding, qf_read_options_set_encoding);
  set(kSheet, qf_read_options_set_sheet);
  set(kSource, qf_read_options_set_source);
  set(kTarget, qf_read_options_set_target);
  set(kLabel, qf_read_options_set_label);
  set(kCount, qf_read_options_set_count);
  set(kWeight, qf_read_options_set_weight);
  set(kNodeLabelsColumn, qf_read_options_set_node_labels_column);
  set(kMinCount, qf_read_options_set_min_count);
  set(kCost, qf_read_options_set_cost);
  set(kSimple, qf_read_options_set_simple);
  set(kNoLoops, qf_read_options_set_no_loops);
  for (const auto& [flag, value] : arguments.entries()) {
    if (flag == &kWhere) AddWhere(value, read_options);
    if (flag == &kNodeLabels) {
      CheckUsage(qf_read_options_set_node_labels(read_options, PathOf(value).c_str()));
    }
  }
  return read_options;
}

bool UsesViews(const Arguments& arguments) {
  return arguments.Chosen(kMethod, QF_METHOD_LIKELIHOOD) == QF_METHOD_VIEWS;
}

void NoteIgnored(const Invocation& invocation, const std::vector<const Flag*>& flags,
                 std::string_view condition) {
  for (const Flag* flag : flags) {
    if (invocation.arguments.Has(*flag)) {
      invocation.console.Insist(Cat(flag->name, " has no effect ", condition));
    }
  }
}

void NoteIgnoredSearchFlags(const Invocation& invocation) {
  if (!UsesViews(invocation.arguments)) {
    return NoteIgnored(invocation, ViewsFlags().flags, "without --method views");
  }
  NoteIgnored(invocation, LikelihoodFlags().flags, "with --method views");
  NoteIgnoredWorkBudget(invocation);
  if (invocation.arguments.Has(kClassCount)) {
    NoteIgnored(invocation, {&kMinClasses, &kMaxClasses}, "with --class-count");
  }
}

void NoteIgnoredWorkBudget(const Invocation& invocation) {
  if (invocation.arguments.Chosen(kMetric, QF_METRIC_UNORDERED) != QF_METRIC_UNORDERED) {
    NoteIgnored(invocation, {&kWorkBudget}, "without --metric unordered");
  }
}

}  // namespace qf::cli
