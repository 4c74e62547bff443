// Boost.Math. It takes the modulus k before the amplitude, and its n has our sign.
// An overflow gives infinity here, not an exception, so that it can be the right answer.
#define BOOST_MATH_OVERFLOW_ERROR_POLICY ignore_error
#include <boost/math/special_functions/ellint_3.hpp>
#include <boost/math/special_functions/ellint_d.hpp>
#include <boost/math/special_functions/heuman_lambda.hpp>
#include <boost/math/special_functions/jacobi_elliptic.hpp>
#ifdef CARLSON_BOOST_QUAD
#include <boost/multiprecision/float128.hpp>
static_assert(sizeof(boost::multiprecision::float128) == sizeof(__float128));
#endif

#include "peer.hpp"

namespace carlson::peer {
namespace {

template <class T>
const Offers<T>& offers() {
  namespace math = boost::math;
  using A = const Arguments<T>&;
  static const Offers<T> all{
      {"rf", {3, [](A a) -> T { return math::ellint_rf(a[0], a[1], a[2]); }}},
      {"rc", {2, [](A a) -> T { return math::ellint_rc(a[0], a[1]); }}},
      {"rd", {3, [](A a) -> T { return math::ellint_rd(a[0], a[1], a[2]); }}},
      {"rj", {4, [](A a) -> T { return math::ellint_rj(a[0], a[1], a[2], a[3]); }}},
      {"rg", {3, [](A a) -> T { return math::ellint_rg(a[0], a[1], a[2]); }}},
      {"ellip_k", {1, [](A a) -> T { return math::ellint_1(a[0]); }}},
      {"ellip_e", {1, [](A a) -> T { return math::ellint_2(a[0]); }}},
      {"ellip_d", {1, [](A a) -> T { return math::ellint_d(a[0]); }}},
      {"ellip_pi", {2, [](A a) -> T { return math::ellint_3(a[0], a[1]); }}},
      {"ellip_f", {2, [](A a) -> T { return math::ellint_1(a[1], a[0]); }}},
      {"ellip_e_inc", {2, [](A a) -> T { return math::ellint_2(a[1], a[0]); }}},
      {"ellip_d_inc", {2, [](A a) -> T { return math::ellint_d(a[1], a[0]); }}},
      {"ellip_pi_inc", {3, [](A a) -> T { return math::ellint_3(a[1], a[2], a[0]); }}},
      {"jacobi_zeta", {2, [](A a) -> T { return math::jacobi_zeta(a[1], a[0]); }}},
      {"heuman_lambda", {2, [](A a) -> T { return math::heuman_lambda(a[1], a[0]); }}},
      {"jacobi_sn", {2, [](A a) -> T { return math::jacobi_sn(a[1], a[0]); }}},
      {"jacobi_cn", {2, [](A a) -> T { return math::jacobi_cn(a[1], a[0]); }}},
      {"jacobi_dn", {2, [](A a) -> T { return math::jacobi_dn(a[1], a[0]); }}},
  };
  return all;
}

}  // namespace

int evaluate(const Batch& batch) {
  return batch.evaluate(
#ifdef CARLSON_BOOST_QUAD
      offers<boost::multiprecision::float128>(),
#endif
#ifdef CARLSON_BOOST_LONG_DOUBLE
      offers<long double>(),
#endif
      offers<float>(), offers<double>());
}

}  // namespace carlson::peer
