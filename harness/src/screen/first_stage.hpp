// The library's first stage, before it rounds.
#pragma once

#include <array>
#include <complex>
#include <functions.hpp>
#include <span>
#include <string_view>

namespace carlson::harness {

/// The true value is within `bound` of high + low.
struct Bounded {
  double high = 0;
  double low = 0;
  double bound = 0;
};

/// Gives the real and the imaginary part, or false at arguments that the stage does not take.
using FirstStage = bool (*)(const std::complex<double>* arguments, detail::Twin twin,
                            std::array<Bounded, 2>& parts);

struct FirstStages {
  std::string_view function;
  FirstStage real;
  FirstStage complex;  // null if there is none
};

/// Compiled for one instruction set. Empty if this processor lacks it.
std::span<const FirstStages> first_stages();

}  // namespace carlson::harness
