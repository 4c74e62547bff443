#pragma once

#include <concepts>

#include "careful/last_stage.hpp"
#include "dispatch.hpp"
#include "formulas/bulirsch.hpp"
#include "special_values/bulirsch.hpp"
#include "special_values/constants.hpp"

CARLSON_ISA_BEGIN

/// All three are the integrand of cel up to the tangent x.
template <class Formula>
double careful_el(const double* given, double p, double a, double b) {
  const double x = given[0];
  if (std::isinf(x)) {
    return std::copysign(1.0, x) * call(Function::cel, std::array{given[1], p, a, b});
  }
  using Exact = Wide<6>;
  if (std::isfinite(p) && !is_nan({x, given[1]}) && Exact(p) * Exact(x) * Exact(x) == Exact(-1.0)) {
    return x * kInfinity;
  }
  const std::optional<double> special = special_el(x, given[1], p, a, b);
  return special ? *special : last_stage(Formula(), given);
}

template <std::same_as<El1> Formula>
double careful(Formula /*formula*/, const double* a, Function /*id*/) {
  return careful_el<Formula>(a, 1, 1, 1);
}

template <std::same_as<El2> Formula>
double careful(Formula /*formula*/, const double* a, Function /*id*/) {
  return careful_el<Formula>(a, 1, a[2], a[3]);
}

template <std::same_as<El3> Formula>
double careful(Formula /*formula*/, const double* a, Function /*id*/) {
  return careful_el<Formula>(a, a[2], 1, 1);
}

template <std::same_as<Cel> Formula>
double careful(Formula /*formula*/, const double* a, Function /*id*/) {
  const std::optional<double> special = special_cel(a[0], a[1], a[2], a[3]);
  return special ? *special : last_stage(Formula(), a);
}

template <std::same_as<QuarticIntegral> Formula>
double careful(Formula /*formula*/, const double* given, Function /*id*/) {
  constexpr std::size_t kArity = Formula::kArity;
  if (std::any_of(given, given + kArity, [](double x) { return std::isnan(x); })) {
    return kNan;
  }
  if (given[6] == given[7]) {
    return 0;
  }
  bool real = true;
  bool diverges = false;
  std::optional<bool> negated;
  for_each_piece(widened<Wide<2>, kArity>(given), [&](const Quartic<Wide<2>>& piece) {
    const bool same_sign = negated.value_or(piece.first.negated) == piece.first.negated;
    negated = piece.first.negated;
    real = real && same_sign && piece.is_real();
    diverges = diverges || piece.diverges();
  });
  if (!real) {
    return kNan;
  }
  return diverges ? std::copysign(kInfinity, given[7] - given[6])
                  : last_stage<kWidestForQuartic>(Formula(), given);
}

CARLSON_ISA_END
