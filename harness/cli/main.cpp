// The command line: it gives a command the terminal, the signals and the launcher's processes.
#include <fcntl.h>
#include <malloc.h>
#include <unistd.h>

#include <atomic>
#include <carlson/datasets/files.hpp>
#include <carlson/datasets/text.hpp>
#include <csignal>

#include "command_line.hpp"
#include "commands/withdraw.hpp"
#include "launcher.hpp"
#include "progress_line.hpp"

namespace carlson::harness::cli {
namespace {

std::atomic<bool> signalled{false};

/// From now on Ctrl-C and SIGTERM only set a flag. A second Ctrl-C ends the program at once.
void catch_interrupts() {
  struct sigaction action {};
  action.sa_handler = [](int /*signal*/) { signalled = true; };
  action.sa_flags = SA_RESTART;
  sigaction(SIGTERM, &action, nullptr);
  action.sa_flags = static_cast<int>(SA_RESTART | SA_RESETHAND);
  sigaction(SIGINT, &action, nullptr);
}

/// From now on those signals and a hang-up end the program, and leave no temporary file.
void stop_at_once_on_interrupts() {
  const auto stop = [](int /*signal*/) {
    datasets::AtomicFile::discard_all();
    constexpr std::string_view kMessage = "carlson: interrupted\n";
    [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, kMessage.data(), kMessage.size());
    _exit(kUnfinished);
  };
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    if (std::signal(signal, stop) == SIG_IGN && signal == SIGHUP) {
      static_cast<void>(std::signal(signal, SIG_IGN));  // under nohup
    }
  }
}

/// A file or a pipe would be given the number of a closed stream. What takes its place cannot be
/// used either, so that reading or writing it stays an error.
void fill_closed_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(stream, F_GETFD) < 0) {
      open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
    }
  }
}

Caller terminal(ProgressLine& progress) {
  Caller caller;
  caller.print = [&](std::string_view text) {
    progress.wipe();
    if ((!text.empty() && std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) ||
        std::fflush(stdout) != 0) {
      throw std::system_error(errno, std::generic_category(), "cannot write to standard output");
    }
  };
  caller.complain = [&](std::string_view text) {
    progress.wipe();
    static_cast<void>(std::fputs(("carlson: " + datasets::printable(text) + "\n").c_str(), stderr));
  };
  caller.progress = [&](double share) { progress.show(share); };
  caller.cancelled = [] { return signalled.load(); };
  caller.stoppable = catch_interrupts;
  caller.abandonable = stop_at_once_on_interrupts;
  return caller;
}

int status_after(const std::exception& error, const Caller& caller) {
  caller.complain(error.what());
  return dynamic_cast<const InputError*>(&error) != nullptr ? kBadUsage : kUnfinished;
}

/// The status is set before MPI ends, since that may end the process.
void run_as_rank(const Invocation& invocation, long launched, Caller caller, int& status) {
  std::unique_ptr<Team> team;
  try {
    team = join_team(launched);
    if (!share_one_run(*team, invocation)) {
      team.reset();
    }
    caller.team = team.get();
    status = run(invocation, caller).status;
  } catch (const std::exception& error) {
    status = status_after(error, caller);
    withdraw_verdict(invocation, error.what());
    if (team) {
      team->abort(status);
    }
  }
}

int run_program(const std::vector<std::string>& arguments) {
  fill_closed_streams();
  ProgressLine progress;
  const Caller caller = terminal(progress);
  Invocation invocation;
  try {
    if (!parse_command_line(arguments, invocation)) {
      return kPassed;
    }
    if (const long launched = launched_processes(invocation); launched > 1) {
      return supervised([&](int& status) { run_as_rank(invocation, launched, caller, status); });
    }
    return run(invocation, caller).status;
  } catch (const std::exception& error) {
    withdraw_verdict(invocation, error.what());
    return status_after(error, caller);
  }
}

}  // namespace
}  // namespace carlson::harness::cli

int main(int argc, char** argv) {
  // A limit on file size is an error like a full disk.
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
#ifdef __GLIBC__
  // Or the memory of each batch goes back to the system, and the next must fault it in again.
  mallopt(M_MMAP_THRESHOLD, 1 << 20);
  mallopt(M_TRIM_THRESHOLD, 1 << 23);
#endif
  return carlson::harness::cli::run_program({argv + 1, argv + argc});
}
