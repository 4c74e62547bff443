// Everything that decides a run's results. Threads, ranks, shards and folders are not here.
#pragma once

#include <optional>

#include "gate/baseline.hpp"

namespace carlson::harness {

/// A function or an identity, on one of its domains.
struct Cell {
  std::string name;
  std::string domain;
};

struct MapSettings {
  std::string subject;  // a function or an identity
  std::vector<std::string> args;
  std::string axes = "plane";  // or polar, or cut
  std::string x{};             // A:B or A:B:log
  std::string y{};
  std::uint64_t size = 0;
};

struct GateSettings {
  std::string path;
  bool update = false;
  Baseline baseline;  // what is compared with; in an update, what is kept
};

struct Settings {
  std::string kind;  // check, fuzz, identities, hunt, gate or map
  std::vector<std::string> implementations;
  std::vector<std::string> names;  // of functions or identities, as the user chose them
  std::vector<std::string> domains;
  std::vector<std::string> ranges;
  std::vector<std::string> case_files;
  std::vector<std::string> at;  // the one point of `identities --at`
  std::uint64_t samples = 0;
  std::uint64_t evals = 0;
  std::uint64_t seed = 1;
  std::optional<double> max_ulp;
  std::optional<GateSettings> gate;

  // What those choices came to. They are stored, so that a version with a larger catalog can finish
  // or merge the same run.
  std::vector<Cell> cells;
  std::vector<Cell> identities;
  std::vector<RegressionCase> cases;
  std::vector<MapSettings> maps;
};

/// Fills in the cells, identities and cases from the choices. Throws InputError.
void resolve(Settings& settings);

/// Whether a run of this kind can fail.
bool judges(const Settings& settings);

struct Shard {
  std::uint64_t index = 1;
  std::uint64_t count = 1;
};

}  // namespace carlson::harness
