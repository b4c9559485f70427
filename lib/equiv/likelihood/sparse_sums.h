#ifndef QF_EQUIV_LIKELIHOOD_SPARSE_SUMS_H_
#define QF_EQUIV_LIKELIHOOD_SPARSE_SUMS_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "absl/types/span.h"
#include "base/check.h"

namespace qf::likelihood {

// A dense array of which few entries are in use, so that it is quick to visit and to clear. What is
// added must be positive. Each thread has its own, on its own cache line.
template <typename Value>
class alignas(64) SparseSums {
 public:
  void Resize(size_t size) {
    sums_.resize(size);
    used_.resize(size + 1);
  }

  void Add(uint32_t key, Value amount) {
    QF_CHECK(amount > 0);
    used_[used_count_] = key;
    used_count_ += sums_[key] == 0;  // a branch here would be mispredicted half the time
    sums_[key] += amount;
  }

  // Adds the key and the amount that `of` gives for each item. It keeps more in registers than a
  // loop over Add can.
  template <typename Items, typename Of>
  void AddAll(const Items& items, const Of& of) {
    Value* const sums = sums_.data();
    uint32_t* used = used_.data() + used_count_;
    for (const auto& item : items) {
      const auto [key, amount] = of(item);
      QF_CHECK(amount > 0);
      const Value sum = sums[key];
      *used = key;
      used += !(sum > 0);
      sums[key] = sum + amount;
    }
    used_count_ = used - used_.data();
  }

  // Once all is added. A key stays listed though its sum falls to 0.
  void TakeBack(uint32_t key, Value amount) { sums_[key] -= amount; }

  Value operator[](uint32_t key) const { return sums_[key]; }
  // In order of first use, unless sorted.
  absl::Span<const uint32_t> keys() const { return {used_.data(), used_count_}; }

  void SortKeys() {
    constexpr size_t kScansForSort = 16;  // a scan mispredicts nothing
    if (kScansForSort * used_count_ < sums_.size()) {
      std::sort(used_.begin(), used_.begin() + used_count_);
      return;
    }
    size_t found = 0;
    for (uint32_t key = 0; key < sums_.size(); ++key) {
      used_[found] = key;
      found += sums_[key] != 0;
    }
  }

  // Visits each key with its sum, and clears.
  template <typename Visit>
  void Drain(const Visit& visit) {
    for (const uint32_t key : keys()) visit(key, std::exchange(sums_[key], 0));
    used_count_ = 0;
  }

  void Clear() {
    for (const uint32_t key : keys()) sums_[key] = 0;
    used_count_ = 0;
  }

 private:
  std::vector<Value> sums_;
  std::vector<uint32_t> used_;
  size_t used_count_ = 0;
};

}  // namespace qf::likelihood

#endif  // QF_EQUIV_LIKELIHOOD_SPARSE_SUMS_H_
