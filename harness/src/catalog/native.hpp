// From an overloaded function of the library to the catalog's pointers.
#pragma once

#include "catalog/catalog.hpp"

namespace carlson::harness {

/// Call is a lambda without captures. It takes r, the arguments and, for a batch, the output.
template <class T, class Call, std::size_t... I>
Native<T> native(std::index_sequence<I...> /*arguments*/) {
  return {[](const T* a, double r) -> T { return Call()(r, a[I]...); },
          [](const std::vector<T>* columns, std::span<T> out, double r) {
            Call()(r, std::span<const T>(columns[I])..., out);
          }};
}

template <std::size_t Arity, class Call>
Natives real_only(Call /*call*/) {
  return {.real = native<double, Call>(std::make_index_sequence<Arity>())};
}

template <std::size_t Arity, class Call>
Natives real_and_complex(Call call) {
  return {real_only<Arity>(call).real, native<Complex, Call>(std::make_index_sequence<Arity>())};
}

}  // namespace carlson::harness
