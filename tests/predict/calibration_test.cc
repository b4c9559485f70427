#include "predict/calibration.h"

#include <gtest/gtest.h>

#include <cmath>
#include <vector>

namespace qf::predict {
namespace {

// An untrained network repeats the first guess, here that 100 sites have an arc for each without.
// Of 1,000 true arcs 900 are seen, and the other 100 lie among `gaps` empty sites.
Calibration Counted(float gaps) {
  const float log_odds = std::log(100.F);
  const std::vector<Example> examples{{{{}, 1, 0, 0, 0}, {}, log_odds, 900 * 100},
                                      {{{}, 0, 0, 0, 0}, {}, log_odds, gaps * 100}};
  return {NeuralNet(), examples, 0.1};
}

TEST(Calibration, FollowsTheCountWhereTheNetworkIsTooSure) {
  for (const float gaps : {110.F, 200.F, 500.F}) {
    EXPECT_NEAR(Counted(gaps).Missing(std::log(100.)), 100 / gaps, 0.1);
  }
}

TEST(Calibration, KeepsTheOrder) {
  const Calibration calibration = Counted(500);
  for (int step = -40; step < 40; ++step) {
    EXPECT_LT(calibration.Missing(step / 4.), calibration.Missing((step + 1) / 4.));
  }
}

}  // namespace
}  // namespace qf::predict
