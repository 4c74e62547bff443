// Midpoint-radius arithmetic. The result of each operation contains the results for all points of
// its operands. Midpoints have the thread's Precision.
#pragma once

#include <carlson/reference/bound.hpp>
#include <carlson/reference/exact.hpp>
#include <carlson/reference/float.hpp>

namespace carlson::reference {

struct Ball {
  Ball() = default;
  explicit Ball(double value) { mpfr_set_d(mid, value, MPFR_RNDN); }
  explicit Ball(const Exact& value);

  static Ball unknown();
  static Ball pi();

  [[nodiscard]] bool known() const { return radius.known(); }
  [[nodiscard]] bool is_zero() const { return mpfr_zero_p(mid) && radius.is_zero(); }

  /// Of the midpoint.
  [[nodiscard]] bool sign_bit() const { return mpfr_signbit(mid); }

  /// Bounds on the magnitude of every point.
  [[nodiscard]] Bound upper() const { return mid.above() + radius; }
  [[nodiscard]] Bound lower() const { return mid.beneath() - radius; }

  void widen(const Bound& error) { radius = (radius + error).rounded_up(); }

  /// Accounts for `error`, and for the rounding that MPFR reported when it set the midpoint.
  [[gnu::always_inline]] void finish(Bound error, int ternary) {
    if (mpfr_regular_p(mid)) {
      const Bound rounding(ternary == 0 ? 0 : 0.5, mpfr_get_exp(mid) - mpfr_get_prec(mid));
      radius = (error + rounding).rounded_up();
    } else {
      radius = mpfr_zero_p(mid) && ternary == 0 ? error.rounded_up() : Bound::unknown();
    }
  }

  Float mid;
  Bound radius;
};

Ball operator-(Ball x);
Ball operator+(const Ball& a, const Ball& b);
Ball operator-(const Ball& a, const Ball& b);
Ball operator*(const Ball& a, const Ball& b);
Ball operator/(const Ball& a, const Ball& b);
Ball ldexp(Ball x, long exponent);

/// Of the part of x that is not negative.
Ball sqrt(const Ball& x);

/// x / n
Ball divided(const Ball& x, unsigned n);

/// A rectangle. Each part has its own radius, so a part that is exactly zero stays so, with its
/// sign. MPC's division and square root would round each part correctly, at a cost that has no
/// bound when the parts differ hugely in size; these are the plain formulas.
struct ComplexBall {
  ComplexBall() = default;
  ComplexBall(const Ball& real, const Ball& imaginary) : re(real), im(imaginary) {}
  explicit ComplexBall(const Ball& real) : re(real) {}
  explicit ComplexBall(double real) : re(real) {}
  explicit ComplexBall(const ExactComplex& z) : re(z.re), im(z.im) {}

  static ComplexBall unknown() { return {Ball::unknown(), Ball::unknown()}; }

  [[nodiscard]] bool known() const { return re.known() && im.known(); }
  [[nodiscard]] bool is_zero() const { return re.is_zero() && im.is_zero(); }
  [[nodiscard]] Bound upper() const;
  [[nodiscard]] Bound lower() const;

  /// Where the midpoint lies. The sign of a zero imaginary part counts.
  [[nodiscard]] bool in_left_half() const { return mpfr_sgn(re.mid) < 0; }
  [[nodiscard]] bool below() const { return im.sign_bit(); }

  void widen(const Bound& error) {
    re.widen(error);
    im.widen(error);
  }

  Ball re;
  Ball im;
};

ComplexBall operator-(const ComplexBall& z);
ComplexBall operator+(const ComplexBall& a, const ComplexBall& b);
ComplexBall operator-(const ComplexBall& a, const ComplexBall& b);
ComplexBall operator*(const ComplexBall& a, const ComplexBall& b);
ComplexBall operator*(const Ball& a, const ComplexBall& b);
ComplexBall operator/(const ComplexBall& a, const ComplexBall& b);
ComplexBall ldexp(const ComplexBall& z, long exponent);
ComplexBall divided(const ComplexBall& z, unsigned n);
ComplexBall times_i(const ComplexBall& z);

/// The principal root at the midpoint, continued analytically if the rectangle crosses the cut.
ComplexBall sqrt(const ComplexBall& z);

Ball reciprocal(const Ball& x);
ComplexBall reciprocal(const ComplexBall& z);

}  // namespace carlson::reference
