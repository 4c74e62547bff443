#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <carlson/datasets/errors.hpp>
#include <carlson/datasets/text.hpp>

#include "invocation.hpp"
#include "shell.hpp"
#include "study/machine.hpp"
#include "syntax.hpp"

namespace carlson::harness::cli {
namespace {

using datasets::InputError;

/// Goes before a word like -1+i or -inf, which CLI11 would take for an option.
constexpr char kShield = '\x01';

std::string shielded(const std::string& word) {
  const bool number = word.size() > 1 && word[0] == '-' &&
                      std::string_view("0123456789.iIjJnN").find(word[1]) != std::string_view::npos;
  return number || word == "++" || word.starts_with('[') ? kShield + word : word;
}

std::vector<std::string> unshielded(std::vector<std::string> words) {
  for (std::string& word : words) {
    word.erase(0, word.starts_with(kShield) ? 1 : 0);
  }
  return words;
}

void declare(CLI::App& app, const CommandSyntax& syntax) {
  CLI::App* command = app.add_subcommand(syntax.name, syntax.summary);
  command->allow_extras();
  if (!syntax.words.empty()) {
    command->add_option("words", syntax.words)->expected(0, -1)->allow_extra_args()->type_name("");
  }
  for (const OptionSyntax& option : syntax.options) {
    if (option.value.empty()) {
      command->add_flag(option.names)->description(option.help)->disable_flag_override();
      continue;
    }
    CLI::Option* added =
        command->add_option(option.names, option.help)->type_name(option.value)->expected(1);
    added->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
    if (option.names == "--domain" && option.repeats) {  // --domain real complex
      added->allow_extra_args()->delimiter(',');
    }
  }
  std::string examples = "Examples:";
  for (const std::string& example : syntax.examples) {
    examples += "\n  carlson " + example;
  }
  command->footer(examples);
}

void read_options(const CLI::App& command, const CommandSyntax& syntax, Invocation& invocation) {
  for (const OptionSyntax& option : syntax.options) {
    const std::string name = option.names.substr(0, option.names.find(','));
    const CLI::Option* given = command.get_option(name);
    if (given->count() == 0) {
      continue;
    }
    const std::vector<std::string> values = unshielded(given->results());
    if (values.size() > 1 && !option.repeats) {
      throw InputError(name + " is given more than once");
    }
    if (std::ranges::any_of(values, [](const std::string& value) {
          return value.empty() || value.starts_with("--");
        })) {
      throw InputError(name + " needs a value (" + option.value + ")");
    }
    invocation.options[name.substr(2)] = values;
  }
}

}  // namespace

std::optional<Invocation> parse_command_line(const std::vector<std::string>& arguments) {
  CLI::App app("Elliptic integrals, and how accurately anybody computes them.", "carlson");
  app.set_version_flag("--version", "carlson " + std::string(version()));
  app.require_subcommand(0, 1);
  app.allow_extras();
  app.footer(
      "Examples:\n  carlson check\n  carlson eval rf -1+i -i 0\n  carlson hunt rj --impl boost\n  "
      "carlson COMMAND --help\n\n"
      "Exit status: " +
      std::string(kExitStatuses));
  for (const CommandSyntax& syntax : command_syntax()) {
    declare(app, syntax);
  }
  std::vector<std::string> reversed;
  std::transform(arguments.rbegin(), arguments.rend(), std::back_inserter(reversed), shielded);
  try {
    app.parse(reversed);
  } catch (const CLI::Success& done) {
    app.exit(done);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw InputError(datasets::printable(error.what()));
  }

  std::vector<std::string> extras = unshielded(app.remaining(true));
  std::erase(extras, "--");
  if (app.get_subcommands().empty()) {
    throw InputError((extras.empty()
                          ? "no command given"
                          : "unknown command or option " + datasets::in_quotes(extras[0])) +
                     "; see `carlson --help`");
  }
  const CLI::App& command = *app.get_subcommands().front();
  if (!extras.empty()) {
    throw InputError(command.get_name() + " does not take " + datasets::in_quotes(extras[0]) +
                     "; see `carlson " + command.get_name() + " --help`");
  }
  const CommandSyntax& syntax =
      *std::ranges::find(command_syntax(), command.get_name(), &CommandSyntax::name);
  Invocation invocation{syntax.name, {}, {}, "carlson " + shell_line(arguments)};
  if (!syntax.words.empty() && command.count("words") > 0) {
    invocation.words = unshielded(command.get_option("words")->results());
  }
  read_options(command, syntax, invocation);
  return invocation;
}

}  // namespace carlson::harness::cli
