// The values of Bulirsch's integrals that need no computing. Divergence comes before any limit.
#pragma once

#include <optional>

namespace carlson::detail {

std::optional<double> special_cel(double kc, double p, double a, double b);

/// For the integrand of cel up to a finite tangent x, short of a pole at that very point.
std::optional<double> special_el(double x, double kc, double p, double a, double b);

}  // namespace carlson::detail
