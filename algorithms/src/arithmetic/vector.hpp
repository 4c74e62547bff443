// A full Highway vector of doubles, with the vocabulary of scalar.hpp.
#pragma once

#include "arithmetic/scalar.hpp"

#if CARLSON_VECTORS
static_assert(HWY_NATIVE_FMA, "an unfused MulAdd would break the exact products of double-double");

CARLSON_ISA_BEGIN

namespace hn = hwy::HWY_NAMESPACE;
using VectorTag = hn::ScalableTag<double>;

struct VectorMask {
  hn::Mask<VectorTag> bits;
};

struct Vector {
  Vector() = default;
  explicit Vector(hn::Vec<VectorTag> value) : lanes(value) {}
  explicit Vector(double value) : lanes(hn::Set(VectorTag(), value)) {}

  // GCC copies a large trivial struct through memory, in halves that the next load must wait for.
  // NOLINTBEGIN(modernize-use-equals-default)
  Vector(const Vector& other) : lanes(other.lanes) {}
  Vector& operator=(const Vector& other) {
    lanes = other.lanes;
    return *this;
  }
  // NOLINTEND(modernize-use-equals-default)

  hn::Vec<VectorTag> lanes;
};

template <>
inline constexpr std::size_t kLanes<Vector> = hn::MaxLanes(VectorTag());

inline VectorMask operator&&(VectorMask a, VectorMask b) { return {hn::And(a.bits, b.bits)}; }
inline VectorMask operator||(VectorMask a, VectorMask b) { return {hn::Or(a.bits, b.bits)}; }
inline VectorMask operator!(VectorMask a) { return {hn::Not(a.bits)}; }
inline VectorMask differ(VectorMask a, VectorMask b) { return {hn::Xor(a.bits, b.bits)}; }
inline bool any(VectorMask mask) { return !hn::AllFalse(VectorTag(), mask.bits); }

inline Vector select(VectorMask mask, const Vector& yes, const Vector& no) {
  return Vector(hn::IfThenElse(mask.bits, yes.lanes, no.lanes));
}

inline Vector operator+(const Vector& a, const Vector& b) { return Vector(a.lanes + b.lanes); }
inline Vector operator-(const Vector& a, const Vector& b) { return Vector(a.lanes - b.lanes); }
inline Vector operator*(const Vector& a, const Vector& b) { return Vector(a.lanes * b.lanes); }
inline Vector operator/(const Vector& a, const Vector& b) { return Vector(a.lanes / b.lanes); }
inline Vector operator-(const Vector& a) { return Vector(hn::Neg(a.lanes)); }
inline VectorMask operator<(const Vector& a, const Vector& b) { return {a.lanes < b.lanes}; }
inline VectorMask operator>(const Vector& a, const Vector& b) { return {a.lanes > b.lanes}; }
inline VectorMask operator==(const Vector& a, const Vector& b) { return {a.lanes == b.lanes}; }

inline Vector abs(const Vector& x) { return Vector(hn::Abs(x.lanes)); }
inline Vector max(const Vector& a, const Vector& b) { return Vector(hn::Max(b.lanes, a.lanes)); }
inline Vector min(const Vector& a, const Vector& b) { return Vector(hn::Min(a.lanes, b.lanes)); }
inline Vector sqrt(const Vector& x) { return Vector(hn::Sqrt(x.lanes)); }

inline Vector fma(const Vector& a, const Vector& b, const Vector& c) {
  return Vector(hn::MulAdd(a.lanes, b.lanes, c.lanes));
}

inline Vector fnma(const Vector& a, const Vector& b, const Vector& c) {
  return Vector(hn::NegMulAdd(a.lanes, b.lanes, c.lanes));
}
inline Vector fms(const Vector& a, const Vector& b, const Vector& c) {
  return Vector(hn::MulSub(a.lanes, b.lanes, c.lanes));
}
inline VectorMask sign_bit(const Vector& x) {
  return Vector(hn::CopySignToAbs(Vector(1.0).lanes, x.lanes)) < Vector(0.0);
}

inline Vector binade(const Vector& x) {
  return Vector(hn::And(x.lanes, Vector(std::numeric_limits<double>::infinity()).lanes));
}

#if HWY_TARGET == HWY_AVX2
/// For a single call. The divider takes no longer for a vector than for one number.
inline std::array<double, 3> three_roots(double x, double y, double z) {
  const __m256d roots = _mm256_sqrt_pd(_mm256_setr_pd(x, y, z, z));
  return {roots[0], roots[1], roots[2]};
}
#elif HWY_TARGET == HWY_AVX3
/// Good to 14 bits.
inline Vector inverse_root_estimate(const Vector& x) {
  return Vector(hn::Vec<VectorTag>{_mm512_maskz_rsqrt14_pd(0xff, x.lanes.raw)});
}
#endif

inline void load(const double* from, Vector& x) { x.lanes = hn::LoadU(VectorTag(), from); }
inline void store(const Vector& x, double* to) { hn::StoreU(x.lanes, VectorTag(), to); }

CARLSON_ISA_END
#endif
