#include "special_values/bulirsch.hpp"

#include "special_values/constants.hpp"

namespace carlson::detail {
namespace {

/// For an integral a A + b B, with A and B positive, that vanishes as kc or p grows.
std::optional<double> limit_of(double kc, double p, double a, double b) {
  const bool vanishes = std::isinf(kc) || std::isinf(p);
  if (std::isinf(a) || std::isinf(b)) {
    return vanishes ? kNan : a + b;
  }
  return vanishes ? std::optional(0.0) : std::nullopt;
}

}  // namespace

std::optional<double> special_cel(double kc, double p, double a, double b) {
  if (is_nan({kc, p}) || is_nan({a, b})) {
    return kNan;
  }
  const double signed_b = p < 0 ? -b : b;
  if (a == 0 && b == 0) {
    return 0;
  }
  if ((kc == 0 || p == 0) && b != 0) {
    return signed_b * kInfinity;
  }
  return kc == 0 && p == 0 ? a * kInfinity : limit_of(kc, p, a, signed_b);
}

std::optional<double> special_el(double x, double kc, double p, double a, double b) {
  if (std::isnan(x) || is_nan({kc, p}) || is_nan({a, b})) {
    return kNan;
  }
  if (x == 0) {
    return x;
  }
  const std::optional<double> limit = limit_of(kc, p, a, b);
  return limit && x < 0 ? -*limit : limit;
}

}  // namespace carlson::detail
