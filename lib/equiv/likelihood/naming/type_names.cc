#include "equiv/likelihood/naming/type_names.h"

#include <algorithm>
#include <functional>
#include <map>
#include <set>

#include "base/option_names.h"
#include "base/status.h"

namespace qf::likelihood {

absl::StatusOr<TypeNames> TypeNames::Make(const Network& network, const Classes& given,
                                          std::optional<int32_t> class_count) {
  const NodeSet& nodes = network.graph().nodes();
  const NodeSet& given_nodes = given.partition.nodes();
  std::map<std::string, std::vector<NodeId>> members;
  std::vector<absl::string_view> absent;
  for (int32_t rank = 0; rank < given_nodes.size() && !given.names.empty(); ++rank) {
    const NodeId node = given_nodes.at_rank(rank);
    const std::string& name = given.names[given.partition[node]];
    if (name.empty()) continue;
    if (const std::optional<NodeId> found = nodes.Find(given_nodes.name(node))) {
      members[name].push_back(nodes.rank(*found));
    } else {
      absent.push_back(given_nodes.name(node));
    }
  }
  if (members.empty())
    return InvalidArgument(Mention(Option::kKnown), " gives the type of no node of the graph");

  TypeNames names;
  if (!absent.empty()) {
    names.notices_.push_back(absl::StrCat("the graph lacks ", absent.size(), " of the nodes of ",
                                          Mention(Option::kKnown), ", such as '", absent[0], "'"));
  }
  names.known_ = {std::vector<int32_t>(network.node_count(), kUnknownType), 0, class_count};
  std::set<int32_t> parts;
  for (const auto& [name, ranks] : members) {
    for (const NodeId rank : ranks) {
      if (!network.MayShareClass(ranks[0], rank)) {
        return Infeasible(Mention(Option::kKnown), " gives '", nodes.name(nodes.at_rank(ranks[0])),
                          "' and '", nodes.name(nodes.at_rank(rank)), "' the type '", name,
                          "', but their labels or ", Mention(Option::kSeparateSources),
                          " keep them apart");
      }
      names.known_.of_node[rank] = names.known_.count;
    }
    parts.insert(network.apart().classes[ranks[0]]);
    names.names_.push_back(name);
    ++names.known_.count;
  }
  const int64_t further = network.apart().class_count - std::ssize(parts);
  if (class_count && *class_count < names.known_.count + further) {
    return Infeasible(
        Mention(Option::kClassCount, *class_count), " is too few: ", Mention(Option::kKnown),
        " has ", names.known_.count, " types",
        further > 0
            ? absl::StrCat(", and the nodes that are kept apart from them need ", further, " more")
            : "");
  }
  return names;
}

Classes TypeNames::ToClasses(const Network& network, const Typing& typing) const {
  Classes classes{network.ToPartition(typing.types), notices_};
  classes.confidence = network.ById(typing.confidence);
  for (const int32_t type : network.ById(known_.of_node))
    classes.known.push_back(type != kUnknownType);

  const Members members = MembersOf(classes.partition);
  std::vector<ClassId> fresh;
  for (ClassId id = 0; id < classes.partition.class_count(); ++id) {
    const int32_t type = typing.types[network.graph().nodes().rank(members[id][0])];
    classes.names.push_back(type < known_.count ? names_[type] : "");
    if (type >= known_.count) fresh.push_back(id);
  }
  std::ranges::stable_sort(fresh, std::greater(), [&](ClassId id) { return members[id].size(); });
  int64_t number = 0;
  for (const ClassId id : fresh) {
    do {
      classes.names[id] = absl::StrCat("new ", ++number);
    } while (std::ranges::binary_search(names_, classes.names[id]));
  }
  return classes;
}

}  // namespace qf::likelihood
