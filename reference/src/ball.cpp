#include <carlson/reference/ball.hpp>

namespace carlson::reference {
namespace {

/// |x| from its leading 53 bits, plus `units` in the last of them.
Bound magnitude(const Float& x, int units) {
  if (!mpfr_regular_p(x)) {
    return mpfr_zero_p(x) ? Bound() : Bound::unknown();
  }
  const auto leading = static_cast<std::int64_t>(x.top_limb() >> 11U) + units;
  return {static_cast<double>(leading) * 0x1p-53, mpfr_get_exp(x)};
}

Bound above(const Float& x) { return magnitude(x, 1); }
Bound beneath(const Float& x) { return mpfr_regular_p(x) ? magnitude(x, 0) : Bound(); }

}  // namespace

Ball::Ball(const Exact& value) {
  if (value.is_double()) {
    mpfr_set_d(mid, value.nearest(), MPFR_RNDN);
  } else {
    finish({}, mpfr_set_q(mid, value.rational().get_mpq_t(), MPFR_RNDN));
  }
}

Ball Ball::unknown() {
  Ball result;
  result.radius = Bound::unknown();
  return result;
}

Ball Ball::pi() {
  Ball result;
  result.finish({}, mpfr_const_pi(result.mid, MPFR_RNDN));
  return result;
}

Bound Ball::upper() const { return above(mid) + radius; }
Bound Ball::lower() const { return beneath(mid) - radius; }

void Ball::finish(const Bound& error, int ternary) {
  if (mpfr_regular_p(mid)) {
    radius = (ternary == 0 ? error : error + Bound(0.5, mpfr_get_exp(mid) - mpfr_get_prec(mid)))
                 .rounded_up();
  } else {
    radius = mpfr_zero_p(mid) && ternary == 0 ? error.rounded_up() : Bound::unknown();
  }
}

Ball operator-(Ball x) {
  mpfr_neg(x.mid, x.mid, MPFR_RNDN);
  return x;
}

Ball operator+(const Ball& a, const Ball& b) {
  Ball sum;
  sum.finish(a.radius + b.radius, mpfr_add(sum.mid, a.mid, b.mid, MPFR_RNDN));
  return sum;
}

Ball operator-(const Ball& a, const Ball& b) {
  Ball difference;
  difference.finish(a.radius + b.radius, mpfr_sub(difference.mid, a.mid, b.mid, MPFR_RNDN));
  return difference;
}

Ball operator*(const Ball& a, const Ball& b) {
  Ball product;
  product.finish(a.upper() * b.radius + above(b.mid) * a.radius,
                 mpfr_mul(product.mid, a.mid, b.mid, MPFR_RNDN));
  return product;
}

Ball operator/(const Ball& a, const Ball& b) {
  Ball quotient;
  const int ternary = mpfr_div(quotient.mid, a.mid, b.mid, MPFR_RNDN);
  quotient.finish((a.radius + above(quotient.mid) * b.radius) / b.lower(), ternary);
  return quotient;
}

Ball reciprocal(const Ball& x) {
  Ball one;
  mpfr_set_ui(one.mid, 1, MPFR_RNDN);
  return one / x;
}

Ball ldexp(Ball x, long exponent) {
  if (mpfr_regular_p(x.mid)) {
    x.mid->_mpfr_exp += exponent;
  }
  x.radius = ldexp(x.radius, exponent);
  return x;
}

Ball sqrt(const Ball& x) {
  Ball root;
  const Bound least = x.lower();
  if (least.is_zero() || x.sign_bit()) {
    root.radius = sqrt(x.upper()).rounded_up();
  } else {
    root.finish(x.radius / (2 * sqrt(least)), mpfr_sqrt(root.mid, x.mid, MPFR_RNDN));
  }
  return root;
}

Ball divided(const Ball& x, unsigned n) {
  // In a few limbs, a product with a stored reciprocal takes half the time of a division.
  constexpr long kShort = 256;
  constexpr unsigned kStored = 128;
  if (Precision::bits() > kShort || n >= kStored) {
    Ball quotient;
    quotient.finish((1.0 / n) * x.radius, mpfr_div_ui(quotient.mid, x.mid, n, MPFR_RNDN));
    return quotient;
  }
  thread_local std::array<Ball, kStored> reciprocals;
  Ball& stored = reciprocals.at(n);
  if (mpfr_get_prec(stored.mid) != Precision::bits() || stored.is_zero()) {
    stored = reciprocal(Ball(static_cast<double>(n)));
  }
  return x * stored;
}

}  // namespace carlson::reference
