// The special functions of C++17. They take the modulus k first, and their n has our sign.
#include <cmath>

#include "peer.hpp"

namespace carlson::peer {
namespace {

template <class T>
const Offers<T>& offers() {
  using A = const Arguments<T>&;
  static const Offers<T> all{
      {"ellip_k", {1, [](A a) { return std::comp_ellint_1(a[0]); }}},
      {"ellip_e", {1, [](A a) { return std::comp_ellint_2(a[0]); }}},
      {"ellip_pi", {2, [](A a) { return std::comp_ellint_3(a[0], a[1]); }}},
      {"ellip_f", {2, [](A a) { return std::ellint_1(a[1], a[0]); }}},
      {"ellip_e_inc", {2, [](A a) { return std::ellint_2(a[1], a[0]); }}},
      {"ellip_pi_inc", {3, [](A a) { return std::ellint_3(a[1], a[2], a[0]); }}},
  };
  return all;
}

}  // namespace

int evaluate(const Batch& batch) {
  return batch.evaluate(offers<float>(), offers<double>(), offers<long double>());
}

}  // namespace carlson::peer
