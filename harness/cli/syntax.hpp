// The commands and their options, with the words that --help prints.
#pragma once

#include <string>
#include <vector>

namespace carlson::harness::cli {

struct OptionSyntax {
  std::string names;  // split by commas; the first is the one that an Invocation holds
  std::string value;  // what follows it; empty for a flag
  std::string help;
  bool repeats = false;
};

struct CommandSyntax {
  std::string name;
  std::string words;  // what it takes besides options; empty for nothing
  std::string summary;
  std::vector<OptionSyntax> options;
  std::vector<std::string> examples;
};

const std::vector<CommandSyntax>& command_syntax();

constexpr std::string_view kExitStatuses =
    "0 passed, 1 an accuracy check failed, 2 bad usage or input, 3 the run could not finish.";

}  // namespace carlson::harness::cli
