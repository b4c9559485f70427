#include "graph/name_table.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <numeric>
#include <type_traits>
#include <utility>

#include "absl/hash/hash.h"
#include "absl/strings/ascii.h"
#include "base/prefetch.h"

namespace qf {
namespace {

// The last byte of a tag is the length of a short name. That of a long one has this bit.
constexpr size_t kShortBytes = 11;
constexpr uint32_t kLongMark = uint32_t{1} << 31;
// The body of a long name is its offset, above its length or as much of it as fits.
constexpr int kLengthBits = 16;
constexpr size_t kLengthMask = (size_t{1} << kLengthBits) - 1;

bool IsLong(uint32_t tag) { return tag >= kLongMark; }

template <size_t kCount>
uint64_t BytesAt(const char* text) {
  static_assert(std::endian::native == std::endian::little);
  std::conditional_t<kCount == 8, uint64_t, uint32_t> word = 0;
  std::memcpy(&word, text, kCount);
  return word;
}

// Longer numbers, such as the ids of cells, fit a slot too at four bits a digit. Their first eight
// digits and the next eight share the bytes of the body, and the last six those of the tag.
constexpr size_t kShortDigits = 22;
constexpr uint64_t kLowHalves = 0x0F0F0F0F0F0F0F0F;
constexpr uint64_t kZeros = 0x3030303030303030;

size_t SecondEight(size_t size) { return std::min<size_t>(8, size - 8); }

// False unless every byte has the high half of a digit.
bool PackDigits(absl::string_view name, uint64_t& body, uint32_t& tag) {
  const uint64_t first = BytesAt<8>(name.data()) ^ kZeros;
  const uint64_t second = BytesAt<8>(name.data() + SecondEight(name.size())) ^ kZeros;
  const uint64_t last = BytesAt<8>(name.data() + name.size() - 8) ^ kZeros;
  if (((first | second | last) & ~kLowHalves) != 0) return false;
  body = first | second << 4;
  tag |= (last >> 16 & 0xFFFFFF) | last >> 40 << 4;
  return true;
}

using ShortRoom = std::array<char, kShortDigits>;

// The name that a slot holds whole.
absl::string_view ShortText(uint64_t body, uint32_t tag, ShortRoom& room) {
  const size_t size = tag >> 24;
  const auto put = [&](size_t at, uint64_t word, size_t count) {
    std::memcpy(&room[at], &word, count);
  };
  const auto digits = [](uint64_t word) { return (word & kLowHalves) | kZeros; };
  if (size <= kShortBytes) {
    put(0, body, 8);
    put(8, tag, 3);
  } else {
    put(0, digits(body), 8);
    put(SecondEight(size), digits(body >> 4), 8);
    put(size - 6, digits(tag), 3);
    put(size - 3, digits(tag >> 4), 3);
  }
  return {room.data(), size};
}

// Numbers rank by their length, and all other names after them. The empty name is first.
size_t Tier(absl::string_view name) {
  const bool number =
      std::all_of(name.begin(), name.end(), [](char c) { return absl::ascii_isdigit(c); });
  return number ? name.size() : absl::string_view::npos;
}

// The length of the start that all the names share, as the ids of one data set often do.
size_t SharedPrefix(const NameTable& names) {
  absl::string_view prefix = names.size() > 0 ? names[0] : "";
  for (int32_t id = 1; id < names.size() && !prefix.empty(); ++id) {
    const absl::string_view name = names[id];
    const auto end = std::mismatch(prefix.begin(), prefix.end(), name.begin(), name.end()).first;
    prefix = prefix.substr(0, end - prefix.begin());
  }
  return prefix.size();
}

// A number that orders as the name does, wherever two such numbers differ.
uint64_t SortKey(absl::string_view name, size_t shared_prefix) {
  constexpr size_t kLongNumber = 254;
  const size_t tier = Tier(name);
  if (tier != absl::string_view::npos && tier >= kLongNumber) return uint64_t{kLongNumber} << 56;
  uint64_t key = std::min<size_t>(tier, 255);
  for (size_t i = shared_prefix; i < shared_prefix + 7; ++i) {
    key = key << 8 | (i < name.size() ? static_cast<uint8_t>(name[i]) : 0);
  }
  return key;
}

using Keyed = std::pair<uint64_t, int32_t>;

// A radix sort, on the bytes in which the keys differ.
void SortByKey(std::vector<Keyed>& items) {
  uint64_t differing = 0;
  for (const Keyed& item : items) differing |= item.first ^ items.front().first;
  std::vector<Keyed> sorted(items.size());
  for (int shift = 0; shift < 64; shift += 8) {
    if ((differing >> shift & 0xFF) == 0) continue;
    std::array<int32_t, 257> next = {};
    for (const Keyed& item : items) ++next[(item.first >> shift & 0xFF) + 1];
    std::partial_sum(next.begin(), next.end(), next.begin());
    for (const Keyed& item : items) sorted[next[item.first >> shift & 0xFF]++] = item;
    items.swap(sorted);
  }
}

template <typename T>
void MakeRoom(std::vector<T>& items, size_t extra) {
  if (items.size() + extra > items.capacity()) items.reserve(2 * items.size() + extra);
}

}  // namespace

inline NameTable::Slot NameTable::KeyOf(absl::string_view name) {
  const char* const text = name.data();
  const size_t size = name.size();
  Slot key{0, static_cast<uint32_t>(size << 24)};
  if (size > kShortBytes) {
    if (size <= kShortDigits && PackDigits(name, key.body, key.tag)) return key;
    return {0, static_cast<uint32_t>(absl::Hash<absl::string_view>{}(name)) | kLongMark};
  }
  // Loads that overlap take the name without a loop, and read nothing beyond it.
  if (size >= 8) {
    key.body = BytesAt<8>(text);
    key.tag |= BytesAt<4>(text + size - 4) >> 8 * (12 - size);
  } else if (size >= 4) {
    key.body = BytesAt<4>(text) | BytesAt<4>(text + size - 4) << 8 * (size - 4);
  } else {
    for (size_t i = 0; i < size; ++i) key.body |= BytesAt<1>(text + i) << 8 * i;
  }
  return key;
}

inline uint32_t NameTable::HashOf(Slot slot) {
  if (IsLong(slot.tag)) return slot.tag;
  return static_cast<uint32_t>(absl::HashOf(slot.body, slot.tag));
}

NameTable::Slot NameTable::Filled(Slot key, int32_t id) const {
  key.id = id;
  if (!IsLong(key.tag)) return key;
  const absl::string_view name = (*this)[id];
  const uint64_t offset = name.data() - text_.data();
  key.body = offset << kLengthBits | std::min(name.size(), kLengthMask);
  return key;
}

inline absl::string_view NameTable::LongText(Slot slot) const {
  const size_t length = slot.body & kLengthMask;
  if (length == kLengthMask) return (*this)[slot.id];
  return {text_.data() + (slot.body >> kLengthBits), length};
}

inline const NameTable::Slot& NameTable::Probe(absl::string_view name, Slot key,
                                               uint32_t hash) const {
  for (size_t at = hash;; ++at) {
    for (const Slot& slot : LineOf(at).slots) {
      if (slot.id < 0) return slot;
      if (slot.tag != key.tag) continue;
      if (IsLong(key.tag) ? LongText(slot) == name : slot.body == key.body) return slot;
    }
  }
}

inline void NameTable::Insert(Slot slot) {
  for (size_t at = HashOf(slot);; ++at) {
    std::array<Slot, kLineSlots>& slots = lines_[at & (lines_.size() - 1)].slots;
    size_t taken = 0;
    for (const Slot& each : slots) taken += each.id >= 0 ? 1 : 0;
    if (taken == kLineSlots) continue;
    slots[taken] = slot;
    return;
  }
}

void NameTable::Grow() {
  std::vector<Line> others(std::max<size_t>(4, 2 * lines_.size()));
  lines_.swap(others);
  for (const Line& line : others) {
    for (const Slot& slot : line.slots) {
      if (slot.id >= 0) Insert(slot);
    }
  }
}

std::optional<int32_t> NameTable::Find(absl::string_view name) const {
  if (lines_.empty()) return std::nullopt;
  const Slot key = KeyOf(name);
  const int32_t id = Probe(name, key, HashOf(key)).id;
  return id < 0 ? std::nullopt : std::optional(id);
}

int32_t NameTable::Intern(absl::string_view name) {
  if (lines_.empty()) Grow();
  const Slot key = KeyOf(name);
  return Intern(name, key, HashOf(key));
}

int32_t NameTable::Intern(absl::string_view name, Slot key, uint32_t hash) {
  if (const int32_t id = Probe(name, key, hash).id; id >= 0) return id;
  if (2 * ends_.size() >= kLineSlots * lines_.size()) Grow();
  MakeRoom(text_, name.size() + 1);
  MakeRoom(ends_, 1);
  text_.insert(text_.end(), name.begin(), name.end());
  text_.push_back('\0');
  ends_.push_back(std::ssize(text_));
  Insert(Filled(key, size() - 1));
  return size() - 1;
}

void NameTable::Reorder(absl::Span<const int32_t> order) {
  constexpr int32_t kAhead = 16;
  std::vector<char> text(text_.size());
  std::vector<int64_t> ends(ends_.size());
  std::vector<int32_t> new_ids(ends_.size());
  char* next = text.data();
  for (int32_t id = 0; id < size(); ++id) {
    if (id + 2 * kAhead < size()) {
      Prefetch(&ends_[order[id + 2 * kAhead]]);
      Prefetch((*this)[order[id + kAhead]].data());
    }
    const absl::string_view name = (*this)[order[id]];
    next = std::copy(name.begin(), name.end(), next) + 1;
    ends[id] = next - text.data();
    new_ids[order[id]] = id;
  }
  text_ = std::move(text);
  ends_ = std::move(ends);
  for (Line& line : lines_) {
    for (Slot& slot : line.slots) {
      if (slot.id >= 0) slot = Filled(slot, new_ids[slot.id]);
    }
  }
}

void NameTable::Truncate(int32_t new_size) {
  if (new_size >= size()) return;
  ends_.resize(new_size);
  text_.resize(ends_.empty() ? 0 : ends_.back());
  std::fill(lines_.begin(), lines_.end(), Line{});
  for (int32_t id = 0; id < new_size; ++id) Insert(Filled(KeyOf((*this)[id]), id));
}

void NameQueue::Add(absl::string_view name) {
  const NameTable::Slot key = NameTable::KeyOf(name);
  if (IsLong(key.tag)) {
    if (text_size_ + name.size() > text_.size()) text_.resize(2 * text_size_ + name.size());
    std::memcpy(&text_[text_size_], name.data(), name.size());
    text_size_ += name.size();
  }
  Waiting& waiting = waiting_.emplace_back();
  waiting.key.body = key.body;
  waiting.key.tag = key.tag;
  waiting.hash = NameTable::HashOf(key);
  waiting.text_end = text_size_;
}

void NameQueue::Flush(NameTable& table, std::vector<int32_t>& ids) {
  if (table.lines_.empty()) table.Grow();
  // Each pass asks for the memory that the next will read.
  for (const Waiting& waiting : waiting_) Prefetch(&table.LineOf(waiting.hash));
  for (Waiting& waiting : waiting_) {
    const auto& slots = table.LineOf(waiting.hash).slots;
    const bool is_long = IsLong(waiting.key.tag);
    const uint64_t body_mask = is_long ? 0 : ~uint64_t{0};
    unsigned matches = 0;  // found without a branch, since no processor could predict the slot
    for (size_t i = 0; i < slots.size(); ++i) {
      const uint64_t difference =
          ((slots[i].body ^ waiting.key.body) & body_mask) | (slots[i].tag ^ waiting.key.tag);
      matches |= static_cast<unsigned>(difference == 0) << i;
    }
    if (matches == 0) {
      Prefetch(&table.LineOf(size_t{waiting.hash} + 1));
      continue;
    }
    waiting.guess = slots[std::countr_zero(matches)];
    if (!is_long) continue;
    const absl::string_view text = table.LongText(waiting.guess);
    Prefetch(&text.front());
    Prefetch(&text.back());
  }
  size_t text_begin = 0;
  ShortRoom room;
  for (const auto& [key, hash, guess, text_end] : waiting_) {
    const absl::string_view text(text_.data() + text_begin, text_end - text_begin);
    text_begin = text_end;
    if (guess.id >= 0 && (text.empty() || table.LongText(guess) == text)) {
      ids.push_back(guess.id);
    } else {
      ids.push_back(
          table.Intern(text.empty() ? ShortText(key.body, key.tag, room) : text, key, hash));
    }
  }
  waiting_.clear();
  text_size_ = 0;
}

bool NameLess(absl::string_view a, absl::string_view b) {
  return std::pair(Tier(a), a) < std::pair(Tier(b), b);
}

std::vector<int32_t> NameOrder(const NameTable& names) {
  // Sorting short keys keeps most comparisons away from the text, which is out of cache.
  std::vector<Keyed> keyed(names.size());
  const size_t prefix = SharedPrefix(names);
  for (int32_t id = 0; id < names.size(); ++id) keyed[id] = {SortKey(names[id], prefix), id};
  const auto less = [&](const auto& a, const auto& b) {
    return a.first != b.first ? a.first < b.first : NameLess(names[a.second], names[b.second]);
  };
  if (!std::is_sorted(keyed.begin(), keyed.end(), less)) {
    SortByKey(keyed);
    for (auto run = keyed.begin(); run != keyed.end();) {
      const auto end =
          std::find_if(run, keyed.end(), [&](Keyed k) { return k.first != run->first; });
      if (end - run > 1) std::sort(run, end, less);
      run = end;
    }
  }
  std::vector<int32_t> order(keyed.size());
  std::transform(keyed.begin(), keyed.end(), order.begin(), [](auto item) { return item.second; });
  return order;
}

}  // namespace qf
