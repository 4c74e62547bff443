// Evaluation in software types, for what the first stage leaves: exponents out of its range, deep
// cancellation, and results too close to the middle of two doubles.
#pragma once

#include <optional>

#include "arithmetic/wide.hpp"
#include "kernels/first_stage.hpp"

CARLSON_ISA_BEGIN

template <class R>
std::complex<double> to_double(const Complex<R>& z) {
  return {to_double(z.re), to_double(z.im)};
}

/// Truncation is held below 2^-kWideBits. Rounding takes at most 32 of the 40 bits that remain.
template <std::size_t N>
constexpr int kWideBits = 64 * static_cast<int>(N) - 40;

template <std::size_t N>
Wide<N> wide_error(const Wide<N>& size) {
  return ldexp(size, 3 - kWideBits<N>);
}

/// Limbs enough for what doubles can cause: docs/algorithms.md derives the figures. A term is below
/// 2^2700, and a correction that decides a tie is above 2^-4500 of it.
constexpr std::size_t kWidest = 72;

/// The same for `quartic`, whose corrections can be as small as 2^-13000.
constexpr std::size_t kWidestForQuartic = 208;

/// What an interval that holds two roundings may be taken for.
enum class Exactly { nothing, zero, zero_or_tie };

template <std::size_t N>
std::optional<double> rounded(const Estimate<Wide<N>>& x, Exactly assumed) {
  if (is_zero(x.size)) {
    return to_double(x.value);
  }
  const Wide<N> error = wide_error(x.size);
  const double below = to_double(x.value - error);
  const double above = to_double(x.value + error);
  if (below == above && sign_bit(below) == sign_bit(above)) {
    return below;
  }
  if (below == above && assumed != Exactly::nothing) {
    return 0;
  }
  if (assumed == Exactly::zero_or_tie && error < ldexp(abs(x.value), -256)) {
    return std::bit_cast<std::uint64_t>(below) % 2 == 0 ? below : above;
  }
  return std::nullopt;
}

/// An exact zero is +0.
template <std::size_t N>
std::optional<std::complex<double>> rounded(const Parts<Wide<N>>& z, Exactly assumed) {
  const std::optional<double> re = is_zero(z.re.size) ? 0 : rounded(z.re, assumed);
  const std::optional<double> im = is_zero(z.im.size) ? 0 : rounded(z.im, assumed);
  return re && im ? std::optional(std::complex(*re, *im)) : std::nullopt;
}

/// Not inlined, so that a call needs the stack of a wide type only if it gets that far.
template <std::size_t N, class Formula, class T>
[[gnu::noinline]] bool settles(const Formula& formula, const T* given, Exactly assumed, T& result) {
  using W = Like<Wide<N>, T>;
  const auto estimate = for_rounding<W>(formula).evaluate(
      widened<Wide<N>, Formula::kArity>(given), wide_rule<Wide<N>>(kWideBits<N>, kIsComplex<W>));
  const std::optional<T> value = rounded(estimate, assumed);
  result = value.value_or(result);
  return value.has_value();
}

/// Tries each width in turn. If `tame`, the caller knows that a result or part which is not zero is
/// above 2^-1200 of its terms. What even the widest cannot settle is NaN, never a guess.
template <std::size_t Widest = kWidest, class Formula, class T>
T last_stage(const Formula& formula, const T* given, bool tame = false) {
  T result{};
  if (settles<2>(formula, given, Exactly::nothing, result) ||
      settles<6>(formula, given, Exactly::nothing, result) ||
      settles<20>(formula, given, tame ? Exactly::zero : Exactly::nothing, result) ||
      settles<Widest>(formula, given, Exactly::zero_or_tie, result)) {
    return result;
  }
  return T(1.0) * std::numeric_limits<double>::quiet_NaN();
}

CARLSON_ISA_END
