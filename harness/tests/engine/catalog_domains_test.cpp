#include <gmock/gmock.h>

#include <carlson/reference/settle.hpp>
#include <map>
#include <numeric>

#include "search/moves.hpp"

namespace carlson::harness::test {
namespace {

bool is_float(double x) { return std::isnan(x) || static_cast<double>(static_cast<float>(x)) == x; }

bool is_of_floats(const Point& point) {
  return std::ranges::all_of(point.all(),
                             [](Complex z) { return is_float(z.real()) && is_float(z.imag()); });
}

TEST(Domains, DrawFloatsOnRequestAndMovesKeepThem) {
  Random random(1, "moves", 0, Width::binary32);
  for (const Function& function : catalog()) {
    for (const Domain& domain : function.domains) {
      for (std::uint64_t i = 0; i < 10; ++i) {
        const Point point = function.sample(domain, 1, i, Width::binary32);
        ASSERT_TRUE(is_of_floats(point)) << function.name << " " << domain.name;
        ASSERT_TRUE(is_of_floats(take_step(point, any_step(point, random), random)));
        ASSERT_TRUE(i > 0 || is_of_floats(leap(function, point, random))) << function.name;
      }
    }
  }
}

TEST(Domains, GiveTheSameSamplesSinglyAndManyAtOnce) {
  const Function& rj = function_named("rj");
  for (const Domain& domain : rj.domains) {
    std::vector<std::uint64_t> indices(domain.is_mild ? 5003 : 7);
    std::iota(indices.begin(), indices.end(), 1'000'000);
    for (const Width width : {Width::binary64, Width::binary32}) {
      const std::vector<Point> points = rj.samples(domain, 5, indices, width);
      for (std::size_t i = 0; i < indices.size(); ++i) {
        ASSERT_EQ(points.at(i).texts(), rj.sample(domain, 5, indices[i], width).texts());
      }
    }
  }
}

TEST(Domains, SpreadOverTheExponentsOfFloatsWithoutPilingUpAtTheirEnds) {
  const Function& rf = function_named("rf");
  std::map<int, int> counts;
  for (std::uint64_t i = 0; i < 4000; ++i) {
    ++counts[std::ilogb(rf.sample(*rf.find_domain("real-wide"), 1, i, Width::binary32)[0].real())];
  }
  EXPECT_LT(counts.begin()->first, -140);
  EXPECT_EQ(counts.rbegin()->first, 127);
  EXPECT_THAT(counts, testing::Each(testing::Pair(testing::_, testing::Lt(80))));
}

TEST(Domains, StepFromFloatToFloat) {
  EXPECT_EQ(stepped(1, 1, Width::binary32), 1 + 0x1p-23);
  EXPECT_EQ(stepped(-1, 1, Width::binary32), -1 + 0x1p-24);
  EXPECT_EQ(stepped(0x1p-149, -2, Width::binary32), -0x1p-149);
  EXPECT_EQ(stepped(1e300, 5, Width::binary32), 0x1.fffffep127);
}

/// From the nearest number that is halfway between two of this width, in their spacing.
double distance_from_a_tie(const Function& function, const Point& point, Width width) {
  const reference::Ball value =
      reference::to_bits(function.reference, point.exact(), 100).value().value.re;
  const Extremes type = extremes(width);
  const long unit = std::max<long>(mpfr_get_exp(value.mid) - type.digits, std::ilogb(type.least));
  reference::Ball units = ldexp(value, -unit);
  mpfr_frac(units.mid, units.mid, MPFR_RNDN);
  return std::abs(std::abs(mpfr_get_d(units.mid, MPFR_RNDN)) - 0.5);
}

TEST(Domains, OfTiesAreAllButHalfwayBetweenTwoNumbers) {
  int functions = 0;
  for (const Function& function : catalog()) {
    const Domain* ties = function.find_domain("real-tie");
    functions += ties == nullptr ? 0 : 1;
    for (std::uint64_t i = 0; ties != nullptr && i < 40; ++i) {
      const Point point = function.sample(*ties, 1, i);
      EXPECT_LT(distance_from_a_tie(function, point, Width::binary64), 1e-9)
          << function.name << " " << i;
      const Point floats = function.sample(*ties, 1, i, Width::binary32);
      EXPECT_LT(distance_from_a_tie(function, floats, Width::binary32), 1e-3)
          << function.name << " " << i;
    }
  }
  EXPECT_GE(functions, 14);
}

TEST(Domains, HaveQuarticsWithBothFactorsNegative) {
  const Function& quartic = function_named("quartic");
  int negative = 0;
  for (std::uint64_t i = 0; i < 100; ++i) {
    const Point p = quartic.sample(*quartic.find_domain("real-negative"), 1, i);
    const double t = (p[6].real() + p[7].real()) / 2;
    const auto factor = [&](std::size_t n) {
      return (p[n] + t * (2.0 * p[n + 1] + t * p[n + 2])).real();
    };
    negative += factor(0) < 0 && factor(3) < 0 ? 1 : 0;
  }
  EXPECT_GT(negative, 60);  // the others have no finite middle
}

TEST(Domains, OfEveryComplexFunctionHaveCoincidencesAndNearlyRealCalls) {
  for (const Function& function : catalog()) {
    const Domain* nearly = function.find_domain("complex-nearly-real");
    ASSERT_EQ(nearly != nullptr, function.takes_complex()) << function.name;
    ASSERT_EQ(function.find_domain("complex-coincident") != nullptr, function.takes_complex());
    for (std::uint64_t i = 0; nearly != nullptr && i < 20; ++i) {
      const Point point = function.sample(*nearly, 1, i);
      EXPECT_TRUE(std::ranges::all_of(
          point.all(),
          [](Complex z) {
            return std::abs(z.imag()) < 1e-6 * (z.real() == 0 ? 1 : std::abs(z.real())) ||
                   z.imag() == 0;
          }))
          << function.name << " " << i;
    }
  }
}

TEST(Catalog, NamesTheComplexCallForARealOneOutsideItsDomain) {
  const auto call = [](const char* name, const Point& point) {
    const std::optional<Point> complex = function_named(name).complex_call(point);
    return complex ? complex->texts() : std::vector<std::string>();
  };
  using testing::ElementsAre;
  EXPECT_THAT(call("ellip_k_m", {2}), ElementsAre("2-0i"));
  EXPECT_THAT(call("ellip_k", {2}), ElementsAre("2-0i"));
  EXPECT_THAT(call("ellip_k", {-2}), ElementsAre("-2+0i"));
  EXPECT_THAT(call("rf", {1, -2, 3}), ElementsAre("1", "-2+0i", "3"));
  EXPECT_THAT(call("rc_asin", {2, 1}), ElementsAre("2+0i", "1"));
  EXPECT_THAT(call("ellip_k_m", {0.5}), ElementsAre());
  EXPECT_THAT(call("ellip_k_m", {std::nan("")}), ElementsAre());
  EXPECT_THAT(call("jacobi_zeta", {1, 2}), ElementsAre());
}

}  // namespace
}  // namespace carlson::harness::test
