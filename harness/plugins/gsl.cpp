// The GNU Scientific Library. Its integrals take the modulus k, and its n has the opposite sign to
// ours. Its Jacobi functions take m.
#include <gsl/gsl_errno.h>
#include <gsl/gsl_sf_ellint.h>
#include <gsl/gsl_sf_elljac.h>

#include <cmath>
#include <utility>

#include "peer.hpp"

namespace carlson::peer {
namespace {

bool domain_error_reported = false;

void note_error(const char* /*reason*/, const char* /*file*/, int /*line*/, int error) {
  domain_error_reported = domain_error_reported || error == GSL_EDOM;
}

double checked(double value) {
  if (std::exchange(domain_error_reported, false) && std::isnan(value)) {
    throw std::domain_error("GSL_EDOM");
  }
  return value;
}

/// sn, cn and dn. After an error it leaves zeros in them.
template <std::size_t Which>
double jacobi(const Arguments<double>& a) {
  std::array<double, 3> values{};
  const int status = gsl_sf_elljac_e(a[0], a[1], values.data(), &values[1], &values[2]);
  return checked(status == GSL_SUCCESS ? values[Which] : std::nan(""));
}

}  // namespace

int evaluate(const Batch& batch) {
  using A = const Arguments<double>&;
  constexpr gsl_mode_t kMode = GSL_PREC_DOUBLE;
  static const Offers<double> offers{
      {"rf", {3, [](A a) { return checked(gsl_sf_ellint_RF(a[0], a[1], a[2], kMode)); }}},
      {"rc", {2, [](A a) { return checked(gsl_sf_ellint_RC(a[0], a[1], kMode)); }}},
      {"rd", {3, [](A a) { return checked(gsl_sf_ellint_RD(a[0], a[1], a[2], kMode)); }}},
      {"rj", {4, [](A a) { return checked(gsl_sf_ellint_RJ(a[0], a[1], a[2], a[3], kMode)); }}},
      {"ellip_k", {1, [](A a) { return checked(gsl_sf_ellint_Kcomp(a[0], kMode)); }}},
      {"ellip_e", {1, [](A a) { return checked(gsl_sf_ellint_Ecomp(a[0], kMode)); }}},
      {"ellip_d", {1, [](A a) { return checked(gsl_sf_ellint_Dcomp(a[0], kMode)); }}},
      {"ellip_pi", {2, [](A a) { return checked(gsl_sf_ellint_Pcomp(a[0], -a[1], kMode)); }}},
      {"ellip_f", {2, [](A a) { return checked(gsl_sf_ellint_F(a[0], a[1], kMode)); }}},
      {"ellip_e_inc", {2, [](A a) { return checked(gsl_sf_ellint_E(a[0], a[1], kMode)); }}},
      {"ellip_d_inc", {2, [](A a) { return checked(gsl_sf_ellint_D(a[0], a[1], kMode)); }}},
      {"ellip_pi_inc", {3, [](A a) { return checked(gsl_sf_ellint_P(a[0], a[1], -a[2], kMode)); }}},
      {"jacobi_sn_m", {2, jacobi<0>}},
      {"jacobi_cn_m", {2, jacobi<1>}},
      {"jacobi_dn_m", {2, jacobi<2>}},
  };
  gsl_set_error_handler(note_error);  // its own would abort
  return batch.evaluate(offers);
}

}  // namespace carlson::peer
