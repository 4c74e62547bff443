#pragma once

#include <carlson/types.hpp>

namespace carlson {

/// The integral from `lower` to `upper` of 1 / sqrt((f1 + 2 g1 t + h1 t^2)(f2 + 2 g2 t + h2 t^2)).
/// Either limit may be infinite, a factor may be linear or constant, and it may vanish at a limit.
/// The result is NaN unless both factors keep the same sign between the limits.
double quartic(double f1, double g1, double h1, double f2, double g2, double h2, double lower,
               double upper) noexcept;
void quartic(Reals f1, Reals g1, Reals h1, Reals f2, Reals g2, Reals h2, Reals lower, Reals upper,
             std::span<double> out);

}  // namespace carlson
