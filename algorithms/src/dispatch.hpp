// From a public function to the best kernel that this processor runs.
#pragma once

#include <initializer_list>

#include "arithmetic/environment.hpp"
#include "kernels/table.hpp"

namespace carlson::detail {

inline const InstructionSet& best_instruction_set() noexcept {
  static const InstructionSet& best = instruction_sets().front();
  return best;
}

template <class T, std::size_t Arity>
inline T call(Function function, const std::array<T, Arity>& arguments, double r = 0) noexcept {
  const Kernel<T>& kernel = best_instruction_set().kernels.at<T>(function);
  if constexpr (Arity == 1 && std::is_same_v<T, double>) {
    return kernel.quick(arguments[0], kernel);
  } else {
    const StandardArithmetic standard;
    return kernel.scalar(arguments.data(), r, kernel);
  }
}

/// Throws std::invalid_argument, with `name` in its message, before it writes anything.
template <class T>
void call_batch(Function function, const char* name,
                std::initializer_list<std::span<const T>> columns, std::span<T> out, double r);

}  // namespace carlson::detail
