#include "screen/first_stage.hpp"

#include <kernels/every_kernel.hpp>

CARLSON_ISA_BEGIN

using harness::Bounded;

template <class Formula>
bool unrounded_real(const std::complex<double>* given, Twin twin, std::array<Bounded, 2>& parts) {
  const auto formula = formula_for<Formula>(twin);
  std::array<double, Formula::kArity> arguments{};
  for (std::size_t i = 0; i < Formula::kArity; ++i) {
    arguments[i] = given[i].real();
  }
  if (!formula.ordinary(arguments)) {
    return false;
  }
  const auto x = formula.evaluate(converted<DoubleDouble<double>>(arguments), kDoubleDoubleRule);
  parts = {{{x.value.hi, x.value.lo, x.size * kRealErrorBound}, {}}};
  return true;
}

template <class Formula>
CARLSON_KERNEL bool inlined_unrounded_real(const std::complex<double>* given, Twin twin,
                                           std::array<Bounded, 2>& parts) {
  return unrounded_real<Formula>(given, twin, parts);
}

template <class Given>
bool unrounded_complex(const std::complex<double>* given, Twin /*twin*/,
                       std::array<Bounded, 2>& parts) {
  const InParts<Given> formula;
  const auto arguments = widened<double, Given::kArity>(given);
  for (const Complex<double>& z : arguments) {  // outside this range a low half may underflow
    if (!zero_or_between(z.re, -120, 1023) || !zero_or_between(z.im, -120, 1023)) {
      return false;
    }
  }
  if (!formula.ordinary(arguments)) {
    return false;
  }
  const auto z =
      formula.evaluate(converted<Complex<DoubleDouble<double>>>(arguments), kDoubleDoubleRule);
  parts = {{{z.re.value.hi, z.re.value.lo, z.re.size * kComplexErrorBound},
            {z.im.value.hi, z.im.value.lo, z.im.size * kComplexErrorBound}}};
  return true;
}

/// Complex forms are slow to compile, so only Carlson's own five have one here.
template <class Formula, bool WithComplex>
constexpr harness::FirstStages stages_of(std::string_view function) {
  harness::FirstStages stages{function, nullptr, nullptr};
  if constexpr (WithComplex) {
    stages.real = inlined_unrounded_real<Formula>;
    stages.complex = unrounded_complex<Formula>;
  } else {
    stages.real = unrounded_real<Formula>;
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
