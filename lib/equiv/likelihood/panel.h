// Weighted sums of rows of floats. Walks, votes and mirror images all come down to these.
#ifndef QF_EQUIV_LIKELIHOOD_PANEL_H_
#define QF_EQUIV_LIKELIHOOD_PANEL_H_

#include <array>
#include <cstddef>
#include <cstdint>

#include "absl/types/span.h"

namespace qf::likelihood {

// A wide table is kept as panels: strips of so many columns, which fill a few vector registers.
inline constexpr int32_t kPanelWidth = 32;
struct alignas(64) PanelRow : std::array<float, kPanelWidth> {};

constexpr int32_t PanelsFor(int64_t columns) {
  return static_cast<int32_t>((columns + kPanelWidth - 1) / kPanelWidth);
}

// A column of a row that lies in several panels, side by side.
inline float& ColumnIn(PanelRow* row, size_t column) {
  return row[column / kPanelWidth][column % kPanelWidth];
}
inline float ColumnIn(const PanelRow* row, size_t column) {
  return row[column / kPanelWidth][column % kPanelWidth];
}

// A compiler keeps a vector in registers only if the processor has its width.
using Quarter [[gnu::vector_size(sizeof(PanelRow) / 4), gnu::may_alias]] = float;
inline Quarter* QuartersOf(PanelRow& row) { return reinterpret_cast<Quarter*>(&row); }
inline const Quarter* QuartersOf(const PanelRow& row) {
  return reinterpret_cast<const Quarter*>(&row);
}

struct Term {
  uint32_t row;
  float weight;
};

// Sets `sum` to that of each term's row times its weight. Call it inside WithWideLanes.
inline void Combine(absl::Span<const Term> terms, const PanelRow* rows, PanelRow& sum) {
  Quarter a{};
  Quarter b{};
  Quarter c{};
  Quarter d{};
  for (const Term term : terms) {
    const Quarter* row = QuartersOf(rows[term.row]);
    a += term.weight * row[0];
    b += term.weight * row[1];
    c += term.weight * row[2];
    d += term.weight * row[3];
  }
  Quarter* out = QuartersOf(sum);
  out[0] = a;
  out[1] = b;
  out[2] = c;
  out[3] = d;
}

// The dot product of two rows of a table of `panels` panels. Call it inside WithWideLanes.
inline float Dot(const PanelRow* a, const PanelRow* b, int32_t panels) {
  Quarter sum{};
  for (int32_t panel = 0; panel < panels; ++panel) {
    const Quarter* x = QuartersOf(a[panel]);
    const Quarter* y = QuartersOf(b[panel]);
    sum += (x[0] * y[0] + x[1] * y[1]) + (x[2] * y[2] + x[3] * y[3]);
  }
  return ((sum[0] + sum[4]) + (sum[2] + sum[6])) + ((sum[1] + sum[5]) + (sum[3] + sum[7]));
}

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_PANEL_H_
