#pragma once

#include "study/state.hpp"

namespace carlson::harness {

/// Replaces the verdicts of the results and cases by a comparison with the baseline. Only a
/// complete run can be compared.
void judge_by_baseline(reports::Report& report, const State& state, bool complete);

/// The run's figures, with what the old baseline holds for anything that was not run.
Baseline updated_baseline(const State& state, const reports::Report& report);

}  // namespace carlson::harness
