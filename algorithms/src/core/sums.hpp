// Derived arguments, formed so that they lose nothing or say how much they lost.
#pragma once

#include "core/estimate.hpp"

CARLSON_ISA_BEGIN

/// y^2 - x^2 for a real y. The imaginary part keeps the sign of a zero.
template <class T>
T difference_of_squares(const Real<T>& y, const T& x) {
  if constexpr (kIsComplex<T>) {
    return {normalized(difference_of_squares(y, x.re) + x.im * x.im), -twice(x.re * x.im)};
  } else {
    return normalized(y - x) * normalized(y + x);
  }
}

/// A sum whose relative error is `loss` times that of its terms.
template <class T>
struct Cancelled {
  T value;
  Size<T> loss;
};

/// A sum that has lost everything becomes a tiny positive number, so that what follows is finite.
template <class T>
Cancelled<T> nonzero(const Estimate<T>& sum) {
  const Size<T> floor = sum.size * roundoff<T>();
  const T given = normalized(sum.value);
  const T value = select(magnitude(given) < floor, T(floor), given);
  return {value, sum.size / magnitude(value)};
}

/// The same, where a negative sum counts as lost too.
template <class T>
Cancelled<T> positive(const Estimate<T>& sum) {
  const T value = normalized(sum.value);
  return nonzero(Estimate<T>{select(on_negative_axis(value), T(0.0), value), sum.size});
}

/// Allows for such an argument. The terms of a sum are over 64 times as accurate as the error bound
/// of an integral, and no term of an integral has a condition number above 3/2.
template <class T>
Estimate<T> after_loss(const Estimate<T>& x, const Size<T>& loss) {
  if constexpr (kWideExponent<T>) {
    // An argument that has lost most of its bits leaves even the exponent in doubt, so the result
    // must not be taken for a certain underflow or overflow.
    if (loss * roundoff<T>() > Size<T>(0x1p-40)) {
      return {x.value, ldexp(Size<T>(1.0), 1 << 16)};
    }
  }
  return {x.value, x.size + x.size * loss * Size<T>(0x1p-5)};
}

CARLSON_ISA_END
