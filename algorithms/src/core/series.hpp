// The Taylor series that end the duplications, without their leading 1. The paper stops at degree
// five; the terms of degree six and seven are DLMF 19.36.1 and 19.36.2.
#pragma once

#include "core/estimate.hpp"

CARLSON_ISA_BEGIN

/// Carlson §2, series for R_F:
///   - E2/10 + E3/14 + E2^2/24 - 3 E2 E3/44  [- 5 E2^3/208 + 3 E3^2/104 + E2^2 E3/16]
template <bool Paper, class T>
T rf_series(const T& e2, const T& e3) {
  T inner = ratio<T>(-1, 10) + ratio<T>(-3, 44) * e3;
  if constexpr (Paper) {
    return e2 * (inner + ratio<T>(1, 24) * e2) + ratio<T>(1, 14) * e3;
  } else {
    inner = inner + e2 * (ratio<T>(1, 24) + (ratio<T>(-5, 208) * e2 + ratio<T>(1, 16) * e3));
    return e2 * inner + e3 * (ratio<T>(1, 14) + ratio<T>(3, 104) * e3);
  }
}

/// Carlson §2, series for R_J and R_D, from the relative deviations X, Y, Z and P:
///   - 3 E2/14 + E3/6 + 9 E2^2/88 - 3 E4/22 - 9 E2 E3/52 + 3 E5/26
///   [- E2^3/16 + 3 E3^2/40 + 3 E2 E4/20 + 45 E2^2 E3/272 - 9 (E3 E4 + E2 E5)/68]
template <bool Paper, class T>
T rj_series(const T& x, const T& y, const T& z, const T& p) {
  const T xyz = x * y * z;
  const T pp = p * p;
  const T e2 = x * y + z * (x + y) - ratio<T>(3, 1) * pp;
  const T e3 = xyz + twice(p * (e2 + twice(pp)));
  const T e4 = (twice(xyz) + p * (e2 + ratio<T>(3, 1) * pp)) * p;
  const T e5 = xyz * pp;
  T with_e2 = ratio<T>(9, 88) * e2 + ratio<T>(-9, 52) * e3;
  T rest = ratio<T>(-3, 22) * e4 + ratio<T>(3, 26) * e5;
  if constexpr (!Paper) {
    with_e2 = with_e2 + (e2 * (ratio<T>(-1, 16) * e2 + ratio<T>(45, 272) * e3) +
                         (ratio<T>(3, 20) * e4 + ratio<T>(-9, 68) * e5));
    rest = rest + e3 * (ratio<T>(3, 40) * e3 + ratio<T>(-9, 68) * e4);
  }
  return e2 * (ratio<T>(-3, 14) + with_e2) + (ratio<T>(1, 6) * e3 + rest);
}

/// Carlson §2, series for R_C: 3 s^2/10 + s^3/7 + 3 s^4/8 + 9 s^5/22 + 159 s^6/208 + 9 s^7/8
template <class T>
T rc_series(const T& s) {
  const T ss = s * s;
  return ss * ((ratio<T>(3, 10) + ratio<T>(1, 7) * s) +
               ss * ((ratio<T>(3, 8) + ratio<T>(9, 22) * s) +
                     ss * (ratio<T>(159, 208) + ratio<T>(9, 8) * s)));
}

/// R_C(1, 1 + t) = 1 - t/3 + t^2/5 - ... - t^11/23, leading 1 included. It needs no square root.
/// From t^3 on, the leading type is enough.
template <class T>
T arctangent_series(const T& t) {
  using L = Lead<T>;
  const L u = coarse(t);
  const L u2 = u * u;
  const L u4 = u2 * u2;
  const L low =
      (ratio<L>(-1, 7) + ratio<L>(1, 9) * u) + u2 * (ratio<L>(-1, 11) + ratio<L>(1, 13) * u);
  const L high = (ratio<L>(-1, 15) + ratio<L>(1, 17) * u) +
                 u2 * (ratio<L>(-1, 19) + ratio<L>(1, 21) * u + ratio<L>(-1, 23) * u2);
  const T tail(u * u2 * (low + u4 * high));
  return Real<T>(1.0) + (t * (ratio<T>(-1, 3) + ratio<T>(1, 5) * t) + tail);
}

CARLSON_ISA_END
