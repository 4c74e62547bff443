// The tables of data/ that are compiled into the program.
#pragma once

#include <string_view>

namespace carlson::datasets {

std::string_view check_values_csv();
std::string_view regressions_csv();

}  // namespace carlson::datasets
