#include "base/parallel.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <limits>
#include <mutex>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

#include "base/option_names.h"
#include "base/status.h"

namespace qf {
namespace {

// The earliest failure among the chunks of one loop.
class FirstFailure {
 public:
  bool happened() const { return happened_.load(std::memory_order_relaxed); }

  void Record(int64_t position, absl::Status status, std::exception_ptr exception) {
    const std::lock_guard lock(mutex_);
    happened_.store(true, std::memory_order_relaxed);
    if (position >= position_) return;
    position_ = position;
    status_ = std::move(status);
    exception_ = std::move(exception);
  }

  absl::Status Deliver() const {
    if (exception_) std::rethrow_exception(exception_);
    return status_;
  }

 private:
  std::mutex mutex_;
  std::atomic<bool> happened_{false};
  int64_t position_ = std::numeric_limits<int64_t>::max();
  absl::Status status_;
  std::exception_ptr exception_;
};

}  // namespace

absl::Status ParallelFor(const Context& context, const char* phase, int64_t count, int64_t grain,
                         absl::FunctionRef<absl::Status(Chunk)> body) {
  std::atomic<int64_t> next{0};
  FirstFailure failure;
  const auto work = [&](int worker) {
    while (!failure.happened()) {
      const int64_t begin = next.fetch_add(grain, std::memory_order_relaxed);
      if (begin >= count) return;
      try {
        absl::Status status = phase ? context.Report(phase, begin, count) : context.Poll();
        if (status.ok()) status = body({begin, std::min(count, begin + grain), worker});
        if (!status.ok()) failure.Record(begin, std::move(status), nullptr);
      } catch (...) {
        failure.Record(begin, absl::OkStatus(), std::current_exception());
      }
    }
  };

  const int64_t workers = std::min<int64_t>(context.threads(), (count + grain - 1) / grain);
  bool refused = false;
  std::vector<std::thread> helpers;
  try {
    for (int worker = 1; worker < workers; ++worker) helpers.emplace_back(work, worker);
  } catch (const std::system_error&) {
    refused = true;
    failure.Record(-1, absl::OkStatus(), nullptr);
  } catch (...) {
    failure.Record(-1, absl::OkStatus(), std::current_exception());
  }
  work(0);
  for (std::thread& helper : helpers) helper.join();
  if (refused)
    return OutOfResources("the system refused to start a thread; try fewer ",
                          Mention(Option::kThreads));
  return failure.Deliver();
}

}  // namespace qf
