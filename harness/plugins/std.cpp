// The special functions of C++17. They take the modulus k first, and their n has our sign.
#include <cmath>

#include "peer.hpp"

int carlson_plugin_evaluate(const char* function, int is_complex, size_t rows, const double* args,
                            double* results) {
  using A = const carlson::peer::Arguments&;
  static const carlson::peer::Offers offers{
      {"ellip_k", {1, [](A a) { return std::comp_ellint_1(a[0]); }}},
      {"ellip_e", {1, [](A a) { return std::comp_ellint_2(a[0]); }}},
      {"ellip_pi", {2, [](A a) { return std::comp_ellint_3(a[0], a[1]); }}},
      {"ellip_f", {2, [](A a) { return std::ellint_1(a[1], a[0]); }}},
      {"ellip_e_inc", {2, [](A a) { return std::ellint_2(a[1], a[0]); }}},
      {"ellip_pi_inc", {3, [](A a) { return std::ellint_3(a[1], a[2], a[0]); }}},
  };
  return carlson::peer::evaluate(offers, function, is_complex, rows, args, results);
}
