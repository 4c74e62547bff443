// Complex symmetric integrals whose arguments are all large, or all small. The integrals are
// homogeneous, so a power of four brings them into the range of the first stage.
#pragma once

#include <algorithm>
#include <optional>

#include "kernels/first_stage.hpp"

CARLSON_ISA_BEGIN

/// z 2^exponent, unless a part is not finite or leaves the normal range.
inline std::optional<Complex<double>> exactly_scaled(Complex<double> z, int exponent) {
  for (double* part : {&z.re, &z.im}) {
    int own = 0;
    const double fraction = 2 * std::frexp(*part, &own);
    const int total = fraction == 0 ? 0 : own - 1 + exponent;
    if (!std::isfinite(fraction) || total < -1022 || total > 1023) {
      return std::nullopt;
    }
    *part = fraction * power_of_two(total);
  }
  return z;
}

/// The rounded result, if the first stage takes the scaled arguments and settles it.
template <Symmetric Formula>
std::optional<Complex<double>> rescaled(std::array<Complex<double>, Formula::kArity> arguments) {
  int least = std::numeric_limits<int>::max();
  int largest = std::numeric_limits<int>::min();
  for (const Complex<double>& z : arguments) {
    if (int exponent = 0; std::isnormal(std::frexp(max(abs(z.re), abs(z.im)), &exponent))) {
      least = std::min(least, exponent);
      largest = std::max(largest, exponent);
    }
  }
  const int quarterings = (least + largest) / 4;
  for (Complex<double>& z : arguments) {
    const std::optional<Complex<double>> moved = exactly_scaled(z, -2 * quarterings);
    if (!moved) {
      return std::nullopt;
    }
    z = *moved;
  }
  if (!Accurately::takes(Formula(), arguments)) {
    return std::nullopt;
  }
  const auto attempt = Accurately{.second_try = true}.attempt(Formula(), arguments);
  return attempt.accepted ? exactly_scaled(attempt.value, quarterings * Formula::kDegree)
                          : std::nullopt;
}

CARLSON_ISA_END
