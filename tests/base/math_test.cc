#include "base/math.h"

#include <gtest/gtest.h>

#include <cmath>
#include <limits>

#include "base/random.h"

namespace qf::testing {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

template <typename Real>
void ExpectClose(Real ours, double theirs, double argument) {
  EXPECT_NEAR(ours, theirs, 4 * std::numeric_limits<Real>::epsilon() * std::abs(theirs))
      << "at " << argument;
}

TEST(Math, AgreesWithTheCLibrary) {
  Random random(1);
  for (int i = 0; i < 100'000 && !HasFailure(); ++i) {
    const double unit = 2 * random.Uniform() - 1;
    const double x = unit * (i % 3 == 0 ? 708 : i % 3 == 1 ? 2 : 1e-6);
    const double positive = std::exp(x);
    ExpectClose(math::Exp(x), positive, x);
    ExpectClose(math::Log(positive), std::log(positive), positive);
    ExpectClose(math::Log1p(unit * unit * unit), std::log1p(unit * unit * unit), unit);
    EXPECT_NEAR(math::Tanh(x), std::tanh(x), 1e-15);

    const auto small = static_cast<float>(x / 9);
    const float large = std::exp(small);
    ExpectClose(math::Exp(small), std::exp(double{small}), small);
    ExpectClose(math::Log(large), std::log(double{large}), large);
    ExpectClose(math::Pow(large, 0.4F), std::pow(double{large}, double{0.4F}), large);
  }
}

TEST(Math, KeepsTheSpecialValues) {
  EXPECT_EQ(math::Log(1.0), 0);
  EXPECT_EQ(math::Log(0.0), -kInfinity);
  EXPECT_EQ(math::Log(kInfinity), kInfinity);
  EXPECT_TRUE(std::isnan(math::Log(-1.0)));
  for (const double extreme :
       {std::numeric_limits<double>::denorm_min(), std::numeric_limits<double>::max()}) {
    ExpectClose(math::Log(extreme), std::log(extreme), extreme);
  }
  EXPECT_EQ(math::Exp(0.0), 1);
  EXPECT_EQ(math::Exp(710.0), kInfinity);
  EXPECT_EQ(math::Exp(-kInfinity), 0);
  EXPECT_EQ(math::Log1p(-1), -kInfinity);
  EXPECT_EQ(math::Pow(0.0, 0), 1);
  EXPECT_EQ(math::Pow(0.0, 0.5), 0);
  EXPECT_EQ(math::Tanh(1e9), 1);
}

}  // namespace
}  // namespace qf::testing
