// libFuzzer's entry point. Any bytes are read or refused, and a number that is read survives being
// printed and read again.
#include <algorithm>
#include <cstdlib>

#include "reading.hpp"

namespace {

using namespace carlson::datasets;

void check_round_trip(const Number& number) {
  const std::string printed = format_number(number.nearest());
  if (format_number(parse_number(number.text()).nearest()) != printed ||
      format_number(parse_number(printed).nearest()) != printed) {
    std::abort();
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  if (const std::optional<Number> number = try_parse_number(bytes)) {
    check_round_trip(*number);
  }
  for (const char* function : {"", "rc"}) {
    std::vector<Row> rows;
    try {
      rows = test::rows_of(bytes, function, size % 2 == 0);
    } catch (const InputError&) {
      continue;
    }
    for (const Row& row : rows) {
      std::ranges::for_each(row.arguments, check_round_trip);
    }
  }
  return 0;
}
