#include <carlson/symmetric.hpp>

#include "dispatch.hpp"

namespace carlson {

using detail::call;
using detail::call_batch;
using detail::Function;

double rf(double x, double y, double z) noexcept { return call(Function::rf, std::array{x, y, z}); }

Complex rf(Complex x, Complex y, Complex z) noexcept {
  return call(Function::rf, std::array{x, y, z});
}

void rf(Reals x, Reals y, Reals z, std::span<double> out) {
  call_batch(Function::rf, "rf", std::array{x, y, z}, out);
}

void rf(Complexes x, Complexes y, Complexes z, std::span<Complex> out) {
  call_batch(Function::rf, "rf", std::array{x, y, z}, out);
}

double rc(double x, double y) noexcept { return call(Function::rc, std::array{x, y}); }

Complex rc(Complex x, Complex y) noexcept { return call(Function::rc, std::array{x, y}); }

void rc(Reals x, Reals y, std::span<double> out) {
  call_batch(Function::rc, "rc", std::array{x, y}, out);
}

void rc(Complexes x, Complexes y, std::span<Complex> out) {
  call_batch(Function::rc, "rc", std::array{x, y}, out);
}

double rd(double x, double y, double z) noexcept { return call(Function::rd, std::array{x, y, z}); }

Complex rd(Complex x, Complex y, Complex z) noexcept {
  return call(Function::rd, std::array{x, y, z});
}

void rd(Reals x, Reals y, Reals z, std::span<double> out) {
  call_batch(Function::rd, "rd", std::array{x, y, z}, out);
}

void rd(Complexes x, Complexes y, Complexes z, std::span<Complex> out) {
  call_batch(Function::rd, "rd", std::array{x, y, z}, out);
}

double rj(double x, double y, double z, double p) noexcept {
  return call(Function::rj, std::array{x, y, z, p});
}

Complex rj(Complex x, Complex y, Complex z, Complex p) noexcept {
  return call(Function::rj, std::array{x, y, z, p});
}

void rj(Reals x, Reals y, Reals z, Reals p, std::span<double> out) {
  call_batch(Function::rj, "rj", std::array{x, y, z, p}, out);
}

void rj(Complexes x, Complexes y, Complexes z, Complexes p, std::span<Complex> out) {
  call_batch(Function::rj, "rj", std::array{x, y, z, p}, out);
}

double rg(double x, double y, double z) noexcept { return call(Function::rg, std::array{x, y, z}); }

Complex rg(Complex x, Complex y, Complex z) noexcept {
  return call(Function::rg, std::array{x, y, z});
}

void rg(Reals x, Reals y, Reals z, std::span<double> out) {
  call_batch(Function::rg, "rg", std::array{x, y, z}, out);
}

void rg(Complexes x, Complexes y, Complexes z, std::span<Complex> out) {
  call_batch(Function::rg, "rg", std::array{x, y, z}, out);
}

namespace fast {

double rf(double x, double y, double z, double r) noexcept {
  return call(Function::fast_rf, std::array{x, y, z}, r);
}

Complex rf(Complex x, Complex y, Complex z, double r) noexcept {
  return call(Function::fast_rf, std::array{x, y, z}, r);
}

void rf(Reals x, Reals y, Reals z, std::span<double> out, double r) {
  call_batch(Function::fast_rf, "fast::rf", std::array{x, y, z}, out, r);
}

void rf(Complexes x, Complexes y, Complexes z, std::span<Complex> out, double r) {
  call_batch(Function::fast_rf, "fast::rf", std::array{x, y, z}, out, r);
}

double rc(double x, double y, double r) noexcept {
  return call(Function::fast_rc, std::array{x, y}, r);
}

Complex rc(Complex x, Complex y, double r) noexcept {
  return call(Function::fast_rc, std::array{x, y}, r);
}

void rc(Reals x, Reals y, std::span<double> out, double r) {
  call_batch(Function::fast_rc, "fast::rc", std::array{x, y}, out, r);
}

void rc(Complexes x, Complexes y, std::span<Complex> out, double r) {
  call_batch(Function::fast_rc, "fast::rc", std::array{x, y}, out, r);
}

double rd(double x, double y, double z, double r) noexcept {
  return call(Function::fast_rd, std::array{x, y, z}, r);
}

Complex rd(Complex x, Complex y, Complex z, double r) noexcept {
  return call(Function::fast_rd, std::array{x, y, z}, r);
}

void rd(Reals x, Reals y, Reals z, std::span<double> out, double r) {
  call_batch(Function::fast_rd, "fast::rd", std::array{x, y, z}, out, r);
}

void rd(Complexes x, Complexes y, Complexes z, std::span<Complex> out, double r) {
  call_batch(Function::fast_rd, "fast::rd", std::array{x, y, z}, out, r);
}

double rj(double x, double y, double z, double p, double r) noexcept {
  return call(Function::fast_rj, std::array{x, y, z, p}, r);
}

Complex rj(Complex x, Complex y, Complex z, Complex p, double r) noexcept {
  return call(Function::fast_rj, std::array{x, y, z, p}, r);
}

void rj(Reals x, Reals y, Reals z, Reals p, std::span<double> out, double r) {
  call_batch(Function::fast_rj, "fast::rj", std::array{x, y, z, p}, out, r);
}

void rj(Complexes x, Complexes y, Complexes z, Complexes p, std::span<Complex> out, double r) {
  call_batch(Function::fast_rj, "fast::rj", std::array{x, y, z, p}, out, r);
}

double rg(double x, double y, double z, double r) noexcept {
  return call(Function::fast_rg, std::array{x, y, z}, r);
}

Complex rg(Complex x, Complex y, Complex z, double r) noexcept {
  return call(Function::fast_rg, std::array{x, y, z}, r);
}

void rg(Reals x, Reals y, Reals z, std::span<double> out, double r) {
  call_batch(Function::fast_rg, "fast::rg", std::array{x, y, z}, out, r);
}

void rg(Complexes x, Complexes y, Complexes z, std::span<Complex> out, double r) {
  call_batch(Function::fast_rg, "fast::rg", std::array{x, y, z}, out, r);
}

}  // namespace fast

std::string_view instruction_set() noexcept { return detail::instruction_sets().front().name; }

}  // namespace carlson
