// From what was measured to what a report says.
#pragma once

#include <carlson/reports/report.hpp>

#include "measure/summary.hpp"

namespace carlson::harness {

/// " --impl NAME", or nothing for the default.
std::string implementation_option(std::string_view implementation);

std::string eval_command(std::string_view function, const std::vector<std::string>& args,
                         std::string_view implementation);

/// A decimal, or inf, -inf or nan, for each part.
std::pair<std::string, std::string> parts_text(const reference::Digits& value);
std::string value_text(const reference::Digits& value, bool is_complex);

/// Asks the reference again, for the digits and the condition number.
reports::Case describe(const Sample& sample, const Function& function,
                       std::string_view implementation);

/// A skipped point is a failure wherever the function is offered.
reports::Result describe(const Summary& summary, const Function& function, std::string_view domain,
                         std::string_view implementation, bool offered);

}  // namespace carlson::harness
