// Logarithms and powers that give the same bits on every platform.
//
// Each C library rounds these in its own way, and a search turns one last bit into other classes.
// So they are built here from the four operations, which IEEE 754 fixes. Log and Exp are within
// about two units in the last place.
#ifndef QF_BASE_MATH_H_
#define QF_BASE_MATH_H_

#include <array>
#include <bit>
#include <cstdint>
#include <numbers>
#include <type_traits>

namespace qf::math {
namespace internal {

inline constexpr int kFractionBits = 52;
inline constexpr int kStepBits = 7;
inline constexpr int kSteps = 1 << kStepBits;  // of each table, for a factor of two
inline constexpr int kStepShift = kFractionBits - kStepBits;

// The logarithms tabled are of the doubles from here to twice this, kSteps of them evenly spaced in
// their bits. 1 is among them, so a logarithm near 0 cancels no digits.
inline constexpr uint64_t kFirstAnchor = std::bit_cast<uint64_t>(0.6875);

struct Anchor {
  double inverse;
  double log;
};

extern const std::array<Anchor, kSteps> kAnchors;
extern const std::array<double, kSteps> kRootsOfTwo;  // 2^(i / kSteps)

// For the arguments that the quick paths leave out.
double LogOfRare(double x);
double ExpOfRare(double x);

template <bool kPrecise>
double Log(double x) {
  const auto bits = std::bit_cast<uint64_t>(x);
  if ((bits >> kFractionBits) - 1 >= 0x7fd) [[unlikely]] {
    return LogOfRare(x);
  }
  // x = 2^exponent anchor (1 + r)
  const auto steps =
      static_cast<int64_t>(bits - kFirstAnchor + (uint64_t{1} << (kStepShift - 1))) >> kStepShift;
  const int64_t exponent = steps >> kStepBits;
  const auto index = static_cast<uint64_t>(steps & (kSteps - 1));
  const auto scaled =
      std::bit_cast<double>(bits - (static_cast<uint64_t>(exponent) << kFractionBits));
  const double r = (scaled - std::bit_cast<double>(kFirstAnchor + (index << kStepShift))) *
                   kAnchors[index].inverse;
  const double square = r * r;
  double tail = r * (1.0 / 3) - 0.5;
  if constexpr (kPrecise) {
    tail += square * ((r * (1.0 / 5) - 0.25) + square * (r * (1.0 / 7) - 1.0 / 6));
  }
  return (static_cast<double>(exponent) * std::numbers::ln2 + kAnchors[index].log) +
         (r + square * tail);
}

template <bool kPrecise>
double Exp(double x) {
  if (!(x > -700 && x < 700)) [[unlikely]] {
    return ExpOfRare(x);
  }
  // x = steps ln 2 / kSteps + r. The first part of ln 2 is short, so its multiples are exact.
  constexpr double kRounder = 0x1.8p52;
  constexpr double kLn2High = 0x1.62e42fee00000p-1;
  constexpr double kLn2Low = 0x1.a39ef35793c76p-33;
  const double rounded = x * (kSteps / std::numbers::ln2) + kRounder;
  const double steps = rounded - kRounder;
  const double r = (x - steps * (kLn2High / kSteps)) - steps * (kLn2Low / kSteps);
  const auto bits = std::bit_cast<uint64_t>(rounded);  // its lowest are those of `steps`
  const auto scale = std::bit_cast<double>(std::bit_cast<uint64_t>(kRootsOfTwo[bits % kSteps]) +
                                           (bits >> kStepBits << kFractionBits));
  const double square = r * r;
  double tail = 0.5;
  if constexpr (kPrecise) tail += r * (1.0 / 6) + square * (1.0 / 24 + r * (1.0 / 120));
  return scale + scale * (r + square * tail);
}

// A float gives a float, and any other number a double.
template <typename Number>
using Real = std::conditional_t<std::is_same_v<Number, float>, float, double>;

}  // namespace internal

template <typename Number>
internal::Real<Number> Log(Number x) {
  return static_cast<internal::Real<Number>>(
      internal::Log<!std::is_same_v<Number, float>>(static_cast<double>(x)));
}

template <typename Number>
internal::Real<Number> Exp(Number x) {
  return static_cast<internal::Real<Number>>(
      internal::Exp<!std::is_same_v<Number, float>>(static_cast<double>(x)));
}

// The logarithm of 1 + x, for a finite x. The quotient undoes the rounding of the sum.
inline double Log1p(double x) {
  const double sum = 1 + x;
  return sum == 1 ? x : Log(sum) * (x / (sum - 1));
}

// For a base that is not negative.
template <typename Number>
Number Pow(Number base, std::type_identity_t<Number> power) {
  if (power == 0) return 1;
  return power == 1 ? base : static_cast<Number>(Exp(power * Log(double{base})));
}

// Its error is small beside 1, though not beside a tiny x.
inline double Tanh(double x) { return 1 - 2 / (Exp(2 * x) + 1); }

}  // namespace qf::math

#endif  // QF_BASE_MATH_H_
