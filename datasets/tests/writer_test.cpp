#include <gmock/gmock.h>

#include <carlson/datasets/table_writer.hpp>
#include <carlson/datasets/text.hpp>

#include "reading.hpp"

namespace carlson::datasets::test {
namespace {

using testing::HasSubstr;
using testing::Not;

std::string written(const std::string& format, const std::string& command, bool exact = false) {
  const auto writer = make_table_writer(format, {command, "1.0", 3, exact, 3});
  std::string text = writer->begin();
  text += writer->row({"rc", {parse_number("1/3"), parse_number("-2-0i")}, true, "1.25e+00", "-1"});
  return text + writer->end();
}

TEST(Writer, SaysWhetherArgumentsAreExactSoThatTheyReadBackTheSame) {
  for (const char* format : {"csv", "json"}) {
    const Row exact = rows_of(written(format, "c", true)).at(0);
    EXPECT_TRUE(exact.exact);
    EXPECT_EQ(exact.arguments[0].re.rational(), mpq_class(1, 3));
    EXPECT_FALSE(rows_of(written(format, "c")).at(0).exact);
    EXPECT_EQ(reading_of(written(format, "c")), "rc 0.3333333333333333 -2-0i = 1.25-1i;");
  }
}

TEST(Writer, KeepsTheUsersTextFromBecomingCode) {
  for (const std::string& format : table_formats()) {
    EXPECT_THAT(written(format, "a\ninjected"), Not(HasSubstr("\ninjected"))) << format;
  }
  EXPECT_THAT(written("latex", "\\input{x} 5%"), Not(HasSubstr("\\input")));
  EXPECT_THAT(written("markdown", "<b>[x](y)"), Not(HasSubstr(" <b>[x](y)")));
  EXPECT_THAT(written("cpp", "ends in \\"), Not(HasSubstr("\\\n")));
  EXPECT_THAT(written("csv", "a,=1+1"), Not(HasSubstr(",=1+1")));
}

}  // namespace
}  // namespace carlson::datasets::test
