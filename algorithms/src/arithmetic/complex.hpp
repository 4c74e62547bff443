// Complex numbers over any of the real types. Nothing here guards against overflow: narrow types
// only see arguments of moderate size. Signed zeros behave as in IEEE 754.
#pragma once

#include "arithmetic/scalar.hpp"

CARLSON_ISA_BEGIN

template <class T>
struct Complex {
  Complex() = default;
  Complex(const T& real, const T& imaginary) : re(real), im(imaginary) {}
  template <class U>
  explicit Complex(const U& real) : re(real), im(0.0) {}
  template <class U>
  explicit Complex(const Complex<U>& other) : re(other.re), im(other.im) {}
  T re;
  T im;
};

template <class T>
struct Traits<Complex<T>> {
  using Real = T;
  using Lead = Complex<typename Traits<T>::Lead>;
};

template <class T>
inline constexpr std::size_t kLanes<Complex<T>> = kLanes<T>;

template <class T>
Complex<Lead<T>> lead(const Complex<T>& z) {
  return {lead(z.re), lead(z.im)};
}

template <class T>
Complex<Lead<T>> coarse(const Complex<T>& z) {
  return {coarse(z.re), coarse(z.im)};
}

template <class T>
Complex<T> normalized(const Complex<T>& z) {
  return {normalized(z.re), normalized(z.im)};
}

template <class T>
Complex<T> scaled(const Complex<T>& z, const Size<Complex<T>>& factor) {
  return {scaled(z.re, factor), scaled(z.im, factor)};
}

template <class M, class T>
requires(!std::is_same_v<M, bool>) Complex<T> select(M mask, const Complex<T>& yes,
                                                     const Complex<T>& no) {
  return {select(mask, yes.re, no.re), select(mask, yes.im, no.im)};
}

/// Between |z| and 1.083 |z|; NaN if either part is.
template <class T>
Size<T> magnitude(const Complex<T>& z) {
  const Size<T> re = magnitude(z.re);
  const Size<T> im = magnitude(z.im);
  const Mask<T> swap = re < im;
  return select(swap, im, re) + select(swap, re, im) * Size<T>(0.41422);
}

/// Whether z is on the lower side of the real axis; the sign of a zero counts.
template <class T>
Mask<T> below(const Complex<T>& z) {
  return sign_bit(lead(z.im));
}

template <class T>
Mask<T> in_left_half(const Complex<T>& z) {
  return on_negative_axis(z.re);
}

template <class T>
Mask<T> on_negative_axis(const Complex<T>& z) {
  return in_left_half(z) && is_zero(z.im);
}

template <class T>
Complex<T> operator-(const Complex<T>& z) {
  return {-z.re, -z.im};
}

/// The conjugate of z where `mask` is set.
template <class T>
Complex<T> conjugate_where(const Mask<T>& mask, const Complex<T>& z) {
  return {z.re, select(mask, -z.im, z.im)};
}

template <class T>
Complex<T> times_i(const Complex<T>& z) {
  return {-z.im, z.re};
}

/// z times i^quarters, for quarters of -1, 0 or 1.
template <class T>
Complex<T> rotated(const Complex<T>& z, const Size<T>& quarters) {
  const Complex<T> turned = times_i(z);
  return select(is_zero(quarters), z, select(on_negative_axis(quarters), -turned, turned));
}

template <class T>
Complex<T> operator+(const Complex<T>& a, const Complex<T>& b) {
  return {a.re + b.re, a.im + b.im};
}

template <class T>
Complex<T> operator+(const T& a, const Complex<T>& b) {
  return {a + b.re, b.im};
}

template <class T>
Complex<T> operator-(const Complex<T>& a, const Complex<T>& b) {
  return {a.re - b.re, a.im - b.im};
}

template <class T>
Complex<T> operator-(const T& a, const Complex<T>& b) {
  return {a - b.re, -b.im};
}

template <class T>
Complex<T> operator*(const Complex<T>& a, const Complex<T>& b) {
  return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

template <class T>
Complex<T> operator*(const T& a, const Complex<T>& b) {
  return {a * b.re, a * b.im};
}

template <class T>
T norm(const Complex<T>& z) {
  return z.re * z.re + z.im * z.im;
}

template <class T>
Complex<T> reciprocal(const Complex<T>& z) {
  return reciprocal(norm(z)) * Complex<T>(z.re, -z.im);
}

template <class T>
Complex<T> operator/(const Complex<T>& a, const Complex<T>& b) {
  return a * reciprocal(b);
}

/// The principal root, each part to its own relative accuracy.
template <class T>
Complex<T> sqrt(const Complex<T>& z) {
  const T large = sqrt(half(sqrt(norm(z)) + abs(z.re)));
  const T small = half(abs(z.im)) / select(is_zero(large), T(1.0), large);
  const Mask<T> left = in_left_half(z);
  const T im = select(left, large, small);
  return {select(left, small, large), select(below(z), -im, im)};
}

CARLSON_ISA_END
