#ifndef QF_BASE_PREFETCH_H_
#define QF_BASE_PREFETCH_H_

namespace qf {

// Starts to load what is at `address`, which need not be valid.
inline void Prefetch(const void* address) {
  __builtin_prefetch(address);
  // GCC takes a function or a loop that only prefetches to have no effect, and deletes it.
  asm volatile("");
}

}  // namespace qf

#endif  // QF_BASE_PREFETCH_H_
