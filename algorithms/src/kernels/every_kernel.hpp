// The list of functions, as types.
#pragma once

#include "arithmetic/root_by_products.hpp"
#include "formulas/bulirsch.hpp"
#include "formulas/inverse.hpp"
#include "formulas/legendre.hpp"
#include "formulas/symmetric.hpp"
#include "kernels/first_stage.hpp"
#include "kernels/jacobi.hpp"
#include "kernels/table.hpp"

CARLSON_ISA_BEGIN

/// Calls Filler::fill<Formula, Method>(kernel) for each function that takes arguments of type T.
template <class Filler, class T>
void fill_every_kernel(KernelTable& table) {
#define CARLSON_FILL(Formula, Method, id) \
  Filler::template fill<Formula, Method>(table.at<T>(Function::id));
#define CARLSON_FILL_REAL(name, kinds, Formula, ...) \
  CARLSON_FILL(Formula, Accurately, name)            \
  CARLSON_IF_FAST(kinds, CARLSON_FILL(Formula, AsInThePaper, fast_##name))
#define CARLSON_FILL_COMPLEX(name, kinds, ...) \
  CARLSON_IF_COMPLEX(kinds, CARLSON_FILL_REAL(name, kinds, __VA_ARGS__))
  if constexpr (std::is_same_v<T, double>) {
    CARLSON_FUNCTIONS(CARLSON_FILL_REAL)
  } else {
    CARLSON_FUNCTIONS(CARLSON_FILL_COMPLEX)
  }
#undef CARLSON_FILL_COMPLEX
#undef CARLSON_FILL_REAL
#undef CARLSON_FILL
}

/// The most used formulas ask for vectors. Their scalar kernels are inlined whole too.
template <class Formula, class T>
concept Vectorised = Formula::template kVectorised<T>;

CARLSON_ISA_END
