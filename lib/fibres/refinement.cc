#include "fibres/refinement.h"

#include <utility>
#include <vector>

#include "base/status.h"
#include "fibres/fibres.h"
#include "fibres/splittable_partition.h"
#include "graph/renumbering.h"

namespace qf {
namespace {

// How many turns ahead a loop asks for memory. What it finds there is asked for at half of that.
constexpr size_t kAhead = 16;

// Splits classes by the arcs that their nodes receive from each pending class.
//
// Nearly every step misses the cache on a large graph. So the nodes of a round, and then their
// arcs, are first listed flat, where a loop can see what it will need and have many loads under
// way.
class Refiner {
 public:
  Refiner(SplittablePartition& partition, const Adjacency& outputs, size_t label_count,
          const Context& context)
      : partition_(partition),
        outputs_(outputs),
        context_(context),
        by_label_(outputs.labelled() ? label_count : 0) {}

  // Tells whether any class was pending.
  absl::StatusOr<bool> Round() {
    partition_.TakePending(splitters_);
    senders_.clear();
    for (const SplittablePartition::Range splitter : splitters_) {
      for (int32_t at = splitter.begin; at < splitter.end; ++at) {
        senders_.push_back(partition_.node_at(at));
      }
    }
    size_t next = 0;
    for (const SplittablePartition::Range splitter : splitters_) {
      for (const size_t end = next + splitter.size(); next < end; ++next) {
        if (batch_.size() >= kBatchSize) QF_RETURN_IF_ERROR(Deliver());
        if (next + kAhead < senders_.size()) outputs_.PrefetchPlace(senders_[next + kAhead]);
        if (next + kAhead / 2 < senders_.size()) outputs_.PrefetchRow(senders_[next + kAhead / 2]);
        for (const Bundle bundle : outputs_[senders_[next]]) batch_.push_back(bundle);
      }
      batch_.push_back({0, kNoLabel, kEndOfSplitter});
    }
    // On a path, the one node that this round reaches is the only sender of the next.
    if (batch_.size() == 2) outputs_.PrefetchPlace(batch_.front().node);
    QF_RETURN_IF_ERROR(Deliver());
    return !splitters_.empty();
  }

 private:
  static constexpr size_t kBatchSize = 1024;
  static constexpr int32_t kEndOfSplitter = 0;  // as a multiplicity
  static constexpr size_t kWorkBetweenReports = 1 << 17;

  absl::Status Deliver() {
    for (size_t i = 0; i < batch_.size(); ++i) {
      if (i + kAhead < batch_.size()) partition_.PrefetchNode(batch_[i + kAhead].node);
      if (i + kAhead / 2 < batch_.size()) partition_.PrefetchClassOf(batch_[i + kAhead / 2].node);
      const Bundle bundle = batch_[i];
      if (bundle.multiplicity == kEndOfSplitter) {
        Split();
      } else if (bundle.label == kNoLabel) {
        partition_.Count(bundle.node, bundle.multiplicity);
      } else {
        if (by_label_[bundle.label].empty()) labels_seen_.push_back(bundle.label);
        by_label_[bundle.label].emplace_back(bundle.node, bundle.multiplicity);
      }
    }
    work_ += batch_.size();
    batch_.clear();
    if (work_ < kWorkBetweenReports) return absl::OkStatus();
    work_ = 0;
    return context_.Report("refining fibres", partition_.class_count(), 0);
  }

  // By the arcs without a label, which are counted already, and then by those of each label.
  void Split() {
    partition_.SplitByCounts();
    for (const LabelId label : labels_seen_) {
      for (const auto& [node, count] : by_label_[label]) partition_.Count(node, count);
      partition_.SplitByCounts();
      by_label_[label].clear();
    }
    labels_seen_.clear();
  }

  SplittablePartition& partition_;
  const Adjacency& outputs_;
  const Context& context_;
  std::vector<SplittablePartition::Range> splitters_;
  std::vector<NodeId> senders_;  // the nodes of the splitters
  std::vector<Bundle> batch_;    // the next of their arcs
  std::vector<std::vector<std::pair<NodeId, int32_t>>> by_label_;
  std::vector<LabelId> labels_seen_;
  size_t work_ = 0;  // since the last report
};

// On a large, sparse graph a thin front of splits may creep along, waiting for memory at each step.
bool GainsFromRenumbering(const Graph& graph, const Partition& start) {
  constexpr int32_t kNodesInCache = 1 << 16;
  constexpr int64_t kMostDegree = 8;
  const int32_t open = graph.node_count() - start.class_count();
  return open > kNodesInCache && graph.bundle_count() < kMostDegree * open;
}

// Gives a key for each node's class.
absl::StatusOr<std::vector<int32_t>> RefineKeys(const Adjacency& inputs, size_t label_count,
                                                absl::Span<const ClassId> start,
                                                int32_t class_count, int32_t rounds,
                                                const Context& context) {
  // A node that is alone cannot be split off, so the arcs into it are not even indexed.
  SplittablePartition partition(start, class_count);
  std::vector<uint8_t> has_company(start.size());
  for (NodeId node = 0; node < std::ssize(start); ++node)
    has_company[node] = !partition.alone(node);
  QF_ASSIGN_OR_RETURN(const Adjacency outputs, inputs.Transposed(context, has_company));

  Refiner refiner(partition, outputs, label_count, context);
  for (int32_t round = 0; round != rounds; ++round) {
    QF_ASSIGN_OR_RETURN(const bool any_pending, refiner.Round());
    if (!any_pending) break;
  }
  return partition.TakeKeys();
}

}  // namespace

absl::StatusOr<Partition> Refine(const Graph& graph, const Partition& start, int32_t rounds,
                                 const Context& context) {
  const int32_t node_count = graph.node_count();
  if (rounds == 0 || start.class_count() == node_count) return start;
  const size_t labels = graph.label_names().size();
  if (rounds != kAnyDepth || !GainsFromRenumbering(graph, start)) {
    QF_ASSIGN_OR_RETURN(
        std::vector<int32_t> keys,
        RefineKeys(graph.inputs(), labels, start.classes(), start.class_count(), rounds, context));
    return Partition(graph.shared_nodes(), std::move(keys));
  }
  QF_ASSIGN_OR_RETURN(Renumbering local, Renumbering::ByRegion(graph.inputs(), context));
  QF_ASSIGN_OR_RETURN(const Adjacency inputs, local.Apply(graph.inputs(), context));
  std::vector<ClassId> classes = std::move(local.old_ids);
  for (ClassId& id : classes) id = start[id];
  QF_ASSIGN_OR_RETURN(classes,
                      RefineKeys(inputs, labels, classes, start.class_count(), rounds, context));
  for (int32_t& key : local.new_ids) key = classes[key];
  return Partition(graph.shared_nodes(), std::move(local.new_ids));
}

}  // namespace qf
