#ifndef QF_CAPI_READ_OPTIONS_HANDLE_H_
#define QF_CAPI_READ_OPTIONS_HANDLE_H_

#include "absl/status/statusor.h"
#include "base/context.h"
#include "io/read_options.h"
#include "qf/read.h"

struct qf_read_options {
  qf::io::ReadOptions options;
  qf::Execution execution = {};
};

namespace qf::capi {

// A copy of the options, or the defaults for null.
inline io::ReadOptions ReadOptionsOf(const qf_read_options* handle) {
  return handle ? handle->options : io::ReadOptions{};
}

inline Context ReadContextOf(const qf_read_options* handle) {
  return Context(handle ? handle->execution : Execution{});
}

absl::StatusOr<io::Format> FormatOf(qf_format format);

}  // namespace qf::capi

#endif  // QF_CAPI_READ_OPTIONS_HANDLE_H_
