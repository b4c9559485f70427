#include "views/transport.h"

#include <algorithm>
#include <limits>
#include <numeric>

#include "base/option_names.h"
#include "base/status.h"

namespace qf {
namespace {

constexpr int kUnreached = -1;
constexpr int kStart = -2;
constexpr int64_t kFar = std::numeric_limits<int64_t>::max();

// A problem up to this size is over before a check of memory or cancellation could matter.
constexpr size_t kSmallCells = 1 << 10;

int64_t TreeCount(absl::Span<const Run> forest) {
  int64_t count = 0;
  for (const Run& run : forest) count += run.count;
  return count;
}

}  // namespace

absl::StatusOr<int64_t> Transport::BestPairing(absl::Span<const Run> first,
                                               absl::Span<const Run> second) {
  const size_t cells = first.size() * second.size();
  const bool large = cells > kSmallCells;
  if (large) {
    const double bytes = 2.0 * sizeof(int64_t) * static_cast<double>(cells) * context_.threads();
    QF_RETURN_IF_ERROR(
        context_.CheckMemory(bytes, "pairing the inputs of two hubs",
                             absl::StrCat("use ", Mention(Option::kMethodLikelihood),
                                          ", use fewer ", Mention(Option::kThreads))));
  }
  // No overlap is negative, so every tree of the smaller forest may as well be paired.
  if (TreeCount(first) > TreeCount(second)) std::swap(first, second);
  column_count_ = static_cast<int>(second.size());
  columns_.resize(second.size());
  for (int column = 0; column < column_count_; ++column) {
    columns_[column].room = second[column].count;
    columns_[column].price = 0;
  }
  rows_.assign(first.size(), {0, kUnreached});
  worth_.resize(cells);
  shipped_.assign(cells, 0);

  // Large trees come last in a forest, and placing them first leaves the least to undo.
  for (int row = static_cast<int>(first.size()) - 1; row >= 0; --row) {
    for (int column = 0; column < column_count_; ++column) {
      worth_[Cell(row, column)] = overlaps_(first[row].type, second[column].type).found;
    }
    for (int64_t supply = first[row].count; supply > 0; supply -= Augment(row, supply)) {
      if (large) QF_RETURN_IF_ERROR(context_.Poll());
    }
  }
  return std::inner_product(worth_.begin(), worth_.end(), shipped_.begin(), int64_t{0});
}

int64_t Transport::Augment(int row, int64_t supply) {
  const int end = FindPath(row);
  int64_t amount = std::min(supply, columns_[end].room);
  for (int at = columns_[end].from_row; at != row; at = columns_[rows_[at].from_column].from_row) {
    amount = std::min(amount, shipped_[Cell(at, rows_[at].from_column)]);
  }
  columns_[end].room -= amount;
  for (int column = end; column != kStart;) {
    const int at = columns_[column].from_row;
    shipped_[Cell(at, column)] += amount;
    column = rows_[at].from_column;
    if (column != kStart) shipped_[Cell(at, column)] -= amount;
  }
  for (const int reached : reached_rows_) rows_[reached].from_column = kUnreached;
  return amount;
}

int Transport::FindPath(int row) {
  for (Column& column : columns_) {
    column.distance = kFar;
    column.settled = false;
  }
  reached_rows_.assign(1, row);
  rows_[row].from_column = kStart;
  const auto scan = [&](int from, int64_t distance) {
    const int64_t* worth = &worth_[Cell(from, 0)];
    const int64_t start = distance + rows_[from].price;
    for (Column& column : columns_) {
      const int64_t through = start + column.price - *worth++;
      if (through < column.distance) {
        column.distance = through;
        column.from_row = from;
      }
    }
  };
  scan(row, 0);

  int nearest = 0;
  while (true) {
    // Among the nearest columns, one with room ends the search soonest.
    int64_t least = kFar;
    for (int index = 0; index < column_count_; ++index) {
      const Column& column = columns_[index];
      const int64_t key = column.settled ? kFar : 2 * column.distance + (column.room == 0 ? 1 : 0);
      if (key < least) {
        least = key;
        nearest = index;
      }
    }
    if (columns_[nearest].room > 0) break;
    columns_[nearest].settled = true;
    for (int other = row + 1; other < std::ssize(rows_); ++other) {
      if (shipped_[Cell(other, nearest)] == 0 || rows_[other].from_column != kUnreached) continue;
      rows_[other].from_column = nearest;
      reached_rows_.push_back(other);
      scan(other, columns_[nearest].distance);
    }
  }

  const int64_t length = columns_[nearest].distance;
  for (const int reached : reached_rows_) {
    const int from = rows_[reached].from_column;
    rows_[reached].price -= length - (from == kStart ? 0 : columns_[from].distance);
  }
  for (Column& column : columns_) {
    if (column.settled) column.price += length - column.distance;
  }
  return nearest;
}

}  // namespace qf
