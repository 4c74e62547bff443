// Real functions of one argument without iteration, in double-double.
#pragma once

#include <algorithm>

#include "arithmetic/double_double.hpp"
#include "arithmetic/rows.hpp"
#include "pieces/pieces.hpp"

CARLSON_ISA_BEGIN

constexpr double kFirstPiece = power_of_two(kFirstBinade);

template <class V>
Mask<V> has_piece(const DoubleDouble<V>& x) {
  return x.hi > V(kFirstPiece) && x.hi < V(2.0);
}

/// The last piece serves for 2 itself. Any other x that has no piece gives a useless value.
///
/// The step t is at most 1/65 of the distance to the singularity at 0, and from the third on the
/// nth term is below 65^-n / 5 of the value. So truncation costs under 2^-74, and the tail's
/// rounding under 2^-70. The result's low part may be 2^-20 of it.
template <class V>
DoubleDouble<V> polynomial_of_piece(const Pieces& pieces, const DoubleDouble<V>& x) {
  using T = DoubleDouble<V>;
  const auto& c = rows_for(x.hi, [&](double lane) -> const Piece& {
    const auto place = [](double y) {
      return std::bit_cast<std::uint64_t>(y) >> (52 - kPieceBits);
    };
    const std::uint64_t index = place(lane) - place(kFirstPiece);
    return pieces[static_cast<std::size_t>(std::min<std::uint64_t>(index, kPieceCount - 1))];
  });
  const T t = ordered_sum(x.hi - c[0], x.lo);
  const V& u = t.hi;
  const V u2 = u * u;
  const V u4 = u2 * u2;
  const V low = fma(fma(c[10], u, c[9]), u2, fma(c[8], u, c[7]));
  const V high = fma(fma(c[14], u, c[13]), u2, fma(c[12], u, c[11]));
  const V tail = fma(fma(c[15], u4, high), u4, low);

  // Horner's rule on the high parts, with what each step rounds away.
  const V inner = fma(u, c[5], c[3]);
  const V inner_rest = fma(u, c[6], fma(u, c[5], c[3] - inner) + c[4]);
  const V outer = fma(u, inner, c[1]);
  const V outer_rest = fma(t.lo, fma(u, c[5], inner), fma(u, inner, c[1] - outer) + c[2]);
  return {outer, fma(u * u2, tail, fma(u, inner_rest, outer_rest))};
}

template <class V>
DoubleDouble<V> by_pieces(const Pieces& pieces, const DoubleDouble<V>& x) {
  const DoubleDouble<V> value = polynomial_of_piece(pieces, x);
  return ordered_sum(value.hi, value.lo);
}

#if CARLSON_VECTORS
/// One vector after the other, since a row fills the registers.
template <class V>
DoubleDouble<Pair<V>> by_pieces(const Pieces& pieces, const DoubleDouble<Pair<V>>& x) {
  const DoubleDouble<V> a = by_pieces(pieces, DoubleDouble<V>(x.hi.a, x.lo.a));
  const DoubleDouble<V> b = by_pieces(pieces, DoubleDouble<V>(x.hi.b, x.lo.b));
  return {{a.hi, b.hi}, {a.lo, b.lo}};
}
#endif

CARLSON_ISA_END
