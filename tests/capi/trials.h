#ifndef QF_CAPI_TRIALS_H_
#define QF_CAPI_TRIALS_H_

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "capi/functions.h"

// The calls that the allocation, cancellation and thread tests make. They follow from the headers,
// so a new function is put to all three.
namespace qf::testing {

struct Parameter {
  std::string declaration;
  std::string name;

  bool Is(const char* type) const { return declaration.find(type) != std::string::npos; }
};

// The functions that the public headers declare.
const std::map<std::string, std::vector<Parameter>>& Declarations();

// Flawless arguments with which the function succeeds.
std::optional<Choices> FindGoodCall(const Function& function, const Scene& scene);

// A call that succeeds.
struct Trial {
  const Function& function;
  const Scene& scene;
  Choices choices;
  const ScratchFolder& folder;  // is empty when the trial is handed over

  const std::vector<Parameter>& parameters() const { return Declarations().at(function.name); }
  bool Takes(const char* type) const;

  // A session in which the call's handles are ready, and whose options ask for so many threads.
  Session Open(int threads) const;
  Outcome Run(Session& session) const { return function.call(session, choices); }
};

// Every function in the plain scene, and in each other scene those that take options or give texts.
// One with a format, a form or a part is called with each that it accepts. Stops at a failure.
void ForEachTrial(const std::function<void(const Trial&)>& visit);

}  // namespace qf::testing

#endif  // QF_CAPI_TRIALS_H_
