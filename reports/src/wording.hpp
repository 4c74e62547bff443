// The words and figures that every rendering shares.
#pragma once

#include <carlson/reports/report.hpp>
#include <string_view>

namespace carlson::reports {

/// Three digits, but never so few that an error above one half looks like one half.
std::string figure(double value);
std::string figure(const std::optional<double>& value);

/// 1,234,567
std::string grouped(std::uint64_t count);

/// "1 sample", "2 samples"
std::string counted(std::uint64_t count, std::string_view noun);

/// A share as a percentage, which is 100% only when it is all.
std::string percentage(double share);

/// rf(1, 2, 3)
std::string call_text(std::string_view function, const std::vector<std::string>& args);

/// "12.5 ULP", or the kind of failure.
std::string error_text(const Case& result);

struct Verdict {
  std::string word;  // Passed, Failed, Measured or Partial
  std::string detail;
};

Verdict verdict(const Report& report);

/// One thing that was judged, or that could not be.
struct Check {
  enum class State { passed, failed, skipped };

  std::string group;
  std::string name;
  State state = State::passed;
  std::string detail;
  std::string command;
};

std::vector<Check> checks(const Report& report);

std::optional<double> nanoseconds(const Report& report, const Result& result);

}  // namespace carlson::reports
