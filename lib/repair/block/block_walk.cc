#include "repair/block/block_walk.h"

#include <algorithm>
#include <functional>
#include <memory>
#include <tuple>
#include <utility>
#include <vector>

#include "base/check.h"
#include "base/parallel.h"
#include "base/status.h"

namespace qf::repair {
namespace {

constexpr int64_t kBundlesPerShare = 1 << 14;
constexpr Place kPlacesPerPoll = 1 << 10;

using BlockKey = std::pair<ClassId, LabelId>;  // a block among those of its target class

// Sorts the inputs of one class after another into blocks.
class BlockReader {
 public:
  explicit BlockReader(const Problem& problem)
      : problem_(problem), ends_(problem.classes().class_count()) {}

  absl::Status Read(ClassId target_class, const Adjacency* base, const Context& context,
                    absl::FunctionRef<absl::Status(const Block&)> visit) {
    QF_RETURN_IF_ERROR(SortBySourceClass(target_class, context));
    ListBlocks();
    if (base != nullptr) ListBlocksWithoutArcs((*base)[target_class]);
    for (const auto& [key, arcs] : blocks_) {
      problem_.ListForbidden(key.first, target_class, key.second, forbidden_);
      QF_CHECK(std::ranges::is_sorted(arcs, {}, &Arc::target));
      QF_CHECK(std::ranges::adjacent_find(forbidden_, std::greater_equal()) == forbidden_.end());
      QF_RETURN_IF_ERROR(visit({problem_, key.first, target_class, key.second, arcs, forbidden_}));
    }
    return absl::OkStatus();
  }

 private:
  struct Listed {
    BlockKey key;
    absl::Span<const Arc> arcs;
  };

  // The members of a class lie all over the graph, and so do their sources. Each of the three loads
  // that lead to a seat is started a few members before the next.
  void PrefetchInputs(absl::Span<const NodeId> members, size_t place) const {
    const Adjacency& inputs = problem_.graph().inputs();
    if (place + 8 < members.size()) inputs.PrefetchPlace(members[place + 8]);
    if (place + 4 < members.size()) inputs.PrefetchRow(members[place + 4]);
    if (place + 1 == members.size()) return;
    for (const Bundle bundle : inputs[members[place + 1]]) problem_.PrefetchSeat(bundle.node);
  }

  template <typename Visit>
  absl::Status ForEachInput(ClassId target_class, const Context& context, const Visit& visit) {
    Place place = 0;
    for (const NodeId target : problem_.members(target_class)) {
      PrefetchInputs(problem_.members(target_class), place);
      for (const Bundle bundle : problem_.graph().inputs()[target]) {
        const Problem::Seat source = problem_.seat(bundle.node);
        visit(source.class_id, Arc{place, source.place, bundle.label, bundle.multiplicity});
      }
      if (++place % kPlacesPerPoll == 0) QF_RETURN_IF_ERROR(context.Poll());
    }
    return absl::OkStatus();
  }

  // A counting sort that touches only the classes that it meets.
  absl::Status SortBySourceClass(ClassId target_class, const Context& context) {
    for (const ClassId id : source_classes_) ends_[id] = 0;
    source_classes_.clear();
    QF_RETURN_IF_ERROR(ForEachInput(target_class, context, [&](ClassId id, const Arc&) {
      if (ends_[id] == 0) source_classes_.push_back(id);
      ++ends_[id];
    }));
    std::sort(source_classes_.begin(), source_classes_.end());
    int64_t total = 0;
    for (const ClassId id : source_classes_) total += std::exchange(ends_[id], total);
    if (total > std::ssize(arcs_)) {
      arcs_ = std::vector<Arc>();  // so that the old and the new are never held together
      arcs_.resize(total);
    }
    return ForEachInput(target_class, context,
                        [&](ClassId id, const Arc& arc) { arcs_[ends_[id]++] = arc; });
  }

  void ListBlocks() {
    blocks_.clear();
    const bool labelled = problem_.graph().inputs().labelled();
    Arc* begin = arcs_.data();
    for (const ClassId id : source_classes_) {
      Arc* const class_end = arcs_.data() + ends_[id];
      if (labelled) {
        std::sort(begin, class_end, [](const Arc& a, const Arc& b) {
          return std::tie(a.label, a.target) < std::tie(b.label, b.target);
        });
      }
      while (begin != class_end) {
        Arc* const end = std::partition_point(
            begin, class_end, [&](const Arc& arc) { return arc.label == begin->label; });
        blocks_.push_back({{id, begin->label}, absl::MakeConstSpan(begin, end)});
        begin = end;
      }
    }
  }

  void ListBlocksWithoutArcs(Adjacency::Row base_row) {
    const size_t with_arcs = blocks_.size();
    size_t next = 0;
    for (const Bundle bundle : base_row) {
      const BlockKey key(bundle.node, bundle.label);
      while (next < with_arcs && blocks_[next].key < key) ++next;
      if (next == with_arcs || blocks_[next].key != key) blocks_.push_back({key, {}});
    }
    if (blocks_.size() == with_arcs) return;
    std::sort(blocks_.begin(), blocks_.end(),
              [](const Listed& a, const Listed& b) { return a.key < b.key; });
  }

  const Problem& problem_;
  std::vector<ClassId> source_classes_;
  std::vector<int64_t> ends_;  // of each source class in `arcs_`, and 0 for the other classes
  std::vector<Arc> arcs_;
  std::vector<Listed> blocks_;
  std::vector<PlacePair> forbidden_;
};

}  // namespace

BlockWalk::BlockWalk(const Problem& problem)
    : problem_(problem), class_count_(problem.classes().class_count()) {
  const int64_t size = problem.graph().bundle_count() + problem.graph().node_count();
  grain_ = std::max<int64_t>(1, class_count_ / (size / kBundlesPerShare + 1));
}

absl::Status BlockWalk::Run(const Adjacency* base, const char* phase, const Context& context,
                            Visit visit) const {
  std::vector<std::unique_ptr<BlockReader>> readers(context.threads());
  return ParallelFor(context, phase, class_count_, grain_, [&](Chunk chunk) -> absl::Status {
    std::unique_ptr<BlockReader>& reader = readers[chunk.worker];
    if (!reader) reader = std::make_unique<BlockReader>(problem_);
    const Turn turn{chunk.begin / grain_, chunk.worker};
    for (auto id = static_cast<ClassId>(chunk.begin); id < chunk.end; ++id) {
      QF_RETURN_IF_ERROR(
          reader->Read(id, base, context, [&](const Block& block) { return visit(block, turn); }));
    }
    return absl::OkStatus();
  });
}

}  // namespace qf::repair
