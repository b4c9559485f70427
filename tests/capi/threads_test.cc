// A host that shares handles among threads, or has none to spare.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#ifdef __GLIBC__
#include <pthread.h>
#endif

#include <algorithm>
#include <array>
#include <latch>
#include <string>
#include <thread>
#include <vector>

#include "capi/allocations.h"
#include "capi/inputs.h"
#include "capi/trials.h"

namespace qf::testing {
namespace {

using ::testing::HasSubstr;

// Whether threads may make the call with the same handles at once.
bool IsShareable(const Trial& trial) {
  return std::ranges::none_of(trial.parameters(), [&](const Parameter& parameter) {
    const bool is_handle = parameter.Is("qf_") && parameter.Is("*") && !parameter.Is(" out");
    return is_handle && !parameter.Is("const ") && trial.function.name != "qf_cancel_request";
  });
}

// The callers race to be the first to sort the arcs, spell the names and pool the specimens. Each
// asks for three threads, and must get the answer of one.
TEST(Threads, ShareTheHandlesOfEveryFunction) {
  constexpr int kCallers = 2;
  ForEachTrial([&](const Trial& trial) {
    if (!IsShareable(trial)) return;
    Session alone = trial.Open(1);
    const std::string usual = trial.Run(alone).answer;
    const std::string files = trial.folder.Contents();
    const Session shared = trial.Open(3);
    std::latch start(kCallers);
    const auto call = [&](int caller) {
      Session own = shared;
      Trial mine = trial;
      // It makes a folder and takes it back, which two callers cannot do to one path.
      if (trial.function.name == "qf_report_check_folder") mine.choices[0] = caller;
      start.arrive_and_wait();
      const Outcome outcome = mine.Run(own);
      EXPECT_EQ(outcome.status, QF_OK) << trial.function.name << ": " << qf_last_error();
      EXPECT_EQ(outcome.answer, usual) << trial.function.name;
    };
    {
      std::array<std::jthread, kCallers> callers;
      for (int i = 0; i < kCallers; ++i) callers[i] = std::jthread(call, i);
    }
    EXPECT_EQ(trial.folder.Contents(), files);
  });
}

std::vector<std::string> RenderEdits(const Owned<qf_result>& result) {
  return ListTexts(Make<qf_texts>(qf_result_render, result.get(), QF_RESULT_EDITS, QF_FORMAT_TSV));
}

#ifdef __GLIBC__
TEST(Threads, ARefusedThreadGivesAStatus) {
  const Input input = RandomInput(20'000, 60'000, 100);
  Check(qf_options_set_threads(input.options.get(), 3));
  pthread_attr_t usual;
  pthread_attr_t impossible;
  ASSERT_EQ(pthread_getattr_default_np(&usual), 0);
  pthread_attr_init(&impossible);
  pthread_attr_setstacksize(&impossible, size_t{1} << 60);

  const int64_t live = allocations::Live();
  ASSERT_EQ(pthread_setattr_default_np(&impossible), 0);
  const qf_status status = TryRepair(input, true);
  pthread_setattr_default_np(&usual);
  EXPECT_EQ(allocations::Live(), live);
  EXPECT_EQ(status, QF_OUT_OF_RESOURCES);
  EXPECT_THAT(qf_last_error(), HasSubstr("refused to start a thread"));
  EXPECT_EQ(TryRepair(input, true), QF_OK);
  pthread_attr_destroy(&impossible);
  pthread_attr_destroy(&usual);
}
#endif

TEST(Threads, ManyShareOneGraph) {
  const auto work = [](const Input& input) {
    const qf_graph* graph = input.graph.get();
    std::vector<std::string> answer = ListTexts(Make<qf_texts>(qf_graph_node_names, graph));
    for (const qf_partition* classes : std::array<qf_partition*, 2>{input.classes.get(), nullptr}) {
      for (std::string& piece :
           RenderEdits(Make<qf_result>(qf_repair, graph, classes, input.options.get()))) {
        answer.push_back(std::move(piece));
      }
    }
    return answer;
  };
  for (const bool undirected : {false, true}) {
    const std::vector<std::string> expected = work(RandomInput(12, 30, 3, undirected));
    // The threads also race to be the first to sort the arcs and to spell the names.
    const Input shared = RandomInput(12, 30, 3, undirected);
    const int32_t end = 0;
    const int64_t none = 0;
    Check(qf_graph_add_arcs(shared.graph.get(), &end, &end, &none, 1, nullptr));
    std::vector<std::jthread> threads(6);
    for (std::jthread& thread : threads)
      thread = std::jthread([&] { EXPECT_EQ(work(shared), expected); });
  }
}

TEST(Threads, EachHasItsOwnLastError) {
  ASSERT_EQ(qf_graph_new(nullptr), QF_INVALID_ARGUMENT);
  std::jthread([] {
    EXPECT_STREQ(qf_last_error(), "");
    EXPECT_EQ(qf_options_set_seed(nullptr, 1), QF_INVALID_ARGUMENT);
  }).join();
  EXPECT_STREQ(qf_last_error(), "out is null");
}

}  // namespace
}  // namespace qf::testing
