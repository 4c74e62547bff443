#include "screen/first_stage.hpp"

#include <kernels/every_kernel.hpp>

CARLSON_ISA_BEGIN

using harness::BoundedParts;
using harness::Point;

/// One row, or one in each lane.
template <class V, class Formula>
void unrounded_rows(const Formula& formula, std::span<const Point> points,
                    std::span<BoundedParts> results) {
  std::array<V, Formula::kArity> arguments;
  std::array<std::array<double, kLanes<V>>, 3> lanes;
  for (std::size_t j = 0; j < Formula::kArity; ++j) {
    for (std::size_t i = 0; i < kLanes<V>; ++i) {
      lanes[0][i] = points[std::min(i, points.size() - 1)].values[j].real();
    }
    load(lanes[0].data(), arguments[j]);
  }
  const Mask<V> taken = formula.ordinary(arguments);
  if (!any(taken)) {
    return;
  }
  for (V& argument : arguments) {
    argument = select(taken, argument, V(0.5));
  }
  const auto x = formula.evaluate(converted<DoubleDouble<V>>(arguments), kDoubleDoubleRule);
  store(select(taken, x.value.hi, V(0.0)), lanes[0].data());
  store(x.value.lo, lanes[1].data());
  store(x.size * V(kRealErrorBound), lanes[2].data());
  for (std::size_t i = 0; i < std::min(kLanes<V>, points.size()); ++i) {
    results[i][0] = {lanes[0][i], lanes[1][i], lanes[2][i]};
  }
}

template <class Formula, class V>
void unrounded_real(std::span<const Point> points, Twin twin, std::span<BoundedParts> results) {
  for (std::size_t i = 0; i < points.size(); i += kLanes<V>) {
    unrounded_rows<V>(formula_for<Formula>(twin), points.subspan(i), results.subspan(i));
  }
}

template <class Formula>
CARLSON_KERNEL void unrounded_in_vectors(std::span<const Point> points, Twin twin,
                                         std::span<BoundedParts> results) {
#if CARLSON_VECTORS
  unrounded_real<Formula, Pair<Vector>>(points, twin, results);
#else
  unrounded_real<Formula, double>(points, twin, results);
#endif
}

template <class Formula>
void unrounded_complex(std::span<const Point> points, Twin /*twin*/,
                       std::span<BoundedParts> results) {
  const auto in_range = [](const Complex<double>& z) {  // outside it a low half may underflow
    return zero_or_between(z.re, -120, 1023) && zero_or_between(z.im, -120, 1023);
  };
  for (std::size_t i = 0; i < points.size(); ++i) {
    const auto arguments = widened<double, Formula::kArity>(points[i].values.data());
    if (std::ranges::all_of(arguments, in_range) && InParts<Formula>::ordinary(arguments)) {
      const auto z = InParts<Formula>::evaluate(converted<Complex<DoubleDouble<double>>>(arguments),
                                                kDoubleDoubleRule);
      results[i] = {{{z.re.value.hi, z.re.value.lo, z.re.size * kComplexErrorBound},
                     {z.im.value.hi, z.im.value.lo, z.im.size * kComplexErrorBound}}};
    }
  }
}

/// Vectors and complex forms are slow to compile, so only Carlson's own five have them here.
template <class Formula, bool WithComplex>
constexpr harness::FirstStages stages_of(std::string_view function) {
  harness::FirstStages stages{function, nullptr, nullptr};
  if constexpr (WithComplex) {
    stages.real = unrounded_in_vectors<Formula>;
    stages.complex = unrounded_complex<Formula>;
  } else {
    stages.real = unrounded_real<Formula, double>;
  }
  return stages;
}

#define CARLSON_STAGES(name, kinds, Formula, ...) \
  stages_of<Formula, false CARLSON_IF_FAST(kinds, || true)>(#name),
constexpr std::array kFirstStages{CARLSON_FUNCTIONS(CARLSON_STAGES)};
#undef CARLSON_STAGES

CARLSON_ISA_END

namespace carlson::harness {

std::span<const FirstStages> first_stages() {
#if CARLSON_VECTORS
  if (detail::instruction_sets().front().name == "portable") {
    return {};
  }
#endif
  return detail::CARLSON_ISA::kFirstStages;
}

}  // namespace carlson::harness
