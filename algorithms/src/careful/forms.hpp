// The careful form of a function takes any arguments at all: it gives the special values, and
// leaves the rest to the last stage. Each family overloads careful(formula, arguments, id).
#pragma once

#include <cerrno>

#include "careful/bulirsch.hpp"
#include "careful/inverse.hpp"
#include "careful/jacobi.hpp"
#include "careful/legendre.hpp"
#include "careful/symmetric.hpp"
#include "kernels/every_kernel.hpp"

CARLSON_ISA_BEGIN

template <class Formula, class Method, class T>
T careful_form(const T* given, double r, const Kernel<T>& self) {
  if constexpr (!std::is_same_v<T, double>) {
    if (std::signbit(given[0].imag())) {  // conjugate calls are one call
      std::array<T, Formula::kArity> above;
      std::transform(given, given + Formula::kArity, above.begin(), [](T z) { return conj(z); });
      return conj(careful_form<Formula, Method>(above.data(), r, self));
    }
  }
  const int callers_errno = errno;  // only the careful forms call functions that set it
  T result;
  if constexpr (std::is_same_v<Method, AsInThePaper>) {
    result = careful_fast<Formula>(given, r, self.accurate);
  } else {
    result = careful(formula_for<Formula>(self.twin), given, self.accurate);
  }
  errno = callers_errno;
  return result;
}

struct CarefulForms {
  template <class Formula, class Method, class T>
  static void fill(Kernel<T>& kernel) {
    kernel.careful = careful_form<Formula, Method, T>;
  }
};

CARLSON_ISA_END
