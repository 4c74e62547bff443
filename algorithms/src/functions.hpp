// The one list of the library's functions. The C++ and C entry points, the tables of kernels and
// the bindings that the harness uses all follow from it.
#pragma once

#include <string_view>

/// Calls X(name, kinds, formula, arguments...) for each function.
///
/// `kinds` is REAL, COMPLEX (real too) or FAST (real and complex, each with a form in `fast`).
/// `formula` is its type in formulas/. In C++ an argument named k, m or mc is a Modulus, a
/// Parameter or a Complement: see argument_types.hpp.
#define CARLSON_FUNCTIONS(X)                                              \
  X(rf, FAST, Rf, x, y, z)                                                \
  X(rc, FAST, Rc, x, y)                                                   \
  X(rd, FAST, Rd, x, y, z)                                                \
  X(rj, FAST, Rj, x, y, z, p)                                             \
  X(rg, FAST, Rg, x, y, z)                                                \
  CARLSON_FUNCTIONS_OF_MODULUS(X, , k)                                    \
  CARLSON_FUNCTIONS_OF_MODULUS(X, _m, m)                                  \
  CARLSON_FUNCTIONS_OF_MODULUS(X, _mc, mc)                                \
  X(el1, REAL, El1, x, kc)                                                \
  X(el2, REAL, El2, x, kc, a, b)                                          \
  X(el3, REAL, El3, x, kc, p)                                             \
  X(cel, REAL, Cel, kc, p, a, b)                                          \
  X(quartic, REAL, QuarticIntegral, f1, g1, h1, f2, g2, h2, lower, upper) \
  X(rc_log, COMPLEX, InverseFunction<Inverse::log>, x, y)                 \
  X(rc_atan, COMPLEX, InverseFunction<Inverse::atan>, x, y)               \
  X(rc_atanh, COMPLEX, InverseFunction<Inverse::atanh>, x, y)             \
  X(rc_asin, COMPLEX, InverseFunction<Inverse::asin>, x, y)               \
  X(rc_asinh, COMPLEX, InverseFunction<Inverse::asinh>, x, y)             \
  X(rc_acos, COMPLEX, InverseFunction<Inverse::acos>, x, y)               \
  X(rc_acosh, COMPLEX, InverseFunction<Inverse::acosh>, x, y)

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and types

/// The functions that have a twin for each way of giving the modulus.
#define CARLSON_FUNCTIONS_OF_MODULUS(X, twin, k)          \
  X(ellip_k##twin, COMPLEX, CompleteK, k)                 \
  X(ellip_e##twin, COMPLEX, CompleteE, k)                 \
  X(ellip_d##twin, COMPLEX, CompleteD, k)                 \
  X(ellip_b##twin, COMPLEX, CompleteB, k)                 \
  X(ellip_pi##twin, COMPLEX, CompletePi, k, n)            \
  X(ellip_f##twin, COMPLEX, IncompleteF, phi, k)          \
  X(ellip_e_inc##twin, COMPLEX, IncompleteE, phi, k)      \
  X(ellip_d_inc##twin, COMPLEX, IncompleteD, phi, k)      \
  X(ellip_pi_inc##twin, COMPLEX, IncompletePi, phi, k, n) \
  X(ellip_b_inc##twin, REAL, IncompleteB, phi, k)         \
  X(ellip_j_inc##twin, REAL, IncompleteJ, phi, k, n)      \
  X(jacobi_sn##twin, REAL, JacobiSn, u, k)                \
  X(jacobi_cn##twin, REAL, JacobiCn, u, k)                \
  X(jacobi_dn##twin, REAL, JacobiDn, u, k)                \
  X(jacobi_am##twin, REAL, JacobiAm, u, k)                \
  X(jacobi_zeta##twin, REAL, JacobiZeta, phi, k)          \
  X(heuman_lambda##twin, REAL, HeumanLambda, phi, k)

// CARLSON_IF_COMPLEX(kinds, ...) and CARLSON_IF_FAST(kinds, ...) keep their text or drop it.
#define CARLSON_IF_COMPLEX(kinds, ...) CARLSON_IF_COMPLEX_##kinds(__VA_ARGS__)
#define CARLSON_IF_COMPLEX_REAL(...)
#define CARLSON_IF_COMPLEX_COMPLEX(...) __VA_ARGS__
#define CARLSON_IF_COMPLEX_FAST(...) __VA_ARGS__
#define CARLSON_IF_FAST(kinds, ...) CARLSON_IF_FAST_##kinds(__VA_ARGS__)
#define CARLSON_IF_FAST_REAL(...)
#define CARLSON_IF_FAST_COMPLEX(...)
#define CARLSON_IF_FAST_FAST(...) __VA_ARGS__

// CARLSON_EACH(F, T, a, b) is F(T, a), F(T, b), for up to eight arguments.
#define CARLSON_EACH(F, T, ...) \
  CARLSON_EACH_BY_COUNT(__VA_ARGS__, 8, 7, 6, 5, 4, 3, 2, 1, 0)(F, T, __VA_ARGS__)
#define CARLSON_EACH_BY_COUNT(a, b, c, d, e, f, g, h, count, ...) CARLSON_EACH_##count
#define CARLSON_EACH_1(F, T, a) F(T, a)
#define CARLSON_EACH_2(F, T, a, ...) F(T, a), CARLSON_EACH_1(F, T, __VA_ARGS__)
#define CARLSON_EACH_3(F, T, a, ...) F(T, a), CARLSON_EACH_2(F, T, __VA_ARGS__)
#define CARLSON_EACH_4(F, T, a, ...) F(T, a), CARLSON_EACH_3(F, T, __VA_ARGS__)
#define CARLSON_EACH_5(F, T, a, ...) F(T, a), CARLSON_EACH_4(F, T, __VA_ARGS__)
#define CARLSON_EACH_6(F, T, a, ...) F(T, a), CARLSON_EACH_5(F, T, __VA_ARGS__)
#define CARLSON_EACH_7(F, T, a, ...) F(T, a), CARLSON_EACH_6(F, T, __VA_ARGS__)
#define CARLSON_EACH_8(F, T, a, ...) F(T, a), CARLSON_EACH_7(F, T, __VA_ARGS__)

// NOLINTEND(bugprone-macro-parentheses)

namespace carlson::detail {

enum class Function {
#define CARLSON_NAME(name, kinds, ...) name, CARLSON_IF_FAST(kinds, fast_##name, )
  CARLSON_FUNCTIONS(CARLSON_NAME) count
#undef CARLSON_NAME
};

/// Whether a function is given k, m or 1 - m. The three twins share their kernels.
enum class Twin { modulus, parameter, complement };

constexpr Twin twin_named(std::string_view name) {
  if (name.ends_with("_mc")) {
    return Twin::complement;
  }
  return name.ends_with("_m") ? Twin::parameter : Twin::modulus;
}

/// The form in `fast`, which follows the accurate one.
constexpr Function fast_form(Function accurate) {
  return static_cast<Function>(static_cast<int>(accurate) + 1);
}

}  // namespace carlson::detail
