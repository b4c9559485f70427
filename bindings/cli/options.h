#ifndef QF_CLI_OPTIONS_H_
#define QF_CLI_OPTIONS_H_

#include <string_view>
#include <vector>

#include "cli/api.h"
#include "cli/arguments.h"
#include "cli/command.h"

// From flags to the library's options. A value that the library refuses is a UsageError.
namespace qf::cli {

// All but the arc lists, which need a graph.
Owned<qf_options> MakeOptions(const Arguments& arguments);

// For the graph's file.
Owned<qf_read_options> MakeReadOptions(const Invocation& invocation);

// For any other file, whose layout is its own: only how to match names and which way arcs run.
Owned<qf_read_options> MakeTableOptions(const Invocation& invocation);
Owned<qf_read_options> MakeArcListOptions(const Invocation& invocation);

bool UsesViews(const Arguments& arguments);

// Says of each of these flags that was given that it has no effect, and on what `condition`.
void NoteIgnored(const Invocation& invocation, const std::vector<const Flag*>& flags,
                 std::string_view condition);

// The same for the search flags that the other search flags make idle.
void NoteIgnoredSearchFlags(const Invocation& invocation);
void NoteIgnoredWorkBudget(const Invocation& invocation);

}  // namespace qf::cli

#endif  // QF_CLI_OPTIONS_H_
