#include <cmath>
#include <limits>
#include <vector>

#include "equiv/likelihood/edits/edit_state.h"
#include "equiv/likelihood/likelihood_method.h"
#include "equiv/likelihood/logs.h"
#include "equiv/plain_length.h"
#include "fibres/fibres.h"
#include "gtest/gtest.h"
#include "support/graphs.h"

namespace qf::testing {
namespace {

constexpr double kRounding = 1e-7;

Shape AnyShape(Random& random) {
  return {.nodes = random.Between(1, 12),
          .arcs = random.Between(0, 45),
          .loops = random.Chance(0.5),
          .parallel_arcs = random.Chance(0.5),
          .arc_labels = random.Between(1, 2),
          .node_labels = random.Chance(0.2) ? 2 : 1,
          .undirected = random.Chance(0.3)};
}

Noise AnyNoise(Random& random) { return static_cast<Noise>(random.Below(3)); }

TEST(Logs, MatchSumsOfLogarithms) {
  double sum = 0;
  for (int n = 1; n < 10'000; ++n) {
    sum += std::log(n);
    ASSERT_NEAR(likelihood::LogFactorial(n), sum, 1e-7) << n;
  }
  EXPECT_NEAR(likelihood::LogGamma(0.5), std::log(M_PI) / 2, 1e-9);
  EXPECT_NEAR(likelihood::LogFalling(1e17, 3), 3 * std::log(1e17), 1e-9);
  EXPECT_NEAR(likelihood::LogChoose(5000, 4998), std::log(5000.0 * 4999 / 2), 1e-7);
}

TEST(Description, MatchesThePlainFormula) {
  for (int seed = 0; seed < 1500; ++seed) {
    Random random(seed);
    const Graph graph = RandomGraph(AnyShape(random), random);
    const Partition classes = RandomPartition(graph, random.Between(1, 6), random);
    const Noise noise = AnyNoise(random);
    const PlainDescription plain = PlainLength(graph, classes, noise);
    const Description found = *DescriptionOf(graph, classes, noise, Context());
    ASSERT_NEAR(found.nats, plain.nats, kRounding) << Describe(graph) << " " << Describe(classes);
    ASSERT_EQ(found.edits, graph.undirected() ? (plain.arc_edits + 1) / 2 : plain.arc_edits);
  }
}

TEST(Description, FollowsMovesMergesAndSplits) {
  for (int seed = 0; seed < 200; ++seed) {
    Random random(seed);
    const Graph graph = RandomGraph(AnyShape(random), random);
    const Noise noise = AnyNoise(random);
    const auto network = *likelihood::Network::Make(graph, StartPartition(graph, false), Context());
    const likelihood::EditCode code(graph, noise);
    const auto state = *likelihood::EditState::Make(
        network, code, network.ToAssignment(RandomPartition(graph, 3, random)), Context());
    const auto move = state->NewMove();
    for (int step = 0; step < 30; ++step) {
      const NodeId node = random.Below(graph.node_count());
      const ClassId to = random.Chance(0.25) ? state->empty_class()
                                             : state->class_of(random.Below(graph.node_count()));
      if (to == state->class_of(node)) continue;
      const double company = random.Uniform() * 1.5 - 0.25;
      std::vector<NodeId> movers;
      for (const NodeId member : state->members(state->class_of(node))) {
        if (member == node || random.Chance(company)) movers.push_back(member);
      }
      const double priced = move->Price(movers, to).nats;
      state->Apply(*move);
      ASSERT_NEAR(
          priced,
          PlainLength(graph, network.ToPartition(state->ToAssignment().classes), noise).nats,
          kRounding)
          << "seed " << seed << ", step " << step;
    }
  }
}

TEST(Margins, AreTheBestMovesOfSingleNodes) {
  for (int seed = 0; seed < 100; ++seed) {
    Random random(seed);
    const Graph graph = RandomGraph(AnyShape(random), random);
    const Partition classes = RandomPartition(graph, 3, random);
    const Members members = MembersOf(classes);
    EquivOptions options;
    options.noise = AnyNoise(random);
    const std::vector<Margin> margins = *Margins(graph, {classes}, options, Context());
    const double length = PlainLength(graph, classes, options.noise).nats;
    for (NodeId node = 0; node < graph.node_count(); ++node) {
      const auto margin_of = [&](ClassId to) {
        std::vector<int32_t> keys(classes.classes().begin(), classes.classes().end());
        keys[node] = to;
        return PlainLength(graph, {graph.shared_nodes(), keys}, options.noise).nats - length;
      };
      double least = std::numeric_limits<double>::infinity();
      if (members[classes[node]].size() > 1) least = margin_of(Margin::kNewClass);
      for (ClassId to = 0; to < classes.class_count(); ++to) {
        if (to == classes[node] || graph.node_label(members[to][0]) != graph.node_label(node)) {
          continue;
        }
        least = std::min(least, margin_of(to));
      }
      if (std::isinf(least)) {
        ASSERT_TRUE(std::isinf(margins[node].nats));
      } else {
        ASSERT_NEAR(margins[node].nats, least, kRounding) << "seed " << seed;
        ASSERT_NEAR(margin_of(margins[node].runner_up), least, kRounding);
      }
    }
  }
}

}  // namespace
}  // namespace qf::testing
