#include "catalog/ranges.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <carlson/datasets/text.hpp>
#include <carlson/reports/encoding.hpp>

namespace carlson::harness {
namespace {

double draw_part(Random& random, double low, double high, bool logarithmic) {
  if (low == high) {
    return low;
  }
  if (!logarithmic) {
    return random.uniform(low, high);
  }
  return low > 0 ? random.log_uniform(low, high) : -random.log_uniform(-high, -low);
}

bool one_sided(double low, double high) { return low == high || low > 0 || high < 0; }

}  // namespace

Ranges::Ranges(const Function& function, const std::vector<std::string>& texts)
    : function_(&function) {
  for (const std::string& text : texts) {
    const auto refuse = [&](const std::string& cause) {
      throw InputError(fmt::format("--range {}: {}", datasets::in_quotes(text), cause));
    };
    const std::size_t equals = text.find('=');
    std::vector<std::string> parts = datasets::split(text.substr(equals + 1), ':');
    const bool logarithmic = parts.size() == 3 && parts.back() == "log";
    parts.resize(parts.size() - (logarithmic ? 1 : 0));
    if (equals == std::string::npos || parts.size() > 2) {
      refuse("write NAME=A:B, NAME=A:B:log or NAME=A");
    }
    const auto name = std::ranges::find(function.arguments, text.substr(0, equals));
    if (name == function.arguments.end()) {
      refuse(fmt::format("the arguments of {} are {}", function.name,
                         reports::joined(function.arguments, ", ")));
    }
    const Point ends = parse_point(parts);
    const Complex a = ends[0];
    const Complex b = ends[ends.size - 1];
    const Range range{static_cast<std::size_t>(name - function.arguments.begin()),
                      {std::min(a.real(), b.real()), std::min(a.imag(), b.imag())},
                      {std::max(a.real(), b.real()), std::max(a.imag(), b.imag())},
                      logarithmic};
    if (!is_finite(a) || !is_finite(b)) {
      refuse("its ends must be finite");
    }
    if (logarithmic && !(one_sided(range.low.real(), range.high.real()) &&
                         one_sided(range.low.imag(), range.high.imag()))) {
      refuse("a logarithmic range cannot reach zero");
    }
    if (std::ranges::count(ranges_, range.index, &Range::index) > 0) {
      refuse("that argument has a range already");
    }
    function.check_call(function.arity(), ends.is_complex);
    is_complex_ = is_complex_ || ends.is_complex;
    ranges_.push_back(range);
  }
}

bool Ranges::contain(const Point& point) const {
  return std::ranges::all_of(ranges_, [&](const Range& r) {
    const Complex z = point[r.index];
    return z.real() >= r.low.real() && z.real() <= r.high.real() && z.imag() >= r.low.imag() &&
           z.imag() <= r.high.imag();
  });
}

Domain Ranges::domain() const {
  return {std::string(kDomain), is_complex_, [*this](Random& random) {
            Point point = function_->domains.front().draw(random);
            for (const Range& r : ranges_) {
              point[r.index] =
                  Complex{draw_part(random, r.low.real(), r.high.real(), r.logarithmic),
                          draw_part(random, r.low.imag(), r.high.imag(), r.logarithmic)};
            }
            return point;
          }};
}

}  // namespace carlson::harness
