#include "dispatch.hpp"

#include <functional>
#include <stdexcept>
#include <string>

#ifdef CARLSON_HAS_AVX2
#include <hwy/targets.h>
#endif

namespace carlson::detail {
namespace {

class Available {
 public:
  Available() {
#ifdef CARLSON_HAS_AVX512
    if ((hwy::SupportedTargets() & HWY_AVX3) != 0) {
      add("avx512", {avx2::add_scalar_kernels, avx512::add_vector_kernels});
    }
#endif
#ifdef CARLSON_HAS_AVX2
    if ((hwy::SupportedTargets() & HWY_AVX2) != 0) {
      add("avx2", {avx2::add_scalar_kernels, avx2::add_vector_kernels});
    }
#endif
#ifdef CARLSON_HAS_NEON  // every AArch64 processor has it
    add("neon", {neon::add_scalar_kernels, neon::add_vector_kernels});
#endif
    add("portable", {portable::add_scalar_kernels});
  }

  [[nodiscard]] std::span<const InstructionSet> sets() const { return {sets_.data(), count_}; }

 private:
  void add(std::string_view name, std::initializer_list<void (*)(KernelTable&)> groups) {
    InstructionSet& set = sets_[count_++];
    set.name = name;
    portable::add_real_careful_forms(set.kernels);
    portable::add_complex_careful_forms(set.kernels);
    for (const auto add_group : groups) {
      add_group(set.kernels);
    }
  }

  std::array<InstructionSet, 3> sets_{};
  std::size_t count_ = 0;
};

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

}  // namespace

KernelTable::KernelTable() noexcept {
  const auto identify = [this](Function id, Function accurate, Twin twin) {
    at<double>(id).accurate = at<std::complex<double>>(id).accurate = accurate;
    at<double>(id).twin = at<std::complex<double>>(id).twin = twin;
  };
#define CARLSON_IDENTIFY(name, kinds, ...)                     \
  identify(Function::name, Function::name, twin_named(#name)); \
  CARLSON_IF_FAST(kinds, identify(Function::fast_##name, Function::name, {});)
  CARLSON_FUNCTIONS(CARLSON_IDENTIFY)
#undef CARLSON_IDENTIFY
}

std::span<const InstructionSet> instruction_sets() noexcept {
  static const Available available;
  return available.sets();
}

double call_of_one(double argument, const Kernel<double>& kernel) noexcept {
  const StandardArithmetic standard;
  return kernel.scalar(&argument, 0, kernel);
}

template <class T>
void call_batch(Function function, const char* name,
                std::initializer_list<std::span<const T>> columns, std::span<T> out, double r) {
  std::array<const T*, kMaxArity> pointers{};
  std::size_t arity = 0;
  for (const std::span<const T>& column : columns) {
    check_column(name, arity, column, out);
    pointers[arity++] = column.data();
  }
  const Kernel<T>& kernel = best_instruction_set().kernels.at<T>(function);
  const StandardArithmetic standard;
  kernel.batch({pointers.data(), arity}, out, r);
}

template void call_batch(Function, const char*, std::initializer_list<std::span<const double>>,
                         std::span<double>, double);
template void call_batch(Function, const char*,
                         std::initializer_list<std::span<const std::complex<double>>>,
                         std::span<std::complex<double>>, double);

}  // namespace carlson::detail
