#include <gtest/gtest.h>

#include <carlson/types.hpp>
#include <random>

#include "vector_roots.hpp"

namespace carlson {
namespace {

__extension__ using Int128 = __int128;

/// Every x, up to a factor 4^n, whose root is within 2^-44 ulp of the middle of two doubles. That
/// middle is an odd m of 54 bits with m^2 = x + d for a small d, so m^2 = d modulo 2^54.
std::vector<double> roots_nearest_to_a_tie() {
  std::vector<double> values;
  constexpr std::uint64_t kTop = std::uint64_t{1} << 53U;
  for (std::int64_t d = -4095; d <= 4097; d += 8) {
    std::uint64_t root = 1;
    for (unsigned bit = 3; bit < 54; ++bit) {  // Hensel's lifting
      root += ((root * root - static_cast<std::uint64_t>(d)) >> bit) % 2 << (bit - 1);
    }
    for (const std::uint64_t m : {kTop + root, 2 * kTop - root}) {
      const Int128 x = Int128{m} * m - d;
      if (static_cast<Int128>(static_cast<double>(x)) == x) {
        values.push_back(static_cast<double>(x));
      }
    }
  }
  return values;
}

TEST(RootByProducts, HasTheBitsOfSqrtEvenNearestToATie) {
  if (instruction_set() != "avx512") {
    GTEST_SKIP() << "only AVX-512 takes roots in this way";
  }
  std::vector<double> values = roots_nearest_to_a_tie();
  ASSERT_GT(values.size(), 1000U);
  std::mt19937_64 engine(1);
  while (values.size() < 160000) {
    const double fraction = 1 + static_cast<double>(engine() >> 12U) * 0x1p-52;
    values.push_back(std::ldexp(fraction, static_cast<int>(engine() % 1800) - 900));
  }
  std::vector<double> roots = values;
  detail::avx512::take_roots(roots);
  for (std::size_t i = 0; i < values.size(); ++i) {
    ASSERT_EQ(roots[i], std::sqrt(values[i])) << std::hexfloat << values[i];
  }
}

}  // namespace
}  // namespace carlson
