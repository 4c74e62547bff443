#pragma once

#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>

namespace carlson::reference {

/// A non-negative number of any exponent and low precision, for error radii. Its operations round
/// to nearest; rounded_up() covers a few dozen of those roundings. An infinite or NaN bound means
/// that nothing is known.
class Bound {
 public:
  Bound() = default;

  /// fraction * 2^exponent, for a fraction within 2^100 of 1.
  Bound(double fraction, std::int64_t exponent)
      : fraction_(fraction), exponent_(fraction == 0 ? kExponentOfZero : exponent) {}

  static Bound unknown() { return {std::numeric_limits<double>::infinity(), 0}; }

  [[nodiscard]] bool known() const { return fraction_ < std::numeric_limits<double>::infinity(); }
  [[nodiscard]] bool is_zero() const { return fraction_ == 0; }
  [[nodiscard]] double fraction() const { return fraction_; }
  [[nodiscard]] std::int64_t exponent() const { return exponent_; }

  [[nodiscard]] double log2() const {
    return std::log2(fraction_) + static_cast<double>(exponent_);
  }

  /// Slightly larger, with the fraction back in [1, 2).
  [[nodiscard]] Bound rounded_up() const {
    if (is_zero() || !known()) {
      return is_zero() ? Bound() : unknown();
    }
    constexpr std::uint64_t kField = std::uint64_t{0x7ff} << 52U;
    const auto bits = std::bit_cast<std::uint64_t>(fraction_ * (1 + 0x1p-44));
    return {std::bit_cast<double>((bits & ~kField) | std::bit_cast<std::uint64_t>(1.0)),
            exponent_ + static_cast<std::int64_t>(bits >> 52U) - 1023};
  }

  friend Bound operator+(const Bound& a, const Bound& b) {
    const std::int64_t top = a.exponent_ < b.exponent_ ? b.exponent_ : a.exponent_;
    return {a.aligned(top) + b.aligned(top), top};
  }

  /// At most a - b, and at least zero.
  friend Bound operator-(const Bound& a, const Bound& b) {
    const std::int64_t top = a.exponent_ < b.exponent_ ? b.exponent_ : a.exponent_;
    const double difference = a.aligned(top) * (1 - 0x1p-44) - b.aligned(top);
    return {difference > 0 ? difference : 0, top};
  }

  friend Bound operator*(const Bound& a, const Bound& b) {
    return {a.fraction_ * b.fraction_, a.exponent_ + b.exponent_};
  }

  friend Bound operator*(double a, const Bound& b) { return {a * b.fraction_, b.exponent_}; }

  friend Bound operator/(const Bound& a, const Bound& b) {
    return b.is_zero() ? unknown() : Bound(a.fraction_ / b.fraction_, a.exponent_ - b.exponent_);
  }

  friend Bound sqrt(const Bound& x) {
    const bool odd = x.exponent_ % 2 != 0;
    return {std::sqrt(odd ? 2 * x.fraction_ : x.fraction_), (x.exponent_ - (odd ? 1 : 0)) / 2};
  }

  friend Bound ldexp(const Bound& x, std::int64_t exponent) {
    return {x.fraction_, x.exponent_ + exponent};
  }

  /// False if `a` is unknown.
  friend bool operator<=(const Bound& a, const Bound& b) {
    const std::int64_t top = a.exponent_ < b.exponent_ ? b.exponent_ : a.exponent_;
    return a.known() && a.aligned(top) <= b.aligned(top);
  }

  friend Bound max(const Bound& a, const Bound& b) { return a <= b || !b.known() ? b : a; }

 private:
  static constexpr std::int64_t kExponentOfZero = -(std::int64_t{1} << 60);

  [[nodiscard]] double aligned(std::int64_t top) const {
    const std::int64_t shift = exponent_ - top < -600 ? -600 : exponent_ - top;
    return fraction_ * std::bit_cast<double>(static_cast<std::uint64_t>(shift + 1023) << 52U);
  }

  double fraction_ = 0;
  std::int64_t exponent_ = kExponentOfZero;
};

}  // namespace carlson::reference
