#include <carlson/quartic.hpp>

#include "dispatch.hpp"

namespace carlson {

using detail::call;
using detail::call_batch;
using detail::Function;

double quartic(double f1, double g1, double h1, double f2, double g2, double h2, double lower,
               double upper) noexcept {
  return call(Function::quartic, std::array{f1, g1, h1, f2, g2, h2, lower, upper});
}

void quartic(Reals f1, Reals g1, Reals h1, Reals f2, Reals g2, Reals h2, Reals lower, Reals upper,
             std::span<double> out) {
  call_batch(Function::quartic, "quartic", std::array{f1, g1, h1, f2, g2, h2, lower, upper}, out);
}

}  // namespace carlson
