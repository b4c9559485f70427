#include "capi/boundary.h"

#include <array>
#include <exception>
#include <new>
#include <stdexcept>

#include "base/option_names.h"
#include "base/utf8.h"

namespace qf::capi {
namespace {

// A fixed buffer: it can tell of exhausted memory, and has no destructor to outlive the library.
thread_local std::array<char, 4096> last_error;

qf_status Fail(qf_status status, absl::string_view message) noexcept {
  // Bytes that are not UTF-8, from a path or from cutting a long message, become '?'.
  message = message.substr(0, last_error.size() - 1);
  std::copy(message.begin(), message.end(), last_error.begin());
  last_error[message.size()] = '\0';
  for (size_t at = ValidUtf8Prefix(message); at < message.size();) {
    last_error[at++] = '?';
    at += ValidUtf8Prefix(message.substr(at));
  }
  return status;
}

qf_status ToStatus(absl::StatusCode code) {
  switch (code) {
    case absl::StatusCode::kInvalidArgument: return QF_INVALID_ARGUMENT;
    case absl::StatusCode::kOutOfRange: return QF_OUT_OF_RANGE;
    case absl::StatusCode::kDataLoss: return QF_BAD_INPUT;
    case absl::StatusCode::kUnavailable: return QF_IO_ERROR;
    case absl::StatusCode::kFailedPrecondition: return QF_INFEASIBLE;
    case absl::StatusCode::kAborted: return QF_LIMIT_EXCEEDED;
    case absl::StatusCode::kResourceExhausted: return QF_OUT_OF_RESOURCES;
    case absl::StatusCode::kCancelled: return QF_CANCELLED;
    default: return QF_INTERNAL;
  }
}

}  // namespace

qf_status Guard(absl::FunctionRef<absl::Status()> body) noexcept {
  try {
    const absl::Status status = body();
    return status.ok() ? QF_OK : Fail(ToStatus(status.code()), status.message());
  } catch (const std::bad_alloc&) {
    return Fail(QF_OUT_OF_RESOURCES, "out of memory");
  } catch (const std::length_error&) {
    return Fail(QF_OUT_OF_RESOURCES, "out of memory");
  } catch (const std::exception& exception) {
    return Fail(QF_INTERNAL, exception.what());
  } catch (...) {
    return Fail(QF_INTERNAL, "an unknown exception was thrown");
  }
}

absl::Status CheckNotNull(const void* pointer, absl::string_view name) {
  return pointer != nullptr ? absl::OkStatus() : InvalidArgument(name, " is null");
}

absl::Status CheckText(const char* text, absl::string_view name) {
  QF_RETURN_IF_ERROR(CheckNotNull(text, name));
  return IsValidUtf8(text) ? absl::OkStatus() : InvalidArgument(name, " is not valid UTF-8");
}

absl::Status CheckCount(int64_t count, absl::string_view name) {
  constexpr int64_t kMaxCount = int64_t{1} << 36;
  if (count < 0) return InvalidArgument(name, " is negative: ", count);
  if (count > kMaxCount) return LimitExceeded(name, " is ", count, "; the limit is ", kMaxCount);
  return absl::OkStatus();
}

absl::Status CheckLength(int64_t count, int64_t expected, absl::string_view meaning) {
  if (count == expected) return absl::OkStatus();
  return InvalidArgument("the array's length is ", count, ", but ", meaning, " is ", expected);
}

absl::Status CheckIndex(int64_t index, int64_t size, absl::string_view name) {
  if (index >= 0 && index < size) return absl::OkStatus();
  if (size == 0) return OutOfRange(name, " is ", index, ", but there are none");
  return OutOfRange(name, " is ", index, ", outside 0 to ", size - 1);
}

absl::Status CheckIds(const int32_t* ids, int64_t count, int64_t size, absl::string_view name) {
  if (count > 0) QF_RETURN_IF_ERROR(CheckNotNull(ids, name));
  for (int64_t i = 0; i < count; ++i) {
    if (ids[i] < 0 || ids[i] >= size)
      return CheckIndex(ids[i], size, absl::StrCat(name, "[", i, "]"));
  }
  return absl::OkStatus();
}

}  // namespace qf::capi

const char* qf_last_error() { return qf::capi::last_error.data(); }

qf_status qf_set_caller(qf_caller caller) {
  static_assert(static_cast<int>(qf::Caller::kPython) == QF_CALLER_PYTHON);
  return qf::capi::Guard([&] {
    if (caller < QF_CALLER_C || caller > QF_CALLER_PYTHON) {
      return qf::InvalidArgument("caller is ", caller, ", which is no QF_CALLER constant");
    }
    qf::SetCaller(static_cast<qf::Caller>(caller));
    return absl::OkStatus();
  });
}

const char* qf_version() { return QF_VERSION_TEXT; }
