#ifndef QF_EQUIV_LIKELIHOOD_LOG_SUM_H_
#define QF_EQUIV_LIKELIHOOD_LOG_SUM_H_

#include <array>

#include "base/lanes.h"

namespace qf::likelihood {

// A sum of many logarithms. They are put off until several can be taken at once, in lanes.
// Every argument must be positive, finite and not subnormal.
class LogSum {
 public:
  void Add(double nats) { total_ += nats; }

  void AddLog(double factor, double x) {
    logs_.Push(factor, x);
    if (logs_.full()) TakeLogs();
  }

  // Adds LogGamma(above) - LogGamma(below), to within about 1e-8.
  void AddLogGammaRatio(double above, double below) {
    ratios_.Push(above, below);
    if (ratios_.full()) TakeRatios();
  }

  double Total() {
    TakeLogs();
    TakeRatios();
    return total_;
  }

 private:
  struct Pairs {
    static constexpr int kSize = 32 * kLanes;

    void Push(double a, double b) {
      first[count] = a;
      second[count++] = b;
    }
    bool full() const { return count == kSize; }

    int count = 0;
    std::array<double, kSize> first;
    std::array<double, kSize> second;
  };

  void TakeLogs();
  void TakeRatios();

  double total_ = 0;
  Pairs logs_;
  Pairs ratios_;
};

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_LOG_SUM_H_
