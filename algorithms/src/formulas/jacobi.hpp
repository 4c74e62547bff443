// Jacobi's functions as formulas: see symmetric.hpp. These serve the first stage only.
#pragma once

#include "core/jacobi.hpp"
#include "formulas/twin.hpp"
#include "jacobi_calls.hpp"

CARLSON_ISA_BEGIN

/// At least the square of the phase.
template <class T>
T phase_squared(const T& u, const T& mc) {
  return u * u * (T(1.0) + abs(mc));
}

template <class V>
Mask<V> jacobi_in_range(Twin twin, const V& u, const V& given) {
  const V mc = moduli_of(twin, given).mc;
  return abs(u) > V(0x1p-200) && abs(mc) < V(0x1p200) &&
         phase_squared(u, mc) < select(is_zero(mc), V(170.0 * 170.0), V(0x1p64));
}

/// In double-double the phase errs by 2^-92 of itself. Not inlined, since every form shares it.
template <class V>
[[gnu::noinline]] CARLSON_KERNEL JacobiEstimates<DoubleDouble<V>> jacobi_first_stage(Twin twin,
                                                                                     const V& u,
                                                                                     const V& given,
                                                                                     bool with_am) {
  using T = DoubleDouble<V>;
  const GaussLadder<T> ladder(moduli_of(twin, T(given)));
  return ladder.at(phase(T(u), ladder.mean()), abs(u) * V(0x1p-92 / kRealErrorBound), with_am);
}

/// In the order of JacobiValues.
enum class Jacobi { sn, cn, dn, am };

template <Jacobi Kind>
struct JacobiFunction {
  static constexpr std::size_t kArity = 2;
  template <class T>
  static constexpr bool kVectorised = true;

  template <class V>
  [[nodiscard]] Mask<V> ordinary(const std::array<V, kArity>& a) const {
    return jacobi_in_range(twin, a[0], a[1]);
  }

  template <class V, class Rule>
  [[nodiscard]] Estimate<DoubleDouble<V>> evaluate(const std::array<DoubleDouble<V>, kArity>& a,
                                                   const Rule& /*rule*/) const {
    const auto all = jacobi_first_stage(twin, a[0].hi, a[1].hi, Kind == Jacobi::am);
    if constexpr (Kind == Jacobi::sn) {
      return all.sn;
    } else if constexpr (Kind == Jacobi::cn) {
      return all.cn;
    } else if constexpr (Kind == Jacobi::dn) {
      return all.dn;
    } else {
      return all.am;
    }
  }

  Twin twin;
};

using JacobiSn = JacobiFunction<Jacobi::sn>;
using JacobiCn = JacobiFunction<Jacobi::cn>;
using JacobiDn = JacobiFunction<Jacobi::dn>;
using JacobiAm = JacobiFunction<Jacobi::am>;

CARLSON_ISA_END
