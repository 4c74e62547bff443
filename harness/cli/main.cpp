#include <csignal>

#include "commands.hpp"

namespace {

using namespace carlson::harness;
using namespace carlson::harness::cli;

int dispatch(const std::vector<std::string>& arguments, std::unique_ptr<Team>& team) {
  const std::optional<Invocation> invocation = parse_command_line(arguments);
  if (!invocation) {
    return kPassed;
  }
  const std::map<std::string, int (*)(const Invocation&)> simple{
      {"eval", run_eval},   {"table", run_table},   {"verify", run_verify},
      {"merge", run_merge}, {"report", run_report}, {"list", run_list}};
  if (const auto found = simple.find(invocation->command); found != simple.end()) {
    return found->second(*invocation);
  }
  team = join_team();
  return run_study(*invocation, *team);
}

}  // namespace

int main(int argc, char** argv) {
  static_cast<void>(
      std::signal(SIGXFSZ, SIG_IGN));  // a limit on file size is an error like a full disk
  std::unique_ptr<Team> team;
  int status = kUnfinished;
  try {
    return dispatch({argv + 1, argv + argc}, team);
  } catch (const InputError& error) {
    complain(error.what());
    status = kBadUsage;
  } catch (const std::exception& error) {
    complain(error.what());
  }
  if (team) {
    team->abort(status);
  }
  return status;
}
