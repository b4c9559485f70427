#include "io/listing/collector.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "absl/strings/match.h"
#include "base/option_names.h"
#include "io/limits.h"
#include "io/text/phrases.h"

namespace qf::io {
namespace {

// Whether CheckName would pass it; without a call, as names are short and many.
inline bool IsSoundName(absl::string_view name) {
  constexpr uint64_t kOnes = 0x0101010101010101;
  uint64_t word = 0;
  if (name.size() < sizeof word) return std::find(name.begin(), name.end(), '\0') == name.end();
  uint64_t zeros = 0;
  const auto look_at = [&](size_t at) {
    std::memcpy(&word, name.data() + at, sizeof word);
    zeros |= (word - kOnes) & ~word & kOnes << 7;
  };
  for (size_t at = 0; at + sizeof word < name.size(); at += sizeof word) look_at(at);
  look_at(name.size() - sizeof word);
  return zeros == 0 && name.size() <= kMaxNameBytes;
}

}  // namespace

absl::Status CheckName(absl::string_view text, int64_t line, const Reading& reading) {
  if (text.size() > kMaxNameBytes) return reading.PastLimit(line, "a name", kMaxNameBytes, "bytes");
  if (!absl::StrContains(text, '\0')) return absl::OkStatus();
  return reading.ErrorAt(line, Quoted(text), " holds a zero byte; is ", Mention(Option::kEncoding),
                         " needed?");
}

absl::Status CheckDeclaredNodes(int64_t count, size_t bytes, int64_t line, const Reading& reading) {
  const int64_t limit = std::min<int64_t>(kMaxNodes, kFreelyDeclaredNodes + bytes);
  if (count <= limit) return absl::OkStatus();
  return reading.PastLimit(line, absl::StrCat("declaring ", count, " nodes"), limit,
                           "for a file of this size");
}

Collector::Collector(Attributes attributes, Reading& reading)
    : attributes_(std::move(attributes)), reading_(&reading) {
  listing_.labels.Intern("");
  listing_.weighted = attributes_.has_weight();
}

absl::StatusOr<Collector> Collector::Open(Schema schema, Reading& reading) {
  QF_ASSIGN_OR_RETURN(Attributes attributes, Attributes::Bind(std::move(schema), reading));
  return Collector(std::move(attributes), reading);
}

absl::Status Collector::CheckNodeCount() const {
  if (node_count() <= kMaxNodes) return absl::OkStatus();
  return LimitExceeded(reading_->name(), " is past the limit of ", kMaxNodes, " nodes");
}

absl::StatusOr<NodeId> Collector::AddNode(absl::string_view name, int64_t line) {
  if (name.empty()) return reading_->ErrorAt(line, "a node has no name");
  QF_RETURN_IF_ERROR(CheckName(name, line, *reading_));
  const NodeId node = listing_.names.Intern(name);
  QF_RETURN_IF_ERROR(CheckNodeCount());
  return node;
}

absl::Status Collector::LabelNode(NodeId node, absl::string_view label, int64_t line) {
  if (label.empty()) return absl::OkStatus();
  QF_RETURN_IF_ERROR(CheckName(label, line, *reading_));
  if (node >= std::ssize(listing_.node_labels)) listing_.node_labels.resize(node + 1, kNoLabel);
  const LabelId id = listing_.labels.Intern(label);
  const LabelId before = std::exchange(listing_.node_labels[node], id);
  if (before == kNoLabel || before == id) return absl::OkStatus();
  return reading_->ErrorAt(line, Quoted(listing_.names[node]), " has the label ", Quoted(label),
                           " here, and ", Quoted(listing_.labels[before]), " above");
}

void Collector::Expect(size_t count) {
  listing_.ends.reserve(2 * count);
  if (attributes_.has_count()) listing_.counts.reserve(count);
  if (attributes_.has_weight()) listing_.weights.reserve(count);
  if (attributes_.has_label()) listing_.arc_labels.reserve(count);
  if (attributes_.has_cost()) listing_.costs.reserve(count);
}

inline absl::Status Collector::AddAttributes(Direction direction, const Row& row) {
  if (direction == Direction::kEdge) {
    if (listing_.are_edges.size() < size_) listing_.are_edges.resize(size_);
    listing_.are_edges.push_back(true);
  }
  ++size_;
  if (attributes_.has_count()) {
    QF_ASSIGN_OR_RETURN(const int32_t count, attributes_.Count(row));
    listing_.counts.push_back(count);
  }
  if (attributes_.has_weight()) {
    QF_ASSIGN_OR_RETURN(const double weight, attributes_.Weight(row));
    listing_.weights.push_back(weight);
  }
  if (attributes_.has_label()) {
    QF_RETURN_IF_ERROR(CheckName(attributes_.Label(row), row.line, *reading_));
    listing_.arc_labels.push_back(listing_.labels.Intern(attributes_.Label(row)));
  }
  if (attributes_.has_cost()) {
    QF_ASSIGN_OR_RETURN(const double cost, attributes_.Cost(row));
    listing_.costs.push_back(cost);
  }
  attributes_.Watch(row);
  return absl::OkStatus();
}

absl::Status Collector::Add(NodeId source, NodeId target, Direction direction, const Row& row) {
  QF_RETURN_IF_ERROR(InternWaitingNames());
  QF_RETURN_IF_ERROR(reading_->context().Tick("reading arcs", listing_.size(), 0));
  listing_.ends.push_back(source);
  listing_.ends.push_back(target);
  return AddAttributes(direction, row);
}

absl::Status Collector::Add(absl::string_view source, absl::string_view target, Direction direction,
                            const Row& row) {
  if (waiting_.is_full()) QF_RETURN_IF_ERROR(InternWaitingNames());
  if (!IsSoundName(source)) return CheckName(source, row.line, *reading_);
  if (!IsSoundName(target)) return CheckName(target, row.line, *reading_);
  waiting_.Add(source);
  waiting_.Add(target);
  return AddAttributes(direction, row);
}

absl::Status Collector::InternWaitingNames() {
  if (waiting_.empty()) return absl::OkStatus();
  waiting_.Flush(listing_.names, listing_.ends);
  QF_RETURN_IF_ERROR(reading_->context().Poll());
  return CheckNodeCount();
}

absl::StatusOr<Listing> Collector::Finish() {
  QF_RETURN_IF_ERROR(InternWaitingNames());
  QF_RETURN_IF_ERROR(attributes_.Finish());
  listing_.unused_weights = attributes_.UnusedWeights();
  const std::vector<bool>& are_edges = listing_.are_edges;
  if (size_ > 0) {
    listing_.undirected = are_edges.size() == size_ &&
                          std::find(are_edges.begin(), are_edges.end(), false) == are_edges.end();
  }
  return std::move(listing_);
}

}  // namespace qf::io
