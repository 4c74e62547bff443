#include <carlson/bulirsch.hpp>

#include "dispatch.hpp"

namespace carlson {

using detail::call;
using detail::call_batch;
using detail::Function;

double el1(double x, double kc) noexcept { return call(Function::el1, std::array{x, kc}); }

void el1(Reals x, Reals kc, std::span<double> out) {
  call_batch(Function::el1, "el1", std::array{x, kc}, out);
}

double el2(double x, double kc, double a, double b) noexcept {
  return call(Function::el2, std::array{x, kc, a, b});
}

void el2(Reals x, Reals kc, Reals a, Reals b, std::span<double> out) {
  call_batch(Function::el2, "el2", std::array{x, kc, a, b}, out);
}

double el3(double x, double kc, double p) noexcept {
  return call(Function::el3, std::array{x, kc, p});
}

void el3(Reals x, Reals kc, Reals p, std::span<double> out) {
  call_batch(Function::el3, "el3", std::array{x, kc, p}, out);
}

double cel(double kc, double p, double a, double b) noexcept {
  return call(Function::cel, std::array{kc, p, a, b});
}

void cel(Reals kc, Reals p, Reals a, Reals b, std::span<double> out) {
  call_batch(Function::cel, "cel", std::array{kc, p, a, b}, out);
}

}  // namespace carlson
