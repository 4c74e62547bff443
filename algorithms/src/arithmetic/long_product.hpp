#pragma once

#include <cstddef>
#include <cstdint>

namespace carlson::detail {

/// The upper count + 1 limbs of the product of two numbers of `count` limbs, least significant
/// first. The columns below are dropped with their carries. Neither number may be zero.
void long_product(const std::uint64_t* a, const std::uint64_t* b, std::size_t count,
                  std::uint64_t* top) noexcept;

}  // namespace carlson::detail
