#include "catalog/random.hpp"

#include <algorithm>
#include <limits>
#include <numbers>

namespace carlson::harness {
namespace {

/// The output function of SplitMix64 (Steele, Lea and Flood).
std::uint64_t mixed(std::uint64_t x) {
  x = (x ^ x >> 30U) * 0xbf58476d1ce4e5b9U;
  x = (x ^ x >> 27U) * 0x94d049bb133111ebU;
  return x ^ x >> 31U;
}

constexpr std::uint64_t kIncrement = 0x9e3779b97f4a7c15U;

double from_float_bits(std::uint64_t bits) {
  return static_cast<double>(std::bit_cast<float>(static_cast<std::uint32_t>(bits)));
}

double portable_log2(double x) {
  int exponent = 0;
  const double fraction = std::frexp(x, &exponent);
  const double s = (fraction - 1) / (fraction + 1);
  double sum = 0;
  for (int n = 35; n > 0; n -= 2) {
    sum = sum * s * s + 1.0 / n;
  }
  return exponent + 2 * s * sum * std::numbers::log2e;
}

/// Replaces each x, from 0 to 1, by 2^x. The divisions of one wait for each other.
template <class T, std::size_t Count>
[[gnu::always_inline]] inline void raise_two_to(std::array<T, Count>& x) {
  std::array<T, Count> sum;
#pragma GCC unroll 8
  for (T& one : sum) {
    one = T{} + 1.0;
  }
  for (int n = 18; n > 0; --n) {
#pragma GCC unroll 8
    for (std::size_t i = 0; i < Count; ++i) {
      sum[i] = 1.0 + sum[i] * x[i] * std::numbers::ln2 / static_cast<double>(n);
    }
  }
  x = sum;
}

using Four = double __attribute__((vector_size(32)));
using Fractions = std::array<Four, 6>;

void raise_many(Fractions& x) { raise_two_to(x); }

#ifdef __x86_64__
[[gnu::target("avx")]] void raise_many_by_avx(Fractions& x) { raise_two_to(x); }
#endif

/// The same operations in either case.
auto quickest_raise() {
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx")) {
    return raise_many_by_avx;
  }
#endif
  return raise_many;
}

std::uint64_t state_of_stream(std::uint64_t seed, std::string_view stream) {
  std::uint64_t state = mixed(seed + kIncrement);
  for (const char c : stream) {
    state = mixed(state + static_cast<unsigned char>(c));
  }
  return state;
}

}  // namespace

Random::Random(std::uint64_t seed, std::string_view stream, std::uint64_t index, Width width)
    : Random(mixed(state_of_stream(seed, stream) + index), width) {}

std::vector<Random> Random::for_each(std::uint64_t seed, std::string_view stream,
                                     std::span<const std::uint64_t> indices, Width width) {
  const std::uint64_t state = state_of_stream(seed, stream);
  std::vector<Random> randoms;
  randoms.reserve(indices.size());
  for (const std::uint64_t index : indices) {
    randoms.push_back(Random(mixed(state + index), width));
  }
  return randoms;
}

std::uint64_t Random::bits() { return mixed(state_ += kIncrement); }

double Random::uniform(double low, double high) {
  const double share = static_cast<double>(bits() >> 11U) * 0x1p-53;
  return std::clamp(low * (1 - share) + high * share, low, high);
}

double Random::log_uniform(double low, double high) {
  if (width_ == Width::binary32) {
    low = fitted(low, width_);
    high = fitted(high, width_);
  }
  const double logarithm = uniform(portable_log2(low), portable_log2(high));
  const double whole = std::floor(logarithm);
  std::array fraction{logarithm - whole};
  raise_two_to(fraction);
  return refined(times_two_to(fraction[0], static_cast<int>(whole)), low, high);
}

[[gnu::flatten]] void Random::draw_mild(std::span<Random> randoms, std::span<Point> points,
                                        std::size_t argument) {
  constexpr std::size_t kAtOnce = sizeof(Fractions) / sizeof(double);
  const auto raise = quickest_raise();
  const std::array ends{portable_log2(kLeastMild), portable_log2(kLargestMild)};
  for (std::size_t first = 0; first < randoms.size(); first += kAtOnce) {
    const std::size_t count = std::min(kAtOnce, randoms.size() - first);
    std::array<int, kAtOnce> wholes{};
    Fractions fractions{};
    for (std::size_t i = 0; i < count; ++i) {
      const double logarithm = randoms[first + i].uniform(ends[0], ends[1]);
      const auto truncated = static_cast<int>(logarithm);
      wholes[i] = truncated - static_cast<int>(logarithm < truncated);
      fractions[i / 4][i % 4] = logarithm - wholes[i];
    }
    raise(fractions);
    for (std::size_t i = 0; i < count; ++i) {
      const double rough = times_two_to(fractions[i / 4][i % 4], wholes[i]);
      points[first + i][argument] = randoms[first + i].refined(rough, kLeastMild, kLargestMild);
    }
  }
}

double Random::refined(double rough, double low, double high) {
  const double value =
      std::bit_cast<double>(std::bit_cast<std::uint64_t>(std::min(rough, high)) ^ bits() >> 52U);
  return value >= low && value <= high ? value : uniform(low, std::min(high, 2 * low));
}

int Random::exponent(int low, int high) {
  const int ratio = width_ == Width::binary32 ? 9 : 1;
  return between(low / ratio, high / ratio);
}

double Random::wide() {
  if (width_ == Width::binary32) {
    const std::uint64_t fraction = bits() >> 41U;
    return from_float_bits(one_in(32) ? fraction >> below(23) | 1U
                                      : fraction | (1 + below(254)) << 23U);
  }
  const std::uint64_t fraction = bits() >> 12U;
  if (one_in(32)) {
    return std::bit_cast<double>(fraction >> below(52) | 1U);
  }
  return std::bit_cast<double>(fraction | (1 + below(2046)) << 52U);
}

double Random::small(int least, int most) {
  if (width_ == Width::binary32) {
    least = least * 23 / 52;
    most = std::min(most * 23 / 52, 125);
  }
  const double fraction = uniform(1, 2);
  return std::ldexp(fraction, -between(least + 1, most));
}

double Random::near(double x) {
  switch (below(4)) {
    case 0:
      return x;
    case 1:
      return stepped(x, between(-4, 4), width_);
    default:
      return stepped(x * (1 + either_sign(small(1, 52))), 0, width_);
  }
}

Complex Random::around(double modulus) {
  while (true) {
    const Complex z{uniform(-1, 1), uniform(-1, 1)};
    const double length = std::sqrt(z.real() * z.real() + z.imag() * z.imag());
    if (length > 0.1 && length < 1) {
      return {z.real() / length * modulus, z.imag() / length * modulus};
    }
  }
}

void Random::shuffle(std::span<Complex> values) {
  for (std::size_t i = values.size(); i > 1; --i) {
    std::swap(values[i - 1], values[below(i)]);
  }
}

std::int64_t ordinal(double x) {
  const auto magnitude = std::bit_cast<std::int64_t>(std::abs(x));
  return std::signbit(x) ? -magnitude : magnitude;
}

double from_ordinal(std::int64_t n) {
  return n < 0 ? -std::bit_cast<double>(-n) : std::bit_cast<double>(n);
}

double fitted(double x, Width width) {
  if (width == Width::binary64 || x == 0 || !std::isfinite(x)) {
    return x;
  }
  const Extremes floats = extremes(width);
  const auto size = static_cast<float>(std::clamp(std::abs(x), floats.least, floats.largest));
  return std::copysign(static_cast<double>(size), x);
}

Point fitted(Point point, Width width) {
  for (Complex& z : point.all()) {
    z = {fitted(z.real(), width), fitted(z.imag(), width)};
  }
  return point;
}

double stepped(double x, std::int64_t steps, Width width) {
  if (width == Width::binary32) {
    const auto place = [](double size) -> std::int64_t {
      return std::bit_cast<std::int32_t>(static_cast<float>(size));
    };
    const std::int64_t end = place(extremes(width).largest);
    const std::int64_t from = std::min(place(fitted(std::abs(x), width)), end) * (x < 0 ? -1 : 1);
    const std::int64_t to = std::clamp(from + std::clamp(steps, -2 * end, 2 * end), -end, end);
    const double size = from_float_bits(static_cast<std::uint64_t>(std::abs(to)));
    return to < 0 ? -size : size;
  }
  const std::int64_t last = ordinal(std::numeric_limits<double>::max());
  const std::int64_t start = std::clamp(ordinal(x), -last, last);
  return from_ordinal(steps > 0 ? std::min(start, last - steps) + steps
                                : std::max(start, -last - steps) + steps);
}

}  // namespace carlson::harness
