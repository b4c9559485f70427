// A host that runs out of memory.

#include <gtest/gtest.h>

#ifndef QF_EMULATED
#include <sys/resource.h>
#include <unistd.h>
#endif

#include <fstream>
#include <functional>
#include <numeric>
#include <string>
#include <vector>

#include "capi/allocations.h"
#include "capi/inputs.h"
#include "capi/trials.h"

namespace qf::testing {
namespace {

// Makes the call again and again, each time after `arm()`, until no allocation was failed.
// Gives how many were. A call that gets by must give the usual answer.
int64_t RunUntilNothingFails(const Trial& trial, Session& session, const std::string& usual,
                             const std::function<void()>& arm) {
  bool failed = false;
  session.watch = [&](bool entering) {
    if (entering) return arm();
    failed = allocations::StopFailing();
  };
  int64_t failures = 0;
  do {
    failed = false;
    const Outcome outcome = trial.Run(session);
    EXPECT_STREQ(outcome.broken_rule, nullptr);
    if (outcome.status == QF_OK) {
      EXPECT_EQ(outcome.answer + trial.folder.Contents(), usual);
    } else {
      EXPECT_EQ(outcome.status, QF_OUT_OF_RESOURCES) << qf_last_error();
    }
    failures += failed ? 1 : 0;
  } while (failed && !::testing::Test::HasFailure());
  return failures;
}

// Failing each allocation in turn takes quadratic time. So only the first few of a call are failed
// in turn, and then the first at each place in the library.
TEST(Allocation, MayFailAnywhereInEveryFunction) {
  QF_SKIP_WITHOUT_OUR_ALLOCATOR();
  constexpr int64_t kFirstFew = 40;
  int64_t places = 0;
  ForEachTrial([&](const Trial& trial) {
    Session clean = trial.Open(1);
    std::string usual = trial.Run(clean).answer;
    usual += trial.folder.Contents();
    const auto starve = [&](const std::function<void()>& arm) {
      const int64_t live = allocations::Live();
      int64_t failures = 0;
      {
        Session session = trial.Open(1);
        failures = RunUntilNothingFails(trial, session, usual, arm);
      }
      EXPECT_EQ(allocations::Live(), live) << "a leak";
      return failures;
    };
    if (&trial.scene == &EveryScene().front()) {
      int64_t allowed = 0;
      starve([&] {
        if (allowed < kFirstFew) allocations::FailAfter(allowed++, /*for_good=*/true);
      });
    }
    // Lasting failure finds a destructor that allocates, and a single one finds an error ignored.
    for (const bool for_good : {true, false}) {
      if (!for_good) trial.folder.Empty();  // so one run replaces files, and one makes them
      places += starve([&] { allocations::FailAtNewPlace(for_good); });
    }
  });
  RecordProperty("places", std::to_string(places));
  EXPECT_GT(places, 1000);  // a sanitized build inlines less, and so tells fewer apart
}

TEST(Allocation, MayFailOnAnyThread) {
  QF_SKIP_WITHOUT_OUR_ALLOCATOR();
  const Input input = RandomInput(50, 100, 1);
  Check(qf_options_set_threads(input.options.get(), 3));
  const auto count_blocks = [&] {
    return qf_block_enrichment(input.graph.get(), 30, input.options.get(), nullptr, nullptr,
                               nullptr, nullptr, QF_BLOCK_COMPOSITE + 1);
  };
  ASSERT_EQ(count_blocks(), QF_OK) << qf_last_error();
  const int64_t live = allocations::Live();
  int64_t refusals = 0;
  for (bool failed = true, for_good = false; failed; for_good = !for_good) {
    allocations::FailAfter(refusals * 7, for_good);
    const qf_status status = count_blocks();
    failed = allocations::StopFailing();
    ASSERT_EQ(status, failed ? QF_OUT_OF_RESOURCES : QF_OK);
    ASSERT_EQ(allocations::Live(), live);
    ++refusals;
  }
  EXPECT_GT(refusals, 30);
}

// An emulator ignores the cap.
#ifndef QF_EMULATED

// Runs `call` in a process that may grow by 256 MiB, and expects this status and message.
void ExpectUnderACap(const std::function<qf_status()>& call, qf_status status,
                     const char* message) {
#ifdef QF_SANITIZED
  GTEST_SKIP() << "a sanitizer needs more address space than any cap leaves";
#endif
  const auto capped = [&] {
    rlim_t pages = 0;
    std::ifstream("/proc/self/statm") >> pages;
    const rlim_t bytes = pages * getpagesize() + (256 << 20);
    const rlimit cap{bytes, bytes};
    setrlimit(RLIMIT_AS, &cap);
    const qf_status got = call();
    std::fputs(qf_last_error(), stderr);
    std::_Exit(got);
  };
  EXPECT_EXIT(capped(), ::testing::ExitedWithCode(status), message);
}

TEST(MemoryLimit, RefusesTheViewsMethodOnManyViews) {
  const Input input = RandomInput(100'000, 600'000, 1);
  Check(qf_options_set_method(input.options.get(), QF_METHOD_VIEWS));
  Check(qf_options_set_threads(input.options.get(), 1));
  ExpectUnderACap([&] { return TryRepair(input, false); }, QF_LIMIT_EXCEEDED,
                  "above the memory limit of 4 GiB.*QF_METHOD_LIKELIHOOD");
}

TEST(MemoryLimit, RefusesARepairThatAddsBillionsOfArcs) {
  std::vector<int32_t> leaves(50'000);
  std::iota(leaves.begin(), leaves.end(), 1);
  Input input{MakeGraph(100'000, leaves, std::vector<int32_t>(leaves.size())), nullptr};
  input.classes = MakePartition(input.graph, std::vector<int32_t>(100'000));
  Check(qf_options_set_noise(input.options.get(), QF_NOISE_MISSING));
  Check(qf_options_set_threads(input.options.get(), 1));
  const auto repair = [&] { return TryRepair(input, true); };
  ExpectUnderACap(repair, QF_LIMIT_EXCEEDED, "adds 4999950000 arcs.*use smaller classes");
  Check(qf_options_set_memory_limit(input.options.get(), INT64_MAX));
  ExpectUnderACap(repair, QF_OUT_OF_RESOURCES, "out of memory");
}

TEST(MemoryLimit, RefusesAHugePlantedGraph) {
  const auto plant = [] {
    qf_graph* graph = nullptr;
    qf_partition* truth = nullptr;
    return qf_synth_blocks(200'000, 1000, 1000, 0, nullptr, &graph, &truth);
  };
  ExpectUnderACap(plant, QF_LIMIT_EXCEEDED, "above the memory limit");
}

#endif  // QF_EMULATED

}  // namespace
}  // namespace qf::testing
