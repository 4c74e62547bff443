#include <carlson/legendre.hpp>

#include "catalog/legendre_domains.hpp"
#include "catalog/native.hpp"

namespace carlson::harness {
namespace {

Function legendre(std::string name, reference::Function reference, Natives accurate,
                  LegendreShape shape) {
  shape.takes_m = name.ends_with("_m");
  shape.is_complex = accurate.complex.scalar != nullptr;
  const std::string m = shape.takes_m ? "m" : "k^2";
  std::vector<std::string> arguments{shape.takes_m ? "m" : "k"};
  std::string valid = m + " <= 1";
  if (shape.has_phi) {
    arguments.insert(arguments.begin(), "phi");
  }
  if (shape.has_n) {
    arguments.emplace_back("n");
  }
  if (shape.edge == Edge::above_one) {
    valid += ", or |phi| < pi/2 and " + m + " sin^2 phi <= 1";
  } else if (shape.edge == Edge::below_zero && shape.takes_m) {
    valid = "0 <= m <= 1, or m < 0, |phi| < pi/2 and (1 - m) sin^2 phi <= 1";
  }
  return {std::move(name),
          "Legendre's integrals",
          arguments,
          valid + (shape.is_complex ? ", or complex" : ""),
          reference,
          accurate,
          {},
          legendre_domains(shape)};
}

}  // namespace

std::vector<Function> legendre_functions() {
  const LegendreShape complete;
  const LegendreShape complete_third{.has_n = true};
  const LegendreShape incomplete{.has_phi = true, .edge = Edge::above_one};
  const LegendreShape third{.has_phi = true, .has_n = true, .edge = Edge::above_one};
  const LegendreShape zeta{.has_phi = true};
  const LegendreShape lambda{.has_phi = true, .edge = Edge::below_zero};
  return {
      legendre("ellip_k", reference::ellip_k, real_and_complex<1>([](double, auto k, auto... a) {
                 return ellip_k(Modulus(k), a...);
               }),
               complete),
      legendre("ellip_k_m", reference::ellip_k_m,
               real_and_complex<1>(
                   [](double, auto m, auto... a) { return ellip_k_m(Parameter(m), a...); }),
               complete),
      legendre("ellip_e", reference::ellip_e, real_and_complex<1>([](double, auto k, auto... a) {
                 return ellip_e(Modulus(k), a...);
               }),
               complete),
      legendre("ellip_e_m", reference::ellip_e_m,
               real_and_complex<1>(
                   [](double, auto m, auto... a) { return ellip_e_m(Parameter(m), a...); }),
               complete),
      legendre("ellip_d", reference::ellip_d, real_and_complex<1>([](double, auto k, auto... a) {
                 return ellip_d(Modulus(k), a...);
               }),
               complete),
      legendre("ellip_d_m", reference::ellip_d_m,
               real_and_complex<1>(
                   [](double, auto m, auto... a) { return ellip_d_m(Parameter(m), a...); }),
               complete),
      legendre("ellip_b", reference::ellip_b, real_and_complex<1>([](double, auto k, auto... a) {
                 return ellip_b(Modulus(k), a...);
               }),
               complete),
      legendre("ellip_b_m", reference::ellip_b_m,
               real_and_complex<1>(
                   [](double, auto m, auto... a) { return ellip_b_m(Parameter(m), a...); }),
               complete),
      legendre("ellip_pi", reference::ellip_pi,
               real_only<2>([](double, auto k, auto... a) { return ellip_pi(Modulus(k), a...); }),
               complete_third),
      legendre("ellip_pi_m", reference::ellip_pi_m, real_only<2>([](double, auto m, auto... a) {
                 return ellip_pi_m(Parameter(m), a...);
               }),
               complete_third),
      legendre("ellip_f", reference::ellip_f, real_only<2>([](double, auto phi, auto k, auto... a) {
                 return ellip_f(phi, Modulus(k), a...);
               }),
               incomplete),
      legendre("ellip_f_m", reference::ellip_f_m,
               real_only<2>([](double, auto phi, auto m, auto... a) {
                 return ellip_f_m(phi, Parameter(m), a...);
               }),
               incomplete),
      legendre("ellip_e_inc", reference::ellip_e_inc,
               real_only<2>([](double, auto phi, auto k, auto... a) {
                 return ellip_e_inc(phi, Modulus(k), a...);
               }),
               incomplete),
      legendre("ellip_e_inc_m", reference::ellip_e_inc_m,
               real_only<2>([](double, auto phi, auto m, auto... a) {
                 return ellip_e_inc_m(phi, Parameter(m), a...);
               }),
               incomplete),
      legendre("ellip_d_inc", reference::ellip_d_inc,
               real_only<2>([](double, auto phi, auto k, auto... a) {
                 return ellip_d_inc(phi, Modulus(k), a...);
               }),
               incomplete),
      legendre("ellip_d_inc_m", reference::ellip_d_inc_m,
               real_only<2>([](double, auto phi, auto m, auto... a) {
                 return ellip_d_inc_m(phi, Parameter(m), a...);
               }),
               incomplete),
      legendre("ellip_pi_inc", reference::ellip_pi_inc,
               real_only<3>([](double, auto phi, auto k, auto... a) {
                 return ellip_pi_inc(phi, Modulus(k), a...);
               }),
               third),
      legendre("ellip_pi_inc_m", reference::ellip_pi_inc_m,
               real_only<3>([](double, auto phi, auto m, auto... a) {
                 return ellip_pi_inc_m(phi, Parameter(m), a...);
               }),
               third),
      legendre("jacobi_zeta", reference::jacobi_zeta,
               real_only<2>([](double, auto phi, auto k, auto... a) {
                 return jacobi_zeta(phi, Modulus(k), a...);
               }),
               zeta),
      legendre("jacobi_zeta_m", reference::jacobi_zeta_m,
               real_only<2>([](double, auto phi, auto m, auto... a) {
                 return jacobi_zeta_m(phi, Parameter(m), a...);
               }),
               zeta),
      legendre("heuman_lambda", reference::heuman_lambda,
               real_only<2>([](double, auto phi, auto k, auto... a) {
                 return heuman_lambda(phi, Modulus(k), a...);
               }),
               lambda),
      legendre("heuman_lambda_m", reference::heuman_lambda_m,
               real_only<2>([](double, auto phi, auto m, auto... a) {
                 return heuman_lambda_m(phi, Parameter(m), a...);
               }),
               lambda),
  };
}

}  // namespace carlson::harness
