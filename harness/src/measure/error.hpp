// The error measure. docs/error-measure.md defines it.
#pragma once

#include <carlson/reference/settle.hpp>

#include "implementations/implementation.hpp"

namespace carlson::harness {

constexpr double kEpsilon = 0x1p-52;
constexpr std::string_view kUncertified = "uncertified";

/// Stands for any larger error, since JSON has no infinity.
constexpr double kLargestError = 1e300;

using Truth = std::optional<reference::Truth>;

struct Error {
  [[nodiscard]] bool measured() const { return failure.empty(); }

  double ulp = 0;
  double relative = 0;
  std::string failure{};  // or kSkipped, or kUncertified
};

Truth truth_at(const Function& function, const Point& point);

/// A given number as the yardstick.
Truth truth_of(const reference::ExactComplex& value, bool is_complex);

Error error_of(const Answer& answer, const Truth& truth, bool is_complex);

/// The sum of |x df/dx| / |f| over the arguments, from the reference. There is none at a special
/// value, at a zero, or where the arguments cannot move without leaving the domain.
std::optional<double> condition_number(const Function& function, const Point& point);

/// The same sum without the division, roughly and quickly, from the library.
double sensitivity(const Function& function, const Point& point);

}  // namespace carlson::harness
