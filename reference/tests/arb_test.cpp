#include "support.hpp"
// After GoogleTest.
#include "arb_number.hpp"

namespace carlson::reference::test {
namespace {

const std::array<std::pair<Function, int>, 5> kFunctions{
    {{rf, 3}, {rc, 2}, {rd, 3}, {rj, 4}, {rg, 3}}};

template <class Make>
void expect_agreement(int samples, long bits, bool is_complex, Make make) {
  for (const auto& [function, arity] : kFunctions) {
    for (int n = 0; n < samples; ++n) {
      Arguments arguments{{}, is_complex};
      for (int i = 0; i < arity; ++i) {
        arguments.values.emplace_back(make(function));
      }
      const std::optional<Enclosure> ours = to_bits(function, arguments, bits);
      ASSERT_TRUE(ours) << describe(arguments);
      EXPECT_TRUE(agree(ours->value, by_arb(function, arguments, bits + 400), bits - 2))
          << describe(arguments);
    }
  }
}

/// Outside the paper's conditions Arb's R_J is slow; quadrature tests ours there.
Complex complex_for(Function function, Draw& draw) {
  const Complex z = draw.any_phase(3);
  return function == rj || function == rd ? Complex(std::abs(z.real()), z.imag()) : z;
}

TEST(Arb, LiesInsideOurRealEnclosures) {
  Draw draw(1);
  expect_agreement(100, 100, false, [&](Function) { return draw.positive(20); });
}

TEST(Arb, LiesInsideOurComplexEnclosures) {
  Draw draw(2);
  expect_agreement(100, 100, true, [&](Function f) { return complex_for(f, draw); });
}

TEST(Arb, AgreesAt50And1000And10000Digits) {
  Draw draw(3);
  for (const long digits : {50, 1000, 10000}) {
    expect_agreement(1, digits * 10 / 3, false, [&](Function) { return draw.positive(); });
    expect_agreement(1, digits * 10 / 3, true, [&](Function f) { return complex_for(f, draw); });
  }
}

TEST(Arb, RealPartOfItsLimitIsOurPrincipalValue) {
  Draw draw(4);
  for (int n = 0; n < 5; ++n) {
    const Arguments arguments{
        {draw.positive(1), draw.positive(1), draw.positive(1), -draw.positive(1)}};
    const ComplexBall limit = by_arb(rj, arguments, 90);
    EXPECT_TRUE(agree(to_bits(rj, arguments, 60).value().value, ComplexBall(limit.re), 58));
  }
}

}  // namespace
}  // namespace carlson::reference::test
