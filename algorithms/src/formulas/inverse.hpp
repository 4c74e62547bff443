// The inverse functions of x/y as formulas, for scalar types: see symmetric.hpp.
#pragma once

#include "core/inverse.hpp"
#include "formulas/range.hpp"
#include "special_values/inverse.hpp"

CARLSON_ISA_BEGIN

template <Inverse Kind>
struct InverseFunction {
  static constexpr std::size_t kArity = 2;

  static bool ordinary(const std::array<double, kArity>& a) {
    const auto [x, y] = a;
    return moderate(x, 200) && moderate(y, 200) && abs(x) != abs(y) &&
           is_real_at(Kind, y < 0 ? -x : x, abs(y));
  }

  /// Off the axes, which hold every cut and branch point.
  static bool ordinary(const std::array<Complex<double>, kArity>& a) {
    return moderate(a[0].re, 60) && moderate(a[0].im, 60) && moderate(a[1].re, 60) && a[1].im == 0;
  }

  template <class T, class Rule>
  static Estimate<T> evaluate(const std::array<T, kArity>& a, const Rule& rule) {
    const T x = on_negative_axis(a[1]) ? -a[0] : a[0];
    if constexpr (kIsComplex<T>) {
      return inverse_function(Kind, x, abs(a[1].re), rule);
    } else {
      return inverse_function(Kind, x, abs(a[1]), rule);
    }
  }
};

CARLSON_ISA_END
