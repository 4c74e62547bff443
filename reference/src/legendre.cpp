// Legendre's integrals by the formulas of Carlson §4, with 1 - n sin^2 in the third kind.
#include "amplitude.hpp"
#include "call.hpp"
#include "integrals.hpp"

namespace carlson::reference {
namespace {

enum class Given { modulus, parameter };
enum class Which { k, e, d, b, pi };

struct Modulus {
  Modulus(Given given, const Exact& value)
      : like_m(given == Given::modulus ? abs(value) : value), m(value), mc(difference(1.0, value)) {
    if (given == Given::modulus) {
      m = m * m;
      mc = mc * difference(1.0, -value);
    }
  }

  [[nodiscard]] bool is_one() const { return like_m == 1.0; }
  [[nodiscard]] bool above_one() const { return 1.0 < like_m; }

  Exact like_m;  // on the same side of 0 and of 1 as m
  Ball m;
  Ball mc;
};

template <class T>
T complete_of(Which which, const T& mc) {
  const T zero;
  const T one(1.0);
  switch (which) {
    case Which::e:
      return ldexp(mc.upper() <= one.upper() ? balls::rg(zero, one, mc) : balls::rg(zero, mc, one),
                   1);
    case Which::d:
      return divided(balls::rd(zero, mc, one), 3);
    case Which::b:
      return mc * divided(balls::rd(zero, one, mc), 3);
    default:
      return balls::rf(zero, mc, one);
  }
}

Enclosure complete(Which which, const Modulus& k, const Exact& n = 0.0) {
  if (k.above_one()) {
    return Kind::undefined;
  }
  if (k.is_one() && (which == Which::e || which == Which::b)) {
    return exactly(1.0);
  }
  if (k.is_one() || n == 1.0) {
    return infinity(1.0 < n);
  }
  if (k.like_m.is_infinite() || n.is_infinite() || (k.like_m.is_zero() && 1.0 < n)) {
    return which == Which::e ? Enclosure(Kind::plus_infinity) : exactly(0.0);
  }
  const Ball value = complete_of(which, k.mc);
  if (n.is_zero()) {
    return value;
  }
  return value + divided(Ball(n) * balls::rj(Ball(), k.mc, Ball(1.0), difference(1.0, n)), 3);
}

Enclosure complete(Which which, Given given, const Arguments& arguments) {
  expect_arity(arguments, 1);
  const ExactComplex z = arguments.is_complex ? arguments[0] : ExactComplex(arguments[0].re);
  if (z.is_nan()) {
    return Kind::undefined;
  }
  if (const Modulus k(given, z.re); z.im.is_zero() && !(arguments.is_complex && k.above_one())) {
    return complete(which, k);
  }
  if (z.is_infinite()) {
    return which == Which::e ? Enclosure(Kind::complex_infinity) : exactly(0.0);
  }
  if (given == Given::parameter) {
    return complete_of(which, ComplexBall(difference(1.0, z.re), -Ball(z.im)));
  }
  const ComplexBall mc = difference_of_squares(1.0, z);
  return z.re.is_zero() ? Enclosure(complete_of(which, mc.re)) : complete_of(which, mc);
}

Enclosure complete_pi(Given given, const Arguments& arguments) {
  const auto a = real_arguments<2>(arguments);
  return a ? complete(Which::pi, Modulus(given, (*a)[0]), (*a)[1]) : Kind::undefined;
}

/// Within a quarter turn.
Ball reduced(Which which, const Amplitude& phi, const Ball& delta2, const Modulus& k,
             const Exact& n) {
  const Ball c2 = phi.c * phi.c;
  const Ball one(1.0);
  const Ball third = divided(phi.s * phi.s * phi.s, 3);
  if (which == Which::d) {
    return third * balls::rd(c2, delta2, one);
  }
  Ball f = phi.s * balls::rf(c2, delta2, one);
  if (which == Which::e) {
    return f - k.m * third * balls::rd(c2, delta2, one);
  }
  if (n.is_zero()) {
    return f;
  }
  return f + Ball(n) * third * balls::rj(c2, delta2, one, phi.one_less(difference(1.0, n)));
}

/// The limit as phi grows, which has the sign of the complete integral.
Enclosure after_endless_turns(Which which, const Modulus& k, const Exact& n) {
  Enclosure whole = complete(which, k, n);
  if (whole.kind != Kind::finite) {
    return whole;
  }
  if (whole.value.is_zero()) {
    return Kind::undefined;
  }
  return infinity(1.0 < n && 0.0 < k.like_m);
}

/// For phi > 0.
Enclosure incomplete(Which which, const Exact& amplitude, const Modulus& k, const Exact& n) {
  if (amplitude.is_infinite()) {
    return after_endless_turns(which, k, n);
  }
  if (k.like_m.is_zero() && n.is_zero() && which != Which::d) {
    return exactly(amplitude);
  }
  const Amplitude phi(amplitude);
  if (!phi.known()) {
    return Ball::unknown();
  }
  Enclosure whole = phi.j.is_zero() ? exactly(0.0) : complete(which, k, n);
  if (whole.kind != Kind::finite) {
    return whole;
  }
  if (k.like_m.is_infinite()) {
    return k.above_one() ? Kind::undefined : complete(which, k);
  }
  const Ball delta2 = phi.one_less(k.mc);
  if (!is_positive(delta2)) {
    return is_negative(delta2) ? Enclosure(Kind::undefined) : Ball::unknown();
  }
  if (n.is_infinite()) {
    return exactly(0.0);
  }
  return reduced(which, phi, delta2, k, n) + ldexp(phi.j * whole.value.re, 1);
}

Enclosure zeta(const Exact& amplitude, const Modulus& k) {
  if (k.like_m.is_zero()) {
    return exactly(0.0);
  }
  if (amplitude.is_infinite()) {
    return Kind::undefined;
  }
  const Amplitude phi(amplitude);
  if (!phi.known() || phi.s.lower().is_zero()) {
    return Ball::unknown();
  }
  if (k.is_one() || k.like_m.is_infinite()) {
    return k.is_one() ? Enclosure(phi.s) : infinity(!phi.s.sign_bit());
  }
  const Ball delta2 = phi.one_less(k.mc);
  const Ball rj = balls::rj(Ball(), k.mc, Ball(1.0), delta2);
  return divided(k.m * phi.s * phi.c * sqrt(delta2) * rj, 3) / complete_of(Which::k, k.mc);
}

Enclosure lambda(const Exact& amplitude, const Modulus& k) {
  const bool negative = k.like_m.is_negative();
  if (amplitude.is_infinite() || k.like_m.is_infinite()) {
    return negative ? Kind::undefined : Kind::plus_infinity;
  }
  if (k.is_one()) {
    return ldexp(Ball(amplitude) / Ball::pi(), 1);
  }
  const Amplitude phi(amplitude);
  const Ball delta2 = phi.one_less(k.m);
  if (phi.known() && negative && (!phi.j.is_zero() || is_negative(delta2))) {
    return Kind::undefined;
  }
  if (!phi.known() || !is_positive(delta2)) {
    return Ball::unknown();
  }
  const Ball rj = balls::rj(Ball(), k.mc, Ball(1.0), k.mc * phi.c * phi.c / delta2);
  const Ball bracket = complete_of(Which::k, k.mc) + divided(k.m * rj / delta2, 3);
  return ldexp(phi.j + k.mc * phi.s * phi.c * bracket / (sqrt(delta2) * Ball::pi()), 1);
}

/// Every function of an amplitude is odd in it.
template <std::size_t N>
Enclosure incomplete(Which which, Given given, const Arguments& arguments) {
  const auto a = real_arguments<N>(arguments);
  if (!a || a->front().is_zero()) {
    return a ? exactly(a->front()) : Kind::undefined;
  }
  const Exact n = N == 3 ? a->back() : 0.0;
  return negated_if(a->front().sign_bit(),
                    incomplete(which, abs(a->front()), Modulus(given, (*a)[1]), n));
}

Enclosure with_complete(Enclosure (*f)(const Exact&, const Modulus&), Given given,
                        const Arguments& arguments) {
  const auto a = real_arguments<2>(arguments);
  if (!a) {
    return Kind::undefined;
  }
  const auto& [phi, value] = *a;
  const Modulus k(given, value);
  if (k.above_one()) {
    return Kind::undefined;
  }
  return phi.is_zero() ? exactly(phi) : negated_if(phi.sign_bit(), f(abs(phi), k));
}

}  // namespace

Enclosure ellip_k(const Arguments& a) { return complete(Which::k, Given::modulus, a); }
Enclosure ellip_k_m(const Arguments& a) { return complete(Which::k, Given::parameter, a); }
Enclosure ellip_e(const Arguments& a) { return complete(Which::e, Given::modulus, a); }
Enclosure ellip_e_m(const Arguments& a) { return complete(Which::e, Given::parameter, a); }
Enclosure ellip_d(const Arguments& a) { return complete(Which::d, Given::modulus, a); }
Enclosure ellip_d_m(const Arguments& a) { return complete(Which::d, Given::parameter, a); }
Enclosure ellip_b(const Arguments& a) { return complete(Which::b, Given::modulus, a); }
Enclosure ellip_b_m(const Arguments& a) { return complete(Which::b, Given::parameter, a); }
Enclosure ellip_pi(const Arguments& a) { return complete_pi(Given::modulus, a); }
Enclosure ellip_pi_m(const Arguments& a) { return complete_pi(Given::parameter, a); }
Enclosure ellip_f(const Arguments& a) { return incomplete<2>(Which::k, Given::modulus, a); }
Enclosure ellip_f_m(const Arguments& a) { return incomplete<2>(Which::k, Given::parameter, a); }
Enclosure ellip_e_inc(const Arguments& a) { return incomplete<2>(Which::e, Given::modulus, a); }
Enclosure ellip_e_inc_m(const Arguments& a) { return incomplete<2>(Which::e, Given::parameter, a); }
Enclosure ellip_d_inc(const Arguments& a) { return incomplete<2>(Which::d, Given::modulus, a); }
Enclosure ellip_d_inc_m(const Arguments& a) { return incomplete<2>(Which::d, Given::parameter, a); }
Enclosure ellip_pi_inc(const Arguments& a) { return incomplete<3>(Which::pi, Given::modulus, a); }
Enclosure ellip_pi_inc_m(const Arguments& a) {
  return incomplete<3>(Which::pi, Given::parameter, a);
}
Enclosure jacobi_zeta(const Arguments& a) { return with_complete(zeta, Given::modulus, a); }
Enclosure jacobi_zeta_m(const Arguments& a) { return with_complete(zeta, Given::parameter, a); }
Enclosure heuman_lambda(const Arguments& a) { return with_complete(lambda, Given::modulus, a); }
Enclosure heuman_lambda_m(const Arguments& a) { return with_complete(lambda, Given::parameter, a); }

}  // namespace carlson::reference
