// Each command returns its exit status, or throws: InputError for status 2, and anything else
// for 3.
#pragma once

#include <carlson/reports/report.hpp>
#include <filesystem>

#include "implementations/implementation.hpp"
#include "invocation.hpp"
#include "study/settings.hpp"
#include "study/team.hpp"

namespace carlson::harness::cli {

/// check, fuzz, identities, hunt, gate and map.
int run_study(const Invocation& invocation, Team& team);

int run_merge(const Invocation& invocation);
int run_report(const Invocation& invocation);
int run_eval(const Invocation& invocation);
int run_table(const Invocation& invocation);
int run_verify(const Invocation& invocation);
int run_list(const Invocation& invocation);

// What commands share.

Settings settings_of(const Invocation& invocation);
Shard shard_of(const Invocation& invocation);
std::uint64_t seed_of(const Invocation& invocation);
std::size_t threads_of(const Invocation& invocation, std::size_t sharing = 1);
std::vector<std::string> implementation_names(const Invocation& invocation);
std::vector<Named> start_implementations(const Invocation& invocation,
                                         const std::vector<std::string>& names);

/// To standard output. Throws if it cannot be written.
void print(std::string_view text);

/// One line to standard error.
void complain(std::string_view text);

/// The files that a report goes to.
class Destination {
 public:
  /// Finds out now, before any work, whether they can be written.
  explicit Destination(const Invocation& invocation,
                       const std::string& default_folder = "carlson-report");

  [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }

  /// Completes `run`, writes every file, prints the summary and returns the exit status.
  [[nodiscard]] int publish(reports::Report report) const;

  /// All but report.json.
  void render(const reports::Report& report) const;

 private:
  const Invocation& invocation_;
  std::filesystem::path folder_;
};

}  // namespace carlson::harness::cli
