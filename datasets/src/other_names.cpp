#include <fmt/format.h>

#include <carlson/datasets/other_names.hpp>
#include <carlson/datasets/text.hpp>

namespace carlson::datasets {

const std::vector<OtherName>& other_names() {
  static const std::vector<OtherName> names{
      {"SciPy", "ellipk", "m", "ellip_k_m m"},
      {"SciPy", "ellipkm1", "mc", "ellip_k_mc mc"},
      {"SciPy", "ellipe", "m", "ellip_e_m m"},
      {"SciPy", "ellipkinc", "phi, m", "ellip_f_m phi m"},
      {"SciPy", "ellipeinc", "phi, m", "ellip_e_inc_m phi m"},
      {"SciPy", "ellipj", "u, m", "jacobi_sn_m u m"},
      {"SciPy", "elliprf", "x, y, z", "rf x y z"},
      {"SciPy", "elliprc", "x, y", "rc x y"},
      {"SciPy", "elliprd", "x, y, z", "rd x y z"},
      {"SciPy", "elliprj", "x, y, z, p", "rj x y z p"},
      {"SciPy", "elliprg", "x, y, z", "rg x y z"},
      {"mpmath", "ellipf", "phi, m", "ellip_f_m phi m"},
      {"mpmath", "ellipe", "phi, m", "ellip_e_inc_m phi m"},
      {"mpmath", "ellippi", "n, m", "ellip_pi_m m n"},
      {"mpmath", "ellippi", "n, phi, m", "ellip_pi_inc_m phi m n"},
      {"C++17", "comp_ellint_1", "k", "ellip_k k"},
      {"C++17", "comp_ellint_2", "k", "ellip_e k"},
      {"C++17", "comp_ellint_3", "k, n", "ellip_pi k n"},
      {"Boost and C++17", "ellint_1", "k, phi", "ellip_f phi k"},
      {"Boost and C++17", "ellint_2", "k, phi", "ellip_e_inc phi k"},
      {"Boost and C++17", "ellint_3", "k, n, phi", "ellip_pi_inc phi k n"},
      {"Boost", "ellint_1", "k", "ellip_k k"},
      {"Boost", "ellint_2", "k", "ellip_e k"},
      {"Boost", "ellint_3", "k, n", "ellip_pi k n"},
      {"Boost", "ellint_d", "k", "ellip_d k"},
      {"Boost", "ellint_d", "k, phi", "ellip_d_inc phi k"},
      {"Boost", "jacobi_elliptic", "k, u", "jacobi_sn u k"},
      {"Boost", "ellint_rf", "x, y, z", "rf x y z"},
      {"Boost", "ellint_rc", "x, y", "rc x y"},
      {"Boost", "ellint_rd", "x, y, z", "rd x y z"},
      {"Boost", "ellint_rj", "x, y, z, p", "rj x y z p"},
      {"Boost", "ellint_rg", "x, y, z", "rg x y z"},
      {"GSL", "gsl_sf_ellint_Kcomp", "k", "ellip_k k"},
      {"GSL", "gsl_sf_ellint_Ecomp", "k", "ellip_e k"},
      {"GSL", "gsl_sf_ellint_Dcomp", "k", "ellip_d k"},
      {"GSL", "gsl_sf_ellint_Pcomp", "k, n", "ellip_pi k -n"},
      {"GSL", "gsl_sf_ellint_F", "phi, k", "ellip_f phi k"},
      {"GSL", "gsl_sf_ellint_E", "phi, k", "ellip_e_inc phi k"},
      {"GSL", "gsl_sf_ellint_D", "phi, k", "ellip_d_inc phi k"},
      {"GSL", "gsl_sf_ellint_P", "phi, k, n", "ellip_pi_inc phi k -n"},
      {"GSL", "gsl_sf_elljac_e", "u, m", "jacobi_sn_m u m"},
      {"GSL", "gsl_sf_ellint_RF", "x, y, z", "rf x y z"},
      {"GSL", "gsl_sf_ellint_RC", "x, y", "rc x y"},
      {"GSL", "gsl_sf_ellint_RD", "x, y, z", "rd x y z"},
      {"GSL", "gsl_sf_ellint_RJ", "x, y, z, p", "rj x y z p"},
      {"Mathematica", "EllipticK", "m", "ellip_k_m m"},
      {"Mathematica", "EllipticE", "m", "ellip_e_m m"},
      {"Mathematica", "EllipticE", "phi, m", "ellip_e_inc_m phi m"},
      {"Mathematica", "EllipticF", "phi, m", "ellip_f_m phi m"},
      {"Mathematica", "EllipticPi", "n, m", "ellip_pi_m m n"},
      {"Mathematica", "EllipticPi", "n, phi, m", "ellip_pi_inc_m phi m n"},
  };
  return names;
}

std::vector<OtherName> find_other_name(std::string_view name) {
  const std::string given = lower_case(name.substr(name.find_last_of(".:") + 1));
  std::vector<OtherName> found;
  for (const std::string_view ending : {"", "_e", "f", "l"}) {
    for (const OtherName& other : other_names()) {
      const std::string whole = lower_case(other.name).append(ending);
      if (whole == given || whole == "gsl_sf_" + given) {
        found.push_back(other);
      }
    }
    if (!found.empty()) {
      break;
    }
  }
  return found;
}

std::string advice_for_name(std::string_view name) {
  std::string advice;
  for (const OtherName& other : find_other_name(name)) {
    advice += fmt::format("{}{}({}) of {} is `{}`", advice.empty() ? "" : ", and ", other.name,
                          other.arguments, other.library, other.ours);
  }
  return advice;
}

std::vector<std::string> twin_names(const std::string& function) {
  const std::string stem = function.ends_with("_m") || function.ends_with("_mc")
                               ? function.substr(0, function.rfind('_'))
                               : function;
  return {stem, stem + "_m", stem + "_mc"};
}

}  // namespace carlson::datasets
