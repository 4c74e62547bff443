// Bulirsch's integrals, for all real arguments. Past a pole, el3 and cel are principal values.
#pragma once

#include <carlson/types.hpp>

namespace carlson {

/// F(arctan x, k), for kc^2 = 1 - k^2.
double el1(double x, double kc) noexcept;
void el1(Reals x, Reals kc, std::span<double> out);

/// The integral up to arctan x of (a cos^2 + b sin^2) / sqrt(cos^2 + kc^2 sin^2).
double el2(double x, double kc, double a, double b) noexcept;
void el2(Reals x, Reals kc, Reals a, Reals b, std::span<double> out);

/// The integral up to arctan x of 1 / ((cos^2 + p sin^2) sqrt(cos^2 + kc^2 sin^2)).
double el3(double x, double kc, double p) noexcept;
void el3(Reals x, Reals kc, Reals p, std::span<double> out);

/// The integral up to pi/2 of (a cos^2 + b sin^2) / ((cos^2 + p sin^2) sqrt(cos^2 + kc^2 sin^2)).
double cel(double kc, double p, double a, double b) noexcept;
void cel(Reals kc, Reals p, Reals a, Reals b, std::span<double> out);

}  // namespace carlson
