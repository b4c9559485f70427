#ifndef QF_CAPI_FUNCTIONS_H_
#define QF_CAPI_FUNCTIONS_H_

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "capi/session.h"
#include "qf/qf.h"

// Every C function behind one signature, with arguments picked by number. Tests sweep the numbers,
// and the fuzzer takes them from its input.
namespace qf::testing {

inline constexpr int kMostParameters = 8;

// One number for each parameter. Those below kChoiceCount give every value that its type has.
using Choices = std::array<uint8_t, kMostParameters>;
inline constexpr int kChoiceCount = 24;
// A choice below this picks that very number.
inline constexpr int kSmallNumbers = 20;

// What is unusual about an argument, or about the last entry of an array.
enum class Flaw { kNone, kZero, kNull, kNegative, kHuge, kNotFinite, kBadText, kForeign };

struct Outcome {
  qf_status status = QF_OK;
  std::array<Flaw, kMostParameters> flaws{};
  const char* broken_rule = nullptr;  // of those in qf.h, if any
  std::string answer = {};  // all that the call gave or changed, if the session keeps answers
};

struct Function {
  std::string name;
  // The flaws of the arguments that `choices` would pick.
  std::array<Flaw, kMostParameters> (*flaws)(Session&, const Choices&);
  // A handle that the call gives goes to the session.
  Outcome (*call)(Session&, const Choices&);
};

const std::vector<Function>& EveryFunction();

// Makes the calls that `bytes` spell in a new session. Gives the first broken rule, or "".
// The first byte picks the scene. Each call then takes two for the function, and its choices.
inline constexpr int kBytesOfACall = 2 + kMostParameters;
std::string RunCalls(const std::vector<uint8_t>& bytes);

}  // namespace qf::testing

#endif  // QF_CAPI_FUNCTIONS_H_
