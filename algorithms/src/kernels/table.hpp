// The compiled forms of every function, for one instruction set.
#pragma once

#include <array>
#include <complex>
#include <cstddef>
#include <span>
#include <string_view>

#include "function.hpp"

namespace carlson::detail {

/// Takes any arguments at all. `r` is the bound of the `fast` functions; the others ignore it.
template <class T>
using Careful = T (*)(const T* arguments, double r);

/// The first stage. It passes to `careful` whatever it cannot take or cannot round.
template <class T>
struct Kernel {
  T (*scalar)(const T* arguments, double r, Careful<T> careful);
  void (*batch)(const T* const* columns, T* out, std::size_t count, double r, Careful<T> careful);
};

/// One entry for each function and type of argument.
template <template <class> class Entry>
class Table {
 public:
  template <class T>
  [[nodiscard]] Entry<T>& at(Function function) {
    return std::get<Column<T>>(columns_)[static_cast<std::size_t>(function)];
  }

  template <class T>
  [[nodiscard]] const Entry<T>& at(Function function) const {
    return std::get<Column<T>>(columns_)[static_cast<std::size_t>(function)];
  }

 private:
  template <class T>
  using Column = std::array<Entry<T>, static_cast<std::size_t>(Function::count)>;
  std::pair<Column<double>, Column<std::complex<double>>> columns_{};
};

using KernelTable = Table<Kernel>;
using CarefulTable = Table<Careful>;

struct InstructionSet {
  std::string_view name;
  KernelTable kernels;
};

/// Those that this processor runs, the best first. The last is always "portable".
std::span<const InstructionSet> instruction_sets() noexcept;

const CarefulTable& careful_table() noexcept;

void add_symmetric_careful(CarefulTable& table);
void add_legendre_careful(CarefulTable& table);
void add_bulirsch_careful(CarefulTable& table);
void add_inverse_careful(CarefulTable& table);

// Each of these is defined only where the build has that instruction set.
#define CARLSON_DECLARE_KERNELS(isa)             \
  namespace isa {                                \
  void add_real_kernels(KernelTable& table);     \
  void add_complex_kernels(KernelTable& table);  \
  void add_legendre_kernels(KernelTable& table); \
  void add_scalar_kernels(KernelTable& table);   \
  }
CARLSON_DECLARE_KERNELS(portable)
CARLSON_DECLARE_KERNELS(avx2)
CARLSON_DECLARE_KERNELS(avx512)
CARLSON_DECLARE_KERNELS(neon)
#undef CARLSON_DECLARE_KERNELS

}  // namespace carlson::detail
