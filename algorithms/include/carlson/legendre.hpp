// Legendre's integrals, of a Modulus k or, with the suffix _m, of a Parameter m = k^2.
//
//   carlson::ellip_f(phi, carlson::Modulus(0.5)) == carlson::ellip_f_m(phi,
//   carlson::Parameter(0.25))
//
// The amplitude phi may be of any size, and m may be negative. For k^2 > 1 a real result needs
// |phi| < pi/2 and k^2 sin^2 phi <= 1. A complex k^2 > 1 takes its side from the sign of its zero.
#pragma once

#include <carlson/modulus.hpp>

namespace carlson {

/// K, the complete integral of the first kind.
double ellip_k(Modulus<double> k) noexcept;
Complex ellip_k(Modulus<Complex> k) noexcept;
void ellip_k(Modulus<Reals> k, std::span<double> out);
void ellip_k(Modulus<Complexes> k, std::span<Complex> out);
double ellip_k_m(Parameter<double> m) noexcept;
Complex ellip_k_m(Parameter<Complex> m) noexcept;
void ellip_k_m(Parameter<Reals> m, std::span<double> out);
void ellip_k_m(Parameter<Complexes> m, std::span<Complex> out);

/// E, the complete integral of the second kind.
double ellip_e(Modulus<double> k) noexcept;
Complex ellip_e(Modulus<Complex> k) noexcept;
void ellip_e(Modulus<Reals> k, std::span<double> out);
void ellip_e(Modulus<Complexes> k, std::span<Complex> out);
double ellip_e_m(Parameter<double> m) noexcept;
Complex ellip_e_m(Parameter<Complex> m) noexcept;
void ellip_e_m(Parameter<Reals> m, std::span<double> out);
void ellip_e_m(Parameter<Complexes> m, std::span<Complex> out);

/// D = (K - E) / k^2.
double ellip_d(Modulus<double> k) noexcept;
Complex ellip_d(Modulus<Complex> k) noexcept;
void ellip_d(Modulus<Reals> k, std::span<double> out);
void ellip_d(Modulus<Complexes> k, std::span<Complex> out);
double ellip_d_m(Parameter<double> m) noexcept;
Complex ellip_d_m(Parameter<Complex> m) noexcept;
void ellip_d_m(Parameter<Reals> m, std::span<double> out);
void ellip_d_m(Parameter<Complexes> m, std::span<Complex> out);

/// B = (E - (1 - k^2) K) / k^2.
double ellip_b(Modulus<double> k) noexcept;
Complex ellip_b(Modulus<Complex> k) noexcept;
void ellip_b(Modulus<Reals> k, std::span<double> out);
void ellip_b(Modulus<Complexes> k, std::span<Complex> out);
double ellip_b_m(Parameter<double> m) noexcept;
Complex ellip_b_m(Parameter<Complex> m) noexcept;
void ellip_b_m(Parameter<Reals> m, std::span<double> out);
void ellip_b_m(Parameter<Complexes> m, std::span<Complex> out);

/// The complete integral of the third kind, with the factor 1 - n sin^2. For n > 1 it is the
/// principal value.
double ellip_pi(Modulus<double> k, double n) noexcept;
void ellip_pi(Modulus<Reals> k, Reals n, std::span<double> out);
double ellip_pi_m(Parameter<double> m, double n) noexcept;
void ellip_pi_m(Parameter<Reals> m, Reals n, std::span<double> out);

/// F(phi, k), the integral of the first kind.
double ellip_f(double phi, Modulus<double> k) noexcept;
void ellip_f(Reals phi, Modulus<Reals> k, std::span<double> out);
double ellip_f_m(double phi, Parameter<double> m) noexcept;
void ellip_f_m(Reals phi, Parameter<Reals> m, std::span<double> out);

/// E(phi, k), the integral of the second kind.
double ellip_e_inc(double phi, Modulus<double> k) noexcept;
void ellip_e_inc(Reals phi, Modulus<Reals> k, std::span<double> out);
double ellip_e_inc_m(double phi, Parameter<double> m) noexcept;
void ellip_e_inc_m(Reals phi, Parameter<Reals> m, std::span<double> out);

/// D(phi, k) = (F - E) / k^2.
double ellip_d_inc(double phi, Modulus<double> k) noexcept;
void ellip_d_inc(Reals phi, Modulus<Reals> k, std::span<double> out);
double ellip_d_inc_m(double phi, Parameter<double> m) noexcept;
void ellip_d_inc_m(Reals phi, Parameter<Reals> m, std::span<double> out);

/// The integral of the third kind, with the factor 1 - n sin^2. Past its pole it is the principal
/// value.
double ellip_pi_inc(double phi, Modulus<double> k, double n) noexcept;
void ellip_pi_inc(Reals phi, Modulus<Reals> k, Reals n, std::span<double> out);
double ellip_pi_inc_m(double phi, Parameter<double> m, double n) noexcept;
void ellip_pi_inc_m(Reals phi, Parameter<Reals> m, Reals n, std::span<double> out);

/// Jacobi's Z(phi, k) = E(phi, k) - F(phi, k) E / K, for k^2 <= 1.
double jacobi_zeta(double phi, Modulus<double> k) noexcept;
void jacobi_zeta(Reals phi, Modulus<Reals> k, std::span<double> out);
double jacobi_zeta_m(double phi, Parameter<double> m) noexcept;
void jacobi_zeta_m(Reals phi, Parameter<Reals> m, std::span<double> out);

/// Heuman's Lambda_0(phi, k), for k^2 <= 1. A negative m needs |phi| < pi/2 and (1 - m) sin^2 phi
/// <= 1.
double heuman_lambda(double phi, Modulus<double> k) noexcept;
void heuman_lambda(Reals phi, Modulus<Reals> k, std::span<double> out);
double heuman_lambda_m(double phi, Parameter<double> m) noexcept;
void heuman_lambda_m(Reals phi, Parameter<Reals> m, std::span<double> out);

}  // namespace carlson
