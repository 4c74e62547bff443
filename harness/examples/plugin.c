/* A plug-in that offers K(k) for real k.
 *
 *   cc -shared -fPIC -I harness/include plugin.c -o mine.so -lm
 *   carlson fuzz ellip_k --impl plugin:mine.so */
#include <carlson/plugin.h>
#include <math.h>
#include <string.h>

static double my_k(double k) {
  double a = 1;
  double b = sqrt((1 - k) * (1 + k));
  if (b == 0) {
    return HUGE_VAL;
  }
  while (fabs(a - b) > 1e-9 * a) {
    const double mean = (a + b) / 2;
    b = sqrt(a * b);
    a = mean;
  }
  return acos(-1) / (a + b);
}

int carlson_plugin_evaluate(const char* function, int is_complex, size_t rows, const double* args,
                            double* results) {
  if (strcmp(function, "ellip_k") != 0 || is_complex) {
    return 1;
  }
  for (size_t row = 0; row < rows; ++row) {
    results[2 * row] = my_k(args[2 * row]);
  }
  return 0;
}
