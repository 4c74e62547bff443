// Bulirsch's integrals and the quartic integral as formulas, for scalar types: see symmetric.hpp.
#pragma once

#include "core/incomplete.hpp"
#include "core/quartic.hpp"
#include "formulas/range.hpp"

CARLSON_ISA_BEGIN

inline bool tangent_in_range(double x, double kc) {
  return moderate(x, 48) && zero_or_between(kc, -200, 48);
}

inline bool weight_in_range(double a) { return zero_or_between(a, -200, 200); }

struct El1 {
  static constexpr std::size_t kArity = 2;

  static bool ordinary(const std::array<double, kArity>& a) { return tangent_in_range(a[0], a[1]); }

  template <class T, class Rule>
  static Estimate<T> evaluate(const std::array<T, kArity>& a, const Rule& rule) {
    return el1(a[0], a[1], rule);
  }
};

struct El2 {
  static constexpr std::size_t kArity = 4;

  static bool ordinary(const std::array<double, kArity>& a) {
    return tangent_in_range(a[0], a[1]) && weight_in_range(a[2]) && weight_in_range(a[3]);
  }

  template <class T, class Rule>
  static Estimate<T> evaluate(const std::array<T, kArity>& a, const Rule& rule) {
    return el2(a[0], a[1], a[2], a[3], rule);
  }
};

struct El3 {
  static constexpr std::size_t kArity = 3;

  static bool ordinary(const std::array<double, kArity>& a) {
    return tangent_in_range(a[0], a[1]) && zero_or_between(a[2], -200, 96);
  }

  template <class T, class Rule>
  static Estimate<T> evaluate(const std::array<T, kArity>& a, const Rule& rule) {
    return el3(a[0], a[1], a[2], rule);
  }
};

struct Cel {
  static constexpr std::size_t kArity = 4;

  static bool ordinary(const std::array<double, kArity>& a) {
    return moderate(a[0], 64) && moderate(a[1], 128) && weight_in_range(a[2]) &&
           weight_in_range(a[3]);
  }

  /// Where kc or p is zero, so is b, or the integral would diverge.
  template <class T, class Rule>
  static Estimate<T> evaluate(const std::array<T, kArity>& arguments, const Rule& rule) {
    const auto& [kc, p, a, b] = arguments;
    const Moduli<T> k = Moduli<T>::of_modulus(kc).complementary();
    if constexpr (kWideExponent<T>) {
      if (is_zero(kc) || is_zero(p)) {
        return a * (is_zero(kc) ? rc(T(1.0), p, rule) : complete_k(k, rule));
      }
    }
    return cel(k, p, a, b, rule);
  }
};

struct QuarticIntegral {
  static constexpr std::size_t kArity = 8;

  static bool ordinary(const std::array<double, kArity>& a) {
    const auto in_range = [](double x) { return zero_or_between(x, -30, 30); };
    const auto limit_in_range = [&](double x) { return in_range(x) || std::isinf(x); };
    return std::all_of(a.begin(), a.begin() + 6, in_range) && limit_in_range(a[6]) &&
           limit_in_range(a[7]) && a[6] != a[7];
  }

  template <class T, class Rule>
  static Estimate<T> evaluate(const std::array<T, kArity>& a, const Rule& rule) {
    Estimate<T> sum = term(T(0.0));
    for_each_piece(a, [&](const Quartic<T>& piece) {
      const Estimate<T> unsettled{T(0.0), Size<T>(1e300)};
      sum = sum + (piece.is_real() && !piece.diverges() ? piece.integral(rule) : unsettled);
    });
    return sum;
  }
};

CARLSON_ISA_END
