#pragma once

#include <span>

namespace carlson::detail::avx512 {

/// In place, by root_by_products(). The count must be a multiple of 16.
void take_roots(std::span<double> values);

}  // namespace carlson::detail::avx512
