#include <carlson/inverse.hpp>

#include "catalog/native.hpp"
#include "catalog/unusual.hpp"

namespace carlson::harness {
namespace {

/// Where x/y must lie for a real value.
enum class Quotient { any, positive, within_one, above_one };

/// From two positive numbers.
Point arranged(Quotient quotient, Random& random, Point point) {
  const bool small_first = point[0].real() < point[1].real();
  if (quotient == (small_first ? Quotient::above_one : Quotient::within_one)) {
    std::swap(point[0], point[1]);
  }
  if (quotient == Quotient::any || quotient == Quotient::within_one) {
    point[0] = random.either_sign(point[0].real());
  }
  return random.one_in(8) ? Point{-point[0].real(), -point[1].real()} : point;
}

/// Beside the real or the imaginary axis, and often beside a branch point.
Point near_a_cut(Random& random) {
  const double y = random.mild();
  const Complex x =
      beside_axis(random, random.either_sign(random.one_in(3) ? random.near(y) : random.mild()));
  return {random.one_in(2) ? x : Complex(x.imag(), x.real()), y};
}

std::vector<Domain> inverse_domains(Quotient q) {
  const auto clustered = [=](Random& random) {
    const double y = random.one_in(4) ? random.wide() : random.mild();
    return arranged(q, random, {random.near(y), y});
  };
  return {{"real", false,
           [=](Random& r) {
             return arranged(q, r, {r.mild(), r.mild()});
           }},
          {"real-wide", false,
           [=](Random& r) {
             return arranged(q, r, {any_size(r), any_size(r)});
           }},
          {"real-clustered", false, clustered},
          {"special", false,
           [](Random& r) {
             return Point{special_real(r), special_real(r)};
           }},
          {"complex", true,
           [](Random& r) {
             return Point{r.around(r.mild()), r.mild()};
           }},
          {"complex-wide", true,
           [](Random& r) {
             return Point{wide_complex(r), r.wide()};
           }},
          {"complex-near-cut", true, near_a_cut},
          {"complex-special", true, [](Random& r) {
             return Point{special_complex(r), special_real(r)};
           }}};
}

Function inverse(std::string name, Quotient quotient, reference::Function reference,
                 Natives accurate) {
  const std::array<std::string, 4> conditions{"any x/y", "x/y >= 0", "|x/y| <= 1", "x/y >= 1"};
  return {std::move(name),
          "Inverse functions",
          {"x", "y"},
          conditions.at(static_cast<std::size_t>(quotient)) + ", or complex x and real y",
          reference,
          accurate,
          {},
          inverse_domains(quotient)};
}

}  // namespace

std::vector<Function> inverse_functions() {
  return {
      inverse("rc_log", Quotient::positive, reference::rc_log,
              real_and_complex<2>([](double, auto... a) { return rc_log(a...); })),
      inverse("rc_atan", Quotient::any, reference::rc_atan,
              real_and_complex<2>([](double, auto... a) { return rc_atan(a...); })),
      inverse("rc_atanh", Quotient::within_one, reference::rc_atanh,
              real_and_complex<2>([](double, auto... a) { return rc_atanh(a...); })),
      inverse("rc_asin", Quotient::within_one, reference::rc_asin,
              real_and_complex<2>([](double, auto... a) { return rc_asin(a...); })),
      inverse("rc_asinh", Quotient::any, reference::rc_asinh,
              real_and_complex<2>([](double, auto... a) { return rc_asinh(a...); })),
      inverse("rc_acos", Quotient::within_one, reference::rc_acos,
              real_and_complex<2>([](double, auto... a) { return rc_acos(a...); })),
      inverse("rc_acosh", Quotient::above_one, reference::rc_acosh,
              real_and_complex<2>([](double, auto... a) { return rc_acosh(a...); })),
  };
}

}  // namespace carlson::harness
