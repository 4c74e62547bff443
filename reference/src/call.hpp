// What the functions of exact arguments share.
#pragma once

#include <algorithm>
#include <carlson/reference/functions.hpp>
#include <stdexcept>
#include <string>

namespace carlson::reference {

inline void expect_arity(const Arguments& arguments, std::size_t arity) {
  if (arguments.values.size() != arity) {
    throw std::invalid_argument("carlson::reference: expected " + std::to_string(arity) +
                                " arguments, not " + std::to_string(arguments.values.size()));
  }
}

/// The arguments of a real function, unless one is NaN or, in a complex call, not real.
template <std::size_t N>
std::optional<std::array<Exact, N>> real_arguments(const Arguments& arguments) {
  expect_arity(arguments, N);
  std::array<Exact, N> values;
  for (std::size_t i = 0; i < N; ++i) {
    if (arguments[i].re.is_nan() || (arguments.is_complex && !arguments[i].im.is_zero())) {
      return std::nullopt;
    }
    values.at(i) = arguments[i].re;
  }
  return values;
}

inline Enclosure exactly(const Exact& value) { return Enclosure(ExactComplex(value)); }
inline Kind infinity(bool negative) {
  return negative ? Kind::minus_infinity : Kind::plus_infinity;
}

inline Enclosure negated_if(bool negate, const Enclosure& x) {
  if (!negate || x.kind == Kind::undefined) {
    return x;
  }
  if (x.kind != Kind::finite) {
    return infinity(x.kind == Kind::plus_infinity);
  }
  return x.exact ? exactly(-x.exact->re) : Enclosure(-x.value);
}

/// a - b, which is exactly zero if they are equal.
inline Ball difference(const Exact& a, const Exact& b) {
  return a.is_double() && b.is_double() ? Ball(a) - Ball(b) : Ball(a - b);
}

/// y^2 - x^2. The imaginary part keeps the sign of a zero.
inline ComplexBall difference_of_squares(const Exact& y, const ExactComplex& x) {
  const Ball im(x.im);
  return {difference(y, x.re) * difference(y, -x.re) + im * im, -ldexp(Ball(x.re) * im, 1)};
}

inline bool is_positive(const Ball& x) { return !x.sign_bit() && !x.lower().is_zero(); }
inline bool is_negative(const Ball& x) { return x.sign_bit() && !x.lower().is_zero(); }

}  // namespace carlson::reference
