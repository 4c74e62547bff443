/* Right for rf(x, x, x), unless x chooses a way of going wrong. */
#include <carlson/plugin.h>
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

int carlson_plugin_evaluate(const char* function, int is_complex, size_t rows, const double* args,
                            double* results) {
  if (strcmp(function, "rf") != 0 || is_complex) {
    return 1;
  }
  for (size_t row = 0; row < rows; ++row) {
    const double x = args[6 * row];
    if (x > 500) {
      (void)raise(SIGKILL);
    }
    if (x == 14) {
      pause();
    }
    if (x == 15) {
      return 7;
    }
    if (x == 16) {
      (void)puts("chatter");
      (void)fflush(stdout);
    }
    if (x != 17) {
      results[2 * row] = 1 / sqrt(x);
    }
  }
  return 0;
}
