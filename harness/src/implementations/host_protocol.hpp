// What passes between the harness and the process that hosts a plug-in.
//
// The host first writes one line: "ready", or why it is not. Then for each Request and its
// arguments it writes a Reply and the results.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace carlson::harness::host {

constexpr std::string_view kReady = "ready";

struct Request {
  std::array<char, 40> function;
  std::uint64_t is_complex;
  std::uint64_t rows;
  std::uint64_t arity;
};

struct Reply {
  std::int64_t status;
  double seconds;
};

}  // namespace carlson::harness::host
