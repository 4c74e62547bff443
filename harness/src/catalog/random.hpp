// Random arguments from integer and correctly rounded arithmetic alone, so that they are the same
// with every compiler, libm and standard library. Stored baselines depend on these sequences: a
// released way of drawing must never change. C++ leaves the order of a call's arguments and of an
// operator's operands open, so draw at most once in each, or inside braces.
#pragma once

#include <bit>
#include <cstdint>
#include <string_view>
#include <vector>

#include "point.hpp"

namespace carlson::harness {

/// The type of the arguments. They are held as doubles either way.
enum class Width { binary64, binary32 };

struct Extremes {
  int digits;
  double least;  // subnormal
  double least_normal;
  double largest;
};

constexpr Extremes extremes(Width width) {
  return width == Width::binary64 ? Extremes{53, 0x1p-1074, 0x1p-1022, 0x1.fffffffffffffp1023}
                                  : Extremes{24, 0x1p-149, 0x1p-126, 0x1.fffffep127};
}

/// Its ranges of size and its small distances are those of doubles, and shrink to suit floats.
class Random {
 public:
  Random(std::uint64_t seed, std::string_view stream, std::uint64_t index,
         Width width = Width::binary64);

  /// What the constructor gives for each index.
  static std::vector<Random> for_each(std::uint64_t seed, std::string_view stream,
                                      std::span<const std::uint64_t> indices,
                                      Width width = Width::binary64);

  [[nodiscard]] Width width() const { return width_; }

  std::uint64_t bits();

  /// From 0 to count - 1.
  std::size_t below(std::size_t count) { return bits() % count; }

  int between(int low, int high) {
    return low + static_cast<int>(below(static_cast<std::size_t>(high - low) + 1));
  }
  bool one_in(std::size_t count) { return below(count) == 0; }
  double uniform(double low = 0, double high = 1);
  double log_uniform(double low, double high);

  /// x or -x.
  double either_sign(double x) { return one_in(2) ? x : -x; }

  template <class T>
  T pick(std::initializer_list<T> choices) {
    return choices.begin()[below(choices.size())];
  }

  /// Log-uniform from 1e-3 to 1e3.
  double mild() { return log_uniform(kLeastMild, kLargestMild); }

  /// Sets one argument of each point to the mild() of its Random, many times sooner than in turn.
  /// They must be of binary64.
  static void draw_mild(std::span<Random> randoms, std::span<Point> points, std::size_t argument);

  /// A power of two's.
  int exponent(int low, int high);

  /// Positive, of any exponent; one in 32 is subnormal.
  double wide();

  /// Log-uniform from 2^-most to 2^-least, roughly.
  double small(int least, int most);

  /// x itself, a few doubles away, or a small relative distance away.
  double near(double x);

  /// Of this modulus and any phase.
  Complex around(double modulus);

  void shuffle(std::span<Complex> values);

 private:
  static constexpr double kLeastMild = 1e-3;
  static constexpr double kLargestMild = 1e3;

  Random(std::uint64_t state, Width width) : state_(state), width_(width) {}

  /// A number of the range that has the leading bits of `rough`.
  double refined(double rough, double low, double high);

  std::uint64_t state_;
  Width width_;
};

/// The doubles in their order, as consecutive integers.
std::int64_t ordinal(double x);
double from_ordinal(std::int64_t n);

/// The number that is `steps` after x, stopping at the largest finite one.
double stepped(double x, std::int64_t steps, Width width = Width::binary64);

/// The nearest of that width. What is finite or not zero stays so.
double fitted(double x, Width width);
Point fitted(Point point, Width width);

}  // namespace carlson::harness
