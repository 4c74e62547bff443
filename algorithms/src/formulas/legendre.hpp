// Legendre's integrals as formulas: see symmetric.hpp.
#pragma once

#include "core/complex_legendre.hpp"
#include "core/incomplete.hpp"
#include "formulas/twin.hpp"
#include "special_values/legendre.hpp"

CARLSON_ISA_BEGIN

/// K, E, D or B, of a real or complex modulus.
template <Legendre Kind>
struct Complete {
  static constexpr std::size_t kArity = 1;
  template <class T>
  static constexpr bool kVectorised = std::is_same_v<T, double>;
  static constexpr bool kAlwaysByParts = true;  // which costs the AGM next to nothing

  template <class T>
  [[nodiscard]] Mask<T> ordinary(const std::array<T, kArity>& a) const {
    const T mc = moduli_of(twin, a[0]).mc;
    if constexpr (kIsComplex<T>) {
      return moderate(mc, 64) && !(is_zero(a[0].im) && !in_left_half(mc));  // else a real call
    } else {
      return mc > T(0x1p-900) && mc < T(0x1p200);
    }
  }

  template <class T, class Rule>
  [[nodiscard]] auto evaluate(const std::array<T, kArity>& a, const Rule& rule) const {
    const Moduli<T> k = moduli_of(twin, a[0]);
    if constexpr (kIsComplex<T>) {
      const Estimate<T> z = estimate(k, rule);
      const Size<T> share(rule.by_parts && !kWideExponent<Real<T>> ? kSharper : 1);
      return parts(Estimate<T>{z.value, z.size * share}, tilt(parts(k.mc), rule));
    } else {
      return estimate(k, rule);
    }
  }

  template <class T, class Rule>
  static Estimate<T> estimate(const Moduli<T>& k, const Rule& rule) {
    if constexpr (Kind == Legendre::first) {
      return complete_k(k, rule);
    } else if constexpr (Kind == Legendre::second) {
      return complete_e(k, rule);
    } else if constexpr (Kind == Legendre::d) {
      return complete_d(k, rule);
    } else {
      return complete_b(k, rule);
    }
  }

  Twin twin;
};

template <class T>
Mask<T> characteristic_in_range(const T& n) {
  return zero_or_between(n, -200, 64) && !(n == T(1.0));
}

/// Whether the first stage takes a complex modulus, and an n if there is one. It checks the range
/// of what it derives from them itself.
inline bool complex_moduli_in_range(Twin twin, const Complex<double>& k, const Complex<double>& n) {
  return moderate(moduli_of(twin, k).mc, 64) && magnitude(k) < 0x1p64 && magnitude(n) < 0x1p64;
}

struct CompletePi {
  static constexpr std::size_t kArity = 2;

  template <class T>
  [[nodiscard]] Mask<T> ordinary(const std::array<T, kArity>& a) const {
    return modulus_in_range(twin, a[0]) && like_m(twin, a[0]) < T(1.0) &&
           characteristic_in_range(a[1]);
  }

  template <class T, class Rule>
  [[nodiscard]] Estimate<T> evaluate(const std::array<T, kArity>& a, const Rule& rule) const {
    return complete_pi(moduli_of(twin, a[0]), a[1], rule);
  }

  [[nodiscard]] bool ordinary(const std::array<Complex<double>, kArity>& a) const {
    return complex_moduli_in_range(twin, a[0], a[1]);
  }

  template <class R, class Rule>
  [[nodiscard]] Parts<R> evaluate(const std::array<Complex<R>, kArity>& a, const Rule& rule) const {
    return complete_pi(moduli_of(twin, a[0]), Moduli<Complex<R>>::of_parameter(a[1]), rule);
  }

  Twin twin;
};

/// A function of phi and the modulus, and of n for Pi and J. Past the edge of the real domain
/// the first stage finds that it has lost every digit, and passes the call on.
template <Legendre Kind>
struct OfAmplitude {
  static constexpr std::size_t kArity = has_characteristic(Kind) ? 3 : 2;
  template <class T>
  static constexpr bool kVectorised = std::is_same_v<T, double>&& Kind <= Legendre::third;

  template <class T>
  [[nodiscard]] Mask<T> ordinary(const std::array<T, kArity>& a) const {
    const T m = like_m(twin, a[1]);
    const Mask<T> quarter_turn = abs(a[0]) < T(1.57);
    const Mask<T> in_range = between(a[0], -100, kReducibleBits) && modulus_in_range(twin, a[1]);
    if constexpr (Kind == Legendre::zeta) {
      return in_range && m < T(1.0);
    } else if constexpr (Kind == Legendre::lambda) {
      return in_range && m < T(1.0) && (quarter_turn || !(m < T(0.0)));
    } else if constexpr (has_characteristic(Kind)) {
      return in_range && (m < T(1.0) || quarter_turn) && characteristic_in_range(a[2]);
    } else {
      return in_range && (m < T(1.0) || quarter_turn);
    }
  }

  template <class T, class Rule>
  [[nodiscard]] Estimate<T> evaluate(const std::array<T, kArity>& a, const Rule& rule) const {
    const Moduli<T> k = moduli_of(twin, a[1]);
    if constexpr (Kind == Legendre::first) {
      return Incomplete<T>(a[0], k).f(rule);
    } else if constexpr (Kind == Legendre::second) {
      return Incomplete<T>(a[0], k).e(rule);
    } else if constexpr (Kind == Legendre::d) {
      return Incomplete<T>(a[0], k).d(rule);
    } else if constexpr (Kind == Legendre::third) {
      return Incomplete<T>(a[0], k).pi(a[2], rule);
    } else if constexpr (Kind == Legendre::b) {
      return Incomplete<T>(a[0], k).b(rule);
    } else if constexpr (Kind == Legendre::j) {
      return Incomplete<T>(a[0], k).j(a[2], rule);
    } else if constexpr (Kind == Legendre::zeta) {
      return Incomplete<T>(a[0], k).zeta(rule);
    } else {
      return heuman_lambda(a[0], k, rule);
    }
  }

  /// A real part of -0 is left to the careful form, which keeps the result odd.
  [[nodiscard]] bool ordinary(const std::array<Complex<double>, kArity>& a) const {
    const Complex<double>& phi = a[0];
    return between(phi, -60, kReducibleBits) && abs(phi.im) < kGreatHeight &&
           !(phi.re == 0 && sign_bit(phi.re)) &&
           complex_moduli_in_range(twin, a[1], kArity == 3 ? a.back() : Complex<double>(0.0));
  }

  template <class R, class Rule>
  [[nodiscard]] Parts<R> evaluate(const std::array<Complex<R>, kArity>& a, const Rule& rule) const {
    const ComplexIncomplete<R> integral(a[0], moduli_of(twin, a[1]));
    if constexpr (Kind == Legendre::first) {
      return integral.f(rule);
    } else if constexpr (Kind == Legendre::second) {
      return integral.e(rule);
    } else if constexpr (Kind == Legendre::d) {
      return integral.d(rule);
    } else {
      return integral.pi(a[2], rule);
    }
  }

  Twin twin;
};

using CompleteK = Complete<Legendre::first>;
using CompleteE = Complete<Legendre::second>;
using CompleteD = Complete<Legendre::d>;
using CompleteB = Complete<Legendre::b>;
using IncompleteF = OfAmplitude<Legendre::first>;
using IncompleteE = OfAmplitude<Legendre::second>;
using IncompleteD = OfAmplitude<Legendre::d>;
using IncompletePi = OfAmplitude<Legendre::third>;
using IncompleteB = OfAmplitude<Legendre::b>;
using IncompleteJ = OfAmplitude<Legendre::j>;
using JacobiZeta = OfAmplitude<Legendre::zeta>;
using HeumanLambda = OfAmplitude<Legendre::lambda>;

CARLSON_ISA_END
