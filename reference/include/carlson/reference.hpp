// Elliptic integrals at any precision, each with a radius that covers rounding and truncation.
//
//   using namespace carlson::reference;
//   const Arguments arguments{{1.0, 2.0, 0.0}};
//   const std::optional<Digits> value = to_digits(rf, arguments, 50);
#pragma once

#include <carlson/reference/functions.hpp>
#include <carlson/reference/settle.hpp>
