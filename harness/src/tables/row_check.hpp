// Holds the value in a row of a table against the reference, with all its digits.
#pragma once

#include "measure/measure.hpp"
#include "tables/reading.hpp"

namespace carlson::harness {

struct Tolerance {
  double max_ulp = 1;
  std::optional<int> digits{};  // in place of max_ulp
  bool all_digits = false;      // a table gets no allowance but that for its last digit
  Measure measure{};
};

struct RowCheck {
  enum class Finding { right, wrong, outside, uncertified };

  [[nodiscard]] bool right() const { return finding == Finding::right; }

  Finding finding;
  double doubt_used = 0;        // the share that it needs of what the doubt in its arguments allows
  std::optional<double> ulp{};  // of a finite value that is wrong
  bool is_short = false;        // outside the tolerance, but right to the digits that it has
};

/// A value is right if it is within the tolerance or half a unit of its last digit, plus the effect
/// of the doubt in its arguments. In a type narrower than double, those may also stand for its
/// numbers.
RowCheck check_row(const Reading& reading, const Tolerance& tolerance);

}  // namespace carlson::harness
