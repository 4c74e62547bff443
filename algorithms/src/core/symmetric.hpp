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

template <class T, class Rule>
Estimate<T> rf(const T& x, const T& y, const T& z, const Rule& rule) {
  Duplication<T> d(off_the_cut(x), off_the_cut(y), off_the_cut(z));
  const Mask<T> complete = is_zero(x) || is_zero(y) || is_zero(z);
  Estimate<T> result = term(T(0.0));
  if (any(complete)) {
    result = complete_rf(select(is_zero(x), d.z, d.x), select(is_zero(y), d.z, d.y), rule);
  }
  return any(!complete) ? select(complete, result, rf_by_duplication(d, rule)) : result;
}

template <class T, class Rule>
Estimate<T> rd(const T& x, const T& y, const T& z, const Rule& rule) {
  Duplication<T> d(off_the_cut(x), off_the_cut(y), off_the_cut(z));
  const Mask<T> complete = is_zero(x) || is_zero(y);
  Estimate<T> result = term(T(0.0));
  if (any(complete)) {
    result = complete_rd(select(is_zero(x), d.y, d.x), d.z, rule);
  }
  return any(!complete) ? select(complete, result, rd_by_duplication(d, rule)) : result;
}

/// Carlson §1: 2 R_G = z R_F - (x - z)(y - z) R_D / 3 + sqrt(x) sqrt(y) / sqrt(z). With z the
/// median, the terms are all positive for real arguments.
template <class T, class Rule>
Estimate<T> rg_by_duplication(const T& x, const T& y, const T& z, const Rule& rule) {
  Duplication<T> d(x, y, z);
  const Estimate<T> second = (ratio<T>(1, 3) * d.xz) * (d.yz * rd_by_duplication(d, rule));
  const Estimate<T> first = z * rf_by_duplication(d, rule);
  return Real<T>(0.5) * (first - second + term(sqrt(x) * sqrt(y) / sqrt(z)));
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
  const Mask<T> complete = is_zero(small);
  const Mask<T> elementary = is_zero(middle);
  middle = select(elementary, large, middle);
  Estimate<T> result = term(T(0.0));
  if (any(complete)) {
    result = select(elementary, term(half(sqrt(large))), complete_rg(middle, large, rule));
  }
  if (any(!complete)) {
    result = select(complete, result, rg_by_duplication(small, large, middle, rule));
  }
  return result;
}

CARLSON_ISA_END
