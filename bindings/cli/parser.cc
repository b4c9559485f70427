// The only file that includes CLI11, which is slow to compile.
#include "cli/parser.h"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <utility>

#include "cli/failure.h"
#include "cli/flags.h"
#include "cli/spelling.h"
#include "cli/text.h"

namespace qf::cli {
namespace {

// Every value stays text here. Arguments converts it, and does not take 010 for octal.
const CLI::Option* Declare(const Flag& flag, CLI::App& app) {
  const std::string names =
      flag.short_name.empty() ? std::string(flag.name) : Cat(flag.short_name, ",", flag.name);
  if (flag.is_operand() && flag.repeats) {
    // CLI11 takes no brackets in a name.
    return app.add_option("others")->expected(1, -1)->allow_extra_args();
  }
  if (flag.is_operand()) return app.add_option(names);
  if (flag.value.empty()) return app.add_flag(names)->disable_flag_override();
  return app.add_option(names)
      ->type_name(std::string(flag.value))
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

[[noreturn]] void RefuseOption(const Command& command, const std::string& word) {
  std::vector<std::string_view> names;
  for (const FlagGroup& group : command.groups) {
    for (const Flag* flag : group.flags) names.push_back(flag->name);
  }
  const std::string name = word.substr(0, word.find('='));
  throw UsageError(Cat("'qf ", command.name, "' has no option ", name, Suggestion(name, names)));
}

void RefuseLeftovers(const Command& command, const std::vector<std::string>& leftovers) {
  for (const std::string& word : leftovers) {
    if (word.starts_with('-') && word != "-" && word != "--") RefuseOption(command, word);
  }
  for (const std::string& word : leftovers) {
    if (word != "--") throw UsageError(Cat("unexpected argument '", word, "'"));
  }
}

void Collect(const Flag& flag, const std::vector<std::string>& values, Arguments& arguments) {
  if (flag.is_operand() && !flag.repeats && values.empty()) {
    throw UsageError(Cat(flag.name, " is missing"));
  }
  if (values.size() > 1 && !flag.repeats && !flag.value.empty()) {
    throw UsageError(Cat(flag.name, " is given more than once"));
  }
  for (const std::string& value : values) {
    // CLI11 would take the flag that follows for a forgotten value.
    if (value.empty() || (!flag.is_operand() && value.starts_with("--") && value != "--")) {
      throw UsageError(Cat(flag.name, " needs a value"));
    }
    arguments.Add(flag, value);
  }
}

}  // namespace

std::optional<Arguments> ParseArguments(const Command& command, std::vector<std::string> words) {
  CLI::App app;
  app.set_help_flag();
  app.allow_extras();
  app.allow_windows_style_options(false);  // /data/a.csv is a path there too
  std::vector<std::pair<const Flag*, const CLI::Option*>> declared;
  const auto declare = [&](const std::vector<const Flag*>& flags) {
    for (const Flag* flag : flags) declared.emplace_back(flag, Declare(*flag, app));
  };
  declare(command.operands);
  for (const FlagGroup& group : command.groups) declare(group.flags);

  const std::string last = words.empty() ? "" : words.back();
  try {
    std::reverse(words.begin(), words.end());  // as CLI11 wants them
    app.parse(words);
  } catch (const CLI::ParseError& error) {
    for (const auto& [flag, option] : declared) {
      const bool is_last = flag->name == last || flag->short_name == last;
      if (is_last && !flag->value.empty()) throw UsageError(Cat(last, " needs a value"));
    }
    throw UsageError(error.what());
  }
  if (app.count(std::string(kHelp.name)) > 0) return std::nullopt;

  RefuseLeftovers(command, app.remaining());
  Arguments arguments;
  for (const auto& [flag, option] : declared) Collect(*flag, option->results(), arguments);
  return arguments;
}

}  // namespace qf::cli
