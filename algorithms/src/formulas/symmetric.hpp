// A formula is what a kernel needs to know of a function: its arguments, which of them the first
// stage can take, its special values, and how to compute it in any arithmetic type.
#pragma once

#include "core/rj_complex.hpp"
#include "formulas/range.hpp"
#include "special_values/symmetric.hpp"

CARLSON_ISA_BEGIN

/// x and y are conjugate and z is real, none of them on the cut.
template <class T>
Mask<T> pair_and_real(const Complex<T>& x, const Complex<T>& y, const Complex<T>& z) {
  return lead(x.re) == lead(y.re) && lead(x.im) == -lead(y.im) && !on_negative_axis(x) &&
         is_zero(z.im) && !in_left_half(z);
}

template <class T>
Mask<T> self_conjugate(const Complex<T>& x, const Complex<T>& y, const Complex<T>& z) {
  return pair_and_real(x, y, z) || pair_and_real(y, z, x) || pair_and_real(z, x, y);
}

/// The factors of x and y together are the conjugate of that of p, and z is real.
template <class T>
Mask<T> pair_against_pole(const Complex<T>& x, const Complex<T>& y, const Complex<T>& z,
                          const Complex<T>& p) {
  return pair_and_real(x, p, z) && pair_and_real(y, p, z);
}

/// Each has `is_real`, for complex arguments that make the result real by symmetry; `kDegree`,
/// twice its degree of homogeneity; and `kPowers`, twice those of its arguments under the integral.
struct SymmetricFormula {
  template <class T>
  static constexpr bool kVectorised = true;
};

template <class Formula>
concept Symmetric = std::is_base_of_v<SymmetricFormula, Formula>;

/// The arguments that must not be negative in a real call: all but the pole of R_C or R_J.
template <class Formula>
constexpr std::size_t kUnderRoot = Formula::kArity == 3 ? 3 : Formula::kArity - 1;

struct Rf : SymmetricFormula {
  static constexpr std::size_t kArity = 3;
  static constexpr int kDegree = -1;
  static constexpr std::array kPowers{1, 1, 1};
  static constexpr auto special = special_rf;

  template <class T>
  static Mask<T> ordinary(const std::array<T, kArity>& a) {
    return three_in_cut_plane(a[0], a[1], a[2], range_bits<T>(500));
  }

  template <class T>
  static Mask<T> is_real(const std::array<T, kArity>& a) {
    return self_conjugate(a[0], a[1], a[2]);
  }

  template <class T, class Rule>
  static Estimate<T> evaluate(const std::array<T, kArity>& a, const Rule& rule) {
    return rf(a[0], a[1], a[2], rule);
  }
};

struct Rc : SymmetricFormula {
  static constexpr std::size_t kArity = 2;
  static constexpr int kDegree = -1;
  static constexpr std::array kPowers{1, 2};
  static constexpr auto special = special_rc;

  template <class T>
  static Mask<T> ordinary(const std::array<T, kArity>& a) {
    constexpr int kBits = range_bits<T>(500);
    return (in_cut_plane(a[0], kBits) || is_zero(a[0])) && moderate(a[1], kBits);
  }

  template <class T>
  static Mask<T> is_real(const std::array<T, kArity>& a) {
    return all_real(a) && !in_left_half(a[0]);
  }

  template <class T, class Rule>
  static Estimate<T> evaluate(const std::array<T, kArity>& a, const Rule& rule) {
    return rc(select(is_zero(a[0]), T(0.0), a[0]), a[1], rule);
  }
};

struct Rd : SymmetricFormula {
  static constexpr std::size_t kArity = 3;
  static constexpr int kDegree = -3;
  static constexpr std::array kPowers{1, 1, 3};
  static constexpr auto special = special_rd;

  template <class T>
  static Mask<T> ordinary(const std::array<T, kArity>& a) {
    return three_in_cut_plane(a[0], a[1], a[2], range_bits<T>(500)) && !is_zero(a[2]);
  }

  template <class T>
  static Mask<T> is_real(const std::array<T, kArity>& a) {
    return pair_and_real(a[0], a[1], a[2]);
  }

  template <class T, class Rule>
  static Estimate<T> evaluate(const std::array<T, kArity>& a, const Rule& rule) {
    return rd(a[0], a[1], a[2], rule);
  }
};

struct Rj : SymmetricFormula {
  static constexpr std::size_t kArity = 4;
  static constexpr int kDegree = -3;
  static constexpr std::array kPowers{1, 1, 1, 2};
  static constexpr auto special = special_rj;

  template <class T>
  static Mask<T> ordinary(const std::array<T, kArity>& a) {
    constexpr int kBits = range_bits<T>(200);
    return three_in_cut_plane(a[0], a[1], a[2], kBits) && moderate(a[3], kBits);
  }

  template <class T>
  static Mask<T> is_real(const std::array<T, kArity>& a) {
    const auto& [x, y, z, p] = a;
    return (self_conjugate(x, y, z) && is_zero(p.im)) || pair_against_pole(x, y, z, p) ||
           pair_against_pole(y, z, x, p) || pair_against_pole(z, x, y, p);
  }

  template <class T, class Rule>
  static Estimate<T> evaluate(const std::array<T, kArity>& a, const Rule& rule) {
    return rj(a[0], a[1], a[2], a[3], rule);
  }
};

struct Rg : SymmetricFormula {
  static constexpr std::size_t kArity = 3;
  static constexpr int kDegree = 1;
  static constexpr std::array kPowers{1, 1, 1};
  static constexpr auto special = special_rg;

  template <class T>
  static Mask<T> ordinary(const std::array<T, kArity>& a) {
    constexpr int kBits = range_bits<T>(500);
    if (const Mask<T> all = all_in_cut_plane(a[0], a[1], a[2], kBits); !any(!all)) {
      return all;
    }
    const Mask<T> x_in = in_cut_plane(a[0], kBits);
    const Mask<T> y_in = in_cut_plane(a[1], kBits);
    const Mask<T> z_in = in_cut_plane(a[2], kBits);
    return (x_in || y_in || z_in) && (x_in || is_zero(a[0])) && (y_in || is_zero(a[1])) &&
           (z_in || is_zero(a[2]));
  }

  template <class T>
  static Mask<T> is_real(const std::array<T, kArity>& a) {
    return self_conjugate(a[0], a[1], a[2]);
  }

  template <class T, class Rule>
  static Estimate<T> evaluate(const std::array<T, kArity>& a, const Rule& rule) {
    return rg(a[0], a[1], a[2], rule);
  }
};

CARLSON_ISA_END
