#ifndef QF_BASE_CHECK_H_
#define QF_BASE_CHECK_H_

#include <cassert>

// Asserts an invariant in the sanitizer and fuzzer builds. It is not for checking input.
//
// Elsewhere the condition is compiled but never run, so it may be slow. A plain assert would also
// run in any build without NDEBUG, such as a distribution's, and could end the caller's process.
#if defined(QF_CHECK_INVARIANTS) && !defined(NDEBUG)
#define QF_CHECK(...) assert((__VA_ARGS__))
#else
#define QF_CHECK(...) static_cast<void>(false && (__VA_ARGS__))
#endif

#endif  // QF_BASE_CHECK_H_
