#include "capi/allocations.h"

#ifndef QF_KEEP_ALLOCATOR
#include <execinfo.h>
#endif

#include <algorithm>
#include <array>
#include <atomic>
#include <bit>
#include <cstddef>
#include <cstdlib>
#include <limits>
#include <new>
#include <numeric>
#include <utility>

namespace qf::testing::allocations {
namespace {

constexpr int64_t kNever = std::numeric_limits<int64_t>::max();

// Relaxed, so that they hide no race from a sanitizer.
std::atomic<int64_t> live = 0;
std::atomic<int64_t> total = 0;
std::atomic<int64_t> first_failure = kNever;
std::atomic<int64_t> last_failure = kNever;

enum class Seeking { kNothing, kOnce, kForGood };
thread_local Seeking seeking = Seeking::kNothing;

#ifndef QF_KEEP_ALLOCATOR

// A set of hashes that allocates nothing.
class Seen {
 public:
  bool Insert(uint64_t hash) {
    hash |= 1;
    size_t slot = hash >> (64 - kBits);
    while (slots_[slot] != 0 && slots_[slot] != hash) slot = (slot + 1) % slots_.size();
    return std::exchange(slots_[slot], hash) == 0;
  }

 private:
  static constexpr int kBits = 20;
  std::array<uint64_t, size_t{1} << kBits> slots_{};
};

Seen seen;

uint64_t Mix(uint64_t hash, const void* address) {
  return (std::rotl(hash, 23) ^ reinterpret_cast<uintptr_t>(address)) * 0x9E3779B97F4A7C15;
}

// Walking the stack is slow, so it is done only for a caller not yet met at this depth.
[[gnu::noinline]] bool IsNewPlace(const void* caller) {
  const auto way = static_cast<uint64_t>(seeking);
  if (!seen.Insert(Mix(Mix(way, caller), __builtin_frame_address(0)))) return false;
  std::array<void*, 6> calls{};
  backtrace(calls.data(), calls.size());
  return seen.Insert(std::accumulate(calls.begin(), calls.end(), way, Mix));
}

[[gnu::always_inline]] inline void* TryToAllocate(size_t size,
                                                  std::align_val_t alignment = {}) noexcept {
  if (seeking != Seeking::kNothing && IsNewPlace(__builtin_return_address(0))) {
    FailAfter(0, std::exchange(seeking, Seeking::kNothing) == Seeking::kForGood);
  }
  const int64_t number = total.fetch_add(1, std::memory_order_relaxed);
  if (number >= first_failure.load(std::memory_order_relaxed) &&
      number <= last_failure.load(std::memory_order_relaxed)) {
    return nullptr;
  }
  void* block = nullptr;
  const size_t unit = std::max(alignof(std::max_align_t), static_cast<size_t>(alignment));
  if (posix_memalign(&block, unit, size) != 0) return nullptr;
  live.fetch_add(1, std::memory_order_relaxed);
  return block;
}

[[gnu::always_inline]] inline void* Allocate(size_t size, std::align_val_t alignment = {}) {
  void* block = TryToAllocate(size, alignment);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

void Release(void* block) noexcept {
  if (block != nullptr) live.fetch_sub(1, std::memory_order_relaxed);
  std::free(block);
}

#endif  // QF_KEEP_ALLOCATOR

}  // namespace

int64_t Live() { return live; }
int64_t Total() { return total; }

void FailAfter(int64_t count, bool for_good) {
  last_failure = for_good ? kNever : total + count;
  first_failure = total + count;
}

void FailAtNewPlace(bool for_good) { seeking = for_good ? Seeking::kForGood : Seeking::kOnce; }

bool StopFailing() {
  seeking = Seeking::kNothing;
  return first_failure.exchange(kNever) < total;
}

}  // namespace qf::testing::allocations

#ifndef QF_KEEP_ALLOCATOR

namespace heap = qf::testing::allocations;

// A sanitizer's runtime has each of these, so none may be left to call another.
void* operator new(size_t size) { return heap::Allocate(size); }
void* operator new[](size_t size) { return heap::Allocate(size); }
void* operator new(size_t size, std::align_val_t unit) { return heap::Allocate(size, unit); }
void* operator new(size_t size, const std::nothrow_t&) noexcept {
  return heap::TryToAllocate(size);
}
void* operator new[](size_t size, const std::nothrow_t&) noexcept {
  return heap::TryToAllocate(size);
}
void operator delete(void* block) noexcept { heap::Release(block); }
void operator delete[](void* block) noexcept { heap::Release(block); }
void operator delete(void* block, size_t) noexcept { heap::Release(block); }
void operator delete[](void* block, size_t) noexcept { heap::Release(block); }
void operator delete(void* block, std::align_val_t) noexcept { heap::Release(block); }
void operator delete(void* block, size_t, std::align_val_t) noexcept { heap::Release(block); }

#endif  // QF_KEEP_ALLOCATOR
