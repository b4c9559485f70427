// GEXF 1.1 to 1.3, as in the primer and the schema at gexf.net.

#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "io/formats/formats.h"
#include "io/listing/property_graph.h"
#include "io/text/characters.h"
#include "io/text/xml.h"

namespace qf::io {
namespace {

class GexfReader : public XmlHandler {
 public:
  explicit GexfReader(Reading& reading) : reading_(reading), graph_(reading) {}

  absl::Status Start(const XmlTag& tag) override {
    const absl::string_view name = tag.name();
    if (owners_.empty() && name != "gexf")
      return reading_.Error("this XML is <", Printable(name), ">, not GEXF");
    owners_.push_back(owners_.empty() ? Owner() : owners_.back());
    if (name == "graph") return StartGraph(tag);
    if (name == "attributes") for_edges_ = tag["class"] == "edge";
    if (name == "attribute") return StartAttribute(tag);
    if (name == "default") text_.emplace();
    if (name == "node") return StartNode(tag);
    if (name == "edge") return StartEdge(tag);
    if (name == "attvalue")
      return SetValue(TitleOf(tag.Find("for").value_or(tag["id"])), tag["value"], tag.line());
    return absl::OkStatus();
  }

  void Text(absl::string_view piece) override {
    if (text_) absl::StrAppend(&*text_, piece);
  }

  absl::Status End(absl::string_view name) override {
    owners_.pop_back();
    if (name != "default" || !text_) return absl::OkStatus();
    const std::string value = *std::exchange(text_, std::nullopt);
    return for_edges_ ? graph_.SetEdgeDefault(title_, value, line_)
                      : graph_.SetNodeDefault(title_, value, line_);
  }

  absl::StatusOr<Listing> Finish() {
    if (!direction_) return reading_.Error("there is no <graph> in it");
    return graph_.Finish(*direction_, PropertyGraph::Undeclared::kAdd);
  }

 private:
  // The node or the edge that an element is in.
  struct Owner {
    std::optional<size_t> number;
    bool is_edge = false;
  };

  // Nothing for no word. A mutual edge runs both ways.
  absl::StatusOr<std::optional<Direction>> DirectionOf(const XmlTag& tag,
                                                       const char* attribute) const {
    const absl::string_view word = Trim(tag[attribute]);
    if (word.empty()) return std::nullopt;
    if (IsOneOf(word, "directed")) return Direction::kArc;
    if (IsOneOf(word, "undirected mutual")) return Direction::kEdge;
    return reading_.ErrorAt(tag.line(), attribute, " is ", Quoted(word),
                            ", not directed, undirected or mutual");
  }

  absl::Status StartGraph(const XmlTag& tag) {
    if (direction_)
      return reading_.ErrorAt(tag.line(), "GEXF has one <graph>, but here is another");
    QF_ASSIGN_OR_RETURN(const std::optional<Direction> stated, DirectionOf(tag, "defaultedgetype"));
    direction_ = stated.value_or(Direction::kEdge);
    if (tag["mode"] == "dynamic") {
      reading_.Notice("the graph changes in time; every node and edge that it ever has was read, ",
                      "with its last values");
    }
    return graph_.SetEdgeDefault("weight", "1", tag.line());
  }

  absl::Status StartAttribute(const XmlTag& tag) {
    title_ = std::string(tag.Find("title").value_or(tag["id"]));
    line_ = tag.line();
    QF_RETURN_IF_ERROR(CheckName(title_, line_, reading_));
    // Gephi declares the weight again, if it changes in time.
    if (for_edges_ && IsOneOf(title_, "weight")) title_ = "weight";
    (for_edges_ ? edge_titles_ : node_titles_)[std::string(tag["id"])] = title_;
    return absl::OkStatus();
  }

  absl::string_view TitleOf(absl::string_view id) const {
    const Titles& titles = owners_.back().is_edge ? edge_titles_ : node_titles_;
    const auto found = titles.find(id);
    return found == titles.end() ? id : found->second;
  }

  absl::Status StartNode(const XmlTag& tag) {
    QF_ASSIGN_OR_RETURN(const int32_t node, graph_.DeclareNode(tag["id"], tag.line()));
    owners_.back() = {node, false};
    return SetValue("label", tag["label"], tag.line());
  }

  absl::Status StartEdge(const XmlTag& tag) {
    QF_ASSIGN_OR_RETURN(const std::optional<Direction> direction, DirectionOf(tag, "type"));
    QF_ASSIGN_OR_RETURN(const size_t edge,
                        graph_.AddEdge(tag["source"], tag["target"], direction, tag.line()));
    owners_.back() = {edge, true};
    for (const char* attribute : {"weight", "label", "kind"}) {
      if (const auto value = tag.Find(attribute))
        QF_RETURN_IF_ERROR(SetValue(attribute, *value, tag.line()));
    }
    return absl::OkStatus();
  }

  absl::Status SetValue(absl::string_view attribute, absl::string_view value, int64_t line) {
    const auto [number, is_edge] = owners_.back();
    if (!number) return absl::OkStatus();
    return is_edge ? graph_.SetEdgeValue(*number, attribute, value, line)
                   : graph_.SetNodeValue(static_cast<int32_t>(*number), attribute, value, line);
  }

  using Titles = std::map<std::string, std::string, std::less<>>;  // by id

  Reading& reading_;
  PropertyGraph graph_;
  std::vector<Owner> owners_;  // by open element
  std::optional<Direction> direction_;
  Titles node_titles_;
  Titles edge_titles_;

  // Of the attribute that is being declared.
  bool for_edges_ = false;
  std::string title_;
  int64_t line_ = 0;
  std::optional<std::string> text_;  // of its default, while that is open
};

}  // namespace

absl::StatusOr<Listing> ReadGexf(absl::string_view text, Reading& reading) {
  GexfReader reader(reading);
  QF_RETURN_IF_ERROR(ParseXml(text, "", reader, reading));
  return reader.Finish();
}

}  // namespace qf::io
