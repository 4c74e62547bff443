#pragma once

#include "careful/last_stage.hpp"
#include "formulas/jacobi.hpp"
#include "functions.hpp"

CARLSON_ISA_BEGIN

/// The functions in N limbs, from a phase in L. Only the mean needs the bits that a large u costs.
template <std::size_t N, std::size_t L>
JacobiEstimates<Wide<N>> jacobi_last_stage(double u, const Moduli<Wide<kWidest>>& k, bool with_am) {
  using Long = Wide<L>;
  using W = Wide<N>;
  const Long mean =
      full_mean(jacobi_means(Moduli<Long>{Long(k.m), Long(k.mc)}), [](const auto&) {});
  const Phase<Long> p = phase(Long(u), mean);
  return GaussLadder<W>({W(k.m), W(k.mc)})
      .at({W(p.turns), W(p.r), p.odd, p.steep, p.negative},
          ldexp(W(std::abs(u)), kWideBits<N> - kWideBits<L>), with_am);
}

template <Jacobi Kind>
double careful(JacobiFunction<Kind> formula, const double* given, Function /*id*/) {
  const JacobiValues values = careful_jacobi(formula.twin, given[0], given[1], Kind == Jacobi::am);
  return std::get<static_cast<std::size_t>(Kind)>(values);
}

CARLSON_ISA_END
