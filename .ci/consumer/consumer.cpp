// Prints the bits of many results. No flag of the project that compiles this may change them.
#include <bit>
#include <carlson/carlson.hpp>
#include <iostream>
#include <random>

namespace {

void print(std::complex<double> z) {
  std::cout << std::bit_cast<std::uint64_t>(z.real()) << ' '
            << std::bit_cast<std::uint64_t>(z.imag()) << '\n';
}

}  // namespace

int main() {
  std::mt19937_64 engine(1);
  std::vector<double> x(3000);
  for (std::size_t i = 0; i < x.size(); ++i) {  // near 1, then of any size, then subnormal
    const std::uint64_t bits = engine();
    x[i] = std::bit_cast<double>(i < 2000 ? (bits >> 9U) + (1018ULL << 52U)
                                          : bits >> (i < 2900 ? 2U : 12U));
  }
  for (std::size_t i = 3; i < x.size(); ++i) {
    const std::complex<double> a(-x[i], x[i - 1]);
    const std::complex<double> b(x[i - 2], -x[i - 3]);
    print(carlson::fast::rj(x[i], x[i - 1], x[i - 2], x[i - 3]));
    print(carlson::fast::rf(a, b, std::conj(a)));
    print(carlson::rd(a, b, b));
    print(carlson::ellip_f_m(x[i], carlson::Parameter(-x[i - 1])));
  }
  carlson::fast::rg(x, x, x, x);
  for (const double value : x) {
    print(value);
  }
}
