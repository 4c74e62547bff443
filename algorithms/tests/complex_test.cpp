// Each part of a complex result is the nearest double. The values are mpmath's, at 900 bits or more
// where a part is small; those of the third kind are by quadrature.
#include <gtest/gtest.h>

#include <carlson/carlson.hpp>
#include <numbers>

#include "kernels/table.hpp"

namespace carlson {
namespace {

using namespace std::complex_literals;
using detail::Function;

/// The result of the first stage, or NaN if it passes the call on.
Complex by_first_stage(Function function, std::initializer_list<Complex> arguments) {
  auto kernel = detail::instruction_sets().front().kernels.at<Complex>(function);
  kernel.careful = [](const Complex*, double, const auto&) { return Complex(std::nan("")); };
  return kernel.scalar(arguments.begin(), 0, kernel);
}

TEST(ComplexParts, AreRightHoweverSmall) {
  EXPECT_EQ(ellip_e_m(Parameter(Complex(1e300, -0.0))), Complex(7.853981633974483e-151, 1e150));
  EXPECT_EQ(rf(Complex(1, 0x1p-1070), 1.0, 1.0), Complex(1, -0x3p-1074));  // -16/6 of the least
  EXPECT_TRUE(std::signbit(rf(Complex(1, 0x1p-1074), 1.0, 1.0).imag()));
}

TEST(ComplexParts, OfNearlyRealArgumentsAreSettledInTheFirstStage) {
  const Complex y = 3.0 + 1e-200i;
  EXPECT_EQ(by_first_stage(Function::rf, {2, y, 4}),
            Complex(0.5840828416771517, -3.2882184625774166e-202));
  EXPECT_EQ(by_first_stage(Function::rj, {2, y, 4, -1}),
            Complex(0.050988891521138384, 1.8288027029188328e-202));
  EXPECT_EQ(by_first_stage(Function::rf, {-2.0 + 1e-30i, -conj(y), -4}),
            Complex(4.1662342499756503e-32, -0.5840828416771517));
  EXPECT_EQ(by_first_stage(Function::rc_log, {4.0 + 1e-300i, 2}),
            Complex(std::numbers::ln2, 1e-300 / 4));
}

TEST(ComplexParts, OfLargeOrSmallArgumentsAreSettledInTheFirstStage) {
  const Complex y = 3.0 + 1e-200i;
  EXPECT_EQ(by_first_stage(Function::rf, {0x2p600, y * 0x1p600, 0x4p600}),
            Complex(0.5840828416771517, -3.2882184625774166e-202) * 0x1p-300);
  EXPECT_EQ(by_first_stage(Function::rj, {0x2p-300, y * 0x1p-300, 0x4p-300, -0x1p-300}),
            Complex(0.050988891521138384, 1.8288027029188328e-202) * 0x1p450);
}

TEST(ComplexParts, ThatAreZeroBySymmetryAreSettledInTheFirstStage) {
  const Complex below(-1, -0.0);
  EXPECT_EQ(by_first_stage(Function::rf, {-1, -2, -3}), Complex(0, -0.7269459354689082));
  EXPECT_EQ(by_first_stage(Function::rf, {below, -2, -3}).real(), 0);
  EXPECT_EQ(by_first_stage(Function::rd, {-2, -3, below}).real(), 0);
  EXPECT_EQ(by_first_stage(Function::rj, {below, -3, -4, -2}).real(), 0);
  EXPECT_EQ(by_first_stage(Function::rc, {below, -2}).real(), 0);
  EXPECT_EQ(by_first_stage(Function::rg, {-1.0 + 2i, 5, -1.0 - 2i}).imag(), 0);
  EXPECT_EQ(by_first_stage(Function::ellip_k, {2i}).imag(), 0);
}

TEST(ComplexParts, ThatAreZeroByAccidentAreZero) {
  const Complex x(-9, -0.0);
  EXPECT_EQ(rj(x, Complex(-25), x, Complex(-21)).real(), 0);
  EXPECT_EQ(rc_log(3.0 + 4i, 5.0), Complex(0, 0x1.dac670561bb4fp-1));
}

TEST(ComplexLegendre, IntegratesOverTheSegmentToTheSine) {
  const Parameter m(3.0 - 1i);
  EXPECT_EQ(ellip_f_m(1.4 + 0.4i, m), 1.2830185577847835 - 0.80445914969579i);
  EXPECT_EQ(ellip_pi_inc_m(1.0 + 0.5i, m, -2.0 + 2i), 0.4354002766379485 + 0.4926464123792625i);
  EXPECT_EQ(ellip_pi_m(m, -2.0 + 2i), 0.8714353823617 - 0.2107083825293918i);
  EXPECT_EQ(ellip_d_inc_m(40.0 + 2i, Parameter(0.5 + 1i)), 20.2280184585912 + 5.922515386401451i);
  EXPECT_EQ(ellip_f(1.4 + 0.4i, Modulus(2.0 - 1i)), ellip_f_m(1.4 + 0.4i, Parameter(3.0 - 4i)));
}

TEST(ComplexLegendre, JumpsAtTheEdgeOfTheStrip) {
  const Parameter m(0.9 + 0i);
  EXPECT_EQ(ellip_f_m(1.5707963267948966 + 0.5i, m), 1.5813965090907511 + 1.6124413487202192i);
  EXPECT_EQ(ellip_f_m(1.5707963267948968 + 0.5i, m), 3.5747877176055955 + 1.612441348720219i);
}

TEST(ComplexLegendre, TakesItsSideFromTheZeroOfTheParameter) {
  const Complex from_below = 0.5990701173677961 + 0.24553384862946706i;
  EXPECT_EQ(by_first_stage(Function::ellip_e_inc_m, {1.2, Complex(2, -0.0)}), from_below);
  EXPECT_EQ(by_first_stage(Function::ellip_e_inc_m, {1.2, 2}), conj(from_below));
  EXPECT_TRUE(std::isnan(ellip_e_inc_m(1.2, Parameter(2.0))));
  for (const double zero : {0.0, -0.0}) {
    EXPECT_EQ(ellip_pi_m(Parameter(0.5 + 0i), Complex(2, zero)), -0.31354468346518405 + 0i);
  }
}

TEST(ComplexLegendre, KeepsAModestPartBesideOneThatGrows) {
  const Parameter m(Complex(-1, 0));
  EXPECT_EQ(ellip_e_inc_m(40i, m), -1.1769263341850998e+17 + 0.7119586597782638i);
  EXPECT_EQ(ellip_e_inc_m(1e300i, m), Complex(-HUGE_VAL, 0.7119586597782638));
  EXPECT_EQ(ellip_f_m(1.0 + 1e300i, Parameter(0.5 + 0i)), 1.8540746773013719i);  // i K'
}

TEST(ComplexLegendre, HasItsSpecialValues) {
  const Parameter one(1.0 + 0i);
  EXPECT_EQ(ellip_f_m(1e300 - 1e300i, Parameter(0i)), 1e300 - 1e300i);
  EXPECT_TRUE(std::isinf(ellip_f_m(2.0 + 1i, one).real()));
  EXPECT_TRUE(std::isinf(ellip_pi_inc_m(1.0 + 0i, Parameter(2.0 + 0i), 2.0).real()));
  EXPECT_EQ(ellip_pi_m(Parameter(1i), Complex(HUGE_VAL)), 0i);
  const Complex odd = ellip_f_m(-1i, Parameter(0.5 + 0i));
  EXPECT_EQ(odd, -0.9200974303141547i);
  EXPECT_TRUE(std::signbit(odd.real()));
}

TEST(Manual, DifferentiatesByAComplexStep) {
  const double h = 1e-100;
  const double slope = carlson::ellip_k_m(Parameter(Complex(0.5, h))).imag() / h;
  EXPECT_NEAR(slope, 0.847213084793979, 2e-16);
}

TEST(Manual, InvertsSn) {
  const Complex w(0.4899639038500005, 0.20979550546169112);  // sn(0.5 + 0.25i | 0.5)
  const Complex u = carlson::ellip_f_m(std::asin(w), Parameter(Complex(0.5)));
  EXPECT_LT(std::abs(u - Complex(0.5, 0.25)), 3e-16);
}

}  // namespace
}  // namespace carlson
