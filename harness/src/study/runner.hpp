#pragma once

#include "study/plan.hpp"
#include "study/state.hpp"
#include "study/team.hpp"

namespace carlson::harness {

struct RunOptions {
  std::size_t threads = 1;
  bool show_progress = false;
  std::function<void(const State&)> after_round{};  // called on rank 0, when the state is whole
};

/// Does what is left of the shard's items, and adds it to the state on rank 0. Work goes in rounds
/// of a second or two, each of which counts wholly or not at all. Returns false if interrupted.
bool run_jobs(const std::vector<Job>& jobs, State& state, Team& team, const RunOptions& options);

}  // namespace carlson::harness
