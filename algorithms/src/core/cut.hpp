// What complex arguments need beside the cut. For real types each of these is trivial.
#pragma once

#include "arithmetic/complex.hpp"

CARLSON_ISA_BEGIN

/// a + b, for the principal roots a and b of two numbers that differ by `squares` = a^2 - b^2.
/// The imaginary parts cancel when the numbers face each other across the cut; the difference of
/// their squares, (Re a)^2 - (Re b)^2 - Re squares, does not.
template <class T>
T root_sum(const T& a, const T& b, const T& squares) {
  T sum = positive_sum(a, b);
  if constexpr (kIsComplex<T>) {
    const Size<T> tolerated(kDigits<Real<T>> > 53 ? 0x1p-8 : 0.5);
    const Mask<T> cancels = magnitude(sum) < tolerated * abs(lead(a.im) - lead(b.im));
    if (any(cancels)) {
      sum.im = select(cancels, (sum.re * (a.re - b.re) - squares.re) / (a.im - b.im), sum.im);
    }
  }
  return sum;
}

/// Whether two close numbers lie on opposite sides of the cut. A series about their mean would then
/// continue the function through the cut, on to the wrong branch.
template <class T>
Mask<T> straddle(const Complex<T>& x, const Complex<T>& y) {
  return in_left_half(x) && differ(below(x), below(y));
}

/// Moves a number on the cut to the side that the sign of its zero names, by far too little to show
/// in a double. Double-double does so for a number beside the cut too, and plain double is given
/// neither.
template <class T>
T off_the_cut(const T& x) {
  if constexpr (kIsComplex<T> && kWideExponent<Real<T>>) {
    if (on_negative_axis(x)) {
      return {x.re, ldexp(below(x) ? x.re : -x.re, -16384)};
    }
  } else if constexpr (kIsComplex<T> && kDigits<Real<T>> > 53) {
    const Size<T> least = lead(x.re) * Size<T>(-0x1p-100);
    const Real<T> moved(select(below(x), -least, least));
    return {x.re, select(magnitude(x.im) < least, moved, x.im)};
  }
  return x;
}

/// (arg u + arg v - arg uv) / 2 pi. The imaginary part of a product cannot have the wrong sign when
/// this depends on it, except beside the negative axis, where either answer is consistent.
template <class T>
Size<T> winding(const Complex<T>& u, const Complex<T>& v, const Complex<T>& uv) {
  const Mask<T> wraps = !differ(below(u), below(v)) && differ(below(u), below(uv));
  return select(wraps, select(below(u), Size<T>(-1.0), Size<T>(1.0)), Size<T>(0.0));
}

CARLSON_ISA_END
