#include <unistd.h>

#include <carlson/datasets/files.hpp>
#include <carlson/datasets/text.hpp>

#include "commands.hpp"
#include "gate/gate.hpp"
#include "interrupt.hpp"
#include "search/save.hpp"
#include "study/checkpoint.hpp"
#include "study/conclude.hpp"
#include "study/machine.hpp"
#include "study/merge.hpp"
#include "study/runner.hpp"

namespace carlson::harness::cli {
namespace {

State starting_state(const Invocation& invocation, const Checkpoint& checkpoint,
                     const State& fresh) {
  if (invocation.has("resume")) {
    if (checkpoint.exists()) {
      return checkpoint.load(fresh);
    }
    complain(fmt::format("there is no checkpoint {}, so the run starts from its beginning",
                         datasets::in_quotes(checkpoint.path())));
  }
  return fresh;
}

/// What the other ranks need of a state.
std::string without_results(State state) {
  state.tally = {};
  return to_json(state);
}

int follow(const Invocation& invocation, Team& team) {
  State state = state_from_json(team.broadcast(""), "rank 0");
  const std::vector<Named> implementations =
      start_implementations(invocation, state.settings.implementations);
  catch_interrupts();
  run_jobs(plan(state.settings, implementations), state, team,
           {.threads = threads_of(invocation, team.neighbours())});
  team.broadcast("");  // a launcher may end everybody once one rank has ended
  return kPassed;
}

}  // namespace

int run_study(const Invocation& invocation, Team& team) {
  if (!team.leads()) {
    return follow(invocation, team);
  }
  const std::size_t threads = threads_of(invocation, team.neighbours());
  const double interval = invocation.real("checkpoint-every").value_or(5);
  const State fresh{
      std::string(version()), settings_of(invocation), shard_of(invocation), {}, 0, {}};
  const std::vector<Named> implementations =
      start_implementations(invocation, fresh.settings.implementations);
  const Destination destination(invocation);
  const auto case_file =
      invocation.has("save") ? std::optional(CaseFile(invocation.text("save"))) : std::nullopt;
  Checkpoint checkpoint(destination.folder(), interval);
  State state = starting_state(invocation, checkpoint, fresh);
  if (!invocation.has("resume") && checkpoint.exists()) {
    complain("an unfinished run's checkpoint is kept as " +
             datasets::in_quotes(checkpoint.set_aside()));
  }
  team.broadcast(without_results(state));

  catch_interrupts();
  const bool finished = run_jobs(plan(state.settings, implementations), state, team,
                                 {threads, isatty(STDERR_FILENO) != 0,
                                  [&](const State& now) { checkpoint.save_if_due(now); }});
  if (!finished) {
    checkpoint.save(state);
    complain("interrupted; the same command with --resume goes on from here");
  }
  reports::Report report = conclude(state, !finished, threads);
  report.run.threads = threads;
  report.run.ranks = team.size();
  report.run.seconds = state.seconds;
  if (report.passed && state.settings.gate && state.settings.gate->update) {
    datasets::write_atomically(state.settings.gate->path, to_json(updated_baseline(state, report)));
  }
  if (case_file) {
    case_file->add(report.findings);
  }
  const int status = destination.publish(std::move(report));
  if (finished) {
    checkpoint.remove();
  }
  team.broadcast("");
  return status;
}

int run_merge(const Invocation& invocation) {
  if (invocation.words.empty()) {
    throw InputError("merge needs the report.json of each shard");
  }
  const State state = merge_shards(invocation.words);
  const Destination destination(invocation);
  for (const std::string& path : invocation.words) {
    if (std::error_code ignored;
        std::filesystem::equivalent(path, destination.folder() / "report.json", ignored)) {
      throw InputError(
          fmt::format("the merged report would replace the shard {}; choose another --out",
                      datasets::in_quotes(path)));
    }
  }
  reports::Report report = conclude(state, false, threads_of(invocation));
  report.run.seconds = state.seconds;
  return destination.publish(std::move(report));
}

int run_report(const Invocation& invocation) {
  if (invocation.words.size() != 1) {
    throw InputError("report needs one report.json");
  }
  const reports::Report report = read_report(invocation.words[0]);
  const std::filesystem::path folder = std::filesystem::path(invocation.words[0]).parent_path();
  Destination(invocation, folder.empty() ? "." : folder).render(report);
  return kPassed;
}

}  // namespace carlson::harness::cli
