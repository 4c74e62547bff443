#include <fmt/format.h>
#include <mpfr.h>

#include <algorithm>
#include <carlson/datasets/errors.hpp>
#include <carlson/datasets/number.hpp>
#include <carlson/datasets/text.hpp>
#include <charconv>
#include <cmath>

namespace carlson::datasets {
namespace {

constexpr auto kNone = std::string_view::npos;
constexpr std::string_view kDigits = "0123456789";

mpq_class power(unsigned long base, long exponent) {
  mpz_class magnitude;
  mpz_ui_pow_ui(magnitude.get_mpz_t(), base, static_cast<unsigned long>(std::abs(exponent)));
  return exponent < 0 ? mpq_class(1, magnitude) : mpq_class(magnitude);
}

/// A decimal or hexadecimal number in the plain form, as an integer times its last place.
std::pair<mpz_class, mpq_class> in_last_places(std::string text) {
  const bool hexadecimal = text.find('x') != kNone;
  long exponent = 0;
  if (const std::size_t mark = text.find(hexadecimal ? 'p' : 'e'); mark != kNone) {
    exponent = std::stol(text.substr(mark + 1));
    text.erase(mark);
  }
  if (const std::size_t point = text.find('.'); point != kNone) {
    exponent -= static_cast<long>(text.size() - point - 1) * (hexadecimal ? 4 : 1);
    text.erase(point, 1);
  }
  return {mpz_class(text, hexadecimal ? 0 : 10), power(hexadecimal ? 2 : 10, exponent)};
}

/// Rounding to odd first keeps the second rounding from being wrong.
double nearest_to(const mpq_class& value) {
  MPFR_DECL_INIT(truncated, 128);
  if (mpfr_set_q(truncated, value.get_mpq_t(), MPFR_RNDZ) != 0) {
    truncated->_mpfr_d[0] |= 1U;
  }
  return mpfr_get_d(truncated, MPFR_RNDN);
}

/// Lower case, with typographic signs and spaces made plain.
std::string plain(std::string_view text) {
  std::string result = lower_case(text);
  if (std::ranges::any_of(result, [](char c) { return static_cast<unsigned char>(c) >= 0x80; })) {
    for (const auto& [from, to] : {std::pair<std::string_view, std::string_view>{"\u2212", "-"},
                                   {"\u2013", "-"},
                                   {"\u00a0", " "},
                                   {"\u221e", "inf"}}) {
      result = replaced(result, from, to);
    }
  }
  return result;
}

class NumberParser {
 public:
  explicit NumberParser(std::string_view text) : rest_(trimmed(text)) {}

  std::optional<Number> whole() {
    const bool in_parentheses = rest_.starts_with('(');
    for (const std::string_view name : {"np.float64", "np.complex128", "complex", "cmplx"}) {
      if (rest_.starts_with(name) && rest_.find_first_of("([") == name.size()) {
        rest_.remove_prefix(name.size());
      }
    }
    const bool enclosed = rest_.size() > 2 && ((rest_.front() == '(' && rest_.back() == ')') ||
                                               (rest_.front() == '[' && rest_.back() == ']'));
    rest_ = enclosed ? trimmed(rest_.substr(1, rest_.size() - 2)) : rest_;

    Number number;
    const std::optional<Term> first = term();
    if (!first) {
      return std::nullopt;
    }
    (first->imaginary ? number.im : number.re) = first->value;
    number.is_complex = first->imaginary || !rest_.empty();
    if (rest_.empty()) {  // a spreadsheet may mean (1.5) as negative
      return in_parentheses && !number.is_complex ? std::nullopt : std::optional(number);
    }
    const bool pair = enclosed && take(",");
    const bool joined = rest_.starts_with('+') || rest_.starts_with('-');
    const std::optional<Term> second = pair || joined ? term() : std::nullopt;
    if (!second || !rest_.empty() ||
        (pair ? first->imaginary || second->imaginary : first->imaginary == second->imaginary)) {
      return std::nullopt;
    }
    (first->imaginary ? number.re : number.im) = second->value;
    return number;
  }

 private:
  struct Term {
    Real value;
    bool imaginary = false;
  };

  bool take(std::string_view word) {
    const bool found = rest_.starts_with(word);
    rest_.remove_prefix(found ? word.size() : 0);
    return found;
  }

  std::string_view take_while(std::string_view characters) {
    const std::string_view taken = rest_.substr(0, rest_.find_first_not_of(characters));
    rest_.remove_prefix(taken.size());
    return taken;
  }

  void skip_spaces() { take_while(" \t"); }
  bool take_unit() { return take("im") || take("i") || take("j"); }

  std::optional<Term> term() {
    skip_spaces();
    const bool negative = take("-");
    const bool plus = !negative && take("+");
    skip_spaces();
    const bool both = plus && take("-");  // as in 1+-2i
    std::optional<std::string> size = magnitude();
    skip_spaces();
    const bool times = size && take("*");
    skip_spaces();
    const bool imaginary = take_unit();
    if (imaginary && !size) {
      size = take("/") ? fraction("1") : "1";
    }
    if (!size || (times && !imaginary)) {
      return std::nullopt;
    }
    skip_spaces();
    Real value{*size, 0};
    const char* end = size->data() + size->size();
    if (const auto [stop, error] = std::from_chars(size->data(), end, value.nearest);
        stop != end || error != std::errc()) {  // a fraction, hexadecimal, or out of range
      value.nearest = nearest_to(value.rational());
    }
    if ((negative || both) && *size != "nan") {
      value = {"-" + *size, -value.nearest};
    }
    return Term{value, imaginary};
  }

  std::optional<std::string> magnitude() {
    if (take("infinity") || take("inf")) {
      return "inf";
    }
    if (take("nan") || take("indeterminate")) {
      return "nan";
    }
    const bool hexadecimal = take("0x");
    const std::string_view digits = hexadecimal ? "0123456789abcdef" : kDigits;
    const std::string_view whole = take_while(digits);
    const bool point = take(".");
    const std::string_view part = point ? take_while(digits) : "";
    if (whole.empty() && part.empty()) {
      rest_ = point || hexadecimal ? "?" : rest_;
      return std::nullopt;
    }
    if (!hexadecimal && !point && (take("//") || take("/"))) {
      return fraction(whole);
    }
    const std::optional<std::string> scale = exponent(hexadecimal, point);
    if (!scale) {
      rest_ = "?";
      return std::nullopt;
    }
    return fmt::format("{}{}{}{}{}", hexadecimal ? "0x" : "", whole.empty() ? "0" : whole,
                       part.empty() ? "" : ".", part, *scale);
  }

  std::optional<std::string> fraction(std::string_view numerator) {
    const std::string_view denominator = take_while(kDigits);
    if (denominator.find_first_not_of('0') == kNone) {
      rest_ = "?";
      return std::nullopt;
    }
    return fmt::format("{}/{}", numerator, denominator);
  }

  /// Fortran drops the letter before an exponent of three digits, as in 0.15-100.
  [[nodiscard]] bool at_bare_exponent() const {
    const bool sign = rest_.starts_with('+') || rest_.starts_with('-');
    const std::string_view after = rest_.substr(std::min<std::size_t>(4, rest_.size()));
    return sign && rest_.size() >= 4 && rest_.substr(1, 3).find_first_not_of(kDigits) == kNone &&
           rest_[1] != '0' && (after.empty() || after.starts_with(','));
  }

  std::optional<std::string> exponent(bool hexadecimal, bool point) {
    if (!hexadecimal && take("`")) {  // Mathematica's mark of precision
      take_while("`0123456789.");
    }
    const bool marked = hexadecimal ? take("p")
                                    : take("e") || take("d") || take("q") || take("f") ||
                                          take("*^") || (point && at_bare_exponent());
    if (!marked) {
      return "";
    }
    const bool negative = take("-");
    if (!negative) {
      take("+");
    }
    const std::string digits(take_while(kDigits));
    if (digits.empty() || digits.size() > 9 || std::stol(digits) > kMaxExponent) {
      return std::nullopt;
    }
    return fmt::format("{}{}{}", hexadecimal ? 'p' : 'e', negative ? "-" : "", std::stol(digits));
  }

  std::string_view rest_;
};

}  // namespace

mpq_class Real::rational() const {
  if (text.find('/') != kNone) {
    mpq_class value(text, 10);
    value.canonicalize();
    return value;
  }
  const auto [count, place] = in_last_places(text);
  return count * place;
}

mpq_class Real::last_place() const {
  return text.find_first_of("/x") == kNone ? in_last_places(text).second : mpq_class(0);
}

std::size_t Real::figures() const {
  std::string digits = text.substr(0, text.find(text.find('x') == kNone ? 'e' : 'p'));
  std::erase(digits, '.');
  return digits.size() - std::min(digits.find_first_of("123456789"), digits.size());
}

bool Number::overflows() const {
  const auto too_large = [](const Real& x) { return std::isinf(x.nearest) && x.is_finite(); };
  return too_large(re) || too_large(im);
}

std::string Number::text() const { return is_complex ? format_complex(re.text, im.text) : re.text; }

std::optional<Number> try_parse_number(std::string_view text) {
  return NumberParser(plain(text)).whole();
}

Number parse_number(std::string_view text) {
  if (std::optional<Number> number = try_parse_number(text)) {
    return *std::move(number);
  }
  throw InputError(fmt::format(
      "{} is not a number (write 1.5, -1e-3, 1/4, 0x1.8p0 or 1-2i, with an exponent up to {})",
      in_quotes(text), kMaxExponent));
}

std::string format_number(double value) {
  return std::isnan(value) ? "nan" : fmt::format("{}", value);
}

std::string format_number(std::complex<double> value, bool is_complex) {
  const std::string re = format_number(value.real());
  return is_complex ? format_complex(re, format_number(value.imag())) : re;
}

std::string format_number(const mpq_class& value) {
  mpz_class rest = value.get_den();
  const auto twos = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(2).get_mpz_t());
  const auto fives = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(5).get_mpz_t());
  if (rest != 1) {
    return value.get_str();
  }
  const std::size_t places = std::max(twos, fives);
  std::string digits = mpq_class(abs(value) * power(10, static_cast<long>(places))).get_str();
  if (places > 0) {
    digits.insert(0, places + 1 - std::min(places + 1, digits.size()), '0');
    digits.insert(digits.size() - places, ".");
  }
  return (value < 0 ? "-" : "") + digits;
}

std::string format_complex(std::string_view re, std::string_view im) {
  return fmt::format("{}{}{}i", re, im.starts_with('-') ? "" : "+", im);
}

}  // namespace carlson::datasets
