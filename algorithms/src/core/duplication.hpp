// The duplication theorem, shared by R_F, R_D, R_J and R_G.
//
// The paper's step is x -> (x + lambda) / 4. Here it is x -> x + lambda, so that differences of the
// arguments never change and each step doubles `weight` (DLMF 19.26.18 to 19.26.20). With a, b, c
// the roots of x, y, z, x + lambda is (a + b)(a + c), a form that does not cancel near the cut.
#pragma once

#include "arithmetic/root_by_products.hpp"
#include "core/cut.hpp"
#include "core/rule.hpp"
#include "core/series.hpp"

CARLSON_ISA_BEGIN

template <class T>
struct Roots {
  T a;
  T b;
  T c;
};

template <class T>
Roots<T> roots_of(const T& x, const T& y, const T& z) {
  return {sqrt(x), sqrt(y), root_by_products(z)};
}

/// The divider sets the pace, so the three low parts share one division, or two roots do without.
/// Only x may be zero.
template <class V>
Roots<DoubleDouble<V>> roots_of(const DoubleDouble<V>& x, const DoubleDouble<V>& y,
                                const DoubleDouble<V>& z) {
  if constexpr (kHasRootEstimate<V>) {
    return {sqrt(x), root_by_products(y), root_by_products(z)};
  } else {
    const auto [a, b, c] = three_roots(x.hi, y.hi, z.hi);
    const V divisor = max(a, V(0x1p-500));
    const V pair = divisor * b;
    const V inverse = V(0.5) / (pair * c);
    const V of_pair = inverse * c;
    return {corrected_root(x, a, of_pair * b), corrected_root(y, b, of_pair * divisor),
            corrected_root(z, c, inverse * pair)};
  }
}

template <class T>
struct Duplication {
  Duplication(const T& x0, const T& y0, const T& z0)
      : x(x0),
        y(y0),
        z(z0),
        xy(difference(x0, y0)),
        xz(difference(x0, z0)),
        yz(difference(y0, z0)),
        weight(1.0),
        start(max(real_lead(x0), Size<T>(0.0))) {}

  /// One step in some lanes: see moving().
  template <class Lanes>
  Roots<T> step(const Lanes& active) {
    Roots<T> roots = roots_of(x, y, z);
    if constexpr (!kIsComplex<T> && std::is_same_v<T, Lead<T>>) {
      // Nothing can cancel, and a sum rounds the largest argument less than a product does.
      const T lambda = mul_add(roots.c, roots.a + roots.b, roots.a * roots.b);
      x = select(active, x + lambda, x);
      y = select(active, y + lambda, y);
      z = select(active, z + lambda, z);
    } else {
      const T ab = root_sum(roots.a, roots.b, xy);
      const T ac = root_sum(roots.a, roots.c, xz);
      const T bc = root_sum(roots.b, roots.c, yz);
      x = select(active, ab * ac, x);
      y = select(active, ab * bc, y);
      z = select(active, ac * bc, z);
    }
    weight = select(active, weight + weight, weight);
    return roots;
  }

  /// max |A - x|, |A - y|, |A - z|, for the mean A of x, y and z.
  [[nodiscard]] Size<T> spread() const {
    return Size<T>(1.0 / 3) *
           max(max(magnitude(lead(xy) + lead(xz)), magnitude(lead(xy) - lead(yz))),
               magnitude(lead(xz) + lead(yz)));
  }

  /// Once an argument is this large, the constant `deviation` is below `limit` times the mean. A
  /// rule by parts goes on as if positive arguments had started well apart: the deviations'
  /// imaginary parts must shrink too, however close the real ones are.
  template <class Limit, class Rule>
  [[nodiscard]] Size<T> goal(Size<T> deviation, const Limit& limit, const Rule& rule) const {
    if (kIsComplex<T> && Rule::kRounded && rule.by_parts) {
      deviation = deviation + start;
    }
    return deviation * Size<T>(Limit(1.0) / limit + Limit(1.0));
  }

  /// The paper's stopping test, with the goal() for its spread.
  [[nodiscard]] Mask<T> apart(const Size<T>& size) const {
    if constexpr (kIsComplex<T>) {
      return magnitude(x) < size || straddle(x, y) || straddle(x, z);
    } else {
      return lead(x) < size;
    }
  }

  T x;
  T y;
  T z;
  T xy;  // x - y, and so on
  T xz;
  T yz;
  Size<T> weight;
  Size<T> start;  // Re x before any step, if that is positive

 private:
  static Size<T> real_lead(const T& value) {
    if constexpr (kIsComplex<T>) {
      return lead(value.re);
    } else {
      return lead(value);
    }
  }
};

/// The mean A of x, y, z, and the symmetric functions of X = 1 - x/A, Y and Z.
template <class T>
struct Expansion {
  T mean;
  Lead<T> inverse;  // about 1 / (3A)
  Lead<T> e2;
  Lead<T> e3;
};

template <class T>
Expansion<T> expand(const Duplication<T>& d) {
  const T total = positive_sum(positive_sum(d.x, d.y), d.z);
  const Lead<T> inverse = reciprocal(coarse(total));
  const Lead<T> x = -(lead(d.xy) + lead(d.xz)) * inverse;
  const Lead<T> y = (lead(d.xy) - lead(d.yz)) * inverse;
  const Lead<T> z = -(x + y);
  return {ratio<T>(1, 3) * total, inverse, x * y - z * z, x * y * z};
}

/// Carlson §2, algorithm for R_F, from wherever the duplication has got to.
template <class T, class Rule>
Estimate<T> rf_by_duplication(Duplication<T>& d, const Rule& rule) {
  const Size<T> goal = d.goal(d.spread(), rule.rf, rule);
  for (int n = 0; n < kMaxSteps && any(d.apart(goal)); ++n) {
    d.step(moving<T, Rule>(d.apart(goal)));
  }
  const Expansion<T> e = expand(d);
  if constexpr (kIsDoubleDouble<T>) {
    const T leading = scaled(inverse_root(e.mean, Lead<T>(3.0) * e.inverse), d.weight);
    return times_series(leading, fixed_series<1, 12>(std::array{e.e2, e.e3}), e.e2, 6);
  } else {
    const T leading = scaled(reciprocal(sqrt(e.mean)), d.weight);
    return term(corrected(leading, rf_series(e.e2, e.e3, rule.degree)));
  }
}

/// 5 (A - x), 5 (A - y), 5 (A - z) and 5 (A - p), for A = (x + y + z + 2p) / 5.
template <class T>
struct Deviations {
  /// From p - x, p - y and p - z.
  Deviations(const Lead<T>& px, const Lead<T>& py, const Lead<T>& pz)
      : p(-(px + py + pz)),
        x(mul_add(ratio<Lead<T>>(5, 1), px, p)),
        y(mul_add(ratio<Lead<T>>(5, 1), py, p)),
        z(mul_add(ratio<Lead<T>>(5, 1), pz, p)) {}

  [[nodiscard]] Size<T> spread() const {
    return Size<T>(0.2) * max(max(magnitude(x), magnitude(y)), max(magnitude(z), magnitude(p)));
  }

  Lead<T> p;
  Lead<T> x;
  Lead<T> y;
  Lead<T> z;
};

/// What is left of R_J or R_D once the four arguments have converged: A^(-3/2) times the series.
template <class T>
Estimate<T> remainder_by_series(const Duplication<T>& d, const T& p, const Deviations<T>& from,
                                int degree) {
  const T total = positive_sum(positive_sum(d.x, d.y), positive_sum(d.z, twice(p)));
  const T mean = ratio<T>(1, 5) * total;
  const Lead<T> inverse = reciprocal(coarse(total));
  const auto e = five_symmetric_functions(from.x * inverse, from.y * inverse, from.z * inverse,
                                          from.p * inverse);
  if constexpr (kIsDoubleDouble<T>) {
    const T root = inverse_root(mean, Lead<T>(5.0) * inverse);
    return times_series(scaled(root, d.weight) * (root * root), fixed_series<3, 11>(e), e[0], 64);
  } else {
    return term(corrected(scaled(reciprocal(mean * sqrt(mean)), d.weight), rj_series(e, degree)));
  }
}

/// Carlson §2, algorithm for R_D. It leaves `d` converged, so that R_F costs little more.
template <class T, class Rule>
Estimate<T> rd_by_duplication(Duplication<T>& d, const Rule& rule) {
  const Deviations<T> deviations(-lead(d.xz), -lead(d.yz), Lead<T>(0.0));
  const Size<T> goal = d.goal(deviations.spread(), rule.rj, rule);
  Estimate<T> sum = term(T(0.0));
  for (int n = 0; n < kMaxSteps && any(d.apart(goal)); ++n) {
    const auto lanes = moving<T, Rule>(d.apart(goal));
    const Size<T> weight = d.weight;
    const T root = d.step(lanes).c;
    sum = select(lanes, positive_sum(sum, term(scaled(reciprocal(root * d.z), weight))), sum);
  }
  return ratio<T>(3, 1) * sum + remainder_by_series(d, d.z, deviations, rule.degree);
}

CARLSON_ISA_END
