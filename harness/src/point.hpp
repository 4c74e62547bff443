#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <carlson/datasets/errors.hpp>
#include <carlson/datasets/number.hpp>
#include <carlson/reference/exact.hpp>
#include <span>

namespace carlson::harness {

using Complex = std::complex<double>;
using datasets::InputError;

constexpr std::size_t kMaxArity = 8;

/// The arguments of one call, as doubles.
struct Point {
  Point() = default;
  Point(std::size_t count, bool complex) : size(count), is_complex(complex) {}
  Point(std::initializer_list<Complex> given, bool complex = false);

  Complex& operator[](std::size_t i) { return values.at(i); }
  const Complex& operator[](std::size_t i) const { return values.at(i); }
  [[nodiscard]] std::span<Complex> all() { return {values.data(), size}; }
  [[nodiscard]] std::span<const Complex> all() const { return {values.data(), size}; }

  /// Each as it reads back. One complex argument makes the call complex, so the rest may be real.
  /// They are the shortest, unless a number of digits is given.
  [[nodiscard]] std::vector<std::string> texts(int digits = 0) const;
  [[nodiscard]] reference::Arguments exact() const;

  std::array<Complex, kMaxArity> values{};
  std::size_t size = 0;
  bool is_complex = false;
};

Point nearest_point(std::span<const datasets::Number> numbers);
Point parse_point(std::span<const std::string> texts);

reference::ExactComplex exact_value(const datasets::Number& number);

/// Exactly as written, or else the nearest doubles.
reference::Arguments arguments_of(std::span<const datasets::Number> numbers, bool exact);

/// As std::ldexp, which is slow to call.
[[gnu::always_inline]] inline double times_two_to(double x, long exponent) {
  if (exponent < -1022 || exponent > 1023) {
    return std::ldexp(x, static_cast<int>(std::clamp(exponent, -5000L, 5000L)));
  }
  return x * std::bit_cast<double>(static_cast<std::uint64_t>(exponent + 1023) << 52U);
}

inline bool is_nan(Complex z) { return std::isnan(z.real()) || std::isnan(z.imag()); }
inline bool is_finite(Complex z) { return std::isfinite(z.real()) && std::isfinite(z.imag()); }

/// The larger of the parts' magnitudes. Unlike std::abs it is exact, so the same on every platform.
inline double size_of(Complex z) { return std::max(std::abs(z.real()), std::abs(z.imag())); }

}  // namespace carlson::harness
