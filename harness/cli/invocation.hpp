// A command line, sorted but not yet interpreted.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace carlson::harness::cli {

// Exit statuses.
constexpr int kPassed = 0;
constexpr int kFailed = 1;
constexpr int kBadUsage = 2;
constexpr int kUnfinished = 3;

/// Options are named without their dashes. The typed readers throw InputError.
struct Invocation {
  [[nodiscard]] bool has(const std::string& option) const { return options.contains(option); }
  [[nodiscard]] std::vector<std::string> all(const std::string& option) const;
  [[nodiscard]] std::string text(const std::string& option,
                                 const std::string& otherwise = "") const;
  [[nodiscard]] std::optional<std::uint64_t> whole(const std::string& option, std::uint64_t least,
                                                   std::uint64_t most) const;

  /// Finite, and not negative.
  [[nodiscard]] std::optional<double> real(const std::string& option) const;

  /// Throws InputError if `option` is given together with any of `others`.
  void exclusive(const std::string& option, const std::vector<std::string>& others) const;

  std::string command;
  std::vector<std::string> words;  // after the command, without the options
  std::map<std::string, std::vector<std::string>> options;
  std::string line;  // all of it, as a shell would read it
};

/// Returns nothing once it has printed the help or the version. Throws InputError.
std::optional<Invocation> parse_command_line(const std::vector<std::string>& arguments);

}  // namespace carlson::harness::cli
