// Arithmetic on a few doubles at once, with the instructions chosen at run time.
//
// The lanes are the same on every processor, which only takes more or fewer instructions over them.
// So sums round alike everywhere, and no answer depends on the machine.
#ifndef QF_BASE_LANES_H_
#define QF_BASE_LANES_H_

#include <cstdint>

namespace qf {

inline constexpr int kLanes = 4;

// Pass these by reference only: by value, the calling convention would depend on the instruction
// set.
using Lanes [[gnu::vector_size(kLanes * sizeof(double))]] = double;
using LaneBits [[gnu::vector_size(kLanes * sizeof(double))]] = int64_t;

// Any run of doubles, as lanes. A plain reference to Lanes would let Clang assume their alignment.
struct [[gnu::packed, gnu::may_alias]] Unaligned {
  Lanes lanes;
};

inline Unaligned& At(double* first) { return *reinterpret_cast<Unaligned*>(first); }
inline const Unaligned& At(const double* first) {
  return *reinterpret_cast<const Unaligned*>(first);
}

inline double SumOf(const Lanes& lanes) { return (lanes[0] + lanes[1]) + (lanes[2] + lanes[3]); }

constexpr int PaddedToLanes(int count) { return (count + kLanes - 1) / kLanes * kLanes; }

#if defined(__x86_64__)
template <typename Work>
[[gnu::target("avx2"), gnu::flatten]] auto WithAvx2(const Work& work) {
  return work();
}
#endif

// Runs `work`, and all that it can inline, compiled for the widest lanes of this processor.
template <typename Work>
auto WithWideLanes(const Work& work) {
#if defined(__x86_64__)
  if (__builtin_cpu_supports("avx2")) return WithAvx2(work);
#endif
  return work();
}

}  // namespace qf

#endif  // QF_BASE_LANES_H_
