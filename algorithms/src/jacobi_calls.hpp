// How Jacobi's functions are called inside the library. All twelve, and the calls for three at
// once, share one kernel for each instruction set and one careful form.
#pragma once

#include <array>
#include <cstddef>

#include "functions.hpp"

namespace carlson::detail {

/// sn, cn, dn and am.
using JacobiValues = std::array<double, 4>;

/// Takes any arguments at all. It settles either am or the other three.
JacobiValues careful_jacobi(Twin twin, double u, double modulus, bool for_am) noexcept;

/// sn, cn and dn at once.
struct JacobiKernel {
  using Outputs = std::array<double*, 3>;

  /// An output may be one of the inputs.
  void batch(Twin twin, const double* u, const double* modulus, const Outputs& out,
             std::size_t count) const {
    for (std::size_t i = vectors ? vectors(twin, u, modulus, out, count) : 0; i < count; ++i) {
      put(scalar(twin, u[i], modulus[i]), out, i);
    }
  }

  static void put(const JacobiValues& values, const Outputs& out, std::size_t row) {
    for (std::size_t j = 0; j < out.size(); ++j) {
      out[j][row] = values[j];
    }
  }

  JacobiValues (*scalar)(Twin twin, double u, double modulus) = nullptr;

  /// For as many rows as fill whole vectors, whose number it returns. It may be null.
  std::size_t (*vectors)(Twin twin, const double* u, const double* modulus, const Outputs& out,
                         std::size_t count) = nullptr;
};

}  // namespace carlson::detail
