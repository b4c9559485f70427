#ifndef QF_CAPI_ALLOCATIONS_H_
#define QF_CAPI_ALLOCATIONS_H_

#include <cstdint>

// The test program replaces operator new and delete, for the library as well.
namespace qf::testing::allocations {

// The blocks that are allocated now, and all that have been.
int64_t Live();
int64_t Total();

// Lets `count` allocations succeed, then fails the next one, or all that follow.
void FailAfter(int64_t count, bool for_good);

// The same for the next allocation at a place where none has yet been failed in that way. A place
// is the last few calls that led to it.
void FailAtNewPlace(bool for_good);

// Gives whether any allocation was failed.
bool StopFailing();

}  // namespace qf::testing::allocations

// ThreadSanitizer's operators cannot be replaced, nor can those inside the library of a release.
#define QF_SKIP_WITHOUT_OUR_ALLOCATOR() \
  if (::qf::testing::allocations::Total() == 0) GTEST_SKIP() << "operator new is not ours"

#endif  // QF_CAPI_ALLOCATIONS_H_
