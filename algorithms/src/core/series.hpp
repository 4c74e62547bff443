// The Taylor series that end the duplications, without their leading 1. The paper stops at degree
// five; the terms of degree six and seven are DLMF 19.36.1 and 19.36.2, and save a step. Real
// double-double goes on to degree twelve, and the widest types further, by a recurrence.
#pragma once

#include "arithmetic/double_double.hpp"
#include "core/estimate.hpp"
#include "core/rule.hpp"

CARLSON_ISA_BEGIN

/// Calls visit(n, T_n) for n from 2 to `degree`, where the product of (1 - Z s)^(-1/2) over the
/// deviations Z is the sum of T_n s^n. `e` holds E2, E3 and so on; E1 is zero.
///   n T_n = - sum (-1)^r (n - r/2) E_r T_(n-r)
template <class T, std::size_t Count, class Visit>
void for_each_term(const std::array<T, Count>& e, int degree, Visit visit) {
  std::array<T, Count + 1> earlier;  // T_(n-1), T_(n-2) and so on
  earlier.fill(T(0.0));
  earlier[1] = T(1.0);
  for (int n = 2; n <= degree; ++n) {
    T next(0.0);
    for (std::size_t i = Count; i-- > 0;) {
      const int r = static_cast<int>(i) + 2;
      next = next + ratio<T>(r % 2 == 0 ? r - 2 * n : 2 * n - r, 2 * n) * (e[i] * earlier[i + 1]);
      earlier[i + 1] = earlier[i];
    }
    earlier[0] = next;
    visit(n, next);
  }
}

/// The sum of T_n odd / (2n + odd): with odd = 1 for R_F, and 3 for R_J.
template <class T, std::size_t Count>
T long_series(const std::array<T, Count>& e, int odd, int degree) {
  T sum(0.0);
  for_each_term(e, degree, [&](int n, const T& t) { sum = sum + ratio<T>(odd, 2 * n + odd) * t; });
  return sum;
}

/// The coefficient of a monomial in E2, E3, ... with that degree and so many factors, in that sum
/// (DLMF 19.19.7). `repeats` is the product of the factorials of its exponents.
constexpr double series_coefficient(int odd, int degree, int factors, int repeats) {
  double rising = (degree + factors) % 2 == 0 ? odd : -odd;
  for (int i = 0; i < factors; ++i) {
    rising *= i + 0.5;
  }
  return degree == 0 ? 0 : rising / (repeats * (2 * degree + odd));
}

/// The same sum to the degree Last, by Horner's rule in each of E2, E3, ... in turn. The other
/// parameters describe a monomial with Power factors E_R. The result is the sum of its multiples by
/// powers of E_R and those after it, divided by that monomial.
template <int Odd, int Last, int R = 2, int Power = 0, int Degree = 0, int Factors = 0,
          int Repeats = 1, class T, std::size_t Count>
T fixed_series(const std::array<T, Count>& e) {
  if constexpr (R > static_cast<int>(Count) + 1 || Degree + R > Last) {
    constexpr double kOwn = series_coefficient(Odd, Degree, Factors, Repeats);
    return T(kOwn);
  } else {
    constexpr int kRepeats = Repeats * (Power + 1);
    return fma(e[R - 2],
               fixed_series<Odd, Last, R, Power + 1, Degree + R, Factors + 1, kRepeats>(e),
               fixed_series<Odd, Last, R + 1, 0, Degree, Factors, Repeats>(e));
  }
}

/// x times a series, whose rounding and truncation cost at most `roundings` times 2^-53 |E2|. That
/// can be far above kRealErrorBound, so the size allows for it.
template <class V>
Estimate<DoubleDouble<V>> times_series(const DoubleDouble<V>& x, const V& series, const V& e2,
                                       double roundings) {
  return {ordered_sum(x, DoubleDouble<V>(coarse(x) * series)),
          x.hi * fnma(e2, V(roundings * 0x1p-53 / kRealErrorBound), V(1.0))};
}

/// Carlson §2, series for R_F:
///   - E2/10 + E3/14 + E2^2/24 - 3 E2 E3/44 - 5 E2^3/208 + 3 E3^2/104 + E2^2 E3/16
template <class T>
T rf_series(const T& e2, const T& e3, [[maybe_unused]] int degree) {
  if constexpr (kLongSeries<T>) {
    return long_series(std::array{e2, e3}, 1, degree);
  }
  const T with_e2_squared =
      mul_add(ratio<T>(-5, 208), e2, mul_add(ratio<T>(1, 16), e3, ratio<T>(1, 24)));
  const T with_e2 = mul_add(e2, with_e2_squared, mul_add(ratio<T>(-3, 44), e3, ratio<T>(-1, 10)));
  return mul_add(e2, with_e2, e3 * mul_add(ratio<T>(3, 104), e3, ratio<T>(1, 14)));
}

/// E2 to E5 of the relative deviations X, Y, Z, P and P again, whose sum is zero.
template <class T>
std::array<T, 4> five_symmetric_functions(const T& x, const T& y, const T& z, const T& p) {
  const T xy = x * y;
  const T xyz = xy * z;
  const T pp = p * p;
  const T pairs = mul_add(z, x + y, xy);
  return {mul_add(ratio<T>(-3, 1), pp, pairs), mul_add(twice(p), pairs - pp, xyz),
          mul_add(p, pairs, twice(xyz)) * p, xyz * pp};
}

/// Carlson §2, series for R_J and R_D:
///   - 3 E2/14 + E3/6 + 9 E2^2/88 - 3 E4/22 - 9 E2 E3/52 + 3 E5/26
///   - E2^3/16 + 3 E3^2/40 + 3 E2 E4/20 + 45 E2^2 E3/272 - 9 (E3 E4 + E2 E5)/68
template <class T>
T rj_series(const std::array<T, 4>& e, [[maybe_unused]] int degree) {
  if constexpr (kLongSeries<T>) {
    return long_series(e, 3, degree);
  }
  const auto& [e2, e3, e4, e5] = e;
  const T with_e2_squared =
      mul_add(ratio<T>(-1, 16), e2, mul_add(ratio<T>(45, 272), e3, ratio<T>(9, 88)));
  const T mixed =
      mul_add(ratio<T>(-9, 52), e3, mul_add(ratio<T>(3, 20), e4, ratio<T>(-9, 68) * e5));
  const T with_e2 = ratio<T>(-3, 14) + mul_add(e2, with_e2_squared, mixed);
  const T with_e3 = mul_add(ratio<T>(3, 40), e3, mul_add(ratio<T>(-9, 68), e4, ratio<T>(1, 6)));
  const T rest = mul_add(ratio<T>(-3, 22), e4, ratio<T>(3, 26) * e5);
  return mul_add(e2, with_e2, mul_add(e3, with_e3, rest));
}

/// R_C(1, 1 + t) - 1 = -t/3 + t^2/5 - t^3/7 + t^4/9, for a tiny t.
template <class T>
T short_arctangent_series(const T& t) {
  return t * mul_add(t * t, mul_add(ratio<T>(1, 9), t, ratio<T>(-1, 7)),
                     mul_add(ratio<T>(1, 5), t, ratio<T>(-1, 3)));
}

/// The same series to -t^11/23. Unlike the paper's series for R_C it needs no square root. From t^3
/// on, the leading type is enough.
template <class T>
T arctangent_series(const T& t) {
  if constexpr (kLongSeries<T>) {
    T sum(0.0);
    T power(1.0);
    for (int n = 1; n < kDigits<Real<T>> && magnitude(power) > roundoff<T>(); ++n) {
      power = -(power * t);
      sum = sum + ratio<T>(1, 2 * n + 1) * power;
    }
    return sum;
  }
  using L = Lead<T>;
  const L u = coarse(t);
  const L u2 = u * u;
  const L low = mul_add(u2, mul_add(ratio<L>(1, 13), u, ratio<L>(-1, 11)),
                        mul_add(ratio<L>(1, 9), u, ratio<L>(-1, 7)));
  const L high =
      mul_add(u2, mul_add(ratio<L>(-1, 23), u2, mul_add(ratio<L>(1, 21), u, ratio<L>(-1, 19))),
              mul_add(ratio<L>(1, 17), u, ratio<L>(-1, 15)));
  const T tail(u * u2 * mul_add(u2 * u2, high, low));
  return mul_add(t, mul_add(ratio<T>(1, 5), t, ratio<T>(-1, 3)), tail);
}

CARLSON_ISA_END
