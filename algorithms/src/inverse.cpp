#include <carlson/inverse.hpp>

#include "dispatch.hpp"

namespace carlson {

using detail::call;
using detail::call_batch;
using detail::Function;

double rc_log(double x, double y) noexcept { return call(Function::rc_log, std::array{x, y}); }

Complex rc_log(Complex x, Complex y) noexcept { return call(Function::rc_log, std::array{x, y}); }

void rc_log(Reals x, Reals y, std::span<double> out) {
  call_batch(Function::rc_log, "rc_log", std::array{x, y}, out);
}

void rc_log(Complexes x, Complexes y, std::span<Complex> out) {
  call_batch(Function::rc_log, "rc_log", std::array{x, y}, out);
}

double rc_atan(double x, double y) noexcept { return call(Function::rc_atan, std::array{x, y}); }

Complex rc_atan(Complex x, Complex y) noexcept { return call(Function::rc_atan, std::array{x, y}); }

void rc_atan(Reals x, Reals y, std::span<double> out) {
  call_batch(Function::rc_atan, "rc_atan", std::array{x, y}, out);
}

void rc_atan(Complexes x, Complexes y, std::span<Complex> out) {
  call_batch(Function::rc_atan, "rc_atan", std::array{x, y}, out);
}

double rc_atanh(double x, double y) noexcept { return call(Function::rc_atanh, std::array{x, y}); }

Complex rc_atanh(Complex x, Complex y) noexcept {
  return call(Function::rc_atanh, std::array{x, y});
}

void rc_atanh(Reals x, Reals y, std::span<double> out) {
  call_batch(Function::rc_atanh, "rc_atanh", std::array{x, y}, out);
}

void rc_atanh(Complexes x, Complexes y, std::span<Complex> out) {
  call_batch(Function::rc_atanh, "rc_atanh", std::array{x, y}, out);
}

double rc_asin(double x, double y) noexcept { return call(Function::rc_asin, std::array{x, y}); }

Complex rc_asin(Complex x, Complex y) noexcept { return call(Function::rc_asin, std::array{x, y}); }

void rc_asin(Reals x, Reals y, std::span<double> out) {
  call_batch(Function::rc_asin, "rc_asin", std::array{x, y}, out);
}

void rc_asin(Complexes x, Complexes y, std::span<Complex> out) {
  call_batch(Function::rc_asin, "rc_asin", std::array{x, y}, out);
}

double rc_asinh(double x, double y) noexcept { return call(Function::rc_asinh, std::array{x, y}); }

Complex rc_asinh(Complex x, Complex y) noexcept {
  return call(Function::rc_asinh, std::array{x, y});
}

void rc_asinh(Reals x, Reals y, std::span<double> out) {
  call_batch(Function::rc_asinh, "rc_asinh", std::array{x, y}, out);
}

void rc_asinh(Complexes x, Complexes y, std::span<Complex> out) {
  call_batch(Function::rc_asinh, "rc_asinh", std::array{x, y}, out);
}

double rc_acos(double x, double y) noexcept { return call(Function::rc_acos, std::array{x, y}); }

Complex rc_acos(Complex x, Complex y) noexcept { return call(Function::rc_acos, std::array{x, y}); }

void rc_acos(Reals x, Reals y, std::span<double> out) {
  call_batch(Function::rc_acos, "rc_acos", std::array{x, y}, out);
}

void rc_acos(Complexes x, Complexes y, std::span<Complex> out) {
  call_batch(Function::rc_acos, "rc_acos", std::array{x, y}, out);
}

double rc_acosh(double x, double y) noexcept { return call(Function::rc_acosh, std::array{x, y}); }

Complex rc_acosh(Complex x, Complex y) noexcept {
  return call(Function::rc_acosh, std::array{x, y});
}

void rc_acosh(Reals x, Reals y, std::span<double> out) {
  call_batch(Function::rc_acosh, "rc_acosh", std::array{x, y}, out);
}

void rc_acosh(Complexes x, Complexes y, std::span<Complex> out) {
  call_batch(Function::rc_acosh, "rc_acosh", std::array{x, y}, out);
}

}  // namespace carlson
