// The vocabulary that the algorithms are written in, for plain double. Every other arithmetic type
// overloads the same names. A comparison gives a mask (bool, or one bit for each lane of a vector),
// and the algorithms branch only through select() and any().
#pragma once

#include "isa.hpp"

CARLSON_ISA_BEGIN

template <class T>
struct Traits {
  using Real = T;  // the type of a real part
  using Lead = T;  // the type in which tests and small corrections are computed
};

template <class T>
using Real = typename Traits<T>::Real;
template <class T>
using Lead = typename Traits<T>::Lead;
template <class T>
using Size = Lead<Real<T>>;
template <class T>
using Mask = decltype(std::declval<Size<T>>() < std::declval<Size<T>>());

template <class T>
constexpr bool kIsComplex = !std::is_same_v<T, Real<T>>;

template <class T>
constexpr bool kIsScalar = std::is_same_v<Mask<T>, bool>;

/// Bits that one operation of a real type gets right.
template <class T>
constexpr int kDigits = 53;

/// Whether a real type's exponent cannot overflow or underflow.
template <class T>
constexpr bool kWideExponent = false;

template <class T>
constexpr std::size_t kLanes = 1;

inline void load(const double* from, double& x) { x = *from; }
inline void store(double x, double* to) { *to = x; }
inline bool any(bool mask) { return mask; }
inline bool differ(bool a, bool b) { return a != b; }

template <class T>
T select(bool mask, const T& yes, const T& no) {
  return mask ? yes : no;
}

inline double abs(double x) { return std::fabs(x); }
inline double sqrt(double x) { return std::sqrt(x); }
inline double fma(double a, double b, double c) { return std::fma(a, b, c); }
inline double fms(double a, double b, double c) { return std::fma(a, b, -c); }
inline double fnma(double a, double b, double c) { return std::fma(-a, b, c); }
inline bool sign_bit(double x) { return std::signbit(x); }

/// The power of two at or below |x|, for a normal x.
inline double binade(double x) {
  return std::bit_cast<double>(std::bit_cast<std::uint64_t>(x) & 0x7ff0000000000000U);
}

/// 2^exponent, in the normal range.
constexpr double power_of_two(int exponent) {
  return std::bit_cast<double>(static_cast<std::uint64_t>(exponent + 1023) << 52U);
}

template <class T>
T max(const T& a, const T& b) {
  return select(a < b, b, a);
}

template <class T>
T min(const T& a, const T& b) {
  return select(a < b, a, b);
}

/// The leading part: good enough to compare.
template <class T>
const T& lead(const T& x) {
  return x;
}

/// The value rounded to the leading type.
template <class T>
T coarse(const T& x) {
  return x;
}

/// The same value with its leading part made accurate. Needed after a sum that may cancel deeply.
template <class T>
T normalized(const T& x) {
  return x;
}

/// a - b, with its leading part accurate.
template <class T>
T difference(const T& a, const T& b) {
  return normalized(a - b);
}

/// x times a power of two.
template <class T>
T scaled(const T& x, const Size<T>& factor) {
  return x * factor;
}

template <class T>
T half(const T& x) {
  return scaled(x, Size<T>(0.5));
}

template <class T>
T twice(const T& x) {
  return scaled(x, Size<T>(2.0));
}

template <class T>
T reciprocal(const T& x) {
  return T(1.0) / x;
}

/// a b + c, fused in the types that can.
template <class A, class B, class C>
auto mul_add(const A& a, const B& b, const C& c) {
  if constexpr (std::is_same_v<A, B> && std::is_same_v<A, C> && requires { fms(a, b, c); }) {
    return fma(a, b, c);
  } else {
    return c + a * b;
  }
}

/// a + b, which some types can form sooner if neither is a negative number.
template <class T>
T positive_sum(const T& a, const T& b) {
  return a + b;
}

template <class T>
std::array<T, 3> three_roots(const T& x, const T& y, const T& z) {
  return {sqrt(x), sqrt(y), sqrt(z)};
}

/// See root_by_products.hpp.
template <class T>
constexpr bool kHasRootEstimate = false;

template <class T>
T root_by_products(const T& x) {
  return sqrt(x);
}

template <class T>
Size<T> magnitude(const T& x) {
  return abs(lead(x));
}

template <class T>
Mask<T> is_zero(const T& x) {
  return magnitude(x) == Size<T>(0.0);
}

template <class T>
Mask<T> on_negative_axis(const T& x) {
  return lead(x) < Size<T>(0.0);
}

/// Constants to the full precision of a real type.
template <class T>
struct Constants {
  static T ratio(int numerator, int denominator) {
    return T(static_cast<double>(numerator) / denominator);
  }
  static T pi() { return T(0x1.921fb54442d18p+1); }
  static T roundoff() { return T(0x1p-53); }
};

template <class T>
Real<T> ratio(int numerator, int denominator) {
  return Constants<Real<T>>::ratio(numerator, denominator);
}

template <class T>
Real<T> pi() {
  return Constants<Real<T>>::pi();
}

/// 2^-kDigits
template <class T>
Size<T> roundoff() {
  return Constants<Real<T>>::roundoff();
}

CARLSON_ISA_END
