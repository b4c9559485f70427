#include "equiv/likelihood/strengths.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "base/math.h"
#include "base/random.h"
#include "base/status.h"
#include "equiv/likelihood/sort_and_sum.h"

namespace qf::likelihood {
namespace {

// Synapse counts scatter more than a Poisson law says, and the more the greater they are. So they
// are damped by a power: the first of a falling series that leaves their mean square this small.
// Where a few arcs outweigh the rest, a walk stays on those, and no longer tells of place.
constexpr double kFirstPower = 0.75;
constexpr double kPowerStep = 0.9;
constexpr double kMostMeanSquare = 2.5;
constexpr int kMostSteps = 20;

constexpr double kLeastStrength = 1e-4;

// From a weight to its strength.
class Damping {
 public:
  // From every weight, since one that a sample left out could be any size.
  absl::Status Fit(const Adjacency& arcs, const Context& context) {
    for (int64_t i = 0; i < arcs.bundle_count(); ++i)
      heaviest_ = std::max(heaviest_, arcs.weight(i));
    const auto count = static_cast<double>(arcs.bundle_count());
    for (int step = 0; step < kMostSteps; ++step) {
      power_ = kFirstPower * math::Pow(kPowerStep, step);
      double sum = 0;
      double squares = 0;
      for (int64_t i = 0; i < arcs.bundle_count(); ++i) {
        QF_RETURN_IF_ERROR(context.Tick("damping weights", i, arcs.bundle_count()));
        const double damped = math::Pow(arcs.weight(i) / heaviest_, power_);
        sum += damped;
        squares += damped * damped;
      }
      scale_ = sum > 0 ? count / sum : 1;
      if (squares * scale_ * scale_ <= kMostMeanSquare * count) break;
    }
    return absl::OkStatus();
  }

  float operator()(double weight) const {
    return static_cast<float>(
        std::max(kLeastStrength, scale_ * math::Pow(weight / heaviest_, power_)));
  }

 private:
  double heaviest_ = 0;
  double power_ = kFirstPower;
  double scale_ = 1;
};

}  // namespace

absl::StatusOr<Strengths> Strengths::Make(const Network& network, const Context& context) {
  const Adjacency& inputs = network.inputs();
  Damping damping;
  QF_RETURN_IF_ERROR(damping.Fit(inputs, context));
  const size_t labels = inputs.labelled() ? network.graph().label_names().size() : 1;
  const bool undirected = network.graph().undirected();
  Strengths strengths(1 + static_cast<int>(std::bit_width(std::min(labels, kMostLabels) - 1)),
                      undirected);
  strengths.links_.Reserve((undirected ? 1 : 2) * inputs.bundle_count());
  const auto add = [&](const Adjacency& arcs, NodeId node, Direction direction) {
    for (int64_t i = arcs.row_begin(node); i < arcs.row_end(node); ++i) {
      const uint32_t kind = (2U * arcs.label(i) + direction) & (strengths.kinds() - 1);
      strengths.links_.Append({arcs.node(i), kind, damping(arcs.weight(i))});
    }
  };
  for (NodeId node = 0; node < network.node_count(); ++node) {
    QF_RETURN_IF_ERROR(context.Tick("listing neighbours", node, network.node_count()));
    add(inputs, node, kIn);
    if (!undirected) add(network.outputs(), node, kOut);
    strengths.EndNode();
  }
  strengths.walk_ = RandomWalk(strengths);
  return strengths;
}

void Strengths::EndNode() {
  std::array<double, 2>& totals = totals_.emplace_back();
  for (const Link& link : links_.open_row()) {
    totals[link.kind & 1] += link.strength;
    sums_[link.kind & 1] += link.strength;
    squares_ += double{link.strength} * link.strength;
  }
  sizes_.push_back({math::Log1p(totals[kIn]), math::Log1p(totals[kOut])});
  links_.EndRow();
}

double Strengths::Draw(uint64_t seed, NodeId node, const Link& link) const {
  const bool is_source = undirected_ ? node < link.other : (link.kind & 1) == kOut;
  const auto [source, target] =
      is_source ? std::pair(node, link.other) : std::pair(link.other, node);
  return Random(seed + link.kind / 2, int64_t{source} << 32 | target).Uniform();
}

Strengths Strengths::Scaled(uint64_t seed, absl::FunctionRef<float(double)> factor) const {
  Strengths scaled(kind_bits_, undirected_);
  scaled.links_.Reserve(link_count());
  for (NodeId node = 0; node < node_count(); ++node) {
    for (Link link : links(node)) {
      link.strength *= factor(Draw(seed, node, link));
      if (link.strength > 0) scaled.links_.Append(link);
    }
    scaled.EndNode();
  }
  scaled.walk_ = RandomWalk(scaled);
  return scaled;
}

Strengths Strengths::Quotient(const Assignment& assignment) const {
  const Members members = MembersOf(assignment);
  Strengths quotient(kind_bits_, undirected_);
  std::vector<Link> row;
  for (ClassId id = 0; id < assignment.class_count; ++id) {
    row.clear();
    const auto size = static_cast<float>(members[id].size());
    for (const NodeId node : members[id]) {
      for (const Link& link : links(node)) {
        row.push_back({assignment.classes[link.other], link.kind, link.strength / size});
      }
    }
    SortAndSum(
        row, [&](const Link& link) { return ColumnOf(link.other, link.kind); }, &Link::strength);
    quotient.links_.AppendAll(row);
    quotient.EndNode();
  }

  return quotient;
}

}  // namespace qf::likelihood
