// What the library promises of every function, on samples of every domain.
#include <gtest/gtest.h>

#include <bit>
#include <cerrno>
#include <cfenv>

#include "catalog/catalog.hpp"

namespace carlson::harness::test {
namespace {

/// One function of the library, with the same samples as rows and as columns.
template <class T>
struct SampledCalls {
  SampledCalls(const Function& function, const Domain& domain, const auto& native)
      : scalar(native.scalar), batch(native.batch), columns(function.arity()) {
    // The ordinary domains fill vectors; most others have slow calls.
    const bool plain = domain.name == "real" || domain.name == "complex" ||
                       domain.name == "principal-value" || domain.name.ends_with("special");
    const std::uint64_t count = plain ? 19 : 2;
    for (std::uint64_t n = 0; n < count; ++n) {
      const Point point = function.sample(domain, 11, n);
      for (std::size_t i = 0; i < columns.size(); ++i) {
        if constexpr (std::is_same_v<T, double>) {
          columns[i].push_back(point[i].real());
        } else {
          columns[i].push_back(point[i]);
        }
      }
    }
  }

  /// Those of the batch, then those of single calls.
  [[nodiscard]] std::vector<T> results() const {
    const std::size_t count = columns[0].size();
    std::vector<T> out(2 * count);
    batch(columns.data(), std::span(out).first(count), 0);
    std::array<T, 8> row{};
    for (std::size_t n = 0; n < count; ++n) {
      std::ranges::transform(columns, row.begin(), [n](const auto& column) { return column[n]; });
      out[count + n] = scalar(row.data(), 0);
    }
    return out;
  }

  T (*scalar)(const T*, double);
  void (*batch)(const std::vector<T>*, std::span<T>, double);
  std::vector<std::vector<T>> columns;
};

template <class Visit>
void for_each_sampled_call(Visit visit) {
  for (const Function& function : catalog()) {
    for (const Domain& domain : function.domains) {
      SCOPED_TRACE(function.name + " on " + domain.name);
      for (const auto* forms : {&function.accurate, &function.fast}) {
        if (forms->real.scalar != nullptr && domain.is_complex) {
          visit(SampledCalls<Complex>(function, domain, forms->complex));
        } else if (forms->real.scalar != nullptr) {
          visit(SampledCalls<double>(function, domain, forms->real));
        }
      }
    }
  }
}

TEST(Library, RunsWithTrapsOnAndLeavesTheirFlagsAndErrnoAlone) {
  constexpr int kTrapped = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW;
  for_each_sampled_call([](const auto& calls) {
    std::feclearexcept(FE_ALL_EXCEPT);
    errno = EINTR;
    const bool traps =
        feenableexcept(kTrapped | FE_UNDERFLOW) != -1;  // most AArch64 processors have none
    const auto results = calls.results();
    const int enabled = fedisableexcept(kTrapped | FE_UNDERFLOW);
    EXPECT_EQ(errno, EINTR);
    EXPECT_EQ(std::fetestexcept(kTrapped), 0);
    EXPECT_EQ(enabled, traps ? kTrapped | FE_UNDERFLOW : 0);
  });
}

TEST(Library, ConjugatesItsResultBitForBit) {
  const auto same_bits = [](double a, double b) {
    return std::isnan(a) ? std::isnan(b)
                         : std::bit_cast<std::uint64_t>(a) == std::bit_cast<std::uint64_t>(b);
  };
  for_each_sampled_call([&]<class T>(SampledCalls<T> calls) {
    if constexpr (std::is_same_v<T, Complex>) {
      const std::vector<Complex> before = calls.results();
      for (std::vector<Complex>& column : calls.columns) {
        std::ranges::transform(column, column.begin(), [](Complex z) { return std::conj(z); });
      }
      const std::vector<Complex> after = calls.results();
      for (std::size_t n = 0; n < before.size(); ++n) {
        EXPECT_TRUE(same_bits(before[n].real(), after[n].real()) &&
                    same_bits(before[n].imag(), -after[n].imag()))
            << "result " << n << ": " << before[n] << ", " << after[n];
      }
    }
  });
}

}  // namespace
}  // namespace carlson::harness::test
