#include "base/precise.h"

#include <gtest/gtest.h>

#include <limits>

#include "base/random.h"

namespace qf {
namespace {

__extension__ using Whole = __int128;

TEST(Precise, IsExactOnIntegersOfAHundredBits) {
  Random random(1);
  const auto draw = [&] { return random.Below(int64_t{1} << 50) - (int64_t{1} << 49); };
  for (int round = 0; round < 10'000; ++round) {
    const int64_t a = draw(), b = draw() | 1, c = draw();
    const Precise product = Precise::OfInteger(a) * Precise::OfInteger(b);
    ASSERT_EQ(product + Precise::OfInteger(c), Precise::OfInteger(Whole{a} * b + c));
    ASSERT_EQ(static_cast<double>(product - Precise::OfInteger(Whole{a} * b + c)), -c);
    ASSERT_EQ(static_cast<double>(product / Precise::OfInteger(b)), a);
    ASSERT_LT(product, product + 1);
  }
}

TEST(Precise, KeepsWhatALongSumWouldLose) {
  Precise sum = 0x1p60;
  for (int term = 0; term < 1000; ++term) sum += 0.5;
  sum += -0x1p60;
  EXPECT_EQ(static_cast<double>(sum), 500);
  EXPECT_EQ(sum, 500);
}

TEST(Precise, HasTheRangeOfADouble) {
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  Precise sum = 1;
  sum += kInfinity;
  sum += 1.0;
  EXPECT_EQ(static_cast<double>(sum), kInfinity);
  EXPECT_EQ(static_cast<double>(sum * 2 + 1), kInfinity);
  EXPECT_EQ(static_cast<double>(Precise(1e307) * 4 / 8), 5e306);
}

}  // namespace
}  // namespace qf
