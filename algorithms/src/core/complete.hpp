// Legendre's complete integrals and Bulirsch's cel, by the arithmetic-geometric mean.
#pragma once

#include "core/agm.hpp"
#include "core/by_pieces.hpp"
#include "core/sums.hpp"

CARLSON_ISA_BEGIN

/// m = k^2 and mc = 1 - m, each to full relative accuracy.
template <class T>
struct Moduli {
  static Moduli of_modulus(const T& k) {
    return {square(k), difference_of_squares(Real<T>(1.0), k)};
  }
  static Moduli of_parameter(const T& m) { return {m, normalized(Real<T>(1.0) - m)}; }

  [[nodiscard]] Moduli complementary() const { return {mc, m}; }

  [[nodiscard]] Means<T> means() const {
    const T kc = sqrt(mc);
    return {T(1.0), kc, Real<T>(1.0) + kc};
  }

  T m;
  T mc;
};

/// By pieces, if every lane has one; otherwise what `iterate` gives.
template <class T, class Iterate>
Estimate<T> tabled_or([[maybe_unused]] const Pieces& pieces, [[maybe_unused]] const T& mc,
                      Iterate iterate) {
  if constexpr (kIsDoubleDouble<T>) {
    if (!any(!has_piece(mc))) {
      return term(by_pieces(pieces, mc));
    }
  }
  return iterate();
}

template <class T, class Rule>
Estimate<T> complete_k(const Moduli<T>& k, const Rule& rule) {
  return tabled_or(kPiecesOfK, k.mc, [&] { return reciprocal_mean(k.means(), rule); });
}

/// The integral of (u cos^2 + v sin^2) / Delta, which is E, D or B.
template <class T, class Rule>
Estimate<T> complete_mean(const Pieces& pieces, const Moduli<T>& k, const T& u, const T& v,
                          const Rule& rule) {
  return tabled_or(pieces, k.mc, [&] { return weighted_mean(k.means(), term(u), term(v), rule); });
}

template <class T, class Rule>
Estimate<T> complete_e(const Moduli<T>& k, const Rule& rule) {
  return complete_mean(kPiecesOfE, k, T(1.0), k.mc, rule);
}

template <class T, class Rule>
Estimate<T> complete_d(const Moduli<T>& k, const Rule& rule) {
  return complete_mean(kPiecesOfD, k, T(0.0), T(1.0), rule);
}

template <class T, class Rule>
Estimate<T> complete_b(const Moduli<T>& k, const Rule& rule) {
  return complete_mean(kPiecesOfB, k, T(1.0), T(0.0), rule);
}

/// The integral over t > 0 of (u t^2 + v q) / ((t^2 + q) sqrt((t^2 + a^2)(t^2 + b^2))), for q > 0.
/// Bartky's transformation keeps its form while a and b go to their mean, and averages u and v.
template <class T, class Rule>
Estimate<T> mean_with_pole(Means<T> means, T q, Estimate<T> u, Estimate<T> v, const Rule& rule) {
  static_assert(Rule::kRounded, "every lane takes every step");
  for (int n = 0; n < kMaxSteps && any(means.apart(rule.agm)); ++n) {
    const T g = means.a * means.b;
    const T total = g + q;
    const Estimate<T> next_v = (g * u + q * v) / total;
    u = T(0.5) * (u + v);
    v = next_v;
    q = total * total / scaled(q, Size<T>(4.0));
    means.step(true);
  }
  const T mean = half(means.sum);
  const T root = sqrt(q);
  return half(pi<T>()) * (mean * u + root * v) / (mean * (mean + root));
}

/// cel(kc, p, a, b), for exact a and b, and neither kc nor p zero. A principal value is the same
/// integral of (mc - p)/(1 - p), (a - b)/(1 - p) and (a mc - b)/(1 - p).
template <class T, class Rule>
Estimate<T> cel(const Moduli<T>& k, const T& p, const T& a, const T& b, const Rule& rule) {
  T q = p;
  Estimate<T> u = term(a);
  Estimate<T> v = term(b / p);
  if (const Mask<T> principal = on_negative_axis(p); any(principal)) {
    const Estimate<T> difference = term(normalized(a - b));
    Estimate<T> other =
        select(lead(k.mc) < Size<T>(0.5), term(a * k.mc) - term(b), difference - term(a * k.m));
    other.value = normalized(other.value);
    q = select(principal, (k.mc - p) / (T(1.0) - p), q);
    u = select(principal, difference / (T(1.0) - p), u);
    v = select(principal, other / (k.mc - p), v);
  }
  return mean_with_pole(k.means(), q, u, v, rule);
}

template <class T, class Rule>
Estimate<T> complete_pi(const Moduli<T>& k, const T& n, const Rule& rule) {
  return cel(k, normalized(T(1.0) - n), T(1.0), T(1.0), rule);
}

CARLSON_ISA_END
