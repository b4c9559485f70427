// Drives the C API with any sequence of calls.

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>

#include "capi/functions.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
  // The calls write files, while libFuzzer's own paths are relative to where it started.
  const qf::testing::ScratchFolder folder;
  const std::string fault = qf::testing::RunCalls({bytes, bytes + size});
  if (fault.empty()) return 0;
  std::fprintf(stderr, "%s\n", fault.c_str());
  std::abort();
}
