#include "cli/signals.h"

#include <atomic>

#include "cli/api.h"
#include "cli/failure.h"
#include "cli/system.h"

namespace qf::cli {
namespace {

// Never freed, since a signal may come at any time until the process ends.
qf_cancel* cancel = nullptr;
std::atomic<int> stop_signal = 0;

void Stop(int signal) {
  stop_signal = signal;
  qf_cancel_request(cancel);
}

}  // namespace

void HandleSignals() {
  Check(qf_cancel_new(&cancel));
  os::OnRequestToStop(Stop);
}

const qf_cancel* CancelHandle() { return cancel; }

int StopSignal() { return stop_signal; }

void CheckNotStopped() {
  if (stop_signal != 0) throw Failure("interrupted");
}

}  // namespace qf::cli
