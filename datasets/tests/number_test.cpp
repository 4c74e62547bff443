#include <gtest/gtest.h>

#include <carlson/datasets/number.hpp>

namespace carlson::datasets {
namespace {

using Complex = std::complex<double>;

TEST(Number, ReadsRealsAsProgramsPrintThem) {
  for (const char* text : {"-0.0015", "-1.5e-3", "-1.5E-03", "-1.5d-3", "-0.15D-02", "-.15q-2",
                           "-1.5*^-3", "-1.5`20.*^-3", "-3/2000", "-3//2000", "\u22121.5e\u22123",
                           " -1.5f-3 ", "np.float64(-0.0015)"}) {
    EXPECT_EQ(parse_number(text).nearest(), -1.5e-3) << text;
    EXPECT_FALSE(parse_number(text).is_complex) << text;
  }
  EXPECT_EQ(parse_number("0x1.8p0").nearest(), 1.5);
  EXPECT_EQ(parse_number("0.15-100").nearest(), 0.15e-100);
  EXPECT_EQ(parse_number("-Infinity").nearest(), -HUGE_VAL);
  EXPECT_TRUE(std::isnan(parse_number("NaN").re.nearest));
}

TEST(Number, ReadsComplexNumbersAsProgramsPrintThem) {
  for (const char* text : {"1-2i", "(1-2j)", "1.0 - 2.0im", "1. - 2. I", "1.0000 - 2.0000i",
                           "(1.0,-2.0)", "-2i+1", "1-2*I", "Complex[1, -2]", "1+-2i"}) {
    EXPECT_EQ(parse_number(text).nearest(), Complex(1, -2)) << text;
  }
  EXPECT_EQ(parse_number("i-1").nearest(), Complex(-1, 1));
  EXPECT_EQ(parse_number("-i").nearest(), Complex(0, -1));
}

TEST(Number, KeepsTheSignOfAZero) {
  const Number below = parse_number("-1-0i");
  EXPECT_TRUE(below.is_complex && std::signbit(below.im.nearest));
  EXPECT_EQ(format_number(below.nearest()), "-1-0i");
}

TEST(Number, RefusesWhatIsNotOne) {
  for (const char* text : {"", "-", ".", "1e", "1 2", "1,5", "1..2", "1+2", "i+i", "1/0", "0x",
                           "1x", "1e999999", "--1", "(1", "(1.5)", "1i2", "one"}) {
    EXPECT_FALSE(try_parse_number(text)) << text;
  }
}

TEST(Number, HasItsExactValueBesideTheNearestDouble) {
  EXPECT_EQ(parse_number("0.0796").re.rational(), mpq_class(199, 2500));
  EXPECT_EQ(parse_number("1.50e2").re.last_place(), 1);
  EXPECT_EQ(parse_number("1/3").nearest(), 1.0 / 3);
  EXPECT_TRUE(parse_number("1e400").overflows());
}

TEST(Number, IsPrintedAsTheShortestDecimal) {
  EXPECT_EQ(format_number(0.1), "0.1");
  EXPECT_EQ(format_number(5e-324), "5e-324");
  EXPECT_EQ(format_number(Complex(1.5, -2)), "1.5-2i");
  EXPECT_EQ(format_number(mpq_class(-3, 40)), "-0.075");
  EXPECT_EQ(format_number(mpq_class(1, 3)), "1/3");
}

}  // namespace
}  // namespace carlson::datasets
