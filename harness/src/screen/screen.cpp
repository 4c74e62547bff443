#include "screen/screen.hpp"

#include <algorithm>

#include "measure/zeros.hpp"
#include "screen/first_stage.hpp"

namespace carlson::harness {
namespace {

FirstStage first_stage_for(const Function& function, bool is_complex) {
  const auto all = first_stages();
  const auto found = std::ranges::find(all, function.name, &FirstStages::function);
  if (found == all.end()) {
    return nullptr;
  }
  return is_complex ? found->complex : found->real;
}

/// The exponent of the ulp, if the bound leaves no doubt of it, well inside the type's range.
std::optional<long> certain_unit(const Bounded& x, const Type& type) {
  const double size = std::abs(x.high);
  if (!(size > 0x1p-900 && size < 0x1p900 && x.bound < size)) {
    return std::nullopt;
  }
  const auto exponent_of = [](double y) {
    return static_cast<long>(std::bit_cast<std::uint64_t>(y) >> 52U) - 1023;
  };
  const long exponent = exponent_of(size * (1 - 0x1p-40));
  const long unit = exponent - (type.bits - 1);
  const bool inside = unit > type.smallest_ulp && exponent + 1 < type.overflow;
  return inside && exponent == exponent_of(size * (1 + 0x1p-40)) ? std::optional(unit)
                                                                 : std::nullopt;
}

/// The nearest number of the type, if all within the bound have the same.
std::optional<double> certain_nearest(const Bounded& x, const Type& type) {
  const double upper = x.high + (x.low + x.bound);
  const double lower = x.high + (x.low - x.bound);
  if (type.bits == kDouble.bits) {
    return upper == lower ? std::optional(upper) : std::nullopt;
  }
  const auto nearest = static_cast<float>(upper * (1 + 0x1p-50));  // allows for rounding twice
  return nearest == static_cast<float>(lower * (1 - 0x1p-50)) && x.bound < std::abs(upper) * 0x1p-51
             ? std::optional(static_cast<double>(nearest))
             : std::nullopt;
}

/// Sets the truth, if the bounds settle all that an error depends on.
void screen(const BoundedParts& parts, bool is_complex, bool by_parts, const Type& type,
            Truth& result) {
  std::array<long, 2> units{};
  std::array<double, 2> nearest{};
  for (std::size_t i = 0; i < (is_complex ? 2U : 1U); ++i) {
    const std::optional<long> unit = certain_unit(parts.at(i), type);
    const std::optional<double> rounded = unit ? certain_nearest(parts.at(i), type) : std::nullopt;
    if (!rounded || parts.at(i).bound > times_two_to(kScreenedWithin, *unit)) {
      return;
    }
    units.at(i) = *unit;
    nearest.at(i) = *rounded;
  }
  TrueValue& truth = result.emplace(
      reference::Truth{.re = {parts[0].high, parts[0].low, 0},
                       .im = {parts[1].high, parts[1].low, 0},
                       .nearest = {nearest[0], nearest[1]},
                       .ulp_exponent = is_complex ? std::max(units[0], units[1]) : units[0]});
  if (by_parts) {
    truth.part_ulp_exponents = units;
  }
}

bool contradicts(const TrueValue& truth, const BoundedParts& parts) {
  const double own_error = times_two_to(1, truth.ulp_exponent - 26);
  const auto apart = [&](const reference::Unrounded& x, const Bounded& part) {
    const double distance = (times_two_to(x.high, x.exponent) - part.high) +
                            (times_two_to(x.low, x.exponent) - part.low);
    return !(std::abs(distance) <= part.bound + own_error);
  };
  return truth.kind != reference::Kind::finite || apart(truth.re, parts[0]) ||
         apart(truth.im, parts[1]);
}

}  // namespace

void check_screenable(const Subject& subject) {
  if (subject.is_accurate()) {
    throw InputError(
        "--oracle screened is accurate's own first stage, so it cannot judge accurate; name "
        "another --impl");
  }
  if (subject.measure.number_type().is_wide()) {
    throw InputError("--oracle screened is not fine enough for --type " + subject.measure.type);
  }
}

Screened::Screened(const Function& function, std::span<const Point> points,
                   std::span<const Named> implementations, const Measure& measure,
                   const std::function<bool(std::size_t, std::size_t, const Error&)>& confirm)
    : measured(function, {}, implementations, measure) {
  for (std::size_t k = 0; k < implementations.size(); ++k) {
    measured.answers[k] = implementations[k].implementation->evaluate(function, points);
    measured.errors[k].resize(points.size());
  }
  measured.truths.resize(points.size());
  const bool is_complex = !points.empty() && points.front().is_complex;
  std::vector<BoundedParts> unrounded(points.size());
  if (const FirstStage stage = first_stage_for(function, is_complex)) {
    stage(points, detail::twin_named(function.name), unrounded);
  }
  const Type& type = measure.number_type();
  const bool by_parts = measure.by_parts();
  const auto measure_at = [&](std::size_t i) {
    for (std::size_t k = 0; k < implementations.size(); ++k) {
      measured.errors[k][i] =
          error_of(measured.answers[k].rows[i], measured.truths[i], is_complex, measure);
    }
  };
  for (std::size_t i = 0; i < points.size(); ++i) {
    const bool answered = std::ranges::any_of(measured.answers, [&](const Answers& a) {
      return a.rows[i].fault.empty() || a.rows[i].declined();
    });
    Truth& truth = measured.truths[i];
    const BoundedParts& parts = unrounded[i];
    if (answered) {
      screen(parts, is_complex, by_parts, type, truth);
    }
    measure_at(i);
    const bool settled = truth.has_value();
    bool wanted = answered && !settled;
    for (std::size_t k = 0; k < implementations.size() && settled && !wanted; ++k) {
      wanted = confirm(i, k, measured.errors[k][i]);
    }
    if (wanted) {
      truth = truth_at(function, points[i], measure);
      measure_at(i);
      confirmed.push_back(i);
    }
    if (wanted && settled && truth && contradicts(*truth, parts)) {
      refuted.push_back(i);
    }
  }
  for (std::size_t k = 0; k < implementations.size() && measure.signed_zeros; ++k) {
    judge_zeros(function, points, *implementations[k].implementation, measured.answers[k],
                measured.truths, measured.errors[k]);
  }
}

}  // namespace carlson::harness
