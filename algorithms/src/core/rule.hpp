// When each iteration stops, and which series ends it. docs/algorithms.md derives the figures.
#pragma once

#include "arithmetic/scalar.hpp"

CARLSON_ISA_BEGIN

/// Each limit bounds a relative spread of the arguments.
template <bool Paper>
struct Rule {
  static constexpr bool kPaper = Paper;  // the paper's series, or the longer ones
  double rf;
  double rc;
  double rj;  // and R_D
  double agm;
};

/// No valid input needs more than 150 steps, even in the widest type. This ends the loops whatever
/// they are given.
constexpr int kMaxSteps = 400;

/// Between 0.92 and 1 times x^(1/n): the bits of a double are nearly linear in its logarithm.
constexpr double root_from_below(double x, int n) {
  constexpr auto kOne = std::bit_cast<std::int64_t>(1.0);
  return 0.94 * std::bit_cast<double>(kOne + (std::bit_cast<std::int64_t>(x) - kOne) / n);
}

/// r within the paper's range. Below one epsilon (or NaN) rounding decides the error, not r.
constexpr double clamp_bound(double r, double largest) {
  constexpr double kSmallest = 0x1p-52;
  if (r > kSmallest) {
    return r < largest ? r : largest;
  }
  return kSmallest;
}

/// Carlson §2, for a relative error below r.
constexpr Rule<true> paper_rule(double r) {
  const double q = root_from_below(3 * clamp_bound(r, 2e-4), 8);
  return {.rf = root_from_below(3 * clamp_bound(r, 3e-4), 6),
          .rc = 1.5 * q * (1 - q),  // the paper's test, restated for |y - x| / |x|
          .rj = root_from_below(clamp_bound(r, 1e-4) / 4, 6),
          .agm = 2.7 * root_from_below(clamp_bound(r, 3e-4), 2)};
}

/// For double-double, where the series are summed in double and that rounding sets the limits.
constexpr Rule<false> kDoubleDoubleRule{
    .rf = 0x1p-9, .rc = 0x1p-6, .rj = 0x1.6p-10, .agm = 0x1p-35};

/// The error of double-double under that rule, relative to Estimate::size.
constexpr double kRealErrorBound = 0x1p-69;
constexpr double kComplexErrorBound = 0x1p-67;

/// For a truncation error below 2^-bits, with the series summed at full precision.
constexpr Rule<false> wide_rule(int bits) {
  const double eighth = power_of_two(-(bits + 7) / 8);
  return {.rf = eighth,
          .rc = power_of_two(-(bits + 11) / 12),
          .rj = eighth,
          .agm = power_of_two(-(bits + 1) / 2)};
}

CARLSON_ISA_END
