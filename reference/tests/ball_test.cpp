#include "mpc_number.hpp"
#include "support.hpp"

namespace carlson::reference::test {
namespace {

/// A rectangle of low precision, and one of its corners held exactly.
struct Sample {
  explicit Sample(Draw& draw) {
    const Complex centre = draw.any_phase(30);
    const double radius = draw.coin() ? 0 : std::abs(centre) * std::pow(2.0, draw.uniform(-70, -8));
    ball = ComplexBall(ExactComplex(centre));
    ball.widen(Ball(radius).upper());
    const Precision precision(1000);
    corner = Mpc(centre.real(), centre.imag()) +
             Mpc(draw.coin() ? radius : -radius, draw.coin() ? radius : -radius);
  }

  ComplexBall ball;
  Mpc corner;
};

template <class Operation>
void expect_containment(Operation operation) {
  Draw draw(7);
  for (int n = 0; n < 2000; ++n) {
    const Sample a(draw);
    const Sample b(draw);
    const ComplexBall result = operation(a.ball, b.ball);
    const Precision precision(1000);
    const ComplexBall difference = result - operation(a.corner, b.corner).ball();
    ASSERT_TRUE(difference.lower().is_zero()) << "sample " << n;
    ASSERT_TRUE(result.known());
  }
}

TEST(Ball, SumsContainTheExactResult) {
  expect_containment([](const auto& a, const auto& b) { return a + b; });
  expect_containment([](const auto& a, const auto& b) { return a - b; });
}

TEST(Ball, ProductsAndQuotientsContainTheExactResult) {
  expect_containment([](const auto& a, const auto& b) { return a * b; });
  expect_containment([](const auto& a, const auto& b) { return a / b; });
}

TEST(Ball, RootsContainTheExactResult) {
  expect_containment([](const auto& a, const auto&) { return sqrt(a) * sqrt(a); });
}

TEST(Ball, DivisionByABallThatContainsZeroIsUnknown) {
  Ball divisor(1e-30);
  divisor.widen(Bound(1, -20));
  EXPECT_FALSE((Ball(1.0) / divisor).known());
}

TEST(Ball, RootTakesItsSideFromTheSignOfZero) {
  EXPECT_EQ(mpfr_get_d(sqrt(ComplexBall(Ball(-4.0), Ball(-0.0))).im.mid, MPFR_RNDN), -2);
  EXPECT_EQ(mpfr_get_d(sqrt(ComplexBall(Ball(-4.0), Ball(0.0))).im.mid, MPFR_RNDN), 2);
}

TEST(Ball, EnclosuresAtLowPrecisionContainThoseAtHighPrecision) {
  Draw draw(8);
  for (int n = 0; n < 300; ++n) {
    const auto any = [&] { return draw.coin() ? draw.any_phase(8) : draw.near_cut(); };
    const Arguments four{{any(), any(), any(), any()}, true};
    const Arguments three{{any(), any(), any()}, true};
    for (const auto& [function, arguments] : {std::pair{&rj, four}, {rf, three}, {rg, three}}) {
      const ComplexBall fine = to_bits(function, arguments, 200).value().value;
      const Precision precision(64);
      EXPECT_TRUE(agree(fine, function(arguments).value, 5)) << describe(arguments);
    }
  }
}

TEST(Exact, NearestDoubleIsNotRoundedTwice) {
  const mpq_class just_above_a_tie = mpq_class(0x1p-1074) * (mpq_class(5, 2) + mpq_class(0x1p-200));
  EXPECT_EQ(Exact(just_above_a_tie).nearest(), 3 * 0x1p-1074);
}

}  // namespace
}  // namespace carlson::reference::test
