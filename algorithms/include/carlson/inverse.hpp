// Elementary functions of x/y, from R_C. The quotient is not rounded first. y must be real; a
// complex x gives the principal branch, with the cuts and signed zeros of <complex>.
#pragma once

#include <carlson/types.hpp>

namespace carlson {

/// ln(x/y)
double rc_log(double x, double y) noexcept;
Complex rc_log(Complex x, Complex y) noexcept;
void rc_log(Reals x, Reals y, std::span<double> out);
void rc_log(Complexes x, Complexes y, std::span<Complex> out);

/// arctan(x/y)
double rc_atan(double x, double y) noexcept;
Complex rc_atan(Complex x, Complex y) noexcept;
void rc_atan(Reals x, Reals y, std::span<double> out);
void rc_atan(Complexes x, Complexes y, std::span<Complex> out);

/// arctanh(x/y)
double rc_atanh(double x, double y) noexcept;
Complex rc_atanh(Complex x, Complex y) noexcept;
void rc_atanh(Reals x, Reals y, std::span<double> out);
void rc_atanh(Complexes x, Complexes y, std::span<Complex> out);

/// arcsin(x/y)
double rc_asin(double x, double y) noexcept;
Complex rc_asin(Complex x, Complex y) noexcept;
void rc_asin(Reals x, Reals y, std::span<double> out);
void rc_asin(Complexes x, Complexes y, std::span<Complex> out);

/// arcsinh(x/y)
double rc_asinh(double x, double y) noexcept;
Complex rc_asinh(Complex x, Complex y) noexcept;
void rc_asinh(Reals x, Reals y, std::span<double> out);
void rc_asinh(Complexes x, Complexes y, std::span<Complex> out);

/// arccos(x/y)
double rc_acos(double x, double y) noexcept;
Complex rc_acos(Complex x, Complex y) noexcept;
void rc_acos(Reals x, Reals y, std::span<double> out);
void rc_acos(Complexes x, Complexes y, std::span<Complex> out);

/// arccosh(x/y)
double rc_acosh(double x, double y) noexcept;
Complex rc_acosh(Complex x, Complex y) noexcept;
void rc_acosh(Reals x, Reals y, std::span<double> out);
void rc_acosh(Complexes x, Complexes y, std::span<Complex> out);

}  // namespace carlson
