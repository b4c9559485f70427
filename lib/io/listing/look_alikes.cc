#include "io/listing/look_alikes.h"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/strip.h"
#include "io/text/characters.h"
#include "io/text/phrases.h"

namespace qf::io {
namespace {

// The letter beneath the accent of each character from U+00E0, or '.' if it has none.
constexpr absl::string_view kBareLetters =
    "aaaaaa.ceeeeiiii.nooooo..uuuuy.yaaaaaaccccccccdd..eeeeeeeeeegggggggghh..iiiiiiii"
    "i...jjkk.llllll....nnnnnn...oooooo..rrrrrrsssssssstttt..uuuuuuuuuuuuwwyyyzzzzzz";
static_assert(0xE0 + kBareLetters.size() == 0x17F);

// What a reader's eye takes a small letter for; 0 for nothing.
char32_t Plainer(char32_t code) {
  if (code == 0xA0 || code == 0x202F || code == 0x3000 || code == '\t') return ' ';
  if ((code >= 0x300 && code < 0x370) || code == 0xAD || code == 0x200B || code == 0xFEFF) return 0;
  if ((code >= 0x2010 && code <= 0x2014) || code == 0x2212) return '-';
  if (code > 0xFF00 && code < 0xFF5F) return absl::ascii_tolower(code - 0xFF00 + ' ');
  if (code == U'µ') return U'μ';
  if (code == U'ё') return U'е';
  if (code == U'й') return U'и';
  const bool accented = code >= 0xE0 && code < 0x17F && kBareLetters[code - 0xE0] != '.';
  return accented ? kBareLetters[code - 0xE0] : code;
}

absl::string_view WithoutIdleEnd(absl::string_view text) {
  const bool whole_number = absl::EndsWith(text, ".0") && absl::ascii_isdigit(text.front());
  return absl::StripSuffix(text, whole_number ? ".0" : ".");
}

std::string Skeleton(absl::string_view text) {
  const std::string folded = FoldCase(WithoutIdleEnd(text));
  std::string skeleton;
  for (absl::string_view rest = folded; !rest.empty();) {
    const char32_t code = Plainer(TakeCharacter(rest));
    if (code != 0 && !(code == ' ' && absl::EndsWith(skeleton, " "))) AppendUtf8(code, skeleton);
  }
  return skeleton;
}

// Whether its skeleton might differ from it in more than case.
bool IsIrregular(absl::string_view text) {
  const auto odd = [](char c) { return !absl::ascii_isprint(c); };
  return std::any_of(text.begin(), text.end(), odd) || absl::StrContains(text, "  ") ||
         WithoutIdleEnd(text).size() != text.size();
}

void NoticeLookAlikes(const NameTable& texts, absl::string_view kind, bool by_case,
                      Reading& reading) {
  NameTable skeletons;
  std::vector<int32_t> firsts;  // by skeleton
  int64_t count = 0;
  std::string example;
  for (const int32_t id : NameOrder(texts)) {
    const int32_t skeleton = skeletons.Intern(Skeleton(texts[id]));
    if (skeleton == std::ssize(firsts)) firsts.push_back(id);
    const absl::string_view first = texts[firsts[skeleton]];
    if (firsts[skeleton] == id || (!by_case && FoldCase(first) == FoldCase(texts[id]))) continue;
    if (count++ == 0) example = absl::StrCat(Quoted(first), " and ", Quoted(texts[id]));
  }
  if (count == 0) return;
  reading.Notice("these look alike, but are spelled differently and so are different ", kind, ": ",
                 example, count > 1 ? absl::StrCat(", and ", count - 1, " more") : "");
}

}  // namespace

void NoticeLookAlikeNodes(const NameTable& names, Reading& reading) {
  for (int32_t id = 0; id < names.size(); ++id) {
    if (IsIrregular(names[id])) return NoticeLookAlikes(names, "nodes", false, reading);
  }
}

void NoticeLookAlikeValues(const NameTable& values, absl::string_view kind, Reading& reading) {
  NoticeLookAlikes(values, kind, true, reading);
}

}  // namespace qf::io
