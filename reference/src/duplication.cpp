#include "duplication.hpp"

namespace carlson::reference::balls {
namespace {

template <class T>
T rd_until_converged(Duplication<T>& d) {
  T sum;
  while (!d.converged() && !d.hopeless()) {
    d.step();
    sum = sum + ldexp(reciprocal(d.c * d.z), d.steps - 1);
  }
  return d.converged() ? Ball(3.0) * sum + rj_remainder(d, d.xz + d.yz) : T::unknown();
}

}  // namespace

template <class T>
T rf(const T& x, const T& y, const T& z) {
  Duplication<T> d(x, y, z);
  while (!d.converged() && !d.hopeless()) {
    d.step();
  }
  return d.converged() ? rf_remainder(d) : T::unknown();
}

template <class T>
T rd(const T& x, const T& y, const T& z) {
  Duplication<T> d(x, y, z);
  return rd_until_converged(d);
}

/// Carlson §1: 2 R_G = z R_F - (x - z)(y - z) R_D / 3 + sqrt(x) sqrt(y) / sqrt(z).
template <class T>
T rg(const T& x, const T& y, const T& z) {
  Duplication<T> d(x, y, z);
  const T second = divided(d.xz * d.yz * rd_until_converged(d), 3);
  return ldexp(z * rf_remainder(d) - second + sqrt(x) * sqrt(y) / sqrt(z), -1);
}

template <class T>
T rc(const T& x, const T& y) {
  return rc_by_means(sqrt(x), y, y - x);
}

Ball rc_principal(const Ball& x, const Ball& q) {
  const Ball root = sqrt(x + q);
  return sqrt(x) / root * rc_by_means(root, q, -x);
}

ComplexBall rc_principal(const ComplexBall& x, const Ball& q) {
  const ComplexBall root = sqrt(ComplexBall(x.re + q, x.im));
  return sqrt(x) / root * rc_by_means(root, ComplexBall(q), -x);
}

template Ball rf(const Ball&, const Ball&, const Ball&);
template Ball rd(const Ball&, const Ball&, const Ball&);
template Ball rg(const Ball&, const Ball&, const Ball&);
template Ball rc(const Ball&, const Ball&);
template ComplexBall rf(const ComplexBall&, const ComplexBall&, const ComplexBall&);
template ComplexBall rd(const ComplexBall&, const ComplexBall&, const ComplexBall&);
template ComplexBall rg(const ComplexBall&, const ComplexBall&, const ComplexBall&);
template ComplexBall rc(const ComplexBall&, const ComplexBall&);

}  // namespace carlson::reference::balls
