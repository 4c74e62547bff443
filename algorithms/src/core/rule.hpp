// When each iteration stops. docs/algorithms.md derives the figures.
#pragma once

#include "arithmetic/scalar.hpp"

CARLSON_ISA_BEGIN

/// Each limit bounds a relative spread of the arguments. `Rounded` says that a rounding test
/// follows, which makes a result independent of the steps that led to it.
template <bool Rounded, class Limit = double>
struct Rule {
  static constexpr bool kRounded = Rounded;
  Limit rf;
  Limit rc;
  Limit rc_short;  // below this, four terms of the series for R_C are enough
  Limit rj;        // and R_D
  Limit agm;
  bool by_parts = false;  // whether the error of an imaginary part shrinks with the tilt
  int degree = 7;         // of the series; only a type with kLongSeries can have another
};

/// Whether a type sums its series by a recurrence, to any degree. With the fixed degree, the number
/// of steps would grow in proportion to the digits, and R_J's cost with its square.
template <class T>
constexpr bool kLongSeries = kDigits<Real<T>> > 128;

/// The lanes that take a step, when some are active. As a rule a lane that has converged must keep
/// its bits, whatever its neighbours need; if that cannot show, it is cheaper to move them all.
template <class T, class Rule>
auto moving(const Mask<T>& active) {
  if constexpr (Rule::kRounded) {
    return true;
  } else {
    return active;
  }
}

/// No valid input needs more than 100 steps, even in the widest type. This ends the loops whatever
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

/// Carlson §2, for a relative error below r, with the exponents that suit the longer series.
constexpr Rule<false> plain_rule(double r) {
  return {.rf = root_from_below(3 * clamp_bound(r, 3e-4), 8),
          .rc = root_from_below(3 * clamp_bound(r, 2e-4), 12),
          .rc_short = root_from_below(clamp_bound(r, 1e-4), 5),
          .rj = root_from_below(clamp_bound(r, 1e-4) / 2, 8),
          .agm = 2.7 * root_from_below(clamp_bound(r, 3e-4), 2)};
}

/// For double-double, where the series are summed in double and that rounding sets the limits.
constexpr Rule<true> kDoubleDoubleRule{
    .rf = 0x1p-9, .rc = 0x1p-6, .rc_short = 0x1p-19, .rj = 0x1.6p-10, .agm = 0x1p-35};
/// For a first try at real arguments. Their series are longer, and say how much rounding costs.
constexpr Rule<true> kQuickRule{
    .rf = 0x1.cp-5, .rc = 0x1p-6, .rc_short = 0, .rj = 0x1.8p-5, .agm = 0x1p-35};
/// The error of double-double under those rules, relative to Estimate::size.
constexpr double kRealErrorBound = 0x1p-69;
constexpr double kComplexErrorBound = 0x1p-67;

/// For complex arguments that are nearly real, and for a second try at the others.
constexpr Rule<true> kRuleByParts{
    .rf = 0x1p-12, .rc = 0x1p-11, .rc_short = 0, .rj = 0x1p-13, .agm = 0x1p-48, .by_parts = true};
constexpr double kErrorBoundByParts = 0x1p-72;

/// Where no sum cancels, only the limits keep double-double from a bound this much lower. The AGM
/// has it by that rule, and the duplication of nearly real arguments by the next.
constexpr double kSharper = 0x1p-9;
constexpr Rule<true> kSharperRule{
    .rf = 0x1p-17, .rc = 0, .rc_short = 0, .rj = 0x1p-18, .agm = 0x1p-48, .by_parts = true};

/// For a truncation error below 2^-bits, with the series summed at the full precision of W.
template <class W>
Rule<true, W> wide_rule(int bits, bool by_parts) {
  const auto root = [bits](int n) { return ldexp(W(1.0), -(bits + n - 1) / n); };
  Rule<true, W> rule{
      .rf = root(8), .rc = root(12), .rc_short = root(5), .rj = root(8), .agm = root(2)};
  if (by_parts) {  // an imaginary part is like a derivative, which has a power less
    rule.by_parts = true;
    rule.rc = root(11);
    rule.rc_short = root(4);
    rule.agm = ldexp(W(1.0), -(2 * bits + 2) / 3);
  }
  if constexpr (kLongSeries<W>) {
    // This balances the steps against the terms, of which the nth is below (n + 1) limit^n.
    const auto gained = static_cast<int>(std::sqrt(bits / 3));
    rule.rf = rule.rc = rule.rj = ldexp(W(1.0), -gained);
    rule.degree = (bits + 24) / gained + 1;
  }
  return rule;
}

CARLSON_ISA_END
