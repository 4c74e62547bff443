// Which arguments the types with a double's exponent can take without overflow or underflow in any
// intermediate result, its low part included. NaN and infinity are never in range.
#pragma once

#include "arithmetic/complex.hpp"

CARLSON_ISA_BEGIN

/// 2^-bits < |x| < 2^bits
template <class T>
Mask<T> moderate(const T& x, int bits) {
  const Size<T> size = magnitude(x);
  return size > Size<T>(power_of_two(-bits)) && size < Size<T>(power_of_two(bits));
}

/// Moderate, and clear of the cut; for a real x that means positive.
template <class T>
Mask<T> in_cut_plane(const T& x, int bits) {
  if constexpr (kIsComplex<T>) {
    return moderate(x, bits) && abs(x.im) > x.re * Size<T>(-0x1p-64);
  } else {
    return x > T(power_of_two(-bits)) && x < T(power_of_two(bits));
  }
}

/// All three are in the cut plane, except that one may be zero.
template <class T>
Mask<T> three_in_cut_plane(const T& x, const T& y, const T& z, int bits) {
  const Mask<T> x_in = in_cut_plane(x, bits);
  const Mask<T> y_in = in_cut_plane(y, bits);
  const Mask<T> z_in = in_cut_plane(z, bits);
  return (x_in && y_in && (z_in || is_zero(z))) ||
         (z_in && ((x_in && is_zero(y)) || (y_in && is_zero(x))));
}

CARLSON_ISA_END
