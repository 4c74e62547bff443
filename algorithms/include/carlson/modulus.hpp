// The modulus k and the parameter m = k^2 as distinct types, so that neither a bare number nor the
// one can be passed where the other is meant. Each wraps a number, or a span for a batch:
//
//   Modulus(0.5)   Parameter(std::complex<double>(2, 1))   Modulus(vector_of_doubles)
#pragma once

#include <carlson/types.hpp>
#include <type_traits>

namespace carlson {
namespace detail {

template <class T>
using Wrapped =
    std::conditional_t<std::is_convertible_v<const T&, double>, double,
                       std::conditional_t<std::is_convertible_v<const T&, Complex>, Complex,
                                          std::conditional_t<std::is_convertible_v<const T&, Reals>,
                                                             Reals, Complexes>>>;

}  // namespace detail

template <class T>
struct Modulus {
  constexpr explicit Modulus(std::type_identity_t<T> k) noexcept : value(k) {}
  T value;
};

template <class T>
Modulus(const T&) -> Modulus<detail::Wrapped<T>>;

template <class T>
struct Parameter {
  constexpr explicit Parameter(std::type_identity_t<T> m) noexcept : value(m) {}
  T value;
};

template <class T>
Parameter(const T&) -> Parameter<detail::Wrapped<T>>;

}  // namespace carlson
