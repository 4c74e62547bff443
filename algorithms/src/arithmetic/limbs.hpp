// Operations on two 64-bit limbs, with and without a 128-bit integer type.
#pragma once

#include "isa.hpp"

CARLSON_ISA_BEGIN

struct TwoLimbs {
  std::uint64_t high;
  std::uint64_t low;
};

/// For targets with no 128-bit integers.
namespace by_halves {

/// a b + c + d, which cannot overflow.
inline TwoLimbs multiply_add(std::uint64_t a, std::uint64_t b, std::uint64_t c, std::uint64_t d) {
  const auto lower = [](std::uint64_t x) { return x & 0xffffffffU; };
  const auto upper = [](std::uint64_t x) { return x >> 32U; };
  const std::uint64_t low = lower(a) * lower(b) + lower(c) + lower(d);
  const std::uint64_t left = upper(a) * lower(b) + upper(c) + upper(low);
  const std::uint64_t right = lower(a) * upper(b) + upper(d) + lower(left);
  return {upper(a) * upper(b) + upper(left) + upper(right), right << 32U | lower(low)};
}

/// The 64 bits of the pair (high, low) from bit `shift` up, for a shift from 0 to 64.
inline std::uint64_t window(std::uint64_t high, std::uint64_t low, unsigned shift) {
  if (shift % 64 == 0) {
    return shift == 0 ? low : high;
  }
  return high << (64 - shift) | low >> shift;
}

/// A sum of products, in three limbs.
class ColumnSum {
 public:
  void add_product(std::uint64_t a, std::uint64_t b) {
    const TwoLimbs total = multiply_add(a, b, limbs_[0], 0);
    limbs_[0] = total.low;
    limbs_[1] += total.high;
    limbs_[2] += static_cast<std::uint64_t>(limbs_[1] < total.high);
  }

  /// Removes the lowest limb.
  std::uint64_t shift_out() {
    const std::uint64_t lowest = limbs_[0];
    limbs_ = {limbs_[1], limbs_[2], 0};
    return lowest;
  }

 private:
  std::array<std::uint64_t, 3> limbs_{};
};

}  // namespace by_halves

#ifdef __SIZEOF_INT128__
__extension__ using Unsigned128 = unsigned __int128;

inline TwoLimbs multiply_add(std::uint64_t a, std::uint64_t b, std::uint64_t c, std::uint64_t d) {
  const Unsigned128 total = Unsigned128{a} * b + c + d;
  return {static_cast<std::uint64_t>(total >> 64U), static_cast<std::uint64_t>(total)};
}

inline std::uint64_t window(std::uint64_t high, std::uint64_t low, unsigned shift) {
  return static_cast<std::uint64_t>((Unsigned128{high} << 64U | low) >> shift);
}

class ColumnSum {
 public:
  void add_product(std::uint64_t a, std::uint64_t b) {
    const Unsigned128 product = Unsigned128{a} * b;
    low_ += product;
    high_ += static_cast<std::uint64_t>(low_ < product);
  }

  std::uint64_t shift_out() {
    const auto lowest = static_cast<std::uint64_t>(low_);
    low_ = Unsigned128{high_} << 64U | low_ >> 64U;
    high_ = 0;
    return lowest;
  }

 private:
  Unsigned128 low_ = 0;
  std::uint64_t high_ = 0;
};
#else
using by_halves::ColumnSum;
using by_halves::multiply_add;
using by_halves::window;
#endif

CARLSON_ISA_END
