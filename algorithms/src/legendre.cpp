#include <carlson/legendre.hpp>

#include "dispatch.hpp"

namespace carlson {

using detail::call;
using detail::call_batch;
using detail::Function;

double ellip_k(Modulus<double> k) noexcept { return call(Function::ellip_k, std::array{k.value}); }

Complex ellip_k(Modulus<Complex> k) noexcept {
  return call(Function::ellip_k, std::array{k.value});
}

void ellip_k(Modulus<Reals> k, std::span<double> out) {
  call_batch(Function::ellip_k, "ellip_k", std::array{k.value}, out);
}

void ellip_k(Modulus<Complexes> k, std::span<Complex> out) {
  call_batch(Function::ellip_k, "ellip_k", std::array{k.value}, out);
}

double ellip_k_m(Parameter<double> m) noexcept {
  return call(Function::ellip_k_m, std::array{m.value});
}

Complex ellip_k_m(Parameter<Complex> m) noexcept {
  return call(Function::ellip_k_m, std::array{m.value});
}

void ellip_k_m(Parameter<Reals> m, std::span<double> out) {
  call_batch(Function::ellip_k_m, "ellip_k_m", std::array{m.value}, out);
}

void ellip_k_m(Parameter<Complexes> m, std::span<Complex> out) {
  call_batch(Function::ellip_k_m, "ellip_k_m", std::array{m.value}, out);
}

double ellip_e(Modulus<double> k) noexcept { return call(Function::ellip_e, std::array{k.value}); }

Complex ellip_e(Modulus<Complex> k) noexcept {
  return call(Function::ellip_e, std::array{k.value});
}

void ellip_e(Modulus<Reals> k, std::span<double> out) {
  call_batch(Function::ellip_e, "ellip_e", std::array{k.value}, out);
}

void ellip_e(Modulus<Complexes> k, std::span<Complex> out) {
  call_batch(Function::ellip_e, "ellip_e", std::array{k.value}, out);
}

double ellip_e_m(Parameter<double> m) noexcept {
  return call(Function::ellip_e_m, std::array{m.value});
}

Complex ellip_e_m(Parameter<Complex> m) noexcept {
  return call(Function::ellip_e_m, std::array{m.value});
}

void ellip_e_m(Parameter<Reals> m, std::span<double> out) {
  call_batch(Function::ellip_e_m, "ellip_e_m", std::array{m.value}, out);
}

void ellip_e_m(Parameter<Complexes> m, std::span<Complex> out) {
  call_batch(Function::ellip_e_m, "ellip_e_m", std::array{m.value}, out);
}

double ellip_d(Modulus<double> k) noexcept { return call(Function::ellip_d, std::array{k.value}); }

Complex ellip_d(Modulus<Complex> k) noexcept {
  return call(Function::ellip_d, std::array{k.value});
}

void ellip_d(Modulus<Reals> k, std::span<double> out) {
  call_batch(Function::ellip_d, "ellip_d", std::array{k.value}, out);
}

void ellip_d(Modulus<Complexes> k, std::span<Complex> out) {
  call_batch(Function::ellip_d, "ellip_d", std::array{k.value}, out);
}

double ellip_d_m(Parameter<double> m) noexcept {
  return call(Function::ellip_d_m, std::array{m.value});
}

Complex ellip_d_m(Parameter<Complex> m) noexcept {
  return call(Function::ellip_d_m, std::array{m.value});
}

void ellip_d_m(Parameter<Reals> m, std::span<double> out) {
  call_batch(Function::ellip_d_m, "ellip_d_m", std::array{m.value}, out);
}

void ellip_d_m(Parameter<Complexes> m, std::span<Complex> out) {
  call_batch(Function::ellip_d_m, "ellip_d_m", std::array{m.value}, out);
}

double ellip_b(Modulus<double> k) noexcept { return call(Function::ellip_b, std::array{k.value}); }

Complex ellip_b(Modulus<Complex> k) noexcept {
  return call(Function::ellip_b, std::array{k.value});
}

void ellip_b(Modulus<Reals> k, std::span<double> out) {
  call_batch(Function::ellip_b, "ellip_b", std::array{k.value}, out);
}

void ellip_b(Modulus<Complexes> k, std::span<Complex> out) {
  call_batch(Function::ellip_b, "ellip_b", std::array{k.value}, out);
}

double ellip_b_m(Parameter<double> m) noexcept {
  return call(Function::ellip_b_m, std::array{m.value});
}

Complex ellip_b_m(Parameter<Complex> m) noexcept {
  return call(Function::ellip_b_m, std::array{m.value});
}

void ellip_b_m(Parameter<Reals> m, std::span<double> out) {
  call_batch(Function::ellip_b_m, "ellip_b_m", std::array{m.value}, out);
}

void ellip_b_m(Parameter<Complexes> m, std::span<Complex> out) {
  call_batch(Function::ellip_b_m, "ellip_b_m", std::array{m.value}, out);
}

double ellip_pi(Modulus<double> k, double n) noexcept {
  return call(Function::ellip_pi, std::array{k.value, n});
}

void ellip_pi(Modulus<Reals> k, Reals n, std::span<double> out) {
  call_batch(Function::ellip_pi, "ellip_pi", std::array{k.value, n}, out);
}

double ellip_pi_m(Parameter<double> m, double n) noexcept {
  return call(Function::ellip_pi_m, std::array{m.value, n});
}

void ellip_pi_m(Parameter<Reals> m, Reals n, std::span<double> out) {
  call_batch(Function::ellip_pi_m, "ellip_pi_m", std::array{m.value, n}, out);
}

double ellip_f(double phi, Modulus<double> k) noexcept {
  return call(Function::ellip_f, std::array{phi, k.value});
}

void ellip_f(Reals phi, Modulus<Reals> k, std::span<double> out) {
  call_batch(Function::ellip_f, "ellip_f", std::array{phi, k.value}, out);
}

double ellip_f_m(double phi, Parameter<double> m) noexcept {
  return call(Function::ellip_f_m, std::array{phi, m.value});
}

void ellip_f_m(Reals phi, Parameter<Reals> m, std::span<double> out) {
  call_batch(Function::ellip_f_m, "ellip_f_m", std::array{phi, m.value}, out);
}

double ellip_e_inc(double phi, Modulus<double> k) noexcept {
  return call(Function::ellip_e_inc, std::array{phi, k.value});
}

void ellip_e_inc(Reals phi, Modulus<Reals> k, std::span<double> out) {
  call_batch(Function::ellip_e_inc, "ellip_e_inc", std::array{phi, k.value}, out);
}

double ellip_e_inc_m(double phi, Parameter<double> m) noexcept {
  return call(Function::ellip_e_inc_m, std::array{phi, m.value});
}

void ellip_e_inc_m(Reals phi, Parameter<Reals> m, std::span<double> out) {
  call_batch(Function::ellip_e_inc_m, "ellip_e_inc_m", std::array{phi, m.value}, out);
}

double ellip_d_inc(double phi, Modulus<double> k) noexcept {
  return call(Function::ellip_d_inc, std::array{phi, k.value});
}

void ellip_d_inc(Reals phi, Modulus<Reals> k, std::span<double> out) {
  call_batch(Function::ellip_d_inc, "ellip_d_inc", std::array{phi, k.value}, out);
}

double ellip_d_inc_m(double phi, Parameter<double> m) noexcept {
  return call(Function::ellip_d_inc_m, std::array{phi, m.value});
}

void ellip_d_inc_m(Reals phi, Parameter<Reals> m, std::span<double> out) {
  call_batch(Function::ellip_d_inc_m, "ellip_d_inc_m", std::array{phi, m.value}, out);
}

double ellip_pi_inc(double phi, Modulus<double> k, double n) noexcept {
  return call(Function::ellip_pi_inc, std::array{phi, k.value, n});
}

void ellip_pi_inc(Reals phi, Modulus<Reals> k, Reals n, std::span<double> out) {
  call_batch(Function::ellip_pi_inc, "ellip_pi_inc", std::array{phi, k.value, n}, out);
}

double ellip_pi_inc_m(double phi, Parameter<double> m, double n) noexcept {
  return call(Function::ellip_pi_inc_m, std::array{phi, m.value, n});
}

void ellip_pi_inc_m(Reals phi, Parameter<Reals> m, Reals n, std::span<double> out) {
  call_batch(Function::ellip_pi_inc_m, "ellip_pi_inc_m", std::array{phi, m.value, n}, out);
}

double jacobi_zeta(double phi, Modulus<double> k) noexcept {
  return call(Function::jacobi_zeta, std::array{phi, k.value});
}

void jacobi_zeta(Reals phi, Modulus<Reals> k, std::span<double> out) {
  call_batch(Function::jacobi_zeta, "jacobi_zeta", std::array{phi, k.value}, out);
}

double jacobi_zeta_m(double phi, Parameter<double> m) noexcept {
  return call(Function::jacobi_zeta_m, std::array{phi, m.value});
}

void jacobi_zeta_m(Reals phi, Parameter<Reals> m, std::span<double> out) {
  call_batch(Function::jacobi_zeta_m, "jacobi_zeta_m", std::array{phi, m.value}, out);
}

double heuman_lambda(double phi, Modulus<double> k) noexcept {
  return call(Function::heuman_lambda, std::array{phi, k.value});
}

void heuman_lambda(Reals phi, Modulus<Reals> k, std::span<double> out) {
  call_batch(Function::heuman_lambda, "heuman_lambda", std::array{phi, k.value}, out);
}

double heuman_lambda_m(double phi, Parameter<double> m) noexcept {
  return call(Function::heuman_lambda_m, std::array{phi, m.value});
}

void heuman_lambda_m(Reals phi, Parameter<Reals> m, std::span<double> out) {
  call_batch(Function::heuman_lambda_m, "heuman_lambda_m", std::array{phi, m.value}, out);
}

}  // namespace carlson
