// A second method, which shares nothing with duplication: Gauss-Legendre quadrature of the defining
// integrals, on MPC. It takes milliseconds, and its radius is an estimate, not a proof.
#pragma once

#include <carlson/reference/ball.hpp>

namespace carlson::reference {

enum class Integral { rf, rc, rd, rj, rg };

/// To about `bits` bits of the integral of the integrand's modulus. The arguments must be finite,
/// and the integral must converge.
ComplexBall by_quadrature(Integral integral, const Arguments& arguments, long bits);

}  // namespace carlson::reference
