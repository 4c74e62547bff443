// A double with an exponent of its own. It rounds exactly as double does, but never overflows or
// underflows, so `fast` gives the same digits at every scale.
#pragma once

#include "arithmetic/scalar.hpp"

CARLSON_ISA_BEGIN

class Scaled {
 public:
  Scaled() = default;
  explicit Scaled(double value) {
    const bool tiny = abs(value) < 0x1p-1000;
    *this = tiny ? Scaled(value * 0x1p100, -100) : Scaled(value, 0);
  }

  [[nodiscard]] double to_double() const { return std::ldexp(fraction_, exponent_); }

  friend Scaled operator-(Scaled x) {
    x.fraction_ = -x.fraction_;
    return x;
  }

  friend Scaled operator+(const Scaled& a, const Scaled& b) {
    const int top = a.exponent_ < b.exponent_ ? b.exponent_ : a.exponent_;
    return {a.aligned(top) + b.aligned(top), top};
  }

  friend Scaled operator-(const Scaled& a, const Scaled& b) { return a + -b; }

  friend Scaled operator*(const Scaled& a, const Scaled& b) {
    return {a.fraction_ * b.fraction_, a.exponent_ + b.exponent_};
  }

  friend Scaled operator/(const Scaled& a, const Scaled& b) {
    return {a.fraction_ / b.fraction_, a.exponent_ - b.exponent_};
  }

  friend Scaled sqrt(const Scaled& x) {
    const int odd = x.exponent_ & 1;
    return {std::sqrt(x.fraction_ * (1 + odd)), (x.exponent_ - odd) / 2};
  }

  friend Scaled ldexp(const Scaled& x, int exponent) {
    return {x.fraction_, x.exponent_ + exponent};
  }

  friend bool sign_bit(const Scaled& x) { return std::signbit(x.fraction_); }
  friend Scaled abs(const Scaled& x) { return sign_bit(x) ? -x : x; }
  friend bool operator<(const Scaled& a, const Scaled& b) { return (a - b).fraction_ < 0; }
  friend bool operator>(const Scaled& a, const Scaled& b) { return b < a; }
  friend bool operator==(const Scaled& a, const Scaled& b) {
    return a.fraction_ == b.fraction_ && a.exponent_ == b.exponent_;
  }

 private:
  static constexpr int kExponentOfZero = -(1 << 28);

  /// value * 2^exponent, for a value that is not subnormal. Infinity and NaN stay what they are.
  Scaled(double value, int exponent) : fraction_(value) {
    constexpr std::uint64_t kField = std::uint64_t{0x7ff} << 52U;
    const auto bits = std::bit_cast<std::uint64_t>(value);
    const std::uint64_t field = bits & kField;
    if (field != 0 && field != kField) {
      fraction_ = std::bit_cast<double>((bits & ~kField) | std::bit_cast<std::uint64_t>(1.0));
      exponent_ = exponent + static_cast<int>(field >> 52U) - 1023;
    }
  }

  [[nodiscard]] double aligned(int top) const {
    const int shift = exponent_ - top;
    return fraction_ * power_of_two(shift < -200 ? -200 : shift);
  }

  double fraction_ = 0;  // zero, or of magnitude in [1, 2)
  int exponent_ = kExponentOfZero;
};

template <>
inline constexpr bool kWideExponent<Scaled> = true;

inline double to_double(const Scaled& x) { return x.to_double(); }

CARLSON_ISA_END
