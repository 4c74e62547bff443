// The three ways of giving a modulus.
#pragma once

#include "core/complete.hpp"
#include "formulas/range.hpp"
#include "functions.hpp"

CARLSON_ISA_BEGIN

template <class T>
Moduli<T> moduli_of(Twin twin, const T& given) {
  if (twin == Twin::modulus) {
    return Moduli<T>::of_modulus(given);
  }
  const Moduli<T> k = Moduli<T>::of_parameter(given);
  return twin == Twin::parameter ? k : k.complementary();
}

/// A number on the same side of 0 and of 1 as m.
template <class T>
T like_m(Twin twin, const T& given) {
  if (twin != Twin::complement) {
    return twin == Twin::modulus ? abs(given) : given;
  }
  const T m = T(1.0) - given;
  return select(m == T(1.0) && !is_zero(given), select(given < T(0.0), T(2.0), T(0.5)), m);
}

template <class T>
Mask<T> modulus_in_range(Twin twin, const T& given) {
  if (twin == Twin::modulus) {
    return zero_or_between(given, -100, 32);
  }
  return zero_or_between(given, twin == Twin::parameter ? -200 : -128, 64);
}

/// The formula of a function with that twin, which most formulas do not have.
template <class Formula>
Formula formula_for([[maybe_unused]] Twin twin) {
  if constexpr (std::is_empty_v<Formula>) {
    return {};
  } else {
    return {twin};
  }
}

CARLSON_ISA_END
