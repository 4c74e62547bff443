#pragma once

#include "study/state.hpp"

namespace carlson::harness {

/// The report of a run, with its verdict. It needs no implementation, only what they answered.
/// Of `run`, it fills in the seed and the timings.
reports::Report conclude(const State& state, bool partial, std::size_t threads);

/// Whether implementation k answered for this function and type of argument at all.
bool offers(const Settings& settings, const Tally& tally, std::size_t k, std::string_view function,
            bool is_complex);

/// Why a finished run says nothing about an implementation, if that is so.
std::optional<std::string> nothing_measured(const reports::Report& report);

}  // namespace carlson::harness
