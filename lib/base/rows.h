#ifndef QF_BASE_ROWS_H_
#define QF_BASE_ROWS_H_

#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include "absl/types/span.h"
#include "base/check.h"

namespace qf {

// Numbered lists in one array. They are written in one of two ways, and read afterwards.
template <typename Item, typename Offset = int64_t>
class Rows {
 public:
  // In order: Append the items of row 0, EndRow, and so on.
  Rows() : offsets_(1) {}
  void Reserve(int64_t items) { items_.reserve(items); }
  void Append(const Item& item) { items_.push_back(item); }
  void AppendAll(absl::Span<const Item> items) {
    items_.insert(items_.end(), items.begin(), items.end());
  }
  absl::Span<Item> open_row() { return absl::MakeSpan(items_).subspan(offsets_.back()); }
  void EndRow() { offsets_.push_back(static_cast<Offset>(items_.size())); }
  void AppendRow(absl::Span<const Item> row) {
    AppendAll(row);
    EndRow();
  }

  // In any order, by a stable counting sort: Count each item, Allocate, then Put each item.
  explicit Rows(int64_t rows) : offsets_(rows + 2) {}
  void Count(int64_t row) { ++offsets_[row + 2]; }
  void Allocate() {
    std::partial_sum(offsets_.begin(), offsets_.end(), offsets_.begin());
    items_.resize(offsets_.back());
    offsets_.pop_back();
  }
  void Put(int64_t row, const Item& item) { items_[offsets_[row + 1]++] = item; }

  // All three, where `list(put)` calls put(row, item) for each item.
  template <typename List>
  void Fill(const List& list) {
    list([&](int64_t row, const Item&) { Count(row); });
    Allocate();
    list([&](int64_t row, const Item& item) { Put(row, item); });
  }

  int64_t row_count() const { return std::ssize(offsets_) - 1; }
  absl::Span<Item> operator[](int64_t row) { return {items_.data() + start(row), length(row)}; }
  absl::Span<const Item> operator[](int64_t row) const {
    return {items_.data() + start(row), length(row)};
  }

  // All rows end to end, and where one starts among them.
  absl::Span<const Item> items() const { return items_; }
  int64_t start(int64_t row) const { return offsets_[row]; }
  const Offset* start_address(int64_t row) const { return &offsets_[row]; }  // to prefetch
  std::vector<Item> TakeItems() { return std::move(items_); }

 private:
  size_t length(int64_t row) const {
    QF_CHECK(offsets_[row] <= offsets_[row + 1]);
    return offsets_[row + 1] - offsets_[row];
  }

  std::vector<Offset> offsets_;
  std::vector<Item> items_;
};

// The item with this key in a row that is sorted by `key()`, or null. The search has no branch to
// mispredict.
template <typename Item>
const Item* FindIn(absl::Span<const Item> row, int64_t key) {
  if (row.empty()) return nullptr;
  const Item* first = row.data();
  for (size_t size = row.size(); size > 1; size -= size / 2) {
    first = first[size / 2].key() <= key ? first + size / 2 : first;
  }
  return first->key() == key ? first : nullptr;
}

}  // namespace qf

#endif  // QF_BASE_ROWS_H_
