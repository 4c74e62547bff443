// Bulirsch's integrals by the formulas of Carlson §4.
#include "call.hpp"
#include "integrals.hpp"

namespace carlson::reference {
namespace {

/// The integrand (a cos^2 + b sin^2) / ((cos^2 + p sin^2) sqrt(cos^2 + kc^2 sin^2)).
struct Weighted {
  Exact kc;
  Exact p;
  Exact a;
  Exact b;
};

/// Where an argument is infinite. `b` is signed as its share of the integral is.
std::optional<Enclosure> limit(const Weighted& f, const Exact& b) {
  const bool vanishes = f.kc.is_infinite() || f.p.is_infinite();
  if (!f.a.is_infinite() && !b.is_infinite()) {
    return vanishes ? std::optional(exactly(0.0)) : std::nullopt;
  }
  if (vanishes || f.a == -b) {
    return Kind::undefined;
  }
  return infinity((f.a.is_infinite() ? f.a : b).sign_bit());
}

/// Where two parts of the interval cancel exactly.
bool is_exactly_zero(const Weighted& f) {
  if (abs(f.kc) == 1.0 && !f.p.is_zero()) {
    return f.p.is_negative() ? f.a == f.b
                             : f.a.sign_bit() != f.b.sign_bit() && f.b * f.b == f.a * f.a * f.p;
  }
  return abs(f.kc) == f.p && f.b == -f.a * f.p;
}

Enclosure whole(const Weighted& f) {
  const Exact signed_b = f.p.is_negative() ? -f.b : f.b;
  if (f.a.is_zero() && f.b.is_zero()) {
    return exactly(0.0);
  }
  if ((f.kc.is_zero() || f.p.is_zero()) && !f.b.is_zero()) {
    return infinity(signed_b.sign_bit());
  }
  if (f.kc.is_zero() && f.p.is_zero()) {
    return infinity(f.a.sign_bit());
  }
  if (const std::optional<Enclosure> value = limit(f, signed_b)) {
    return *value;
  }
  if (f.kc.is_zero()) {
    return f.p == 1.0 ? exactly(f.a) : Ball(f.a) * rc({{1.0, f.p}}).value.re;
  }
  if (is_exactly_zero(f)) {
    return exactly(0.0);
  }
  const Ball mc = Ball(f.kc) * Ball(f.kc);
  const Ball one(1.0);
  const Ball first = Ball(f.a) * balls::rf(Ball(), mc, one);
  const Ball weight = Ball(f.b) - Ball(f.p) * Ball(f.a);
  if (weight.is_zero()) {
    return first;
  }
  return first + divided(weight * balls::rj(Ball(), mc, one, Ball(f.p)), 3);
}

/// Up to the tangent x > 0. Either p is 1, or a and b are.
Enclosure up_to(const Exact& tangent, const Weighted& f) {
  if (tangent.is_infinite()) {
    return whole(f);
  }
  const bool near_pole = f.p.is_negative() && !f.p.is_infinite();
  const std::optional<Exact> pole =
      near_pole ? std::optional(1.0 + f.p * tangent * tangent) : std::nullopt;
  if (pole && pole->is_zero()) {
    return Kind::plus_infinity;
  }
  if (const std::optional<Enclosure> value = limit(f, f.b)) {
    return *value;
  }
  if (abs(f.kc) == 1.0 && f.a == -f.b) {  // a sin cos
    return exactly(f.a * tangent / (1.0 + tangent * tangent));
  }
  const Ball x(tangent);
  const Ball one(1.0);
  const Ball y = one + Ball(f.kc) * Ball(f.kc) * x * x;
  const Ball z = one + x * x;
  const Ball first = Ball(f.a) * x * balls::rf(one, y, z);
  const Ball third = divided(x * x * x, 3);
  if (!(f.p == 1.0)) {
    const Ball p = pole ? Ball(*pole) : one + Ball(f.p) * x * x;
    return first + difference(1.0, f.p) * third * balls::rj(one, y, z, p);
  }
  return f.a == f.b ? first : first + difference(f.b, f.a) * third * balls::rd(one, y, z);
}

Enclosure odd_in(const Exact& x, const Weighted& f) {
  return x.is_zero() ? exactly(x) : negated_if(x.sign_bit(), up_to(abs(x), f));
}

}  // namespace

Enclosure el1(const Arguments& arguments) {
  const auto a = real_arguments<2>(arguments);
  return a ? odd_in((*a)[0], {(*a)[1], 1.0, 1.0, 1.0}) : Kind::undefined;
}

Enclosure el2(const Arguments& arguments) {
  const auto a = real_arguments<4>(arguments);
  return a ? odd_in((*a)[0], {(*a)[1], 1.0, (*a)[2], (*a)[3]}) : Kind::undefined;
}

Enclosure el3(const Arguments& arguments) {
  const auto a = real_arguments<3>(arguments);
  return a ? odd_in((*a)[0], {(*a)[1], (*a)[2], 1.0, 1.0}) : Kind::undefined;
}

Enclosure cel(const Arguments& arguments) {
  const auto a = real_arguments<4>(arguments);
  return a ? whole({(*a)[0], (*a)[1], (*a)[2], (*a)[3]}) : Kind::undefined;
}

}  // namespace carlson::reference
