/* cc example.c $(pkg-config --cflags --libs carlson) */
#include <carlson/carlson.h>
#include <stdio.h>

int main(void) {
  printf("%.14f\n", carlson_rf(1, 2, 0));

  const carlson_complex x = {-1, 1};
  const carlson_complex y = {0, 1};
  const carlson_complex zero = {0, 0};
  const carlson_complex z = carlson_rf_complex(x, y, zero);
  printf("%.14f %.14f\n", z.re, z.im);

  const double m[] = {0, 0.5};
  double k[2];
  if (carlson_ellip_k_m_batch(2, m, k) != 0) {
    return 1;
  }
  printf("%.14f %.14f\n", k[0], k[1]);
  return 0;
}
