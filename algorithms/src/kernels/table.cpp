#include "kernels/table.hpp"

#ifdef CARLSON_HAS_AVX2
#include <hwy/targets.h>
#endif

namespace carlson::detail {
namespace {

class Available {
 public:
  Available() {
#define CARLSON_ADD(isa, scalar_isa)                                                     \
  add(#isa, {isa::add_real_kernels, isa::add_complex_kernels, isa::add_legendre_kernels, \
             scalar_isa::add_scalar_kernels})
#ifdef CARLSON_HAS_AVX512
    if ((hwy::SupportedTargets() & HWY_AVX3) != 0) {
      CARLSON_ADD(avx512, avx2);
    }
#endif
#ifdef CARLSON_HAS_AVX2
    if ((hwy::SupportedTargets() & HWY_AVX2) != 0) {
      CARLSON_ADD(avx2, avx2);
    }
#endif
#ifdef CARLSON_HAS_NEON
    CARLSON_ADD(neon, neon);  // every AArch64 processor has it
#endif
    CARLSON_ADD(portable, portable);
#undef CARLSON_ADD
  }

  [[nodiscard]] std::span<const InstructionSet> sets() const { return {sets_.data(), count_}; }

 private:
  void add(std::string_view name, std::initializer_list<void (*)(KernelTable&)> groups) {
    InstructionSet& set = sets_[count_++];
    set.name = name;
    for (const auto add_group : groups) {
      add_group(set.kernels);
    }
  }

  std::array<InstructionSet, 3> sets_{};
  std::size_t count_ = 0;
};

}  // namespace

std::span<const InstructionSet> instruction_sets() noexcept {
  static const Available available;
  return available.sets();
}

const CarefulTable& careful_table() noexcept {
  static const CarefulTable table = [] {
    CarefulTable result;
    add_symmetric_careful(result);
    add_legendre_careful(result);
    add_bulirsch_careful(result);
    add_inverse_careful(result);
    return result;
  }();
  return table;
}

}  // namespace carlson::detail
