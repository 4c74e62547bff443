#include "measure/error.hpp"

#include <algorithm>

namespace carlson::harness {
namespace {

using reference::Kind;

/// Errors are rounded to this, which is coarser than the reference's own error. A stored figure
/// then does not depend on how the reference was computed.
constexpr double kQuantum = 0x1p-24;

double scaled(double x, long exponent) {
  return std::ldexp(x, static_cast<int>(std::clamp(exponent, -5000L, 5000L)));
}

/// In units of 2^unit.
double in_units(const reference::Unrounded& x, long unit) {
  return scaled(x.high, x.exponent - unit);
}

/// An infinity stands for any value past the largest double.
double distance(double computed, const reference::Unrounded& truth, long unit) {
  if (std::isinf(computed)) {
    const double toward = std::copysign(1.0, computed) * in_units(truth, unit);
    return std::max(scaled(1, 1024 - unit) - toward, 0.0);
  }
  return std::abs((scaled(computed, -unit) - in_units(truth, unit)) -
                  scaled(truth.low, truth.exponent - unit));
}

bool is_infinite(Complex z) { return std::isinf(z.real()) || std::isinf(z.imag()); }

Error error_at_special(Complex value, Kind kind) {
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  if (kind == Kind::undefined) {
    return {0, 0, is_nan(value) ? "" : "a number where NaN is due"};
  }
  const bool right = kind == Kind::complex_infinity
                         ? is_infinite(value)
                         : value.real() == (kind == Kind::plus_infinity ? kInfinity : -kInfinity);
  if (right) {
    return {};
  }
  if (is_nan(value)) {
    return {0, 0, "wrong NaN"};
  }
  return {0, 0, is_infinite(value) ? "wrong infinity" : "a number where infinity is due"};
}

}  // namespace

Truth truth_at(const Function& function, const Point& point) {
  return reference::to_truth(function.reference, point.exact());
}

Truth truth_of(const reference::ExactComplex& value, bool is_complex) {
  const auto constant = [](const reference::Arguments& a) -> reference::Enclosure {
    if (a[0].is_nan()) {
      return Kind::undefined;
    }
    if (a[0].is_infinite() && a.is_complex) {
      return Kind::complex_infinity;
    }
    if (a[0].is_infinite()) {
      return a[0].re.sign_bit() ? Kind::minus_infinity : Kind::plus_infinity;
    }
    return reference::Enclosure(a[0]);
  };
  return reference::to_truth(constant, {{value}, is_complex});
}

Error error_of(const Answer& answer, const Truth& truth, bool is_complex) {
  if (!answer.fault.empty() || !truth) {
    return {0, 0, answer.fault.empty() ? std::string(kUncertified) : answer.fault};
  }
  const Complex value = answer.value;
  if (truth->kind != Kind::finite) {
    return error_at_special(value, truth->kind);
  }
  if (is_nan(value)) {
    return {0, 0, "wrong NaN"};
  }
  const auto overflows_alike = [](double computed, double nearest) {
    return std::isinf(computed) && computed == nearest;
  };
  const bool right_overflow = overflows_alike(value.real(), truth->nearest.real()) ||
                              overflows_alike(value.imag(), truth->nearest.imag());
  if (is_infinite(value) && !right_overflow) {
    return {0, 0, "wrong infinity"};
  }

  const long unit = truth->ulp_exponent;
  const double re = distance(value.real(), truth->re, unit);
  const double im = distance(value.imag(), truth->im, unit);
  const double re_size = in_units(truth->re, unit);
  const double im_size = in_units(truth->im, unit);
  const double size =
      std::max(std::sqrt(re_size * re_size + im_size * im_size), 0x1p52);  // 2^-1022 at least
  double ulp = std::min(std::max(re, im), kLargestError);
  const double relative = ulp > 1e150 ? ulp / size : std::sqrt(re * re + im * im) / size;
  ulp = ulp < 1 / kQuantum ? std::round(ulp / kQuantum) * kQuantum : ulp;
  if (!is_complex) {  // the reference has settled which double is nearest, however close the tie
    ulp = value == truth->nearest ? std::min(ulp, 0.5) : std::max(ulp, 0.5 + kQuantum);
  }
  return {ulp, relative};
}

std::optional<double> condition_number(const Function& function, const Point& point) {
  constexpr long kStepBits = 64;
  const auto value_at = [&](const reference::Arguments& arguments) {
    const auto value = reference::to_bits(function.reference, arguments, kStepBits + 24);
    return value && value->kind == Kind::finite ? std::optional(value->value) : std::nullopt;
  };
  const auto centre = value_at(point.exact());
  if (!centre || centre->is_zero()) {
    return std::nullopt;
  }
  const reference::Precision precision(2 * kStepBits);
  reference::Bound sum;
  for (std::size_t i = 0; i < point.size; ++i) {
    if (!is_finite(point[i]) || point[i] == 0.0) {
      continue;
    }
    std::optional<reference::ComplexBall> moved;
    for (const double direction : {-1.0, 1.0}) {
      reference::Arguments arguments = point.exact();
      const reference::Exact factor = reference::Exact(1.0) + std::ldexp(direction, -kStepBits);
      arguments.values[i] = {arguments[i].re * factor, arguments[i].im * factor};
      moved = moved ? moved : value_at(arguments);
    }
    if (!moved) {
      return std::nullopt;
    }
    sum = sum + (*moved - *centre).upper();
  }
  const reference::Bound ratio = (sum / centre->lower()).rounded_up();
  const double condition =
      std::min(scaled(ratio.fraction(), ratio.exponent() + kStepBits), kLargestError);
  return static_cast<double>(static_cast<float>(std::min(condition, 1e38)));  // its certain digits
}

double sensitivity(const Function& function, const Point& point) {
  constexpr double kStep = 0x1p-30;
  const Complex centre = function.value(point);
  double sum = 0;
  for (std::size_t i = 0; i < point.size; ++i) {
    for (const double factor : {1 - kStep, 1 + kStep}) {
      Point moved = point;
      moved[i] *= factor;
      if (const Complex change = function.value(moved) - centre; is_finite(change)) {
        sum += std::abs(change) / kStep;
        break;
      }
    }
  }
  return sum;
}

}  // namespace carlson::harness
