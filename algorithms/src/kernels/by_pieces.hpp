// K and E without iteration, for the moduli that pieces/ covers.
#pragma once

#include "formulas/legendre.hpp"
#include "kernels/first_stage.hpp"
#include "pieces/pieces.hpp"

CARLSON_ISA_BEGIN

/// The correctly rounded value, or 0 if the argument is not covered or the rounding not settled. It
/// raises no invalid, divide-by-zero or overflow.
///
/// The step t is at most 1/65 of the distance to the singularity at mc = 0, and the nth term is
/// below 65^-n / n of the value. So truncation costs under 2^-75, and the tail's rounding under
/// 2^-70.
template <Legendre Kind>
requires(Kind == Legendre::first ||
         Kind == Legendre::second) double by_pieces(Complete<Kind> formula, double given) {
  using T = DoubleDouble<double>;
  constexpr unsigned kShift = 52 - kPieceBits;
  const auto bits_of = [](double x) { return std::bit_cast<std::uint64_t>(x); };
  if (bits_of(abs(given)) >= bits_of(2.0)) {  // comparing a NaN would raise invalid
    return 0;
  }
  const T mc = moduli_of(formula.twin, T(given)).mc;
  const std::uint64_t place = bits_of(mc.hi) >> kShift;
  const std::uint64_t index = place - (bits_of(power_of_two(kFirstBinade)) >> kShift);
  if (index >= kPieceCount) {
    return 0;
  }
  const auto& pieces = Kind == Legendre::first ? kPiecesOfK : kPiecesOfE;
  const auto& [head, c] = pieces[static_cast<std::size_t>(index)];
  const T t(mc.hi - std::bit_cast<double>((2 * place + 1) << (kShift - 1)), mc.lo);
  const double u = coarse(t);
  const double u2 = u * u;
  const double u4 = u2 * u2;
  const double low = fma(fma(c[3], u, c[2]), u2, fma(c[1], u, c[0]));
  const double high = fma(fma(c[7], u, c[6]), u2, fma(c[5], u, c[4]));
  const double tail = fma(fma(c[8], u4, high), u4, low) * (u * u2);

  // hi + lo + x, for a coefficient that is larger than x
  const auto plus = [](double hi, double lo, const T& x) {
    const double sum = hi + x.hi;
    return T(sum, ((hi - sum) + x.hi) + (lo + x.lo));
  };
  const T sum = plus(head[0], head[1], t * plus(head[2], head[3], t * T(head[4], head[5])));
  const Attempt<double> result = round_checked(T(sum.hi, sum.lo + tail), sum.hi * kRealErrorBound);
  return result.accepted ? result.value : 0;
}

template <class Formula, class T>
concept HasPieces = std::is_same_v<T, double> && requires(double x) {
  by_pieces(Formula(), x);
};

CARLSON_ISA_END
