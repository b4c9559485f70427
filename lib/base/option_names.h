// How a message names an option. No other file of lib spells one, so that each caller is told a
// name that it can use.
#ifndef QF_BASE_OPTION_NAMES_H_
#define QF_BASE_OPTION_NAMES_H_

#include <initializer_list>
#include <string>

#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"

namespace qf {

enum class Caller { kC, kCommand, kJava, kDotnet, kPython };

// A binding has a copy of the library to itself, and sets this once as it loads. It starts as kC.
void SetCaller(Caller caller);
Caller CurrentCaller();

// The options that messages speak of. One that ends in a choice is the option with that value.
enum class Option {
  // Reading.
  kFormatEdgeList,
  kFormatMatrix,
  kHeader,
  kHeaderYes,
  kHeaderNo,
  kSeparator,
  kEncoding,
  kSheet,
  kSource,
  kTarget,
  kLabel,
  kCount,
  kWeight,
  kCost,
  kMinCount,
  kWhere,
  kNodeLabels,
  kNodeLabelsColumn,
  kUndirected,
  kReverse,
  kSimple,
  kFoldCase,
  // The steps.
  kMethod,
  kMethodLikelihood,
  kModel,
  kModelEdits,
  kClassCount,
  kSeparateSources,
  kTolerance,
  kKnown,
  kConfidence,
  kNoise,
  kNoiseBoth,
  kNoiseMissing,
  kNoiseSpurious,
  kMaxEdits,
  kDepth,
  kMetric,
  kLinkage,
  kMinClasses,
  kMaxClasses,
  kWorkBudget,
  kSurjective,
  kAddCost,
  kRemoveCost,
  kForbid,
  kKeep,
  kMissingRate,
  kSpuriousRate,
  kTop,
  kThreads,
  kMemoryLimit,
  // Reports.
  kPredictions,
  // Arguments of calls.
  kFibresDepth,
  kSamples,
};
inline constexpr int kOptionCount = static_cast<int>(Option::kSamples) + 1;

// --min-count, qf_read_options_set_min_count, ReadOptions.Builder.minCount, ReadOptions.MinCount
// or min_count=.
std::string Mention(Option option);

// The same with a value, as the caller would write it. A column's name has no apostrophe.
std::string Mention(Option option, const absl::AlphaNum& value);

// The condition that `column` holds one of the `values`.
std::string MentionWhere(absl::string_view column, std::initializer_list<absl::string_view> values);

// Two mentions of options that are to be given at once.
std::string Together(absl::string_view first, absl::string_view second);

}  // namespace qf

#endif  // QF_BASE_OPTION_NAMES_H_
