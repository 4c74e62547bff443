// Arguments, held without rounding.
#pragma once

#include <gmpxx.h>

#include <cmath>
#include <complex>
#include <memory>
#include <optional>
#include <vector>

namespace carlson::reference {

/// A double (signed zeros, infinities and NaN included) or any rational number.
class Exact {
 public:
  Exact(double value = 0) : nearest_(value) {}  // NOLINT(google-explicit-constructor)
  explicit Exact(const mpq_class& value);

  [[nodiscard]] bool is_double() const { return !rational_; }
  [[nodiscard]] bool is_nan() const { return std::isnan(nearest_); }
  [[nodiscard]] bool is_infinite() const { return is_double() && std::isinf(nearest_); }
  [[nodiscard]] bool is_zero() const { return is_double() && nearest_ == 0; }
  [[nodiscard]] bool is_negative() const { return sign_bit() && !is_zero() && !is_nan(); }
  [[nodiscard]] bool sign_bit() const { return std::signbit(nearest_); }
  [[nodiscard]] double nearest() const { return nearest_; }

  /// Throws std::domain_error unless the number is finite.
  [[nodiscard]] mpq_class rational() const;

  friend bool operator==(const Exact& a, const Exact& b);
  friend bool operator<(const Exact& a, const Exact& b);
  friend Exact operator-(const Exact& x);

 private:
  double nearest_;
  std::shared_ptr<const mpq_class> rational_;  // only where no double is equal
};

// These throw std::domain_error for an infinity, a NaN or a division by zero.
Exact operator+(const Exact& a, const Exact& b);
Exact operator-(const Exact& a, const Exact& b);
Exact operator*(const Exact& a, const Exact& b);
Exact operator/(const Exact& a, const Exact& b);
Exact abs(const Exact& x);

struct ExactComplex {
  // NOLINTBEGIN(google-explicit-constructor)
  ExactComplex(double real = 0) : re(real) {}
  ExactComplex(std::complex<double> z) : re(z.real()), im(z.imag()) {}
  ExactComplex(Exact real, Exact imaginary = 0.0) : re(std::move(real)), im(std::move(imaginary)) {}
  // NOLINTEND(google-explicit-constructor)

  [[nodiscard]] bool is_nan() const { return re.is_nan() || im.is_nan(); }
  [[nodiscard]] bool is_infinite() const { return re.is_infinite() || im.is_infinite(); }
  [[nodiscard]] bool is_zero() const { return re.is_zero() && im.is_zero(); }
  [[nodiscard]] bool on_cut() const { return re.is_negative() && im.is_zero(); }
  [[nodiscard]] std::complex<double> nearest() const { return {re.nearest(), im.nearest()}; }
  bool operator==(const ExactComplex&) const = default;

  Exact re;
  Exact im;
};

ExactComplex conj(const ExactComplex& z);
ExactComplex operator+(const ExactComplex& a, const ExactComplex& b);
ExactComplex operator-(const ExactComplex& a, const ExactComplex& b);
ExactComplex operator*(const ExactComplex& a, const ExactComplex& b);
ExactComplex operator/(const ExactComplex& a, const ExactComplex& b);

/// The principal square root, if both its parts are rational.
std::optional<ExactComplex> exact_sqrt(const ExactComplex& z);

/// The arguments of one call. A real call ignores their imaginary parts, and is undefined where the
/// value is not real.
struct Arguments {
  const ExactComplex& operator[](std::size_t i) const { return values.at(i); }

  std::vector<ExactComplex> values;
  bool is_complex = false;
};

}  // namespace carlson::reference
