#pragma once

#include "core/by_pieces.hpp"
#include "core/cut.hpp"
#include "core/rule.hpp"
#include "core/series.hpp"

CARLSON_ISA_BEGIN

/// Carlson §2, algorithm for R_C, for a = sqrt(x) and gap = y - x. A y on the cut is the limit from
/// the side of its zero.
///
/// The duplication is carried out on the roots, as a -> (a + b)/2 and b -> sqrt(b (a + b)/2), which
/// takes one square root for each step in place of two.
template <class T, class Rule>
T rc_by_duplication(T a, const T& x, const T& y, T gap, const Rule& rule) {
  const Size<T> limit(rule.rc);
  Mask<T> active = magnitude(gap) > limit * magnitude(x);
  if constexpr (kIsComplex<T>) {
    active = active || straddle(x, y);
  }
  T b_squared = y;
  for (int n = 0; n < kMaxSteps && any(active); ++n) {
    const auto lanes = moving<T, Rule>(active);
    const T b = sqrt(b_squared);
    a = select(lanes, half(root_sum(a, b, -gap)), a);
    b_squared = a * b;
    gap = select(lanes, scaled(gap, Size<T>(0.25)), gap);
    active = active && magnitude(gap) > limit * magnitude(lead(a) * lead(a));
  }
  const T inverse = reciprocal(a);
  return mul_add(inverse, arctangent_series(gap * (inverse * inverse)), inverse);
}

/// factor R_C(1, 1 + e), for a term of R_J.
template <class T, class Rule>
T times_rc(const T& factor, const T& one_plus_e, const T& e, const Rule& rule) {
  const T value = corrected(factor, short_arctangent_series(coarse(e)));
  const Mask<T> far = magnitude(e) > Size<T>(rule.rc_short);
  return any(far)
             ? select(far, factor * rc_by_duplication(T(1.0), T(1.0), one_plus_e, e, rule), value)
             : value;
}

/// The same by pieces, for a real 1 + e of at most 2. Steps bring a small one up to them.
template <class V, class Rule>
DoubleDouble<V> times_rc(DoubleDouble<V> factor, DoubleDouble<V> one_plus_e,
                         const DoubleDouble<V>& /*e*/, const Rule& rule) {
  using T = DoubleDouble<V>;
  if constexpr (!kIsScalar<V>) {  // a vector's pieces are slow to fetch
    const T e(one_plus_e.hi - V(1.0), one_plus_e.lo);
    if (!any(abs(e.hi) > V(rule.rc))) {
      return ordered_sum(factor, factor * arctangent_series(e));
    }
  }
  for (int n = 0; n < kMaxSteps && any(one_plus_e.hi < V(kFirstPiece)); ++n) {
    const T root = sqrt(one_plus_e);
    const T inverse = twice(reciprocal(T(1.0) + root));
    factor = factor * inverse;
    one_plus_e = root * inverse;
  }
  return factor * by_pieces(kPiecesOfRc, one_plus_e);
}

/// In real double-double one step is enough to reach the pieces, unless y is far below x.
template <class V, class Rule>
DoubleDouble<V> rc_by_duplication(DoubleDouble<V> a, const DoubleDouble<V>& /*x*/,
                                  const DoubleDouble<V>& y, DoubleDouble<V> gap, const Rule& rule) {
  const DoubleDouble<V> b = sqrt(y);
  const DoubleDouble<V> inverse = twice(reciprocal(positive_sum(a, b)));
  return times_rc(inverse, b * inverse, gap, rule);
}

/// R_C(x, y). For y on the negative axis it is the principal value,
/// sqrt(x) / sqrt(x - y) R_C(x - y, -y).
template <class T, class Rule>
Estimate<T> rc(const T& x_given, const T& y, const Rule& rule) {
  const T x = off_the_cut(x_given);
  const T root = sqrt(x);
  const T gap = normalized(y - x);
  const Mask<T> principal = on_negative_axis(y);
  if (!any(principal)) {
    return term(rc_by_duplication(root, x, y, gap, rule));
  }
  const T first = select(principal, -gap, x);
  const T a = sqrt(first);
  const T value =
      rc_by_duplication(a, first, select(principal, -y, y), select(principal, -x, gap), rule);
  return term(select(principal, root / a * value, value));
}

CARLSON_ISA_END
