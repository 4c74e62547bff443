// An owning MPC number at the thread's Precision, with operators.
#pragma once

#include <mpc.h>

#include <carlson/reference/ball.hpp>

namespace carlson::reference {

class Mpc {
 public:
  Mpc(double re = 0, double im = 0) {  // NOLINT(google-explicit-constructor)
    mpc_init2(value_, Precision::bits());
    mpc_set_d_d(value_, re, im, MPC_RNDNN);
  }

  explicit Mpc(const ComplexBall& z) : Mpc() {
    mpc_set_fr_fr(value_, z.re.mid, z.im.mid, MPC_RNDNN);
  }
  Mpc(const Mpc& other) : Mpc() { mpc_set(value_, other.value_, MPC_RNDNN); }
  Mpc(Mpc&& other) noexcept : Mpc() { mpc_swap(value_, other.value_); }
  ~Mpc() { mpc_clear(value_); }

  Mpc& operator=(Mpc other) noexcept {
    mpc_swap(value_, other.value_);
    return *this;
  }

  /// f(x) or f(a, b), for a function of MPC.
  template <class F, class... Operands>
  static Mpc apply(F f, const Operands&... operands) {
    Mpc result;
    f(result.value_, operands.value_..., MPC_RNDNN);
    return result;
  }

  [[nodiscard]] std::complex<double> nearest() const {
    return {mpfr_get_d(mpc_realref(value_), MPFR_RNDN), mpfr_get_d(mpc_imagref(value_), MPFR_RNDN)};
  }

  [[nodiscard]] ComplexBall ball() const {
    ComplexBall z;
    z.re.finish({}, mpfr_set(z.re.mid, mpc_realref(value_), MPFR_RNDN));
    z.im.finish({}, mpfr_set(z.im.mid, mpc_imagref(value_), MPFR_RNDN));
    return z;
  }

  friend Mpc operator-(const Mpc& x) { return apply(mpc_neg, x); }
  friend Mpc operator+(const Mpc& a, const Mpc& b) { return apply(mpc_add, a, b); }
  friend Mpc operator-(const Mpc& a, const Mpc& b) { return apply(mpc_sub, a, b); }
  friend Mpc operator*(const Mpc& a, const Mpc& b) { return apply(mpc_mul, a, b); }
  friend Mpc operator/(const Mpc& a, const Mpc& b) { return apply(mpc_div, a, b); }
  friend Mpc sqrt(const Mpc& x) { return apply(mpc_sqrt, x); }
  friend double abs(const Mpc& x) { return std::abs(x.nearest()); }

 private:
  mpc_t value_;
};

}  // namespace carlson::reference
