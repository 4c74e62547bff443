// The two ways of evaluating a formula in hardware arithmetic. V is double or a vector, real or
// complex; the operations are the same for all, which is why batches and scalars agree to the bit.
#pragma once

#include "arithmetic/double_double.hpp"
#include "formulas/symmetric_parts.hpp"
#include "formulas/twin.hpp"

CARLSON_ISA_BEGIN

inline double internal(double x) { return x; }
inline Complex<double> internal(const std::complex<double>& z) { return {z.real(), z.imag()}; }
inline double external(double x) { return x; }
inline std::complex<double> external(const Complex<double>& z) { return {z.re, z.im}; }

/// The real type R, or its complex form, as T is double or std::complex<double>.
template <class R, class T>
using Like = std::conditional_t<std::is_same_v<T, double>, R, Complex<R>>;

template <class R, std::size_t Arity, class T>
std::array<Like<R, T>, Arity> widened(const T* given) {
  std::array<Like<R, T>, Arity> arguments;
#pragma GCC unroll 8
  for (std::size_t i = 0; i < Arity; ++i) {
    arguments[i] = Like<R, T>(internal(given[i]));
  }
  return arguments;
}

template <class V>
struct Attempt {
  V value;
  Mask<V> accepted;
};

template <class T, class V, std::size_t N>
std::array<T, N> converted(const std::array<V, N>& values) {
  std::array<T, N> result;
#pragma GCC unroll 8
  for (std::size_t i = 0; i < N; ++i) {
    result[i] = T(values[i]);
  }
  return result;
}

/// Ziv's test: both ends of the error interval round to the same double.
template <class V>
Attempt<V> round_checked(const DoubleDouble<V>& x, const V& error) {
  const V upper = x.hi + (x.lo + error);
  return {upper, upper == x.hi + (x.lo - error)};
}

/// The power of two that takes the largest imaginary part up to 2^-300, or 1. Below that a result
/// is linear in those parts, far beyond any precision, and their low halves would underflow.
template <class V, std::size_t Arity>
V lift_for(const std::array<Complex<V>, Arity>& arguments) {
  V largest(0.0);
#pragma GCC unroll 4
  for (const Complex<V>& argument : arguments) {
    largest = max(largest, abs(argument.im));
  }
  const Mask<V> tiny = largest < V(0x1p-300) && !is_zero(largest);
  return any(tiny) ? select(tiny, V(0x1p-200) / binade(largest * V(0x1p100)), V(1.0)) : V(1.0);
}

/// Rounds each part of a complex formula.
template <class Formula, class V, std::size_t Arity>
Attempt<Complex<V>> attempt_parts(const Formula& formula, std::array<Complex<V>, Arity> arguments,
                                  bool by_parts) {
  const V lift = lift_for(arguments);
  Mask<V> may_underflow = lift > V(1.0);
#pragma GCC unroll 4
  for (Complex<V>& argument : arguments) {
    argument.im = argument.im * lift;
    may_underflow = may_underflow || !zero_or_between(argument.re, -120, 1023) ||
                    !zero_or_between(argument.im, -120, 1023);
  }
  const Parts<DoubleDouble<V>> z = formula.evaluate(converted<Complex<DoubleDouble<V>>>(arguments),
                                                    by_parts ? kRuleByParts : kDoubleDoubleRule);
  const V bound(by_parts ? kErrorBoundByParts : kComplexErrorBound);
  const V underflow = select(may_underflow, (z.re.size + z.im.size) * V(0x1p-600), V(0.0));
  const auto part = [&](const Estimate<DoubleDouble<V>>& x, const V& other_size, const V& zero) {
    Attempt<V> result = round_checked(x.value, fma(x.size, bound, underflow));
    if (const Mask<V> lifted = lift > V(1.0) && x.size < other_size * V(0x1p-140); any(lifted)) {
      result.value = select(lifted, result.value / lift, result.value);
      result.accepted = result.accepted && !(lifted && abs(result.value) < V(0x1p-1021));
    }
    return Attempt<V>{select(is_zero(x.size), zero, result.value), result.accepted};
  };
  const Attempt<V> re = part(z.re, z.im.size, V(0.0));
  const Attempt<V> im = part(z.im, z.re.size, select(below(arguments[0]), V(-0.0), V(0.0)));
  return {{re.value, im.value}, re.accepted && im.accepted};
}

struct Accurately {
  static Accurately with_bound(double /*r*/) { return {}; }

  template <class Formula, class V>
  static Mask<V> takes(const Formula& formula, const std::array<V, Formula::kArity>& arguments) {
    return for_rounding<V>(formula).ordinary(arguments);
  }

  template <class Formula, class V>
  [[nodiscard]] Attempt<V> attempt(const Formula& formula,
                                   const std::array<V, Formula::kArity>& arguments) const {
    if constexpr (kIsComplex<V>) {
      return attempt_parts(for_rounding<V>(formula), arguments,
                           second_try || needs_parts<Formula>(arguments));
    } else {
      const auto x = formula.evaluate(converted<DoubleDouble<V>>(arguments),
                                      second_try ? kDoubleDoubleRule : kQuickRule);
      return round_checked(x.value, x.size * V(kRealErrorBound));
    }
  }

  bool second_try = false;  // which takes more steps, for a smaller error

 private:
  template <class Formula, class V>
  static bool needs_parts(const std::array<Complex<V>, Formula::kArity>& arguments) {
    Mask<V> nearly_real = !(V(0.0) > V(0.0));
#pragma GCC unroll 4
    for (const Complex<V>& argument : arguments) {
      nearly_real = nearly_real && !(abs(argument.im) > abs(argument.re) * V(0x1p-6));
    }
    return any(nearly_real) || requires { Formula::kAlwaysByParts; };
  }
};

/// Whether `fast` may keep a result. Terms that cancel by more than two bits can lose far more than
/// the condition number accounts for, so such a call goes to `accurate`. False for a NaN.
template <class T>
Mask<T> keeps_its_digits(const Estimate<T>& x) {
  return x.size < Size<T>(4.0) * magnitude(x.value);
}

struct AsInThePaper {
  static AsInThePaper with_bound(double r) { return {plain_rule(r)}; }

  /// A complex call with real arguments is left to the real function.
  template <class Formula, class V>
  static Mask<V> takes(const Formula& /*formula*/,
                       const std::array<V, Formula::kArity>& arguments) {
    if constexpr (kIsComplex<V>) {
      return !all_real(arguments) && Formula::ordinary(arguments);
    } else {
      return Formula::ordinary(arguments);
    }
  }

  /// Conjugate calls give conjugate bits because they are one call: that whose first argument is
  /// not below the real axis. An exact zero is +0 in that one.
  template <class Formula, class V>
  [[nodiscard]] Attempt<V> attempt(const Formula& /*formula*/,
                                   std::array<V, Formula::kArity> arguments) const {
    if constexpr (kIsComplex<V>) {
      const Mask<V> mirrored = below(arguments[0]);
#pragma GCC unroll 4
      for (V& argument : arguments) {
        argument = conjugate_where(mirrored, argument);
      }
      Estimate<V> z = Formula::evaluate(arguments, rule);
      z.value.im = select(Formula::is_real(arguments), Real<V>(0.0), z.value.im);
      return {conjugate_where(mirrored, z.value + V(0.0)), keeps_its_digits(z)};
    } else {
      const Estimate<V> x = Formula::evaluate(arguments, rule);
      return {x.value, keeps_its_digits(x)};
    }
  }

  Rule<false> rule;
};

CARLSON_ISA_END
