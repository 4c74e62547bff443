// A run as jobs of numbered items. Any item can be done by any thread, rank or shard.
#pragma once

#include "study/settings.hpp"
#include "study/tally.hpp"

namespace carlson::harness {

using Items = std::span<const std::uint64_t>;

struct Job {
  std::string name;
  std::uint64_t items;
  std::uint64_t batch;  // how many are worth doing at once
  std::function<void(Items, Tally&)> run;
};

/// The jobs refer to both arguments.
std::vector<Job> plan(const Settings& settings, const std::vector<Named>& implementations);

/// One of the function's own, or the user's ranges. Throws InputError.
Domain domain_of(const Settings& settings, const Cell& cell);

/// The paper's, for the functions of a `check`.
std::vector<datasets::Row> check_values(const Settings& settings);

/// What implementations answered at some points, and the errors. They share one reference value.
struct Measurement {
  Measurement(const Function& function, std::span<const Point> points,
              std::span<const Named> implementations);

  std::vector<Truth> truths;
  std::vector<Answers> answers;
  std::vector<std::vector<Error>> errors;
};

}  // namespace carlson::harness
