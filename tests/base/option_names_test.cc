// Each name that a caller is told is looked up in the source of that caller's binding.

#include "base/option_names.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <iterator>
#include <string>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_split.h"
#include "support/shared_data.h"

namespace qf {
namespace {

using Words = std::vector<std::string>;

std::string SourceOf(const std::filesystem::path& file) {
  std::ifstream stream(file);
  return {std::istreambuf_iterator<char>(stream), {}};
}

// Of a file, or of all those in a folder.
std::string SourceAt(const std::string& path) {
  const std::string whole = testing::ProjectPath(path);
  if (!std::filesystem::is_directory(whole)) return SourceOf(whole);
  std::string source;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(whole)) {
    if (entry.is_regular_file()) source += SourceOf(entry);
  }
  return source;
}

class OptionNamesTest : public ::testing::Test {
 protected:
  ~OptionNamesTest() override { SetCaller(before_); }

  // The words of each mention.
  static std::vector<Words> Mentions(Caller caller) {
    SetCaller(caller);
    std::vector<Words> mentions;
    for (int i = 0; i < kOptionCount; ++i) {
      const std::string mention = Mention(static_cast<Option>(i));
      const Words words = absl::StrSplit(mention, absl::ByAnyChar(" .=()\""), absl::SkipEmpty());
      mentions.push_back(words);
    }
    return mentions;
  }

  static void ExpectIn(const std::string& source, const std::string& text) {
    EXPECT_TRUE(absl::StrContains(source, text)) << text;
  }

 private:
  Caller before_ = CurrentCaller();
};

TEST_F(OptionNamesTest, ExistInC) {
  const std::string headers = SourceAt("include/qf");
  for (const Words& words : Mentions(Caller::kC)) {
    const bool setter = absl::StartsWith(words[0], "qf_");
    ExpectIn(headers, setter ? "qf_status " + words[0] + "(" : "int32_t " + words[0] + ",");
    if (words.size() > 1) ExpectIn(headers, words[1] + " = ");
  }
}

TEST_F(OptionNamesTest, ExistInTheCommand) {
  const std::string command = SourceAt("bindings/cli");
  for (const Words& words : Mentions(Caller::kCommand)) {
    ExpectIn(command, "\"" + words[0] + "\"");
    if (words.size() == 1) continue;
    ExpectIn(command, "{\"" + words[1] + "\", QF_" + absl::AsciiStrToUpper(words[0].substr(2)));
  }
}

TEST_F(OptionNamesTest, ExistInJava) {
  const auto source = [](const std::string& type) {
    return SourceAt("bindings/java/src/qf/" + type + ".java");
  };
  for (const Words& words : Mentions(Caller::kJava)) {
    if (words.size() == 1) {
      ExpectIn(SourceAt("bindings/java/src"), "int " + words[0] + ",");
      continue;
    }
    ExpectIn(source(words[0]), "public " + words[1] + " " + words[2] + "(");
    if (words.size() > 3) ExpectIn(source(words[3]), " " + words[4] + "(Native.QF_");
  }
}

TEST_F(OptionNamesTest, ExistInCSharp) {
  const std::string package = SourceAt("bindings/dotnet/Qf");
  for (const Words& words : Mentions(Caller::kDotnet)) {
    if (words.size() == 1) {
      ExpectIn(package, " " + words[0] + " = ");
      continue;
    }
    ExpectIn(SourceAt("bindings/dotnet/Qf/" + words[0] + ".cs"), " " + words[1] + " { get; init;");
    if (words.size() > 2) {
      ExpectIn(package, " " + words[3] + " = Native.QF_" + absl::AsciiStrToUpper(words[2]));
    }
  }
}

TEST_F(OptionNamesTest, ExistInPython) {
  std::string keywords;
  for (const char* module : {"_options", "_report", "_analyses"}) {
    keywords += SourceAt(absl::StrCat("bindings/python/qf/", module, ".py"));
  }
  const std::string headers = SourceAt("include/qf");  // whose constants name Python's choices
  for (const Words& words : Mentions(Caller::kPython)) {
    const bool truth = words.size() > 1 && (words[1] == "True" || words[1] == "False");
    ExpectIn(keywords, " " + words[0] + (truth ? ": bool" : ": "));
    if (words.size() == 1 || truth) continue;
    ExpectIn(headers, absl::AsciiStrToUpper("QF_" + words[0] + "_" + words[1] + " = "));
  }
}

TEST_F(OptionNamesTest, WriteValuesAsEachCallerWould) {
  const auto told = [](Caller caller) {
    SetCaller(caller);
    return Words{Together(Mention(Option::kWeight, "a \"b\\"), Mention(Option::kDepth, 3)),
                 MentionWhere("Type", {"S", "Sp"})};
  };
  EXPECT_THAT(told(Caller::kCommand),
              ::testing::ElementsAre(R"(--weight 'a "b\' --depth 3)", "--where Type=S,Sp"));
  EXPECT_THAT(told(Caller::kC),
              ::testing::ElementsAre(
                  R"(qf_read_options_set_weight("a \"b\\") with qf_options_set_depth(3))",
                  R"(qf_read_options_add_where("Type", {"S", "Sp"}))"));
  EXPECT_THAT(told(Caller::kJava),
              ::testing::ElementsAre(
                  R"(ReadOptions.Builder.weight("a \"b\\") with Options.Builder.depth(3))",
                  R"(ReadOptions.Builder.where("Type", "S", "Sp"))"));
  EXPECT_THAT(
      told(Caller::kDotnet),
      ::testing::ElementsAre(
          R"(ReadOptions.Weight = "a \"b\\" with Options.Depth = 3)",
          R"(ReadOptions.Where = new Dictionary<string, string[]> { ["Type"] = ["S", "Sp"] })"));
  EXPECT_THAT(told(Caller::kPython), ::testing::ElementsAre(R"(weight="a \"b\\" with depth=3)",
                                                            R"(where={"Type": ["S", "Sp"]})"));
}

// Outside comments, and outside backticks, which hold the command lines of other programs.
bool SpellsAFlag(absl::string_view line) {
  bool in_text = false;
  bool in_backticks = false;
  for (size_t at = 0; at < line.size(); ++at) {
    const absl::string_view rest = line.substr(at);
    if (!in_text && absl::StartsWith(rest, "//")) break;
    if (rest[0] == '\\' || (!in_text && absl::StartsWith(rest, "'\"'"))) ++at;
    if (rest[0] == '"') in_text = !in_text;
    if (rest[0] == '`' && in_text) in_backticks = !in_backticks;
    const bool dashes = rest.size() > 2 && absl::StartsWith(rest, "--");
    if (in_text && !in_backticks && dashes && (absl::ascii_islower(rest[2]) || rest[2] == '"'))
      return true;
  }
  return false;
}

TEST(Flags, AreSpeltInOneFileOfTheLibrary) {
  ASSERT_TRUE(SpellsAFlag(R"(return Error(c == '"', "use --weight");)"));
  ASSERT_FALSE(SpellsAFlag(R"(Say("`xmllint --noent`", --count);  // as "--weight" does)"));
  Words places;
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(testing::ProjectPath("lib"))) {
    const std::filesystem::path& file = entry.path();
    if (file.extension() != ".cc" && file.extension() != ".h") continue;
    const std::string source = SourceOf(file);
    for (const absl::string_view line : absl::StrSplit(source, '\n')) {
      if (SpellsAFlag(line)) places.push_back(absl::StrCat(file.filename().string(), ":", line));
    }
  }
  EXPECT_THAT(places, ::testing::ElementsAre(::testing::StartsWith("option_names.cc:")));
}

}  // namespace
}  // namespace qf
