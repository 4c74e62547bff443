// An unevaluated sum hi + lo of two doubles, or of two vectors.
//
// Results are not renormalised: hi is what plain double would have computed and lo is its
// correction, so lo stays off the critical path. With |lo| <= e |hi| in the operands an operation
// errs by a few e^2. The algorithms keep e below 2^-40 by calling normalized() after any sum that
// can cancel more than 8 bits.
#pragma once

#include "arithmetic/scalar.hpp"

CARLSON_ISA_BEGIN

template <class V>
struct DoubleDouble {
  DoubleDouble() = default;
  DoubleDouble(const V& high, const V& low) : hi(high), lo(low) {}
  template <class U>
  explicit DoubleDouble(const U& value) : hi(value), lo(0.0) {}
  V hi;
  V lo;
};

template <class V>
struct Traits<DoubleDouble<V>> {
  using Real = DoubleDouble<V>;
  using Lead = V;
};

template <class V>
inline constexpr int kDigits<DoubleDouble<V>> = 100;

template <class T>
constexpr bool kIsDoubleDouble = std::is_same_v<T, DoubleDouble<Lead<T>>>;

template <class V>
struct Constants<DoubleDouble<V>> {
  static DoubleDouble<V> ratio(int numerator, int denominator) {
    const double n = numerator;
    const double d = denominator;
    const double quotient = n / d;
    return {V(quotient), V(fnma(quotient, d, n) / d)};
  }
  static DoubleDouble<V> pi() { return {V(0x1.921fb54442d18p+1), V(0x1.1a62633145c07p-53)}; }
  static V roundoff() { return V(0x1p-100); }
};

/// Knuth's exact sum.
template <class V>
DoubleDouble<V> two_sum(const V& a, const V& b) {
  const V sum = a + b;
  const V from_b = sum - a;
  return {sum, (a - (sum - from_b)) + (b - from_b)};
}

/// Dekker's exact sum, for an a that is the larger, or a multiple of the last place of b.
template <class V>
DoubleDouble<V> ordered_sum(const V& a, const V& b) {
  const V sum = a + b;
  return {sum, (a - sum) + b};
}

template <class V>
const V& lead(const DoubleDouble<V>& x) {
  return x.hi;
}

template <class V>
V coarse(const DoubleDouble<V>& x) {
  return x.hi + x.lo;
}

template <class V>
DoubleDouble<V> normalized(const DoubleDouble<V>& x) {
  return two_sum(x.hi, x.lo);
}

template <class V>
DoubleDouble<V> scaled(const DoubleDouble<V>& x, const Size<DoubleDouble<V>>& factor) {
  return {x.hi * factor, x.lo * factor};
}

template <class M, class V>
requires(!std::is_same_v<M, bool>) DoubleDouble<V> select(M mask, const DoubleDouble<V>& yes,
                                                          const DoubleDouble<V>& no) {
  return {select(mask, yes.hi, no.hi), select(mask, yes.lo, no.lo)};
}

template <class V>
DoubleDouble<V> operator-(const DoubleDouble<V>& x) {
  return {-x.hi, -x.lo};
}

template <class V>
DoubleDouble<V> abs(const DoubleDouble<V>& x) {
  return select(sign_bit(x.hi), -x, x);
}

template <class V>
DoubleDouble<V> operator+(const DoubleDouble<V>& a, const DoubleDouble<V>& b) {
  const DoubleDouble<V> sum = two_sum(a.hi, b.hi);
  return {sum.hi, sum.lo + (a.lo + b.lo)};
}

/// a + b, for |a.hi| >= |b.hi|.
template <class V>
DoubleDouble<V> ordered_sum(const DoubleDouble<V>& a, const DoubleDouble<V>& b) {
  const DoubleDouble<V> sum = ordered_sum(a.hi, b.hi);
  return {sum.hi, sum.lo + (a.lo + b.lo)};
}

template <class V>
DoubleDouble<V> positive_sum(const DoubleDouble<V>& a, const DoubleDouble<V>& b) {
  if constexpr (kIsScalar<V>) {  // for which max and min become a branch
    return a + b;
  } else {
    const V sum = a.hi + b.hi;
    return {sum, ((max(a.hi, b.hi) - sum) + min(a.hi, b.hi)) + (a.lo + b.lo)};
  }
}

template <class V>
DoubleDouble<V> operator-(const DoubleDouble<V>& a, const DoubleDouble<V>& b) {
  const V difference = a.hi - b.hi;
  const V from_b = a.hi - difference;
  return {difference, ((a.hi - (difference + from_b)) + (from_b - b.hi)) + (a.lo - b.lo)};
}

/// The high part, which is often all that is used, takes three operations.
template <class V>
DoubleDouble<V> difference(const DoubleDouble<V>& a, const DoubleDouble<V>& b) {
  const DoubleDouble<V> high = two_sum(a.hi, -b.hi);
  const V low = a.lo - b.lo;
  const V sum = (a.hi - b.hi) + low;
  return {sum, ((high.hi - sum) + low) + high.lo};
}

template <class V>
DoubleDouble<V> operator*(const DoubleDouble<V>& a, const DoubleDouble<V>& b) {
  const V product = a.hi * b.hi;
  return {product, fma(a.lo, b.hi, fma(a.hi, b.lo, fms(a.hi, b.hi, product)))};
}

template <class V>
DoubleDouble<V> operator/(const DoubleDouble<V>& a, const DoubleDouble<V>& b) {
  const V inverse = V(1.0) / b.hi;
  const V quotient = a.hi * inverse;
  return {quotient, fnma(quotient, b.lo, fnma(quotient, b.hi, a.hi) + a.lo) * inverse};
}

template <class V>
DoubleDouble<V> reciprocal(const DoubleDouble<V>& x) {
  const V inverse = V(1.0) / x.hi;
  return {inverse, fnma(inverse, x.lo, fnma(inverse, x.hi, V(1.0))) * inverse};
}

template <class V>
DoubleDouble<V> sqrt(const DoubleDouble<V>& x) {
  const V root = sqrt(x.hi);
  const V divisor = fma(V(2.0), root, V(0x1p-1000));  // not zero, even for x = 0
  return {root, (fnma(root, root, x.hi) + x.lo) / divisor};
}

/// sqrt(x), from the root of its high part and about 1 / (2 root).
template <class V>
DoubleDouble<V> corrected_root(const DoubleDouble<V>& x, const V& root, const V& slope) {
  return {root, (fnma(root, root, x.hi) + x.lo) * slope};
}

/// 1 / sqrt(x), given about 1 / x.
template <class V>
DoubleDouble<V> inverse_root(const DoubleDouble<V>& x, const V& inverse) {
  const V rough = sqrt(x.hi) * inverse;
  const V square = rough * rough;
  const V miss = fnma(x.hi, fms(rough, rough, square), fnma(x.hi, square, V(1.0)));
  return {rough, half(rough) * fnma(x.lo, square, miss)};
}

CARLSON_ISA_END
