#include <carlson/reference/ball.hpp>

namespace carlson::reference {
namespace {

Ball norm(const ComplexBall& z) { return z.re * z.re + z.im * z.im; }

Bound hypot(const Bound& a, const Bound& b) { return sqrt(a * a + b * b); }

}  // namespace

Bound ComplexBall::upper() const { return hypot(re.upper(), im.upper()); }
Bound ComplexBall::lower() const { return hypot(re.lower(), im.lower()); }

ComplexBall operator-(const ComplexBall& z) { return {-z.re, -z.im}; }
ComplexBall times_i(const ComplexBall& z) { return {-z.im, z.re}; }

ComplexBall operator+(const ComplexBall& a, const ComplexBall& b) {
  return {a.re + b.re, a.im + b.im};
}

ComplexBall operator-(const ComplexBall& a, const ComplexBall& b) {
  return {a.re - b.re, a.im - b.im};
}

ComplexBall operator*(const ComplexBall& a, const ComplexBall& b) {
  return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

ComplexBall operator*(const Ball& a, const ComplexBall& b) { return {a * b.re, a * b.im}; }

ComplexBall reciprocal(const ComplexBall& z) {
  const Ball scale = reciprocal(norm(z));
  return {scale * z.re, -(scale * z.im)};
}

ComplexBall operator/(const ComplexBall& a, const ComplexBall& b) { return a * reciprocal(b); }

ComplexBall ldexp(const ComplexBall& z, long exponent) {
  return {ldexp(z.re, exponent), ldexp(z.im, exponent)};
}

ComplexBall divided(const ComplexBall& z, unsigned n) {
  return {divided(z.re, n), divided(z.im, n)};
}

ComplexBall sqrt(const ComplexBall& z) {
  if (z.is_zero()) {
    return {Ball(), z.im};
  }
  const Ball modulus = sqrt(norm(z));
  const Ball large = sqrt(ldexp(z.in_left_half() ? modulus - z.re : modulus + z.re, -1));
  const Ball small = ldexp(z.im / large, -1);
  if (!z.in_left_half()) {
    return {large, small};
  }
  return z.below() ? ComplexBall(-small, -large) : ComplexBall(small, large);
}

}  // namespace carlson::reference
