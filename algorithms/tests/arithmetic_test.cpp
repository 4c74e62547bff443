// The software types, against the hardware's correctly rounded operations.
#include <gtest/gtest.h>

#include <numbers>
#include <random>

#include "arithmetic/double_double.hpp"
#include "arithmetic/scaled.hpp"
#include "arithmetic/wide.hpp"

namespace carlson::detail::portable {
namespace {

template <class T>
class SoftwareType : public testing::Test {};
using SoftwareTypes = testing::Types<Wide<2>, Wide<6>, Wide<72>>;
TYPED_TEST_SUITE(SoftwareType, SoftwareTypes, );

TYPED_TEST(SoftwareType, RoundsAsTheHardwareDoesAtEveryExponent) {
  using T = TypeParam;
  std::mt19937_64 engine(1);
  for (int n = 0; n < 300; ++n) {
    const auto a = std::bit_cast<double>(engine() & ~(std::uint64_t{1} << 52U));
    const double b =
        n % 2 == 0 ? std::bit_cast<double>(engine() & ~(std::uint64_t{1} << 52U)) : a * -0.999;
    EXPECT_EQ(to_double(T(a) + T(b)), a + b);
    EXPECT_EQ(to_double(T(a) * T(b)), a * b);
    EXPECT_EQ(to_double(T(a) / T(b)), a / b);
    EXPECT_EQ(to_double(sqrt(T(std::abs(a)))), std::sqrt(std::abs(a)));
  }
}

TYPED_TEST(SoftwareType, KeepsItsStatedDigits) {
  using T = TypeParam;
  const T two(2.0);
  const T allowed = ldexp(two, 2 - kDigits<T>);
  EXPECT_TRUE(abs(sqrt(two) * sqrt(two) - two) < allowed);
  EXPECT_TRUE(abs(two / T(7.0) * T(7.0) - two) < allowed);
  EXPECT_EQ(to_double(pi<T>() - T(std::numbers::pi)), std::sin(std::numbers::pi));
}

TEST(Limbs, NeedNoIntegersOf128Bits) {
  constexpr std::uint64_t kAll = ~std::uint64_t{0};
  const TwoLimbs largest = by_halves::multiply_add(kAll, kAll, kAll, kAll);
  EXPECT_TRUE(largest.high == kAll && largest.low == kAll);
  std::mt19937_64 engine(1);
  ColumnSum sum;
  by_halves::ColumnSum sum_by_halves;
  for (unsigned n = 0; n < 650; ++n) {
    const std::array<std::uint64_t, 4> x{engine(), engine(), engine(), engine()};
    const TwoLimbs expected = multiply_add(x[0], x[1], x[2], x[3]);
    const TwoLimbs computed = by_halves::multiply_add(x[0], x[1], x[2], x[3]);
    EXPECT_TRUE(computed.high == expected.high && computed.low == x[0] * x[1] + x[2] + x[3]);
    EXPECT_EQ(by_halves::window(x[0], x[1], n % 65), window(x[0], x[1], n % 65));
    sum.add_product(x[0], x[1]);
    sum_by_halves.add_product(x[0], x[1]);
    if (n % 13 == 0) {
      EXPECT_EQ(sum_by_halves.shift_out(), sum.shift_out());
    }
  }
}

TEST(DoubleDouble, HoldsWhatADoubleRoundsAway) {
  using T = DoubleDouble<double>;
  const T x(1 + 0x1p-30);
  EXPECT_EQ((x * x).lo, 0x1p-60);
  EXPECT_EQ((T(1.0) + T(0x1p-80)).lo, 0x1p-80);
  EXPECT_NEAR(coarse(sqrt(T(3.0)) * sqrt(T(3.0)) - T(3.0)), 0, 0x1p-102);
  EXPECT_NEAR(coarse(T(1.0) / T(3.0) * T(3.0) - T(1.0)), 0, 0x1p-102);
}

TEST(Scaled, GoesBeyondTheExponentsOfADouble) {
  const Scaled huge(0x1.8p1000);
  EXPECT_EQ(to_double(sqrt(huge * huge)), 0x1.8p1000);
  EXPECT_EQ(to_double(huge / (huge * huge) * Scaled(1.5)), 0x1p-1000);
}

}  // namespace
}  // namespace carlson::detail::portable
