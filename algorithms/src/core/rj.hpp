// R_J: the paper's step, and the algorithm for real arguments. rj_complex.hpp has the cut plane.
#pragma once

#include "core/rc.hpp"
#include "core/symmetric.hpp"

CARLSON_ISA_BEGIN

template <class T>
struct RjStep {
  T term;     // weight R_C(1, 1 + e) / d
  T inverse;  // 1 / d
  T e;
  T one_plus_e;
  Size<T> turns;  // how many residues the term misses; always zero for real arguments
};

/// The fourth argument of R_J, carried along with a duplication of the other three.
template <class T>
struct Pole {
  Pole(const Duplication<T>& d, const T& p0)
      : p(p0),
        px(difference(p0, d.x)),
        py(difference(p0, d.y)),
        pz(difference(p0, d.z)),
        delta(px * py * pz),
        y_nearer(magnitude(py) < magnitude(px)),
        z_nearest(magnitude(pz) < min(magnitude(px), magnitude(py))) {}

  [[nodiscard]] Deviations<T> deviations() const { return {lead(px), lead(py), lead(pz)}; }

  /// p + lambda, as (p - x) + (x + lambda) for the x that cancels least: the nearest to p or, among
  /// real arguments, the smallest.
  [[nodiscard]] T shifted(const Duplication<T>& d) const {
    if constexpr (kIsComplex<T>) {
      const T offset = select(z_nearest, pz, select(y_nearer, py, px));
      const T value = normalized(offset + select(z_nearest, d.z, select(y_nearer, d.y, d.x)));
      // At zero, this step's term and the next have logarithms that cancel, so a tiny real part
      // will do. The imaginary part must stay: beside the cut it says which residues are missed.
      const Size<T> floor = magnitude(offset) * roundoff<T>();
      return {select(magnitude(value) < floor, Real<T>(floor), value.re), value.im};
    } else {
      return px + d.x;
    }
  }

  /// One step of all four arguments. 1 + e is formed as 2 sqrt(p) (p + lambda) / d, since the sum
  /// cancels when p is far from the others.
  template <class Lanes, class Rule>
  RjStep<T> step(Duplication<T>& d, const Lanes& active, const Rule& rule) {
    const Size<T> weight = d.weight;
    const T w = root_by_products(p);
    const Roots<T> roots = d.step(active);
    p = select(active, shifted(d), p);
    const T pair = root_sum(w, roots.a, px) * root_sum(w, roots.b, py);
    const T third = root_sum(w, roots.c, pz);
    const T product = pair * third;
    const T inverse = reciprocal(product);
    const T numerator = w * p;
    const T one_plus_e = twice(numerator * inverse);
    const T e = select(active, delta * inverse * inverse, T(0.0));
    const T value = times_rc(inverse, one_plus_e, e, rule);
    Size<T> turns(0.0);
    if constexpr (kIsComplex<T>) {
      turns = winding(w, p, numerator) + winding(numerator, inverse, one_plus_e) -
              winding(pair, third, product);
    }
    return {scaled(value, weight), inverse, e, one_plus_e, turns};
  }

  T p;
  T px;  // p - x, and so on
  T py;
  T pz;
  T delta;
  Mask<T> y_nearer;
  Mask<T> z_nearest;
};

/// Carlson §2, algorithm for R_J, for real arguments, x the smallest of three, and p > 0.
template <class T, class Rule>
Estimate<T> rj_by_duplication(Duplication<T>& d, const T& p, const Rule& rule) {
  Pole<T> pole(d, p);
  const Deviations<T> deviations = pole.deviations();
  const Size<T> goal = d.goal(deviations.spread(), rule.rj, rule);
  T sum(0.0);
  T lost(0.0);  // to the rounding of that sum, which would take plain double past 8 ulp
  for (int n = 0; n < kMaxSteps && any(d.apart(goal)); ++n) {
    const auto lanes = moving<T, Rule>(d.apart(goal));
    const T next = pole.step(d, lanes, rule).term;
    if constexpr (!Rule::kRounded) {
      lost = select(lanes, lost + (next - ((sum + next) - sum)), lost);
    }
    sum = select(lanes, positive_sum(sum, next), sum);
  }
  const Estimate<T> rest = remainder_by_series(d, pole.p, deviations, rule.degree);
  if constexpr (Rule::kRounded) {
    return term(T(6.0) * sum) + rest;
  } else {
    return term(mul_add(T(6.0), sum, mul_add(T(6.0), lost, rest.value)));
  }
}

/// For real arguments.
template <class T>
Duplication<T> in_ascending_order(T x, T y, T z) {
  order(x, y);
  order(y, z);
  order(x, y);
  return {x, y, z};
}

/// Real R_J. A p that is negative, or so large that duplication would take long to reach it, is
/// exchanged for a q beside the others (DLMF 19.21.12). With z the largest of x, y, z and
/// (p - z)(q - z) = (x - z)(y - z),
///   (p - z) R_J(p) = 3 R_F - (q - z) R_J(q) - 3 sqrt(z) R_C(xy, pq).
/// The paper takes the median in place of z, and its first two terms then cancel.
///
/// `d` starts in ascending order and is left converged, so that R_F costs little more.
template <class T, class Rule>
Estimate<T> real_rj(Duplication<T>& d, const T& p, const Rule& rule) {
  const T x = d.x;
  const T y = d.y;
  const T z = d.z;
  // In a vector some lane is as a rule exchanged anyway, and the farthest p sets the steps of all.
  const Size<T> far(kIsDoubleDouble<T> && !kIsScalar<T> ? 3.0 : 64.0);
  const Mask<T> exchange = on_negative_axis(p) || lead(p) > far * lead(z);
  T inverse(0.0);
  T q = p;
  if (any(exchange)) {
    inverse = reciprocal(p - z);
    q = select(exchange, (x * d.yz + z * (p - y)) * inverse, p);
  }
  Estimate<T> at_q = rj_by_duplication(d, q, rule);
  if (!any(exchange)) {
    return at_q;
  }
  const Estimate<T> elementary = sqrt(z) * rc(x * y, p * q, rule);
  const Estimate<T> exchanged =
      T(3.0) * (rf_by_duplication(d, rule) - elementary) - (d.xz * d.yz * inverse) * at_q;
  return select(exchange, inverse * exchanged, at_q);
}

template <class T, class Rule>
requires(!kIsComplex<T>) Estimate<T> rj(const T& x, const T& y, const T& z, const T& p,
                                        const Rule& rule) {
  Duplication<T> d = in_ascending_order(x, y, z);
  return real_rj(d, p, rule);
}

CARLSON_ISA_END
