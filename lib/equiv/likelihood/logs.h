#ifndef QF_EQUIV_LIKELIHOOD_LOGS_H_
#define QF_EQUIV_LIKELIHOOD_LOGS_H_

#include <array>
#include <cstdint>

#include "base/math.h"

// The logarithms that code lengths are made of. std::lgamma is slow, and writes a global.
namespace qf::likelihood {

// For a positive argument.
double LogGamma(double x);

namespace internal {

struct LogTables {
  static constexpr int kSize = 4096;

  LogTables();

  std::array<double, kSize> log{};
  std::array<double, kSize> log_factorial{};
};

inline const LogTables& Tables() {
  static const LogTables tables;
  return tables;
}

}  // namespace internal

// The logarithm of 0 is taken as 0, since it only ever multiplies 0.
inline double Log(int64_t n) {
  return n < internal::LogTables::kSize ? internal::Tables().log[n]
                                        : math::Log(static_cast<double>(n));
}

inline double LogFactorial(int64_t n) {
  return n < internal::LogTables::kSize ? internal::Tables().log_factorial[n]
                                        : LogGamma(static_cast<double>(n) + 1);
}

// The logarithm of n (n - 1) ... (n - k + 1), for k up to n.
double LogFalling(double n, int64_t k);

// `n` is a whole number, but may pass 64 bits.
inline double LogChoose(double n, int64_t k) {
  if (n >= internal::LogTables::kSize) return LogFalling(n, k) - LogFactorial(k);
  const auto small = static_cast<int64_t>(n);
  return LogFactorial(small) - LogFactorial(small - k) - LogFactorial(k);
}

// Ways to put `items` alike things in `boxes` boxes.
inline double LogMultiset(double boxes, int64_t items) {
  return items == 0 ? 0 : LogChoose(boxes + static_cast<double>(items - 1), items);
}

// A code for any number from 0, with the probability 1 / ((n + 1) (n + 2)).
inline double LogNumber(int64_t n) { return Log(n + 1) + Log(n + 2); }

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_LOGS_H_
