#ifndef QF_GRAPH_NAME_TABLE_H_
#define QF_GRAPH_NAME_TABLE_H_

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "absl/strings/string_view.h"
#include "absl/types/span.h"

namespace qf {

// Distinct strings in one buffer, numbered by arrival and found by text.
//
// Abseil's hash tables would hold a pointer and a length for each name, and do not survive a
// failed allocation; this one is unchanged by it.
class NameTable {
 public:
  int32_t size() const { return static_cast<int32_t>(ends_.size()); }

  // A zero byte follows the view.
  absl::string_view operator[](int32_t id) const {
    const int64_t begin = id == 0 ? 0 : ends_[id - 1];
    return {text_.data() + begin, static_cast<size_t>(ends_[id] - begin - 1)};
  }

  std::optional<int32_t> Find(absl::string_view name) const;

  // The id of `name`, which is added if it is new.
  int32_t Intern(absl::string_view name);

  // Numbers the names anew: `order` holds every id once, and order[0] becomes 0.
  void Reorder(absl::Span<const int32_t> order);

  // Forgets the ids from `new_size` up. Allocates nothing.
  void Truncate(int32_t new_size);

  bool operator==(const NameTable& other) const {
    return ends_ == other.ends_ && text_ == other.text_;
  }

 private:
  friend class NameQueue;

  // A short name is all in its slot, so finding it waits for memory only once. The slot of a long
  // one has its hash, and the place of its text.
  struct Slot {
    uint64_t body = 0;
    uint32_t tag = 0;
    int32_t id = -1;
  };

  // A search starts at the first slot of a cache line, and nearly always ends in that line.
  static constexpr size_t kLineSlots = 4;
  struct alignas(64) Line {
    std::array<Slot, kLineSlots> slots;
  };

  // The slot that `name` would have, but for its id and its place.
  static Slot KeyOf(absl::string_view name);
  static uint32_t HashOf(Slot slot);
  Slot Filled(Slot key, int32_t id) const;
  absl::string_view LongText(Slot slot) const;

  // The slot that holds `name`, or the empty one where it belongs.
  const Slot& Probe(absl::string_view name, Slot key, uint32_t hash) const;
  const Line& LineOf(size_t hash) const { return lines_[hash & (lines_.size() - 1)]; }
  // Takes a slot whose name the table lacks.
  void Insert(Slot slot);
  void Grow();
  int32_t Intern(absl::string_view name, Slot key, uint32_t hash);

  std::vector<char> text_;
  std::vector<int64_t> ends_;  // one past each name's zero byte
  std::vector<Line> lines_;    // linear probing; a power of two, at most half full
};

// Names on their way into a table. In a large table, a few hundred at once are several times faster
// than one by one, since their waits for memory overlap.
class NameQueue {
 public:
  bool empty() const { return waiting_.empty(); }
  bool is_full() const { return waiting_.size() >= 256; }  // more would gain nothing

  void Add(absl::string_view name);

  // Interns the names, appends their ids to `ids`, and leaves the queue empty.
  void Flush(NameTable& table, std::vector<int32_t>& ids);

 private:
  struct Waiting {
    NameTable::Slot key;
    uint32_t hash;
    NameTable::Slot guess;
    size_t text_end;
  };

  std::vector<Waiting> waiting_;
  std::vector<char> text_;  // of the long names, up to `text_size_`
  size_t text_size_ = 0;
};

// Name order: names that are all digits come first, by length and then by value, and the others
// follow byte by byte. So "2" is before "10", and a node named by its id keeps its place.
bool NameLess(absl::string_view a, absl::string_view b);

// The ids of `names`, in name order.
std::vector<int32_t> NameOrder(const NameTable& names);

}  // namespace qf

#endif  // QF_GRAPH_NAME_TABLE_H_
