#pragma once

#include <carlson/reports/map.hpp>

namespace carlson::reports {

struct Tick {
  double share;  // of the way along the axis
  std::string label;
};

/// At round numbers between the two ends.
std::vector<Tick> linear_ticks(double first, double last);

/// The same, given the log10 of the ends.
std::vector<Tick> log_ticks(double first, double last);

/// For an axis whose values are the centres of equal cells.
std::vector<Tick> ticks_of(const Axis& axis);

}  // namespace carlson::reports
