// Single calls of K, E, D and B are so short that saving the caller's floating-point environment
// would be a large part of them. By pieces they need only rounding to nearest: they meet no
// subnormal number, and raise no flag but inexact.
#pragma once

#include "formulas/legendre.hpp"
#include "kernels/first_stage.hpp"
#include "kernels/table.hpp"

CARLSON_ISA_BEGIN

/// Two sums tell this sooner than the control register does.
inline bool rounds_to_nearest() {
  static const volatile double unfolded = 1;
  const double one = unfolded;
  return one + 0x3p-54 > one + 0x1p-54;
}

/// For |given| < 2. It is as good as moduli_of() wherever there is a piece.
template <Twin Given>
DoubleDouble<double> rough_complement(double given) {
  if constexpr (Given == Twin::modulus) {
    const DoubleDouble<double> mc = ordered_sum(1.0, -(given * given));
    return {mc.hi, mc.lo - fms(given, given, given * given)};
  }
  return Given == Twin::parameter ? ordered_sum(1.0, -given) : DoubleDouble<double>(given);
}

template <const Pieces& Table, Twin Given>
CARLSON_KERNEL double quick_kernel(double given, const Kernel<double>& self) {
  // Comparing a NaN would raise invalid, and the powers of a tiny number underflow.
  const auto place = [](double x) {
    return std::bit_cast<std::uint64_t>(abs(x)) - std::bit_cast<std::uint64_t>(0x1p-60);
  };
  if (place(given) < place(2.0) && rounds_to_nearest()) {
    if (const DoubleDouble<double> mc = rough_complement<Given>(given); has_piece(mc)) {
      const DoubleDouble<double> x = polynomial_of_piece(Table, mc);
      if (const auto result = round_checked(x, x.hi * kRealErrorBound); result.accepted) {
        return result.value;
      }
    }
  }
  return call_of_one(given, self);
}

template <Legendre Kind>
auto quick_kernel_of(Complete<Kind> formula) {
  constexpr const Pieces& kTable = Kind == Legendre::first    ? kPiecesOfK
                                   : Kind == Legendre::second ? kPiecesOfE
                                   : Kind == Legendre::d      ? kPiecesOfD
                                                              : kPiecesOfB;
  if (formula.twin == Twin::modulus) {
    return quick_kernel<kTable, Twin::modulus>;
  }
  return formula.twin == Twin::parameter ? quick_kernel<kTable, Twin::parameter>
                                         : quick_kernel<kTable, Twin::complement>;
}

CARLSON_ISA_END
