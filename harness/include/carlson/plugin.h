/* What a shared library defines so that `carlson --impl plugin:PATH` can measure it. */
#ifndef CARLSON_PLUGIN_H
#define CARLSON_PLUGIN_H

#include <stddef.h> /* NOLINT(modernize-deprecated-headers): this header is for C too */

#ifdef __cplusplus
extern "C" {
#endif

/* Evaluates `function`, a name from `carlson list`, for each of `rows` calls.
 *
 * `args` holds (re, im) for each argument of the first call, then of the second, and so on.
 * `results` takes (re, im) for each call. In a real call every im is zero, and that of the result
 * may be left as it is.
 *
 * Returns 0, or 1 if the library does not offer this function for real (is_complex = 0) or complex
 * arguments. It runs in a process of its own and on one thread, so it need not be thread-safe. */
#if defined(__GNUC__)
__attribute__((visibility("default")))
#endif
int carlson_plugin_evaluate(const char* function, int is_complex, size_t rows, const double* args,
                            double* results);

#ifdef __cplusplus
}
#endif

#endif
