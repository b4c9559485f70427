// GML, as in Himsolt's "GML: a portable graph file format": lists of keys and values.

#include <cmath>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/strings/ascii.h"
#include "io/formats/formats.h"
#include "io/formats/gml_tokens.h"
#include "io/limits.h"
#include "io/listing/property_graph.h"
#include "io/text/characters.h"

namespace qf::io {
namespace {

// An id is a number, however it is spelled, though some programs write text.
std::string IdOf(const GmlToken& token) {
  const std::optional<double> number = ParsePlainNumber(token.text);
  const bool respell = token.kind == GmlToken::kWord && number && std::abs(*number) < 1e15;
  return respell ? NumberText(*number) : token.Value();
}

class GmlReader {
 public:
  GmlReader(absl::string_view text, Reading& reading)
      : tokens_(text, reading), reading_(reading), graph_(reading) {}

  absl::StatusOr<Listing> Read() {
    int64_t graphs = 0;
    QF_RETURN_IF_ERROR(ReadPairs(nullptr, [&](absl::string_view key, const GmlToken& value) {
      const bool graph = IsOneOf(key, "graph") && value.kind == GmlToken::kOpen;
      return graph && ++graphs == 1 ? ReadGraph(value) : Skip(value);
    }));
    if (graphs == 0) return reading_.Error("there is no 'graph [ ... ]' in it");
    if (graphs > 1) reading_.Notice("read only the first of its ", graphs, " graphs");
    // These come last, so that they take no id that another has.
    for (const Node& node : without_ids_) QF_RETURN_IF_ERROR(AddNode(node));
    return graph_.Finish(direction_, PropertyGraph::Undeclared::kRefuse);
  }

 private:
  struct Node {
    int64_t line;
    std::string id = {};
    std::vector<std::pair<absl::string_view, GmlToken>> values = {};
  };

  // Must read or skip the value, if that opens a list.
  using Visitor = absl::FunctionRef<absl::Status(absl::string_view key, const GmlToken& value)>;

  // To the end of the list that `opening` began, or if that is null, of the file.
  absl::Status ReadPairs(const GmlToken* opening, Visitor visit) {
    if (++depth_ > kMaxNesting) {
      return reading_.PastLimit(opening->line, "the nesting", kMaxNesting, "levels");
    }
    for (;;) {
      QF_ASSIGN_OR_RETURN(const GmlToken key, tokens_.Next());
      if (key.kind == (opening ? GmlToken::kClose : GmlToken::kEnd)) break;
      if (key.kind == GmlToken::kEnd) {
        return reading_.ErrorAt(opening->line, "the file ends before this list is closed");
      }
      if (key.kind != GmlToken::kWord || absl::ascii_isdigit(key.text.front())) {
        return reading_.ErrorAt(key.line, Quoted(key.text), " stands where a key should");
      }
      QF_ASSIGN_OR_RETURN(const GmlToken value, tokens_.Next());
      if (value.kind == GmlToken::kEnd || value.kind == GmlToken::kClose) {
        return reading_.ErrorAt(key.line, "the key ", Quoted(key.text), " has no value");
      }
      QF_RETURN_IF_ERROR(visit(key.text, value));
    }
    --depth_;
    return absl::OkStatus();
  }

  absl::Status Skip(const GmlToken& value) {
    if (value.kind != GmlToken::kOpen) return absl::OkStatus();
    return ReadPairs(&value, [&](absl::string_view, const GmlToken& inner) { return Skip(inner); });
  }

  absl::StatusOr<Direction> DirectionOf(const GmlToken& value) const {
    if (IsOneOf(value.text, "1 true")) return Direction::kArc;
    if (IsOneOf(value.text, "0 false")) return Direction::kEdge;
    return reading_.ErrorAt(value.line, "directed is ", Quoted(value.text), ", not 0 or 1");
  }

  absl::Status ReadGraph(const GmlToken& opening) {
    return ReadPairs(&opening, [&](absl::string_view key, const GmlToken& value) -> absl::Status {
      if (value.kind == GmlToken::kOpen && IsOneOf(key, "node")) return ReadNode(value);
      if (value.kind == GmlToken::kOpen && IsOneOf(key, "edge")) return ReadEdge(value);
      if (IsOneOf(key, "directed")) {
        QF_ASSIGN_OR_RETURN(direction_, DirectionOf(value));
      }
      return Skip(value);
    });
  }

  absl::Status ReadNode(const GmlToken& opening) {
    Node node{opening.line};
    QF_RETURN_IF_ERROR(ReadPairs(&opening, [&](absl::string_view key, const GmlToken& value) {
      if (value.kind == GmlToken::kOpen) return Skip(value);
      if (node.id.empty() && IsOneOf(key, "id")) {
        node.id = IdOf(value);
      } else {
        node.values.emplace_back(key, value);
      }
      return absl::OkStatus();
    }));
    if (!node.id.empty()) return AddNode(node);
    without_ids_.push_back(std::move(node));
    return absl::OkStatus();
  }

  absl::Status AddNode(const Node& node) {
    std::string name;
    for (const auto& [key, value] : node.values) {
      if (node.id.empty() && IsOneOf(key, "label name")) name = value.Value();
    }
    QF_ASSIGN_OR_RETURN(const int32_t number, node.id.empty()
                                                  ? graph_.DeclareNodeWithoutId(name, node.line)
                                                  : graph_.DeclareNode(node.id, node.line));
    for (const auto& [key, value] : node.values) {
      QF_RETURN_IF_ERROR(graph_.SetNodeValue(number, key, value.Value(), value.line));
    }
    return absl::OkStatus();
  }

  absl::Status ReadEdge(const GmlToken& opening) {
    std::string source;
    std::string target;
    std::optional<Direction> direction;
    const auto visit = [&](absl::string_view key, const GmlToken& value) -> absl::Status {
      if (value.kind == GmlToken::kOpen) return Skip(value);
      if (source.empty() && IsOneOf(key, "source")) {
        source = IdOf(value);
      } else if (target.empty() && IsOneOf(key, "target")) {
        target = IdOf(value);
      } else if (IsOneOf(key, "directed")) {  // Gephi's mixed graphs
        QF_ASSIGN_OR_RETURN(direction, DirectionOf(value));
      } else {
        return graph_.SetEdgeValue(graph_.edge_count(), key, value.Value(), value.line);
      }
      return absl::OkStatus();
    };
    QF_RETURN_IF_ERROR(ReadPairs(&opening, visit));
    return graph_.AddEdge(source, target, direction, opening.line).status();
  }

  GmlTokens tokens_;
  Reading& reading_;
  PropertyGraph graph_;
  std::vector<Node> without_ids_;
  size_t depth_ = 0;
  Direction direction_ = Direction::kEdge;  // the format's default
};

}  // namespace

absl::StatusOr<Listing> ReadGml(absl::string_view text, Reading& reading) {
  return GmlReader(text, reading).Read();
}

}  // namespace qf::io
