#include <carlson/carlson.hpp>
#include <cstdio>
#include <vector>

int main() {
  std::printf("%.14f\n", carlson::rf(1.0, 2.0, 0.0));

  const std::complex<double> i(0, 1);
  const std::complex<double> z = carlson::rf(i - 1.0, i, 0.0);
  std::printf("%.14f %.14f\n", z.real(), z.imag());

  const std::vector<double> m{0, 0.5};
  std::vector<double> k(m.size());
  carlson::ellip_k_m(carlson::Parameter(m), k);
  std::printf("%.14f %.14f\n", k[0], k[1]);
}
