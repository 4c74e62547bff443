// Which arguments the types with a double's exponent can take without overflow or underflow in any
// intermediate result, its low part included. NaN and infinity are never in range.
#pragma once

#include "arithmetic/complex.hpp"

CARLSON_ISA_BEGIN

/// The exponents that the first stage takes. Complex moduli are squared, so their range is less.
template <class T>
constexpr int range_bits(int real_bits) {
  return kIsComplex<T> ? 64 : real_bits;
}

/// 2^low < |x| < 2^high
template <class T>
Mask<T> between(const T& x, int low, int high) {
  const Size<T> size = magnitude(x);
  return size > Size<T>(power_of_two(low)) && size < Size<T>(power_of_two(high));
}

template <class T>
Mask<T> zero_or_between(const T& x, int low, int high) {
  return is_zero(x) || between(x, low, high);
}

template <class T>
Mask<T> moderate(const T& x, int bits) {
  return between(x, -bits, bits);
}

/// On the cut, or too near it for plain double to keep its side.
template <class T>
Mask<T> beside_the_cut(const Complex<T>& x) {
  return in_left_half(x) && !(abs(x.im) > x.re * Size<T>(-0x1p-64));
}

template <class T, std::size_t Arity>
Mask<T> all_real(const std::array<Complex<T>, Arity>& arguments) {
  Mask<T> real = is_zero(arguments[0].im);
#pragma GCC unroll 4
  for (const Complex<T>& argument : arguments) {
    real = real && is_zero(argument.im);
  }
  return real;
}

/// Moderate, and clear of the cut; for a real x that means positive.
template <class T>
Mask<T> in_cut_plane(const T& x, int bits) {
  if constexpr (kIsComplex<T>) {
    return moderate(x, bits) && !beside_the_cut(x);
  } else {
    return x > T(power_of_two(-bits)) && x < T(power_of_two(bits));
  }
}

template <class T>
Mask<T> all_in_cut_plane(const T& x, const T& y, const T& z, int bits) {
  if constexpr (kIsComplex<T> || kIsScalar<T>) {
    return in_cut_plane(x, bits) && in_cut_plane(y, bits) && in_cut_plane(z, bits);
  } else {  // a NaN shows in the sum
    return min(min(x, y), z) > T(power_of_two(-bits)) && x + y + z < T(power_of_two(bits));
  }
}

/// All three are in the cut plane, except that one may be zero.
template <class T>
Mask<T> three_in_cut_plane(const T& x, const T& y, const T& z, int bits) {
  if (const Mask<T> all = all_in_cut_plane(x, y, z, bits); !any(!all)) {
    return all;
  }
  const Mask<T> x_in = in_cut_plane(x, bits);
  const Mask<T> y_in = in_cut_plane(y, bits);
  const Mask<T> z_in = in_cut_plane(z, bits);
  return (x_in && y_in && (z_in || is_zero(z))) ||
         (z_in && ((x_in && is_zero(y)) || (y_in && is_zero(x))));
}

CARLSON_ISA_END
