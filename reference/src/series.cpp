// The series is summed in integers, scaled by 2^scale, with one error bound for the whole of it.
// Its terms then shorten as they shrink, and no operation pays for rounding or for a radius.
#include "series.hpp"

namespace carlson::reference::balls {
namespace {

/// A real or Gaussian integer.
template <std::size_t Parts>
using Fixed = std::array<mpz_class, Parts>;

std::array<const Ball*, 1> parts_of(const Ball& x) { return {&x}; }
std::array<const Ball*, 2> parts_of(const ComplexBall& z) { return {&z.re, &z.im}; }

void truncate(mpz_class& to, const Ball& x, long scale) {
  if (mpfr_zero_p(x.mid)) {
    to = 0;
    return;
  }
  const long shift = mpfr_get_z_2exp(to.get_mpz_t(), x.mid) + scale;
  (shift < 0 ? mpz_tdiv_q_2exp : mpz_mul_2exp)(to.get_mpz_t(), to.get_mpz_t(),
                                               static_cast<mp_bitcnt_t>(std::abs(shift)));
}

void multiply(Fixed<1>& product, const Fixed<1>& a, const Fixed<1>& b) { product[0] = a[0] * b[0]; }

void multiply(Fixed<2>& product, const Fixed<2>& a, const Fixed<2>& b) {
  product[0] = a[0] * b[0];
  product[1] = a[0] * b[1];
  mpz_submul(product[0].get_mpz_t(), a[1].get_mpz_t(), b[1].get_mpz_t());
  mpz_addmul(product[1].get_mpz_t(), a[1].get_mpz_t(), b[0].get_mpz_t());
}

/// Each thread keeps one, so that its integers are allocated once.
template <std::size_t Parts>
struct Summation {
  void run(unsigned terms, unsigned first, mp_bitcnt_t scale) {
    for (std::size_t i = 0; i < Parts; ++i) {
      u[i] = i == 0 ? 1 : 0;
      u[i] <<= scale;
      t[0][i] = u[i];
      t[1][i] = 0;
      t[2][i] = 0;
      sum[i] = u[i] / first;
    }
    const bool has_cubic = e2 != t[1] || e3 != t[1];
    const bool has_pole = p != t[1];
    for (unsigned n = 1; n < terms; ++n) {
      if (has_cubic) {
        next_coefficient(n, scale);
      }
      if (has_pole) {  // U_n = T_n + P U_(n-1)
        multiply(one, p, u);
      }
      const Fixed<Parts>& coefficient = t[has_cubic ? n % 3 : 1];
      for (std::size_t i = 0; has_pole && i < Parts; ++i) {
        mpz_tdiv_q_2exp(u[i].get_mpz_t(), one[i].get_mpz_t(), scale);
        u[i] += coefficient[i];
      }
      add_quotient(has_pole ? u : coefficient, 2 * n + first);
    }
    settle_fraction();
  }

  /// Terms gather over a common denominator while it fits a word, which saves most divisions.
  void add_quotient(const Fixed<Parts>& term, unsigned long divisor) {
    if (denominator > std::numeric_limits<unsigned long>::max() / divisor) {
      settle_fraction();
    }
    for (std::size_t i = 0; i < Parts; ++i) {
      numerator[i] *= divisor;
      mpz_addmul_ui(numerator[i].get_mpz_t(), term[i].get_mpz_t(), denominator);
    }
    denominator *= divisor;
  }

  void settle_fraction() {
    for (std::size_t i = 0; i < Parts; ++i) {
      numerator[i] /= denominator;
      sum[i] += numerator[i];
      numerator[i] = 0;
    }
    denominator = 1;
  }

  /// 2n T_n = (2n - 3) E3 T_(n-3) - (2n - 2) E2 T_(n-2)
  void next_coefficient(unsigned long n, mp_bitcnt_t scale) {
    multiply(one, e3, t[n % 3]);
    multiply(other, e2, t[(n + 1) % 3]);
    for (std::size_t i = 0; i < Parts; ++i) {
      one[i] *= n < 3 ? 0 : 2 * n - 3;
      mpz_submul_ui(one[i].get_mpz_t(), other[i].get_mpz_t(), 2 * n - 2);
      mpz_tdiv_q_2exp(other[i].get_mpz_t(), one[i].get_mpz_t(), scale);
      t[n % 3][i] = other[i] / (2 * n);
    }
  }

  Fixed<Parts> e2, e3, p;
  std::array<Fixed<Parts>, 3> t;
  Fixed<Parts> u, sum, numerator;
  unsigned long denominator = 1;
  Fixed<Parts> one, other;  // scratch
};

Ball ball_of(const mpz_class& x, long scale, const Bound& error) {
  Ball result;
  result.finish(error, mpfr_set_z_2exp(result.mid, x.get_mpz_t(), -scale, MPFR_RNDN));
  return result;
}

}  // namespace

/// The recurrences shrink an error by a factor of at least 7, so truncation costs each term under
/// 4 units. The sum's derivatives in E2, E3 and P are below 1, which covers their own errors.
template <class T>
T series_sum(const T& e2, const T& e3, const T& p, unsigned first, const Bound& delta) {
  if (!(delta <= Bound(0.125, 0))) {
    return T::unknown();
  }
  constexpr std::size_t kParts = std::tuple_size_v<decltype(parts_of(p))>;
  thread_local Summation<kParts> summation;
  const Order order(delta);
  const long scale = Precision::bits() + std::bit_width(order.terms) + 2;
  Bound error = order.tail() + Bound(4.0 * order.terms + 8, -scale);
  bool real = true;
  for (const auto& [given, fixed] :
       {std::pair{&e2, &summation.e2}, {&e3, &summation.e3}, {&p, &summation.p}}) {
    for (std::size_t i = 0; i < kParts; ++i) {
      const Ball& part = *parts_of(*given)[i];
      truncate((*fixed)[i], part, scale);
      error = error + part.radius;
      real = real && (i == 0 || part.is_zero());
    }
  }
  summation.run(order.terms, first, static_cast<mp_bitcnt_t>(scale));
  if constexpr (kParts == 1) {
    return ball_of(summation.sum[0], scale, error);
  } else {
    return {ball_of(summation.sum[0], scale, error),
            real ? Ball() : ball_of(summation.sum[1], scale, error)};
  }
}

template Ball series_sum(const Ball&, const Ball&, const Ball&, unsigned, const Bound&);
template ComplexBall series_sum(const ComplexBall&, const ComplexBall&, const ComplexBall&,
                                unsigned, const Bound&);

}  // namespace carlson::reference::balls
