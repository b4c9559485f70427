// The tests of lib's modules expect messages to name options by the command's flags.

#include "base/option_names.h"

namespace qf::testing {

[[maybe_unused]] const bool speaks_as_the_command = (SetCaller(Caller::kCommand), true);

}  // namespace qf::testing
