#include "io/listing/property_graph.h"

#include <algorithm>
#include <utility>

#include "absl/strings/match.h"
#include "absl/strings/strip.h"
#include "base/option_names.h"
#include "io/limits.h"
#include "io/text/characters.h"

namespace qf::io {
namespace {

// In order of trust.
constexpr absl::string_view kNamingAttributes[] = {"name", "label", "shared name", "shared_name"};

// As a program numbers its nodes: "n12", "12", or "n1::n2" in a nested graph. A longer number is
// more likely the id of a real thing.
bool IsSerial(absl::string_view id) {
  return id.find_first_not_of("n0123456789:") == id.npos && (id[0] == 'n' || id.size() <= 8);
}

bool IsNaming(absl::string_view attribute, const ReadOptions& options) {
  const auto is = [&](absl::string_view other) { return absl::EqualsIgnoreCase(attribute, other); };
  return is(options.source) || is("node_label") ||
         std::any_of(std::begin(kNamingAttributes), std::end(kNamingAttributes), is);
}

// Why these texts cannot name the nodes; empty if they can.
std::string FaultOfNames(const std::vector<int32_t>& names, const NameTable& texts,
                         const NameTable& ids) {
  std::vector<bool> taken(texts.size());
  for (int32_t node = 0; node < ids.size(); ++node) {
    if (names[node] == 0) return absl::StrCat("node ", Quoted(ids[node]), " has none");
    if (taken[names[node]]) return absl::StrCat("several have ", Quoted(texts[names[node]]));
    taken[names[node]] = true;
  }
  return "";
}

}  // namespace

PropertyGraph::PropertyGraph(Reading& reading) : reading_(reading) { texts_.Intern(""); }

absl::StatusOr<int32_t> PropertyGraph::Mention(absl::string_view id, int64_t line) {
  QF_RETURN_IF_ERROR(CheckName(id, line, reading_));
  const int32_t node = ids_.Intern(id);
  if (node >= kMaxNodes) return reading_.PastLimit(line, "the graph", kMaxNodes, "nodes");
  if (node == std::ssize(nodes_)) nodes_.push_back({line});
  return node;
}

absl::StatusOr<int32_t> PropertyGraph::Intern(NameTable& attributes, absl::string_view name,
                                              int64_t line) const {
  const int32_t attribute = attributes.Intern(name);
  if (attribute < kMaxAttributes) return attribute;
  return reading_.PastLimit(line, "the graph", kMaxAttributes, "attributes");
}

absl::StatusOr<int32_t> PropertyGraph::DeclareNode(absl::string_view id, int64_t line) {
  id = Trim(id);
  if (id.empty()) return reading_.ErrorAt(line, "a node has no id");
  QF_ASSIGN_OR_RETURN(const int32_t node, Mention(id, line));
  if (nodes_[node].declared) {
    return reading_.ErrorAt(line, "the id ", Quoted(id), " is already that of the node at ",
                            reading_.Place(nodes_[node].line));
  }
  nodes_[node] = {line, true};
  return node;
}

absl::StatusOr<int32_t> PropertyGraph::DeclareNodeWithoutId(absl::string_view name, int64_t line) {
  std::string id(Trim(name));
  if (const std::optional<int32_t> taken = ids_.Find(id);
      id.empty() || (taken && nodes_[*taken].declared)) {
    do {
      id = absl::StrCat(++last_free_id_);
    } while (ids_.Find(id));
  }
  QF_ASSIGN_OR_RETURN(const int32_t node, DeclareNode(id, line));
  nodes_[node].has_id = false;
  return node;
}

absl::Status PropertyGraph::SetNodeDefault(absl::string_view attribute, absl::string_view value,
                                           int64_t line) {
  QF_ASSIGN_OR_RETURN(const int32_t id, Intern(node_attributes_, attribute, line));
  node_defaults_.push_back({0, id, texts_.Intern(Trim(value))});
  return absl::OkStatus();
}

absl::Status PropertyGraph::SetNodeValue(int32_t node, absl::string_view attribute,
                                         absl::string_view value, int64_t line) {
  value = Trim(value);
  if (value.empty()) return absl::OkStatus();
  QF_ASSIGN_OR_RETURN(const int32_t id, Intern(node_attributes_, attribute, line));
  if (IsNaming(attribute, reading_.options())) {
    node_values_.push_back({static_cast<size_t>(node), id, texts_.Intern(value)});
  }
  return absl::OkStatus();
}

absl::StatusOr<size_t> PropertyGraph::AddEdge(absl::string_view source, absl::string_view target,
                                              std::optional<Direction> direction, int64_t line) {
  if (Trim(source).empty()) return reading_.ErrorAt(line, "an edge has no source");
  if (Trim(target).empty()) return reading_.ErrorAt(line, "an edge has no target");
  QF_ASSIGN_OR_RETURN(const int32_t from, Mention(Trim(source), line));
  QF_ASSIGN_OR_RETURN(const int32_t to, Mention(Trim(target), line));
  edges_.push_back({from, to, direction, line});
  return edges_.size() - 1;
}

absl::Status PropertyGraph::SetEdgeValue(size_t edge, absl::string_view attribute,
                                         absl::string_view value, int64_t line) {
  QF_ASSIGN_OR_RETURN(const int32_t id, Intern(edge_attributes_, attribute, line));
  edge_values_.push_back({edge, id, texts_.Intern(Trim(value))});
  return absl::OkStatus();
}

absl::Status PropertyGraph::SetEdgeDefault(absl::string_view attribute, absl::string_view value,
                                           int64_t line) {
  QF_ASSIGN_OR_RETURN(const int32_t id, Intern(edge_attributes_, attribute, line));
  edge_defaults_.resize(edge_attributes_.size());
  edge_defaults_[id] = texts_.Intern(Trim(value));
  return absl::OkStatus();
}

std::vector<int32_t> PropertyGraph::NodeTexts(absl::string_view attribute) const {
  int32_t usual = 0;
  for (const Value& value : node_defaults_) {
    if (absl::EqualsIgnoreCase(node_attributes_[value.attribute], attribute)) usual = value.text;
  }
  std::vector<int32_t> texts(nodes_.size(), usual);
  for (const Value& value : node_values_) {
    if (absl::EqualsIgnoreCase(node_attributes_[value.attribute], attribute)) {
      texts[value.owner] = value.text;
    }
  }
  return texts;
}

// Empty if the ids are the names.
absl::StatusOr<std::vector<int32_t>> PropertyGraph::ChooseNames() const {
  const std::string& wanted = reading_.options().source;
  if (!wanted.empty() && !IsOneOf(wanted, "id")) {
    std::vector<int32_t> names = NodeTexts(wanted);
    if (const std::string fault = FaultOfNames(names, texts_, ids_); !fault.empty()) {
      Examples others(12);
      for (int32_t id = 0; id < node_attributes_.size(); ++id) others.Add(node_attributes_[id]);
      return reading_.Error(qf::Mention(Option::kSource), " cannot name the nodes by their ",
                            Quoted(wanted), ", since ", fault, "; their attributes are ",
                            others.Text());
    }
    reading_.Decide("names", "attribute ", Quoted(wanted));
    return names;
  }
  bool serial = wanted.empty();
  for (int32_t node = 0; serial && !prefers_names_ && node < ids_.size(); ++node) {
    serial = !nodes_[node].has_id || IsSerial(ids_[node]);
  }
  std::string doubt;
  for (const absl::string_view attribute : kNamingAttributes) {
    if (!serial) break;
    std::vector<int32_t> names = NodeTexts(attribute);
    if (std::count(names.begin(), names.end(), 0) == std::ssize(names)) continue;
    const std::string fault = FaultOfNames(names, texts_, ids_);
    if (fault.empty()) {
      reading_.Decide("names", "attribute ", Quoted(attribute));
      return names;
    }
    // Where only nodes without ids have one, they already go by it.
    const auto only_for_id = [&](int32_t node) {
      return nodes_[node].has_id == (names[node] == 0);
    };
    int32_t node = 0;
    while (node < ids_.size() && only_for_id(node)) ++node;
    if (node < ids_.size())
      doubt = absl::StrCat(" and not by their ", Quoted(attribute), ", since ", fault);
  }
  if (!doubt.empty()) reading_.Notice("the nodes are named by their ids", doubt);
  reading_.Decide("names", "ids");
  return std::vector<int32_t>();
}

absl::Status PropertyGraph::CheckDeclared(Undeclared undeclared) const {
  Examples strangers;
  for (int32_t node = 0; node < ids_.size(); ++node) {
    if (nodes_[node].declared) continue;
    if (undeclared == Undeclared::kRefuse) {
      return reading_.ErrorAt(nodes_[node].line, "an edge ends at ", Quoted(ids_[node]),
                              ", which is the id of no node");
    }
    strangers.Add(ids_[node]);
  }
  if (strangers.count() > 0) {
    reading_.Notice("added ", Counted(strangers.count(), "node"),
                    " that only edges name: ", strangers.Text());
  }
  return absl::OkStatus();
}

// The names are distinct, so the collector gives each node the number that it has here.
absl::Status PropertyGraph::AddNodes(Collector& collector) const {
  QF_ASSIGN_OR_RETURN(const std::vector<int32_t> names, ChooseNames());
  const std::vector<int32_t> labels = NodeTexts("node_label");
  for (int32_t node = 0; node < ids_.size(); ++node) {
    const int64_t line = nodes_[node].line;
    const absl::string_view name = names.empty() ? ids_[node] : texts_[names[node]];
    QF_RETURN_IF_ERROR(collector.AddNode(name, line).status());
    if (own_) QF_RETURN_IF_ERROR(collector.LabelNode(node, texts_[labels[node]], line));
  }
  return absl::OkStatus();
}

absl::Status PropertyGraph::AddEdges(Direction direction, Collector& collector) {
  const auto by_owner = [](const Value& a, const Value& b) { return a.owner < b.owner; };
  if (!std::is_sorted(edge_values_.begin(), edge_values_.end(), by_owner)) {
    std::stable_sort(edge_values_.begin(), edge_values_.end(), by_owner);
  }
  edge_defaults_.resize(edge_attributes_.size());
  Row row;
  for (const int32_t text : edge_defaults_) row.cells.push_back(texts_[text]);
  auto value = edge_values_.begin();
  for (size_t number = 0; number < edges_.size(); ++number) {
    const Edge& edge = edges_[number];
    const auto first = value;
    for (; value != edge_values_.end() && value->owner == number; ++value) {
      row.cells[value->attribute] = texts_[value->text];
    }
    row.line = edge.line;
    if (collector.Keeps(row)) {
      QF_RETURN_IF_ERROR(
          collector.Add(edge.source, edge.target, edge.direction.value_or(direction), row));
    }
    for (auto used = first; used != value; ++used) {
      row.cells[used->attribute] = texts_[edge_defaults_[used->attribute]];
    }
  }
  return absl::OkStatus();
}

absl::StatusOr<Listing> PropertyGraph::Finish(Direction direction, Undeclared undeclared) {
  QF_RETURN_IF_ERROR(CheckDeclared(undeclared));
  std::vector<std::string> attributes;
  attributes.reserve(edge_attributes_.size());
  for (int32_t id = 0; id < edge_attributes_.size(); ++id) {
    attributes.emplace_back(edge_attributes_[id]);
  }
  Schema schema{Columns(std::move(attributes))};
  if (own_) schema.own_labels = schema.columns.Named("label");
  schema.value = schema.columns.Named("weight");
  if (weighted_) schema.own_weights = schema.value;
  if (!schema.value) schema.value = schema.columns.Named("value");
  QF_ASSIGN_OR_RETURN(Collector collector, Collector::Open(std::move(schema), reading_));
  if (direction == Direction::kEdge) collector.DeclareUndirected();
  QF_RETURN_IF_ERROR(AddNodes(collector));
  QF_RETURN_IF_ERROR(AddEdges(direction, collector));
  return collector.Finish();
}

}  // namespace qf::io
