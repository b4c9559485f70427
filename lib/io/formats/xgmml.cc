// XGMML, as in its 1.0 draft, and as Cytoscape writes it.

#include <optional>
#include <vector>

#include "base/option_names.h"
#include "io/formats/formats.h"
#include "io/listing/property_graph.h"
#include "io/text/characters.h"
#include "io/text/xml.h"

namespace qf::io {
namespace {

class XgmmlReader : public XmlHandler {
 public:
  explicit XgmmlReader(Reading& reading) : reading_(reading), graph_(reading) {
    graph_.PreferNames();
  }

  absl::Status Start(const XmlTag& tag) override {
    const absl::string_view name = tag.name();
    if (open_.empty()) {
      if (name != "graph") return reading_.Error("this XML is <", Printable(name), ">, not XGMML");
      QF_ASSIGN_OR_RETURN(direction_, DirectionOf(tag.Find("directed"), tag.line()));
    } else if (name == "graph") {
      nested_.Add(tag.line());
    }
    Element& element = open_.emplace_back();
    if (tag.FindPrefixed("href")) return absl::OkStatus();  // it only points to another
    if (name == "node") return StartNode(tag, element);
    if (name == "edge") return StartEdge(tag, element);
    // Only an <att> directly inside a node or an edge describes it.
    const bool value = name == "att" && tag.Find("name") && tag.Find("value");
    return value ? SetValue(open_[open_.size() - 2], tag["name"], tag["value"], tag.line())
                 : absl::OkStatus();
  }

  absl::Status End(absl::string_view /*name*/) override {
    open_.pop_back();
    return absl::OkStatus();
  }

  // The draft makes a graph undirected unless it says otherwise, but Cytoscape reads it as
  // directed.
  absl::StatusOr<Listing> Finish() {
    if (!direction_ && untold_ && !reading_.options().undirected) {
      reading_.Notice("the graph does not say whether it is directed, and was read as directed; ",
                      "if it is not, use ", Mention(Option::kUndirected));
    }
    if (nested_) {
      reading_.Notice("the graph inside another, at ", nested_.Places(reading_),
                      ", was merged with it");
    }
    return graph_.Finish(direction_.value_or(Direction::kArc), PropertyGraph::Undeclared::kRefuse);
  }

 private:
  struct Element {
    std::optional<int32_t> node;
    std::optional<size_t> edge;
  };

  absl::StatusOr<std::optional<Direction>> DirectionOf(std::optional<absl::string_view> word,
                                                       int64_t line) const {
    if (!word) return std::nullopt;
    if (IsOneOf(Trim(*word), "1 true")) return Direction::kArc;
    if (IsOneOf(Trim(*word), "0 false")) return Direction::kEdge;
    return reading_.ErrorAt(line, "directed is ", Quoted(*word), ", not 0 or 1");
  }

  absl::Status StartNode(const XmlTag& tag, Element& element) {
    QF_ASSIGN_OR_RETURN(element.node, tag["id"].empty()
                                          ? graph_.DeclareNodeWithoutId(tag["label"], tag.line())
                                          : graph_.DeclareNode(tag["id"], tag.line()));
    return SetOwnValues(tag, element);
  }

  absl::Status StartEdge(const XmlTag& tag, Element& element) {
    QF_ASSIGN_OR_RETURN(const std::optional<Direction> direction,
                        DirectionOf(tag.FindPrefixed("directed"), tag.line()));
    untold_ = untold_ || !direction;
    QF_ASSIGN_OR_RETURN(element.edge,
                        graph_.AddEdge(tag["source"], tag["target"], direction, tag.line()));
    return SetOwnValues(tag, element);
  }

  absl::Status SetOwnValues(const XmlTag& tag, const Element& element) {
    for (const char* attribute : {"label", "name", "weight"}) {
      if (const auto value = tag.Find(attribute))
        QF_RETURN_IF_ERROR(SetValue(element, attribute, *value, tag.line()));
    }
    return absl::OkStatus();
  }

  absl::Status SetValue(const Element& owner, absl::string_view attribute, absl::string_view value,
                        int64_t line) {
    if (owner.node) return graph_.SetNodeValue(*owner.node, attribute, value, line);
    return owner.edge ? graph_.SetEdgeValue(*owner.edge, attribute, value, line) : absl::OkStatus();
  }

  Reading& reading_;
  PropertyGraph graph_;
  std::vector<Element> open_;
  std::optional<Direction> direction_;
  bool untold_ = false;  // some edge has no direction of its own
  Oddity nested_;
};

}  // namespace

absl::StatusOr<Listing> ReadXgmml(absl::string_view text, Reading& reading) {
  XgmmlReader reader(reading);
  QF_RETURN_IF_ERROR(ParseXml(text, "", reader, reading));
  return reader.Finish();
}

}  // namespace qf::io
