// The inner loop of the widest types, compiled once and optimised.
#include "arithmetic/long_product.hpp"

#include <algorithm>

#include "arithmetic/limbs.hpp"

namespace carlson::detail {
namespace {

/// Most limbs of a constant or an argument are zero.
std::size_t first_nonzero(const std::uint64_t* limbs) {
  std::size_t i = 0;
  while (limbs[i] == 0) {
    ++i;
  }
  return i;
}

}  // namespace

void long_product(const std::uint64_t* a, const std::uint64_t* b, std::size_t count,
                  std::uint64_t* top) noexcept {
  const std::size_t first_a = first_nonzero(a);
  const std::size_t first_b = first_nonzero(b);
  portable::ColumnSum sum;
  for (std::size_t j = 0; j < count; ++j) {
    const std::size_t column = count - 1 + j;
    const std::size_t end = std::min(count, column + 1 - first_b);
#pragma GCC unroll 4
    for (std::size_t i = std::max(j, first_a); i < end; ++i) {
      sum.add_product(a[i], b[column - i]);
    }
    top[j] = sum.shift_out();
  }
  top[count] = sum.shift_out();
}

}  // namespace carlson::detail
