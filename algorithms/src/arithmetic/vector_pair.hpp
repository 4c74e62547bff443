// Two vectors as one. Each step of a duplication waits for the one before it, so the processor is
// kept busy only if it has other, independent chains to work on.
#pragma once

#include "arithmetic/vector.hpp"

#if CARLSON_VECTORS
CARLSON_ISA_BEGIN

template <class V>
struct MaskPair {
  Mask<V> a;
  Mask<V> b;
};

template <class V>
struct Pair {
  Pair() = default;
  Pair(const V& first, const V& second) : a(first), b(second) {}
  explicit Pair(double value) : a(value), b(value) {}

  V a;
  V b;
};

template <class V>
inline constexpr std::size_t kLanes<Pair<V>> = 2 * kLanes<V>;

template <class V>
MaskPair<V> operator&&(MaskPair<V> m, MaskPair<V> n) {
  return {m.a && n.a, m.b && n.b};
}
template <class V>
MaskPair<V> operator||(MaskPair<V> m, MaskPair<V> n) {
  return {m.a || n.a, m.b || n.b};
}
template <class V>
MaskPair<V> operator!(MaskPair<V> m) {
  return {!m.a, !m.b};
}
template <class V>
bool any(MaskPair<V> m) {
  return any(m.a || m.b);
}
template <class V>
Pair<V> select(MaskPair<V> m, const Pair<V>& yes, const Pair<V>& no) {
  return {select(m.a, yes.a, no.a), select(m.b, yes.b, no.b)};
}

template <class V>
Pair<V> operator+(const Pair<V>& x, const Pair<V>& y) {
  return {x.a + y.a, x.b + y.b};
}
template <class V>
Pair<V> operator-(const Pair<V>& x, const Pair<V>& y) {
  return {x.a - y.a, x.b - y.b};
}
template <class V>
Pair<V> operator*(const Pair<V>& x, const Pair<V>& y) {
  return {x.a * y.a, x.b * y.b};
}
template <class V>
Pair<V> operator/(const Pair<V>& x, const Pair<V>& y) {
  return {x.a / y.a, x.b / y.b};
}
template <class V>
Pair<V> operator-(const Pair<V>& x) {
  return {-x.a, -x.b};
}
template <class V>
MaskPair<V> operator<(const Pair<V>& x, const Pair<V>& y) {
  return {x.a < y.a, x.b < y.b};
}
template <class V>
MaskPair<V> operator>(const Pair<V>& x, const Pair<V>& y) {
  return {x.a > y.a, x.b > y.b};
}
template <class V>
MaskPair<V> operator==(const Pair<V>& x, const Pair<V>& y) {
  return {x.a == y.a, x.b == y.b};
}

template <class V>
Pair<V> abs(const Pair<V>& x) {
  return {abs(x.a), abs(x.b)};
}
template <class V>
Pair<V> max(const Pair<V>& x, const Pair<V>& y) {
  return {max(x.a, y.a), max(x.b, y.b)};
}
template <class V>
Pair<V> min(const Pair<V>& x, const Pair<V>& y) {
  return {min(x.a, y.a), min(x.b, y.b)};
}
template <class V>
Pair<V> sqrt(const Pair<V>& x) {
  return {sqrt(x.a), sqrt(x.b)};
}
template <class V>
Pair<V> binade(const Pair<V>& x) {
  return {binade(x.a), binade(x.b)};
}
template <class V>
Pair<V> inverse_root_estimate(const Pair<V>& x) {
  return {inverse_root_estimate(x.a), inverse_root_estimate(x.b)};
}
template <class V>
Pair<V> fma(const Pair<V>& x, const Pair<V>& y, const Pair<V>& z) {
  return {fma(x.a, y.a, z.a), fma(x.b, y.b, z.b)};
}
template <class V>
Pair<V> fnma(const Pair<V>& x, const Pair<V>& y, const Pair<V>& z) {
  return {fnma(x.a, y.a, z.a), fnma(x.b, y.b, z.b)};
}
template <class V>
Pair<V> fms(const Pair<V>& x, const Pair<V>& y, const Pair<V>& z) {
  return {fms(x.a, y.a, z.a), fms(x.b, y.b, z.b)};
}
template <class V>
MaskPair<V> sign_bit(const Pair<V>& x) {
  return {sign_bit(x.a), sign_bit(x.b)};
}

template <class V>
void load(const double* from, Pair<V>& x) {
  load(from, x.a);
  load(from + kLanes<V>, x.b);
}
template <class V>
void store(const Pair<V>& x, double* to) {
  store(x.a, to);
  store(x.b, to + kLanes<V>);
}

CARLSON_ISA_END
#endif
