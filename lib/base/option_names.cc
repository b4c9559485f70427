#include "base/option_names.h"

#include <algorithm>
#include <atomic>
#include <iterator>

#include "absl/strings/ascii.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"

namespace qf {
namespace {

std::atomic<Caller> current_caller{Caller::kC};

// Each language makes its name for an option from these by a rule of its own.
struct OptionName {
  enum class Home { kReading, kSteps, kReport, kArgument };
  enum class Value { kSwitch, kChoice, kColumn, kWord, kOther };

  Option option;
  Home home;
  absl::string_view key;
  Value value;
  absl::string_view choice = {};
};
using Home = OptionName::Home;
using Value = OptionName::Value;

constexpr OptionName kOptionNames[] = {
    {Option::kFormatEdgeList, Home::kReading, "format", Value::kChoice, "edge_list"},
    {Option::kFormatMatrix, Home::kReading, "format", Value::kChoice, "matrix"},
    {Option::kHeader, Home::kReading, "header", Value::kOther},
    {Option::kHeaderYes, Home::kReading, "header", Value::kChoice, "yes"},
    {Option::kHeaderNo, Home::kReading, "header", Value::kChoice, "no"},
    {Option::kSeparator, Home::kReading, "separator", Value::kWord},
    {Option::kEncoding, Home::kReading, "encoding", Value::kWord},
    {Option::kSheet, Home::kReading, "sheet", Value::kWord},
    {Option::kSource, Home::kReading, "source", Value::kColumn},
    {Option::kTarget, Home::kReading, "target", Value::kColumn},
    {Option::kLabel, Home::kReading, "label", Value::kColumn},
    {Option::kCount, Home::kReading, "count", Value::kColumn},
    {Option::kWeight, Home::kReading, "weight", Value::kColumn},
    {Option::kCost, Home::kReading, "cost", Value::kColumn},
    {Option::kMinCount, Home::kReading, "min_count", Value::kOther},
    {Option::kWhere, Home::kReading, "where", Value::kOther},
    {Option::kNodeLabels, Home::kReading, "node_labels", Value::kOther},
    {Option::kNodeLabelsColumn, Home::kReading, "node_labels_column", Value::kColumn},
    {Option::kUndirected, Home::kReading, "undirected", Value::kSwitch},
    {Option::kReverse, Home::kReading, "reverse", Value::kSwitch},
    {Option::kSimple, Home::kReading, "simple", Value::kSwitch},
    {Option::kFoldCase, Home::kReading, "fold_case", Value::kSwitch},
    {Option::kMethod, Home::kSteps, "method", Value::kOther},
    {Option::kMethodLikelihood, Home::kSteps, "method", Value::kChoice, "likelihood"},
    {Option::kModel, Home::kSteps, "model", Value::kOther},
    {Option::kModelEdits, Home::kSteps, "model", Value::kChoice, "edits"},
    {Option::kClassCount, Home::kSteps, "class_count", Value::kOther},
    {Option::kSeparateSources, Home::kSteps, "separate_sources", Value::kSwitch},
    {Option::kTolerance, Home::kSteps, "tolerance", Value::kOther},
    {Option::kKnown, Home::kSteps, "known", Value::kOther},
    {Option::kConfidence, Home::kSteps, "confidence", Value::kSwitch},
    {Option::kNoise, Home::kSteps, "noise", Value::kOther},
    {Option::kNoiseBoth, Home::kSteps, "noise", Value::kChoice, "both"},
    {Option::kNoiseMissing, Home::kSteps, "noise", Value::kChoice, "missing"},
    {Option::kNoiseSpurious, Home::kSteps, "noise", Value::kChoice, "spurious"},
    {Option::kMaxEdits, Home::kSteps, "max_edits", Value::kOther},
    {Option::kDepth, Home::kSteps, "depth", Value::kOther},
    {Option::kMetric, Home::kSteps, "metric", Value::kOther},
    {Option::kLinkage, Home::kSteps, "linkage", Value::kOther},
    {Option::kMinClasses, Home::kSteps, "min_classes", Value::kOther},
    {Option::kMaxClasses, Home::kSteps, "max_classes", Value::kOther},
    {Option::kWorkBudget, Home::kSteps, "work_budget", Value::kOther},
    {Option::kSurjective, Home::kSteps, "surjective", Value::kSwitch},
    {Option::kAddCost, Home::kSteps, "add_cost", Value::kOther},
    {Option::kRemoveCost, Home::kSteps, "remove_cost", Value::kOther},
    {Option::kForbid, Home::kSteps, "forbid", Value::kOther},
    {Option::kKeep, Home::kSteps, "keep", Value::kOther},
    {Option::kMissingRate, Home::kSteps, "missing_rate", Value::kOther},
    {Option::kSpuriousRate, Home::kSteps, "spurious_rate", Value::kOther},
    {Option::kTop, Home::kSteps, "top", Value::kOther},
    {Option::kThreads, Home::kSteps, "threads", Value::kOther},
    {Option::kMemoryLimit, Home::kSteps, "memory_limit", Value::kOther},
    {Option::kPredictions, Home::kReport, "predictions", Value::kOther},
    {Option::kFibresDepth, Home::kArgument, "depth", Value::kOther},
    {Option::kSamples, Home::kArgument, "samples", Value::kOther},
};

constexpr bool FollowsTheEnumeration() {
  for (int i = 0; i < std::ssize(kOptionNames); ++i) {
    if (static_cast<int>(kOptionNames[i].option) != i) return false;
  }
  return std::ssize(kOptionNames) == kOptionCount;
}
static_assert(FollowsTheEnumeration());

std::string Dashed(absl::string_view words) { return absl::StrReplaceAll(words, {{"_", "-"}}); }

// "min_count" gives "MinCount".
std::string Capitalised(absl::string_view words) {
  std::string joined;
  for (const absl::string_view word : absl::StrSplit(words, '_')) {
    absl::StrAppend(&joined, absl::AsciiStrToUpper(word.substr(0, 1)), word.substr(1));
  }
  return joined;
}

// In quotes, unless a shell would take it as it is.
std::string ShellWord(absl::string_view text) {
  const auto plain = [](char c) { return absl::ascii_isalnum(c) || c == '_' || c == '.'; };
  if (std::all_of(text.begin(), text.end(), plain)) return std::string(text);
  return absl::StrCat("'", text, "'");
}

std::string TextValue(absl::string_view text, Caller caller) {
  if (caller == Caller::kCommand) return ShellWord(text);
  const std::string escaped = absl::StrReplaceAll(text, {{"\\", "\\\\"}, {"\"", "\\\""}});
  return absl::StrCat("\"", escaped, "\"");
}

std::string ChoiceValue(const OptionName& name, Caller caller) {
  const std::string capitals = absl::AsciiStrToUpper(name.choice);
  switch (caller) {
    case Caller::kC: return absl::StrCat("QF_", absl::AsciiStrToUpper(name.key), "_", capitals);
    case Caller::kCommand: return Dashed(name.choice);
    case Caller::kJava: return absl::StrCat(Capitalised(name.key), ".", capitals);
    case Caller::kDotnet: return absl::StrCat(Capitalised(name.key), ".", Capitalised(name.choice));
    case Caller::kPython: break;
  }
  if (name.key == "header") return name.choice == "yes" ? "True" : "False";
  return TextValue(name.choice, caller);
}

std::string BareName(const OptionName& name, Caller caller) {
  if (caller == Caller::kCommand) return "--" + Dashed(name.key);
  // Python takes the costs of arcs only as a whole.
  if (caller == Caller::kPython)
    return absl::StrCat(name.key == "cost" ? "arc_costs" : name.key, "=");
  if (name.home == Home::kArgument) return std::string(name.key);
  absl::string_view owner = "options";
  if (name.home == Home::kReading) owner = "read_options";
  if (name.home == Home::kReport) owner = "report_options";
  if (caller == Caller::kC) {
    return absl::StrCat("qf_", owner, name.key == "where" ? "_add_" : "_set_", name.key);
  }
  const std::string member = Capitalised(name.key);
  if (caller == Caller::kDotnet) return absl::StrCat(Capitalised(owner), ".", member);
  return absl::StrCat(Capitalised(owner), ".Builder.", name.key.substr(0, 1), member.substr(1));
}

// `value` is already in the caller's spelling.
std::string WithValue(const OptionName& name, absl::string_view value, Caller caller) {
  const std::string bare = BareName(name, caller);
  if (caller == Caller::kCommand) return absl::StrCat(bare, " ", value);
  if (caller == Caller::kPython) return absl::StrCat(bare, value);
  if (caller == Caller::kDotnet || name.home == Home::kArgument)
    return absl::StrCat(bare, " = ", value);
  return absl::StrCat(bare, "(", value, ")");
}

const OptionName& NameOf(Option option) { return kOptionNames[static_cast<int>(option)]; }

}  // namespace

void SetCaller(Caller caller) { current_caller.store(caller, std::memory_order_relaxed); }

Caller CurrentCaller() { return current_caller.load(std::memory_order_relaxed); }

std::string Mention(Option option) {
  const Caller caller = CurrentCaller();
  const OptionName& name = NameOf(option);
  if (name.value == Value::kChoice) return WithValue(name, ChoiceValue(name, caller), caller);
  const bool on = name.value == Value::kSwitch && caller == Caller::kPython;
  return on ? WithValue(name, "True", caller) : BareName(name, caller);
}

std::string Mention(Option option, const absl::AlphaNum& value) {
  const Caller caller = CurrentCaller();
  const OptionName& name = NameOf(option);
  const bool text =
      name.value == Value::kColumn || (name.value == Value::kWord && caller != Caller::kCommand);
  return WithValue(name, text ? TextValue(value.Piece(), caller) : value.Piece(), caller);
}

std::string MentionWhere(absl::string_view column,
                         std::initializer_list<absl::string_view> values) {
  const Caller caller = CurrentCaller();
  const std::string key = TextValue(column, caller);
  const absl::string_view comma = caller == Caller::kCommand ? "," : ", ";
  std::string list;
  for (const absl::string_view value : values) {
    absl::StrAppend(&list, list.empty() ? "" : comma, TextValue(value, caller));
  }
  std::string condition;
  switch (caller) {
    case Caller::kC: condition = absl::StrCat(key, ", {", list, "}"); break;
    case Caller::kCommand: condition = absl::StrCat(key, "=", list); break;
    case Caller::kJava: condition = absl::StrCat(key, ", ", list); break;
    case Caller::kDotnet:
      condition = absl::StrCat("new Dictionary<string, string[]> { [", key, "] = [", list, "] }");
      break;
    case Caller::kPython: condition = absl::StrCat("{", key, ": [", list, "]}"); break;
  }
  return WithValue(NameOf(Option::kWhere), condition, caller);
}

std::string Together(absl::string_view first, absl::string_view second) {
  return absl::StrCat(first, CurrentCaller() == Caller::kCommand ? " " : " with ", second);
}

}  // namespace qf
