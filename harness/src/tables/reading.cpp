#include "tables/reading.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <carlson/datasets/text.hpp>
#include <carlson/reference/ball.hpp>
#include <carlson/reports/encoding.hpp>
#include <numeric>

namespace carlson::harness {
namespace {

datasets::Real written_exactly(double x) {
  return {std::isfinite(x) ? fmt::format("{:a}", x) : datasets::format_number(x), x};
}

void negate(datasets::Real& x) {
  if (x.text != "nan") {
    x = {x.text.starts_with('-') ? x.text.substr(1) : "-" + x.text, -x.nearest};
  }
}

void to_radians(datasets::Real& x) {
  if (x.is_finite() && x.nearest != 0) {
    const reference::Precision precision(128);
    const reference::Ball degrees{reference::Exact(x.rational())};
    const double radians = mpfr_get_d(divided(degrees * reference::Ball::pi(), 180).mid, MPFR_RNDN);
    x = written_exactly(radians);
  }
}

bool is_pole(const Function& function, std::size_t i, const datasets::Number& argument) {
  const std::string& name = function.arguments[i];
  const double x = argument.re.nearest;
  const bool negative_is_pole = name == "p" || (function.name == "rc" && name == "y");
  return argument.im.nearest == 0 && (negative_is_pole ? x < 0 : name == "n" && x > 1);
}

/// The sign of a zero chooses the side of a cut, but a pole has to be left for real.
void come_from(int side, const Function& function, datasets::Row& row) {
  constexpr int kBesidePole = -200;
  for (std::size_t i = 0; i < row.arguments.size(); ++i) {
    datasets::Number& argument = row.arguments[i];
    const double step = std::max(std::ldexp(std::abs(argument.re.nearest), kBesidePole),
                                 std::numeric_limits<double>::denorm_min());
    if (is_pole(function, i, argument) && std::isfinite(step)) {
      argument.im = written_exactly(side * step);
    } else if (argument.im.nearest == 0) {
      argument.im = written_exactly(side * 0.0);
    }
    argument.is_complex = true;
  }
}

Signature parse_signature(const std::string& text) {
  const std::size_t colon = text.find(':');
  Signature signature(function_named(text.substr(0, colon)));
  if (colon == std::string::npos) {
    return signature;
  }
  const std::vector<std::string>& ours = signature.function->arguments;
  const std::vector<std::string> given =
      datasets::split(datasets::lower_case(text.substr(colon + 1)), ',');
  if (!std::ranges::is_permutation(given, ours)) {
    throw InputError(fmt::format("--read-as {}: name each of {} once", datasets::in_quotes(text),
                                 reports::joined(ours, ",")));
  }
  for (std::size_t i = 0; i < given.size(); ++i) {
    signature.order[i] = static_cast<std::size_t>(std::ranges::find(ours, given[i]) - ours.begin());
  }
  return signature;
}

}  // namespace

Signature::Signature(const Function& of) : function(&of), order(of.arity()) {
  std::iota(order.begin(), order.end(), 0);
}

Signature Signature::followed_by(const Signature& next) const {
  Signature both = next;
  for (std::size_t i = 0; i < order.size(); ++i) {
    both.order[i] = next.order[order[i]];
  }
  return both;
}

bool Signature::reorders() const { return !std::ranges::is_sorted(order); }

std::vector<std::string> Signature::names() const {
  std::vector<std::string> result;
  for (const std::size_t i : order) {
    result.push_back(function->arguments[i]);
  }
  return result;
}

Renamings parse_renamings(const std::vector<std::string>& texts) {
  Renamings renamings;
  for (const std::string& text : texts) {
    const std::size_t equals = text.find('=');
    if (equals == 0 || equals == std::string::npos) {
      throw InputError(fmt::format("--read-as {}: write NAME=FUNCTION or NAME=FUNCTION:ARG,ARG",
                                   datasets::in_quotes(text)));
    }
    const std::string name = datasets::lower_case(text.substr(0, equals));
    if (!renamings.emplace(name, parse_signature(text.substr(equals + 1))).second) {
      throw InputError(fmt::format("--read-as names {} twice", datasets::in_quotes(name)));
    }
  }
  return renamings;
}

std::string renaming_text(const std::string& name, const Signature& signature) {
  return fmt::format(
      "{}={}{}", name, signature.function->name,
      signature.reorders() ? fmt::format(":{}", reports::joined(signature.names(), ",")) : "");
}

bool has_pole(const datasets::Row& row) {
  const Function& function = function_named(row.function);
  for (std::size_t i = 0; i < row.arguments.size(); ++i) {
    if (is_pole(function, i, row.arguments[i])) {
      return true;
    }
  }
  return false;
}

Reading Conventions::applied(Reading reading) const {
  constexpr double kOneUlp = 0x1p-52;
  datasets::Row& row = reading.row;
  const Function& function = function_named(row.function);
  reading.doubt.resize(row.arguments.size());
  for (std::size_t i = 0; i < row.arguments.size(); ++i) {
    datasets::Number& argument = row.arguments[i];
    if (degrees && function.arguments[i] == "phi") {
      to_radians(argument.re);
      to_radians(argument.im);
      reading.doubt[i] += Complex(kOneUlp, kOneUlp);  // no double is that angle
    } else if (negate_n && function.arguments[i] == "n") {
      negate(argument.re);
      if (argument.is_complex) {
        negate(argument.im);
      }
    }
  }
  datasets::Number& value = row.value.value();
  if (function.takes_complex()) {
    row.arguments[0].is_complex = row.arguments[0].is_complex || value.im.nearest != 0;
    if (side != 0 && nearest_point(row.arguments).is_complex) {
      come_from(side, function, row);
    }
  } else if (side != 0 && has_pole(row)) {  // the real part of either limit is the principal value
    value = {value.re, {}, false};
  }
  return reading;
}

}  // namespace carlson::harness
