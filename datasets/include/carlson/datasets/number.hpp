// Numbers as people and their programs write them. docs/formats.md lists the forms.
#pragma once

#include <gmpxx.h>

#include <complex>
#include <optional>
#include <string>
#include <string_view>

namespace carlson::datasets {

constexpr long kMaxExponent = 100000;

/// A real number as it was written.
struct Real {
  [[nodiscard]] bool is_finite() const { return !text.ends_with("inf") && text != "nan"; }

  /// The exact value, if is_finite().
  [[nodiscard]] mpq_class rational() const;

  /// One unit in the last place written; zero for a fraction or a hexadecimal number.
  [[nodiscard]] mpq_class last_place() const;

  /// How many digits are written, from the first that is not zero.
  [[nodiscard]] std::size_t figures() const;

  std::string text = "0";  // like -1.5e-3, 0x1.8p0, 1/4, inf or nan
  double nearest = 0;
};

struct Number {
  [[nodiscard]] std::complex<double> nearest() const { return {re.nearest, im.nearest}; }

  /// Whether a part is finite but its nearest double is not.
  [[nodiscard]] bool overflows() const;

  /// As written, in the plain form.
  [[nodiscard]] std::string text() const;

  Real re;
  Real im;
  bool is_complex = false;
};

std::optional<Number> try_parse_number(std::string_view text);

/// Throws InputError.
Number parse_number(std::string_view text);

/// The shortest decimal that reads back the same; a complex number is like 1.5-2i.
std::string format_number(double value);
std::string format_number(std::complex<double> value, bool is_complex = true);

/// A finite decimal if there is one, and a fraction otherwise.
std::string format_number(const mpq_class& value);

/// Joins the texts of two parts.
std::string format_complex(std::string_view re, std::string_view im);

}  // namespace carlson::datasets
