// Graphs in JSON: the node-link data of NetworkX, D3 and their like, the elements of Cytoscape.js,
// and the CX2 of Cytoscape and NDEx. Each is a list of nodes and a list of edges, kept in its own
// place and with its own names for the ends.

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "base/option_names.h"
#include "io/formats/formats.h"
#include "io/listing/property_graph.h"
#include "io/table/vocabulary.h"
#include "io/text/characters.h"

namespace qf::io {
namespace {

using JsonValue = Json::Value;

constexpr absl::string_view kNodeLink = "node-link JSON";
constexpr absl::string_view kCytoscapeJs = "Cytoscape.js JSON";
constexpr absl::string_view kCx = "CX2";

// The object with the two lists, which the JSON Graph Format keeps one level down.
JsonValue BodyOf(JsonValue root) { return root["graph"]["edges"].exists() ? root["graph"] : root; }

JsonValue EdgesOf(JsonValue body) { return body["links"].exists() ? body["links"] : body["edges"]; }

bool IsElement(JsonValue value) {
  return value["data"]["id"].exists() || value["data"]["source"].exists();
}

// The members of a node or an edge, with those that it keeps in a bag.
std::vector<JsonValue> FieldsOf(JsonValue item) {
  std::vector<JsonValue> fields;
  for (const JsonValue member : item) {
    if (!member.is_object() || !IsOneOf(member.key(), "data v attributes metadata properties")) {
      fields.push_back(member);
      continue;
    }
    for (const JsonValue inner : member) fields.push_back(inner);
  }
  return fields;
}

JsonValue FieldNamed(const std::vector<JsonValue>& fields, absl::string_view key) {
  const auto found =
      std::find_if(fields.begin(), fields.end(), [&](JsonValue each) { return each.key() == key; });
  return found == fields.end() ? JsonValue() : *found;
}

class JsonGraphReader {
 public:
  explicit JsonGraphReader(Reading& reading) : reading_(reading), graph_(reading) {}

  absl::StatusOr<Listing> Read(JsonValue root) {
    const absl::string_view format = JsonGraphFormat(root);
    if (format == kCx) {
      QF_RETURN_IF_ERROR(GatherCx(root));
    } else if (format == kCytoscapeJs) {
      QF_RETURN_IF_ERROR(GatherElements(root));
    } else {
      QF_RETURN_IF_ERROR(GatherNodeLink(BodyOf(root)));
    }
    QF_RETURN_IF_ERROR(FindEndKeys());
    QF_RETURN_IF_ERROR(AddNodes());
    for (const JsonValue edge : edges_) QF_RETURN_IF_ERROR(AddEdge(edge));
    using Undeclared = PropertyGraph::Undeclared;
    return graph_.Finish(direction_, format == kCx ? Undeclared::kRefuse : Undeclared::kAdd);
  }

 private:
  using Aliases = std::map<absl::string_view, absl::string_view>;

  absl::Status Gather(JsonValue list, std::vector<JsonValue>& items) const {
    for (const JsonValue item : list) {
      // A node may be just its id, and an edge just its ends.
      if (&items == &edges_ && !item.is_object() && !item.is_list()) {
        return reading_.ErrorAt(item.line(), "an edge is neither an object nor a list");
      }
      items.push_back(item);
    }
    return absl::OkStatus();
  }

  absl::StatusOr<std::optional<Direction>> DirectionOf(JsonValue directed) const {
    if (!directed.exists() || directed.kind() == Json::Kind::kNull) return std::nullopt;
    if (IsOneOf(directed.text(), "true 1")) return Direction::kArc;
    if (IsOneOf(directed.text(), "false 0")) return Direction::kEdge;
    return reading_.ErrorAt(directed.line(), "directed is ", Quoted(directed.text()),
                            ", not true or false");
  }

  absl::Status GatherNodeLink(JsonValue body) {
    if (!EdgesOf(body).is_list())
      return reading_.Error(
          "it has nodes, but no list of links or edges; in NetworkX, save it with node_link_data");
    QF_ASSIGN_OR_RETURN(std::optional<Direction> stated, DirectionOf(body["directed"]));
    if (const absl::string_view type = body["options"]["type"].text(); !stated && !type.empty()) {
      stated = type == "undirected" ? Direction::kEdge : Direction::kArc;  // Graphology's
    }
    if (!stated && !reading_.options().undirected) {
      reading_.Notice("the graph does not say whether it is directed, and was read as directed; ",
                      "if it is not, use ", Mention(Option::kUndirected));
    }
    direction_ = stated.value_or(Direction::kArc);
    may_use_places_ = true;
    keyed_nodes_ = body["nodes"].is_object();
    QF_RETURN_IF_ERROR(Gather(body["nodes"], nodes_));
    return Gather(EdgesOf(body), edges_);
  }

  absl::Status GatherElements(JsonValue root) {
    QF_ASSIGN_OR_RETURN(const std::optional<Direction> stated, DirectionOf(root["directed"]));
    direction_ = stated.value_or(Direction::kArc);
    if (root["generated_by"].text() == "qf") graph_.MarkAsOwn();
    if (root["data"]["qf_weighted"].text() == "true") {
      graph_.MarkAsWeighted();
      QF_RETURN_IF_ERROR(graph_.SetEdgeDefault("weight", "", root.line()));
    }
    const JsonValue elements = root["elements"].exists() ? root["elements"] : root;
    if (elements.is_object()) {
      QF_RETURN_IF_ERROR(Gather(elements["nodes"], nodes_));
      return Gather(elements["edges"], edges_);
    }
    for (const JsonValue element : elements) {
      const absl::string_view group = element["group"].text();
      const bool edge =
          group.empty() ? element["data"]["source"].exists() && element["data"]["target"].exists()
                        : group == "edges";
      (edge ? edges_ : nodes_).push_back(element);
    }
    return absl::OkStatus();
  }

  // A list of fragments, each of one aspect. An aspect may come in several.
  absl::Status GatherCx(JsonValue root) {
    if (!root.front()["CXVersion"].exists())
      return reading_.Error("this is the first version of CX, which is not read; export it as CX2");
    graph_.PreferNames();
    ends_ = {"s", "t"};
    for (const JsonValue fragment : root) {
      QF_RETURN_IF_ERROR(Gather(fragment["nodes"], nodes_));
      QF_RETURN_IF_ERROR(Gather(fragment["edges"], edges_));
      for (const JsonValue declarations : fragment["attributeDeclarations"]) {
        QF_RETURN_IF_ERROR(
            Declare(declarations["nodes"], node_aliases_, &PropertyGraph::SetNodeDefault));
        QF_RETURN_IF_ERROR(
            Declare(declarations["edges"], edge_aliases_, &PropertyGraph::SetEdgeDefault));
      }
      if (const JsonValue status = fragment["status"].front();
          status["success"].text() == "false") {
        return reading_.ErrorAt(status.line(), "its writer failed, and says ",
                                Quoted(status["error"].text()));
      }
    }
    return absl::OkStatus();
  }

  // In a declaration, "a" is a short name and "v" a default.
  template <typename SetDefault>
  absl::Status Declare(JsonValue attributes, Aliases& aliases, SetDefault set_default) {
    for (const JsonValue attribute : attributes) {
      if (attribute["a"].exists()) aliases[attribute["a"].text()] = attribute.key();
      QF_RETURN_IF_ERROR(
          (graph_.*set_default)(attribute.key(), attribute["v"].Spelling(), attribute.line()));
    }
    return absl::OkStatus();
  }

  static absl::string_view FullName(JsonValue field, const Aliases& aliases) {
    const auto found = aliases.find(field.key());
    return found == aliases.end() ? field.key() : found->second;
  }

  absl::Status FindEndKeys() {
    if (edges_.empty() || !edges_.front().is_object()) return absl::OkStatus();
    const std::vector<JsonValue> fields = FieldsOf(edges_.front());
    if (FieldNamed(fields, ends_.first).exists()) return absl::OkStatus();
    std::vector<std::string> keys;
    keys.reserve(fields.size());
    for (const JsonValue field : fields) keys.emplace_back(field.key());
    const std::optional<EndColumns> ends = FindEndColumns(keys);
    if (!ends || ends->contested) {
      return reading_.ErrorAt(edges_.front().line(), "cannot tell which of the fields ",
                              Listed(keys),
                              " are the ends of an edge; call them source and target");
    }
    ends_ = {fields[ends->source].key(), fields[ends->target].key()};
    if (ends->pairs.size() > 1) {
      reading_.Notice("took the edges to run from ", Quoted(ends_.first), " to ",
                      Quoted(ends_.second), "; if other fields are their ends, call those source ",
                      "and target");
    }
    return absl::OkStatus();
  }

  std::pair<JsonValue, JsonValue> EndsOf(JsonValue edge) const {
    if (edge.is_list()) {
      JsonValue second = edge.front();
      const bool has_two = second.exists() && ++second != edge.end();
      return {edge.front(), has_two ? second : JsonValue()};
    }
    const std::vector<JsonValue> fields = FieldsOf(edge);
    return {FieldNamed(fields, ends_.first), FieldNamed(fields, ends_.second)};
  }

  // Absent if it has none. Once D3 has run, the end of an edge is its whole node.
  static JsonValue IdOfNode(JsonValue node) {
    if (!node.is_object()) return node;
    const std::vector<JsonValue> fields = FieldsOf(node);
    for (const char* key : {"id", "key", "name", "label"}) {
      if (const JsonValue id = FieldNamed(fields, key); id.exists()) return id;
    }
    return {};
  }

  // D3 and the first NetworkX give an end as the place of its node in the list.
  bool EndsArePlaces() const {
    const auto has_number = [](JsonValue node) {
      const JsonValue id = IdOfNode(node);
      return IsNumber(id.text()) && !IsOneOf(id.key(), "name label");
    };
    const auto are_places = [&](JsonValue edge) {
      const auto is_place = [&](JsonValue end) {
        return end.kind() == Json::Kind::kNumber &&
               ParseDigits(end.text()).value_or(std::ssize(nodes_)) < std::ssize(nodes_);
      };
      const auto [source, target] = EndsOf(edge);
      return is_place(source) && is_place(target);
    };
    return may_use_places_ && !keyed_nodes_ && !edges_.empty() &&
           std::none_of(nodes_.begin(), nodes_.end(), has_number) &&
           std::all_of(edges_.begin(), edges_.end(), are_places);
  }

  absl::Status AddNodes() {
    const bool by_place = EndsArePlaces();
    for (size_t place = 0; place < nodes_.size(); ++place) {
      QF_RETURN_IF_ERROR(reading_.context().Poll());
      const JsonValue node = nodes_[place];
      const JsonValue given = IdOfNode(node);
      std::string id = keyed_nodes_ ? std::string(node.key()) : given.Spelling();
      if (by_place) {
        // Names need not differ, as ids must.
        if (id.empty() || IsOneOf(given.key(), "name label")) id = absl::StrCat(place);
        ids_by_place_.push_back(id);
      }
      QF_ASSIGN_OR_RETURN(const int32_t number, graph_.DeclareNode(id, node.line()));
      if (!node.is_object()) continue;
      for (const JsonValue field : FieldsOf(node)) {
        QF_RETURN_IF_ERROR(graph_.SetNodeValue(number, FullName(field, node_aliases_),
                                               field.Spelling(), field.line()));
      }
    }
    return absl::OkStatus();
  }

  std::string IdOfEnd(JsonValue end) const {
    if (ids_by_place_.empty()) return IdOfNode(end).Spelling();
    return ids_by_place_[ParseDigits(end.text()).value_or(0)];
  }

  absl::Status AddEdge(JsonValue edge) {
    QF_RETURN_IF_ERROR(reading_.context().Poll());
    const auto [source, target] = EndsOf(edge);
    QF_ASSIGN_OR_RETURN(std::optional<Direction> direction, DirectionOf(edge["directed"]));
    if (edge["undirected"].text() == "true") direction = Direction::kEdge;
    QF_ASSIGN_OR_RETURN(const size_t number,
                        graph_.AddEdge(IdOfEnd(source), IdOfEnd(target), direction, edge.line()));
    // What follows the ends in a list is a weight, or an object of attributes.
    if (edge.is_list()) {
      JsonValue rest = target;
      if (++rest == edge.end()) return absl::OkStatus();
      if (!rest.is_object())
        return graph_.SetEdgeValue(number, "weight", rest.Spelling(), rest.line());
      edge = rest;
    }
    for (const JsonValue field : FieldsOf(edge)) {
      if (field == source || field == target || field.is_object() ||
          field.kind() == Json::Kind::kNull)
        continue;
      QF_RETURN_IF_ERROR(graph_.SetEdgeValue(number, FullName(field, edge_aliases_),
                                             field.Spelling(), field.line()));
    }
    return absl::OkStatus();
  }

  Reading& reading_;
  PropertyGraph graph_;
  std::vector<JsonValue> nodes_;
  std::vector<JsonValue> edges_;
  Direction direction_ = Direction::kArc;
  std::pair<absl::string_view, absl::string_view> ends_ = {"source", "target"};  // their keys
  bool keyed_nodes_ = false;  // the nodes are the members of an object
  bool may_use_places_ = false;
  std::vector<std::string> ids_by_place_;  // empty unless the ends are places
  Aliases node_aliases_;
  Aliases edge_aliases_;
};

}  // namespace

absl::string_view JsonGraphFormat(Json::Value root) {
  const JsonValue first = root.is_list() ? root.front() : JsonValue();
  if (first["CXVersion"].exists() || first["numberVerification"].exists() ||
      first["metaData"].is_list())
    return kCx;
  if (root["elements"].exists() || IsElement(first) || IsElement(root["nodes"].front()))
    return kCytoscapeJs;
  const JsonValue body = BodyOf(root);
  const bool has_nodes = body["nodes"].is_list() || body["nodes"].is_object();
  return has_nodes || (body["directed"].exists() && EdgesOf(body).is_list()) ? kNodeLink : "";
}

absl::StatusOr<Listing> ReadJsonGraph(Json::Value root, Reading& reading) {
  return JsonGraphReader(reading).Read(root);
}

}  // namespace qf::io
