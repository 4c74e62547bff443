// R_F, R_D and R_G: the AGM where an argument is zero, duplication elsewhere.
#pragma once

#include "core/agm.hpp"
#include "core/duplication.hpp"

CARLSON_ISA_BEGIN

/// Swaps a and b where b is the smaller in magnitude.
template <class T>
void order(T& a, T& b) {
  const Mask<T> swap = magnitude(b) < magnitude(a);
  const T smaller = select(swap, b, a);
  b = select(swap, a, b);
  a = smaller;
}

/// For numbers that are not negative.
template <class V>
requires(!kIsScalar<V>) void order(DoubleDouble<V>& a, DoubleDouble<V>& b) {
  const Mask<V> swap = b.hi < a.hi;
  const DoubleDouble<V> smaller(min(a.hi, b.hi), select(swap, b.lo, a.lo));
  b = {max(a.hi, b.hi), select(swap, a.lo, b.lo)};
  a = smaller;
}

/// What `rare` gives where `mask` is set, and elsewhere what `usual` gives. Each is called only if
/// some lane needs it, `rare` first.
template <class T, class Rare, class Usual>
Estimate<T> either(const Mask<T>& mask, Rare rare, Usual usual) {
  if constexpr (kIsScalar<T>) {
    return mask ? rare() : usual();
  } else {
    Estimate<T> first = term(T(0.0));
    if (any(mask)) {
      first = rare();
      if (!any(!mask)) {
        return first;
      }
    }
    const Estimate<T> second = usual();
    return any(mask) ? select(mask, first, second) : second;
  }
}

template <class T, class Rule>
Estimate<T> rf(T x, T y, T z, const Rule& rule) {
  x = off_the_cut(x);
  y = off_the_cut(y);
  z = off_the_cut(z);
  return either<T>(
      is_zero(min(min(magnitude(x), magnitude(y)), magnitude(z))),
      [&] { return complete_rf(select(is_zero(x), z, x), select(is_zero(y), z, y), rule); },
      [&] {
        Duplication<T> d(x, y, z);
        return rf_by_duplication(d, rule);
      });
}

template <class T, class Rule>
Estimate<T> rd(T x, T y, T z, const Rule& rule) {
  x = off_the_cut(x);
  y = off_the_cut(y);
  z = off_the_cut(z);
  return either<T>(
      is_zero(x) || is_zero(y), [&] { return complete_rd(select(is_zero(x), y, x), z, rule); },
      [&] {
        Duplication<T> d(x, y, z);
        return rd_by_duplication(d, rule);
      });
}

/// Carlson §1: 2 R_G = z R_F - (x - z)(y - z) R_D / 3 + sqrt(x) sqrt(y) / sqrt(z). With z the
/// median, the terms are all positive for real arguments.
template <class T, class Rule>
Estimate<T> rg_by_duplication(const T& x, const T& y, const T& z, const Rule& rule) {
  Duplication<T> d(x, y, z);
  const Estimate<T> second = (ratio<T>(1, 3) * d.xz) * (d.yz * rd_by_duplication(d, rule));
  const Estimate<T> first = z * rf_by_duplication(d, rule);
  if constexpr (kIsDoubleDouble<T>) {
    return T(0.5) * (first - second + term(root_by_products(x * (y / z))));
  } else {
    return Real<T>(0.5) * (first - second + term(sqrt(x) * sqrt(y) / sqrt(z)));
  }
}

/// R_G, unless all three arguments are zero.
template <class T, class Rule>
Estimate<T> rg(const T& x, const T& y, const T& z, const Rule& rule) {
  T small = off_the_cut(x);
  T middle = off_the_cut(y);
  T large = off_the_cut(z);
  order(small, middle);
  order(middle, large);
  order(small, middle);
  const auto complete = [&] {
    const Mask<T> elementary = is_zero(middle);
    middle = select(elementary, large, middle);
    return select(elementary, term(half(sqrt(large))), complete_rg(middle, large, rule));
  };
  return either<T>(is_zero(small), complete,
                   [&] { return rg_by_duplication(small, large, middle, rule); });
}

CARLSON_ISA_END
