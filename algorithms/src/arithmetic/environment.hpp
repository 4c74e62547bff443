#pragma once

#include <cstdint>

#if defined(__x86_64__)
#include <xmmintrin.h>
#endif

namespace carlson::detail {

/// Rounds to nearest and keeps subnormal numbers while it lives. A program that is linked with
/// -ffast-math flushes them to zero in every thread, and a caller may have changed the rounding.
class StandardArithmetic {
 public:
  StandardArithmetic() noexcept : callers_(control()) {
    if ((callers_ & kModes) != 0) {
      set_control(callers_ & ~kModes);
    }
  }

  ~StandardArithmetic() {
    if ((callers_ & kModes) != 0) {
      set_control(callers_);
    }
  }

  StandardArithmetic(const StandardArithmetic&) = delete;
  StandardArithmetic& operator=(const StandardArithmetic&) = delete;

 private:
#if defined(__x86_64__)
  using Word = unsigned;
  static constexpr Word kModes = 0xe040;  // MXCSR: flush to zero, rounding, denormals are zero
  static Word control() noexcept { return _mm_getcsr(); }
  static void set_control(Word word) noexcept { _mm_setcsr(word); }
#elif defined(__aarch64__)
  using Word = std::uint64_t;
  static constexpr Word kModes = 0x1c00000;  // FPCR: flush to zero, rounding
  static Word control() noexcept {
    Word word = 0;
    __asm__ volatile("mrs %0, fpcr" : "=r"(word));
    return word;
  }
  static void set_control(Word word) noexcept { __asm__ volatile("msr fpcr, %0" ::"r"(word)); }
#else
  using Word = unsigned;
  static constexpr Word kModes = 0;
  static Word control() noexcept { return 0; }
  static void set_control(Word /*word*/) noexcept {}
#endif

  Word callers_;
};

}  // namespace carlson::detail
