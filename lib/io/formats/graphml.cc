// GraphML, as in its primer at graphml.graphdrawing.org.

#include <optional>
#include <string>
#include <vector>

#include "absl/strings/match.h"
#include "base/option_names.h"
#include "io/formats/formats.h"
#include "io/listing/property_graph.h"
#include "io/text/characters.h"
#include "io/text/xml.h"

namespace qf::io {
namespace {

class GraphMlReader : public XmlHandler {
 public:
  explicit GraphMlReader(Reading& reading) : reading_(reading), graph_(reading) {}

  absl::Status Start(const XmlTag& tag) override {
    if (open_.empty() && tag.name() != "graphml") {
      return reading_.Error("this XML is <", Printable(tag.name()),
                            ">, not GraphML, GEXF or XGMML; ",
                            "export the network as GraphML or CSV");
    }
    if (open_.empty()) space_ = std::string(tag.space());
    const Element parent = open_.empty() ? Element{Kind::kRoot} : open_.back();
    Element element = parent;
    if (parent.kind == Kind::kValue || parent.kind == Kind::kMarkup) {
      element.kind = StartMarkup(tag);
    } else if (parent.kind != Kind::kIgnored && !open_.empty()) {
      QF_RETURN_IF_ERROR(StartElement(tag, parent.kind, element));
    }
    open_.push_back(element);
    return absl::OkStatus();
  }

  void Text(absl::string_view piece) override {
    if (open_.back().kind == Kind::kValue) text_.append(piece.data(), piece.size());
    if (open_.back().kind == Kind::kCaption) caption_.append(piece.data(), piece.size());
  }

  absl::Status End(absl::string_view /*name*/) override {
    const Kind kind = open_.back().kind;
    open_.pop_back();
    return kind == Kind::kValue ? EndValue(open_.back()) : absl::OkStatus();
  }

  absl::StatusOr<Listing> Finish() {
    if (graphs_ == 0) return reading_.Error("there is no <graph> in it");
    if (graphs_ > 1) reading_.Notice("read only the first of its ", graphs_, " graphs");
    if (nested_) {
      reading_.Notice("the graph inside another, at ", nested_.Places(reading_),
                      ", was merged with it; a node that holds a group stays a node");
    }
    return graph_.Finish(direction_, PropertyGraph::Undeclared::kAdd);
  }

 private:
  // kValue is <data> or <default>, kMarkup what yEd puts inside, and kCaption its label there.
  enum class Kind { kRoot, kKey, kGraph, kNode, kEdge, kValue, kMarkup, kCaption, kIgnored };

  struct Element {
    Kind kind;
    size_t number = 0;  // of the key, node or edge
    Direction direction = Direction::kArc;
  };

  struct Key {
    std::string name;
    bool for_nodes;
    bool for_edges;
  };

  Kind StartMarkup(const XmlTag& tag) {
    const bool caption = IsOneOf(tag.name(), "NodeLabel EdgeLabel Label.Text");
    return caption && Trim(caption_).empty() ? Kind::kCaption : Kind::kMarkup;
  }

  absl::Status StartElement(const XmlTag& tag, Kind parent, Element& element) {
    const absl::string_view name = tag.name();
    element.kind = Kind::kIgnored;
    const bool foreign = !tag.space().empty() && tag.space() != space_ &&
                         !absl::StrContains(tag.space(), "graphdrawing.org");
    if (parent == Kind::kCaption || foreign) return absl::OkStatus();
    if (name == "key" && parent == Kind::kRoot) return StartKey(tag, element);
    if (name == "graph" && parent != Kind::kKey) return StartGraph(tag, parent, element);
    if (name == "node" || name == "edge") {
      if (parent != Kind::kGraph) {
        return reading_.ErrorAt(tag.line(), "<", name, "> is not directly inside a <graph>");
      }
      return name == "node" ? StartNode(tag, element) : StartEdge(tag, element);
    }
    if (name == "hyperedge") {
      return reading_.ErrorAt(tag.line(), "a hyperedge cannot be read, as an arc has two ends");
    }
    if (name == "locator") {
      return reading_.ErrorAt(tag.line(), "a <locator> points to another file, which is not read");
    }
    const bool data = name == "data" && (parent == Kind::kNode || parent == Kind::kEdge);
    if (data || (name == "default" && parent == Kind::kKey)) {
      element.kind = Kind::kValue;
      key_ = std::string(tag["key"]);
      line_ = tag.line();
      text_.clear();
      caption_.clear();
    }
    return absl::OkStatus();
  }

  absl::Status StartKey(const XmlTag& tag, Element& element) {
    const absl::string_view id = tag["id"];
    const absl::string_view name = tag.Find("attr.name").value_or(id);
    QF_RETURN_IF_ERROR(CheckName(name, tag.line(), reading_));
    if (id == "qf_name") graph_.MarkAsOwn();
    if (id == "qf_weight") graph_.MarkAsWeighted();
    element.kind = Kind::kKey;
    element.number = key_ids_.Intern(id);
    keys_.resize(key_ids_.size());
    // Gephi declares one id for nodes and again for edges.
    Key& key = keys_[element.number];
    const absl::string_view owners = tag.Find("for").value_or("all");
    key = {std::string(name), IsOneOf(owners, "node all"), IsOneOf(owners, "edge all")};
    const bool attribute = tag["for"] == "edge" && tag.Find("attr.name");
    return attribute ? graph_.SetEdgeDefault(name, "", tag.line()) : absl::OkStatus();
  }

  absl::Status StartGraph(const XmlTag& tag, Kind parent, Element& element) {
    const bool outermost = parent == Kind::kRoot;
    if (outermost && ++graphs_ > 1) return absl::OkStatus();
    if (!outermost) nested_.Add(tag.line());
    element.kind = Kind::kGraph;
    const absl::string_view stated = Trim(tag["edgedefault"]);
    if (IsOneOf(stated, "directed undirected")) {
      element.direction = IsOneOf(stated, "directed") ? Direction::kArc : Direction::kEdge;
    } else if (!stated.empty()) {
      return reading_.ErrorAt(tag.line(), "edgedefault is ", Quoted(stated),
                              ", not directed or undirected");
    } else if (outermost && !reading_.options().undirected) {
      reading_.Notice("the graph has no edgedefault, and was read as directed; ",
                      "if it is not, use ", Mention(Option::kUndirected));
    }
    if (outermost) direction_ = element.direction;
    return absl::OkStatus();
  }

  absl::Status StartNode(const XmlTag& tag, Element& element) {
    element.kind = Kind::kNode;
    QF_ASSIGN_OR_RETURN(element.number, graph_.DeclareNode(tag["id"], tag.line()));
    return absl::OkStatus();
  }

  absl::Status StartEdge(const XmlTag& tag, Element& element) {
    Direction direction = element.direction;
    if (const absl::string_view directed = Trim(tag["directed"]); !directed.empty()) {
      if (!IsOneOf(directed, "true false 1 0")) {
        return reading_.ErrorAt(tag.line(), "directed is ", Quoted(directed),
                                ", not true or false");
      }
      direction = IsOneOf(directed, "true 1") ? Direction::kArc : Direction::kEdge;
    }
    element.kind = Kind::kEdge;
    QF_ASSIGN_OR_RETURN(element.number,
                        graph_.AddEdge(tag["source"], tag["target"], direction, tag.line()));
    return absl::OkStatus();
  }

  absl::Status EndValue(const Element& owner) {
    if (owner.kind == Kind::kKey) {
      const Key& key = keys_[owner.number];
      if (Trim(text_).empty()) return absl::OkStatus();
      if (key.for_nodes) QF_RETURN_IF_ERROR(graph_.SetNodeDefault(key.name, text_, line_));
      return key.for_edges ? graph_.SetEdgeDefault(key.name, text_, line_) : absl::OkStatus();
    }
    // Cytoscape uses keys that it has not declared.
    const std::optional<int32_t> key = key_ids_.Find(key_);
    absl::string_view attribute = key ? keys_[*key].name : key_;
    absl::string_view value = text_;
    if (!Trim(caption_).empty()) {
      attribute = "label";
      value = caption_;
    }
    if (owner.kind == Kind::kNode) {
      return graph_.SetNodeValue(static_cast<int32_t>(owner.number), attribute, value, line_);
    }
    // A key without a name is for drawing.
    if (Trim(value).empty() && attribute == key_) return absl::OkStatus();
    return graph_.SetEdgeValue(owner.number, attribute, value, line_);
  }

  Reading& reading_;
  PropertyGraph graph_;
  std::string space_;  // of the root
  std::vector<Element> open_;
  NameTable key_ids_;
  std::vector<Key> keys_;
  int64_t graphs_ = 0;
  Direction direction_ = Direction::kArc;
  Oddity nested_;

  // Of the value that is open.
  std::string key_;
  int64_t line_ = 0;
  std::string text_;
  std::string caption_;
};

}  // namespace

absl::StatusOr<Listing> ReadGraphMl(absl::string_view text, Reading& reading) {
  GraphMlReader reader(reading);
  QF_RETURN_IF_ERROR(ParseXml(text, "", reader, reading));
  return reader.Finish();
}

}  // namespace qf::io
