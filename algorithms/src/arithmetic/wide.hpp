// A binary floating-point number of 64 N bits with a 32-bit exponent, for the last stages of
// `accurate`. It has a fixed size and never allocates.
//
// Results are truncated. A sum errs by at most two units in the last place of its larger operand,
// a product by N units, a quotient or a root by 8 N. Zeros are signed. There is no infinity or NaN:
// division by zero gives zero, and callers remove those cases first.
#pragma once

#include "arithmetic/limbs.hpp"
#include "arithmetic/long_product.hpp"
#include "arithmetic/scalar.hpp"

CARLSON_ISA_BEGIN

template <std::size_t N>
class Wide {
 public:
  Wide() = default;

  explicit Wide(double value) : negative_(std::signbit(value)) {
    const auto bits = std::bit_cast<std::uint64_t>(abs(value));
    if (bits != 0) {
      const auto field = static_cast<int>(bits >> 52U);
      const std::uint64_t integer = field == 0 ? bits : (bits & (kHiddenBit - 1)) | kHiddenBit;
      const int zeros = std::countl_zero(integer);
      limbs_[N - 1] = integer << zeros;
      exponent_ = (field == 0 ? 1 : field) - 1075 + 64 - zeros;
    }
  }

  template <std::size_t M>
  explicit Wide(const Wide<M>& other) : exponent_(other.exponent_), negative_(other.negative_) {
    for (std::size_t i = 1; i <= N && i <= M; ++i) {
      limbs_[N - i] = other.limbs_[M - i];
    }
  }

  /// The nearest double, subnormal numbers and overflow included.
  [[nodiscard]] double to_double() const {
    const int kept = exponent_ + 1074 < 53 ? exponent_ + 1074 : 53;
    double result = 0;
    if (kept >= 0) {
      const std::uint64_t top = limbs_[N - 1];
      std::uint64_t integer = kept == 0 ? 0 : top >> (64 - kept);
      std::uint64_t rest = top << kept;
      for (std::size_t i = 0; i + 1 < N; ++i) {
        rest |= static_cast<std::uint64_t>(limbs_[i] != 0);
      }
      integer +=
          static_cast<std::uint64_t>(rest > kTopBit || (rest == kTopBit && integer % 2 == 1));
      result = std::ldexp(static_cast<double>(integer), exponent_ - kept);
    }
    return negative_ ? -result : result;
  }

  /// The nearest integer; a tie goes away from zero.
  [[nodiscard]] Wide nearest_integer() const {
    Wide result = *this + Wide(negative_ ? -0.5 : 0.5);
    for (std::size_t i = 0; i < N; ++i) {
      const int whole_bits = result.exponent_ - static_cast<int>(64 * (N - 1 - i));
      if (whole_bits < 64) {
        result.limbs_[i] &= whole_bits <= 0 ? 0 : ~std::uint64_t{0} << (64 - whole_bits);
      }
    }
    result.normalize();
    return result;
  }

  [[nodiscard]] Wide divided_by(std::uint32_t divisor) const {
    Wide result = *this;
    std::uint64_t remainder = 0;
    for (std::size_t i = N; i-- > 0;) {
      const std::uint64_t high = remainder << 32U | limbs_[i] >> 32U;
      const std::uint64_t low = high % divisor << 32U | (limbs_[i] & 0xffffffffU);
      result.limbs_[i] = high / divisor << 32U | low / divisor;
      remainder = low % divisor;
    }
    const int before = result.exponent_;
    result.normalize();
    if (!result.zero() && result.exponent_ < before) {  // refill the bits that the shift opened
      result.limbs_[0] |= (remainder << (before - result.exponent_)) / divisor;
    }
    return result;
  }

  friend Wide operator-(Wide x) {
    x.negative_ = !x.negative_;
    return x;
  }

  friend Wide operator+(const Wide& a, const Wide& b) { return sum(a, b, b.negative_); }
  friend Wide operator-(const Wide& a, const Wide& b) { return sum(a, b, !b.negative_); }
  friend Wide operator*(const Wide& a, const Wide& b) { return product(a, b); }
  friend Wide operator/(const Wide& a, const Wide& b) { return a * b.inverse(); }
  friend Wide reciprocal(const Wide& x) { return x.inverse(); }
  friend Wide sqrt(const Wide& x) { return x * x.inverse_root(); }
  friend bool sign_bit(const Wide& x) { return x.negative_; }

  friend Wide ldexp(Wide x, int exponent) {
    x.exponent_ += x.zero() ? 0 : exponent;
    return x;
  }

  friend Wide scaled(const Wide& x, const Wide& factor) { return ldexp(x, factor.exponent_ - 1); }

  friend Wide abs(Wide x) {
    x.negative_ = false;
    return x;
  }

  friend bool operator<(const Wide& a, const Wide& b) {
    if (a.negative_ != b.negative_) {
      return a.negative_ && !(a.zero() && b.zero());
    }
    return a.negative_ ? smaller(b, a) : smaller(a, b);
  }

  friend bool operator>(const Wide& a, const Wide& b) { return b < a; }
  friend bool operator==(const Wide& a, const Wide& b) { return !(a < b) && !(b < a); }

 private:
  template <std::size_t>
  friend class Wide;
  static constexpr std::uint64_t kHiddenBit = std::uint64_t{1} << 52U;
  static constexpr std::uint64_t kTopBit = std::uint64_t{1} << 63U;
  static constexpr int kExponentOfZero = -(1 << 28);

  [[nodiscard]] bool zero() const { return limbs_[N - 1] == 0; }

  /// The leading bits, in [0.5, 1].
  [[nodiscard]] double fraction() const {
    return static_cast<double>(static_cast<std::int64_t>(limbs_[N - 1] >> 1U)) * 0x1p-63;
  }

  static bool smaller(const Wide& a, const Wide& b) {
    if (a.exponent_ != b.exponent_) {
      return a.exponent_ < b.exponent_;
    }
    std::size_t i = N - 1;
    while (i > 0 && a.limbs_[i] == b.limbs_[i]) {
      --i;
    }
    return a.limbs_[i] < b.limbs_[i];
  }

  [[nodiscard]] std::uint64_t limb(std::size_t i) const { return i < N ? limbs_[i] : 0; }

  void normalize() {
    std::size_t empty = 0;
    while (empty < N && limbs_[N - 1 - empty] == 0) {
      ++empty;
    }
    if (empty == N) {
      exponent_ = kExponentOfZero;
      return;
    }
    const auto zeros = static_cast<unsigned>(std::countl_zero(limbs_[N - 1 - empty]));
    for (std::size_t i = N; i-- > 0;) {  // an index below zero wraps round, and reads as no bits
      limbs_[i] = window(limb(i - empty), limb(i - empty - 1), 64 - zeros);
    }
    exponent_ -= static_cast<int>(64 * empty + zeros);
  }

  static Wide sum(const Wide& a, const Wide& b, bool b_negative) {
    const bool swap = smaller(a, b);
    const Wide& large = swap ? b : a;
    const Wide& small = swap ? a : b;
    const bool subtract = a.negative_ != b_negative;
    const auto shift = static_cast<unsigned>(large.exponent_ - small.exponent_);
    const std::uint64_t flip = subtract ? ~std::uint64_t{0} : 0;
    Wide result;
    result.exponent_ = large.exponent_;
    result.negative_ = swap ? b_negative : a.negative_;
    std::uint64_t carry = flip & 1U;
    for (std::size_t i = 0; i < N; ++i) {
      const std::size_t from = i + shift / 64;
      const std::uint64_t aligned = window(small.limb(from + 1), small.limb(from), shift % 64);
      const TwoLimbs total = multiply_add(large.limbs_[i], 1, aligned ^ flip, carry);
      result.limbs_[i] = total.low;
      carry = total.high;
    }
    if (subtract) {
      result.normalize();
      result.negative_ = result.negative_ && !result.zero();
    } else {
      for (std::size_t i = 0; i < N; ++i) {
        const std::uint64_t above = i + 1 < N ? result.limbs_[i + 1] : carry;
        result.limbs_[i] = window(above, result.limbs_[i], static_cast<unsigned>(carry));
      }
      result.exponent_ += static_cast<int>(carry);
    }
    return result;
  }

  static Wide product(const Wide& a, const Wide& b) {
    Wide result;
    result.negative_ = a.negative_ != b.negative_;
    if (a.zero() || b.zero()) {
      return result;
    }
    std::array<std::uint64_t, N + 1> top;  // the columns from N - 1 up; lower ones are dropped
    if constexpr (N == 2) {
      ColumnSum columns;
      columns.add_product(a.limbs_[0], b.limbs_[1]);
      columns.add_product(a.limbs_[1], b.limbs_[0]);
      top[0] = columns.shift_out();
      columns.add_product(a.limbs_[1], b.limbs_[1]);
      top[1] = columns.shift_out();
      top[2] = columns.shift_out();
    } else {
      long_product(a.limbs_.data(), b.limbs_.data(), N, top.data());
    }
    const bool full = top[N] >= kTopBit;
    for (std::size_t i = 0; i < N; ++i) {
      result.limbs_[i] = full ? top[i + 1] : window(top[i + 1], top[i], 63);
    }
    result.exponent_ = a.exponent_ + b.exponent_ - (full ? 0 : 1);
    return result;
  }

  // Both of these refine a value of half the length by one third-order step.
  [[nodiscard]] Wide inverse() const {
    if (zero()) {
      return *this;
    }
    Wide guess;
    if constexpr (N <= 2) {
      guess = ldexp(Wide((negative_ ? -1 : 1) / fraction()), -exponent_);
    } else {
      guess = Wide(Wide<(N + 1) / 2>(*this).inverse());
    }
    const Wide miss = Wide(1.0) - *this * guess;
    return guess + guess * (miss + miss * miss);
  }

  [[nodiscard]] Wide inverse_root() const {
    if (zero()) {
      return Wide();
    }
    Wide guess;
    if constexpr (N <= 2) {
      const int odd = exponent_ & 1;
      guess = ldexp(Wide(1 / std::sqrt(fraction() * (1 + odd))), (odd - exponent_) / 2);
    } else {
      guess = Wide(Wide<(N + 1) / 2>(*this).inverse_root());
    }
    const Wide miss = Wide(1.0) - abs(*this) * guess * guess;
    return guess + guess * miss * (Wide(0.5) + Wide(0.375) * miss);
  }

  // The value is limbs_ / 2^(64 N) * 2^exponent_, least significant limb first, top bit set.
  std::array<std::uint64_t, N> limbs_{};
  int exponent_ = kExponentOfZero;
  bool negative_ = false;
};

template <std::size_t N>
inline constexpr int kDigits<Wide<N>> = 64 * static_cast<int>(N) - 8;

template <std::size_t N>
inline constexpr bool kWideExponent<Wide<N>> = true;

template <std::size_t N>
double to_double(const Wide<N>& x) {
  return x.to_double();
}

template <std::size_t N>
struct Constants<Wide<N>> {
  static Wide<N> ratio(int numerator, int denominator) {
    return Wide<N>(static_cast<double>(numerator))
        .divided_by(static_cast<std::uint32_t>(denominator));
  }

  static Wide<N> roundoff() { return ldexp(Wide<N>(1.0), -kDigits<Wide<N>>); }

  /// Machin's formula, with a limb to spare.
  static Wide<N> pi() {
    static const Wide<N> value(ldexp(arc_cotangent(5), 4) - ldexp(arc_cotangent(239), 2));
    return value;
  }

 private:
  static Wide<N + 1> arc_cotangent(std::uint32_t x) {
    Wide<N + 1> power = Wide<N + 1>(1.0).divided_by(x);
    Wide<N + 1> total;
    for (std::uint32_t n = 1; n < 32 * (N + 1); n += 2) {  // x^-n gains more than 2 bits for each n
      total = total + power.divided_by(n);
      power = -power.divided_by(x * x);
    }
    return total;
  }
};

CARLSON_ISA_END
