#ifndef QF_CAPI_ARGUMENTS_H_
#define QF_CAPI_ARGUMENTS_H_

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <limits>
#include <memory>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "absl/strings/str_format.h"
#include "base/utf8.h"
#include "capi/contents.h"
#include "capi/functions.h"
#include "capi/session.h"

// The values that each type of parameter is tried with.
namespace qf::testing {

// What an argument is picked by. An array is as long as the count that follows it says, so that a
// sanitizer sees any access past its end; where that count is absurd, it has one entry.
struct Pick {
  Session& session;
  int choice;
  size_t length;
};

template <typename Value>
struct Tried {
  Value value;
  Flaw flaw = Flaw::kNone;

  void Settle(Outcome&) {}
  std::string Answer() const { return ""; }
};

template <typename Value, size_t kSize>
Tried<Value> OneOf(const std::array<Tried<Value>, kSize>& values, int choice) {
  return values[choice % kSize];
}

template <typename Integer>
Tried<Integer> IntegerAt(int choice) {
  using Limits = std::numeric_limits<Integer>;
  choice %= kChoiceCount;
  if (choice < kSmallNumbers) return {choice, choice == 0 ? Flaw::kZero : Flaw::kNone};
  return OneOf<Integer, 4>({{{-1, Flaw::kZero},
                             {-2, Flaw::kNegative},
                             {Limits::min(), Flaw::kNegative},
                             {Limits::max(), Flaw::kHuge}}},
                           choice);
}

template <typename Value>
Tried<Value> ValueAt(int choice) {
  if constexpr (std::is_integral_v<Value>) {
    return IntegerAt<Value>(choice);
  } else if constexpr (std::is_floating_point_v<Value>) {
    return OneOf<double, 9>({{{0.25},
                              {1},
                              {3},
                              {0, Flaw::kZero},
                              {1e-320, Flaw::kZero},
                              {1e308, Flaw::kHuge},
                              {-1, Flaw::kNegative},
                              {NAN, Flaw::kNotFinite},
                              {HUGE_VAL, Flaw::kNotFinite}}},
                            choice);
  } else {
    // Any of these may be taken as a path, so none leads out of the working directory.
    return OneOf<const char*, 18>({{{"σ70"},
                                    {"weight"},
                                    {"2"},
                                    {"a"},
                                    {"tab"},
                                    {"utf-8"},
                                    {"graph.tsv"},
                                    {"classes.tsv"},
                                    {"places.tsv"},
                                    {"out.csv"},
                                    {"out.graphml"},
                                    {"a, \"b\"\n<"},
                                    {"", Flaw::kZero},
                                    {nullptr, Flaw::kNull},
                                    {"\xff", Flaw::kBadText},
                                    {"a\xc3", Flaw::kBadText},
                                    {"\xed\xa0\x80", Flaw::kBadText},
                                    {"\xc0\x80", Flaw::kBadText}}},
                                  choice);
  }
}

template <typename Type>
concept Handle = requires(std::remove_const_t<Type>* handle) {
  Free()(handle);
};

// A number or a text.
template <typename Type>
struct Argument : Tried<Type> {
  explicit Argument(Pick pick) : Tried<Type>(ValueAt<Type>(pick.choice)) {}
};

template <>
struct Argument<const char*> : Tried<const char*> {
  explicit Argument(Pick pick) : Tried(ValueAt<const char*>(pick.choice)) {}
};

template <>
struct Argument<void*> : Tried<void*> {
  explicit Argument(Pick) : Tried{nullptr} {}
};

template <>
struct Argument<qf_progress_fn> : Tried<qf_progress_fn> {
  template <int32_t kReply>
  static int32_t Reply(void*, const char*, int64_t, int64_t) {
    return kReply;
  }

  explicit Argument(Pick pick)
      : Tried(OneOf<qf_progress_fn, 3>({{{Reply<0>}, {Reply<1>}, {nullptr, Flaw::kNull}}},
                                       pick.choice)) {}
};

template <typename Type>
struct Argument<Type*> : Tried<Type*> {
  using Entry = std::remove_const_t<Type>;

  // An array to fill, or to read: null, or ending in each value of its type.
  explicit Argument(Pick pick) : Tried<Type*>{nullptr, Flaw::kNull} {
    if (pick.choice % kChoiceCount == kNullChoice) return;
    entries.resize(pick.length);
    this->flaw = Flaw::kNone;
    if constexpr (std::is_const_v<Type>) Fill(pick.choice);
    this->value = entries.data();
  }

  void Fill(int choice) {
    for (size_t i = 0; i < entries.size(); ++i) {
      if constexpr (std::is_same_v<Entry, uint8_t>) {
        entries[i] =
            (choice % 4 == 3 ? "a,1,2,3\nb,3,1,2\nc,1," : "a\tb\nb\tc\nc\ta\nd\ta\ne\tf\n")[i];
      } else {
        const auto turn = static_cast<int>(i) * (choice % 4) + choice / kChoiceCount;
        entries[i] = ValueAt<Entry>(turn % (std::is_floating_point_v<Entry> ? 3 : 6)).value;
      }
    }
    if constexpr (!std::is_same_v<Entry, uint8_t>) {
      const Tried<Entry> last = ValueAt<Entry>(choice % kChoiceCount);
      if (entries.empty() || last.flaw == Flaw::kNone) return;
      entries.back() = last.value;
      this->flaw = last.flaw;
    }
  }

  std::string Answer() const {
    if (std::is_const_v<Type>) return "";
    std::string text;
    if constexpr (std::is_arithmetic_v<Entry>) {
      for (const Entry entry : entries)
        absl::StrAppendFormat(&text, "%a ", static_cast<double>(entry));
    }
    return text;
  }

  static constexpr int kNullChoice = 19;
  std::vector<Entry> entries;
};

template <Handle Type>
struct Argument<Type*> : Tried<Type*> {
  explicit Argument(Pick pick) : Tried<Type*>{nullptr, Flaw::kNull} {
    const size_t slot = pick.choice % (Session::kSlots + 1);
    if (slot == Session::kSlots) return;
    held = pick.session.handle<std::remove_const_t<Type>>(slot);
    if (!held) return;
    this->value = held.get();
    this->flaw = slot == 0 ? Flaw::kNone : Flaw::kForeign;
  }

  std::string Answer() const { return std::is_const_v<Type> || !held ? "" : Contents(held.get()); }

  std::shared_ptr<Type> held;
};

// Where a call puts a handle, or lends a text.
template <typename Type>
struct Argument<Type**> : Tried<Type**> {
  explicit Argument(Pick pick) : Tried<Type**>{nullptr, Flaw::kNull}, pick(pick) {
    if (pick.choice % 8 == 7) return;
    out.push_back(reinterpret_cast<Type*>(&out));  // not null, and not a handle either
    *static_cast<Tried<Type**>*>(this) = {out.data()};
  }

  void Settle(Outcome& outcome) {
    if (out.empty()) return;
    if ((out[0] != nullptr) != (outcome.status == QF_OK)) {
      outcome.broken_rule = "an output is null exactly on failure";
    } else if constexpr (Handle<Type>) {
      if (out[0] != nullptr) {
        pick.session.handle<Type>(2 + pick.choice % 2) = given = Owned<Type>(out[0]);
      }
    } else if (out[0] != nullptr && !IsValidUtf8(out[0])) {
      outcome.broken_rule = "text is UTF-8";
    }
  }

  std::string Answer() const {
    if (out.empty()) return "";
    if constexpr (Handle<Type>) {
      return Contents(out[0]);
    } else {
      return out[0];
    }
  }

  Pick pick;
  std::vector<Type*> out;
  std::shared_ptr<Type> given;  // another output of the call may take its slot
};

}  // namespace qf::testing

#endif  // QF_CAPI_ARGUMENTS_H_
