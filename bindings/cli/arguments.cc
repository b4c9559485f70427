#include "cli/arguments.h"

#include <algorithm>
#include <cctype>
#include <cerrno>
#include <charconv>
#include <cmath>
#include <cstdlib>

#include "cli/failure.h"
#include "cli/text.h"

namespace qf::cli {
namespace {

[[noreturn]] void Refuse(const Flag& flag, std::string_view wanted, std::string_view value) {
  throw UsageError(Cat(flag.name, " must be ", wanted, ", not '", value, "'"));
}

template <typename Number>
bool Parse(std::string_view text, Number& number) {
  const char* end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, number);
  return error == std::errc() && stop == end;
}

#ifndef __cpp_lib_to_chars
// Apple's C++ library parses only integers. The command never leaves the C locale.
bool Parse(std::string_view text, double& number) {
  const std::string copy(text);
  char* stop = nullptr;
  errno = 0;
  number = std::strtod(copy.c_str(), &stop);
  return !copy.empty() && errno == 0 && stop == copy.data() + copy.size();
}
#endif

std::string Lower(std::string text) {
  for (char& byte : text) byte = static_cast<char>(std::tolower(static_cast<unsigned char>(byte)));
  return text;
}

}  // namespace

std::string ChoiceNames(const Flag& flag) {
  std::string names;
  for (const Choice& choice : flag.choices) {
    if (!names.empty()) names += &choice == &flag.choices.back() ? " or " : ", ";
    names += choice.name;
  }
  return names;
}

const Arguments::Entry* Arguments::Find(const Flag& flag) const {
  const auto found = std::ranges::find(entries_, &flag, &Entry::flag);
  return found == entries_.end() ? nullptr : &*found;
}

int32_t Arguments::Chosen(const Flag& flag, int32_t fallback) const {
  if (!Has(flag)) return fallback;
  const auto found = std::ranges::find(flag.choices, Lower(Text(flag)), &Choice::name);
  if (found == flag.choices.end()) Refuse(flag, ChoiceNames(flag), Text(flag));
  return found->value;
}

int32_t Arguments::Int32(const Flag& flag, int32_t fallback) const {
  const int64_t number = Int64(flag, fallback);
  if (number != static_cast<int32_t>(number)) Refuse(flag, "below 2^31", Text(flag));
  return static_cast<int32_t>(number);
}

int64_t Arguments::Int64(const Flag& flag, int64_t fallback) const {
  if (!Has(flag)) return fallback;
  int64_t number = 0;
  if (!Parse(Text(flag), number)) Refuse(flag, "a whole number", Text(flag));
  if (number < flag.least) Refuse(flag, Cat("at least ", Grouped(flag.least)), Text(flag));
  if (number > flag.most) Refuse(flag, Cat("at most ", Grouped(flag.most)), Text(flag));
  return number;
}

double Arguments::Number(const Flag& flag, double fallback) const {
  if (!Has(flag)) return fallback;
  double number = 0;
  if (!Parse(Text(flag), number)) Refuse(flag, "a number", Text(flag));
  return number;
}

int64_t Arguments::Bytes(const Flag& flag) const {
  const std::string text = Lower(Text(flag));
  std::string_view digits = text;
  if (digits.ends_with('b')) digits.remove_suffix(digits.ends_with("ib") ? 2 : 1);
  int shift = 0;
  if (const size_t unit = std::string_view("kmgt").find(digits.empty() ? ' ' : digits.back());
      unit != std::string_view::npos) {
    shift = 10 * (static_cast<int>(unit) + 1);
    digits.remove_suffix(1);
  }
  double number = 0;
  const double bytes = Parse(digits, number) ? std::ldexp(number, shift) : 0;
  if (!(bytes >= 1 && bytes < 0x1p63)) Refuse(flag, "a size such as 500M or 8G", Text(flag));
  return static_cast<int64_t>(bytes);
}

}  // namespace qf::cli
