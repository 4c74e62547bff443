// The library's first stage, before it rounds.
#pragma once

#include <array>
#include <functions.hpp>
#include <span>
#include <string_view>

#include "point.hpp"

namespace carlson::harness {

/// The true value is within `bound` of high + low.
struct Bounded {
  double high = 0;
  double low = 0;
  double bound = 0;
};

/// The real and the imaginary part. The high parts are zero at arguments that the stage does not
/// take.
using BoundedParts = std::array<Bounded, 2>;

using FirstStage = void (*)(std::span<const Point> points, detail::Twin twin,
                            std::span<BoundedParts> results);

struct FirstStages {
  std::string_view function;
  FirstStage real;
  FirstStage complex;  // null if there is none
};

/// Compiled for one instruction set. Empty if this processor lacks it.
std::span<const FirstStages> first_stages();

}  // namespace carlson::harness
