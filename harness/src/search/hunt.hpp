// The search for the worst input. docs/gating.md describes it.
#pragma once

#include "study/plan.hpp"

namespace carlson::harness {

/// An item is an island: a search of its own, with a share of the evaluations.
std::vector<Job> hunting_jobs(const Settings& settings, const std::vector<Named>& implementations);

/// Where the errors that a hunt met are summed up.
inline Cell hunted_cell(const std::string& function, bool is_complex) {
  return {function, is_complex ? "hunt-complex" : "hunt-real"};
}

/// The worst first, without those that only add traits to a finding as bad.
std::vector<reports::Finding> distinct_findings(const Settings& settings, const Tally& tally);

}  // namespace carlson::harness
