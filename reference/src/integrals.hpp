// The symmetric integrals of balls. T is Ball or ComplexBall. The integrals must converge; callers
// deal with special values. Where the precision is too low, the result is not known().
#pragma once

#include <carlson/reference/ball.hpp>

namespace carlson::reference::balls {

template <class T>
T rf(const T& x, const T& y, const T& z);

template <class T>
T rd(const T& x, const T& y, const T& z);

/// z is not zero, and cancels least as the median in size.
template <class T>
T rg(const T& x, const T& y, const T& z);

/// A complex y on the cut means the limit from the side of its zero.
template <class T>
T rc(const T& x, const T& y);

/// The principal value of R_C(x, -q), for a positive q.
Ball rc_principal(const Ball& x, const Ball& q);
ComplexBall rc_principal(const ComplexBall& x, const Ball& q);

/// For a negative p, the principal value.
Ball rj(const Ball& x, const Ball& y, const Ball& z, const Ball& p);
ComplexBall rj(const ComplexBall& x, const ComplexBall& y, const ComplexBall& z,
               const ComplexBall& p);

}  // namespace carlson::reference::balls
