#include "wording.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <carlson/reports/encoding.hpp>
#include <cmath>

namespace carlson::reports {

std::string figure(double value) {
  if (value > 0.5 && value < 0.5005) {
    return fmt::format("{:.4f}", std::ceil(value * 1e4) / 1e4);
  }
  return value >= 0.1 && value < 1 ? fmt::format("{:.3f}", value) : fmt::format("{:.3g}", value);
}

std::string figure(const std::optional<double>& value) { return value ? figure(*value) : "-"; }

std::string grouped(std::uint64_t count) {
  return count < 1000 ? std::to_string(count)
                      : fmt::format("{},{:03}", grouped(count / 1000), count % 1000);
}

std::string counted(std::uint64_t count, std::string_view noun) {
  return fmt::format("{} {}{}", grouped(count), noun, count == 1 ? "" : "s");
}

std::string percentage(double share) { return fmt::format("{}%", std::floor(share * 1e4) / 100); }

std::string call_text(std::string_view function, const std::vector<std::string>& args) {
  return fmt::format("{}({})", function, joined(args, ", "));
}

std::string error_text(const Case& result) {
  return result.failure.empty() ? figure(result.ulp) + " ULP" : result.failure;
}

std::string outcome_text(const Case& result) {
  return fmt::format("gave {} for {}{}", result.computed, result.reference,
                     result.reference.empty() ? "" : ": " + error_text(result));
}

std::string old_error_text(const WorseInput& input) {
  return input.old_ulp
             ? fmt::format("{}{} ULP", input.old_is_bound ? "at most " : "", figure(input.old_ulp))
             : "a failure";
}

std::string unit_text(const Report& report) {
  return (report.type == "double" ? "" : report.type + " ") + "ULP" +
         (report.measure == "parts" ? " in each part" : "");
}

std::string sentence(std::string text) {
  if (!text.empty() && text[0] >= 'a' && text[0] <= 'z') {
    text[0] = static_cast<char>(text[0] - 'a' + 'A');
  }
  return text.ends_with('.') ? text : text + ".";
}

std::optional<double> nanoseconds(const Report& report, const Result& result) {
  for (const Timing& t : report.run.timings) {
    if (t.function == result.function && t.domain == result.domain &&
        t.implementation == result.implementation) {
      return t.nanoseconds_per_call;
    }
  }
  return std::nullopt;
}

}  // namespace carlson::reports
