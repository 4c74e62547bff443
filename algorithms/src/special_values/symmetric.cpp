#include "special_values/symmetric.hpp"

#include <algorithm>
#include <array>

#include "special_values/constants.hpp"

namespace carlson::detail {
namespace {

using Complex = std::complex<double>;

Complex infinity_towards(double phase) {
  const auto part = [](double x) {
    return std::abs(x) < 1e-14 ? 0.0 : std::copysign(kInfinity, x);
  };
  return {part(std::cos(phase)), part(std::sin(phase))};
}

/// Whether two singularities close on the path of integration from opposite sides. A principal
/// value passes its pole on both.
bool pinched(Arguments arguments, bool ends_with_pole) {
  for (std::size_t j = 1; j < arguments.size(); ++j) {
    const Complex b = arguments[j];
    const bool pole = ends_with_pole && j + 1 == arguments.size();
    const auto faces_b = [&](Complex a) {
      return a == b && (pole || std::signbit(a.imag()) != std::signbit(b.imag()));
    };
    if (b.real() < 0 && !is_infinite(b) && b.imag() == 0 &&
        std::ranges::any_of(arguments.first(j), faces_b)) {
      return true;
    }
  }
  return false;
}

/// For the integral over t > 0 of the product of (t + argument)^-power.
Special special_product(Arguments arguments, std::span<const double> powers) {
  if (std::ranges::any_of(arguments, is_nan)) {
    return Complex(kNan, kNan);
  }
  double power_at_zero = 0;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    power_at_zero += arguments[i] == 0.0 ? powers[i] : 0;
  }
  if (power_at_zero >= 1) {
    double phase = 0;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      phase -= arguments[i] == 0.0 ? 0 : powers[i] * std::arg(arguments[i]);
    }
    return infinity_towards(phase);
  }
  if (pinched(arguments, powers.back() == 1)) {
    return kInfinity;
  }
  if (std::ranges::any_of(arguments, is_infinite)) {
    return 0.0;
  }
  return std::nullopt;
}

}  // namespace

Special special_rf(Arguments arguments) {
  return special_product(arguments, std::array{0.5, 0.5, 0.5});
}

Special special_rc(Arguments arguments) { return special_product(arguments, std::array{0.5, 1.0}); }

Special special_rd(Arguments arguments) {
  return special_product(arguments, std::array{0.5, 0.5, 1.5});
}

Special special_rj(Arguments arguments) {
  return special_product(arguments, std::array{0.5, 0.5, 0.5, 1.0});
}

Special special_rg(Arguments arguments) {
  if (std::ranges::any_of(arguments, is_nan)) {
    return Complex(kNan, kNan);
  }
  if (const auto found = std::ranges::find_if(arguments, is_infinite); found != arguments.end()) {
    return infinity_towards(std::arg(*found) / 2);
  }
  if (pinched(arguments, false)) {
    return -kInfinity;
  }
  if (std::ranges::all_of(arguments, [](Complex z) { return z == 0.0; })) {
    return 0.0;
  }
  return std::nullopt;
}

}  // namespace carlson::detail
