// What every function of the library has in common.
//
// Scalar calls are noexcept and thread-safe, and do not allocate.
//
// A batch call takes one span for each argument, then the output. Each result has the bits of the
// scalar call, on every instruction set. The output may be one of the inputs. Spans of unequal
// length, or an output that overlaps an input at an offset, throw std::invalid_argument before
// anything is written.
#pragma once

#include <complex>
#include <span>
#include <string_view>

namespace carlson {

using Complex = std::complex<double>;
using Reals = std::span<const double>;
using Complexes = std::span<const Complex>;

/// What the library chose for this processor: "avx512", "avx2", "neon" or "portable".
std::string_view instruction_set() noexcept;

}  // namespace carlson
