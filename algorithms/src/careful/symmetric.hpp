#pragma once

#include <algorithm>

#include "arithmetic/scaled.hpp"
#include "careful/last_stage.hpp"
#include "dispatch.hpp"
#include "formulas/symmetric.hpp"

CARLSON_ISA_BEGIN

/// The value of a real call that needs no computing.
template <class Formula>
std::optional<double> shortcut(Function /*id*/, const double* given, double /*r*/) {
  if (std::any_of(given, given + kUnderRoot<Formula>, [](double x) { return x < 0; })) {
    return std::numeric_limits<double>::quiet_NaN();
  }
  std::array<std::complex<double>, Formula::kArity> arguments;
  std::copy_n(given, Formula::kArity, arguments.begin());
  const Special special = Formula::special(arguments);
  return special ? std::optional(special->real()) : std::nullopt;
}

/// The value of a complex call that needs no computing, or that the real function `id` gives.
template <class Formula>
Special shortcut(Function id, const std::complex<double>* given, double r) {
  if (const Special special = Formula::special({given, Formula::kArity})) {
    return special;
  }
  std::array<double, Formula::kArity> reals{};
  for (std::size_t i = 0; i < Formula::kArity; ++i) {
    reals[i] = given[i].real();
    if (given[i].imag() != 0 || (i < kUnderRoot<Formula> && reals[i] < 0)) {
      return std::nullopt;
    }
  }
  return call(id, reals, r);
}

/// Whether the parts of the arguments that are not zero are within 2^64 of each other. Small
/// integers can make a part of the result zero by an accident that no symmetry foretells; but no
/// part that is far too small to show can come of them.
template <std::size_t Arity, class T>
bool of_like_sizes(const T* given) {
  double least = std::numeric_limits<double>::max();
  double largest = 0;
  for (const std::complex<double> z : std::span(given, Arity)) {
    for (const double part : {std::abs(z.real()), std::abs(z.imag())}) {
      least = part == 0 ? least : std::min(least, part);
      largest = std::max(largest, part);
    }
  }
  return largest * 0x1p-64 < least;
}

template <Symmetric Formula, class T>
T careful(Formula formula, const T* given, Function id) {
  const std::optional<T> known = shortcut<Formula>(id, given, 0);
  return known ? *known : last_stage(formula, given, of_like_sizes<Formula::kArity>(given));
}

/// Beyond the range of the first stage, `fast` carries a separate exponent. Where its terms cancel
/// it leaves the call to the accurate form.
template <class Formula, class T>
T careful_fast(const T* given, double r, Function accurate) {
  if (const std::optional<T> known = shortcut<Formula>(fast_form(accurate), given, r)) {
    return *known;
  }
  if (!AsInThePaper::takes(Formula(), widened<double, Formula::kArity>(given))) {
    const auto scaled_arguments = widened<Scaled, Formula::kArity>(given);
    auto estimate = Formula::evaluate(scaled_arguments, plain_rule(r));
    if constexpr (!std::is_same_v<T, double>) {
      estimate.value.im = Formula::is_real(scaled_arguments) ? Scaled(0.0) : estimate.value.im;
    }
    if (keeps_its_digits(estimate)) {
      return to_double(estimate.value + Like<Scaled, T>(0.0));  // an exact zero is +0
    }
  }
  std::array<T, Formula::kArity> arguments{};
  std::copy_n(given, Formula::kArity, arguments.begin());
  return call(accurate, arguments);
}

CARLSON_ISA_END
