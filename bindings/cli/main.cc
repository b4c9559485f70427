#include <algorithm>
#include <new>

#include "cli/command.h"
#include "cli/failure.h"
#include "cli/files.h"
#include "cli/flags.h"
#include "cli/help.h"
#include "cli/inputs.h"
#include "cli/options.h"
#include "cli/parser.h"
#include "cli/signals.h"
#include "cli/spelling.h"
#include "cli/system.h"
#include "cli/text.h"

namespace qf::cli {
namespace {

constexpr int kFailed = 1;
constexpr int kBadUsage = 2;
constexpr int kSignalled = 128;  // plus the signal, as shells have it

std::vector<Command> Commands() {
  return {RepairCommand(),    InfoCommand(),      FibresCommand(),  EquivCommand(),
          DistancesCommand(), FrontierCommand(),  PredictCommand(), SignificanceCommand(),
          BlocksCommand(),    SynchronyCommand(), CompareCommand(), ConvertCommand(),
          SynthCommand()};
}

void Print(const std::string& text) { Console(/*quiet=*/false).Print(text); }

void Run(const Command& command, const std::vector<std::string>& words) {
  const std::optional<Arguments> arguments = ParseArguments(command, words);
  if (!arguments) return Print(Help(command));
  CheckStandardInputIsReadOnce(*arguments);
  Console console(arguments->Has(kQuiet));
  const Owned<qf_options> options = MakeOptions(*arguments);
  Check(qf_options_set_cancel(options, CancelHandle()));
  console.ShowProgressOf(options);
  command.run({*arguments, options, console});
}

[[noreturn]] void RefuseCommand(const std::string& word, const std::vector<Command>& commands) {
  if (word.starts_with('-')) {
    throw UsageError(Cat("a command must come before ", word, "\nTry 'qf --help'.\n"));
  }
  std::vector<std::string_view> names(commands.size());
  std::ranges::transform(commands, names.begin(), &Command::name);
  const bool is_file = word.find_first_of("./\\") != std::string::npos;
  throw UsageError(
      Cat("there is no command '", word, "'",
          is_file ? Cat("; did you mean 'qf repair ", word, "'?") : Suggestion(word, names),
          "\nTry 'qf --help'.\n"));
}

void Dispatch(std::vector<std::string> words) {
  const std::vector<Command> commands = Commands();
  if (words.empty()) throw UsageError(Cat("a command is missing\n\n", Overview(commands)));
  if (words[0] == "--version") return Print(Cat("qf ", qf_version(), "\n"));
  if (words[0] == "help" || words[0] == kHelp.name || words[0] == kHelp.short_name) {
    if (words.size() == 1) return Print(Overview(commands));
    words = {words[1], std::string(kHelp.name)};
  }
  const auto command = std::ranges::find(commands, words[0], &Command::name);
  if (command == commands.end()) RefuseCommand(words[0], commands);
  try {
    Run(*command, {words.begin() + 1, words.end()});
  } catch (const UsageError& error) {
    throw UsageError(Cat(error.what(), "\nTry 'qf ", command->name, " --help'.\n"));
  }
}

}  // namespace

int Main(const std::vector<std::string>& words) {
  try {
    Check(qf_set_caller(QF_CALLER_COMMAND));
    HandleSignals();
    Dispatch(words);
    return 0;
  } catch (const UsageError& error) {
    Tell({"qf: ", error.what()});
    return kBadUsage;
  } catch (const std::bad_alloc&) {
    Tell({"qf: out of memory\n"});
    return kFailed;
  } catch (const std::exception& error) {
    const int signal = StopSignal();
    Tell({"qf: ", signal != 0 ? "interrupted" : error.what(), "\n"});
    return signal != 0 ? kSignalled + signal : kFailed;
  }
}

}  // namespace qf::cli
