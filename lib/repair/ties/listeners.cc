#include "repair/ties/listeners.h"

#include <algorithm>
#include <utility>

#include "predict/witnesses.h"

namespace qf::repair {

void Listeners::Reset(const Block& block) {
  for (const Place place : ranked_) sources_[place] = {};
  ranked_.clear();
  source_count_ = block.source_count();
  if (std::ssize(sources_) < source_count_) sources_.resize(source_count_);
  for (const Arc& arc : block.arcs) {
    Source& source = sources_[arc.source];
    if (source.listeners++ == 0) ranked_.push_back(arc.source);
    source.weight += block.Weight(arc);
  }
  sorted_count_ = 0;
}

Place Listeners::AtRank(size_t rank) {
  if (rank >= sorted_count_) {
    const size_t end = std::min(ranked_.size(), 4 * (rank + 2));
    std::partial_sort(
        ranked_.begin() + sorted_count_, ranked_.begin() + end, ranked_.end(),
        [&](Place a, Place b) { return std::pair(count(b), a) < std::pair(count(a), b); });
    sorted_count_ = end;
  }
  return ranked_[rank];
}

void Listeners::ListWitnessed(const Block& block, Place target) {
  witnessed_.clear();
  const predict::Witnesses* witnesses = block.problem.options().witnesses.get();
  if (witnesses == nullptr) return;
  for (const Bundle arc : witnesses->arcs()[block.targets()[target]]) {
    const Problem::Seat seat = block.problem.seat(arc.node);
    if (arc.label == block.label && seat.class_id == block.source_class) {
      witnessed_.push_back(seat.place);
    }
  }
  std::ranges::sort(witnessed_);
}

}  // namespace qf::repair
