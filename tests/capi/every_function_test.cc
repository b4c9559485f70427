// Each C function with each bad argument.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "absl/strings/match.h"
#include "base/random.h"
#include "capi/functions.h"
#include "capi/trials.h"

namespace qf::testing {
namespace {

// What the headers allow. Every other flaw must be refused.
bool IsAllowed(const std::string& function, const Parameter& parameter, Flaw flaw) {
  const auto named = [&](const std::set<std::string>& names) {
    return names.contains(parameter.name) || names.contains(function + " " + parameter.name);
  };
  if (named({"xs", "ys"}) && flaw != Flaw::kNull) return true;  // any number is a place, or none
  if (named({"qf_activity_new values"}) && flaw != Flaw::kNull) return true;  // NaN is a gap
  if (named({"weights"}) && flaw == Flaw::kNegative) return true;
  switch (flaw) {
    case Flaw::kNone:
    case Flaw::kZero: return true;
    case Flaw::kNull:
      return parameter.Is("const qf_report_options*") || parameter.Is("const qf_options*") ||
             parameter.Is("const qf_read_options*") ||
             (absl::StartsWith(parameter.name, "out_") && !parameter.Is("**")) ||
             (absl::StrContains(function, "options_set_") && parameter.Is("const")) ||
             (absl::StrContains(function, "_read_bytes") && named({"name"})) ||
             named({"names", "labels", "label", "multiplicities", "costs", "start", "progress",
                    "qf_repair classes", "qf_predict classes", "qf_specimens_repair classes",
                    "qf_specimens_predict classes", "qf_cancel_request cancel",
                    "qf_partition_read graph", "qf_partition_read_bytes graph"});
    case Flaw::kNegative: return named({"seed", "enabled", "keys"});
    case Flaw::kHuge:
      return named({"seed", "enabled", "keys", "class_count", "max_edits", "depth", "min_classes",
                    "max_classes", "work_budget", "bytes", "min_count", "top", "cost", "costs"});
    case Flaw::kForeign:
      return !parameter.Is("qf_partition*") || absl::StartsWith(function, "qf_partition_") ||
             named({"qf_report_options_set_truth truth", "qf_options_set_known known"});
    case Flaw::kBadText:  // a file's name is any bytes
      return named({"path", "qf_specimens_add name"}) ||
             absl::StartsWith(function, "qf_report_options_") ||
             (absl::StrContains(function, "_read_bytes") && named({"name"}));
    case Flaw::kNotFinite: return false;
  }
  return false;
}

class EveryFunctionTest : public ::testing::Test {
  ScratchFolder folder_;
};

TEST_F(EveryFunctionTest, IsInTheTable) {
  std::vector<std::string> listed;
  for (const Function& function : EveryFunction()) listed.push_back(function.name);
  std::vector<std::string> declared;
  for (const auto& [name, parameters] : Declarations()) declared.push_back(name);
  EXPECT_THAT(listed, ::testing::UnorderedElementsAreArray(declared));
}

TEST_F(EveryFunctionTest, RefusesEachBadArgument) {
  const auto& declared = Declarations();
  int refusals = 0;
  for (const Function& function : EveryFunction()) {
    const std::optional<Choices> good = FindGoodCall(function, EveryScene().front());
    if (!good) {
      ADD_FAILURE() << function.name << " never succeeds: " << qf_last_error();
      continue;
    }
    const std::vector<Parameter>& parameters = declared.at(function.name);
    const ScratchFolder folder;
    std::optional<Session> session(std::in_place);
    for (size_t i = 0; i < parameters.size(); ++i) {
      Choices choices = *good;
      for (choices[i] = 0; choices[i] < kChoiceCount; ++choices[i]) {
        if (function.flaws(*session, choices)[i] == Flaw::kNone) continue;
        SCOPED_TRACE(function.name + " " + parameters[i].name + " " + std::to_string(choices[i]));
        const Outcome outcome = function.call(*session, choices);
        EXPECT_STREQ(outcome.broken_rule, nullptr) << qf_last_error();
        if (outcome.status != QF_OK) {
          ++refusals;
          continue;
        }
        EXPECT_TRUE(IsAllowed(function.name, parameters[i], outcome.flaws[i]));
        session.emplace();
      }
    }
    // The refusals have changed nothing.
    EXPECT_EQ(function.call(*session, *good).status, QF_OK) << function.name;
  }
  EXPECT_GT(refusals, 1000);
}

// The values that a setter takes.
std::set<int32_t> Accepted(qf_status (*set)(qf_options*, int32_t)) {
  std::set<int32_t> values;
  const auto options = Make<qf_options>(qf_options_new);
  for (int32_t value = 0; set(options.get(), value) == QF_OK; ++value) values.insert(value);
  return values;
}

TEST(Scenes, ReachEachModelAndMetric) {
  std::set<int32_t> models;  // that of the views method is QF_MODEL_AUTO
  std::set<int32_t> metrics;
  for (const Scene& scene : EveryScene()) {
    const Stage stage(scene);
    models.insert(Get(qf_partition_model,
                      Make<qf_partition>(qf_build_equiv, stage.graph.get(), stage.options.get())));
    metrics.insert(scene.metric);
  }
  EXPECT_EQ(models, Accepted(qf_options_set_model));
  EXPECT_EQ(metrics, Accepted(qf_options_set_metric));
}

TEST_F(EveryFunctionTest, KeepsTheRulesInRandomSequences) {
  for (int seed = 0; seed < 100; ++seed) {
    Random random(seed);
    std::vector<uint8_t> bytes(1 + 300 * kBytesOfACall);
    for (size_t i = 0; i < bytes.size(); ++i) {
      const bool any = i == 0 || (i - 1) % kBytesOfACall < 2 || random.Chance(0.3);
      bytes[i] = random.Below(any ? 256 : 4);
    }
    ASSERT_EQ(RunCalls(bytes), "") << "seed " << seed;
  }
}

}  // namespace
}  // namespace qf::testing
