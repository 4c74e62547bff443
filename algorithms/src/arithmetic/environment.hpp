#pragma once

#include <cfenv>
#include <cstdint>

#if defined(__x86_64__)
#include <xmmintrin.h>
#endif

namespace carlson::detail {

#if defined(__x86_64__) || defined(__aarch64__)

/// The floating-point environment that the library computes in, while this lives: rounding to
/// nearest, subnormal numbers kept, and no traps. A program that is linked with -ffast-math flushes
/// subnormal numbers to zero in every thread, and a caller may have changed the rest.
///
/// A lane of a vector computes both sides of every choice, and a first stage may overflow on its
/// way to giving up. So the flags for invalid, divide-by-zero and overflow are put back as they
/// were.
class StandardArithmetic {
 public:
  StandardArithmetic() noexcept : callers_(state()) {
    if (const Word standard = (callers_ & ~kCleared) | kSet; standard != callers_) {
      set_state(standard);
    }
  }

  ~StandardArithmetic() {
    const Word now = state();
    if (const Word wanted = callers_ | (now & kKeptFlags); wanted != now) {
      set_state(wanted);
    }
  }

  StandardArithmetic(const StandardArithmetic&) = delete;
  StandardArithmetic& operator=(const StandardArithmetic&) = delete;

 private:
#if defined(__x86_64__)
  using Word = unsigned;                    // MXCSR
  static constexpr Word kCleared = 0xe040;  // flush to zero, rounding, denormals are zero
  static constexpr Word kSet = 0x1f80;      // the masks of the six exceptions
  static constexpr Word kKeptFlags = 0x32;  // inexact, underflow, denormal
  static Word state() noexcept { return _mm_getcsr(); }
  static void set_state(Word word) noexcept { _mm_setcsr(word); }
#else
  using Word = std::uint64_t;                  // FPSR in the upper half, FPCR in the lower
  static constexpr Word kCleared = 0x1c09f00;  // flush to zero, rounding, the six traps
  static constexpr Word kSet = 0;
  static constexpr Word kKeptFlags = Word{0x98} << 32U;  // inexact, underflow, denormal
  static Word state() noexcept {
    Word control = 0;
    Word status = 0;
    __asm__ volatile("mrs %0, fpcr\n\tmrs %1, fpsr" : "=r"(control), "=r"(status)::"memory");
    return status << 32U | control;
  }
  static void set_state(Word word) noexcept {
    __asm__ volatile("msr fpcr, %0\n\tmsr fpsr, %1" ::"r"(word & 0xffffffffU), "r"(word >> 32U)
                     : "memory");
  }
#endif

  Word callers_;
};

#else

/// The same, as far as standard C can ask for it.
class StandardArithmetic {
 public:
  StandardArithmetic() noexcept {
    std::feholdexcept(&callers_);
    std::fesetround(FE_TONEAREST);
  }

  ~StandardArithmetic() { std::fesetenv(&callers_); }

  StandardArithmetic(const StandardArithmetic&) = delete;
  StandardArithmetic& operator=(const StandardArithmetic&) = delete;

 private:
  std::fenv_t callers_{};
};

#endif

}  // namespace carlson::detail
