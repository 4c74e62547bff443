// Square roots from AVX-512's 14-bit estimate and multiplications. The divider takes about as long
// for one root as the multipliers do, and they work side by side, so a step that needs several
// roots shares them out. Arguments must be normal and positive. On other instruction sets, and for
// other types, root_by_products() is sqrt().
#pragma once

#include "arithmetic/double_double.hpp"
#include "arithmetic/vector_pair.hpp"

#if CARLSON_VECTORS && HWY_TARGET == HWY_AVX3
CARLSON_ISA_BEGIN

template <class V>
inline constexpr bool kHasRootEstimate<Pair<V>> = true;

/// sqrt(x) and 1 / (2 sqrt(x)) to 27 bits, by one step of Goldschmidt's iteration.
template <class V>
struct RoughRoot {
  explicit RoughRoot(const V& x) : slope(inverse_root_estimate(x)), root(x * slope) {
    slope = half(slope);
    const V e = miss();
    root = fma(root, e, root);
    slope = fma(slope, e, slope);
  }

  [[nodiscard]] V miss() const { return fnma(root, slope, V(0.5)); }
  [[nodiscard]] V improved(const V& x) const { return fma(fnma(root, root, x), slope, root); }

  V slope;
  V root;
};

/// Markstein's sequence. Its last step errs by under 2^-48 ulp before it is rounded, and a test
/// tries every root that is that close to a tie, so the result has the bits of sqrt(x).
template <class V>
Pair<V> root_by_products(const Pair<V>& x) {
  const RoughRoot rough(x);
  const Pair<V> root = rough.improved(x);
  return fma(fnma(root, root, x), fma(rough.slope, rough.miss(), rough.slope), root);
}

/// About as accurate as sqrt(x), though not with the same low bits. No result shows that, since
/// real results are correctly rounded.
template <class V>
DoubleDouble<Pair<V>> root_by_products(const DoubleDouble<Pair<V>>& x) {
  const RoughRoot rough(x.hi);
  return corrected_root(x, rough.improved(x.hi), rough.slope);
}

CARLSON_ISA_END
#endif
