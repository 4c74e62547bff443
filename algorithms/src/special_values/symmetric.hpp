// The values of the symmetric integrals that need no computing: NaN, divergence and limits.
// Each function gives nothing where the integral converges and its arguments are finite.
#pragma once

#include <complex>
#include <optional>
#include <span>

namespace carlson::detail {

using Arguments = std::span<const std::complex<double>>;
using Special = std::optional<std::complex<double>>;

Special special_rf(Arguments arguments);
Special special_rc(Arguments arguments);
Special special_rd(Arguments arguments);
Special special_rj(Arguments arguments);
Special special_rg(Arguments arguments);

}  // namespace carlson::detail
