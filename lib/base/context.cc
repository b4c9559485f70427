#include "base/context.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "base/option_names.h"
#include "base/status.h"

namespace qf {
namespace {

std::string DescribeBytes(double bytes) {
  const char* unit = " bytes";
  for (const char* larger : {" KiB", " MiB", " GiB", " TiB"}) {
    if (bytes < 1024) break;
    bytes /= 1024;
    unit = larger;
  }
  return absl::StrCat(std::round(bytes * 10) / 10, unit);
}

int ProcessorCount() { return std::max(1, static_cast<int>(std::thread::hardware_concurrency())); }

}  // namespace

Context::Context(Execution execution)
    : execution_(std::move(execution)),
      threads_(execution_.threads > 0 ? execution_.threads : ProcessorCount()) {}

Context::Context(const Context* outer)
    : execution_{1, outer->execution_.memory_limit, nullptr, outer->execution_.cancel},
      threads_(1),
      outer_(outer) {}

Context Context::Silent() const {
  return Context({threads_, execution_.memory_limit, nullptr, execution_.cancel});
}

absl::Status Context::Poll() const {
  if (outer_) return outer_->Poll();
  const bool requested = execution_.cancel && execution_.cancel->load(std::memory_order_relaxed);
  if (requested || stopped_by_callback_.load(std::memory_order_relaxed)) {
    return absl::CancelledError("cancelled");
  }
  return absl::OkStatus();
}

absl::Status Context::Report(const char* phase, int64_t done, int64_t total) const {
  if (outer_) return outer_->Report(phase, done, total);
  QF_RETURN_IF_ERROR(Poll());
  if (execution_.progress && std::this_thread::get_id() == caller_ &&
      !execution_.progress(phase, done, total)) {
    stopped_by_callback_.store(true, std::memory_order_relaxed);
  }
  return Poll();
}

absl::Status Context::CheckMemory(double bytes, absl::string_view work,
                                  absl::string_view alternative) const {
  const auto limit = static_cast<double>(execution_.memory_limit);
  if (bytes <= limit) return absl::OkStatus();
  return LimitExceeded(work, " would need ", DescribeBytes(bytes), ", above the memory limit of ",
                       DescribeBytes(limit), "; ", alternative, ", or raise ",
                       Mention(Option::kMemoryLimit));
}

}  // namespace qf
