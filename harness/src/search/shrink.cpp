#include "search/shrink.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "search/moves.hpp"
#include "search/traits.hpp"

namespace carlson::harness {
namespace {

double to_digits(double x, int digits) {
  const std::string text = fmt::format("{:.{}e}", x, digits - 1);
  double rounded = std::copysign(HUGE_VAL, x);  // if it is out of range
  std::from_chars(text.data(), text.data() + text.size(), rounded);
  return rounded;
}

/// Lower is plainer: few traits first, then few characters, then sizes near 1.
auto plainness(const Function& function, const Point& point) {
  std::size_t length = 0;
  int exponents = 0;
  for (const std::string& text : point.texts()) {
    length += text.size();
  }
  for (const Complex z : point.all()) {
    exponents += z == 0.0 ? 0 : std::abs(std::ilogb(size_of(z)));
  }
  return 8 * traits_of(function, point).size() + length + static_cast<std::size_t>(exponents) / 32;
}

class Shrinker {
 public:
  Shrinker(const Function& function, const Point& point,
           const std::function<bool(const Point&)>& keeps)
      : best(point), function_(function), keeps_(keeps) {}

  void rescale() {
    for (std::size_t i = 0; i < best.size; ++i) {
      Point scaled = best;
      const int exponent = best[i] == 0.0 ? 0 : -std::ilogb(size_of(best[i])) / 2 * 2;
      for (Complex& z : scaled.all()) {
        z = {std::ldexp(z.real(), exponent), std::ldexp(z.imag(), exponent)};
      }
      offer(scaled);
    }
  }

  void simplify_argument(std::size_t i) {
    const Complex old = best[i];
    const double plain = 2 + static_cast<double>(i);
    for (const Complex value :
         {Complex(plain), Complex(std::copysign(plain, old.real()),
                                  old.imag() == 0 ? old.imag() : std::copysign(1, old.imag()))}) {
      Point alone = best;
      alone[i] = value;
      if (offer(alone)) {
        return;
      }
    }
    for (std::size_t part = 2 * i; part < 2 * i + 2; ++part) {
      simplify_part(part);
    }
  }

  Point best;

 private:
  bool offer(const Point& candidate) {
    const bool taken = std::ranges::all_of(candidate.all(), is_finite) &&
                       plainness(function_, candidate) < plainness(function_, best) &&
                       keeps_(candidate);
    best = taken ? candidate : best;
    return taken;
  }

  /// Changes one part, and in proportion the parts that are close to it in magnitude.
  [[nodiscard]] Point with_its_ties(std::size_t part, double value) const {
    const double old = part_of(best, part);
    Point moved = best;
    for (std::size_t other = 0; other < 2 * best.size; ++other) {
      const double offset = std::abs(part_of(best, other) / old) - 1;
      if (std::abs(offset) < 1e-3) {
        set_part(moved, other,
                 std::copysign(value + value * to_digits(offset, 1), part_of(best, other)));
      }
    }
    return moved;
  }

  void simplify_part(std::size_t part) {
    for (const double plain : {7, 3, 2}) {
      if (part_of(best, part) == 0 || offer(with_its_ties(part, plain))) {
        return;
      }
    }
    for (int share = 2; share <= 4; share *= 2) {  // of the exponent, to give up
      for (bool taken = true; taken;) {
        const double x = part_of(best, part);
        taken = std::abs(std::ilogb(x)) > 16 &&
                offer(with_its_ties(part, to_digits(std::ldexp(x, -std::ilogb(x) / share), 1)));
      }
    }
    for (const int digits : {1, 2, 3, 5, 8, 11, 14}) {
      const double value = to_digits(part_of(best, part), digits);
      Point alone = best;
      set_part(alone, part, value);
      const Point tied = with_its_ties(part, value);
      if (offer(tied) || (tied.values != alone.values && offer(alone))) {
        return;
      }
    }
  }

  const Function& function_;
  const std::function<bool(const Point&)>& keeps_;
};

}  // namespace

Point shrink(const Function& function, Point point,
             const std::function<bool(const Point&)>& keeps) {
  Shrinker shrinker(function, point, keeps);
  for (int pass = 0; pass < 2; ++pass) {
    shrinker.rescale();
    for (std::size_t i = 0; i < point.size; ++i) {
      shrinker.simplify_argument(i);
    }
  }
  return shrinker.best;
}

}  // namespace carlson::harness
