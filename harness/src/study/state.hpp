// The stored forms of a run in progress, and of a baseline.
#pragma once

#include "study/settings.hpp"
#include "study/tally.hpp"

namespace carlson::harness {

/// A checkpoint; also what a shard's report carries for `merge`.
struct State {
  std::string version;
  Settings settings;
  Shard shard;
  std::map<std::string, std::uint64_t> done;  // for each job, how many of the shard's items
  double seconds = 0;
  Tally tally;
};

// The readers throw InputError, with `name` in the message.
std::string to_json(const State& state);
State state_from_json(std::string_view text, const std::string& name);

std::string to_json(const Tally& tally);
Tally tally_from_json(std::string_view text);

std::string to_json(const Baseline& baseline);
Baseline read_baseline(const std::string& path);

reports::Report read_report(const std::string& path);
State read_checkpoint(const std::string& path);

/// The name of a choice on which two runs differ, or nothing.
std::optional<std::string> difference(const Settings& a, const Settings& b);

}  // namespace carlson::harness
