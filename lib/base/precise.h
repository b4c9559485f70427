#ifndef QF_BASE_PRECISE_H_
#define QF_BASE_PRECISE_H_

#include <cmath>
#include <compare>

namespace qf {

// About 104 bits, as a double and what that leaves out (Dekker's arithmetic), for long sums and for
// differences that cancel. A long double would have 53, 64 or 113, by platform.
class Precise {
 public:
  constexpr Precise() = default;
  constexpr Precise(double value) : high_(value) {}  // NOLINT(google-explicit-constructor)

  // Of any width, short of the largest values of its type.
  template <typename Integer>
  static Precise OfInteger(Integer value) {
    const auto high = static_cast<double>(value);
    return Sum(high, static_cast<double>(value - static_cast<Integer>(high)));
  }

  // The nearest double.
  explicit operator double() const { return std::isfinite(low_) ? high_ + low_ : high_; }

  // Leaves the two parts as they fall, so that a long sum is nearly as quick as one of doubles.
  Precise& operator+=(double term) {
    const Precise sum = Sum(high_, term);
    return *this = {sum.high_, low_ + sum.low_};
  }
  Precise& operator+=(Precise term) { return *this = *this + term; }

  friend Precise operator-(Precise a) { return {-a.high_, -a.low_}; }
  friend Precise operator+(Precise a, Precise b) {
    const Precise sum = Sum(a.high_, b.high_);
    return Settled(sum.high_, sum.low_ + (a.low_ + b.low_));
  }
  friend Precise operator-(Precise a, Precise b) { return a + -b; }
  friend Precise operator*(Precise a, Precise b) {
    const Precise product = Product(a.high_, b.high_);
    return Settled(product.high_, product.low_ + (a.high_ * b.low_ + a.low_ * b.high_));
  }
  friend Precise operator/(Precise a, Precise b) {
    const auto divisor = static_cast<double>(b);
    const double first = static_cast<double>(a) / divisor;
    return Settled(first, static_cast<double>(a - b * first) / divisor);
  }

  friend std::partial_ordering operator<=>(Precise a, Precise b) {
    const Precise x = Settled(a.high_, a.low_), y = Settled(b.high_, b.low_);
    return x.high_ != y.high_ ? x.high_ <=> y.high_ : x.low_ <=> y.low_;
  }
  friend bool operator==(Precise a, Precise b) { return std::is_eq(a <=> b); }

 private:
  constexpr Precise(double high, double low) : high_(high), low_(low) {}

  static Precise Sum(double a, double b) {
    const double sum = a + b, of_b = sum - a;
    return {sum, (a - (sum - of_b)) + (b - of_b)};
  }

  // Beyond 2^996 the small part may be lost, and then the large one stands alone.
  static Precise Settled(double high, double low) {
    return std::isfinite(low) && std::isfinite(high) ? Sum(high, low) : Precise(high);
  }

  // By halves of 26 bits, since the fused multiply-add of some systems is not exact.
  static Precise Product(double a, double b) {
    const auto upper = [](double x) {
      const double spread = x * (0x1p27 + 1);
      return spread - (spread - x);
    };
    const double product = a * b, a1 = upper(a), a2 = a - a1, b1 = upper(b), b2 = b - b1;
    return {product, ((a1 * b1 - product) + a1 * b2 + a2 * b1) + a2 * b2};
  }

  double high_ = 0;
  double low_ = 0;
};

}  // namespace qf

#endif  // QF_BASE_PRECISE_H_
