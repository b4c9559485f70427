#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numbers>

#include "base/lanes.h"
#include "equiv/likelihood/starts/mirror/beliefs.h"

namespace qf::likelihood {
namespace {

constexpr float kForbidden = std::numeric_limits<float>::infinity();  // as a handicap

// To about 1e-5, for arguments within 80 of 0.
void ReplaceByExps(Quarter& x) {
  using Words [[gnu::vector_size(sizeof(Quarter))]] = uint32_t;
  constexpr float kRounder = 0x1.8p23F;
  const Quarter rounded = x * std::numbers::log2e_v<float> + kRounder;
  const Quarter r = x - (rounded - kRounder) * std::numbers::ln2_v<float>;
  const Quarter square = r * r;
  const Quarter series =
      (1 + r) + square * ((0.5F + r * (1.0F / 6)) + square * (1.0F / 24 + r * (1.0F / 120)));
  x = reinterpret_cast<Quarter>(reinterpret_cast<Words>(series) +
                                (reinterpret_cast<Words>(rounded) << 23));
}

// Both are kPanelWidth rows.
void Transpose(const PanelRow* __restrict from, PanelRow* __restrict to) {
  for (int32_t row = 0; row < kPanelWidth; ++row) {
    for (int32_t lane = 0; lane < kPanelWidth; ++lane) to[row][lane] = from[lane][row];
  }
}

// Nodes by nodes, padded with zeros to whole panels.
class Square {
 public:
  explicit Square(int32_t panels)
      : side_(panels * kPanelWidth), rows_(static_cast<size_t>(side_) * panels) {}

  PanelRow* panel(int32_t index) { return &rows_[static_cast<size_t>(index) * side_]; }
  float& at(NodeId row, NodeId column) {
    return panel(column / kPanelWidth)[row][column % kPanelWidth];
  }
  float at(NodeId row, NodeId column) const {
    return rows_[column / kPanelWidth * side_ + row][column % kPanelWidth];
  }

  void CopyLowerHalfUp() {
    for (int32_t first = 0; first < side_; first += kPanelWidth) {
      PanelRow* rows = panel(first / kPanelWidth);
      for (int32_t row = 0; row < kPanelWidth; ++row) {
        for (int32_t lane = 0; lane < row; ++lane)
          rows[first + lane][row] = rows[first + row][lane];
      }
      for (int32_t below = first + kPanelWidth; below < side_; below += kPanelWidth)
        Transpose(rows + below, panel(below / kPanelWidth) + first);
    }
  }

 private:
  int32_t side_;
  std::vector<PanelRow> rows_;
};

class AllPairs final : public TwinBeliefs {
 public:
  AllPairs(const LinkVectors& vectors, MayPair may_pair)
      : vectors_(vectors),
        count_(vectors.node_count()),
        panels_(PanelsFor(count_)),
        kinds_(static_cast<int32_t>(vectors.strengths().kinds())),
        by_kind_(int64_t{kinds_} * panels_ * kPanelWidth),
        image_(vectors.column_count() + kPanelWidth),
        handicaps_(panels_),
        likenesses_(panels_),
        evidence_(panels_),
        beliefs_(panels_) {
    by_kind_.Fill([&](const auto& put) {
      for (NodeId node = 0; node < count_; ++node) {
        for (const auto [column, weight] : vectors.row(node))
          put(node * kinds_ + column / count_, {column % count_, weight});
      }
    });
    for (NodeId node = 0; node < count_; ++node) {
      beliefs_.at(node, node) = kMirror.first_belief;
      for (NodeId other = 0; other < (node / kPanelWidth + 1) * kPanelWidth; ++other) {
        handicaps_.at(node, other) =
            other < node && may_pair(node, other) ? vectors.Handicap(node, other) : kForbidden;
      }
    }
  }

  absl::Status Step(const Turn& turn, const Context& context) override {
    WithWideLanes([&] {
      for (int32_t panel = 0; panel < panels_; ++panel) {
        MirrorLinks(panel);
        Compare(panel, turn.sharpness);
      }
      Quarter alone = turn.sharpness * turn.solitude + Quarter{};
      ReplaceByExps(alone);
      for (NodeId node = 0; node < count_; ++node) evidence_.at(node, node) = alone[0];
      evidence_.CopyLowerHalfUp();
      Believe(Balance(), turn.memory);
    });
    return context.Poll();
  }

  std::vector<Candidate> Of(NodeId node) const override {
    std::vector<Candidate> candidates;
    for (NodeId twin = 0; twin < count_; ++twin) {
      const auto [column, row] = std::minmax(node, twin);
      if (const float belief = beliefs_.at(node, twin); belief > 0)
        candidates.push_back({twin, likenesses_.at(row, column), belief});
    }
    return candidates;
  }

 private:
  // Finds the links that the twins of a panel of nodes would have. The padding of one kind is
  // overwritten by the next.
  void MirrorLinks(int32_t panel) {
    std::array<PanelRow, kPanelWidth> block;
    for (int32_t kind = 0; kind < kinds_; ++kind) {
      for (int32_t ends = 0; ends < panels_; ++ends) {
        for (int32_t lane = 0; lane < kPanelWidth; ++lane) {
          Combine(by_kind_[(panel * kPanelWidth + lane) * kinds_ + kind], beliefs_.panel(ends),
                  block[lane]);
        }
        Transpose(block.data(), &image_[kind * count_ + ends * kPanelWidth]);
      }
    }
  }

  // Of that panel, with the nodes from there on.
  void Compare(int32_t panel, float sharpness) {
    for (NodeId node = panel * kPanelWidth; node < count_; ++node) {
      PanelRow& likenesses = likenesses_.panel(panel)[node];
      Combine(vectors_.row(node), image_.data(), likenesses);
      for (int32_t i = 0; i < 4; ++i) {
        const Quarter& handicap = QuartersOf(handicaps_.panel(panel)[node])[i];
        Quarter& likeness = QuartersOf(likenesses)[i];
        likeness = (likeness < 1 ? likeness : 1) - handicap;
        likeness = likeness > -1 ? likeness : -1;
        Quarter evidence = sharpness * likeness;
        ReplaceByExps(evidence);
        QuartersOf(evidence_.panel(panel)[node])[i] = handicap < kForbidden ? evidence : 0;
      }
    }
  }

  // Each node, with its factor.
  std::vector<Term> Balance() {
    std::vector<Term> factors(count_);
    for (uint32_t node = 0; node < factors.size(); ++node) factors[node] = {node, 1};
    std::vector<PanelRow> sums(panels_);
    for (int round = 0; round < kMirror.balancing_rounds; ++round) {
      for (int32_t panel = 0; panel < panels_; ++panel)
        Combine(factors, evidence_.panel(panel), sums[panel]);
      for (auto& [node, factor] : factors) factor = std::sqrt(factor / ColumnIn(sums.data(), node));
    }
    return factors;
  }

  void Believe(const std::vector<Term>& factors, float memory) {
    const float negligible = kMirror.negligible / static_cast<float>(CandidatesAmong(count_));
    std::vector<PanelRow> across(panels_);
    for (const auto [node, factor] : factors) ColumnIn(across.data(), node) = factor;
    for (int32_t panel = 0; panel < panels_; ++panel) {
      for (const auto [node, factor] : factors) {
        for (int32_t i = 0; i < 4; ++i) {
          Quarter& belief = QuartersOf(beliefs_.panel(panel)[node])[i];
          const Quarter fresh =
              QuartersOf(evidence_.panel(panel)[node])[i] * (factor * QuartersOf(across[panel])[i]);
          belief = memory * belief + (1 - memory) * fresh;
          belief = belief < negligible ? 0 : belief;
        }
      }
    }
  }

  const LinkVectors& vectors_;
  int32_t count_;
  int32_t panels_;
  int32_t kinds_;
  Rows<Term> by_kind_;           // the other ends of each node's links of each kind
  std::vector<PanelRow> image_;  // by column
  Square handicaps_;             // these two are filled below the diagonal only
  Square likenesses_;
  Square evidence_;
  Square beliefs_;
};

}  // namespace

std::unique_ptr<TwinBeliefs> DenseBeliefs(const LinkVectors& vectors, MayPair may_pair) {
  return std::make_unique<AllPairs>(vectors, may_pair);
}

}  // namespace qf::likelihood
