// The symmetric integrals of complex arguments, with a bound for each part of the result.
#pragma once

#include "core/parts.hpp"
#include "formulas/symmetric.hpp"

CARLSON_ISA_BEGIN

template <Symmetric Formula>
class InParts {
 public:
  static constexpr std::size_t kArity = Formula::kArity;

  template <class T>
  using Call = std::array<T, kArity>;

  /// The first stage moves an argument that is beside the cut a little way from it, so no other may
  /// face it there. A real call is left to the real function.
  template <class T>
  static Mask<T> ordinary(const Call<T>& a) {
    Mask<T> beside = beside_the_cut(a[0]);
    for (std::size_t i = 1; i < kRoots; ++i) {
      beside = beside || beside_the_cut(a[i]);
    }
    if (!any(beside)) {
      return Formula::ordinary(a) && !all_real(a);
    }
    Call<T> reflected = a;
    Mask<T> pinched = differ(beside, beside);  // false in every lane
    for (std::size_t i = 0; i < kArity; ++i) {
      reflected[i] = select(beside_the_cut(a[i]), -a[i], a[i]);
      for (std::size_t j = 0; j < i; ++j) {
        const Mask<T> close = magnitude(a[i] - a[j]) < Size<T>(0x1p-20) * magnitude(a[i]);
        pinched = pinched || (close && (straddle(a[i], a[j]) || is_principal(a, i)));
      }
    }
    return Formula::ordinary(reflected) && ((beside && !pinched) || (!beside && !all_real(a)));
  }

  template <class T, class Rule>
  static Parts<Real<T>> evaluate(const Call<T>& given, const Rule& rule) {
    const Size<T> side = side_of_the_cut(given);
    Call<T> a = given;
    Size<T> largest(0.0);
#pragma GCC unroll 4
    for (std::size_t i = 0; i < kArity; ++i) {
      a[i] = select(is_zero(side), a[i], -a[i]);
      largest = select(is_principal(a, i), largest, max(largest, tilt(parts(a[i]), rule)));
    }
    const Mask<T> real = Formula::is_real(a) || is_zero(largest);
    const Estimate<T> whole = estimate(a, largest, rule);
    Parts<Real<T>> result = parts(whole, select(real, Size<T>(0.0), largest));
    if constexpr (kIsScalar<T>) {
      if (is_imaginary(a)) {
        result.re = term(Real<T>(0.0));
      }
    }
    return rotated(result, side * Size<T>(Formula::kDegree == -1 ? -1.0 : 1.0));  // i^kDegree
  }

 private:
  static constexpr std::size_t kRoots = kUnderRoot<Formula>;

  template <class T>
  static Mask<T> is_principal(const Call<T>& a, std::size_t i) {
    return on_negative_axis(a[i]) && Size<T>(i < kRoots ? 0.0 : 1.0) > Size<T>(0.0);
  }

  /// 1 or -1 where every argument but a zero is near the negative axis, on that side; otherwise 0.
  /// Half a turn then makes them nearly real and positive, and the result nearly imaginary.
  template <class T>
  static Size<T> side_of_the_cut(const Call<T>& a) {
    Mask<T> above = !is_principal(a, kArity - 1);
    Mask<T> under = above;
#pragma GCC unroll 4
    for (const T& x : a) {
      const Mask<T> near = magnitude(x.im) < lead(x.re) * Size<T>(-0x1p-5);
      above = above && (is_zero(x) || (near && !below(x)));
      under = under && (is_zero(x) || (near && below(x)));
    }
    return select(above, Size<T>(1.0), select(under, Size<T>(-1.0), Size<T>(0.0)));
  }

  /// The value, with the `tilt` made fit for it.
  template <class T, class Rule>
  static Estimate<T> estimate(const Call<T>& a, Size<T>& tilt, const Rule& rule) {
    if constexpr (std::is_same_v<Formula, Rj> && kIsScalar<T>) {
      return rj_for_parts(a[0], a[1], a[2], a[3], tilt, rule);
    } else if constexpr (std::is_same_v<Formula,
                                        Rj>) {  // principal values are left to single calls
      tilt = select(on_negative_axis(a[3]), Size<T>(1.0), tilt);
      return Formula::evaluate(a, rule);
    } else if constexpr (std::is_same_v<Formula, Rg> && !kWideExponent<Real<T>>) {
      // R_G hardly depends on its smaller arguments, though its terms do.
      const Mask<T> tilted = tilt < Size<T>(1.0) && !is_zero(tilt);
      tilt = select(tilted, tilt * Size<T>(kSharper), tilt);
      return Formula::evaluate(a, any(tilted) ? kSharperRule : rule);
    } else {
      return Formula::evaluate(a, rule);
    }
  }

  /// With every branch point on the path, the integrand is real on two stretches. Their integrals
  /// are the same period, and cancel if the two last are passed on the same side. A pole adds a
  /// real part unless it is a principal value on a stretch where the integrand is imaginary.
  template <class T>
  static bool is_imaginary(const Call<T>& a) {
    bool even = true;
    for (std::size_t i = 0; i < kRoots; ++i) {
      if (!on_negative_axis(a[i]) && !is_zero(a[i])) {
        return false;
      }
      even = even != (lead(a[i].re) < lead(a[kArity - 1].re));
    }
    if (kRoots < kArity && !(on_negative_axis(a[kArity - 1]) && even)) {
      return false;
    }
    if constexpr (kRoots == 3) {
      Call<T> sorted = a;
      order(sorted[0], sorted[1]);
      order(sorted[0], sorted[2]);
      return below(sorted[1]) == below(sorted[2]);
    }
    return true;
  }
};

/// The formula that a rounding test needs: for complex arguments, one that gives Parts.
template <class T, class Formula>
auto for_rounding([[maybe_unused]] const Formula& formula) {
  if constexpr (Symmetric<Formula> && kIsComplex<T>) {
    return InParts<Formula>();
  } else {
    return formula;
  }
}

CARLSON_ISA_END
