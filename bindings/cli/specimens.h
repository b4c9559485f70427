#ifndef QF_CLI_SPECIMENS_H_
#define QF_CLI_SPECIMENS_H_

#include <string_view>

#include "cli/api.h"
#include "cli/command.h"

namespace qf::cli {

// The operands that follow GRAPH.
extern const Flag kSpecimens;

// What a command that takes one graph or several works on.
struct Subject {
  Owned<qf_specimens> specimens;  // null for one graph
  Owned<qf_graph> graph;          // that one, or else the pooled one, which other files must fit
};

// Throws a UsageError if one of these flags was given.
void RefuseForSpecimens(const Arguments& arguments, const Flag& flag, std::string_view advice);

// Also sets the options that are known types and lists of arcs.
Subject ReadSubject(const Invocation& invocation);

}  // namespace qf::cli

#endif  // QF_CLI_SPECIMENS_H_
