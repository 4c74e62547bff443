// The GNU Scientific Library. It takes the modulus k, and its n has the opposite sign to ours.
#include <gsl/gsl_errno.h>
#include <gsl/gsl_sf_ellint.h>

#include "peer.hpp"

int carlson_plugin_evaluate(const char* function, int is_complex, size_t rows, const double* args,
                            double* results) {
  using A = const carlson::peer::Arguments&;
  constexpr gsl_mode_t kMode = GSL_PREC_DOUBLE;
  static const carlson::peer::Offers offers{
      {"rf", {3, [](A a) { return gsl_sf_ellint_RF(a[0], a[1], a[2], kMode); }}},
      {"rc", {2, [](A a) { return gsl_sf_ellint_RC(a[0], a[1], kMode); }}},
      {"rd", {3, [](A a) { return gsl_sf_ellint_RD(a[0], a[1], a[2], kMode); }}},
      {"rj", {4, [](A a) { return gsl_sf_ellint_RJ(a[0], a[1], a[2], a[3], kMode); }}},
      {"ellip_k", {1, [](A a) { return gsl_sf_ellint_Kcomp(a[0], kMode); }}},
      {"ellip_e", {1, [](A a) { return gsl_sf_ellint_Ecomp(a[0], kMode); }}},
      {"ellip_d", {1, [](A a) { return gsl_sf_ellint_Dcomp(a[0], kMode); }}},
      {"ellip_pi", {2, [](A a) { return gsl_sf_ellint_Pcomp(a[0], -a[1], kMode); }}},
      {"ellip_f", {2, [](A a) { return gsl_sf_ellint_F(a[0], a[1], kMode); }}},
      {"ellip_e_inc", {2, [](A a) { return gsl_sf_ellint_E(a[0], a[1], kMode); }}},
      {"ellip_d_inc", {2, [](A a) { return gsl_sf_ellint_D(a[0], a[1], kMode); }}},
      {"ellip_pi_inc", {3, [](A a) { return gsl_sf_ellint_P(a[0], a[1], -a[2], kMode); }}},
  };
  gsl_set_error_handler_off();  // a refusal is then NaN, not an abort
  return carlson::peer::evaluate(offers, function, is_complex, rows, args, results);
}
