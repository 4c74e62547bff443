#include <carlson/carlson.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <carlson/carlson.hpp>
#include <cerrno>
#include <cfenv>
#include <random>

#include "bindings.hpp"
#include "kernels/table.hpp"

namespace carlson::detail {
namespace {

constexpr std::size_t kRows = 211;  // whole vectors and a remainder

/// Mostly ordinary, with rare lanes of every kind among them.
double mixed_number(std::mt19937_64& engine) {
  const double fraction = 1 + static_cast<double>(engine() >> 12U) * 0x1p-52;
  const std::array<double, 6> rare{0, -0.0, 1, HUGE_VAL, std::nan(""), -fraction};
  const std::uint64_t kind = engine() % 64;
  if (kind < rare.size()) {
    return rare.at(kind);
  }
  const int exponent = static_cast<int>(engine() % 2090);
  return std::ldexp(fraction, kind == 63 ? exponent - 1070 : exponent % 8 - 6);
}

bool same_bits(Complex a, Complex b) {
  const auto same = [](double x, double y) {
    return std::isnan(x) ? std::isnan(y) : x == y && std::signbit(x) == std::signbit(y);
  };
  return same(a.real(), b.real()) && same(a.imag(), b.imag());
}

template <class T>
std::array<std::vector<T>, 8> mixed_columns() {
  std::mt19937_64 engine(1);
  std::array<std::vector<T>, 8> columns;
  for (std::vector<T>& column : columns) {
    while (column.size() < kRows) {
      column.emplace_back(mixed_number(engine));
      if constexpr (std::is_same_v<T, Complex>) {
        column.back().imag(mixed_number(engine) * (engine() % 2 == 0 ? 1 : -1));
        column.back() *= engine() % 2 == 0 ? 1 : -1;
      }
    }
  }
  return columns;
}

/// Returns how many results were finite.
template <class T>
std::ptrdiff_t compare_instruction_sets(Function function) {
  const auto columns = mixed_columns<T>();
  const Kernel<T>& portable = instruction_sets().back().kernels.at<T>(function);
  std::vector<std::array<T, 8>> rows(kRows);
  std::vector<T> expected(kRows);
  for (std::size_t i = 0; i < kRows; ++i) {
    std::ranges::transform(columns, rows[i].begin(), [&](const auto& c) { return c[i]; });
    expected[i] = portable.scalar(rows[i].data(), 0, portable);
  }
  for (const InstructionSet& set : instruction_sets()) {
    const Kernel<T>& kernel = set.kernels.at<T>(function);
    std::vector<T> out = columns[0];  // the output aliases the first argument
    std::array<const T*, 8> pointers{};
    std::ranges::transform(columns, pointers.begin(), [](const auto& c) { return c.data(); });
    pointers[0] = out.data();
    kernel.batch(pointers, out, 0);
    for (std::size_t i = 0; i < kRows; ++i) {
      // Without vectors, the batch was made of these very calls.
      const T single = kernel.vectors ? kernel.scalar(rows[i].data(), 0, kernel) : out[i];
      EXPECT_TRUE(same_bits(out[i], expected[i]) && same_bits(single, expected[i]))
          << set.name << ", function " << static_cast<int>(function) << ", row " << i;
    }
  }
  return std::ranges::count_if(expected, [](T x) { return std::isfinite(std::abs(x)); });
}

TEST(Batch, HasTheBitsOfScalarCallsOnEveryInstructionSet) {
  for (const InstructionSet& set : instruction_sets()) {
    std::cout << "comparing " << set.name << '\n';
  }
  for (int id = 0; id < static_cast<int>(Function::count); ++id) {
    const auto function = static_cast<Function>(id);
    EXPECT_GT(compare_instruction_sets<double>(function), 20) << id;
    if (instruction_sets().front().kernels.at<Complex>(function).scalar != nullptr) {
      EXPECT_GT(compare_instruction_sets<Complex>(function), 0) << id;
    }
  }
}

TEST(FirstStage, AgreesWithTheLastAtEveryExponentAndSeldomNeedsIt) {
  std::mt19937_64 engine(1);
  for (const Function id : {Function::rf, Function::rc, Function::rd, Function::rj, Function::rg}) {
    const Kernel<double>& kernel = instruction_sets().front().kernels.at<double>(id);
    Kernel<double> alone = kernel;
    alone.careful = [](const double*, double, const auto&) { return -1.0; };
    int passed_on = 0;
    for (int n = 0; n < 3000; ++n) {
      std::array<double, 4> row{};
      for (double& x : row) {  // any finite double that is not negative
        x = std::bit_cast<double>(engine() % std::bit_cast<std::uint64_t>(HUGE_VAL));
      }
      row[0] = n % 8 == 0 ? 0 : row[0];
      if (n % 3 == 0) {
        row.at(1 + engine() % 3) = std::ldexp(row[1], -static_cast<int>(engine() % 200)) + 5e-324;
      }
      const double first = kernel.scalar(row.data(), 0, alone);
      passed_on += first < 0 ? 1 : 0;
      EXPECT_TRUE(first < 0 || first == kernel.careful(row.data(), 0, kernel))
          << static_cast<int>(id) << testing::PrintToString(row);
    }
    EXPECT_LT(passed_on, 150) << static_cast<int>(id);
  }
}

TEST(FirstStage, ByPiecesHasTheBitsOfTheLast) {
  std::mt19937_64 engine(1);
  for (const Function id : {Function::ellip_k, Function::ellip_k_m, Function::ellip_e_m,
                            Function::ellip_e_mc, Function::ellip_d, Function::ellip_b_mc}) {
    const Kernel<double>& kernel = instruction_sets().front().kernels.at<double>(id);
    Kernel<double> alone = kernel;
    alone.scalar = [](const double*, double, const auto&) { return 0.0; };
    int settled = 0;
    for (int n = 0; n < 5000; ++n) {
      const double fraction = static_cast<double>(engine() >> 11U) * 0x1p-52;
      const double small = std::ldexp(fraction, -static_cast<int>(engine() % 8));
      const double given = n % 2 == 0 ? small : 1 - small;
      const double value = kernel.quick(given, alone);
      settled += value > 0 ? 1 : 0;
      ASSERT_TRUE(value == 0 || value == kernel.careful(&given, 0, kernel)) << given;
    }
    EXPECT_GT(settled, 4000) << static_cast<int>(id);
  }
}

/// Calls the C function of a name, singly and as a batch, beside the C++ one.
template <class T, class C, class... Arguments, class Batch>
void expect_same_in_c(const Calls<T>& calls, C (*scalar)(Arguments...), Batch batch) {
  std::array<T, 8> row{0.9, 0.8, 0.7, 0.6, 0.1, 0.4, 0.2, 0.3};
  if constexpr (std::is_same_v<T, Complex>) {
    row[0].imag(0.25);
  }
  const auto* given = reinterpret_cast<const C*>(row.data());
  std::array<C, 2> results{};
  [&]<std::size_t... I>(std::index_sequence<I...>) {
    results[0] = scalar(given[I]...);
    EXPECT_EQ(batch(1, &given[I]..., &results[1]), 0);
  }
  (std::index_sequence_for<Arguments...>());
  for (const C& result : results) {
    EXPECT_TRUE(same_bits(*reinterpret_cast<const T*>(&result), calls.scalar(row.data(), 0)));
  }
}

TEST(CInterface, HasEveryFunctionOfTheList) {
  std::size_t index = 0;
#define COMPARE(name, kinds, ...)                                                            \
  expect_same_in_c(kBindings.at(index).real, carlson_##name, carlson_##name##_batch);        \
  CARLSON_IF_COMPLEX(kinds,                                                                  \
                     expect_same_in_c(kBindings.at(index).complex, carlson_##name##_complex, \
                                      carlson_##name##_complex_batch);)                      \
  ++index;
  CARLSON_FUNCTIONS(COMPARE)
#undef COMPARE
}

TEST(Batch, RefusesSpansOfUnequalLengthBeforeWriting) {
  const std::vector<double> three(3, 1);
  const std::vector<double> two(2, 1);
  std::vector<double> out(3, 7);
  try {
    carlson::rf(three, two, three, out);
    FAIL();
  } catch (const std::invalid_argument& error) {
    EXPECT_STREQ(error.what(), "carlson::rf: argument 2 has 2 elements but the output has 3");
  }
  EXPECT_EQ(out, std::vector<double>(3, 7));
}

TEST(Batch, RefusesAnOutputThatOverlapsAtAnOffset) {
  std::vector<double> values(4, 4);
  const Reals first(values.data(), 3);
  EXPECT_THROW(carlson::rc(first, first, std::span(values).subspan(1)), std::invalid_argument);
  EXPECT_EQ(carlson_rc_batch(3, values.data(), values.data(), &values[1]), -1);
  EXPECT_EQ(carlson_rc_batch(3, nullptr, values.data(), values.data()), -1);
  EXPECT_EQ(carlson_rc_batch(0, nullptr, nullptr, nullptr), 0);
  EXPECT_EQ(carlson_rc_batch(3, values.data(), values.data(), values.data()), 0);
  EXPECT_EQ(values, (std::vector<double>{0.5, 0.5, 0.5, 4}));
}

TEST(Environment, TheCallersRoundingModeNeitherCountsNorChanges) {
  std::fesetround(FE_UPWARD);
  const double third = carlson::rf(9.0, 9.0, 9.0);
  const int mode = std::fegetround();
  std::fesetround(FE_TONEAREST);
  EXPECT_EQ(third, 0x1.5555555555555p-2);
  EXPECT_EQ(mode, FE_UPWARD);
}

TEST(Environment, NoRoundingModeChangesACompleteIntegral) {
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
    for (int n = 1; n < 16; ++n) {
      const Parameter m(n * 0x1p-4);
      const double expected = ellip_k_m(m);
      std::fesetround(mode);
      const double value = ellip_k_m(m);
      std::fesetround(FE_TONEAREST);
      EXPECT_EQ(value, expected) << mode << ' ' << n;
    }
  }
}

TEST(Environment, ValidCallsRaiseNoFlagAndClearNone) {
  constexpr int kFlags = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW;
  std::vector<double> mixed(64, 2);
  mixed[5] = -3;
  const std::vector<double> ones(64, 1);
  for (const int before : {0, kFlags}) {
    std::vector<double> out(64);
    std::feclearexcept(FE_ALL_EXCEPT);
    std::feraiseexcept(before);
    errno = 0;
    carlson::rj(ones, ones, ones, mixed, out);
    carlson::rc(ones, mixed, out);
    out[0] = quartic(0, 0.5, 0, 1, 0, 1, 0, 1);
    out[1] = ellip_f_m(0x1p-50, Parameter(0x1p100));
    out[2] = ellip_k(Modulus(Complex(1e200, 1e200))).real();
    out[3] = rd(1e300, 1e300, 1e300);
    EXPECT_EQ(std::fetestexcept(kFlags), before);
    EXPECT_EQ(errno, 0);
    EXPECT_TRUE(std::ranges::all_of(out, [](double x) { return std::isfinite(x); }));
  }
  std::feclearexcept(FE_ALL_EXCEPT);
}

}  // namespace
}  // namespace carlson::detail
