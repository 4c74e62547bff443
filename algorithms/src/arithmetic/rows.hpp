// Looking up a row of a table for each lane. Loads and shuffles are far quicker than gathers.
#pragma once

#include "arithmetic/vector_pair.hpp"

CARLSON_ISA_BEGIN

/// `row_of` takes a double to a reference to an array. Element j of the result has, in each lane,
/// element j of that lane's row.
template <class RowOf>
const auto& rows_for(double x, RowOf row_of) {
  return row_of(x);
}

#if CARLSON_VECTORS
/// Elements j and j + 1 of every other row.
template <class Tag>
hn::Vec<Tag> two_of_alternate_rows(Tag tag, const double* const* rows, std::size_t j) {
  constexpr std::size_t kCount = hn::MaxLanes(Tag());
  if constexpr (kCount == 2) {
    return hn::LoadU(tag, rows[0] + j);
  } else {
    const hn::Half<Tag> half;
    return hn::Combine(tag, two_of_alternate_rows(half, rows + kCount / 2, j),
                       two_of_alternate_rows(half, rows, j));
  }
}

template <class RowOf>
auto rows_for(const Vector& x, RowOf row_of) {
  constexpr std::size_t kWidth = sizeof(row_of(0.0)) / sizeof(double);
  static_assert(kWidth % 2 == 0);
  std::array<double, kLanes<Vector>> lanes;
  std::array<const double*, kLanes<Vector>> rows;
  store(x, lanes.data());
#pragma GCC unroll 8
  for (std::size_t i = 0; i < lanes.size(); ++i) {
    rows[i] = row_of(lanes[i]).data();
  }
  std::array<Vector, kWidth> columns;
#pragma GCC unroll 8
  for (std::size_t j = 0; j < kWidth; j += 2) {
    const auto even = two_of_alternate_rows(VectorTag(), rows.data(), j);
    const auto odd = two_of_alternate_rows(VectorTag(), rows.data() + 1, j);
    columns[j] = Vector(hn::InterleaveLower(VectorTag(), even, odd));
    columns[j + 1] = Vector(hn::InterleaveUpper(VectorTag(), even, odd));
  }
  return columns;
}
#endif

CARLSON_ISA_END
