// A host that stops a call.

#include <gtest/gtest.h>

#include <functional>
#include <map>
#include <string>
#include <thread>
#include <vector>

#include "capi/allocations.h"
#include "capi/inputs.h"
#include "capi/trials.h"

namespace qf::testing {
namespace {

// Hears a call's progress, and has another thread cancel it at one report.
struct Listener {
  static int32_t Hear(void* data, const char* phase, int64_t done, int64_t total) {
    auto& listener = *static_cast<Listener*>(data);
    EXPECT_EQ(std::this_thread::get_id(), listener.caller);
    EXPECT_TRUE(done >= 0 && (total == 0 || done <= total)) << phase << " " << done << "/" << total;
    listener.reports_by_phase[phase].push_back(listener.reports);
    if (listener.reports++ != listener.cancel_at) return 0;
    if (!listener.by_answer) std::jthread(qf_cancel_request, listener.cancel.get()).join();
    listener.allocations_at_cancel = allocations::Total();
    return listener.by_answer ? 1 : 0;
  }

  qf_status Run(qf_options* options, const std::function<qf_status()>& call) {
    Check(qf_options_set_progress(options, Hear, this));
    Check(qf_options_set_cancel(options, cancel.get()));
    return call();
  }

  int64_t cancel_at = -1;
  bool by_answer = false;
  int64_t reports = 0;
  int64_t allocations_at_cancel = 0;
  std::map<std::string, std::vector<int64_t>> reports_by_phase = {};
  Owned<qf_cancel> cancel = Make<qf_cancel>(qf_cancel_new);
  std::thread::id caller = std::this_thread::get_id();
};

// Cancels at the first and the middle report of each phase. Work shows as reports and allocations.
// Gives the number of phases.
size_t CancelInEachPhase(qf_options* options, const std::function<qf_status()>& call) {
  Check(qf_options_set_threads(options, 1));
  Listener whole;
  EXPECT_EQ(whole.Run(options, call), QF_OK) << qf_last_error();
  for (const auto& [phase, reports] : whole.reports_by_phase) {
    for (const bool by_answer : {false, true}) {
      Listener listener{reports[by_answer ? reports.size() / 2 : 0], by_answer};
      const qf_status status = listener.Run(options, call);
      const int64_t later_allocations = allocations::Total() - listener.allocations_at_cancel;
      EXPECT_EQ(status, QF_CANCELLED) << phase;
      EXPECT_EQ(listener.reports, listener.cancel_at + 1) << phase;
      EXPECT_LT(later_allocations, 10) << phase;
    }
  }
  return whole.reports_by_phase.size();
}

void CancelInEachPhase(const Input& input, size_t least_phases,
                       const std::function<qf_status(const Input&)>& call) {
  EXPECT_GE(CancelInEachPhase(input.options.get(), [&] { return call(input); }), least_phases);
}

// A read is controlled through its read options. What takes them without const only stores.
bool IsLong(const Trial& trial) {
  return trial.Takes("const qf_read_options*") ||
         (trial.Takes("const qf_options*") && !trial.Takes("qf_read_options*"));
}

TEST(Cancellation, StopsEveryFunctionThatTakesOptions) {
  ForEachTrial([&](const Trial& trial) {
    if (!IsLong(trial)) return;
    Session session = trial.Open(1);
    qf_options* options = session.handle<qf_options>(0).get();
    const std::string files = trial.folder.Contents();
    const auto call = [&] {
      Stage fresh(trial.scene);  // as these two do some of their work only once
      session.handle<qf_graph>(0) = std::move(fresh.graph);
      session.handle<qf_specimens>(0) = std::move(fresh.specimens);
      Check(qf_read_options_set_execution(session.handle<qf_read_options>(0).get(), options));
      return trial.Run(session).status;
    };
    Listener early;
    qf_cancel_request(early.cancel.get());
    EXPECT_EQ(early.Run(options, call), QF_CANCELLED);
    EXPECT_EQ(trial.folder.Contents(), files);
    session.keeps_answers = false;
    CancelInEachPhase(options, call);
  });
}

TEST(Cancellation, StopsEachPhaseOfTheLikelihoodMethod) {
  for (const int32_t nodes : {10, 100}) {
    CancelInEachPhase(RandomInput(nodes, 3 * nodes, 1), 5,
                      [](const Input& input) { return TryRepair(input, false); });
  }
}

TEST(Cancellation, StopsEachPhaseOfTheTissueAndTwinsModels) {
  for (const qf_model model : {QF_MODEL_TISSUE, QF_MODEL_TWINS}) {
    const Input tissue = RandomInput(20, 80, 1);
    Check(qf_options_set_model(tissue.options.get(), model));
    Check(qf_options_set_confidence(tissue.options.get(), 1));
    CancelInEachPhase(tissue, 3, [](const Input& input) {
      return Try<qf_partition>(qf_build_equiv, input.graph.get(), input.options.get());
    });
  }
}

TEST(Cancellation, StopsEachPhaseOfTheViewsMethod) {
  const Input views = RandomInput(60, 120, 1);
  Check(qf_options_set_method(views.options.get(), QF_METHOD_VIEWS));
  CancelInEachPhase(views, 3, [](const Input& input) {
    return Try<qf_frontier>(qf_build_frontier, input.graph.get(), input.options.get());
  });
}

TEST(Cancellation, StopsEachPhaseOfARepair) {
  for (const bool undirected : {false, true}) {
    CancelInEachPhase(RandomInput(20'000, 20'000, 5000, undirected), 4,
                      [](const Input& input) { return TryRepair(input, true); });
  }
}

TEST(Cancellation, StopsEachPhaseOfReading) {
  std::string text = "source,target\n";
  for (int i = 0; i < 40'000; ++i) text += std::to_string(i) + ",n" + std::to_string(i / 2) + "\n";
  CancelInEachPhase({}, 2, [&](const Input& input) {
    return Try<qf_graph>(qf_graph_read_bytes, reinterpret_cast<const uint8_t*>(text.data()),
                         std::ssize(text), nullptr, nullptr, input.options.get());
  });
}

TEST(Cancellation, StopsTheOtherThreadsOfACall) {
  const Input input = RandomInput(100'000, 200'000, 50'000);
  Check(qf_options_set_threads(input.options.get(), 3));
  Listener listener{0};
  EXPECT_EQ(listener.Run(input.options.get(), [&] { return TryRepair(input, true); }),
            QF_CANCELLED);
  EXPECT_EQ(listener.reports, 1);
}

}  // namespace
}  // namespace qf::testing
