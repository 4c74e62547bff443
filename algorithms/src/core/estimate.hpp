#pragma once

#include "arithmetic/complex.hpp"

CARLSON_ISA_BEGIN

/// A value with the sum of the magnitudes of the terms that made it. Each term has a known relative
/// error, so that error times `size` bounds the error of the value, whatever has cancelled.
template <class T>
struct Estimate {
  T value;
  Size<T> size;
};

template <class T>
Estimate<T> term(const T& value) {
  return {value, magnitude(value)};
}

template <class T>
Estimate<T> operator+(const Estimate<T>& a, const Estimate<T>& b) {
  return {a.value + b.value, a.size + b.size};
}

template <class T>
Estimate<T> positive_sum(const Estimate<T>& a, const Estimate<T>& b) {
  return {positive_sum(a.value, b.value), a.size + b.size};
}

template <class T>
Estimate<T> operator-(const Estimate<T>& a, const Estimate<T>& b) {
  return {a.value - b.value, a.size + b.size};
}

/// The factor, real or of the estimate's type, must be free of cancellation.
template <class F, class T>
Estimate<T> operator*(const F& factor, const Estimate<T>& x) {
  return {factor * x.value, magnitude(factor) * x.size};
}

template <class T>
Estimate<T> operator/(const Estimate<T>& x, const T& divisor) {
  return {x.value / divisor, x.size / magnitude(divisor)};
}

template <class M, class T>
requires(!std::is_same_v<M, bool>) Estimate<T> select(M mask, const Estimate<T>& yes,
                                                      const Estimate<T>& no) {
  return {select(mask, yes.value, no.value), select(mask, yes.size, no.size)};
}

/// x (1 + correction), for a correction so small that the leading type holds it well enough.
template <class T>
T corrected(const T& x, const Lead<T>& correction) {
  if constexpr (std::is_same_v<T, Lead<T>>) {
    return mul_add(x, correction, x);
  } else {
    return x + T(coarse(x) * correction);
  }
}

CARLSON_ISA_END
