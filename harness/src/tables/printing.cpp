#include "tables/printing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <carlson/reports/encoding.hpp>

namespace carlson::harness {
namespace {

/// The powers of ten of a decimal's first and last significant digits.
struct DecimalPlaces {
  long first;
  long last;
};

std::optional<DecimalPlaces> decimal_places(const datasets::Real& x) {
  const std::string digits = x.text.substr(0, x.text.find('e'));
  const std::size_t first = digits.find_first_of("123456789");
  if (!x.is_finite() || x.text.find_first_of("/x") != std::string::npos ||
      first == std::string::npos) {
    return std::nullopt;
  }
  const long exponent =
      digits.size() < x.text.size() ? std::stol(x.text.substr(digits.size() + 1)) : 0;
  const std::size_t point = std::min(digits.find('.'), digits.size());
  const auto place = [&](std::size_t at) {
    return exponent + static_cast<long>(point) - static_cast<long>(at) - (at < point ? 1 : 0);
  };
  return DecimalPlaces{place(first), place(point < digits.size() ? digits.size() - 1
                                                                 : digits.find_last_not_of('0'))};
}

}  // namespace

void Printing::learn(const datasets::Row& row) {
  std::vector<Column>& columns = columns_[row.function];
  columns.resize(row.arguments.size());
  for (std::size_t i = 0; i < columns.size(); ++i) {
    for (const datasets::Real* part : {&row.arguments[i].re, &row.arguments[i].im}) {
      if (const std::optional<DecimalPlaces> places = decimal_places(*part)) {
        columns[i].digits = std::max(columns[i].digits, places->first - places->last + 1);
        columns[i].last_place = std::min(columns[i].last_place, places->last);
        most_digits_ = std::max(most_digits_, columns[i].digits);
      }
    }
  }
}

bool Printing::is_rounded(const Column& column) const {
  return column.digits >= (most_digits_ >= 6 ? 6 : 4);
}

Reading Printing::reading_of(const datasets::Row& row) const {
  const std::vector<Column>& columns = columns_.at(row.function);
  const auto doubt_in = [&](const datasets::Real& x, const Column& column) {
    const double as_double =
        row.exact || !std::isnormal(x.nearest)
            ? 0
            : 0x1p-52 / std::abs(std::scalbn(x.nearest, -std::ilogb(x.nearest)));
    const std::optional<DecimalPlaces> places = decimal_places(x);
    if (!places || !is_rounded(column) || !std::isnormal(x.nearest)) {
      return as_double;
    }
    // A column has a fixed number either of digits or of decimals, and the coarser is the one.
    const long unit = std::max(places->first - column.digits + 1, column.last_place);
    return as_double +
           0.5 * std::pow(10.0, static_cast<double>(unit) - std::log10(std::abs(x.nearest)));
  };
  Reading reading{row};
  for (std::size_t i = 0; i < columns.size(); ++i) {
    reading.doubt.emplace_back(doubt_in(row.arguments[i].re, columns[i]),
                               doubt_in(row.arguments[i].im, columns[i]));
  }
  return reading;
}

std::string Printing::text() const {
  std::vector<std::string> parts;
  for (const auto& [function, columns] : columns_) {
    for (std::size_t i = 0; i < columns.size(); ++i) {
      const std::string part =
          function_named(function).arguments[i] +
          (is_rounded(columns[i]) ? fmt::format(" to {} digits", columns[i].digits)
                                  : " to a double");
      if (std::ranges::find(parts, part) == parts.end()) {
        parts.push_back(part);
      }
    }
  }
  return reports::joined(parts, ", ");
}

}  // namespace carlson::harness
