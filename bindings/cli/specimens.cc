#include "cli/specimens.h"

#include <set>
#include <string>

#include "cli/failure.h"
#include "cli/files.h"
#include "cli/flags.h"
#include "cli/inputs.h"
#include "cli/repair_inputs.h"
#include "cli/text.h"

namespace qf::cli {
namespace {

// A file's name without its extension, and with a number if that is taken.
std::string SpecimenName(const std::string& path, std::set<std::string>& taken) {
  std::string stem = FileName(path);
  if (stem.size() > 3 && stem.ends_with(".gz")) stem.resize(stem.size() - 3);
  if (const size_t dot = stem.rfind('.'); dot != std::string::npos && dot > 0) stem.resize(dot);
  std::string name = stem;
  for (int copy = 2; !taken.insert(name).second; ++copy) {
    name = Cat(stem, "-", std::to_string(copy));
  }
  return name;
}

}  // namespace

const Flag kSpecimens{
    .name = "[GRAPH...]",
    .help =
        "Further specimens, such as other animals, which name their nodes alike and may lack "
        "some. They are all read in the same way, and share one set of classes.",
    .role = Flag::kInput,
    .repeats = true};

void RefuseForSpecimens(const Arguments& arguments, const Flag& flag, std::string_view advice) {
  if (arguments.Has(flag)) throw UsageError(Cat(flag.name, " takes only one graph; ", advice));
}

Subject ReadSubject(const Invocation& invocation) {
  const auto& [arguments, options, console] = invocation;
  if (!arguments.Has(kSpecimens)) return {{}, ReadGraphAndArcLists(invocation)};
  RefuseForSpecimens(arguments, kCost, "--weight also makes weak arcs the cheapest to remove");
  Subject subject{Call(qf_specimens_new), {}};
  std::set<std::string> names;
  for (const auto& [flag, path] : arguments.entries()) {
    if (flag != &kGraph && flag != &kSpecimens) continue;
    const Input file(invocation, path);
    Check(qf_specimens_add(subject.specimens, file.ReadGraph(),
                           SpecimenName(file.name(), names).c_str()));
  }
  subject.graph = Call(qf_specimens_pooled, subject.specimens, options);
  console.Notices(Call(qf_graph_notices, subject.graph));
  ReadKnownTypes(invocation, subject.graph);
  ReadConstraints(invocation, subject.graph);
  return subject;
}

}  // namespace qf::cli
