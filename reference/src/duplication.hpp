// The duplication theorem in balls.
//
// A step is x -> x + lambda without the division by 4, so differences of the arguments are constant
// and the weight 2^steps doubles (DLMF 19.26.18 to 19.26.20).
//
// Sides of the cut are read from midpoints. That is sound: x + lambda = (a + b)(a + c) is a product
// of two numbers in the right half-plane, so beside the cut its imaginary part does not cancel.
#pragma once

#include "integrals.hpp"
#include "series.hpp"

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

/// Far more than any argument needs. It ends a loop over balls that are too wide to converge.
inline long step_limit() { return 200 + 4 * series_bits(); }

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

/// The mean A of x, y, z, and the symmetric functions of X = 1 - x/A, Y and Z.
template <class T>
struct Expansion {
  explicit Expansion(const Duplication<T>& d) {
    const T total = d.x + d.y + d.z;
    mean = divided(total, 3);
    inverse_total = reciprocal(total);
    const T x = -(d.xy + d.xz) * inverse_total;
    const T y = (d.xy - d.yz) * inverse_total;
    const T z = -(x + y);
    const T product = x * y;
    e2 = product - z * z;
    e3 = product * z;
    delta = max(max(x.upper(), y.upper()), z.upper());
  }

  T mean;
  T inverse_total;
  T e2;
  T e3;
  Bound delta;
};

/// R_F of the present arguments, times the weight: A^(-1/2) times the sum of T_n / (2n + 1).
template <class T>
T rf_remainder(const Duplication<T>& d) {
  const Expansion<T> e(d);
  return ldexp(series_sum(e.e2, e.e3, T(), 1, e.delta) / sqrt(e.mean), d.steps);
}

/// The same for R_J, given 3 (A - p): A^(-3/2) times the sum of 3 U_n / (2n + 3), with P = 1 - p/A.
template <class T>
T rj_remainder(const Duplication<T>& d, const T& offset) {
  const Expansion<T> e(d);
  const T p = offset * e.inverse_total;
  const T sum = series_sum(e.e2, e.e3, p, 3, max(e.delta, p.upper()));
  return ldexp((sum + ldexp(sum, 1)) / (e.mean * sqrt(e.mean)), d.steps);
}

/// R_C(1, 1 + t) = sum of (-t)^n / (2n + 1).
template <class T>
T arctangent_series(const T& t) {
  return series_sum(T(), T(), -t, 1, t.upper());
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
