#pragma once

namespace carlson::detail {

enum class Function {
  rf,
  rc,
  rd,
  rj,
  rg,
  fast_rf,
  fast_rc,
  fast_rd,
  fast_rj,
  fast_rg,
  ellip_k,
  ellip_k_m,
  ellip_e,
  ellip_e_m,
  ellip_d,
  ellip_d_m,
  ellip_b,
  ellip_b_m,
  ellip_pi,
  ellip_pi_m,
  ellip_f,
  ellip_f_m,
  ellip_e_inc,
  ellip_e_inc_m,
  ellip_d_inc,
  ellip_d_inc_m,
  ellip_pi_inc,
  ellip_pi_inc_m,
  jacobi_zeta,
  jacobi_zeta_m,
  heuman_lambda,
  heuman_lambda_m,
  el1,
  el2,
  el3,
  cel,
  quartic,
  rc_log,
  rc_atan,
  rc_atanh,
  rc_asin,
  rc_asinh,
  rc_acos,
  rc_acosh,
  count,
};

/// The function of m, which follows that of k.
constexpr Function twin(Function of_k) { return static_cast<Function>(static_cast<int>(of_k) + 1); }

}  // namespace carlson::detail
