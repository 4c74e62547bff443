// The duplication theorem in balls, and the series of any order that ends it.
//
// A step is x -> x + lambda without the division by 4, so differences of the arguments are constant
// and the weight 2^steps doubles (DLMF 19.26.18 to 19.26.20).
//
// Sides of the cut are read from midpoints. That is sound: x + lambda = (a + b)(a + c) is a product
// of two numbers in the right half-plane, so beside the cut its imaginary part does not cancel.
#pragma once

#include "integrals.hpp"

namespace carlson::reference::balls {

inline bool straddle(const Ball& /*x*/, const Ball& /*y*/) { return false; }

/// For two numbers that are close together.
inline bool straddle(const ComplexBall& x, const ComplexBall& y) {
  return x.in_left_half() && x.below() != y.below();
}

inline Ball root_sum(const Ball& a, const Ball& b, const Ball& /*squares*/) { return a + b; }

/// a + b, where a^2 - b^2 = squares. Across the cut the sum cancels, and the quotient does not.
inline ComplexBall root_sum(const ComplexBall& a, const ComplexBall& b,
                            const ComplexBall& squares) {
  ComplexBall sum = a + b;
  if (a.below() != b.below() && ldexp(sum.upper(), 8) <= a.lower()) {
    sum.im = (squares / (a - b)).im;
  }
  return sum;
}

/// A series starts once its variable is below 2^-series_bits(). This balances the cost of steps,
/// which gain two bits each, against that of terms.
inline long series_bits() {
  return std::lround(0.7 * std::sqrt(static_cast<double>(Precision::bits())));
}

/// Far more than any argument needs. It ends a loop over balls that are too wide to converge.
inline long step_limit() { return 200 + 4 * series_bits(); }

/// How many terms bring delta^n below the working precision, and a bound on delta^n.
struct Order {
  explicit Order(const Bound& delta) {
    const double bits = delta.is_zero() ? 1e6 : -delta.log2() * (1 - 1e-9);
    terms = static_cast<unsigned>(std::ceil(static_cast<double>(Precision::bits()) / bits));
    power = delta.is_zero() ? Bound() : Bound(1, -static_cast<std::int64_t>(bits * terms));
  }

  /// The sum of (n + 1) delta^n over the terms left out, for delta <= 1/8.
  [[nodiscard]] Bound tail() const { return 2.0 * (terms + 1) * power; }

  unsigned terms;
  Bound power;
};

/// Widens a sum by the rest of its series, which is real if the terms so far are.
inline void add_tail(Ball& sum, const Bound& tail, bool /*real*/) { sum.widen(tail); }

inline void add_tail(ComplexBall& sum, const Bound& tail, bool real) {
  sum.re.widen(tail);
  sum.im.widen(real ? Bound() : tail);
}

inline bool is_real(const Ball& /*x*/) { return true; }
inline bool is_real(const ComplexBall& z) { return z.im.is_zero(); }

template <class T>
struct Duplication {
  Duplication(const T& x0, const T& y0, const T& z0)
      : x(x0), y(y0), z(z0), xy(x0 - y0), xz(x0 - z0), yz(y0 - z0) {}

  /// Leaves the roots of the old x, y and z in a, b and c.
  void step() {
    a = sqrt(x);
    b = sqrt(y);
    c = sqrt(z);
    const T ab = root_sum(a, b, xy);
    const T ac = root_sum(a, c, xz);
    const T bc = root_sum(b, c, yz);
    x = ab * ac;
    y = ab * bc;
    z = ac * bc;
    ++steps;
  }

  [[nodiscard]] bool near_x(const T& other, const T& difference) const {
    return ldexp(difference.upper(), series_bits()) <= x.lower() && !straddle(x, other);
  }

  [[nodiscard]] bool converged() const { return near_x(y, xy) && near_x(z, xz); }
  [[nodiscard]] bool hopeless() const { return !x.known() || steps > step_limit(); }

  T x, y, z;
  T xy, xz, yz;  // x - y, and so on
  T a, b, c;
  long steps = 0;
};

/// With A the mean of x, y, z and X = 1 - x/A, the coefficients T_n of
///   ((1 - X u)(1 - Y u)(1 - Z u))^(-1/2) = (1 + E2 u^2 - E3 u^3)^(-1/2).
/// They obey n T_n = (n - 3/2) E3 T_(n-3) - (n - 1) E2 T_(n-2), and |T_n| <= (n + 1) delta^n.
template <class T>
class Expansion {
 public:
  explicit Expansion(const Duplication<T>& d) {
    const T total = d.x + d.y + d.z;
    mean = divided(total, 3);
    inverse_total = reciprocal(total);
    const T x = -(d.xy + d.xz) * inverse_total;
    const T y = (d.xy - d.yz) * inverse_total;
    const T z = -(x + y);
    const T product = x * y;
    e2_ = product - z * z;
    e3_ = product * z;
    delta = max(max(x.upper(), y.upper()), z.upper());
    real = is_real(e2_) && is_real(e3_);
    recent_[0] = T(1.0);
  }

  /// T_1, T_2 and so on, in turn.
  const T& next() {
    ++n_;
    T& slot = recent_.at(n_ % 3);
    const T third = e3_ * slot;
    const T both = third - e2_ * recent_.at((n_ + 1) % 3);
    slot = both - divided(both + ldexp(third, -1), n_);
    return slot;
  }

  T mean;
  T inverse_total;
  Bound delta;
  bool real;

 private:
  T e2_, e3_;
  std::array<T, 3> recent_;
  unsigned n_ = 0;
};

/// R_F of the present arguments, times the weight: A^(-1/2) times the sum of T_n / (2n + 1).
template <class T>
T rf_remainder(const Duplication<T>& d) {
  Expansion<T> e(d);
  if (!(e.delta <= Bound(0.125, 0))) {
    return T::unknown();
  }
  const Order order(e.delta);
  T sum(1.0);
  for (unsigned n = 1; n < order.terms; ++n) {
    sum = sum + divided(e.next(), 2 * n + 1);
  }
  add_tail(sum, order.tail(), e.real);
  return ldexp(sum / sqrt(e.mean), d.steps);
}

/// The same for R_J, given 3 (A - p): A^(-3/2) times the sum of 3 U_n / (2n + 3), where
/// U_n = T_n + (1 - p/A) U_(n-1). Each term is at most (n + 1) delta^n (DLMF 19.19.7).
template <class T>
T rj_remainder(const Duplication<T>& d, const T& offset) {
  Expansion<T> e(d);
  const T p = offset * e.inverse_total;
  const Bound delta = max(e.delta, p.upper());
  if (!(delta <= Bound(0.125, 0))) {
    return T::unknown();
  }
  const Order order(delta);
  T u(1.0);
  T sum = divided(u, 3);
  for (unsigned n = 1; n < order.terms; ++n) {
    u = e.next() + p * u;
    sum = sum + divided(u, 2 * n + 3);
  }
  add_tail(sum, order.tail(), e.real && is_real(p));
  return ldexp((sum + ldexp(sum, 1)) / (e.mean * sqrt(e.mean)), d.steps);
}

/// R_C(1, 1 + t) = sum of (-t)^n / (2n + 1), for |t| <= 1/8.
template <class T>
T arctangent_series(const T& t) {
  const Order order(t.upper());
  const T one(1.0);
  T sum = divided(one, 2 * order.terms - 1);
  for (unsigned n = order.terms - 1; n-- > 0;) {
    sum = divided(one, 2 * n + 1) - t * sum;
  }
  add_tail(sum, 2.0 * order.power, is_real(t));
  return sum;
}

/// R_C(a^2, y) for gap = y - a^2, by Borchardt's means of the roots. It takes at least one step,
/// which brings the roots to one side of the cut.
template <class T>
T rc_by_means(T a, T y, T gap) {
  for (long steps = 0; steps < step_limit() && a.known(); ++steps) {
    const T b = sqrt(y);
    a = ldexp(root_sum(b, a, gap), -1);
    y = a * b;
    gap = ldexp(gap, -2);
    if (ldexp(gap.upper(), series_bits()) <= a.lower() * a.lower()) {
      const T inverse = reciprocal(a);
      return inverse * arctangent_series(gap * (inverse * inverse));
    }
  }
  return T::unknown();
}

}  // namespace carlson::reference::balls
