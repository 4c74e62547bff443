#include <carlson/carlson.h>

#include "dispatch.hpp"

namespace {

using carlson::detail::Function;

double for_cpp(double x) { return x; }
std::complex<double> for_cpp(carlson_complex z) { return {z.re, z.im}; }
double for_c(double x) { return x; }
carlson_complex for_c(std::complex<double> z) { return {z.real(), z.imag()}; }

template <class C, class... Rest>
C scalar(Function function, double r, C first, Rest... rest) noexcept {
  return for_c(carlson::detail::call(function, std::array{for_cpp(first), for_cpp(rest)...}, r));
}

template <class C, class... Columns>
int batch(Function function, double r, size_t count, C* out, const Columns*... columns) noexcept {
  using T = decltype(for_cpp(*out));
  if (count > 0 && (out == nullptr || (... || (columns == nullptr)))) {
    return -1;
  }
  try {
    carlson::detail::call_batch(
        function, "", std::array{std::span(reinterpret_cast<const T*>(columns), count)...},
        std::span(reinterpret_cast<T*>(out), count), r);
    return 0;
  } catch (const std::exception&) {
    return -1;
  }
}

}  // namespace

double carlson_rf(double x, double y, double z) { return scalar(Function::rf, 0, x, y, z); }

int carlson_rf_batch(size_t count, const double* x, const double* y, const double* z, double* out) {
  return batch(Function::rf, 0, count, out, x, y, z);
}

carlson_complex carlson_rf_complex(carlson_complex x, carlson_complex y, carlson_complex z) {
  return scalar(Function::rf, 0, x, y, z);
}

int carlson_rf_complex_batch(size_t count, const carlson_complex* x, const carlson_complex* y,
                             const carlson_complex* z, carlson_complex* out) {
  return batch(Function::rf, 0, count, out, x, y, z);
}

double carlson_rc(double x, double y) { return scalar(Function::rc, 0, x, y); }

int carlson_rc_batch(size_t count, const double* x, const double* y, double* out) {
  return batch(Function::rc, 0, count, out, x, y);
}

carlson_complex carlson_rc_complex(carlson_complex x, carlson_complex y) {
  return scalar(Function::rc, 0, x, y);
}

int carlson_rc_complex_batch(size_t count, const carlson_complex* x, const carlson_complex* y,
                             carlson_complex* out) {
  return batch(Function::rc, 0, count, out, x, y);
}

double carlson_rd(double x, double y, double z) { return scalar(Function::rd, 0, x, y, z); }

int carlson_rd_batch(size_t count, const double* x, const double* y, const double* z, double* out) {
  return batch(Function::rd, 0, count, out, x, y, z);
}

carlson_complex carlson_rd_complex(carlson_complex x, carlson_complex y, carlson_complex z) {
  return scalar(Function::rd, 0, x, y, z);
}

int carlson_rd_complex_batch(size_t count, const carlson_complex* x, const carlson_complex* y,
                             const carlson_complex* z, carlson_complex* out) {
  return batch(Function::rd, 0, count, out, x, y, z);
}

double carlson_rj(double x, double y, double z, double p) {
  return scalar(Function::rj, 0, x, y, z, p);
}

int carlson_rj_batch(size_t count, const double* x, const double* y, const double* z,
                     const double* p, double* out) {
  return batch(Function::rj, 0, count, out, x, y, z, p);
}

carlson_complex carlson_rj_complex(carlson_complex x, carlson_complex y, carlson_complex z,
                                   carlson_complex p) {
  return scalar(Function::rj, 0, x, y, z, p);
}

int carlson_rj_complex_batch(size_t count, const carlson_complex* x, const carlson_complex* y,
                             const carlson_complex* z, const carlson_complex* p,
                             carlson_complex* out) {
  return batch(Function::rj, 0, count, out, x, y, z, p);
}

double carlson_rg(double x, double y, double z) { return scalar(Function::rg, 0, x, y, z); }

int carlson_rg_batch(size_t count, const double* x, const double* y, const double* z, double* out) {
  return batch(Function::rg, 0, count, out, x, y, z);
}

carlson_complex carlson_rg_complex(carlson_complex x, carlson_complex y, carlson_complex z) {
  return scalar(Function::rg, 0, x, y, z);
}

int carlson_rg_complex_batch(size_t count, const carlson_complex* x, const carlson_complex* y,
                             const carlson_complex* z, carlson_complex* out) {
  return batch(Function::rg, 0, count, out, x, y, z);
}

double carlson_fast_rf(double x, double y, double z, double r) {
  return scalar(Function::fast_rf, r, x, y, z);
}

int carlson_fast_rf_batch(size_t count, const double* x, const double* y, const double* z,
                          double* out, double r) {
  return batch(Function::fast_rf, r, count, out, x, y, z);
}

carlson_complex carlson_fast_rf_complex(carlson_complex x, carlson_complex y, carlson_complex z,
                                        double r) {
  return scalar(Function::fast_rf, r, x, y, z);
}

int carlson_fast_rf_complex_batch(size_t count, const carlson_complex* x, const carlson_complex* y,
                                  const carlson_complex* z, carlson_complex* out, double r) {
  return batch(Function::fast_rf, r, count, out, x, y, z);
}

double carlson_fast_rc(double x, double y, double r) { return scalar(Function::fast_rc, r, x, y); }

int carlson_fast_rc_batch(size_t count, const double* x, const double* y, double* out, double r) {
  return batch(Function::fast_rc, r, count, out, x, y);
}

carlson_complex carlson_fast_rc_complex(carlson_complex x, carlson_complex y, double r) {
  return scalar(Function::fast_rc, r, x, y);
}

int carlson_fast_rc_complex_batch(size_t count, const carlson_complex* x, const carlson_complex* y,
                                  carlson_complex* out, double r) {
  return batch(Function::fast_rc, r, count, out, x, y);
}

double carlson_fast_rd(double x, double y, double z, double r) {
  return scalar(Function::fast_rd, r, x, y, z);
}

int carlson_fast_rd_batch(size_t count, const double* x, const double* y, const double* z,
                          double* out, double r) {
  return batch(Function::fast_rd, r, count, out, x, y, z);
}

carlson_complex carlson_fast_rd_complex(carlson_complex x, carlson_complex y, carlson_complex z,
                                        double r) {
  return scalar(Function::fast_rd, r, x, y, z);
}

int carlson_fast_rd_complex_batch(size_t count, const carlson_complex* x, const carlson_complex* y,
                                  const carlson_complex* z, carlson_complex* out, double r) {
  return batch(Function::fast_rd, r, count, out, x, y, z);
}

double carlson_fast_rj(double x, double y, double z, double p, double r) {
  return scalar(Function::fast_rj, r, x, y, z, p);
}

int carlson_fast_rj_batch(size_t count, const double* x, const double* y, const double* z,
                          const double* p, double* out, double r) {
  return batch(Function::fast_rj, r, count, out, x, y, z, p);
}

carlson_complex carlson_fast_rj_complex(carlson_complex x, carlson_complex y, carlson_complex z,
                                        carlson_complex p, double r) {
  return scalar(Function::fast_rj, r, x, y, z, p);
}

int carlson_fast_rj_complex_batch(size_t count, const carlson_complex* x, const carlson_complex* y,
                                  const carlson_complex* z, const carlson_complex* p,
                                  carlson_complex* out, double r) {
  return batch(Function::fast_rj, r, count, out, x, y, z, p);
}

double carlson_fast_rg(double x, double y, double z, double r) {
  return scalar(Function::fast_rg, r, x, y, z);
}

int carlson_fast_rg_batch(size_t count, const double* x, const double* y, const double* z,
                          double* out, double r) {
  return batch(Function::fast_rg, r, count, out, x, y, z);
}

carlson_complex carlson_fast_rg_complex(carlson_complex x, carlson_complex y, carlson_complex z,
                                        double r) {
  return scalar(Function::fast_rg, r, x, y, z);
}

int carlson_fast_rg_complex_batch(size_t count, const carlson_complex* x, const carlson_complex* y,
                                  const carlson_complex* z, carlson_complex* out, double r) {
  return batch(Function::fast_rg, r, count, out, x, y, z);
}

double carlson_ellip_k(double k) { return scalar(Function::ellip_k, 0, k); }

int carlson_ellip_k_batch(size_t count, const double* k, double* out) {
  return batch(Function::ellip_k, 0, count, out, k);
}

carlson_complex carlson_ellip_k_complex(carlson_complex k) {
  return scalar(Function::ellip_k, 0, k);
}

int carlson_ellip_k_complex_batch(size_t count, const carlson_complex* k, carlson_complex* out) {
  return batch(Function::ellip_k, 0, count, out, k);
}

double carlson_ellip_k_m(double m) { return scalar(Function::ellip_k_m, 0, m); }

int carlson_ellip_k_m_batch(size_t count, const double* m, double* out) {
  return batch(Function::ellip_k_m, 0, count, out, m);
}

carlson_complex carlson_ellip_k_m_complex(carlson_complex m) {
  return scalar(Function::ellip_k_m, 0, m);
}

int carlson_ellip_k_m_complex_batch(size_t count, const carlson_complex* m, carlson_complex* out) {
  return batch(Function::ellip_k_m, 0, count, out, m);
}

double carlson_ellip_e(double k) { return scalar(Function::ellip_e, 0, k); }

int carlson_ellip_e_batch(size_t count, const double* k, double* out) {
  return batch(Function::ellip_e, 0, count, out, k);
}

carlson_complex carlson_ellip_e_complex(carlson_complex k) {
  return scalar(Function::ellip_e, 0, k);
}

int carlson_ellip_e_complex_batch(size_t count, const carlson_complex* k, carlson_complex* out) {
  return batch(Function::ellip_e, 0, count, out, k);
}

double carlson_ellip_e_m(double m) { return scalar(Function::ellip_e_m, 0, m); }

int carlson_ellip_e_m_batch(size_t count, const double* m, double* out) {
  return batch(Function::ellip_e_m, 0, count, out, m);
}

carlson_complex carlson_ellip_e_m_complex(carlson_complex m) {
  return scalar(Function::ellip_e_m, 0, m);
}

int carlson_ellip_e_m_complex_batch(size_t count, const carlson_complex* m, carlson_complex* out) {
  return batch(Function::ellip_e_m, 0, count, out, m);
}

double carlson_ellip_d(double k) { return scalar(Function::ellip_d, 0, k); }

int carlson_ellip_d_batch(size_t count, const double* k, double* out) {
  return batch(Function::ellip_d, 0, count, out, k);
}

carlson_complex carlson_ellip_d_complex(carlson_complex k) {
  return scalar(Function::ellip_d, 0, k);
}

int carlson_ellip_d_complex_batch(size_t count, const carlson_complex* k, carlson_complex* out) {
  return batch(Function::ellip_d, 0, count, out, k);
}

double carlson_ellip_d_m(double m) { return scalar(Function::ellip_d_m, 0, m); }

int carlson_ellip_d_m_batch(size_t count, const double* m, double* out) {
  return batch(Function::ellip_d_m, 0, count, out, m);
}

carlson_complex carlson_ellip_d_m_complex(carlson_complex m) {
  return scalar(Function::ellip_d_m, 0, m);
}

int carlson_ellip_d_m_complex_batch(size_t count, const carlson_complex* m, carlson_complex* out) {
  return batch(Function::ellip_d_m, 0, count, out, m);
}

double carlson_ellip_b(double k) { return scalar(Function::ellip_b, 0, k); }

int carlson_ellip_b_batch(size_t count, const double* k, double* out) {
  return batch(Function::ellip_b, 0, count, out, k);
}

carlson_complex carlson_ellip_b_complex(carlson_complex k) {
  return scalar(Function::ellip_b, 0, k);
}

int carlson_ellip_b_complex_batch(size_t count, const carlson_complex* k, carlson_complex* out) {
  return batch(Function::ellip_b, 0, count, out, k);
}

double carlson_ellip_b_m(double m) { return scalar(Function::ellip_b_m, 0, m); }

int carlson_ellip_b_m_batch(size_t count, const double* m, double* out) {
  return batch(Function::ellip_b_m, 0, count, out, m);
}

carlson_complex carlson_ellip_b_m_complex(carlson_complex m) {
  return scalar(Function::ellip_b_m, 0, m);
}

int carlson_ellip_b_m_complex_batch(size_t count, const carlson_complex* m, carlson_complex* out) {
  return batch(Function::ellip_b_m, 0, count, out, m);
}

double carlson_ellip_pi(double k, double n) { return scalar(Function::ellip_pi, 0, k, n); }

int carlson_ellip_pi_batch(size_t count, const double* k, const double* n, double* out) {
  return batch(Function::ellip_pi, 0, count, out, k, n);
}

double carlson_ellip_pi_m(double m, double n) { return scalar(Function::ellip_pi_m, 0, m, n); }

int carlson_ellip_pi_m_batch(size_t count, const double* m, const double* n, double* out) {
  return batch(Function::ellip_pi_m, 0, count, out, m, n);
}

double carlson_ellip_f(double phi, double k) { return scalar(Function::ellip_f, 0, phi, k); }

int carlson_ellip_f_batch(size_t count, const double* phi, const double* k, double* out) {
  return batch(Function::ellip_f, 0, count, out, phi, k);
}

double carlson_ellip_f_m(double phi, double m) { return scalar(Function::ellip_f_m, 0, phi, m); }

int carlson_ellip_f_m_batch(size_t count, const double* phi, const double* m, double* out) {
  return batch(Function::ellip_f_m, 0, count, out, phi, m);
}

double carlson_ellip_e_inc(double phi, double k) {
  return scalar(Function::ellip_e_inc, 0, phi, k);
}

int carlson_ellip_e_inc_batch(size_t count, const double* phi, const double* k, double* out) {
  return batch(Function::ellip_e_inc, 0, count, out, phi, k);
}

double carlson_ellip_e_inc_m(double phi, double m) {
  return scalar(Function::ellip_e_inc_m, 0, phi, m);
}

int carlson_ellip_e_inc_m_batch(size_t count, const double* phi, const double* m, double* out) {
  return batch(Function::ellip_e_inc_m, 0, count, out, phi, m);
}

double carlson_ellip_d_inc(double phi, double k) {
  return scalar(Function::ellip_d_inc, 0, phi, k);
}

int carlson_ellip_d_inc_batch(size_t count, const double* phi, const double* k, double* out) {
  return batch(Function::ellip_d_inc, 0, count, out, phi, k);
}

double carlson_ellip_d_inc_m(double phi, double m) {
  return scalar(Function::ellip_d_inc_m, 0, phi, m);
}

int carlson_ellip_d_inc_m_batch(size_t count, const double* phi, const double* m, double* out) {
  return batch(Function::ellip_d_inc_m, 0, count, out, phi, m);
}

double carlson_ellip_pi_inc(double phi, double k, double n) {
  return scalar(Function::ellip_pi_inc, 0, phi, k, n);
}

int carlson_ellip_pi_inc_batch(size_t count, const double* phi, const double* k, const double* n,
                               double* out) {
  return batch(Function::ellip_pi_inc, 0, count, out, phi, k, n);
}

double carlson_ellip_pi_inc_m(double phi, double m, double n) {
  return scalar(Function::ellip_pi_inc_m, 0, phi, m, n);
}

int carlson_ellip_pi_inc_m_batch(size_t count, const double* phi, const double* m, const double* n,
                                 double* out) {
  return batch(Function::ellip_pi_inc_m, 0, count, out, phi, m, n);
}

double carlson_jacobi_zeta(double phi, double k) {
  return scalar(Function::jacobi_zeta, 0, phi, k);
}

int carlson_jacobi_zeta_batch(size_t count, const double* phi, const double* k, double* out) {
  return batch(Function::jacobi_zeta, 0, count, out, phi, k);
}

double carlson_jacobi_zeta_m(double phi, double m) {
  return scalar(Function::jacobi_zeta_m, 0, phi, m);
}

int carlson_jacobi_zeta_m_batch(size_t count, const double* phi, const double* m, double* out) {
  return batch(Function::jacobi_zeta_m, 0, count, out, phi, m);
}

double carlson_heuman_lambda(double phi, double k) {
  return scalar(Function::heuman_lambda, 0, phi, k);
}

int carlson_heuman_lambda_batch(size_t count, const double* phi, const double* k, double* out) {
  return batch(Function::heuman_lambda, 0, count, out, phi, k);
}

double carlson_heuman_lambda_m(double phi, double m) {
  return scalar(Function::heuman_lambda_m, 0, phi, m);
}

int carlson_heuman_lambda_m_batch(size_t count, const double* phi, const double* m, double* out) {
  return batch(Function::heuman_lambda_m, 0, count, out, phi, m);
}

double carlson_el1(double x, double kc) { return scalar(Function::el1, 0, x, kc); }

int carlson_el1_batch(size_t count, const double* x, const double* kc, double* out) {
  return batch(Function::el1, 0, count, out, x, kc);
}

double carlson_el2(double x, double kc, double a, double b) {
  return scalar(Function::el2, 0, x, kc, a, b);
}

int carlson_el2_batch(size_t count, const double* x, const double* kc, const double* a,
                      const double* b, double* out) {
  return batch(Function::el2, 0, count, out, x, kc, a, b);
}

double carlson_el3(double x, double kc, double p) { return scalar(Function::el3, 0, x, kc, p); }

int carlson_el3_batch(size_t count, const double* x, const double* kc, const double* p,
                      double* out) {
  return batch(Function::el3, 0, count, out, x, kc, p);
}

double carlson_cel(double kc, double p, double a, double b) {
  return scalar(Function::cel, 0, kc, p, a, b);
}

int carlson_cel_batch(size_t count, const double* kc, const double* p, const double* a,
                      const double* b, double* out) {
  return batch(Function::cel, 0, count, out, kc, p, a, b);
}

double carlson_rc_log(double x, double y) { return scalar(Function::rc_log, 0, x, y); }

int carlson_rc_log_batch(size_t count, const double* x, const double* y, double* out) {
  return batch(Function::rc_log, 0, count, out, x, y);
}

carlson_complex carlson_rc_log_complex(carlson_complex x, carlson_complex y) {
  return scalar(Function::rc_log, 0, x, y);
}

int carlson_rc_log_complex_batch(size_t count, const carlson_complex* x, const carlson_complex* y,
                                 carlson_complex* out) {
  return batch(Function::rc_log, 0, count, out, x, y);
}

double carlson_rc_atan(double x, double y) { return scalar(Function::rc_atan, 0, x, y); }

int carlson_rc_atan_batch(size_t count, const double* x, const double* y, double* out) {
  return batch(Function::rc_atan, 0, count, out, x, y);
}

carlson_complex carlson_rc_atan_complex(carlson_complex x, carlson_complex y) {
  return scalar(Function::rc_atan, 0, x, y);
}

int carlson_rc_atan_complex_batch(size_t count, const carlson_complex* x, const carlson_complex* y,
                                  carlson_complex* out) {
  return batch(Function::rc_atan, 0, count, out, x, y);
}

double carlson_rc_atanh(double x, double y) { return scalar(Function::rc_atanh, 0, x, y); }

int carlson_rc_atanh_batch(size_t count, const double* x, const double* y, double* out) {
  return batch(Function::rc_atanh, 0, count, out, x, y);
}

carlson_complex carlson_rc_atanh_complex(carlson_complex x, carlson_complex y) {
  return scalar(Function::rc_atanh, 0, x, y);
}

int carlson_rc_atanh_complex_batch(size_t count, const carlson_complex* x, const carlson_complex* y,
                                   carlson_complex* out) {
  return batch(Function::rc_atanh, 0, count, out, x, y);
}

double carlson_rc_asin(double x, double y) { return scalar(Function::rc_asin, 0, x, y); }

int carlson_rc_asin_batch(size_t count, const double* x, const double* y, double* out) {
  return batch(Function::rc_asin, 0, count, out, x, y);
}

carlson_complex carlson_rc_asin_complex(carlson_complex x, carlson_complex y) {
  return scalar(Function::rc_asin, 0, x, y);
}

int carlson_rc_asin_complex_batch(size_t count, const carlson_complex* x, const carlson_complex* y,
                                  carlson_complex* out) {
  return batch(Function::rc_asin, 0, count, out, x, y);
}

double carlson_rc_asinh(double x, double y) { return scalar(Function::rc_asinh, 0, x, y); }

int carlson_rc_asinh_batch(size_t count, const double* x, const double* y, double* out) {
  return batch(Function::rc_asinh, 0, count, out, x, y);
}

carlson_complex carlson_rc_asinh_complex(carlson_complex x, carlson_complex y) {
  return scalar(Function::rc_asinh, 0, x, y);
}

int carlson_rc_asinh_complex_batch(size_t count, const carlson_complex* x, const carlson_complex* y,
                                   carlson_complex* out) {
  return batch(Function::rc_asinh, 0, count, out, x, y);
}

double carlson_rc_acos(double x, double y) { return scalar(Function::rc_acos, 0, x, y); }

int carlson_rc_acos_batch(size_t count, const double* x, const double* y, double* out) {
  return batch(Function::rc_acos, 0, count, out, x, y);
}

carlson_complex carlson_rc_acos_complex(carlson_complex x, carlson_complex y) {
  return scalar(Function::rc_acos, 0, x, y);
}

int carlson_rc_acos_complex_batch(size_t count, const carlson_complex* x, const carlson_complex* y,
                                  carlson_complex* out) {
  return batch(Function::rc_acos, 0, count, out, x, y);
}

double carlson_rc_acosh(double x, double y) { return scalar(Function::rc_acosh, 0, x, y); }

int carlson_rc_acosh_batch(size_t count, const double* x, const double* y, double* out) {
  return batch(Function::rc_acosh, 0, count, out, x, y);
}

carlson_complex carlson_rc_acosh_complex(carlson_complex x, carlson_complex y) {
  return scalar(Function::rc_acosh, 0, x, y);
}

int carlson_rc_acosh_complex_batch(size_t count, const carlson_complex* x, const carlson_complex* y,
                                   carlson_complex* out) {
  return batch(Function::rc_acosh, 0, count, out, x, y);
}

double carlson_quartic(double f1, double g1, double h1, double f2, double g2, double h2,
                       double lower, double upper) {
  return scalar(Function::quartic, 0, f1, g1, h1, f2, g2, h2, lower, upper);
}

int carlson_quartic_batch(size_t count, const double* f1, const double* g1, const double* h1,
                          const double* f2, const double* g2, const double* h2, const double* lower,
                          const double* upper, double* out) {
  return batch(Function::quartic, 0, count, out, f1, g1, h1, f2, g2, h2, lower, upper);
}
