#pragma once

#include "careful/last_stage.hpp"
#include "dispatch.hpp"
#include "formulas/inverse.hpp"
#include "special_values/constants.hpp"

CARLSON_ISA_BEGIN

template <Inverse Kind>
double careful(InverseFunction<Kind> formula, const double* given, Function /*id*/) {
  const double x = std::signbit(given[1]) ? -given[0] : given[0];
  const double y = std::abs(given[1]);
  if (const auto special = special_inverse(Kind, x, y)) {
    return is_real_at(Kind, x / y, 1) ? special->real() : kNan;
  }
  return is_real_at(Kind, x, y) ? last_stage(formula, given) : kNan;
}

template <Inverse Kind>
std::complex<double> careful(InverseFunction<Kind> formula, const std::complex<double>* given,
                             Function id) {
  const std::complex<double> x = std::signbit(given[1].real()) ? -given[0] : given[0];
  const double y = given[1].imag() == 0 ? std::abs(given[1].real()) : kNan;
  if (const auto special = special_inverse(Kind, x, y)) {
    return with_direction(Kind, *special, x, [](std::complex<double> z) {
      return call(Function::rc_log, std::array{z, std::complex<double>(1)}).imag();
    });
  }
  if (x.imag() == 0 && is_real_at(Kind, x.real(), y)) {
    return {call(id, std::array{x.real(), y}), Kind == Inverse::acos ? -x.imag() : x.imag()};
  }
  const std::complex<double> result = last_stage(formula, given);
  const bool odd = Kind != Inverse::log && Kind != Inverse::acos && Kind != Inverse::acosh;
  return {odd && x.real() == 0 && result.real() == 0 ? x.real() : result.real(), result.imag()};
}

CARLSON_ISA_END
