// What the plug-ins for real-valued libraries share.
#pragma once

#include <carlson/plugin.h>

#include <array>
#include <exception>
#include <limits>
#include <map>
#include <string_view>

namespace carlson::peer {

/// The arguments of one call, in the order of `carlson list`.
using Arguments = std::array<double, 8>;

struct Offer {
  std::size_t arity;
  double (*call)(const Arguments&);
};

using Offers = std::map<std::string_view, Offer>;

/// An exception is the library's refusal, and counts as NaN.
inline int evaluate(const Offers& offers, const char* function, int is_complex, std::size_t rows,
                    const double* args, double* results) {
  const auto found = offers.find(function);
  if (found == offers.end() || is_complex != 0) {
    return 1;
  }
  const auto [arity, call] = found->second;
  for (std::size_t row = 0; row < rows; ++row) {
    Arguments arguments{};
    for (std::size_t i = 0; i < arity; ++i) {
      arguments.at(i) = args[2 * (row * arity + i)];
    }
    try {
      results[2 * row] = call(arguments);
    } catch (const std::exception&) {
      results[2 * row] = std::numeric_limits<double>::quiet_NaN();
    }
  }
  return 0;
}

}  // namespace carlson::peer
