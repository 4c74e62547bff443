// From a public function to the best kernel that this processor runs.
#pragma once

#include <functional>
#include <stdexcept>
#include <string>

#include "arithmetic/environment.hpp"
#include "kernels/table.hpp"

namespace carlson::detail {

struct Dispatch {
  const KernelTable& kernels;
  const CarefulTable& careful;
};

inline const Dispatch& dispatch() noexcept {
  static const Dispatch best{instruction_sets().front().kernels, careful_table()};
  return best;
}

template <class T, std::size_t Arity>
T call(Function function, const std::array<T, Arity>& arguments, double r = 0) noexcept {
  const Dispatch& best = dispatch();
  const StandardArithmetic standard;
  return best.kernels.at<T>(function).scalar(arguments.data(), r, best.careful.at<T>(function));
}

template <class T>
void check_column(const char* name, std::size_t index, std::span<const T> column,
                  std::span<T> out) {
  const auto refuse = [&](const std::string& cause) {
    throw std::invalid_argument(std::string("carlson::") + name + ": argument " +
                                std::to_string(index + 1) + cause);
  };
  if (column.size() != out.size()) {
    refuse(" has " + std::to_string(column.size()) + " elements but the output has " +
           std::to_string(out.size()));
  }
  const std::less<const T*> before;
  if (column.data() != out.data() && before(column.data(), out.data() + out.size()) &&
      before(out.data(), column.data() + column.size())) {
    refuse(" overlaps the output without starting at the same element");
  }
}

template <class T, std::size_t Arity>
void call_batch(Function function, const char* name,
                const std::array<std::span<const T>, Arity>& columns, std::span<T> out,
                double r = 0) {
  std::array<const T*, Arity> pointers{};
  for (std::size_t i = 0; i < Arity; ++i) {
    check_column(name, i, columns[i], out);
    pointers[i] = columns[i].data();
  }
  const Dispatch& best = dispatch();
  const StandardArithmetic standard;
  best.kernels.at<T>(function).batch(pointers.data(), out.data(), out.size(), r,
                                     best.careful.at<T>(function));
}

}  // namespace carlson::detail
