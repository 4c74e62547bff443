// The compiled forms of every function, for one instruction set.
#pragma once

#include <array>
#include <complex>
#include <cstddef>
#include <span>
#include <string_view>

#include "functions.hpp"
#include "jacobi_calls.hpp"

namespace carlson::detail {

constexpr std::size_t kMaxArity = 8;

/// One function, for one type of argument. All are null if it does not take that type.
template <class T>
struct Kernel {
  /// `out` may be one of the columns.
  void batch(std::span<const T* const> columns, std::span<T> out, double r) const {
    std::array<T, kMaxArity> row{};
    std::size_t i = vectors ? vectors(columns.data(), out.data(), out.size(), r, *this) : 0;
    for (; i < out.size(); ++i) {
      for (std::size_t j = 0; j < columns.size(); ++j) {
        row[j] = columns[j][i];
      }
      out[i] = scalar(row.data(), r, *this);
    }
  }

  /// The first stage. It passes to `careful` whatever it cannot take or cannot round.
  /// `r` is the bound of the `fast` functions; the others ignore it.
  T (*scalar)(const T* arguments, double r, const Kernel& self) = nullptr;

  /// The same for as many rows as fill whole vectors, whose number it returns. It may be null.
  std::size_t (*vectors)(const T* const* columns, T* out, std::size_t count, double r,
                         const Kernel& self) = nullptr;

  /// Takes any arguments at all.
  T (*careful)(const T* arguments, double r, const Kernel& self) = nullptr;

  /// For a real function of one argument: `scalar`, in whatever environment the caller has.
  T (*quick)(T argument, const Kernel& self) = nullptr;

  Function accurate{};  // the function itself, or that of which it is the form in `fast`
  Twin twin{};
};

/// Calls `scalar` in the standard environment.
double call_of_one(double argument, const Kernel<double>& kernel) noexcept;

class KernelTable {
 public:
  KernelTable() noexcept;

  template <class T>
  [[nodiscard]] Kernel<T>& at(Function function) {
    return std::get<Column<T>>(columns_)[static_cast<std::size_t>(function)];
  }

  template <class T>
  [[nodiscard]] const Kernel<T>& at(Function function) const {
    return std::get<Column<T>>(columns_)[static_cast<std::size_t>(function)];
  }

  [[nodiscard]] JacobiKernel& jacobi() { return jacobi_; }
  [[nodiscard]] const JacobiKernel& jacobi() const { return jacobi_; }

 private:
  template <class T>
  using Column = std::array<Kernel<T>, static_cast<std::size_t>(Function::count)>;
  std::pair<Column<double>, Column<std::complex<double>>> columns_{};
  JacobiKernel jacobi_;
};

struct InstructionSet {
  std::string_view name;
  KernelTable kernels;
};

/// Those that this processor runs, the best first. The last is always "portable".
std::span<const InstructionSet> instruction_sets() noexcept;

// Each of these is defined only where the build has that instruction set.
namespace portable {
void add_real_careful_forms(KernelTable& table);
void add_complex_careful_forms(KernelTable& table);
void add_scalar_kernels(KernelTable& table);
}  // namespace portable
namespace avx2 {
void add_scalar_kernels(KernelTable& table);
void add_vector_kernels(KernelTable& table);
}  // namespace avx2
namespace avx512 {
void add_vector_kernels(KernelTable& table);
}  // namespace avx512
namespace neon {
void add_scalar_kernels(KernelTable& table);
void add_vector_kernels(KernelTable& table);
}  // namespace neon

}  // namespace carlson::detail
